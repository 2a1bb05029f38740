name: "R1132(E)"
aliases: ["R1132E", "R-1132E", "R-1132(E)", "trans-1,2-difluoroethene"]
cas: "1630-78-0"
formula: "C2H2F2"
molar_mass: 0.064035  # kg/mol
critical_temperature: 348.82  # K
critical_pressure: 5173700  # Pa
critical_density: 6793  # mol/m^3
acentric_factor: 0.245
triple_temperature: 240  # K
triple_pressure: 248181  # Pa
limits: {T_min: 240, T_max: 400, p_max: 6500000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Eric W. Lemmon (2024). A Helmholtz Energy Equation of State for Calculations of Thermodynamic Properties of trans-1,2-Difluoroethene [R-1132(E)]. International Journal of Thermophysics 45. doi:10.1007/s10765-024-03447-8"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 348.82  # K
  reducing_density: 6793  # mol/m^3
  ideal:
    a1: -8.596223247566009
    a2: 6.440533955251798
    log_tau: 3
    planck_einstein:
      - {n: 4.896, theta: 2.0927699099822257}
      - {n: 7.111, theta: 6.4761194885614355}
  residual:
    power:
      - {n: 0.033144696, d: 4, t: 1}
      - {n: 1.8996205, d: 1, t: 0.32}
      - {n: -2.19051728813, d: 1, t: 0.71}
      - {n: -0.8165909562367, d: 2, t: 1.2}
      - {n: 0.22857476, d: 3, t: 0.7}
      - {n: -1.650708, d: 1, t: 2.09, l: 2}
      - {n: -1.4409077, d: 3, t: 2.24, l: 2}
      - {n: 0.60536471, d: 2, t: 1.17, l: 1}
      - {n: -0.66134087, d: 2, t: 2.2, l: 2}
      - {n: -0.016787895, d: 7, t: 0.823, l: 1}
    gaussian:
      - {n: 0.31476822, d: 1, t: 3.14, eta: 34.4, epsilon: 0.9637, beta: 1017, gamma: 1.0617}
      - {n: -0.31991607, d: 1, t: 4, eta: 34.28, epsilon: 0.9636, beta: 1009, gamma: 1.062}
      - {n: 2.2172762, d: 1, t: 1.25, eta: 1.303, epsilon: 0.8535, beta: 1.011, gamma: 1.327}
      - {n: -0.42786753, d: 1, t: 1.476, eta: 1.855, epsilon: 1.15, beta: 1.05, gamma: 1.05}
      - {n: -0.41335541, d: 1, t: 1.5, eta: 1.29, epsilon: 1.302, beta: 1.33, gamma: 1.157}
      - {n: 0.13023087, d: 1, t: 0.73, eta: 1.17, epsilon: 1.54, beta: 1.61, gamma: 1.183}
      - {n: -0.30592804, d: 1, t: 1.535, eta: 2.165, epsilon: 0.786, beta: 0.8, gamma: 1.2}
