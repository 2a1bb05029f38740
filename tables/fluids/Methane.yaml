name: "Methane"
aliases: ["CH4", "R50", "n-C1H4"]
cas: "74-82-8"
formula: "CH4"
molar_mass: 0.0160428  # kg/mol
critical_temperature: 190.564  # K
critical_pressure: 4599200  # Pa
critical_density: 10139.128  # mol/m^3
acentric_factor: 0.01142
triple_temperature: 90.6941  # K
triple_pressure: 11696.06  # Pa
limits: {T_min: 90.6941, T_max: 625, p_max: 1000000000}  # K, Pa

equation:
  citation: "U. Setzmann; W. Wagner (1991). A New Equation of State and Tables of Thermodynamic Properties for Methane Covering the Range from the Melting Line to 625 K at Pressures up to 1000 MPa. J. Phys. Chem. Ref. Data 20, 1061-1151. doi:10.1063/1.555898"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 190.564  # K
  reducing_density: 10139.128  # mol/m^3
  ideal:
    a1: -2.970549666794801
    a2: 2.8907453831086407
    log_tau: 3.0016
    planck_einstein:
      - {n: 0.008449, theta: 3.4004324006632944}
      - {n: 4.6942, theta: 10.269515753237759}
      - {n: 3.4865, theta: 20.439327470036314}
      - {n: 1.6572, theta: 29.937448836086567}
      - {n: 1.4115, theta: 79.1335194475347}
  residual:
    power:
      - {n: 0.04367901028, d: 1, t: -0.5}
      - {n: 0.6709236199, d: 1, t: 0.5}
      - {n: -1.765577859, d: 1, t: 1}
      - {n: 0.8582330241, d: 2, t: 0.5}
      - {n: -1.206513052, d: 2, t: 1}
      - {n: 0.512046722, d: 2, t: 1.5}
      - {n: -0.0004000010791, d: 2, t: 4.5}
      - {n: -0.01247842423, d: 3, t: 0}
      - {n: 0.03100269701, d: 4, t: 1}
      - {n: 0.001754748522, d: 4, t: 3}
      - {n: -3.171921605e-06, d: 8, t: 1}
      - {n: -2.24034684e-06, d: 9, t: 3}
      - {n: 2.947056156e-07, d: 10, t: 3}
      - {n: 0.1830487909, d: 1, t: 0, l: 1}
      - {n: 0.1511883679, d: 1, t: 1, l: 1}
      - {n: -0.4289363877, d: 1, t: 2, l: 1}
      - {n: 0.06894002446, d: 2, t: 0, l: 1}
      - {n: -0.01408313996, d: 4, t: 0, l: 1}
      - {n: -0.0306305483, d: 5, t: 2, l: 1}
      - {n: -0.02969906708, d: 6, t: 2, l: 1}
      - {n: -0.01932040831, d: 1, t: 5, l: 2}
      - {n: -0.1105739959, d: 2, t: 5, l: 2}
      - {n: 0.09952548995, d: 3, t: 5, l: 2}
      - {n: 0.008548437825, d: 4, t: 2, l: 2}
      - {n: -0.06150555662, d: 4, t: 4, l: 2}
      - {n: -0.04291792423, d: 3, t: 12, l: 3}
      - {n: -0.0181320729, d: 5, t: 8, l: 3}
      - {n: 0.0344590476, d: 5, t: 10, l: 3}
      - {n: -0.00238591945, d: 8, t: 10, l: 3}
      - {n: -0.01159094939, d: 2, t: 10, l: 4}
      - {n: 0.06641693602, d: 3, t: 14, l: 4}
      - {n: -0.0237154959, d: 4, t: 12, l: 4}
      - {n: -0.03961624905, d: 4, t: 18, l: 4}
      - {n: -0.01387292044, d: 4, t: 22, l: 4}
      - {n: 0.03389489599, d: 5, t: 18, l: 4}
      - {n: -0.002927378753, d: 6, t: 14, l: 4}
    gaussian:
      - {n: 9.324799946e-05, d: 2, t: 2, eta: 20, epsilon: 1, beta: 200, gamma: 1.07}
      - {n: -6.287171518, d: 0, t: 0, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}
      - {n: 12.71069467, d: 0, t: 1, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}
      - {n: -6.423953466, d: 0, t: 2, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}

