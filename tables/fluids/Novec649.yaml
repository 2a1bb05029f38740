name: "Novec649"
aliases: ["Novec1230"]
cas: "756-13-8"
formula: "C6F12O"
molar_mass: 0.3160438  # kg/mol
critical_temperature: 441.81  # K
critical_pressure: 1869026.5830640562  # Pa
critical_density: 1920  # mol/m^3
acentric_factor: 0.4710235935799747
triple_temperature: 165  # K
triple_pressure: 0.2314534  # Pa
limits: {T_min: 165, T_max: 500, p_max: 50000000}  # K, Pa

equation:
  citation: "Mark O. McLinden; Richard A. Perkins; Eric W. Lemmon; Tara J. Fortin (2015). Thermodynamic Properties of 1,1,1,2,2,4,5,5,5-nonafluoro-4-(trifluoromethyl)-3-pentanone: Vapor Pressure, (p, , T) Behavior, and Speed of Sound Measurements, and Equation of State. J. Chem. Eng. Data 60, 3646-3659. doi:10.1021/acs.jced.5b00623"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 441.81  # K
  reducing_density: 1920  # mol/m^3
  ideal:
    a1: -30.6610503233
    a2: 6.8305296372
    log_tau: 29.8
    planck_einstein:
      - {n: 29.8, theta: 4.391027817387565}
  residual:
    power:
      - {n: 0.05623648, d: 4, t: 1}
      - {n: 2.973616, d: 1, t: 0.25}
      - {n: -6.12697, d: 1, t: 0.793}
      - {n: 3.44024, d: 1, t: 1.16}
      - {n: 1.451737, d: 2, t: 0.75}
      - {n: -2.837857, d: 2, t: 1.09}
      - {n: 0.2077767, d: 3, t: 0.75}
      - {n: 2.168307, d: 2, t: 1.3, l: 1}
      - {n: -2.124648, d: 1, t: 2.25, l: 2}
      - {n: -1.296704, d: 2, t: 1.9, l: 2}
    gaussian:
      - {n: -1.010569, d: 1, t: 0.88, eta: 0.32, epsilon: 1.16, beta: 0.12, gamma: 1.1}
      - {n: 2.701505, d: 1, t: 1.63, eta: 1.32, epsilon: 0.793, beta: 0.83, gamma: 1.04}
      - {n: 0.8167202, d: 2, t: 1.3, eta: 1.35, epsilon: 1.13, beta: 0.19, gamma: 1.15}
      - {n: -1.814579, d: 2, t: 2, eta: 1.48, epsilon: 0.527, beta: 0.95, gamma: 0.9}
      - {n: 0.2075389, d: 3, t: 1.15, eta: 0.51, epsilon: 1.19, beta: 0.1, gamma: 0.8}
      - {n: -1.009347, d: 3, t: 1.66, eta: 1.3, epsilon: 0.83, beta: 0.11, gamma: 1.2}
      - {n: -0.04848043, d: 1, t: 1.5, eta: 5.15, epsilon: 0.82, beta: 65, gamma: 1.19}
