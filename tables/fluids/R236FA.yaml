name: "R236FA"
cas: "690-39-1"
formula: "C3H2F6"
molar_mass: 0.1520384  # kg/mol
critical_temperature: 398.07  # K
critical_pressure: 3200000  # Pa
critical_density: 3626  # mol/m^3
acentric_factor: 0.3769117976336991
triple_temperature: 179.6  # K
triple_pressure: 160.3268  # Pa
limits: {T_min: 179.6, T_max: 400, p_max: 70000000}  # K, Pa

equation:
  citation: "Jiang Pan; Xinfang Rui; Xiaodong Zhao; Liming Qiu (2012). An equation of state for the thermodynamic properties of 1,1,1,3,3,3-hexafluoropropane (HFC-236fa). Fluid Phase Equilib. 321, 10-16. doi:10.1016/j.fluid.2012.02.012"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 398.07  # K
  reducing_density: 3626  # mol/m^3
  ideal:
    a1: -17.5983849
    a2: 8.87150449
    log_tau: 9.175
    planck_einstein:
      - {n: 9.8782, theta: 2.416660386364208}
      - {n: 18.236, theta: 6.014017635089306}
      - {n: 49.934, theta: 13.03288366367724}
  residual:
    power:
      - {n: 0.04453255, d: 4, t: 1.07}
      - {n: 1.777017, d: 1, t: 0.222}
      - {n: -2.230519, d: 1, t: 0.66}
      - {n: -0.6708606, d: 2, t: 1.33}
      - {n: 0.1587907, d: 3, t: 0.227}
      - {n: -1.425119, d: 1, t: 2.33, l: 2}
      - {n: -0.6461628, d: 3, t: 1.94, l: 2}
      - {n: 0.8469985, d: 2, t: 1.53, l: 1}
      - {n: -0.5635356, d: 2, t: 2.65, l: 2}
      - {n: -0.01535611, d: 7, t: 0.722, l: 1}
    gaussian:
      - {n: 1.156362, d: 1, t: 1.11, eta: 1.02, epsilon: 0.712, beta: 1.42, gamma: 1.13}
      - {n: -0.407031, d: 1, t: 2.31, eta: 1.336, epsilon: 0.91, beta: 2.31, gamma: 0.67}
      - {n: -0.2172753, d: 3, t: 3.68, eta: 1.055, epsilon: 0.677, beta: 0.89, gamma: 0.46}
      - {n: -1.007176, d: 3, t: 4.23, eta: 5.84, epsilon: 0.718, beta: 80, gamma: 1.28}
      - {n: -6.902909e-05, d: 2, t: 0.614, eta: 16.2, epsilon: 1.64, beta: 108, gamma: 1.2}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 398.07
    n: [0.05389]
    t: [1.249]
