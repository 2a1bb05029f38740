name: "R161"
aliases: ["Fluoroethane"]
cas: "353-36-6"
formula: "C2H5F"
molar_mass: 0.0480595  # kg/mol
critical_temperature: 375.25  # K
critical_pressure: 5010000  # Pa
critical_density: 6280  # mol/m^3
acentric_factor: 0.2162428410661867
triple_temperature: 130  # K
triple_pressure: 5.51227  # Pa
limits: {T_min: 130, T_max: 450, p_max: 5000000}  # K, Pa

equation:
  citation: "Jiangtao Wu; Yong Zhou (2012). An Equation of State for Fluoroethane (R161). Int. J. Thermophys. 33, 220-234. doi:10.1007/s10765-011-1151-3"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 375.25  # K
  reducing_density: 6280  # mol/m^3
  ideal:
    a1: -6.918657819434249
    a2: 5.478795457582861
    log_tau: 3
    planck_einstein:
      - {n: 2.059, theta: 1.11925383077948}
      - {n: 9.253, theta: 4.125249833444371}
      - {n: 6.088, theta: 10.34510326449034}
  residual:
    power:
      - {n: 1.511, d: 1, t: 0.37}
      - {n: -2.3, d: 1, t: 0.97}
      - {n: -0.457, d: 2, t: 1.14}
      - {n: 0.1683, d: 3, t: 0.744}
      - {n: 0.04133, d: 4, t: 1}
      - {n: 0.62187, d: 2, t: 1.26, l: 1}
      - {n: -0.0265, d: 7, t: 1, l: 1}
      - {n: -1.03, d: 1, t: 1.8, l: 2}
      - {n: -0.285, d: 2, t: 3, l: 2}
      - {n: -0.476, d: 3, t: 2.25, l: 2}
    gaussian:
      - {n: 0.82, d: 1, t: 1, eta: 0.96, epsilon: 0.683, beta: 2.7, gamma: 0.9}
      - {n: -0.3532, d: 1, t: 1.2, eta: 1.35, epsilon: 0.892, beta: 5.2, gamma: 0.69}
      - {n: -0.116, d: 3, t: 5.3, eta: 1.26, epsilon: 0.785, beta: 3.9, gamma: 0.67}
      - {n: -0.0220583, d: 3, t: 1, eta: 1.23, epsilon: 1.33, beta: 4.7, gamma: 0.67}
      - {n: -1.63148, d: 3, t: 4, eta: 16.8, epsilon: 0.86, beta: 413, gamma: 1.15}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 375.3
    n: [0.05385]
    t: [1.111]
