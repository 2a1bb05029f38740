name: "EthylBenzene"
aliases: ["EBENZENE"]
cas: "100-41-4"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 617.12  # K
critical_pressure: 3622400  # Pa
critical_density: 2741.016  # mol/m^3
acentric_factor: 0.304
triple_temperature: 178.2  # K
triple_pressure: 0.004003621  # Pa
limits: {T_min: 178.2, T_max: 700, p_max: 60000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 617.12  # K
  reducing_density: 2741.016  # mol/m^3
  ideal:
    a1: 5.70409
    a2: -0.52414353
    log_tau: 4.2557889
    planck_einstein:
      - {n: 9.7329909, theta: 0.9479517759917034}
      - {n: 11.201832, theta: 7.16230230749287}
      - {n: 25.440749, theta: 2.710980036297641}
  residual:
    power:
      - {n: 0.0018109418, d: 5, t: 1}
      - {n: -0.076824284, d: 1, t: 1}
      - {n: 0.041823789, d: 4, t: 0.92}
      - {n: 1.5059649, d: 1, t: 0.27}
      - {n: -2.4122441, d: 1, t: 0.962}
      - {n: -0.47788846, d: 2, t: 1.033}
      - {n: 0.18814732, d: 3, t: 0.513}
      - {n: -1.0657412, d: 1, t: 2.31, l: 2}
      - {n: -0.20797007, d: 3, t: 3.21, l: 2}
      - {n: 1.1222031, d: 2, t: 1.26, l: 1}
      - {n: -0.99300799, d: 2, t: 2.29, l: 2}
      - {n: -0.027300984, d: 7, t: 1, l: 1}
    gaussian:
      - {n: 1.3757894, d: 1, t: 0.6, eta: 1.178, epsilon: 0.5494, beta: 2.437, gamma: 1.2667}
      - {n: -0.44477155, d: 1, t: 3.6, eta: 1.07, epsilon: 0.7235, beta: 1.488, gamma: 0.4237}
      - {n: -0.07769742, d: 3, t: 2.1, eta: 1.775, epsilon: 0.493, beta: 4, gamma: 0.8573}
      - {n: -2.16719, d: 3, t: 0.5, eta: 15.45, epsilon: 0.8566, beta: 418.6, gamma: 1.15}

transport:
  conductivity:
    citation: "S. K. Mylona; K. D. Antoniadis; M. J. Assael; M. L. Huber; R. A. Perkins (2014). Reference Correlations of the Thermal Conductivity of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene from the Triple Point to 700 K and Moderate Pressures. J. Phys. Chem. Ref. Data 43, 043104. doi:10.1063/1.4901166"
    dilute:
      - form: rational
        T_r: 617.12
        sum:
          n: [-0.00110708, 0.0108026, -0.0289015, 0.0419227, 0.0209133, -0.00401492]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [0.259475, -0.343879, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 617.12
        rho_r: 291
        sum:
          n: [-0.0497837, 0.0663073, 0.106739, -0.146279, -0.0685137, 0.121439, 0.0226133, -0.0462245, -0.00279455, 0.00658554]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 290.99996364
        p_c: 3622400
        T_ref: 925.68
        xi_0: 2.35e-10
        amplitude: 0.056
        nu: 0.63
        gamma: 1.239
        q_D: 1416430594.90085
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 617.12
    n: [0.0638]
    t: [1.22]
