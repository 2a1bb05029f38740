name: "n-Octane"
aliases: ["nOctane", "Octane", "NC8H18", "n-C8H18"]
cas: "111-65-9"
formula: "C8H18"
molar_mass: 0.114229  # kg/mol
critical_temperature: 568.74  # K
critical_pressure: 2483591.199677694  # Pa
critical_density: 2031  # mol/m^3
acentric_factor: 0.39752829818330415
triple_temperature: 216.37  # K
triple_pressure: 2.074586  # Pa
limits: {T_min: 216.37, T_max: 730, p_max: 1000000000}  # K, Pa

equation:
  citation: "R. Beckmueller; M. Thol; E.W. Lemmon; R. Span (2019). Fundamental Equation of State for n-Octane. Int. J. Therrmophys"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 568.74  # K
  reducing_density: 2031  # mol/m^3
  ideal:
    a1: 16.93282558002394
    a2: -4.06060393716559
    log_tau: 3
    planck_einstein:
      - {n: 17.47, theta: 0.6681436157119246}
      - {n: 33.25, theta: 3.031262088124626}
      - {n: 15.63, theta: 6.8238562436262615}
  residual:
    power:
      - {n: 0.042240369, d: 4, t: 1}
      - {n: 1.4800888, d: 1, t: 0.243}
      - {n: -2.0975357, d: 1, t: 0.856}
      - {n: -0.72303256, d: 2, t: 1.07}
      - {n: 0.26084383, d: 3, t: 0.52}
      - {n: -1.6713762, d: 1, t: 2.3, l: 2}
      - {n: -1.3023632, d: 3, t: 2.55, l: 2}
      - {n: 0.67710461, d: 2, t: 1.075, l: 1}
      - {n: -1.1644509, d: 2, t: 2.24, l: 2}
      - {n: -0.030939987, d: 7, t: 0.951, l: 1}
    gaussian:
      - {n: 3.1437871, d: 1, t: 0.59, eta: 0.985, epsilon: 0.989, beta: 1.52, gamma: 1.448}
      - {n: -0.011637891, d: 1, t: 0.917, eta: 13.6, epsilon: 0.986, beta: 998, gamma: 1.08}
      - {n: -0.95649696, d: 3, t: 1.05, eta: 1.03, epsilon: 0.532, beta: 1.57, gamma: 1.185}
      - {n: -0.36897912, d: 2, t: 1.634, eta: 1.084, epsilon: 1.16, beta: 1.44, gamma: 1.3}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke; Hong Wei Xiang (2004). Viscosity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 224, 263-270. doi:10.1016/j.fluid.2004.07.012"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.1142285
        sigma: 6.3617e-10
        epsilon_over_k: 452.09
        a: [0.335103, -0.467898]
    residual:
      - form: rainwater_friend
        sigma: 6.3617e-10
        epsilon_over_k: 452.09
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 569.32
        rho_r_molar: 2056.4
        sum:
          n: [-0.000103924, 9.92302e-05, 1.13327e-05, -3.22455e-05]
          t: [1, 2, 1, 2]
          d: [2, 2, 3, 3]
      - form: free_volume
        T_r: 569.32
        rho_r_molar: 2056.4
        f:
          n: [0.000606122]
          d: [1]
        delta_0:
          n: [2.0651, 3.07843, -0.879088]
          t: [0, -0.5, -1]
  conductivity:
    citation: "M.L. Huber; R.A. Perkins (2005). Thermal conductivity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 227, 47-55. doi:10.1016/j.fluid.2004.10.031"
    dilute:
      - form: rational
        T_r: 569.32
        sum:
          n: [0.0077293, -0.037114, 0.097758, -0.028871]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 569.32
        rho_r: 234.9
        sum:
          n: [0.0285553, -0.0171398, 0.00659971, 0, -0.00926155, 0, 0.00153496, 0]
          t: [0, 0, 0, 0, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 1, 2, 3, 4]
    critical:
      - form: olchowy_sengers
        rho_c: 231.999099
        p_c: 2483591.19967769
        T_ref: 853.11
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1457130000
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 569.32
    n: [0.34338, -0.50634, 0.2238]
    t: [1.6607, 1.9632, 2.3547]
