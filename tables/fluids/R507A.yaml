name: "R507A"
molar_mass: 0.09885920000000001  # kg/mol
critical_temperature: 343.765  # K
critical_pressure: 3704900  # Pa
critical_density: 4964.029650250053  # mol/m^3
acentric_factor: 0.286
triple_temperature: 200  # K
triple_pressure: 23232.99  # Pa
limits: {T_min: 200, T_max: 500, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon (2003). Pseudo-Pure Fluid Equations of State for the Refrigerant Blends R-410A, R-404A, R-507A, and R-407C. Int. J. Thermophys. 24, 991-1006. doi:10.1023/A:1025048800563"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 343.765  # K
  reducing_density: 4964.029650250053  # mol/m^3
  ideal:
    a1: 9.935238023247155
    a2: 7.998480563297012
    log_tau: -1
    power:
      - {n: -21.6054, t: -0.25}
    planck_einstein:
      - {n: 0.95006, theta: 1.05886}
      - {n: 4.1887, theta: 2.37081}
      - {n: 5.5184, theta: 5.14305}
  residual:
    power:
      - {n: 6.24982, d: 1, t: 0.692}
      - {n: -8.07855, d: 1, t: 0.943}
      - {n: 0.0264843, d: 1, t: 5.8}
      - {n: 0.286215, d: 2, t: 0.77}
      - {n: -0.00507076, d: 2, t: 5.84}
      - {n: 0.0109552, d: 4, t: 0.24}
      - {n: 0.00116124, d: 6, t: 0.69}
      - {n: 1.38469, d: 1, t: 2, l: 1}
      - {n: -0.922473, d: 1, t: 3, l: 1}
      - {n: -0.0503562, d: 1, t: 7, l: 1}
      - {n: 0.822098, d: 2, t: 2.2, l: 1}
      - {n: -0.277727, d: 2, t: 4.3, l: 1}
      - {n: 0.358172, d: 3, t: 2.7, l: 1}
      - {n: -0.0126426, d: 4, t: 1.2, l: 1}
      - {n: -0.0060701, d: 7, t: 1.23, l: 1}
      - {n: -0.0815653, d: 2, t: 12, l: 2}
      - {n: -0.0233323, d: 3, t: 6, l: 2}
      - {n: 0.0352952, d: 4, t: 8.5, l: 2}
      - {n: 0.0159566, d: 4, t: 11.5, l: 2}
      - {n: 0.0755927, d: 2, t: 13, l: 3}
      - {n: -0.0542007, d: 3, t: 17, l: 3}
      - {n: 0.0170451, d: 5, t: 16.2, l: 3}

pseudo_pure:
  bubble_pressure:
    T_r: 343.765
    p_r: 3704900
    n: [-7.4853, 2.0115, -2.0141, -3.7763]
    t: [1, 1.5, 2.2, 4.6]
  dew_pressure:
    T_r: 343.765
    p_r: 3704900
    n: [-7.5459, 2.338, -2.237, -4.1535]
    t: [1, 1.5, 2.1, 4.7]
