name: "o-Xylene"
aliases: ["oXylene", "OC8H10"]
cas: "95-47-6"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 630.259  # K
critical_pressure: 3737500  # Pa
critical_density: 2684.5000000000005  # mol/m^3
acentric_factor: 0.312
triple_temperature: 247.985  # K
triple_pressure: 22.80578  # Pa
limits: {T_min: 247.985, T_max: 700, p_max: 70000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 630.259  # K
  reducing_density: 2684.500000000001  # mol/m^3
  ideal:
    a1: 10.137376
    a2: -0.91282993
    log_tau: 2.748798
    planck_einstein:
      - {n: 4.754892, theta: 0.3569960920827787}
      - {n: 6.915052, theta: 0.9948291099373432}
      - {n: 25.84813, theta: 2.738556688599449}
      - {n: 10.93886, theta: 7.83963418213782}
  residual:
    power:
      - {n: 0.0036765156, d: 5, t: 1}
      - {n: -0.13918171, d: 1, t: 0.6}
      - {n: 0.014104203, d: 4, t: 0.91}
      - {n: 1.5398899, d: 1, t: 0.3}
      - {n: -2.3600925, d: 1, t: 0.895}
      - {n: -0.44359159, d: 2, t: 1.167}
      - {n: 0.19596977, d: 3, t: 0.435}
      - {n: -1.0909408, d: 1, t: 2.766, l: 2}
      - {n: -0.21890801, d: 3, t: 3.8, l: 2}
      - {n: 1.1179223, d: 2, t: 1.31, l: 1}
      - {n: -0.93563815, d: 2, t: 3, l: 2}
      - {n: -0.018102996, d: 7, t: 0.77, l: 1}
    gaussian:
      - {n: 1.4172368, d: 1, t: 1.41, eta: 1.1723, epsilon: 0.552, beta: 2.442, gamma: 1.2655}
      - {n: -0.57134695, d: 1, t: 4.8, eta: 1.095, epsilon: 0.728, beta: 1.342, gamma: 0.3959}
      - {n: -0.081944041, d: 3, t: 1.856, eta: 1.6166, epsilon: 0.498, beta: 3, gamma: 0.7789}
      - {n: -40.682878, d: 3, t: 2, eta: 20.4, epsilon: 0.894, beta: 450, gamma: 1.162}

transport:
  viscosity:
    citation: "F. L. Cao; X. Y. Meng; J. T. Wu; V. Vesovic (2016). Reference Correlation of the Viscosity of ortho-Xylene from 273 to 673 K and up to 110 MPa. J. Phys. Chem. Ref. Data 45, 023102. doi:10.1063/1.4945663"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [0.22225e-6], t: [-0.5]}
        exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
    residual:
      - form: rational
        T_r: 1
        rho_r_molar: 1000
        factor: {n: [1.0e-6], d: [1]}
        sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
      - form: rational
        T_r: 630.259
        rho_r_molar: 2684.5
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum:
          n: [-2.05581e-3, 2.65651e-3, 2.38762, 1.77616e-12, 10.4497, -18.2446, 15.9587]
          t: [0, 0.8, 0, 4.4, 0, -1, 0]
          d: [10.3, 10.3, 3.3, 25, 1.7, 0.7, 0.4]
  conductivity:
    citation: "S. K. Mylona; K. D. Antoniadis; M. J. Assael; M. L. Huber; R. A. Perkins (2014). Reference Correlations of the Thermal Conductivity of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene from the Triple Point to 700 K and Moderate Pressures. J. Phys. Chem. Ref. Data 43, 043104. doi:10.1063/1.4901166"
    dilute:
      - form: rational
        T_r: 630.259
        sum:
          n: [-0.000837488, 0.0127856, -0.0371925, 0.0639548, -0.00443443]
          t: [0, -1, -2, -3, -4]
        denominator:
          n: [0.262226, -0.490519, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 630.259
        rho_r: 285
        sum:
          n: [-0.0346292, 0.0455879, 0.0757735, -0.0594473, -0.0674378, 0.0550012, 0.027695, -0.0255522, -0.00374238, 0.00418805]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 284.9999425
        p_c: 3737500
        T_ref: 945.3885
        xi_0: 2.36e-10
        amplitude: 0.058
        nu: 0.63
        gamma: 1.239
        q_D: 1406469760.90014
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 630.259
    n: [0.06477]
    t: [1.227]
