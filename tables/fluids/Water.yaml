name: "Water"
aliases: ["H2O", "R718"]
cas: "7732-18-5"
formula: "H2O"
molar_mass: 0.018015268  # kg/mol
critical_temperature: 647.096  # K
critical_pressure: 22064000  # Pa
critical_density: 17873.72799560906  # mol/m^3
acentric_factor: 0.3442920843
triple_temperature: 273.16  # K
triple_pressure: 611.6548  # Pa
limits: {T_min: 273.16, T_max: 2000, p_max: 1000000000}  # K, Pa

equation:
  citation: "W. Wagner; A. Pruß (2002). The IAPWS Formulation 1995 for the Thermodynamic Properties of Ordinary Water Substance for General and Scientific Use. J. Phys. Chem. Ref. Data 31, 387-535. doi:10.1063/1.1461829"
  gas_constant: 8.314371357587  # J/(mol K)
  reducing_temperature: 647.096  # K
  reducing_density: 17873.72799560906  # mol/m^3
  ideal:
    a1: -8.3204464837497
    a2: 6.6832105275932
    log_tau: 3.00632
    planck_einstein:
      - {n: 0.012436, theta: 1.28728967}
      - {n: 0.97315, theta: 3.53734222}
      - {n: 1.2795, theta: 7.74073708}
      - {n: 0.96956, theta: 9.24437796}
      - {n: 0.24873, theta: 27.5075105}
  residual:
    power:
      - {n: 0.012533547935523, d: 1, t: -0.5}
      - {n: 7.8957634722828, d: 1, t: 0.875}
      - {n: -8.7803203303561, d: 1, t: 1}
      - {n: 0.31802509345418, d: 2, t: 0.5}
      - {n: -0.26145533859358, d: 2, t: 0.75}
      - {n: -0.0078199751687981, d: 3, t: 0.375}
      - {n: 0.0088089493102134, d: 4, t: 1}
      - {n: -0.66856572307965, d: 1, t: 4, l: 1}
      - {n: 0.20433810950965, d: 1, t: 6, l: 1}
      - {n: -6.6212605039687e-05, d: 1, t: 12, l: 1}
      - {n: -0.19232721156002, d: 2, t: 1, l: 1}
      - {n: -0.25709043003438, d: 2, t: 5, l: 1}
      - {n: 0.16074868486251, d: 3, t: 4, l: 1}
      - {n: -0.040092828925807, d: 4, t: 2, l: 1}
      - {n: 3.9343422603254e-07, d: 4, t: 13, l: 1}
      - {n: -7.5941377088144e-06, d: 5, t: 9, l: 1}
      - {n: 0.00056250979351888, d: 7, t: 3, l: 1}
      - {n: -1.5608652257135e-05, d: 9, t: 4, l: 1}
      - {n: 1.1537996422951e-09, d: 10, t: 11, l: 1}
      - {n: 3.6582165144204e-07, d: 11, t: 4, l: 1}
      - {n: -1.3251180074668e-12, d: 13, t: 13, l: 1}
      - {n: -6.2639586912454e-10, d: 15, t: 1, l: 1}
      - {n: -0.10793600908932, d: 1, t: 7, l: 2}
      - {n: 0.017611491008752, d: 2, t: 1, l: 2}
      - {n: 0.22132295167546, d: 2, t: 9, l: 2}
      - {n: -0.40247669763528, d: 2, t: 10, l: 2}
      - {n: 0.58083399985759, d: 3, t: 10, l: 2}
      - {n: 0.0049969146990806, d: 4, t: 3, l: 2}
      - {n: -0.031358700712549, d: 4, t: 7, l: 2}
      - {n: -0.74315929710341, d: 4, t: 10, l: 2}
      - {n: 0.4780732991548, d: 5, t: 10, l: 2}
      - {n: 0.020527940895948, d: 6, t: 6, l: 2}
      - {n: -0.13636435110343, d: 6, t: 10, l: 2}
      - {n: 0.014180634400617, d: 7, t: 10, l: 2}
      - {n: 0.0083326504880713, d: 9, t: 1, l: 2}
      - {n: -0.029052336009585, d: 9, t: 2, l: 2}
      - {n: 0.038615085574206, d: 9, t: 3, l: 2}
      - {n: -0.020393486513704, d: 9, t: 4, l: 2}
      - {n: -0.0016554050063734, d: 9, t: 8, l: 2}
      - {n: 0.0019955571979541, d: 10, t: 6, l: 2}
      - {n: 0.00015870308324157, d: 10, t: 9, l: 2}
      - {n: -1.638856834253e-05, d: 12, t: 8, l: 2}
      - {n: 0.043613615723811, d: 3, t: 16, l: 3}
      - {n: 0.034994005463765, d: 4, t: 22, l: 3}
      - {n: -0.076788197844621, d: 4, t: 23, l: 3}
      - {n: 0.022446277332006, d: 5, t: 23, l: 3}
      - {n: -6.2689710414685e-05, d: 14, t: 10, l: 4}
      - {n: -5.5711118565645e-10, d: 3, t: 50, l: 6}
      - {n: -0.19905718354408, d: 6, t: 44, l: 6}
      - {n: 0.31777497330738, d: 6, t: 46, l: 6}
      - {n: -0.11841182425981, d: 6, t: 50, l: 6}
    gaussian:
      - {n: -31.306260323435, d: 3, t: 0, eta: 20, epsilon: 1, beta: 150, gamma: 1.21}
      - {n: 31.546140237781, d: 3, t: 1, eta: 20, epsilon: 1, beta: 150, gamma: 1.21}
      - {n: -2521.3154341695, d: 3, t: 4, eta: 20, epsilon: 1, beta: 250, gamma: 1.25}
    non_analytic:
      - {n: -0.14874640856724, a: 3.5, b: 0.85, beta: 0.3, A: 0.32, B: 0.2, C: 28, D: 700}
      - {n: 0.31806110878444, a: 3.5, b: 0.95, beta: 0.3, A: 0.32, B: 0.2, C: 32, D: 800}

