name: "n-Perfluorohexane"
aliases: ["C6F14"]
cas: "355-42-0"
formula: "C6F14"
molar_mass: 0.33804199999999995  # kg/mol
critical_temperature: 448  # K
critical_pressure: 1741600  # Pa
critical_density: 1825  # mol/m^3
acentric_factor: 0.497
triple_temperature: 187.07  # K
triple_pressure: 4.132916  # Pa
limits: {T_min: 187.07, T_max: 450, p_max: 40000000}  # K, Pa

equation:
  citation: "Kehui Gao; Andreas Köster; Monika Thol; Jiangtao Wu; Eric W. Lemmon (2021). Equations of state for the thermodynamic properties of n-perfluorobutane, n-perfluoropentane, and n-perfluorohexane. Industrial & Engineering Chemistry Research 60, 17207-17227. doi:10.1021/acs.iecr.1c02969"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 448  # K
  reducing_density: 1825  # mol/m^3
  ideal:
    a1: 14.4861274604
    a2: -9.80302171399
    log_tau: 16
    planck_einstein:
      - {n: 4.902, theta: 0.9665178571428571}
      - {n: 23.43, theta: 2.03125}
      - {n: 10.52, theta: 4.424107142857143}
  residual:
    power:
      - {n: 0.035689273, d: 4, t: 1}
      - {n: 0.89834616, d: 1, t: 0.146}
      - {n: -0.11619207, d: 1, t: 1}
      - {n: -1.6558707, d: 2, t: 1}
      - {n: 0.3090401, d: 3, t: 0.39}
      - {n: -3.0212885, d: 1, t: 1.56, l: 2}
      - {n: -1.309987, d: 3, t: 2.25, l: 2}
      - {n: 1.4611604, d: 2, t: 0.987, l: 1}
      - {n: -0.63849402, d: 2, t: 2.602, l: 2}
    gaussian:
      - {n: -0.40480926, d: 1, t: 1.87, eta: 0.8775, epsilon: 0.36, beta: 1.171, gamma: 1.254}
      - {n: 2.3673483, d: 1, t: 0.97, eta: 1, epsilon: 0.755, beta: 1.14, gamma: 1.312}
      - {n: 0.40072213, d: 1, t: 2.22, eta: 1.327, epsilon: 1.693, beta: 0.645, gamma: 1.178}
      - {n: -0.43534683, d: 3, t: 1.7, eta: 1.102, epsilon: 1.04, beta: 0.658, gamma: 1.326}
      - {n: -0.90267664, d: 2, t: 1.31, eta: 1.274, epsilon: 0.646, beta: 0.727, gamma: 0.902}
