name: "n-Perfluorobutane"
aliases: ["C4F10"]
cas: "355-25-9"
formula: "C4F10"
molar_mass: 0.238027  # kg/mol
critical_temperature: 386.326  # K
critical_pressure: 2322400  # Pa
critical_density: 2637  # mol/m^3
acentric_factor: 0.372
triple_temperature: 144  # K
triple_pressure: 1.076577  # Pa
limits: {T_min: 144, T_max: 450, p_max: 10000000}  # K, Pa

equation:
  citation: "Kehui Gao; Andreas Köster; Monika Thol; Jiangtao Wu; Eric W. Lemmon (2021). Equations of state for the thermodynamic properties of n-perfluorobutane, n-perfluoropentane, and n-perfluorohexane. Industrial & Engineering Chemistry Research 60, 17207-17227. doi:10.1021/acs.iecr.1c02969"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 386.326  # K
  reducing_density: 2637  # mol/m^3
  ideal:
    a1: 7.00619051416
    a2: -4.93953188697
    log_tau: 13
    planck_einstein:
      - {n: 2.164, theta: 0.9525633791150478}
      - {n: 15.64, theta: 2.0966748290304045}
  residual:
    power:
      - {n: 0.025377604, d: 4, t: 1}
      - {n: 0.97089776, d: 1, t: 0.135}
      - {n: -0.76128126, d: 1, t: 1}
      - {n: -1.2517125, d: 2, t: 1}
      - {n: 0.28005904, d: 3, t: 0.42}
      - {n: -1.7144149, d: 1, t: 1.62, l: 2}
      - {n: -0.64918553, d: 3, t: 2.35, l: 2}
      - {n: 1.1662335, d: 2, t: 1.01, l: 1}
      - {n: -0.35934725, d: 2, t: 2.65, l: 2}
    gaussian:
      - {n: 1.4986537, d: 1, t: 0.75, eta: 1.431, epsilon: 0.781, beta: 1.544, gamma: 1.265}
      - {n: -0.60326234, d: 1, t: 1.28, eta: 1.803, epsilon: 0.723, beta: 1.366, gamma: 1.156}
      - {n: -0.11389713, d: 3, t: 1.5, eta: 1.608, epsilon: 0.842, beta: 0.876, gamma: 0.916}
      - {n: -0.2553212, d: 2, t: 1, eta: 1.837, epsilon: 0.652, beta: 1.117, gamma: 0.927}
      - {n: -0.1017598, d: 2, t: 1.9, eta: 1.846, epsilon: 1.139, beta: 1.29, gamma: 0.926}
