name: "R1130(E)"
aliases: ["R1130E", "R-1130(E)", "trans-1,2-dichloroethene", "trans-12-dichloroethene"]
cas: "156-60-5"
formula: "C2H2Cl2"
molar_mass: 0.09694328  # kg/mol
critical_temperature: 515.69  # K
critical_pressure: 5255460  # Pa
critical_density: 4540  # mol/m^3
acentric_factor: 0.194
triple_temperature: 223.31  # K
triple_pressure: 648.4012  # Pa
limits: {T_min: 223.31, T_max: 525, p_max: 30000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Andrei F. Kazakov; Eric W. Lemmon (2025). Equation of State for the Thermodynamic Properties of Trans-1,2-dichloroethene [R-1130(E)]. International Journal of Thermophysics 46, 76. doi:10.1007/s10765-025-03535-3"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 515.69  # K
  reducing_density: 4540  # mol/m^3
  ideal:
    a1: -14.91185845478433
    a2: 8.646546650620836
    log_tau: 3
    planck_einstein:
      - {n: 2.697, theta: 0.7116678624755182}
      - {n: 6.264, theta: 2.4161802633365004}
      - {n: 3.041, theta: 7.814772440807461}
  residual:
    power:
      - {n: 0.0256, d: 4, t: 1}
      - {n: 0.9, d: 1, t: 0.188}
      - {n: 0.054, d: 2, t: 0.2496}
      - {n: 0.153, d: 3, t: 0.458}
      - {n: -0.49787364754, d: 1, t: 0.77}
      - {n: -0.99000024872, d: 2, t: 1.0385}
      - {n: -0.318, d: 1, t: 0.9, l: 1, g: 2.43}
      - {n: -0.973, d: 1, t: 1.21, l: 2, g: 1.236548}
      - {n: -0.098, d: 1, t: 4.7, l: 3, g: 0.722}
      - {n: -0.034, d: 2, t: 6.61575, l: 3, g: 1.483}
      - {n: -0.0971, d: 3, t: 2.257, l: 3, g: 0.2255}
    gaussian:
      - {n: -0.26, d: 1, t: 3.2664, eta: 5.10245, epsilon: -0.31662, beta: 0, gamma: 1}
      - {n: -0.135, d: 2, t: 3.59, eta: 4.572, epsilon: 0.065, beta: 0, gamma: 1}
      - {n: -0.21, d: 1, t: 1.2, eta: 4.63, epsilon: -0.28568, beta: 0, gamma: 1}
      - {n: -0.197, d: 1, t: 1.42, eta: 1.785, epsilon: 0.99, beta: 0, gamma: 1}
