name: "Toluene"
cas: "108-88-3"
formula: "C7H8"
molar_mass: 0.09213842  # kg/mol
critical_temperature: 591.75  # K
critical_pressure: 4126000  # Pa
critical_density: 3169  # mol/m^3
acentric_factor: 0.2657
triple_temperature: 178  # K
triple_pressure: 0.03939341  # Pa
limits: {T_min: 178, T_max: 700, p_max: 500000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 591.75  # K
  reducing_density: 3169  # mol/m^3
  ideal:
    a1: 3.5241174832
    a2: 1.1360823464
    log_tau: 3
    planck_einstein:
      - {n: 1.6994, theta: 0.3210815378115758}
      - {n: 8.0577, theta: 1.346852555978031}
      - {n: 17.059, theta: 2.735952682720744}
      - {n: 8.4567, theta: 5.191381495564005}
      - {n: 8.6423, theta: 13.37558090409801}
  residual:
    power:
      - {n: 0.96464, d: 1, t: 0.25}
      - {n: -2.7855, d: 1, t: 1.125}
      - {n: 0.86712, d: 1, t: 1.5}
      - {n: -0.1886, d: 2, t: 1.375}
      - {n: 0.11804, d: 3, t: 0.25}
      - {n: 0.00025181, d: 7, t: 0.875}
      - {n: 0.57196, d: 2, t: 0.625, l: 1}
      - {n: -0.029287, d: 5, t: 1.75, l: 1}
      - {n: -0.43351, d: 1, t: 3.625, l: 2}
      - {n: -0.1254, d: 4, t: 3.625, l: 2}
      - {n: -0.028207, d: 3, t: 14.5, l: 3}
      - {n: 0.014076, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "S. Avgeri; M. J. Assael; M. L. Huber; R. A. Perkins (2015). Reference Correlation of the Viscosity of Toluene from the Triple Point to 675 K and up to 500 MPa. J. Phys. Chem. Ref. Data 44, 033101. doi:10.1063/1.4926955"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.09213842
        sigma: 5.24e-10
        epsilon_over_k: 472
        a: [0.40108, -0.476409, 0, 0.069442]
    residual:
      - form: rainwater_friend
        sigma: 5.24e-10
        epsilon_over_k: 472
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 591.75
        rho_r: 291.987
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [19.919216, -2.6557905, -10.113817], t: [1, 1, 0], d: [1, 4, 1]}
      - form: rational
        T_r: 591.75
        rho_r: 291.987
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [-135.904211], d: [3]}
        denominator: {n: [1, -7.9962719, -11.014795], t: [0, 0, -1], d: [2, 0, 0]}
  conductivity:
    citation: "M. J. Assael; S. K. Mylona; M. L. Huber; R. A. Perkins (2012). Reference Correlation of the Thermal Conductivity of Toluene from the Triple Point to 1000 K and up to 1000 MPa. J. Phys. Chem. Ref. Data 41, 023101-1:12. doi:10.1063/1.3700155"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [0.0058808, -6.1693e-05, 3.4151e-07, -3.042e-10, 1.2868e-13, -2.1303e-17]
          t: [0, -1, -2, -3, -4, -5]
    residual:
      - form: rational
        T_r: 591.75
        rho_r: 291.992
        sum:
          n: [-0.051853, 0.0517449, 0.133846, -0.121902, -0.120446, 0.137748, 0.0530211, -0.0732792, -0.0100604, 0.0172914, 0.000633457, -0.00138585]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6]
    critical:
      - form: olchowy_sengers
        rho_c: 291.98665298
        p_c: 4126000
        T_ref: 887.625
        xi_0: 2.2e-10
        amplitude: 0.05
        nu: 0.63
        gamma: 1.239
        q_D: 1613000000
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 591.75
    n: [0.06897]
    t: [1.291]
