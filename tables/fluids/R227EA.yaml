name: "R227EA"
cas: "431-89-0"
formula: "C3HF7"
molar_mass: 0.17002886  # kg/mol
critical_temperature: 374.90000000000003  # K
critical_pressure: 2925242.2339447653  # Pa
critical_density: 3495  # mol/m^3
acentric_factor: 0.3576412419532815
triple_temperature: 146.35  # K
triple_pressure: 7.331559  # Pa
limits: {T_min: 146.35, T_max: 475, p_max: 60000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Roland Span (2016, submitted). Thermodynamic Properties of R-227ea, R-365mfc, R-115, and R13I1. J. Chem. Eng. Data. doi:10.1021/acs.jced.5b00684"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 374.9  # K
  reducing_density: 3495  # mol/m^3
  ideal:
    a1: -15.8291124137
    a2: 11.0879509962
    log_tau: 3
    planck_einstein:
      - {n: 11.43, theta: 1.07495332088557}
      - {n: 12.83, theta: 3.809015737530008}
  residual:
    power:
      - {n: 2.024341, d: 1, t: 0.34}
      - {n: -2.60593, d: 1, t: 0.77}
      - {n: 0.4957216, d: 2, t: 0.36}
      - {n: -0.824082, d: 2, t: 0.9}
      - {n: 0.06543703, d: 4, t: 1}
      - {n: -1.02461, d: 1, t: 2.82, l: 1}
      - {n: 0.6247065, d: 3, t: 2.1, l: 1}
      - {n: 0.2997521, d: 6, t: 0.9, l: 1}
      - {n: -0.353917, d: 6, t: 1.13, l: 1}
      - {n: -1.232043, d: 2, t: 3.8, l: 2}
      - {n: -0.8824483, d: 3, t: 2.75, l: 2}
    gaussian:
      - {n: 0.1349661, d: 1, t: 1.5, eta: 0.83, epsilon: 1.13, beta: 1.72, gamma: 0.414}
      - {n: -0.2662928, d: 2, t: 2.5, eta: 2.19, epsilon: 0.71, beta: 5.2, gamma: 1.051}
      - {n: 0.1764733, d: 1, t: 2.5, eta: 2.44, epsilon: 1.2, beta: 2.31, gamma: 1.226}
      - {n: 0.01536163, d: 1, t: 5.4, eta: 3.65, epsilon: 1.7, beta: 1.02, gamma: 1.7}
      - {n: -0.004667185, d: 4, t: 4, eta: 8.88, epsilon: 0.546, beta: 5.63, gamma: 0.904}
      - {n: -11.70854, d: 2, t: 1, eta: 8.23, epsilon: 0.896, beta: 50.9, gamma: 1.42}
      - {n: 0.9114512, d: 1, t: 3.5, eta: 2.01, epsilon: 0.747, beta: 1.56, gamma: 0.926}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 374.9
    n: [0.06127, -0.009516, -0.00192]
    t: [1.192, 0.9795, 1.421]
