name: "n-Perfluoropentane"
aliases: ["C5F12"]
cas: "678-26-2"
formula: "C5F12"
molar_mass: 0.288034  # kg/mol
critical_temperature: 421  # K
critical_pressure: 2063000  # Pa
critical_density: 2170  # mol/m^3
acentric_factor: 0.436
triple_temperature: 148.21  # K
triple_pressure: 0.106383  # Pa
limits: {T_min: 148.21, T_max: 500, p_max: 10000000}  # K, Pa

equation:
  citation: "Kehui Gao; Andreas Köster; Monika Thol; Jiangtao Wu; Eric W. Lemmon (2021). Equations of state for the thermodynamic properties of n-perfluorobutane, n-perfluoropentane, and n-perfluorohexane. Industrial & Engineering Chemistry Research 60, 17207-17227. doi:10.1021/acs.iecr.1c02969"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 421  # K
  reducing_density: 2170  # mol/m^3
  ideal:
    a1: 9.47670389005
    a2: -6.53756604064
    log_tau: 14
    planck_einstein:
      - {n: 5.761, theta: 1.152019002375297}
      - {n: 19.37, theta: 2.4370546318289787}
      - {n: 7.096, theta: 4.771971496437055}
  residual:
    power:
      - {n: 0.036359237, d: 4, t: 1}
      - {n: 1.1222855, d: 1, t: 0.19}
      - {n: -0.63721964, d: 1, t: 1}
      - {n: -1.3599906, d: 2, t: 1}
      - {n: 0.24995429, d: 3, t: 0.33}
      - {n: -2.291332, d: 1, t: 1.51, l: 2}
      - {n: -0.95997986, d: 3, t: 2.22, l: 2}
      - {n: 1.2463966, d: 2, t: 0.97, l: 1}
      - {n: -0.41785522, d: 2, t: 2.54, l: 2}
    gaussian:
      - {n: -0.49360387, d: 1, t: 0.75, eta: 1.168, epsilon: 0.317, beta: 2.13, gamma: 1.14}
      - {n: 1.8336733, d: 1, t: 0.375, eta: 0.944, epsilon: 0.702, beta: 2.13, gamma: 1.185}
      - {n: -0.27152337, d: 1, t: 0.5, eta: 2.28, epsilon: 0.686, beta: 2.13, gamma: 0.95}
      - {n: -0.11731069, d: 3, t: 1, eta: 1.486, epsilon: 1.257, beta: 1.865, gamma: 1.02}
      - {n: -0.488446, d: 2, t: 0.815, eta: 1.78, epsilon: 0.947, beta: 1.59, gamma: 1.025}
