name: "SES36"
molar_mass: 0.18485  # kg/mol
critical_temperature: 450.70000000000005  # K
critical_pressure: 2849000  # Pa
critical_density: 2800  # mol/m^3
acentric_factor: 0.352
triple_temperature: 200  # K
triple_pressure: 573.2899  # Pa
limits: {T_min: 200, T_max: 725, p_max: 500000000}  # K, Pa

equation:
  citation: "Monika Thol; Eric W. Lemmon; Roland Span (2012). Equation of State for a Refrigerant Mixture of R365mfc (1,1,1,3,3-Pentafluorobutane) and Galden HT 55 (Perfluoropolyether)"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 450.7  # K
  reducing_density: 2800  # mol/m^3
  ideal:
    a1: -24.5714365589605
    a2: 9.90994603225193
    log_tau: 12.09
    planck_einstein:
      - {n: 85.26, theta: 4.874639449744842}
  residual:
    power:
      - {n: 0.0675748, d: 4, t: 1}
      - {n: 1.76939, d: 1, t: 0.3}
      - {n: -2.7609, d: 1, t: 0.947}
      - {n: -0.566938, d: 2, t: 1.08}
      - {n: 0.243576, d: 3, t: 0.44}
      - {n: -1.50937, d: 1, t: 1.7, l: 2}
      - {n: -0.774081, d: 3, t: 1.5, l: 2}
      - {n: 0.953907, d: 2, t: 1.35, l: 1}
      - {n: -1.43736, d: 2, t: 2.1, l: 2}
      - {n: -0.0458514, d: 7, t: 0.97, l: 1}
    gaussian:
      - {n: 2.46053, d: 1, t: 0.8, eta: 1.023, epsilon: 0.713, beta: 1.7, gamma: 1.1}
      - {n: -0.903158, d: 1, t: 2, eta: 1.383, epsilon: 0.917, beta: 1.55, gamma: 0.64}
      - {n: -0.288664, d: 3, t: 2.5, eta: 1, epsilon: 0.69, beta: 1.07, gamma: 0.5}
      - {n: 0.061038, d: 3, t: 4, eta: 7, epsilon: 0.748, beta: 87, gamma: 1.26}

pseudo_pure:
  bubble_pressure:
    T_r: 450.70000000000005
    p_r: 2849000
    n: [0.0074229398001144425, -8.947924311081916, 2.4455850233209473, -6.449704516156368, 13.607518741300712, -27.19167556046972]
    t: [0.383, 1, 1.1666666666666667, 3, 4.333333333333333, 18.5]
  dew_pressure:
    T_r: 450.70000000000005
    p_r: 2849000
    n: [0.0074229398001144425, -8.947924311081916, 2.4455850233209473, -6.449704516156368, 13.607518741300712, -27.19167556046972]
    t: [0.383, 1, 1.1666666666666667, 3, 4.333333333333333, 18.5]
