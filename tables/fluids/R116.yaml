name: "R116"
cas: "76-16-4"
formula: "C2F6"
molar_mass: 0.13801182  # kg/mol
critical_temperature: 293.03000000000003  # K
critical_pressure: 3048000  # Pa
critical_density: 4444  # mol/m^3
acentric_factor: 0.2566
triple_temperature: 173.1  # K
triple_pressure: 26083.73  # Pa
limits: {T_min: 173.1, T_max: 425, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 293.03  # K
  reducing_density: 4444  # mol/m^3
  ideal:
    a1: -10.7088650331
    a2: 8.9148979056
    log_tau: 3
    planck_einstein:
      - {n: 2.4818, theta: 0.6483977749718459}
      - {n: 7.0622, theta: 2.122649558065727}
      - {n: 7.9951, theta: 5.016551206361124}
  residual:
    power:
      - {n: 1.1632, d: 1, t: 0.25}
      - {n: -2.8123, d: 1, t: 1.125}
      - {n: 0.77202, d: 1, t: 1.5}
      - {n: -0.14331, d: 2, t: 1.375}
      - {n: 0.10227, d: 3, t: 0.25}
      - {n: 0.00024629, d: 7, t: 0.875}
      - {n: 0.30893, d: 2, t: 0.625, l: 1}
      - {n: -0.028499, d: 5, t: 1.75, l: 1}
      - {n: -0.30343, d: 1, t: 3.625, l: 2}
      - {n: -0.068793, d: 4, t: 3.625, l: 2}
      - {n: -0.027218, d: 3, t: 14.5, l: 3}
      - {n: 0.010665, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 293.03
    n: [0.047593, -0.0073402]
    t: [1.2666, 1.9892]
