name: "n-Butane"
aliases: ["nButane", "Butane", "R600", "NC4H10", "n-C4H10"]
cas: "106-97-8"
formula: "C4H10"
molar_mass: 0.0581222  # kg/mol
critical_temperature: 425.125  # K
critical_pressure: 3796000  # Pa
critical_density: 3922.769612987809  # mol/m^3
acentric_factor: 0.200810094644
triple_temperature: 134.895  # K
triple_pressure: 0.6656582  # Pa
limits: {T_min: 134.895, T_max: 575, p_max: 12000000}  # K, Pa

equation:
  citation: "D. Buecker; W. Wagner (2006). Reference Equations of State for the Thermodynamic Properties of Fluid Phase n-Butane and Isobutane. J. Phys. Chem. Ref. Data 35, 929-1019. doi:10.1063/1.1901687"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 425.125  # K
  reducing_density: 3922.769612987809  # mol/m^3
  ideal:
    a1: -5.4249595938978
    a2: 4.9194951283242
    log_tau: 3.24680487
    planck_einstein:
      - {n: 5.54913289, theta: 0.774840445}
      - {n: 11.4648996, theta: 3.340602552}
      - {n: 7.59987584, theta: 4.970513096}
      - {n: 9.66033239, theta: 9.975553778}
  residual:
    power:
      - {n: 2.5536998241635, d: 1, t: 0.5}
      - {n: -4.4585951806696, d: 1, t: 1}
      - {n: 0.82425886369063, d: 1, t: 1.5}
      - {n: 0.11215007011442, d: 2, t: 0}
      - {n: -0.035910933680333, d: 3, t: 0.5}
      - {n: 0.016790508518103, d: 4, t: 0.5}
      - {n: 0.032734072508724, d: 4, t: 0.75}
      - {n: 0.95571232982005, d: 1, t: 2, l: 1}
      - {n: -1.0003385753419, d: 1, t: 2.5, l: 1}
      - {n: 0.085581548803855, d: 2, t: 2.5, l: 1}
      - {n: -0.025147918369616, d: 7, t: 1.5, l: 1}
      - {n: -0.0015202958578918, d: 8, t: 1, l: 1}
      - {n: 0.004706068232642, d: 8, t: 1.5, l: 1}
      - {n: -0.097845414174006, d: 1, t: 4, l: 2}
      - {n: -0.04831790415876, d: 2, t: 7, l: 2}
      - {n: 0.17841271865468, d: 3, t: 3, l: 2}
      - {n: 0.018173836739334, d: 3, t: 7, l: 2}
      - {n: -0.11399068074953, d: 4, t: 3, l: 2}
      - {n: 0.019329896666669, d: 5, t: 1, l: 2}
      - {n: 0.001157587740101, d: 5, t: 6, l: 2}
      - {n: 0.00015253808698116, d: 10, t: 0, l: 2}
      - {n: -0.043688558458471, d: 2, t: 6, l: 3}
      - {n: -0.0082403190629989, d: 6, t: 13, l: 3}
    gaussian:
      - {n: -0.028390056949441, d: 1, t: 2, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.16}
      - {n: 0.0014904666224681, d: 2, t: 0, eta: 10, epsilon: 1, beta: 200, gamma: 1.13}

melting_line:
  citation: "D. Buecker; W. Wagner (2006). Reference Equations of State for the Thermodynamic Properties of Fluid Phase n-Butane and Isobutane. J. Phys. Chem. Ref. Data 35, 929-1019. doi:10.1063/1.1901687"
  parts:
    - {form: ratio, T_from: 134.895, T_to: 163.9, T0: 134.895, p0: 0.653,
       a: [558558236.4], t: [2.206]}

transport:
  viscosity:
    citation: "E. Vogel; C. Kuechenmeister; E. Bich (1999). Viscosity for n-Butane in the Fluid Region. High Temp. - High Pressures 31, 173-186. doi:10.1068/htrt154"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.0581222
        sigma: 5.7335e-10
        epsilon_over_k: 280.51
        a: [0.17067154, -0.48879666, 0.039038856]
    residual:
      - form: rainwater_friend
        sigma: 5.7335e-10
        epsilon_over_k: 280.51
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 425.125
        rho_r_molar: 3920
        sum:
          n: [-5.47737770846e-05, 5.80898623034e-05, 3.52658446259e-05, -3.96682203832e-05, -1.83729542151e-06, 0, -8.33262985358e-07, 1.93837020663e-06]
          t: [0, 1, 0, 1, 0, 1, 0, 1]
          d: [2, 2, 3, 3, 4, 4, 5, 5]
      - form: free_volume
        T_r: 425.125
        rho_r_molar: 3920
        f:
          n: [0.000188075903903]
          d: [1]
        delta_0:
          n: [2.30873963359, 2.0340403725424]
          t: [0, -0.5]
  conductivity:
    citation: "R.A. Perkins; M.L.V. Ramires; C.A. Nieto de Castro; L. Cusco (2002.). Measurement and Correlation of the Thermal Conductivity of Butane from 135 K to 600 K at Pressures to 70 MPa. J. Chem. Eng. Data 47, 1263-1271. doi:10.1021/je0101202"
    dilute:
      - form: rational
        T_r: 425.16
        sum:
          n: [0.00162676, 0.000975703, 0.0289887]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 425.16
        rho_r: 227.8
        sum:
          n: [-0.0304337, 0.16582, -0.148144, 0.05255, -0.00629367, 0.0418357, -0.147163, 0.133542, -0.0485489, 0.00644307]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 228
        p_c: 3796000
        T_ref: 637.6875
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1142400182
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 425.125
    n: [0.05138]
    t: [1.209]
