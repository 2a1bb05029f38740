name: "Hydrogen"
aliases: ["H2", "R702"]
cas: "1333-74-0"
formula: "H2"
molar_mass: 0.00201588  # kg/mol
critical_temperature: 33.145  # K
critical_pressure: 1296400  # Pa
critical_density: 15508  # mol/m^3
acentric_factor: -0.219
triple_temperature: 13.957  # K
triple_pressure: 7357.828  # Pa
limits: {T_min: 13.957, T_max: 1000, p_max: 2000000000}  # K, Pa

equation:
  citation: "J.W. Leachman; R.T. Jacobsen; S.G. Penoncello; E.W. Lemmon (2009). Fundamental Equations of State for Parahydrogen, Normal Hydrogen, and Orthohydrogen. J. Phys. Chem. Ref. Data 38, 721-748. doi:10.1063/1.3160306"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 33.145  # K
  reducing_density: 15508  # mol/m^3
  ideal:
    a1: -1.4579856475
    a2: 1.888076782
    log_tau: 1.5
    planck_einstein:
      - {n: 1.616, theta: 16.020515914919294}
      - {n: -0.4117, theta: 22.658017800573237}
      - {n: -0.792, theta: 60.00905113893498}
      - {n: 0.758, theta: 74.94343038165636}
      - {n: 1.217, theta: 206.93920651682}
  residual:
    power:
      - {n: -6.93643, d: 1, t: 0.6844}
      - {n: 0.01, d: 4, t: 1}
      - {n: 2.1101, d: 1, t: 0.989}
      - {n: 4.52059, d: 1, t: 0.489}
      - {n: 0.732564, d: 2, t: 0.803}
      - {n: -1.34086, d: 2, t: 1.1444}
      - {n: 0.130985, d: 3, t: 1.409}
      - {n: -0.777414, d: 1, t: 1.754, l: 1}
      - {n: 0.351944, d: 3, t: 1.311, l: 1}
    gaussian:
      - {n: -0.0211716, d: 2, t: 4.187, eta: 1.685, epsilon: 1.506, beta: 0.171, gamma: 0.7164}
      - {n: 0.0226312, d: 1, t: 5.646, eta: 0.489, epsilon: 0.156, beta: 0.2245, gamma: 1.3444}
      - {n: 0.032187, d: 3, t: 0.791, eta: 0.103, epsilon: 1.736, beta: 0.1304, gamma: 1.4517}
      - {n: -0.0231752, d: 1, t: 7.249, eta: 2.506, epsilon: 0.67, beta: 0.2785, gamma: 0.7204}
      - {n: 0.0557346, d: 1, t: 2.986, eta: 1.607, epsilon: 1.662, beta: 0.3967, gamma: 1.5445}

melting_line:
  citation: "Frédéric Datchi; Paul Loubeyre; René LeToullec (2000). Extended and accurate determination of the melting curves of argon, helium, ice (H2O) and hydrogen (H2). Physical Review B 61, 6535-6546. doi:10.1103/PhysRevB.61.6535"
  parts:
    - {form: simon, T_from: 13.957, T_to: 700, T0: 1, p0: -236200,
       a: [231000], t: [1.7627]}
