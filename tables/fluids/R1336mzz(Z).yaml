name: "R1336mzz(Z)"
aliases: ["R1336MZZZ", "HFO-1336mzz-Z", "cis-1,1,1,4,4,4-Hexafluoro-2-butene"]
cas: "692-49-9"
formula: "C4H2F6"
molar_mass: 0.164056  # kg/mol
critical_temperature: 444.5  # K
critical_pressure: 2903000  # Pa
critical_density: 3044  # mol/m^3
acentric_factor: 0.386
triple_temperature: 182.65  # K
triple_pressure: 18.07991  # Pa
limits: {T_min: 182.65, T_max: 500, p_max: 46000000}  # K, Pa

equation:
  citation: "Mark O. McLinden; Ryo Akasaka (2020). Thermodynamic Properties of cis-1,1,1,4,4,4-Hexafluorobutene [R-1336mzz(Z)]: Vapor Pressure, (p, , T) Behavior, and Speed of Sound Measurements and Equation of State. J. Chem. Eng. Data 65, 4201-4214. doi:10.1021/acs.jced.9b01198"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 444.5  # K
  reducing_density: 3044  # mol/m^3
  ideal:
    a1: -22.613836589363007
    a2: 14.685915746335379
    log_tau: -1
    planck_einstein:
      - {n: 20.2, theta: 1.6557930258717661}
      - {n: 5.275, theta: 5.172103487064117}
    heat_capacity:
      - {c: 4, t: 0, T0: 298.15}
  residual:
    power:
      - {n: 0.036673095, d: 4, t: 1}
      - {n: 1.1956619, d: 1, t: 0.26}
      - {n: -1.8462376, d: 1, t: 1}
      - {n: -0.60599297, d: 2, t: 1}
      - {n: 0.24973833, d: 3, t: 0.515}
      - {n: -1.2548278, d: 1, t: 2.6, l: 2}
      - {n: -1.4389612, d: 3, t: 3, l: 2}
      - {n: 0.35168887, d: 2, t: 0.74, l: 1}
      - {n: -0.82104051, d: 2, t: 2.68, l: 2}
      - {n: -0.031747538, d: 7, t: 0.96, l: 1}
    gaussian:
      - {n: 1.0281388, d: 1, t: 1.06, eta: 0.746, epsilon: 1.225, beta: 1.118, gamma: 0.962}
      - {n: 0.21094074, d: 1, t: 3.4, eta: 2.406, epsilon: 0.161, beta: 3.065, gamma: 1.111}
      - {n: 0.701701, d: 3, t: 1.617, eta: 0.7804, epsilon: 1.231, beta: 0.7274, gamma: 1.135}
      - {n: 0.24638528, d: 2, t: 1.865, eta: 1.25, epsilon: 1.395, beta: 0.8435, gamma: 1.163}
      - {n: -1.5295034, d: 3, t: 1.737, eta: 0.6826, epsilon: 0.9072, beta: 0.6754, gamma: 0.969}
      - {n: 0.33424978, d: 2, t: 3.29, eta: 1.677, epsilon: 0.958, beta: 0.436, gamma: 1.286}
      - {n: 1.011324, d: 2, t: 1.242, eta: 1.762, epsilon: 0.412, beta: 3.808, gamma: 1.274}
      - {n: -0.023457179, d: 1, t: 2, eta: 21, epsilon: 0.944, beta: 1888, gamma: 1.056}
