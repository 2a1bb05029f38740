name: "Benzene"
cas: "71-43-2"
formula: "C6H6"
molar_mass: 0.07811180000000001  # kg/mol
critical_temperature: 562.02  # K
critical_pressure: 4894000  # Pa
critical_density: 3902  # mol/m^3
acentric_factor: 0.2108369732700151
triple_temperature: 278.674  # K
triple_pressure: 4783.773  # Pa
limits: {T_min: 278.674, T_max: 725, p_max: 500000000}  # K, Pa

equation:
  citation: "M. Thol; E.W. Lemmon; R. Span (2012). Equation of state for benzene for temperatures from the melting line up to 725 K with pressures up to 500 MPa. High Temperatures-High Pressures 41, 81-97"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 562.02  # K
  reducing_density: 3902  # mol/m^3
  ideal:
    a1: -0.6740687105028421
    a2: 2.55601889584996
    log_tau: 2.94645
    planck_einstein:
      - {n: 7.36374, theta: 7.32358279064802}
      - {n: 18.649, theta: 2.6885164229031}
      - {n: 4.01834, theta: 1.120956549588983}
  residual:
    power:
      - {n: 0.03513062, d: 4, t: 1}
      - {n: 2.229707, d: 1, t: 0.3}
      - {n: -3.100459, d: 1, t: 0.744}
      - {n: -0.5763224, d: 2, t: 1.174}
      - {n: 0.2504179, d: 3, t: 0.68}
      - {n: -0.7049091, d: 1, t: 2.5, l: 2}
      - {n: -0.1393433, d: 3, t: 3.67, l: 2}
      - {n: 0.8319673, d: 2, t: 1.26, l: 1}
      - {n: -0.3310741, d: 2, t: 2.6, l: 2}
      - {n: -0.02793578, d: 7, t: 0.95, l: 1}
    gaussian:
      - {n: 0.7087408, d: 1, t: 1, eta: 1.032, epsilon: 0.7289, beta: 1.867, gamma: 1.118}
      - {n: -0.3723906, d: 1, t: 2.47, eta: 1.423, epsilon: 0.9074, beta: 1.766, gamma: 0.6392}
      - {n: -0.06267414, d: 3, t: 3.35, eta: 1.071, epsilon: 0.7655, beta: 1.824, gamma: 0.6536}
      - {n: -0.86295, d: 3, t: 0.75, eta: 14.35, epsilon: 0.8711, beta: 297.5, gamma: 1.164}

transport:
  viscosity:
    citation: "S. Avgeri; M. J. Assael; M. L. Huber; R. A. Perkins (2014). Reference Correlation of the Viscosity of Benzene from the Triple Point to 675 K and up to 300 MPa. J. Phys. Chem. Ref. Data 43, 033103. doi:10.1063/1.4892935"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.07811184
        sigma: 5.4e-10
        epsilon_over_k: 412
        a: [0.234018, -0.476136, 0, -0.015269]
    residual:
      - form: rainwater_friend
        sigma: 5.4e-10
        epsilon_over_k: 412
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 562.02
        rho_r: 304.792
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [-9.98945], d: [2]}
      - form: rational
        T_r: 562.02
        rho_r: 304.792
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [86.0626], d: [1]}
        denominator: {n: [2.74872, 1.1113, -1], t: [0, -1, 0], d: [0, 0, 1]}
      - form: rational
        T_r: 562.02
        rho_r: 304.792
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [-134.133, -352.473], d: [1, 2]}
        denominator: {n: [6.60989, 88.4174], d: [0, 2]}
  conductivity:
    citation: "M.J. Assael; E. Mihailidou; M.L. Huber; R.A. Perkins (2012). Reference Correlation of the Thermal Conductivity of Benzene from the Triple Point to 725 K and up to 500 MPa. J. Phys. Chem. Ref. Data 41, 043102-1:9. doi:10.1063/1.4755781"
    dilute:
      - form: rational
        T_r: 562.02
        sum:
          n: [0.101404, -0.52144, 0.868266]
          t: [0, -1, -2]
        denominator:
          n: [1, 9.714, 1.467]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 562.02
        rho_r: 304.7922436
        sum:
          n: [0.0282489, -0.0119268, -0.0773415, 0.0833389, 0.0714001, -0.0898176, -0.0236798, 0.0363025, 0.00300875, -0.00490052]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 304.7922436
        p_c: 4894000
        T_ref: 843.03
        xi_0: 2.16e-10
        amplitude: 0.0569
        nu: 0.63
        gamma: 1.239
        q_D: 1612903225
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 562.02
    n: [0.07298, -0.0007802, -0.0001756]
    t: [1.232, 0.8635, 0.3065]
