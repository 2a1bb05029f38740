name: "m-Xylene"
aliases: ["mXylene", "MC8H10"]
cas: "108-38-3"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 616.89  # K
critical_pressure: 3534600  # Pa
critical_density: 2665  # mol/m^3
acentric_factor: 0.326
triple_temperature: 225.3  # K
triple_pressure: 3.123268  # Pa
limits: {T_min: 225.3, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 616.89  # K
  reducing_density: 2665  # mol/m^3
  ideal:
    a1: 12.65288692206343
    a2: -0.45975623511012204
    log_tau: 1.169909
    planck_einstein:
      - {n: 4.44312, theta: 0.259365527079382}
      - {n: 2.862794, theta: 0.3079965634067662}
      - {n: 24.83298, theta: 2.160839047480102}
      - {n: 16.26077, theta: 5.667136766684498}
  residual:
    power:
      - {n: 1.2791017e-05, d: 8, t: 1}
      - {n: 0.041063111, d: 4, t: 0.91}
      - {n: 1.505996, d: 1, t: 0.231}
      - {n: -2.3095875, d: 1, t: 0.772}
      - {n: -0.46969, d: 2, t: 1.205}
      - {n: 0.171031, d: 3, t: 0.323}
      - {n: -1.001728, d: 1, t: 2.7, l: 2}
      - {n: -0.3945766, d: 3, t: 3.11, l: 2}
      - {n: 0.6970578, d: 2, t: 0.768, l: 1}
      - {n: -0.3002876, d: 2, t: 4.1, l: 2}
      - {n: -0.024311, d: 7, t: 0.818, l: 1}
    gaussian:
      - {n: 0.815488, d: 1, t: 2, eta: 1.0244, epsilon: 0.713, beta: 1.66, gamma: 1.1013}
      - {n: -0.330647, d: 1, t: 2.9, eta: 1.3788, epsilon: 0.9169, beta: 1.9354, gamma: 0.6515}
      - {n: -0.123393, d: 3, t: 3.83, eta: 0.9806, epsilon: 0.6897, beta: 1.0323, gamma: 0.4975}
      - {n: -0.54661, d: 3, t: 0.5, eta: 6.3563, epsilon: 0.7245, beta: 78, gamma: 1.26}

transport:
  viscosity:
    citation: "F. L. Cao; X. Y. Meng; J. T. Wu; V. Vesovic (2016). Reference Correlation of the Viscosity of meta-Xylene from 273 to 673 K and up to 200 MPa. J. Phys. Chem. Ref. Data 45, 013103. doi:10.1063/1.4941241"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [0.22115e-6], t: [-0.5]}
        exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
    residual:
      - form: rational
        T_r: 1
        rho_r_molar: 1000
        factor: {n: [1.0e-6], d: [1]}
        sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
      - form: rational
        T_r: 616.89
        rho_r_molar: 2665
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum:
          n: [-0.268950, 0.320971, -0.0290018, 1.72866e-10, 14.7728, -18.9852, 17.1128]
          t: [0, 0.3, 0, 3.2, 0, -1, 0]
          d: [6.8, 6.8, 3.3, 22, 1.6, 0.6, 0.4]
  conductivity:
    citation: "S. K. Mylona; K. D. Antoniadis; M. J. Assael; M. L. Huber; R. A. Perkins (2014). Reference Correlations of the Thermal Conductivity of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene from the Triple Point to 700 K and Moderate Pressures. J. Phys. Chem. Ref. Data 43, 043104. doi:10.1063/1.4901166"
    dilute:
      - form: rational
        T_r: 616.89
        sum:
          n: [0.000242107, 0.013522, -0.123168, 0.296882, -0.107973, 0.018686, -0.00129167]
          t: [0, -1, -2, -3, -4, -5, -6]
        denominator:
          n: [-0.850118, 3.11646, 0.0001]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 616.89
        rho_r: 282.9297
        sum:
          n: [-0.0679314, 0.0592537, 0.225778, -0.162626, -0.185693, 0.133036, 0.0619006, -0.0449051, -0.00711664, 0.0056186]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 282.929725
        p_c: 3534600
        T_ref: 925.335
        xi_0: 2.35e-10
        amplitude: 0.057
        nu: 0.63
        gamma: 1.239
        q_D: 1402524544.17952
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 616.89
    n: [0.06445]
    t: [1.256]
