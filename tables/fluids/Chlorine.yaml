name: "Chlorine"
aliases: ["Cl2"]
cas: "7782-50-5"
formula: "Cl2"
molar_mass: 0.070906  # kg/mol
critical_temperature: 416.8654  # K
critical_pressure: 7642387.504  # Pa
critical_density: 8060  # mol/m^3
acentric_factor: 0.07
triple_temperature: 172.1712  # K
triple_pressure: 1381.002  # Pa
limits: {T_min: 172.1712, T_max: 525, p_max: 20000000}  # K, Pa

equation:
  citation: "M. Thol; S. Herrig; R. Span; E.W. Lemmon (2021). A Fundamental Equation of State for the Calculation of Thermodynamic Properties of Chlorine. AIChE J. 67, e17326. doi:10.1002/aic.17326"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 416.8654  # K
  reducing_density: 8060  # mol/m^3
  ideal:
    a1: -3.9539013640553815
    a2: 3.8399048397930695
    log_tau: 2.5
    planck_einstein:
      - {n: 1.0256, theta: 1.9190846733741873}
      - {n: 0.067756, theta: 7.196567525153203}
      - {n: 0.14068, theta: 19.67061790208542}
  residual:
    power:
      - {n: 0.0245017, d: 4, t: 1}
      - {n: 0.9132904, d: 1, t: 0.196}
      - {n: -1.72309, d: 1, t: 1}
      - {n: -0.3359344, d: 2, t: 1.08}
      - {n: 0.1200495, d: 3, t: 0.39}
      - {n: -1.214889, d: 1, t: 1.64, l: 2}
      - {n: -0.10167, d: 3, t: 3.2, l: 2}
      - {n: 0.6196819, d: 2, t: 1.32, l: 1}
      - {n: -0.6578512, d: 2, t: 2.163, l: 2}
      - {n: -0.009159452, d: 7, t: 0.93, l: 1}
    gaussian:
      - {n: 1.909418, d: 1, t: 0.872, eta: 0.969, epsilon: 0.88, beta: 1.22, gamma: 1.142}
      - {n: -0.07163412, d: 1, t: 2.08, eta: 1.89, epsilon: 0.73, beta: 6.8, gamma: 1.22}
      - {n: -0.1893345, d: 3, t: 1.6, eta: 1.32, epsilon: 0.28, beta: 3.5, gamma: 1.552}
      - {n: -0.5698469, d: 2, t: 1.37, eta: 1.012, epsilon: 0.863, beta: 1.276, gamma: 1.135}
      - {n: -0.8964496, d: 2, t: 1.05, eta: 0.98, epsilon: 0.554, beta: 1.6, gamma: 0.754}
