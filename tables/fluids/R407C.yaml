name: "R407C"
molar_mass: 0.08620359999999999  # kg/mol
critical_temperature: 359.345  # K
critical_pressure: 4631700  # Pa
critical_density: 5260.000046401775  # mol/m^3
acentric_factor: 0.363
triple_temperature: 200  # K
triple_pressure: 19158.05  # Pa
limits: {T_min: 200, T_max: 500, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon (2003). Pseudo-Pure Fluid Equations of State for the Refrigerant Blends R-410A, R-404A, R-507A, and R-407C. Int. J. Thermophys. 24, 991-1006. doi:10.1023/A:1025048800563"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 359.345  # K
  reducing_density: 5260.000046401775  # mol/m^3
  ideal:
    a1: 2.13194
    a2: 8.05008
    log_tau: -1
    power:
      - {n: -14.3914, t: -0.4}
    planck_einstein:
      - {n: 1.4245, theta: 2.40437}
      - {n: 3.9419, theta: 5.25122}
      - {n: 3.1209, theta: 13.3632}
  residual:
    power:
      - {n: 1.0588, d: 1, t: 0.241}
      - {n: -1.12018, d: 1, t: 0.69}
      - {n: 0.629064, d: 1, t: 2.58}
      - {n: -0.351953, d: 2, t: 1.15}
      - {n: 0.00455978, d: 5, t: 0.248}
      - {n: -1.75725, d: 1, t: 2.15, l: 1}
      - {n: -1.12009, d: 2, t: 2.43, l: 1}
      - {n: 0.0277353, d: 2, t: 5.3, l: 1}
      - {n: 0.898881, d: 3, t: 0.76, l: 1}
      - {n: -1.17591, d: 3, t: 1.48, l: 1}
      - {n: 0.0818591, d: 5, t: 0.24, l: 1}
      - {n: -0.0794097, d: 5, t: 2.86, l: 1}
      - {n: -1.04047e-05, d: 5, t: 8, l: 1}
      - {n: 0.233779, d: 1, t: 3.3, l: 2}
      - {n: -0.29179, d: 1, t: 4.7, l: 2}
      - {n: 0.0154776, d: 4, t: 0.45, l: 2}
      - {n: -0.0314579, d: 4, t: 8.4, l: 2}
      - {n: -0.00442552, d: 2, t: 16.2, l: 3}
      - {n: -0.0101254, d: 4, t: 26, l: 3}
      - {n: 0.00915953, d: 5, t: 16, l: 3}
      - {n: -0.003615, d: 6, t: 8.7, l: 3}

pseudo_pure:
  bubble_pressure:
    T_r: 359.345
    p_r: 4631700
    n: [0.48722, -6.6959, -1.4165, -2.5109]
    t: [0.54, 0.925, 2.7, 4.7]
  dew_pressure:
    T_r: 359.345
    p_r: 4631700
    n: [-0.086077, -6.6364, -2.4648, -3.4776]
    t: [0.4, 0.965, 3.1, 5]

transport:
  viscosity:
    citation: "V. Geller (2000). Viscosity of Mixed Refrigerants R404A, R407C, R410A, and R507A. 2000 International Refrigeration Conferences at Purdue University"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-1.507e-06, 4.894e-08, -9.305e-12]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 359.345
        rho_r_molar: 5260.00004640177
        sum:
          n: [-1.37752319572e-06, 6.01790079981353e-05, -8.91139952141838e-05, 7.35096214156048e-05, -2.78880885296689e-05, 4.13341253388544e-06]
          d: [1, 2, 3, 4, 5, 6]
  conductivity:
    citation: "V.Z. Geller; B.Z. Nemzer; U.V. Cheremnykh (2001). Thermal Conductivity of the Refrigerant mixtures R404A, R407C, R410A, and R507A. Int. J. Thermophys. 22, 1034-1043. doi:10.1023/A:1010691504352"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.009628, 7.638e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 359.345
        rho_r: 453.43094
        sum:
          n: [0.012310650021, 0.0102039090090449, -0.00457922318748897, 0.00121910148454632]
          d: [1, 2, 3, 4]
  surface_tension:
    citation: "M. Okada; T. Shibata; Y. Sato; Y. Higashi (1999). Surface Tension of HFC Refrigerant Mixtures. Int. J. Thermophys. 20, 119-127. doi:10.1023/A:1021482231102"
    T_c: 359.23
    n: [0.05877]
    t: [1.229]