melting_line:
  citation: "IAPWS (2011). 2011 Revised Release on the Pressure along the Melting and Sublimation Curves of Ordinary Water Substance. IAPWS"
  parts:
    - {form: ratio, T_from: 273.16, T_to: 251.165, T0: 273.16, p0: 611.657,
       a: [-1195393.37, -80818.3159, -3338.2686], t: [3, 25.75, 103.75]}
    - {form: ratio, T_from: 251.165, T_to: 256.164, T0: 251.165, p0: 208566000,
       a: [0.299948], t: [60]}
    - {form: ratio, T_from: 256.164, T_to: 273.31, T0: 256.164, p0: 350100000,
       a: [1.18721], t: [8]}
    - {form: ratio, T_from: 273.31, T_to: 355, T0: 273.31, p0: 632400000,
       a: [1.07476], t: [4.6]}

transport:
  viscosity:
    citation: "M.L. Huber; R.A. Perkins; A. Laesecke; D.G. Friend; J.V. Sengers; M.J Assael; I.M. Metaxa; E. Vogel; R. Mareš; K. Miyagawa (2009). New International Formulation for the Viscosity of H2O. J. Phys. Chem. Ref. Data 38, 101-125. doi:10.1063/1.3088050"
    dilute:
      - form: rational
        T_r: 647.096
        sum: {n: [1.0e-4], t: [-0.5]}
        denominator: {n: [1.67752, 2.20462, 0.6366564, -0.241605], t: [0, 1, 2, 3]}
    residual:
      - form: iapws
        T_r: 647.096
        rho_r: 322
        n: [0.520094, 0.0850895, -1.08374, -0.289555, 0.222531, 0.999115, 1.88797, 1.26613,
            0.120573, -0.281378, -0.906851, -0.772479, -0.489837, -0.25704, 0.161913, 0.257399,
            -0.0325372, 0.0698452, 0.00872102, -0.00435673, -0.000593264]
        i: [0, 1, 2, 3, 0, 1, 2, 3, 5, 0, 1, 2, 3, 4, 0, 1, 0, 3, 4, 3, 5]
        j: [0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4, 4, 5, 6, 6]
    critical:
      - form: bhattacharjee_ferrell
        rho_c: 322
        p_c: 22064000
        T_ref: 970.644
        xi_0: 1.3e-10
        amplitude: 0.06
        nu: 0.63
        gamma: 1.239
        q_C: 526315789.474
        q_D: 909090909.091
        x_mu: 0.068
  conductivity:
    citation: "M. L. Huber; R. A. Perkins; D. G. Friend; J. V. Sengers; M. J. Assael; I. N. Metaxa; K. Miyagawa; R. Hellmann; E. Vogel (2012). New International Formulation for the Thermal Conductivity of H2O. J. Phys. Chem. Ref. Data 41, 033102-1:23. doi:10.1063/1.4738955"
    dilute:
      - form: rational
        T_r: 647.096
        sum: {n: [1.0e-3], t: [-0.5]}
        denominator:
          n: [2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4]
          t: [0, 1, 2, 3, 4]
    residual:
      - form: iapws
        T_r: 647.096
        rho_r: 322
        n: [1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258,
            2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245,
            2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816,
            -1.21051378, 1.60812989, -0.621178141, 0.0716373224, -2.720337, 4.57586331, -3.18369245,
            1.1168348, -0.19268305, 0.012913842]
        i: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4]
        j: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 0, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 322
        p_c: 22064000
        T_ref: 970.644
        xi_0: 1.3e-10
        amplitude: 0.06
        nu: 0.63
        gamma: 1.239
        q_D: 2500000000
        R_D: 1.010001089  # gives the release's Lambda = 177.8514
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 647.096
    n: [-0.1306, 0.2151]
    t: [2.471, 1.233]
