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
