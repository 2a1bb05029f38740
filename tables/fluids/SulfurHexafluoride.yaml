name: "SulfurHexafluoride"
aliases: ["SF6"]
cas: "2551-62-4"
formula: "SF6"
molar_mass: 0.1460554192  # kg/mol
critical_temperature: 318.7232  # K
critical_pressure: 3754983  # Pa
critical_density: 5082.317411198119  # mol/m^3
acentric_factor: 0.21
triple_temperature: 223.555  # K
triple_pressure: 231424.5  # Pa
limits: {T_min: 223.555, T_max: 625, p_max: 150000000}  # K, Pa

equation:
  citation: "C. Guder; W. Wagner (2009). A Reference Equation of State for the Thermodynamic Properties of Sulfur Hexafluoride SF6 for Temperatures from the Melting Line to 625 K and Pressures up to 150 MPa. J. Phys. Chem. Ref. Data 38, 33-94. doi:10.1063/1.3037344"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 318.7232  # K
  reducing_density: 5082.317411198119  # mol/m^3
  ideal:
    a1: -15.408959958927001
    a2: 10.8151447371014
    log_tau: 3
    planck_einstein:
      - {n: 3.66118232, theta: 1.617282065}
      - {n: 7.87885103, theta: 2.747115139}
      - {n: 3.45981679, theta: 4.232907175}
  residual:
    power:
      - {n: 0.54958259132835, d: 1, t: 0.125}
      - {n: -0.87905033269396, d: 1, t: 1.25}
      - {n: -0.84656969731452, d: 1, t: 1.875}
      - {n: 0.27692381593529, d: 2, t: 0.125}
      - {n: -4.9864958372345, d: 2, t: 1.5}
      - {n: 4.8879127058055, d: 2, t: 1.625}
      - {n: 0.036917081634281, d: 3, t: 1.5}
      - {n: 0.00037030130305087, d: 3, t: 5.625}
      - {n: 0.039389132911585, d: 4, t: 0.625}
      - {n: 0.00042477413690006, d: 6, t: 0.25}
      - {n: -0.02415001386389, d: 1, t: 6, l: 1}
      - {n: 0.059447650642255, d: 2, t: 0.25, l: 1}
      - {n: -0.38302880142267, d: 2, t: 4.75, l: 1}
      - {n: 0.32606800951983, d: 2, t: 5.375, l: 1}
      - {n: -0.029955940562031, d: 3, t: 5.875, l: 1}
      - {n: -0.086579186671173, d: 6, t: 2, l: 1}
      - {n: 4.1600684707562, d: 2, t: 5.875, l: 2}
      - {n: -4.1398128855814, d: 2, t: 6, l: 2}
      - {n: -0.55842159922714, d: 4, t: 5.625, l: 2}
      - {n: 0.56531382776891, d: 4, t: 5.75, l: 2}
      - {n: 0.0082612463415545, d: 2, t: 0, l: 3}
      - {n: -0.01020099533808, d: 2, t: 0.5, l: 3}
    gaussian:
      - {n: -0.021662523861406, d: 1, t: 4, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: 0.034650943893908, d: 3, t: 1, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: -0.028694281385812, d: 4, t: 3, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: 0.0084007238998053, d: 1, t: 2, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.16}
      - {n: -0.26969359922498, d: 1, t: 4, eta: 11, epsilon: 1, beta: 225, gamma: 1.19}
      - {n: 9.0415215646344, d: 4, t: 3, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -3.7233103557977, d: 3, t: 4, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: -2752.4670823704, d: 4, t: 1, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: 5771.1861697319, d: 4, t: 2, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: -3023.4003119748, d: 4, t: 3, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: 2225277.843536, d: 1, t: 3, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: -2305606.5559032, d: 1, t: 4, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: 6391885.2944475, d: 3, t: 3, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: -6079209.1415592, d: 3, t: 4, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}

transport:
  viscosity:
    citation: "S.E. Quiñones-Cisneros; M.L. Huber; U.K. Deiters (2012). Correlation for the Viscosity of Sulfur Hexafluoride (SF6) from the Triple Point to 1000 K and Pressures to 50 MPa. J. Phys. Chem. Ref. Data 41, 023102-1:11. doi:10.1063/1.3702441"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [0.000118561, -8.948633138369e-05, 2.33256140043953e-05, -2.19128799266549e-06, 7.69887476029357e-08]
          t: [0, -0.25, -0.5, -0.75, -1]
    residual:
      - form: friction
        T_r: 318.7232
        c: [1, 1]
        kappa:
          - {pressure: ideal, power: 1, t: 1, A: [5.38783e-08, 1.63805e-09, -2.0816e-08]}
          - {pressure: ideal, power: 2, t: 3, A: [-8.53432e-09, 1.14404e-08, -5.65762e-09]}
          - {pressure: attractive, power: 1, t: 1, A: [-6.87811e-07, 8.22661e-07, -3.54867e-07]}
          - {pressure: attractive, power: 2, t: 3, A: [9.99563e-11, -9.64167e-12, -7.54196e-12]}
          - {pressure: attractive, power: 3, t: 1, A: [0, -5.69402e-14, 2.9219e-14]}
          - {pressure: residual_repulsive, power: 1, t: 1, A: [1.72737e-07, -2.02448e-07, 1.95952e-07]}
          - {pressure: residual_repulsive, power: 2, t: 3, A: [-8.98256e-11, -8.49428e-11, 0]}
          - {pressure: repulsive, power: 3, t: 1, A: [0, 0, 2.2798e-14]}
  conductivity:
    citation: "M. J. Assael; I. A. Koini; K. D. Antoniadis; M. L. Huber; I. M. Abdulagatov; R. A. Perkins (2012). Reference Correlation of the Thermal Conductivity of Sulfur Hexafluoride from the Triple Point to 1000 K and up to 150 MPa. J. Phys. Chem. Ref. Data 41, 023104-1:9. doi:10.1063/1.4708620"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [1461.86, -18.5394, 0.0777891, 2.41059e-05]
          t: [0, -1, -2, -3]
        denominator:
          n: [29661.7, 505.67, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 318.7232
        rho_r: 742.297
        sum:
          n: [-0.0283746, 0.0352768, 0.0207472, -0.0433053, -0.0055718, 0.0512084, 0.0053289, -0.0290262, -0.00161688, 0.00598438]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 742.3
        p_c: 3754983
        T_ref: 478.0848
        xi_0: 1.9e-10
        amplitude: 0.052
        nu: 0.63
        gamma: 1.2415
        q_D: 2857000000
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 318.723
    n: [0.0538, -4.064e-05]
    t: [1.271, 0.2116]
