name: "n-Decane"
aliases: ["Decane", "NC10H22", "n-C10H22"]
cas: "124-18-5"
formula: "C10H22"
molar_mass: 0.14228168  # kg/mol
critical_temperature: 617.7  # K
critical_pressure: 2103000  # Pa
critical_density: 1640.0000000000002  # mol/m^3
acentric_factor: 0.4884
triple_temperature: 243.5  # K
triple_pressure: 1.404184  # Pa
limits: {T_min: 243.5, T_max: 675, p_max: 800000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 617.7  # K
  reducing_density: 1640  # mol/m^3
  ideal:
    a1: 13.9361966549
    a2: -10.5265128286
    log_tau: 18.109
    planck_einstein:
      - {n: 25.685, theta: 1.931358264529707}
      - {n: 28.233, theta: 3.46446495062328}
      - {n: 12.417, theta: 7.710862878419944}
      - {n: 10.035, theta: 17.58458798769629}
  residual:
    power:
      - {n: 1.0461, d: 1, t: 0.25}
      - {n: -2.4807, d: 1, t: 1.125}
      - {n: 0.74372, d: 1, t: 1.5}
      - {n: -0.52579, d: 2, t: 1.375}
      - {n: 0.15315, d: 3, t: 0.25}
      - {n: 0.00032865, d: 7, t: 0.875}
      - {n: 0.84178, d: 2, t: 0.625, l: 1}
      - {n: 0.055424, d: 5, t: 1.75, l: 1}
      - {n: -0.73555, d: 1, t: 3.625, l: 2}
      - {n: -0.18507, d: 4, t: 3.625, l: 2}
      - {n: -0.020775, d: 3, t: 14.5, l: 3}
      - {n: 0.012335, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke; Hong Wei Xiang (2004). Viscosity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 224, 263-270. doi:10.1016/j.fluid.2004.07.012"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.14228168
        sigma: 6.86e-10
        epsilon_over_k: 490.51
        a: [0.343267, -0.460514]
    residual:
      - form: rainwater_friend
        sigma: 6.86e-10
        epsilon_over_k: 490.51
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 617.7
        rho_r_molar: 1640
        sum:
          n: [-4.02094e-05, 4.04435e-05, 0, -1.42063e-05]
          t: [1, 2, 1, 2]
          d: [2, 2, 3, 3]
      - form: free_volume
        T_r: 617.7
        rho_r_molar: 1640
        f:
          n: [0.000453387]
          d: [1]
        delta_0:
          n: [2.55105, 1.71465, 0]
          t: [0, -0.5, -1]
  conductivity:
    citation: "M.L. Huber; R.A. Perkins (2005). Thermal conductivity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 227, 47-55. doi:10.1016/j.fluid.2004.10.031"
    dilute:
      - form: rational
        T_r: 617.7
        sum:
          n: [0.010554268, -0.051453009, 0.118978971, -0.0372442104]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 617.7
        rho_r: 233.34
        sum:
          n: [-0.0294394112, 0.0499245356, -0.0142700394, 0.00150827597, 0.0150509474, 0, -0.0138857133, 0.00433326339]
          t: [0, 0, 0, 0, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 1, 2, 3, 4]
    critical:
      - form: olchowy_sengers
        rho_c: 233.3419552
        p_c: 2103000
        T_ref: 926.55
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1411155860
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 617.7
    n: [0.05473]
    t: [1.29]
