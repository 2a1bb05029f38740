name: "n-Nonane"
aliases: ["Nonane", "NC9H20", "n-C9H20"]
cas: "111-84-2"
formula: "C9H20"
molar_mass: 0.1282551  # kg/mol
critical_temperature: 594.5500000000001  # K
critical_pressure: 2281000  # Pa
critical_density: 1810  # mol/m^3
acentric_factor: 0.4433
triple_temperature: 219.7  # K
triple_pressure: 0.4444853  # Pa
limits: {T_min: 219.7, T_max: 600, p_max: 800000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 594.55  # K
  reducing_density: 1810  # mol/m^3
  ideal:
    a1: 10.7927224829
    a2: -8.2418318753
    log_tau: 16.349
    planck_einstein:
      - {n: 24.926, theta: 2.053654024051804}
      - {n: 24.842, theta: 3.774283071230343}
      - {n: 11.188, theta: 8.423177192834919}
      - {n: 17.483, theta: 19.71911529728366}
  residual:
    power:
      - {n: 1.1151, d: 1, t: 0.25}
      - {n: -2.702, d: 1, t: 1.125}
      - {n: 0.83416, d: 1, t: 1.5}
      - {n: -0.38828, d: 2, t: 1.375}
      - {n: 0.1376, d: 3, t: 0.25}
      - {n: 0.00028185, d: 7, t: 0.875}
      - {n: 0.62037, d: 2, t: 0.625, l: 1}
      - {n: 0.015847, d: 5, t: 1.75, l: 1}
      - {n: -0.61726, d: 1, t: 3.625, l: 2}
      - {n: -0.15043, d: 4, t: 3.625, l: 2}
      - {n: -0.012982, d: 3, t: 14.5, l: 3}
      - {n: 0.0044325, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke; Hong Wei Xiang (2004). Viscosity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 224, 263-270. doi:10.1016/j.fluid.2004.07.012"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.1282551
        sigma: 6.6383e-10
        epsilon_over_k: 472.127
        a: [0.340344, -0.466455]
    residual:
      - form: rainwater_friend
        sigma: 6.6383e-10
        epsilon_over_k: 472.127
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 594.55
        rho_r_molar: 1810
        sum:
          n: [-3.14367e-05, 3.26258e-05, 6.39384e-06, -1.08922e-05]
          t: [1, 2, 1, 2]
          d: [2, 2, 3, 3]
      - form: free_volume
        T_r: 594.55
        rho_r_molar: 1810
        f:
          n: [0.000192935]
          d: [1]
        delta_0:
          n: [2.66987, 1.32137, 0]
          t: [0, -0.5, -1]
  conductivity:
    citation: "M.L. Huber; R.A. Perkins (2005). Thermal conductivity correlations for minor constituent fluids in natural gas: n-octane, n-nonane and n-decane. Fluid Phase Equilib. 227, 47-55. doi:10.1016/j.fluid.2004.10.031"
    dilute:
      - form: rational
        T_r: 594.55
        sum:
          n: [0.0087877, -0.041351, 0.10479, -0.032003]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 594.55
        rho_r: 232.14
        sum:
          n: [0.00490087596, -0.00807305471, 0.00557430614, 0.0099648628]
          t: [0, 0, 0, -1]
          d: [1, 2, 3, 1]
    critical:
      - form: olchowy_sengers
        rho_c: 232.141731
        p_c: 2281000
        T_ref: 891.825
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 958722814
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 594.55
    n: [0.05388]
    t: [1.262]
