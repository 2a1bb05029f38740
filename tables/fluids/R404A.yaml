name: "R404A"
molar_mass: 0.0976038  # kg/mol
critical_temperature: 345.27  # K
critical_pressure: 3734800  # Pa
critical_density: 4939.999999999999  # mol/m^3
acentric_factor: 0.293
triple_temperature: 200  # K
triple_pressure: 22649.19  # Pa
limits: {T_min: 200, T_max: 500, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon (2003). Pseudo-Pure Fluid Equations of State for the Refrigerant Blends R-410A, R-404A, R-507A, and R-407C. Int. J. Thermophys. 24, 991-1006. doi:10.1023/A:1025048800563"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 345.27  # K
  reducing_density: 4939.999999999999  # mol/m^3
  ideal:
    a1: 7.00407
    a2: 7.98695
    log_tau: -1
    power:
      - {n: -18.8664, t: -0.3}
    planck_einstein:
      - {n: 0.63078, theta: 1.19617}
      - {n: 3.5979, theta: 2.32861}
      - {n: 5.0335, theta: 5.00188}
  residual:
    power:
      - {n: 6.10984, d: 1, t: 0.67}
      - {n: -7.79453, d: 1, t: 0.91}
      - {n: 0.0183377, d: 1, t: 5.96}
      - {n: 0.26227, d: 2, t: 0.7}
      - {n: -0.00351688, d: 2, t: 6}
      - {n: 0.0116181, d: 4, t: 0.3}
      - {n: 0.00105992, d: 6, t: 0.7}
      - {n: 0.850922, d: 1, t: 1.7, l: 1}
      - {n: -0.520084, d: 1, t: 3.3, l: 1}
      - {n: -0.0464225, d: 1, t: 7, l: 1}
      - {n: 0.62119, d: 2, t: 2.05, l: 1}
      - {n: -0.195505, d: 2, t: 4.3, l: 1}
      - {n: 0.336159, d: 3, t: 2.7, l: 1}
      - {n: -0.0376062, d: 4, t: 1.8, l: 1}
      - {n: -0.00636579, d: 7, t: 1.25, l: 1}
      - {n: -0.0758262, d: 2, t: 12, l: 2}
      - {n: -0.0221041, d: 3, t: 6, l: 2}
      - {n: 0.0310441, d: 4, t: 8.7, l: 2}
      - {n: 0.0132798, d: 4, t: 11.6, l: 2}
      - {n: 0.0689437, d: 2, t: 13, l: 3}
      - {n: -0.0507525, d: 3, t: 17, l: 3}
      - {n: 0.0161382, d: 5, t: 16, l: 3}

pseudo_pure:
  bubble_pressure:
    T_r: 345.27
    p_r: 3734800
    n: [0.061067, -6.5646, -3.6162, -3.9771]
    t: [0.54, 0.965, 3.7, 9]
  dew_pressure:
    T_r: 345.27
    p_r: 3734800
    n: [-0.00026863, -6.5757, -4.1802, -7.9102]
    t: [0.1, 0.972, 3.8, 9]

transport:
  viscosity:
    citation: "V. Geller (2000). Viscosity of Mixed Refrigerants R404A, R407C, R410A, and R507A. 2000 International Refrigeration Conferences at Purdue University"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [9.766e-07, 3.676e-08, 2.938e-12]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 345.27
        rho_r_molar: 4940
        sum:
          n: [1.08968786472e-06, 4.15210956523065e-05, -4.71017533444368e-05, 4.58808267055386e-05, -2.25937060314017e-05, 4.48067444681183e-06]
          d: [1, 2, 3, 4, 5, 6]
  conductivity:
    citation: "V.Z. Geller; B.Z. Nemzer; U.V. Cheremnykh (2001). Thermal Conductivity of the Refrigerant mixtures R404A, R407C, R410A, and R507A. Int. J. Thermophys. 22, 1034-1043. doi:10.1023/A:1010691504352"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.008624, 7.36e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 345.27
        rho_r: 482.162772
        sum:
          n: [0.01553528451384, 0.00597243531527298, -0.00301868209796688, 0.0010847310542822]
          d: [1, 2, 3, 4]
  surface_tension:
    citation: "M. Okada; T. Shibata; Y. Sato; Y. Higashi (1999). Surface Tension of HFC Refrigerant Mixtures. Int. J. Thermophys. 20, 119-127. doi:10.1023/A:1021482231102"
    T_c: 345.18
    n: [0.0536]
    t: [1.249]
