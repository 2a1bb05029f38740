name: "R365MFC"
cas: "406-58-6"
formula: "C4H5F5"
molar_mass: 0.14807452  # kg/mol
critical_temperature: 460  # K
critical_pressure: 3266207.0678832484  # Pa
critical_density: 3200  # mol/m^3
acentric_factor: 0.3774450971682668
triple_temperature: 239  # K
triple_pressure: 2478.415  # Pa
limits: {T_min: 239, T_max: 500, p_max: 35000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Roland Span (2016, submitted). Thermodynamic Properties of R-227ea, R-365mfc, R-115, and R13I1. J. Chem. Eng. Data. doi:10.1021/acs.jced.5b00684"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 460  # K
  reducing_density: 3200  # mol/m^3
  ideal:
    a1: -16.3423704513
    a2: 10.2889710846
    log_tau: 3
    planck_einstein:
      - {n: 17.47, theta: 1.236956521739131}
      - {n: 16.29, theta: 4.852173913043479}
  residual:
    power:
      - {n: 2.20027, d: 1, t: 0.24}
      - {n: -2.8624, d: 1, t: 0.67}
      - {n: 0.384559, d: 2, t: 0.5}
      - {n: -0.621227, d: 2, t: 1.25}
      - {n: 0.0665967, d: 4, t: 1}
      - {n: -1.19383, d: 1, t: 3.35, l: 1}
      - {n: 0.635935, d: 3, t: 2.5, l: 1}
      - {n: 0.461728, d: 6, t: 0.96, l: 1}
      - {n: -0.533472, d: 6, t: 1.07, l: 1}
      - {n: -1.07101, d: 2, t: 5.6, l: 2}
      - {n: 0.13929, d: 3, t: 6.9, l: 2}
    gaussian:
      - {n: -0.385506, d: 1, t: 3, eta: 0.97, epsilon: 1.02, beta: 1.07, gamma: 1.48}
      - {n: 0.885653, d: 1, t: 3.6, eta: 0.94, epsilon: 0.62, beta: 1.08, gamma: 1.49}
      - {n: 0.226303, d: 1, t: 5, eta: 2.15, epsilon: 0.53, beta: 10.9, gamma: 1.01}
      - {n: -0.166116, d: 2, t: 1.25, eta: 2.66, epsilon: 0.48, beta: 22.6, gamma: 1.16}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 460
    n: [0.0534]
    t: [1.21]
