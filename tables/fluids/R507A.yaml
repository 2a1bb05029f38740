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

transport:
  viscosity:
    citation: "V. Geller (2000). Viscosity of Mixed Refrigerants R404A, R407C, R410A, and R507A. 2000 International Refrigeration Conferences at Purdue University"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-2.53e-06, 5.626e-08, -2.323e-11]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 343.765
        rho_r_molar: 4964.02965025005
        sum:
          n: [2.60484792e-07, 5.380047201384e-05, -7.96788622177244e-05, 8.18338244377166e-05, -3.95045172461632e-05, 7.36629109425773e-06]
          d: [1, 2, 3, 4, 5, 6]
  conductivity:
    citation: "V.Z. Geller; B.Z. Nemzer; U.V. Cheremnykh (2001). Thermal Conductivity of the Refrigerant mixtures R404A, R407C, R410A, and R507A. Int. J. Thermophys. 22, 1034-1043. doi:10.1023/A:1010691504352"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.008656, 7.383e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 343.765
        rho_r: 490.74
        sum:
          n: [0.0137358126, 0.00738130916394, -0.00430658222962604, 0.00151314279204821]
          d: [1, 2, 3, 4]
  surface_tension:
    citation: "M. Okada; T. Shibata; Y. Sato; Y. Higashi (1999). Surface Tension of HFC Refrigerant Mixtures. Int. J. Thermophys. 20, 119-127. doi:10.1023/A:1021482231102"
    T_c: 343.76
    n: [0.05344]
    t: [1.25]
