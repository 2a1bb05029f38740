name: "R1234ze(E)"
aliases: ["R1234ZE", "R1234ZEE"]
cas: "29118-24-9"
formula: "C3H2F4"
molar_mass: 0.1140415928  # kg/mol
critical_temperature: 382.52  # K
critical_pressure: 3635376.3491348797  # Pa
critical_density: 4290  # mol/m^3
acentric_factor: 0.3131224184598984
triple_temperature: 168.62  # K
triple_pressure: 218.6549  # Pa
limits: {T_min: 168.62, T_max: 420, p_max: 15000000}  # K, Pa

equation:
  citation: "Monika Thol; Eric W. Lemmon (2016). Equation of State for the Thermodynamic Properties of trans-1,3,3,3-Tetrafluoropropene [R-1234ze(E)]. Int. J. Thermophys 37, 1-16. doi:10.1007/s10765-016-2040-6"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 382.513  # K
  reducing_density: 4290  # mol/m^3
  ideal:
    a1: -12.5586602313194
    a2: 8.79132625741231
    log_tau: 3
    planck_einstein:
      - {n: 9.3575, theta: 1.34113088966911}
      - {n: 10.717, theta: 5.15538034001459}
  residual:
    power:
      - {n: 0.03982797, d: 4, t: 1}
      - {n: 1.812227, d: 1, t: 0.223}
      - {n: -2.537512, d: 1, t: 0.755}
      - {n: -0.5333254, d: 2, t: 1.24}
      - {n: 0.1677031, d: 3, t: 0.44}
      - {n: -1.323801, d: 1, t: 2, l: 2}
      - {n: -0.6694654, d: 3, t: 2.2, l: 2}
      - {n: 0.8072718, d: 2, t: 1.2, l: 1}
      - {n: -0.7740229, d: 2, t: 1.5, l: 2}
      - {n: -0.01843846, d: 7, t: 0.9, l: 1}
    gaussian:
      - {n: 1.407916, d: 1, t: 1.33, eta: 1, epsilon: 0.728, beta: 1.21, gamma: 0.943}
      - {n: -0.4237082, d: 1, t: 1.75, eta: 1.61, epsilon: 0.87, beta: 1.37, gamma: 0.642}
      - {n: -0.2270068, d: 3, t: 2.11, eta: 1.24, epsilon: 0.855, beta: 0.98, gamma: 0.59}
      - {n: -0.805213, d: 3, t: 1, eta: 9.34, epsilon: 0.79, beta: 171, gamma: 1.2}
      - {n: 0.00994318, d: 2, t: 1.5, eta: 5.78, epsilon: 1.3, beta: 47.4, gamma: 1.33}
      - {n: -0.008798793, d: 1, t: 1, eta: 3.08, epsilon: 0.71, beta: 15.4, gamma: 0.64}
