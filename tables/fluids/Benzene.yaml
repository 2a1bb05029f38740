name: "Benzene"
cas: "71-43-2"
formula: "C6H6"
molar_mass: 0.07811180000000001  # kg/mol
critical_temperature: 562.02  # K
critical_pressure: 4894000  # Pa
critical_density: 3902  # mol/m^3
acentric_factor: 0.2108369732700151
triple_temperature: 278.674  # K
triple_pressure: 4783.773  # Pa
limits: {T_min: 278.674, T_max: 725, p_max: 500000000}  # K, Pa

equation:
  citation: "M. Thol; E.W. Lemmon; R. Span (2012). Equation of state for benzene for temperatures from the melting line up to 725 K with pressures up to 500 MPa. High Temperatures-High Pressures 41, 81-97"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 562.02  # K
  reducing_density: 3902  # mol/m^3
  ideal:
    a1: -0.6740687105028421
    a2: 2.55601889584996
    log_tau: 2.94645
    planck_einstein:
      - {n: 7.36374, theta: 7.32358279064802}
      - {n: 18.649, theta: 2.6885164229031}
      - {n: 4.01834, theta: 1.120956549588983}
  residual:
    power:
      - {n: 0.03513062, d: 4, t: 1}
      - {n: 2.229707, d: 1, t: 0.3}
      - {n: -3.100459, d: 1, t: 0.744}
      - {n: -0.5763224, d: 2, t: 1.174}
      - {n: 0.2504179, d: 3, t: 0.68}
      - {n: -0.7049091, d: 1, t: 2.5, l: 2}
      - {n: -0.1393433, d: 3, t: 3.67, l: 2}
      - {n: 0.8319673, d: 2, t: 1.26, l: 1}
      - {n: -0.3310741, d: 2, t: 2.6, l: 2}
      - {n: -0.02793578, d: 7, t: 0.95, l: 1}
    gaussian:
      - {n: 0.7087408, d: 1, t: 1, eta: 1.032, epsilon: 0.7289, beta: 1.867, gamma: 1.118}
      - {n: -0.3723906, d: 1, t: 2.47, eta: 1.423, epsilon: 0.9074, beta: 1.766, gamma: 0.6392}
      - {n: -0.06267414, d: 3, t: 3.35, eta: 1.071, epsilon: 0.7655, beta: 1.824, gamma: 0.6536}
      - {n: -0.86295, d: 3, t: 0.75, eta: 14.35, epsilon: 0.8711, beta: 297.5, gamma: 1.164}
