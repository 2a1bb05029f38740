name: "HydrogenChloride"
aliases: ["HCl"]
cas: "7647-01-0"
formula: "HCl"
molar_mass: 0.0364609  # kg/mol
critical_temperature: 324.55  # K
critical_pressure: 8291521.207967199  # Pa
critical_density: 11800  # mol/m^3
acentric_factor: 0.12965266718004553
triple_temperature: 159.07  # K
triple_pressure: 13828.4  # Pa
limits: {T_min: 159.07, T_max: 670, p_max: 680000000}  # K, Pa

equation:
  citation: "Monika Thol; Frithjof H. Dubberke; Elmar Baumhögger; Roland Span; Jadran Vrabec (2018). Speed of Sound Measurements and a Fundamental Equation of State for Hydrogen Chloride. J. Chem. Eng. Data 63, 2533-2547. doi:10.1021/acs.jced.7b01031"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 324.68  # K
  reducing_density: 11870  # mol/m^3
  ideal:
    a1: -4.069044527
    a2: 4.0257768311
    log_tau: 2.5
    planck_einstein:
      - {n: 0.0033327, theta: 0.9239866945915979}
      - {n: 0.935243, theta: 12.319822594554639}
      - {n: 0.209996, theta: 19.403720586423557}
  residual:
    power:
      - {n: 0.01952802, d: 4, t: 1}
      - {n: 1.926809, d: 1, t: 0.553}
      - {n: -2.835744, d: 1, t: 1.037}
      - {n: -0.2276121, d: 2, t: 0.817}
      - {n: 0.08843713, d: 3, t: 0.378}
      - {n: -2.433471, d: 1, t: 1.523, l: 2}
      - {n: -0.2636625, d: 3, t: 2.656, l: 2}
      - {n: 0.6307008, d: 2, t: 1.338, l: 1}
      - {n: -0.6382638, d: 2, t: 2.828, l: 2}
      - {n: -0.006851438, d: 7, t: 0.75, l: 1}
    gaussian:
      - {n: 7.363661, d: 1, t: 0.644, eta: 1.141, epsilon: 0.855, beta: 0.95, gamma: 1.56}
      - {n: -1.262993, d: 1, t: 2.892, eta: 1.162, epsilon: 0.91, beta: 0.92, gamma: 1.14}
      - {n: -0.006539739, d: 3, t: 0.76, eta: 34.6, epsilon: 0.942, beta: 1550, gamma: 1.06}
      - {n: -0.8752692, d: 2, t: 1.323, eta: 1.175, epsilon: 0.702, beta: 1.2, gamma: 0.94}
      - {n: -3.224835, d: 2, t: 0.693, eta: 0.99, epsilon: 0.487, beta: 0.89, gamma: 1.25}
