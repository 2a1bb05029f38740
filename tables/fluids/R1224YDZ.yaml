name: "R1224YDZ"
cas: "111512-60-8"
formula: "C3HClF4"
molar_mass: 0.14848670000000003  # kg/mol
critical_temperature: 428.69  # K
critical_pressure: 3334000  # Pa
critical_density: 3632  # mol/m^3
acentric_factor: 0.325
triple_temperature: 157.8  # K
triple_pressure: 2.536605  # Pa
limits: {T_min: 157.8, T_max: 473.15, p_max: 35200000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Eric W. Lemmon (2023). A Helmholtz Energy Equation of State for cis-1-Chloro-2,3,3,3-tetrafluoro-1-propene [R-1224yd(Z)]. International Journal of Thermophysics 44. doi:10.1007/s10765-023-03266-3"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 428.69  # K
  reducing_density: 3632  # mol/m^3
  ideal:
    a1: -17.85929081092342
    a2: 11.05290064941713
    log_tau: 3
    planck_einstein:
      - {n: 9.057, theta: 1.1920035456856937}
      - {n: 11.91, theta: 3.324080337773216}
  residual:
    power:
      - {n: 0.05515868, d: 4, t: 1}
      - {n: 1.9416962, d: 1, t: 0.226}
      - {n: -2.2385064629867, d: 1, t: 0.661}
      - {n: -0.8414463720438, d: 2, t: 1.128}
      - {n: 0.22459576, d: 3, t: 0.51}
      - {n: -1.6513724, d: 1, t: 1.98, l: 2}
      - {n: -0.022916841, d: 1, t: 8.5, l: 3}
      - {n: -1.588437, d: 3, t: 2.27, l: 2}
      - {n: 0.56220803, d: 2, t: 0.89, l: 1}
      - {n: -0.67885338, d: 2, t: 2.78, l: 2}
      - {n: -0.027421084, d: 7, t: 1, l: 1}
      - {n: -0.021429988, d: 2, t: 6.36, l: 3}
    gaussian:
      - {n: 0.26924542, d: 2, t: 4.5, eta: 23.96, epsilon: 0.9578, beta: 1028, gamma: 1.06}
      - {n: -0.33022951, d: 2, t: 2.84, eta: 23.81, epsilon: 0.9577, beta: 1014, gamma: 1.062}
      - {n: 2.2799188, d: 1, t: 1.15, eta: 1.327, epsilon: 0.8713, beta: 1.23, gamma: 1.296}
      - {n: -0.42644754, d: 1, t: 1.25, eta: 1.941, epsilon: 1.183, beta: 1.146, gamma: 1.245}
      - {n: -0.38611218, d: 1, t: 2.32, eta: 1.516, epsilon: 1.25, beta: 0.803, gamma: 1}
      - {n: 0.13232403, d: 1, t: 3.5, eta: 1.7, epsilon: 1.19, beta: 0.83, gamma: 1.45}
      - {n: -0.33124629, d: 1, t: 1.06, eta: 2.23, epsilon: 0.842, beta: 1.21, gamma: 1.215}
