name: "R13"
cas: "75-72-9"
formula: "CClF3"
molar_mass: 0.104459  # kg/mol
critical_temperature: 301.88  # K
critical_pressure: 3879000  # Pa
critical_density: 5580  # mol/m^3
acentric_factor: 0.174586327798
triple_temperature: 92  # K
limits: {T_min: 98.15, T_max: 450, p_max: 50000000}  # K, Pa

equation:
  citation: "B. Platzer; A. Polt; G. Maurer (1990). Thermophysical Properties of Refrigerants. Springer-Verlag. doi:10.1007/978-3-662-02608-3"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 301.88  # K
  reducing_density: 5570.98  # mol/m^3
  ideal:
    a1: -17.2649115260318
    a2: 13.7187307950669
    log_tau: -1
    heat_capacity:
      - {c: 2.4766458, t: 0, T0: 298.15}
      - {c: 0.018074269, t: 1, T0: 298.15}
      - {c: 2.1945535e-05, t: 2, T0: 298.15}
      - {c: -8.5810657e-08, t: 3, T0: 298.15}
      - {c: 6.3199171e-11, t: 4, T0: 298.15}
  residual:
    power:
      - {n: 0.761143010172, d: 1, t: 0}
      - {n: -1.94465098795, d: 1, t: 1}
      - {n: 0.940938700406, d: 1, t: 2}
      - {n: -1.08107050239, d: 1, t: 3}
      - {n: 0.117501564976, d: 1, t: 4}
      - {n: 0.228305167217, d: 2, t: 0}
      - {n: -0.403338888789, d: 2, t: 1}
      - {n: 0.37558571342, d: 2, t: 2}
      - {n: -0.0617543677315, d: 3, t: 0}
      - {n: 0.170326226881, d: 3, t: 1}
      - {n: 0.0536612457231, d: 4, t: 0}
      - {n: -0.151603010301, d: 4, t: 1}
      - {n: 0.0252033265074, d: 5, t: 1}
      - {n: -0.62834655992, d: 0, t: 3}
      - {n: 0.792797111341, d: 0, t: 4}
      - {n: -0.134038992692, d: 0, t: 5}
      - {n: -0.0399863840975, d: 2, t: 3, l: 2, g: 0.98230055}
      - {n: 0.436410910529, d: 2, t: 4, l: 2, g: 0.98230055}
      - {n: -0.448724904991, d: 2, t: 5, l: 2, g: 0.98230055}
      - {n: 0.62834655992, d: 0, t: 3, l: 2, g: 0.98230055}
      - {n: -0.792797111341, d: 0, t: 4, l: 2, g: 0.98230055}
      - {n: 0.134038992692, d: 0, t: 5, l: 2, g: 0.98230055}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 302
    n: [0.05045]
    t: [1.269]
