name: "SulfurDioxide"
aliases: ["SO2"]
cas: "7446-09-5"
formula: "SO2"
molar_mass: 0.0640638  # kg/mol
critical_temperature: 430.64  # K
critical_pressure: 7886587.6003464125  # Pa
critical_density: 8195  # mol/m^3
acentric_factor: 0.2561299361987246
triple_temperature: 197.7  # K
triple_pressure: 1666.144  # Pa
limits: {T_min: 197.7, T_max: 525, p_max: 35000000}  # K, Pa

equation:
  citation: "Kehui Gao; Jiangtao Wu; Penggang Zhang; Eric W. Lemmon (2016). A Helmholtz Energy Equation of State for Sulfur Dioxide. J. Chem. Eng. Data"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 430.64  # K
  reducing_density: 8078  # mol/m^3
  ideal:
    a1: -4.5414235721
    a2: 4.4732289572
    log_tau: 3
    power:
      - {n: -0.0159272204, t: -1}
    planck_einstein:
      - {n: 1.0875, theta: 1.8182240386401636}
      - {n: 1.916, theta: 4.328441389559726}
  residual:
    power:
      - {n: 0.01744413, d: 4, t: 1}
      - {n: 1.814878, d: 1, t: 0.45}
      - {n: -2.246338, d: 1, t: 0.9994}
      - {n: -0.4602906, d: 2, t: 1}
      - {n: 0.1097049, d: 3, t: 0.45}
      - {n: -0.9485769, d: 1, t: 2.907, l: 2}
      - {n: -0.8751541, d: 3, t: 2.992, l: 2}
      - {n: 0.4228777, d: 2, t: 0.87, l: 1}
      - {n: -0.4174962, d: 2, t: 3.302, l: 2}
      - {n: -0.002903451, d: 7, t: 1.002, l: 1}
    gaussian:
      - {n: 1.64041, d: 1, t: 1.15, eta: 1.061, epsilon: 0.832, beta: 0.967, gamma: 1.276}
      - {n: -0.4103535, d: 1, t: 0.997, eta: 0.945, epsilon: 0.69, beta: 2.538, gamma: 0.738}
      - {n: -0.08316597, d: 3, t: 1.36, eta: 1.741, epsilon: 0.35, beta: 2.758, gamma: 0.71}
      - {n: -0.2728126, d: 2, t: 2.086, eta: 1.139, epsilon: 0.961, beta: 1.062, gamma: 0.997}
      - {n: -0.1075782, d: 2, t: 0.855, eta: 1.644, epsilon: 0.981, beta: 1.039, gamma: 1.35}
      - {n: -0.4348434, d: 1, t: 0.785, eta: 0.647, epsilon: 0.333, beta: 0.41, gamma: 0.919}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 430.64
    n: [0.0803, 0.0139, -0.0114]
    t: [0.928, 1.57, 0.364]
