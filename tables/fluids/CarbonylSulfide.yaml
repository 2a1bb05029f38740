name: "CarbonylSulfide"
aliases: ["COS"]
cas: "463-58-1"
formula: "COS"
molar_mass: 0.0600751  # kg/mol
critical_temperature: 378.77  # K
critical_pressure: 6370000  # Pa
critical_density: 7410  # mol/m^3
acentric_factor: 0.0978
triple_temperature: 134.3  # K
triple_pressure: 64.43458  # Pa
limits: {T_min: 134.3, T_max: 650, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 378.77  # K
  reducing_density: 7410  # mol/m^3
  ideal:
    a1: -3.6587449805
    a2: 3.7349245016
    log_tau: 2.5
    planck_einstein:
      - {n: 2.1651, theta: 2.027615703461204}
      - {n: 0.93456, theta: 3.59848984872086}
      - {n: 1.0623, theta: 8.382395649074637}
      - {n: 0.34269, theta: 33.87015867148929}
  residual:
    power:
      - {n: 0.94374, d: 1, t: 0.25}
      - {n: -2.5348, d: 1, t: 1.125}
      - {n: 0.59058, d: 1, t: 1.5}
      - {n: -0.021488, d: 2, t: 1.375}
      - {n: 0.082083, d: 3, t: 0.25}
      - {n: 0.00024689, d: 7, t: 0.875}
      - {n: 0.21226, d: 2, t: 0.625, l: 1}
      - {n: -0.041251, d: 5, t: 1.75, l: 1}
      - {n: -0.22333, d: 1, t: 3.625, l: 2}
      - {n: -0.050828, d: 4, t: 3.625, l: 2}
      - {n: -0.028333, d: 3, t: 14.5, l: 3}
      - {n: 0.016983, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 378.77
    n: [0.07246]
    t: [1.407]
