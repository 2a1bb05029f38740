name: "Hydrogen"
aliases: ["H2", "R702"]
cas: "1333-74-0"
formula: "H2"
molar_mass: 0.00201588  # kg/mol
critical_temperature: 33.145  # K
critical_pressure: 1296400  # Pa
critical_density: 15508  # mol/m^3
acentric_factor: -0.219
triple_temperature: 13.957  # K
triple_pressure: 7357.828  # Pa
limits: {T_min: 13.957, T_max: 1000, p_max: 2000000000}  # K, Pa

equation:
  citation: "J.W. Leachman; R.T. Jacobsen; S.G. Penoncello; E.W. Lemmon (2009). Fundamental Equations of State for Parahydrogen, Normal Hydrogen, and Orthohydrogen. J. Phys. Chem. Ref. Data 38, 721-748. doi:10.1063/1.3160306"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 33.145  # K
  reducing_density: 15508  # mol/m^3
  ideal:
    a1: -1.4579856475
    a2: 1.888076782
    log_tau: 1.5
    planck_einstein:
      - {n: 1.616, theta: 16.020515914919294}
      - {n: -0.4117, theta: 22.658017800573237}
      - {n: -0.792, theta: 60.00905113893498}
      - {n: 0.758, theta: 74.94343038165636}
      - {n: 1.217, theta: 206.93920651682}
  residual:
    power:
      - {n: -6.93643, d: 1, t: 0.6844}
      - {n: 0.01, d: 4, t: 1}
      - {n: 2.1101, d: 1, t: 0.989}
      - {n: 4.52059, d: 1, t: 0.489}
      - {n: 0.732564, d: 2, t: 0.803}
      - {n: -1.34086, d: 2, t: 1.1444}
      - {n: 0.130985, d: 3, t: 1.409}
      - {n: -0.777414, d: 1, t: 1.754, l: 1}
      - {n: 0.351944, d: 3, t: 1.311, l: 1}
    gaussian:
      - {n: -0.0211716, d: 2, t: 4.187, eta: 1.685, epsilon: 1.506, beta: 0.171, gamma: 0.7164}
      - {n: 0.0226312, d: 1, t: 5.646, eta: 0.489, epsilon: 0.156, beta: 0.2245, gamma: 1.3444}
      - {n: 0.032187, d: 3, t: 0.791, eta: 0.103, epsilon: 1.736, beta: 0.1304, gamma: 1.4517}
      - {n: -0.0231752, d: 1, t: 7.249, eta: 2.506, epsilon: 0.67, beta: 0.2785, gamma: 0.7204}
      - {n: 0.0557346, d: 1, t: 2.986, eta: 1.607, epsilon: 1.662, beta: 0.3967, gamma: 1.5445}

melting_line:
  citation: "Frédéric Datchi; Paul Loubeyre; René LeToullec (2000). Extended and accurate determination of the melting curves of argon, helium, ice (H2O) and hydrogen (H2). Physical Review B 61, 6535-6546. doi:10.1103/PhysRevB.61.6535"
  parts:
    - {form: simon, T_from: 13.957, T_to: 700, T0: 1, p0: -23835017,
       a: [231000], t: [1.7627]}

transport:
  viscosity:
    citation: "Chris D. Muzny; Marcia L. Huber; Andrei F. Kazakov (2013). Correlation for the Viscosity of Normal Hydrogen Obtained from Symbolic Regression. J. Chem. Eng. Data. doi:10.1021/je301273j"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.00201588
        sigma: 2.97e-10
        epsilon_over_k: 30.41
        a: [0.20963, -0.455274, 0.143602, -0.0335325, 0.00276981]
    residual:
      - form: rainwater_friend
        sigma: 2.97e-10
        epsilon_over_k: 30.41
        B:
          n: [-0.187, 2.4871, 3.7151, -11.0972, 9.0965, -3.8292, 0.5166]
          t: [0, 1, 2, 3, 4, 5, 6]
      - form: muzny
        T_r: 33.145
        rho_r: 90.909090909
        c: [6.43449673e-6, 4.56334068e-2, 2.32797868e-1, 9.58326120e-1, 1.27941189e-1, 3.63576595e-1]
  conductivity:
    citation: "M. J. Assael; J.-A. M. Assael; M. L. Huber; R. A. Perkins; Y. Takata (2011). Correlation of the Thermal Conductivity of Normal and Parahydrogen from the Triple Point to 1000 K and up to 100 MPa. J. Phys. Chem. Ref. Data 40, 033101-1:13. doi:10.1063/1.3606499"
    dilute:
      - form: rational
        T_r: 33.145
        sum:
          n: [-0.340976, 4.5882, -1.4508, 0.326394, 0.00316939, 0.000190592, -1.139e-06]
          t: [0, -1, -2, -3, -4, -5, -6]
        denominator:
          n: [138.497, -22.1878, 4.57151, 1]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 33.145
        rho_r: 31.262
        sum:
          n: [0.0363081, 0.0018337, -0.0207629, -0.00886716, 0.031481, 0.015826, -0.0143097, -0.0106283, 0.0017498, 0.00280673]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 31.26226704
        p_c: 1296400
        T_ref: 49.7175
        xi_0: 1.5e-10
        amplitude: 0.052
        nu: 0.63
        gamma: 1.2415
        q_D: 2500000000
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 33.145
    n: [-1.4165, 0.746383, 0.675625]
    t: [0.63882, 0.659804, 0.619149]
