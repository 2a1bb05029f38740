name: "R410A"
molar_mass: 0.07258540000000001  # kg/mol
critical_temperature: 344.494  # K
critical_pressure: 4901200  # Pa
critical_density: 6323.999999999999  # mol/m^3
acentric_factor: 0.296
triple_temperature: 200  # K
triple_pressure: 29160.34  # Pa
limits: {T_min: 200, T_max: 500, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon (2003). Pseudo-Pure Fluid Equations of State for the Refrigerant Blends R-410A, R-404A, R-507A, and R-407C. Int. J. Thermophys. 24, 991-1006. doi:10.1023/A:1025048800563"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 344.494  # K
  reducing_density: 6323.999999999999  # mol/m^3
  ideal:
    a1: 36.8871
    a2: 7.15807
    log_tau: -1
    power:
      - {n: -46.87575, t: -0.1}
    planck_einstein:
      - {n: 2.0623, theta: 2.02326}
      - {n: 5.9751, theta: 5.00154}
      - {n: 1.5612, theta: 11.2484}
  residual:
    power:
      - {n: 0.987252, d: 1, t: 0.44}
      - {n: -1.03017, d: 1, t: 1.2}
      - {n: 1.17666, d: 1, t: 2.97}
      - {n: -0.138991, d: 2, t: 2.95}
      - {n: 0.00302373, d: 5, t: 0.2}
      - {n: -2.53639, d: 1, t: 1.93, l: 1}
      - {n: -1.9668, d: 2, t: 1.78, l: 1}
      - {n: -0.83048, d: 3, t: 3, l: 1}
      - {n: 0.172477, d: 5, t: 0.2, l: 1}
      - {n: -0.261116, d: 5, t: 0.74, l: 1}
      - {n: -0.0745473, d: 5, t: 3, l: 1}
      - {n: 0.679757, d: 1, t: 2.1, l: 2}
      - {n: -0.652431, d: 1, t: 4.3, l: 2}
      - {n: 0.0553849, d: 4, t: 0.25, l: 2}
      - {n: -0.071097, d: 4, t: 7, l: 2}
      - {n: -0.000875332, d: 9, t: 4.7, l: 2}
      - {n: 0.020076, d: 2, t: 13, l: 3}
      - {n: -0.0139761, d: 2, t: 16, l: 3}
      - {n: -0.018511, d: 4, t: 25, l: 3}
      - {n: 0.0171939, d: 5, t: 17, l: 3}
      - {n: -0.00482049, d: 6, t: 7.4, l: 3}

pseudo_pure:
  bubble_pressure:
    T_r: 344.494
    p_r: 4901200
    n: [-7.2818, 2.5093, -3.2695, -2.8022]
    t: [1, 1.8, 2.4, 4.9]
  dew_pressure:
    T_r: 344.494
    p_r: 4901200
    n: [-7.4411, 1.9883, -2.4925, -3.2633]
    t: [1, 1.6, 2.4, 5]

transport:
  viscosity:
    citation: "V. Geller (2000). Viscosity of Mixed Refrigerants R404A, R407C, R410A, and R507A. 2000 International Refrigeration Conferences at Purdue University"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-2.695e-06, 5.85e-08, -2.129e-11]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 344.4943434
        rho_r_molar: 6324
        sum:
          n: [4.1528450396712e-06, 1.21873857014574e-05, 1.26608555452588e-05, -1.07532237280157e-05, 1.92061782882115e-06, 3.67934710639568e-07]
          d: [1, 2, 3, 4, 5, 6]
  conductivity:
    citation: "V.Z. Geller; B.Z. Nemzer; U.V. Cheremnykh (2001). Thermal Conductivity of the Refrigerant mixtures R404A, R407C, R410A, and R507A. Int. J. Thermophys. 22, 1034-1043. doi:10.1023/A:1010691504352"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.008872, 7.41e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 344.494
        rho_r: 459.0300696
        sum:
          n: [0.016414915288896, -0.00190585933038869, 0.00420061845936278, -0.000164495020281991]
          d: [1, 2, 3, 4]
  surface_tension:
    citation: "M. Okada; T. Shibata; Y. Sato; Y. Higashi (1999). Surface Tension of HFC Refrigerant Mixtures. Int. J. Thermophys. 20, 119-127. doi:10.1023/A:1021482231102"
    T_c: 344.56
    n: [0.06238]
    t: [1.246]
