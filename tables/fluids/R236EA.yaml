name: "R236EA"
cas: "431-63-0"
formula: "C3H2F6"
molar_mass: 0.1520384  # kg/mol
critical_temperature: 412.44  # K
critical_pressure: 3415700.7078681667  # Pa
critical_density: 3716.16644216198  # mol/m^3
acentric_factor: 0.3682166321629954
triple_temperature: 170  # K
limits: {T_min: 243, T_max: 412, p_max: 6000000}  # K, Pa

equation:
  citation: "Xinfang Rui; Jiang Pan; Yugang Wang (2013). An equation of state for the thermodynamic properties of 1,1,1,2,3,3-hexafluoropropane (R236ea). Fluid Phase Equilib. 341, 78-85. doi:10.1016/j.fluid.2012.12.026"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 412.44  # K
  reducing_density: 3716.16644216198  # mol/m^3
  ideal:
    a1: -14.121424135
    a2: 10.2355589225
    log_tau: 2.762
    planck_einstein:
      - {n: 0.7762, theta: 0.3491416933372127}
      - {n: 10.41, theta: 0.93346911065852}
      - {n: 12.18, theta: 3.724178062263602}
      - {n: 3.332, theta: 17.26554165454369}
  residual:
    power:
      - {n: 0.051074, d: 4, t: 1}
      - {n: 2.5584, d: 1, t: 0.264}
      - {n: -2.918, d: 1, t: 0.5638}
      - {n: -0.71485, d: 2, t: 1.306}
      - {n: 0.15534, d: 3, t: 0.2062}
      - {n: -1.5894, d: 1, t: 2.207, l: 2}
      - {n: -0.784, d: 3, t: 2.283, l: 2}
      - {n: 0.85767, d: 2, t: 1.373, l: 1}
      - {n: -0.67235, d: 2, t: 2.33, l: 2}
      - {n: -0.017953, d: 7, t: 0.6376, l: 1}
    gaussian:
      - {n: 1.3165, d: 1, t: 1.08, eta: 1.019, epsilon: 0.7119, beta: 1.3, gamma: 1.13}
      - {n: -0.42023, d: 1, t: 1.67, eta: 1.341, epsilon: 0.9102, beta: 2.479, gamma: 0.6691}
      - {n: -0.28053, d: 3, t: 3.502, eta: 1.034, epsilon: 0.678, beta: 1.068, gamma: 0.465}
      - {n: -1.4134, d: 3, t: 4.357, eta: 5.264, epsilon: 0.7091, beta: 79.85, gamma: 1.28}
      - {n: -6.2617e-06, d: 2, t: 0.6945, eta: 24.44, epsilon: 1.727, beta: 49.06, gamma: 0.8781}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 412.44
    n: [0.306974, -0.247277]
    t: [1.12614, 1.09899]
