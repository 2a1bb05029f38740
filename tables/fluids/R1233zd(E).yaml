name: "R1233zd(E)"
aliases: ["R-1233zd(E)", "R1233zdE", "TRANS-1-CHLORO-3,3,3-TRIFLUOROPROPENE"]
cas: "102687-65-0"
formula: "C3H2ClF3"
molar_mass: 0.1304962  # kg/mol
critical_temperature: 438.86  # K
critical_pressure: 3582800  # Pa
critical_density: 3704  # mol/m^3
acentric_factor: 0.304
triple_temperature: 165.75  # K
triple_pressure: 8.627971  # Pa
limits: {T_min: 165.75, T_max: 450, p_max: 100000000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Eric W. Lemmon (2022). An International Standard Formulation for trans-1-Chloro-3,3,3-trifluoroprop-1-ene [R1233zd(E)] Covering Temperatures from the Triple-point Temperature to 450 K and Pressures up to 100 MPa. J. Phys. Chem. Ref. Data 51, 023101. doi:10.1063/5.0083026"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 438.86  # K
  reducing_density: 3704  # mol/m^3
  ideal:
    a1: -17.291229931888
    a2: 10.404947446884
    log_tau: 3
    planck_einstein:
      - {n: 13.7, theta: 1.7340381898555348}
      - {n: 7.0974, theta: 6.539670965683817}
  residual:
    power:
      - {n: 0.04394257, d: 4, t: 1}
      - {n: 1.062919, d: 1, t: 0.182}
      - {n: -1.2879140374971, d: 1, t: 0.865}
      - {n: -0.8088618920845, d: 2, t: 1.0924}
      - {n: 0.2372427, d: 3, t: 0.49}
      - {n: -1.9403, d: 1, t: 1.958, l: 2}
      - {n: -2.831967, d: 3, t: 2.05, l: 2}
      - {n: 0.373421, d: 2, t: 0.658, l: 1}
      - {n: -1.515798, d: 2, t: 2.051, l: 2}
      - {n: -0.02755627, d: 7, t: 0.862, l: 1}
    gaussian:
      - {n: 4.24023, d: 1, t: 1.852, eta: 1.532, epsilon: 0.8834, beta: 0.2912, gamma: 1.7171}
      - {n: -0.03152671, d: 2, t: 1.92, eta: 0.635, epsilon: 1.386, beta: 0.6245, gamma: 0.63}
      - {n: -1.366494, d: 3, t: 1.936, eta: 1.4056, epsilon: 0.5196, beta: 0.669, gamma: 0.7852}
      - {n: 2.647143, d: 1, t: 1.515, eta: 1.451, epsilon: 1.133, beta: 0.5798, gamma: 2.251}
      - {n: -2.325463, d: 1, t: 2.668, eta: 1.395, epsilon: 0.9788, beta: 0.4643, gamma: 1.821}
      - {n: -0.2541521, d: 1, t: 1.755, eta: 2.259, epsilon: 1.166, beta: 2.449, gamma: 2.074}
      - {n: 0.1330834, d: 1, t: 0.526, eta: 24.3, epsilon: 0.9244, beta: 1061.4, gamma: 1.0797}
      - {n: -0.1569217, d: 1, t: 2.98, eta: 23.6, epsilon: 0.9372, beta: 917.8, gamma: 1.084}
