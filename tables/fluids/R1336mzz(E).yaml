name: "R1336mzz(E)"
aliases: ["(E)-1,1,1,4,4,4-HEXAFLUORO-2-BUTENE", "R1336MZZE"]
cas: "66711-86-2"
formula: "C4H2F6"
molar_mass: 0.1640491  # kg/mol
critical_temperature: 403.53  # K
critical_pressure: 2779002.2154927077  # Pa
critical_density: 3129  # mol/m^3
acentric_factor: 0.4127686952181142
triple_temperature: 200.15  # K
triple_pressure: 649.2743  # Pa
limits: {T_min: 200.15, T_max: 410, p_max: 5700000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Marcia L. Huber; Luke Simoni; Eric W. Lemmon (2023). A Helmholtz Energy Equation of State for trans-1,1,1,4,4,4-Hexafluoro-2-butene [R-1336mzz(E)]. International Journal of Thermophysics 44, 1003-1013. doi:10.1007/s10765-022-03143-5"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 403.53  # K
  reducing_density: 3129  # mol/m^3
  ideal:
    a1: 0
    a2: 0
    log_tau: 3
    power:
      - {n: -17.583859885194016, t: 0}
      - {n: 11.524417012948918, t: 1}
    planck_einstein:
      - {n: 15.891, theta: 1.3629717740936238}
      - {n: 14.143, theta: 8.609025351275}
  residual:
    power:
      - {n: 0.08297005, d: 4, t: 1}
      - {n: 1.1213658, d: 1, t: 0.117}
      - {n: -2.0279038680756, d: 1, t: 1}
      - {n: -0.3486706213113, d: 2, t: 1}
      - {n: 0.13227952, d: 3, t: 0.413}
      - {n: -1.3751844, d: 1, t: 2.44, l: 2}
      - {n: -1.3939029, d: 3, t: 2.51, l: 2}
      - {n: 0.11190839, d: 2, t: 0.535, l: 1}
      - {n: -0.90635088, d: 2, t: 1.927, l: 2}
      - {n: -0.050014594, d: 7, t: 1.186, l: 1}
    gaussian:
      - {n: 1.7953748, d: 1, t: 0.876, eta: 1.234, epsilon: 1.23, beta: 1.237, gamma: 1.21}
      - {n: 2.0579712, d: 1, t: 1.23, eta: 1.34, epsilon: 0.751, beta: 0.384, gamma: 2}
      - {n: -1.0433081, d: 3, t: 0.875, eta: 1.13, epsilon: 0.522, beta: 1.24, gamma: 1.216}
      - {n: -1.2459808, d: 2, t: 0.5181, eta: 1.15, epsilon: 0.32, beta: 0.46, gamma: 2.27}
      - {n: -0.49712249, d: 2, t: 0.86, eta: 1.3, epsilon: 1.22, beta: 1.326, gamma: 1.26}
