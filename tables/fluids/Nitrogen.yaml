name: "Nitrogen"
aliases: ["N2", "R728"]
cas: "7727-37-9"
formula: "N2"
molar_mass: 0.02801348  # kg/mol
critical_temperature: 126.19200000000001  # K
critical_pressure: 3395800  # Pa
critical_density: 11183.901464580624  # mol/m^3
acentric_factor: 0.0372
triple_temperature: 63.151  # K
triple_pressure: 12519.78  # Pa
limits: {T_min: 63.151, T_max: 2000, p_max: 2200000000}  # K, Pa

equation:
  citation: "Roland Span; Eric W. Lemmon; Richard T. Jacobsen; Wolfgang Wagner; Akimichi Yokozeki (2000). A Reference Equation of State for the Thermodynamic Properties of Nitrogen for Temperatures from 63.151 to 1000 K and Pressures to 2200 MPa. J. Phys. Chem. Ref. Data 29, 1361-1433. doi:10.1063/1.1349047"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 126.192  # K
  reducing_density: 11183.901464580624  # mol/m^3
  ideal:
    a1: -12.76952708
    a2: -0.00784163
    log_tau: 2.5
    power:
      - {n: -0.0001934819, t: -1}
      - {n: -1.247742e-05, t: -2}
      - {n: 6.678326e-08, t: -3}
    planck_einstein:
      - {n: 1.012941, theta: 26.657878470901483}
  residual:
    power:
      - {n: 0.924803575275, d: 1, t: 0.25}
      - {n: -0.492448489428, d: 1, t: 0.875}
      - {n: 0.661883336938, d: 2, t: 0.5}
      - {n: -1.92902649201, d: 2, t: 0.875}
      - {n: -0.0622469309629, d: 3, t: 0.375}
      - {n: 0.349943957581, d: 3, t: 0.75}
      - {n: 0.564857472498, d: 1, t: 0.5, l: 1}
      - {n: -1.61720005987, d: 1, t: 0.75, l: 1}
      - {n: -0.481395031883, d: 1, t: 2, l: 1}
      - {n: 0.421150636384, d: 3, t: 1.25, l: 1}
      - {n: -0.0161962230825, d: 3, t: 3.5, l: 1}
      - {n: 0.172100994165, d: 4, t: 1, l: 1}
      - {n: 0.00735448924933, d: 6, t: 0.5, l: 1}
      - {n: 0.0168077305479, d: 6, t: 3, l: 1}
      - {n: -0.00107626664179, d: 7, t: 0, l: 1}
      - {n: -0.0137318088513, d: 7, t: 2.75, l: 1}
      - {n: 0.000635466899859, d: 8, t: 0.75, l: 1}
      - {n: 0.00304432279419, d: 8, t: 2.5, l: 1}
      - {n: -0.0435762336045, d: 1, t: 4, l: 2}
      - {n: -0.0723174889316, d: 2, t: 6, l: 2}
      - {n: 0.0389644315272, d: 3, t: 6, l: 2}
      - {n: -0.021220136391, d: 4, t: 3, l: 2}
      - {n: 0.00408822981509, d: 5, t: 3, l: 2}
      - {n: -5.51990017984e-05, d: 8, t: 6, l: 2}
      - {n: -0.0462016716479, d: 4, t: 16, l: 3}
      - {n: -0.00300311716011, d: 5, t: 11, l: 3}
      - {n: 0.0368825891208, d: 5, t: 15, l: 3}
      - {n: -0.0025585684622, d: 8, t: 12, l: 3}
      - {n: 0.00896915264558, d: 3, t: 12, l: 4}
      - {n: -0.0044151337035, d: 5, t: 7, l: 4}
      - {n: 0.00133722924858, d: 6, t: 4, l: 4}
      - {n: 0.000264832491957, d: 9, t: 16, l: 4}
    gaussian:
      - {n: 19.6688194015, d: 1, t: 0, eta: 20, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: -20.911560073, d: 1, t: 1, eta: 20, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: 0.0167788306989, d: 3, t: 2, eta: 15, epsilon: 1, beta: 300, gamma: 1.13}
      - {n: 2627.67566274, d: 2, t: 3, eta: 25, epsilon: 1, beta: 275, gamma: 1.25}

melting_line:
  citation: "Roland Span; Eric W. Lemmon; Richard T. Jacobsen; Wolfgang Wagner; Akimichi Yokozeki (2000). A Reference Equation of State for the Thermodynamic Properties of Nitrogen for Temperatures from 63.151 to 1000 K and Pressures to 2200 MPa. J. Phys. Chem. Ref. Data 29, 1361-1433. doi:10.1063/1.1349047"
  parts:
    - {form: ratio, T_from: 63.151, T_to: 287, T0: 63.151, p0: 12523,
       a: [12798.61], t: [1.78963]}

transport:
  viscosity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: collision_integral
        C: 2.66958e-08
        molar_mass: 0.02801348
        sigma: 3.656e-10
        epsilon_over_k: 98.94
        a: [0.431, -0.4623, 0.08406, 0.005341, -0.00331]
    residual:
      - form: rational
        T_r: 126.192
        rho_r_molar: 11183.9
        sum:
          n: [1.072e-05, 3.989e-08, 1.208e-09, -7.402e-06, 4.62e-06]
          t: [0.1, 0.25, 3.2, 0.9, 0.3]
          d: [2, 10, 12, 2, 1]
          l: [0, 1, 1, 2, 3]
  conductivity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: eucken
        scale: 1511
      - form: rational
        T_r: 126.192
        sum:
          n: [0.002117, -0.003332]
          t: [-1, -0.7]
    residual:
      - form: rational
        T_r: 126.192
        rho_r_molar: 11183.9014645806
        sum:
          n: [0.008862, 0.03111, -0.07313, 0.02003, -0.0007096, 0.0002672]
          t: [0, 0.03, 0.2, 0.8, 0.6, 1.9]
          d: [1, 2, 3, 4, 8, 10]
          l: [0, 0, 1, 2, 2, 2]
    critical:
      - form: olchowy_sengers
        rho_c: 313.3
        p_c: 3395800
        T_ref: 252.384
        xi_0: 1.7e-10
        amplitude: 0.055
        nu: 0.63
        gamma: 1.2415
        q_D: 2500000000
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 126.192
    n: [0.02898]
    t: [1.246]
