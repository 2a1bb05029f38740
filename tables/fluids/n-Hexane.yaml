name: "n-Hexane"
aliases: ["nHexane", "Hexane", "NC6H14", "n-C6H14"]
cas: "110-54-3"
formula: "C6H14"
molar_mass: 0.08617535999999999  # kg/mol
critical_temperature: 507.82  # K
critical_pressure: 3044115.328359688  # Pa
critical_density: 2706  # mol/m^3
acentric_factor: 0.3003189315498438
triple_temperature: 177.83  # K
triple_pressure: 1.188979  # Pa
limits: {T_min: 177.83, T_max: 600, p_max: 92000000}  # K, Pa

equation:
  citation: "M. Thol; Y. Wang; E.W. Lemmon; R. Span (2019). Fundamental Equations of State for Hydrocarbons. Part II. n-Hexane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 507.82  # K
  reducing_density: 2706  # mol/m^3
  ideal:
    a1: 12.313791358169851
    a2: -1.3163412546284243
    log_tau: 3
    planck_einstein:
      - {n: 9.21, theta: 0.3741483202709622}
      - {n: 6.04, theta: 5.9076050569099285}
      - {n: 25.3, theta: 2.9538025284549643}
      - {n: 10.96, theta: 8.861407585364892}
  residual:
    power:
      - {n: 0.0446249, d: 4, t: 1}
      - {n: 1.740621, d: 1, t: 0.303}
      - {n: -2.050688, d: 1, t: 0.845}
      - {n: -0.7724346, d: 2, t: 1.055}
      - {n: 0.2116422, d: 3, t: 0.523}
      - {n: -3.187864, d: 1, t: 1.48, l: 2}
      - {n: -1.134719, d: 3, t: 2.06, l: 2}
      - {n: 0.6817086, d: 2, t: 1.19, l: 1}
      - {n: -1.111314, d: 2, t: 1.883, l: 2}
      - {n: -0.02377251, d: 7, t: 0.98, l: 1}
    gaussian:
      - {n: 3.744662, d: 1, t: 0.94, eta: 0.864, epsilon: 0.767, beta: 0.7, gamma: 1.21}
      - {n: -0.4322223, d: 3, t: 1.47, eta: 1.094, epsilon: 0.707, beta: 0.52, gamma: 1.13}
      - {n: -0.8054799, d: 2, t: 1.11, eta: 0.751, epsilon: 0.692, beta: 0.69, gamma: 1}
      - {n: -1.055577, d: 2, t: 0.895, eta: 1.062, epsilon: 0.46, beta: 0.88, gamma: 0.82}
      - {n: -0.02932639, d: 1, t: 1.73, eta: 6.6, epsilon: 0.92, beta: 180, gamma: 1.14}
