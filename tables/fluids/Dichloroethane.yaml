name: "Dichloroethane"
aliases: ["1,2-DICHLOROETHANE"]
cas: "107-06-2"
formula: "C2H4Cl2"
molar_mass: 0.098959  # kg/mol
critical_temperature: 561.6  # K
critical_pressure: 5227585.103082351  # Pa
critical_density: 4330  # mol/m^3
acentric_factor: 0.26857850087358104
triple_temperature: 237.52  # K
triple_pressure: 239.8683  # Pa
limits: {T_min: 237.52, T_max: 1000, p_max: 1000000000}  # K, Pa

equation:
  citation: "Monika Thol (2015). Empirical Multiparameter Equations of State Based on Molecular Simulation and Hybrid Data Sets. Ruhr-Universität Bochum"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 561.6  # K
  reducing_density: 4330  # mol/m^3
  ideal:
    a1: 25.029988
    a2: -4.8999527
    log_tau: 3
    planck_einstein:
      - {n: 5.35, theta: 0.04006410256410256}
      - {n: 10.05, theta: 3.587962962962963}
  residual:
    power:
      - {n: 0.051, d: 4, t: 1}
      - {n: 1.99, d: 1, t: 0.352}
      - {n: -2.595, d: 1, t: 0.89}
      - {n: -0.6653, d: 2, t: 0.824}
      - {n: 0.23595, d: 3, t: 0.498}
      - {n: -1.7, d: 1, t: 1.63, l: 2}
      - {n: -0.4453, d: 3, t: 4.07, l: 2}
      - {n: 0.672474, d: 2, t: 0.679, l: 1}
      - {n: -0.21918, d: 2, t: 2.85, l: 2}
      - {n: -0.03554, d: 7, t: 1.07, l: 1}
    gaussian:
      - {n: 0.9765, d: 1, t: 1.7, eta: 0.66, epsilon: 0.571, beta: 0.574, gamma: 0.995}
      - {n: -0.495179, d: 1, t: 2.09, eta: 1.36, epsilon: 0.862, beta: 1.8, gamma: 0.329}
      - {n: -0.23291174, d: 3, t: 1.93, eta: 0.711, epsilon: 0.597, beta: 0.462, gamma: 0.525}
      - {n: -0.01090245, d: 3, t: 3.72, eta: 1.7, epsilon: 1.16, beta: 3.22, gamma: 0.85}
      - {n: 0.39209, d: 1, t: 1.58, eta: 1.11, epsilon: 0.208, beta: 2.22, gamma: 0.585}