melting_line:
  citation: "Evan H. Abramson (2011). Melting curves of argon and methane. High Pressure Research 31, 549-554. doi:10.1080/08957959.2011.629617"
  parts:
    - {form: simon, T_from: 90.6941, T_to: 600, T0: 90.6941, p0: 11700,
       a: [208000000], t: [1.698]}

transport:
  viscosity:
    citation: "Sergio E. Quiñones-Cisneros; Ulrich K. Deiters (2006). Generalization of the Friction Theory for Viscosity Modeling. J. Phys. Chem. B 110, 12820-12834. doi:10.1021/jp0618577"
    dilute:
      - form: rational
        T_r: 190.564
        sum:
          n: [2.60536e-06, -1.85247e-05, 2.34216e-05, 0]
          t: [0, -0.25, -0.5, -0.75]
    residual:
      - form: friction
        T_r: 190.564
        c: [1, 1]
        kappa:
          - {pressure: ideal, power: 1, t: 1, A: [3.49668e-08, -1.73176e-08, 0]}
          - {pressure: ideal, power: 2, t: 3, A: [-3.55631e-10, 2.80326e-10, 0]}
          - {pressure: attractive, power: 1, t: 1, A: [-3.12118e-08, 1.99422e-10, 0]}
          - {pressure: attractive, power: 2, t: 3, A: [-8.52992e-13, -3.58009e-13, 0]}
          - {pressure: residual_repulsive, power: 1, t: 1, A: [5.98858e-08, -4.91143e-08, 0]}
          - {pressure: residual_repulsive, power: 2, t: 3, A: [1.60099e-11, 8.50221e-13, 0]}
  conductivity:
    citation: "Daniel G. Friend; James F. Ely; Hepburn Ingham (1989). Thermophysical Properties of Methane. J. Phys. Chem. Ref. Data 18. doi:10.1063/1.555828"
    viscosity:
      dilute:
        - form: rational
          T_r: 174
          factor: {n: [10.50e-6], t: [-0.5]}
          sum:
            n: [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.615921140,
                8.9488430959, -1.8739245042, 0.20966101390, -9.6570437074e-3]
            t: [1, 0.6666666666666666, 0.3333333333333333, 0, -0.3333333333333333,
                -0.6666666666666666, -1, -1.3333333333333333, -1.6666666666666667]
      residual:
        - form: rational
          T_r: 190.55
          rho_r_molar: 10139
          factor: {n: [12.149e-6]}
          sum:
            n: [0.41250137, -0.14390912, 0.10366993, 0.40287464, -0.24903524, -0.12953131,
                0.06575776, 0.02566628, -0.03716526]
            t: [0, 1, 0, 1, 1.5, 0, 2, 0, 1]
            d: [1, 1, 2, 2, 2, 3, 3, 4, 4]
          denominator: {n: [1, -0.38798341, 0.03533815], t: [0, 0, 1], d: [0, 1, 1]}
    dilute:
      - form: eucken
        scale: 518.28
        f_translation: 3.75
        epsilon_over_k: 174
        f_internal: [1.45885, -0.4377162]
    residual:
      - form: rational
        T_r: 190.55
        rho_r_molar: 10139
        factor: {n: [6.29638e-3]}
        sum:
          n: [2.4149207, 0.55166331, -0.52837734, 0.073809553, 0.24465507, -0.047613626]
          t: [0, 0, 0, 1, 0, 1]
          d: [1, 3, 4, 4, 5, 5]
      - form: friend_vapor
        T_r: 190.564
        rho_r_molar: 10139
        n: 0.00979377479046
        vapor_density:
          n: [-3.258091004501641, 24.278993697870174, -25.256402428812585, -0.17494067187770526,
              0.3375209723239743, -2.3099699792209805]
          t: [0.392, 0.606, 0.631, 1.024, 2.03, 4.077]
    critical:
      - form: friend_methane
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 190.564
    n: [0.03825, -0.006024, -0.0007065]
    t: [1.191, 5.422, 0.6161]
