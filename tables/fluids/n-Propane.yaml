name: "n-Propane"
aliases: ["Propane", "R290", "C3H8", "NC3H8", "n-C3H8"]
cas: "74-98-6"
formula: "C3H8"
molar_mass: 0.04409562  # kg/mol
critical_temperature: 369.89  # K
critical_pressure: 4251200  # Pa
critical_density: 5000.000000000001  # mol/m^3
acentric_factor: 0.1521
triple_temperature: 85.525  # K
triple_pressure: 0.0001718484  # Pa
limits: {T_min: 85.525, T_max: 650, p_max: 1000000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Mark O. McLinden; Wolfgang Wagner (2009). Thermodynamic Properties of Propane. III. A Reference Equation of State for Temperatures from the Melting Line to 650 K and Pressures up to 1000 MPa. J. Chem. Eng. Data 54, 3141-3180. doi:10.1021/je900217v"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 369.89  # K
  reducing_density: 5000.000000000001  # mol/m^3
  ideal:
    a1: -4.970583
    a2: 4.29352
    log_tau: 3
    planck_einstein:
      - {n: 3.043, theta: 1.062478}
      - {n: 5.874, theta: 3.344237}
      - {n: 9.337, theta: 5.363757}
      - {n: 7.922, theta: 11.762957}
  residual:
    power:
      - {n: 0.042910051, d: 4, t: 1}
      - {n: 1.7313671, d: 1, t: 0.33}
      - {n: -2.4516524, d: 1, t: 0.8}
      - {n: 0.34157466, d: 2, t: 0.43}
      - {n: -0.46047898, d: 2, t: 0.9}
      - {n: -0.66847295, d: 1, t: 2.46, l: 1}
      - {n: 0.20889705, d: 3, t: 2.09, l: 1}
      - {n: 0.19421381, d: 6, t: 0.88, l: 1}
      - {n: -0.22917851, d: 6, t: 1.09, l: 1}
      - {n: -0.60405866, d: 2, t: 3.25, l: 2}
      - {n: 0.066680654, d: 3, t: 4.62, l: 2}
    gaussian:
      - {n: 0.017534618, d: 1, t: 0.76, eta: 0.963, epsilon: 1.283, beta: 2.33, gamma: 0.684}
      - {n: 0.33874242, d: 1, t: 2.5, eta: 1.977, epsilon: 0.6936, beta: 3.47, gamma: 0.829}
      - {n: 0.22228777, d: 1, t: 2.75, eta: 1.917, epsilon: 0.788, beta: 3.15, gamma: 1.419}
      - {n: -0.23219062, d: 2, t: 3.05, eta: 2.307, epsilon: 0.473, beta: 3.19, gamma: 0.817}
      - {n: -0.09220694, d: 2, t: 2.55, eta: 2.546, epsilon: 0.8577, beta: 0.92, gamma: 1.5}
      - {n: -0.47575718, d: 4, t: 8.4, eta: 3.28, epsilon: 0.271, beta: 18.8, gamma: 1.426}
      - {n: -0.017486824, d: 1, t: 6.75, eta: 14.6, epsilon: 0.948, beta: 547.8, gamma: 1.093}

melting_line:
  citation: "Larry E. Reeves; Gene J. Scott; Stanley E. Babb Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666. doi:10.1063/1.1725068"
  parts:
    - {form: simon, T_from: 85.525, T_to: 175, T0: 85.525, p0: 0.00017207065534365437,
       a: [718000000], t: [1.283]}

transport:
  viscosity:
    citation: "E. Vogel; C. Küchenmeister; E. Bich; A. Laesecke (1998). Reference Correlation of the Viscosity of Propane. J. Phys. Chem. Ref. Data 27, 947-970. doi:10.1063/1.556025"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.0440956
        sigma: 4.9748e-10
        epsilon_over_k: 263.88
        a: [0.25104574, -0.47271238, 0, 0.060836515]
    residual:
      - form: rainwater_friend
        sigma: 4.9748e-10
        epsilon_over_k: 263.88
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 369.825
        rho_r_molar: 5000
        sum:
          n: [3.59873030195e-05, -0.000180512188564, 8.77124888223e-05, -0.000105773052525, 0.000205319740877, -0.00012921093261, 5.89491587759e-05, -0.0001297400331, 7.66280419971e-05, -9.59407868475e-06, 2.10726986598e-05, -1.43971968187e-05]
          t: [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2]
          d: [2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5]
      - form: free_volume
        T_r: 369.825
        rho_r_molar: 5000
        f:
          n: [0.00161688405374]
          d: [1]
        delta_0:
          n: [2.50053938863, 2.1517543007383]
          t: [0, -0.5]
  conductivity:
    citation: "Kenneth N. Marsh; Richard A. Perkins; Maria L. V. Ramires (2002). Measurement and Correlation of the Thermal Conductivity of Propane from 86 K to 600 K at Pressures to 70 MPa. J. Chem. Eng. Data 47, 932-940. doi:10.1021/je010001m"
    dilute:
      - form: rational
        T_r: 369.85
        sum:
          n: [-0.00124778, 0.00816371, 0.0199374]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 369.82
        rho_r: 220.3
        sum:
          n: [-0.03695, 0.148658, -0.119986, 0.0412431, -0.00486905, 0.0482798, -0.135636, 0.117588, -0.0436911, 0.00616079]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 220.4781
        p_c: 4251200
        T_ref: 554.835
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1395410494.88
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 369.89
    n: [0.05334, -0.01748]
    t: [1.235, 4.404]
