name: "n-Octane"
aliases: ["nOctane", "Octane", "NC8H18", "n-C8H18"]
cas: "111-65-9"
formula: "C8H18"
molar_mass: 0.114229  # kg/mol
critical_temperature: 568.74  # K
critical_pressure: 2483591.199677694  # Pa
critical_density: 2031  # mol/m^3
acentric_factor: 0.39752829818330415
triple_temperature: 216.37  # K
triple_pressure: 2.074586  # Pa
limits: {T_min: 216.37, T_max: 730, p_max: 1000000000}  # K, Pa

equation:
  citation: "R. Beckmueller; M. Thol; E.W. Lemmon; R. Span (2019). Fundamental Equation of State for n-Octane. Int. J. Therrmophys"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 568.74  # K
  reducing_density: 2031  # mol/m^3
  ideal:
    a1: 16.93282558002394
    a2: -4.06060393716559
    log_tau: 3
    planck_einstein:
      - {n: 17.47, theta: 0.6681436157119246}
      - {n: 33.25, theta: 3.031262088124626}
      - {n: 15.63, theta: 6.8238562436262615}
  residual:
    power:
      - {n: 0.042240369, d: 4, t: 1}
      - {n: 1.4800888, d: 1, t: 0.243}
      - {n: -2.0975357, d: 1, t: 0.856}
      - {n: -0.72303256, d: 2, t: 1.07}
      - {n: 0.26084383, d: 3, t: 0.52}
      - {n: -1.6713762, d: 1, t: 2.3, l: 2}
      - {n: -1.3023632, d: 3, t: 2.55, l: 2}
      - {n: 0.67710461, d: 2, t: 1.075, l: 1}
      - {n: -1.1644509, d: 2, t: 2.24, l: 2}
      - {n: -0.030939987, d: 7, t: 0.951, l: 1}
    gaussian:
      - {n: 3.1437871, d: 1, t: 0.59, eta: 0.985, epsilon: 0.989, beta: 1.52, gamma: 1.448}
      - {n: -0.011637891, d: 1, t: 0.917, eta: 13.6, epsilon: 0.986, beta: 998, gamma: 1.08}
      - {n: -0.95649696, d: 3, t: 1.05, eta: 1.03, epsilon: 0.532, beta: 1.57, gamma: 1.185}
      - {n: -0.36897912, d: 2, t: 1.634, eta: 1.084, epsilon: 1.16, beta: 1.44, gamma: 1.3}
