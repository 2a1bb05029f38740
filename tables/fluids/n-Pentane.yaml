name: "n-Pentane"
aliases: ["nPentane", "Pentane", "R601", "NC5H12", "n-C5H12"]
cas: "109-66-0"
formula: "C5H12"
molar_mass: 0.07214878  # kg/mol
critical_temperature: 469.70000000000005  # K
critical_pressure: 3367518.9947363394  # Pa
critical_density: 3215.5775884221466  # mol/m^3
acentric_factor: 0.251031912680427
triple_temperature: 143.47  # K
triple_pressure: 0.07802807  # Pa
limits: {T_min: 143.47, T_max: 650, p_max: 780000000}  # K, Pa

equation:
  citation: "M. Thol; T. Uhde; E.W. Lemmon; R. Span (2019). Fundamental Equations of State for Hydrocarbons. Part I. n-Pentane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 469.7  # K
  reducing_density: 3210  # mol/m^3
  ideal:
    a1: 8.509252832282648
    a2: 0.06430584062033375
    log_tau: 3
    planck_einstein:
      - {n: 6.618, theta: 0.3278688524590164}
      - {n: 15.97, theta: 2.8188205237385566}
      - {n: 15.29, theta: 5.607834788162657}
  residual:
    power:
      - {n: 0.042952795, d: 4, t: 1}
      - {n: 2.4923999, d: 1, t: 0.367}
      - {n: -2.603872, d: 1, t: 0.704}
      - {n: -0.83829913, d: 2, t: 1.04}
      - {n: 0.19223378, d: 3, t: 0.494}
      - {n: -3.0778196, d: 1, t: 1.34, l: 2}
      - {n: -0.000324816, d: 1, t: 0.688, l: 3}
      - {n: -1.6781976, d: 3, t: 1.688, l: 2}
      - {n: 0.6416425, d: 2, t: 0.88, l: 1}
      - {n: -1.7300934, d: 2, t: 1.357, l: 2}
      - {n: -0.017585046, d: 7, t: 1.021, l: 1}
    gaussian:
      - {n: 4.5708883, d: 1, t: 0.979, eta: 1.01, epsilon: 0.927, beta: 0.583, gamma: 1.06}
      - {n: -0.0758188, d: 1, t: 2.966, eta: 4.77, epsilon: 0.968, beta: 31.6, gamma: 1.37}
      - {n: -0.62122633, d: 3, t: 1.35, eta: 1.13, epsilon: 0.735, beta: 0.52, gamma: 1.09}
      - {n: -0.42413043, d: 2, t: 0.664, eta: 1.08, epsilon: 1.196, beta: 0.654, gamma: 1.19}
      - {n: -2.0418443, d: 2, t: 0.937, eta: 1.12, epsilon: 0.617, beta: 0.75, gamma: 0.83}

melting_line:
  citation: "Larry E. Reeves; Gene J. Scott; Stanley E. Babb Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666. doi:10.1063/1.1725068"
  parts:
    - {form: simon, T_from: 143.47, T_to: 230.3, T0: 143.47, p0: 0.07632208287718079,
       a: [660000000], t: [1.649]}

transport:
  viscosity:
    citation: "Sergio E. Quiñones-Cisneros; Ulrich K. Deiters (2006). Generalization of the Friction Theory for Viscosity Modeling. J. Phys. Chem. B 110, 12820-12834. doi:10.1021/jp0618577"
    dilute:
      - form: rational
        T_r: 469.7
        sum:
          n: [1.76805e-05, -5.56942e-05, 4.87177e-05, 0]
          t: [0, -0.25, -0.5, -0.75]
    residual:
      - form: friction
        T_r: 469.7
        c: [1, 1]
        kappa:
          - {pressure: ideal, power: 1, t: 1, A: [-5.08307e-08, -1.07e-08, 0]}
          - {pressure: ideal, power: 2, t: 3, A: [-1.18487e-10, 1.69571e-10, 0]}
          - {pressure: attractive, power: 1, t: 1, A: [1.08193e-08, -4.71699e-08, 0]}
          - {pressure: attractive, power: 2, t: 3, A: [-2.10025e-13, -1.56583e-12, 0]}
          - {pressure: residual_repulsive, power: 1, t: 1, A: [1.21502e-07, -9.84766e-08, 0]}
          - {pressure: residual_repulsive, power: 2, t: 3, A: [1.98521e-11, 2.05972e-12, 0]}
  conductivity:
    citation: "Vassiliou, C-M; Assael, MJ; Huber, ML; Perkins, RA (2015). Reference Correlations of the Thermal Conductivity of Cyclopentane, iso-Pentane, and n-Pentane. Journal of Physical and Chemical Reference Data 44, 033102"
    dilute:
      - form: rational
        T_r: 469.7
        sum:
          n: [-0.00396685, 0.0353805, 0.00511554, -0.108585, 0.179573, 0.0392128]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [2.71636, -5.76265, 6.77885, -0.59135, 1]
          t: [0, -1, -2, -3, -4]
    residual:
      - form: rational
        T_r: 469.7
        rho_r: 232
        sum:
          n: [0.000776054, 0.00797696, 0.117655, -0.0785888, -0.133101, 0.0916089, 0.0534026, -0.0370431, -0.0068793, 0.0050962]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 231.5975838
        p_c: 3367518.99038912
        T_ref: 704.55
        xi_0: 2.27e-10
        amplitude: 0.058
        nu: 0.63
        gamma: 1.239
        q_D: 1497005988.02395
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 469.7
    n: [0.08015, 0.004384, -0.03437]
    t: [1.408, 1.031, 1.818]
