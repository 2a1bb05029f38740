name: "R245ca"
cas: "679-86-7"
formula: "C3H3F5"
molar_mass: 0.13404794  # kg/mol
critical_temperature: 447.57  # K
critical_pressure: 3940740.488750428  # Pa
critical_density: 3920  # mol/m^3
acentric_factor: 0.35456541912358985
triple_temperature: 196  # K
triple_pressure: 118.2791  # Pa
limits: {T_min: 196, T_max: 450, p_max: 10000000}  # K, Pa

equation:
  citation: "Yong Zhou & Eric W. Lemmon (2016). Equation of State for the Thermodynamic Properties of 1,1,2,2,3-Pentafluoropropane (R-245ca). Int. J. Thermophys. 37, 1-11. doi:10.1007/s10765-016-2039-z"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 447.57  # K
  reducing_density: 3920  # mol/m^3
  ideal:
    a1: -18.09410031
    a2: 8.996084665
    log_tau: 7.888
    planck_einstein:
      - {n: 0.8843, theta: 1.9326585785463726}
      - {n: 14.46, theta: 2.5068704336751795}
      - {n: 5.331, theta: 6.323033268539}
  residual:
    power:
      - {n: 0.04489247, d: 4, t: 1}
      - {n: 1.526476, d: 1, t: 0.26}
      - {n: -2.40832, d: 1, t: 1}
      - {n: -0.5288088, d: 2, t: 1.2}
      - {n: 0.18222346, d: 3, t: 0.67}
      - {n: -1.063228, d: 1, t: 1.92, l: 2}
      - {n: -0.223149, d: 3, t: 2, l: 2}
      - {n: 1.18738, d: 2, t: 1.5, l: 1}
      - {n: -0.9772383, d: 2, t: 1.93, l: 2}
      - {n: -0.02296938, d: 7, t: 1.06, l: 1}
    gaussian:
      - {n: 1.364444, d: 1, t: 0.17, eta: 1.16, epsilon: 0.55, beta: 2.4, gamma: 1.265}
      - {n: -0.5080666, d: 1, t: 3.9, eta: 1.1, epsilon: 0.724, beta: 1.5, gamma: 0.42}
      - {n: -0.06649496, d: 3, t: 1, eta: 1.64, epsilon: 0.524, beta: 4.2, gamma: 0.864}
      - {n: -1.128359, d: 3, t: 1, eta: 13.8, epsilon: 0.857, beta: 379, gamma: 1.15}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 447.57
    n: [0.069297, -0.022419]
    t: [1.2795, 3.1368]
