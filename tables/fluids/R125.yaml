name: "R125"
cas: "354-33-6"
formula: "C2HF5"
molar_mass: 0.1200214  # kg/mol
critical_temperature: 339.173  # K
critical_pressure: 3617700  # Pa
critical_density: 4779  # mol/m^3
acentric_factor: 0.3052
triple_temperature: 172.52  # K
triple_pressure: 2914.046  # Pa
limits: {T_min: 172.52, T_max: 500, p_max: 60000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Richard T Jacobsen (2005). A New Functional Form and New Fitting Techniques for Equations of State with Application to Pentafluoroethane (HFC-125). J. Phys. Chem. Ref. Data 34, 69-108. doi:10.1063/1.1797813"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 339.173  # K
  reducing_density: 4779  # mol/m^3
  ideal:
    a1: 37.2674
    a2: 8.88404
    log_tau: -1
    power:
      - {n: -49.8651, t: -0.1}
    planck_einstein:
      - {n: 2.303, theta: 0.92578}
      - {n: 5.086, theta: 2.22895}
      - {n: 7.3, theta: 5.03283}
  residual:
    power:
      - {n: 5.28076, d: 1, t: 0.669}
      - {n: -8.67658, d: 1, t: 1.05}
      - {n: 0.7501127, d: 1, t: 2.75}
      - {n: 0.7590023, d: 2, t: 0.956}
      - {n: 0.01451899, d: 4, t: 1}
      - {n: 4.777189, d: 1, t: 2, l: 1}
      - {n: -3.330988, d: 1, t: 2.75, l: 1}
      - {n: 3.775673, d: 2, t: 2.38, l: 1}
      - {n: -2.290919, d: 2, t: 3.37, l: 1}
      - {n: 0.8888268, d: 3, t: 3.47, l: 1}
      - {n: -0.6234864, d: 4, t: 2.63, l: 1}
      - {n: -0.04127263, d: 5, t: 3.45, l: 1}
      - {n: -0.08455389, d: 1, t: 0.72, l: 2}
      - {n: -0.1308752, d: 5, t: 4.23, l: 2}
      - {n: 0.008344962, d: 1, t: 0.2, l: 3}
      - {n: -1.532005, d: 2, t: 4.5, l: 2, m: 1.7}
      - {n: -0.05883649, d: 3, t: 29, l: 3, m: 7}
      - {n: 0.02296658, d: 5, t: 24, l: 3, m: 6}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke (2006). Correlation for the Viscosity of Pentafluoroethane (R125) from the Triple Point to 500 K at Pressures up to 60 MPa. Ind. Eng. Chem. Res. 45, 4447-4453. doi:10.1021/ie051367l"
    dilute:
      - form: lennard_jones
        molar_mass: 0.1200214
        sigma: 5.235e-10
        epsilon_over_k: 237.077
    residual:
      - form: rainwater_friend
        sigma: 5.235e-10
        epsilon_over_k: 237.077
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 339.173
        rho_r_molar: 4779
        sum:
          n: [5.677448e-06, -5.096662e-06]
          t: [2, 1]
          d: [2, 3]
      - form: free_volume
        T_r: 339.173
        rho_r_molar: 4779
        f:
          n: [0.0001412564]
          d: [1]
        delta_0:
          n: [3.033797, 0.2992464]
          t: [0, -0.5]
  conductivity:
    citation: "Richard A. Perkins; Marcia L. Huber (2006). Measurement and Correlation of the Thermal Conductivity of Pentafluoroethane (R125) from 190 K to 512 K at Pressures to 70 MPa. J. Chem. Eng. Data 51, 898-904. doi:10.1021/je050372t"
    dilute:
      - form: rational
        T_r: 339.173
        sum:
          n: [-0.0046082, 0.0168688, 0.00488345]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 339.173
        rho_r: 573.5822706
        sum:
          n: [-0.0072941, 0.01105, 0.041634, -0.028924, -0.031149, 0.0278399, 0.0112682, -0.01211, -0.00138322, 0.00211196]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 573.5822706
        p_c: 3617700
        T_ref: 508.7595
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1713900000
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 339.173
    n: [0.05252]
    t: [1.237]
