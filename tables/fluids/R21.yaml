name: "R21"
cas: "75-43-4"
formula: "CHCl2F"
molar_mass: 0.1029227  # kg/mol
critical_temperature: 451.48  # K
critical_pressure: 5181200  # Pa
critical_density: 5110.765599999999  # mol/m^3
acentric_factor: 0.2061
triple_temperature: 142.8  # K
limits: {T_min: 200, T_max: 473, p_max: 138000000}  # K, Pa

equation:
  citation: "B. Platzer; A. Polt; G. Maurer (1990). Thermophysical Properties of Refrigerants. Springer-Verlag. doi:10.1007/978-3-662-02608-3"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 451.48  # K
  reducing_density: 5110.765599999999  # mol/m^3
  ideal:
    a1: -19.5492777147267
    a2: 12.6393155496886
    log_tau: -1
    heat_capacity:
      - {c: 2.941888561986215, t: 0, T0: 298.15}
      - {c: 0.01573866857206258, t: 1, T0: 298.15}
      - {c: 4.012367529660798e-06, t: 2, T0: 298.15}
      - {c: -3.085298103142579e-08, t: 3, T0: 298.15}
      - {c: 2.125677686617732e-11, t: 4, T0: 298.15}
  residual:
    power:
      - {n: 0.50467662375195, d: 1, t: 0}
      - {n: -0.732431416212257, d: 1, t: 1}
      - {n: -0.868403860880684, d: 1, t: 2}
      - {n: 0.146234705622829, d: 1, t: 3}
      - {n: -0.280576335158724, d: 1, t: 4}
      - {n: 0.864743657302055, d: 2, t: 0}
      - {n: -2.70767234069002, d: 2, t: 1}
      - {n: 3.30476391081085, d: 2, t: 2}
      - {n: -0.210878239585469, d: 3, t: 0}
      - {n: 0.449531450327333, d: 3, t: 1}
      - {n: 0.120779813434928, d: 4, t: 0}
      - {n: -0.277297954448155, d: 4, t: 1}
      - {n: 0.030544129220629, d: 5, t: 1}
      - {n: -44.3864848810647, d: 0, t: 3}
      - {n: 9.26505601085111, d: 0, t: 4}
      - {n: -0.551709104525115, d: 0, t: 5}
      - {n: 1.21128809697908, d: 2, t: 3, l: 2, g: 0.07470252}
      - {n: 0.167119476809363, d: 2, t: 4, l: 2, g: 0.07470252}
      - {n: -0.0504876793555323, d: 2, t: 5, l: 2, g: 0.07470252}
      - {n: 44.3864848810647, d: 0, t: 3, l: 2, g: 0.07470252}
      - {n: -9.26505601085111, d: 0, t: 4, l: 2, g: 0.07470252}
      - {n: 0.551709104525115, d: 0, t: 5, l: 2, g: 0.07470252}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 451.48
    n: [0.06924]
    t: [1.259]
