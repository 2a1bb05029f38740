name: "R1234ze(E)"
aliases: ["R1234ZE", "R1234ZEE"]
cas: "29118-24-9"
formula: "C3H2F4"
molar_mass: 0.1140415928  # kg/mol
critical_temperature: 382.52  # K
critical_pressure: 3635376.3491348797  # Pa
critical_density: 4290  # mol/m^3
acentric_factor: 0.3131224184598984
triple_temperature: 168.62  # K
triple_pressure: 218.6549  # Pa
limits: {T_min: 168.62, T_max: 420, p_max: 15000000}  # K, Pa

equation:
  citation: "Monika Thol; Eric W. Lemmon (2016). Equation of State for the Thermodynamic Properties of trans-1,3,3,3-Tetrafluoropropene [R-1234ze(E)]. Int. J. Thermophys 37, 1-16. doi:10.1007/s10765-016-2040-6"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 382.513  # K
  reducing_density: 4290  # mol/m^3
  ideal:
    a1: -12.5586602313194
    a2: 8.79132625741231
    log_tau: 3
    planck_einstein:
      - {n: 9.3575, theta: 1.34113088966911}
      - {n: 10.717, theta: 5.15538034001459}
  residual:
    power:
      - {n: 0.03982797, d: 4, t: 1}
      - {n: 1.812227, d: 1, t: 0.223}
      - {n: -2.537512, d: 1, t: 0.755}
      - {n: -0.5333254, d: 2, t: 1.24}
      - {n: 0.1677031, d: 3, t: 0.44}
      - {n: -1.323801, d: 1, t: 2, l: 2}
      - {n: -0.6694654, d: 3, t: 2.2, l: 2}
      - {n: 0.8072718, d: 2, t: 1.2, l: 1}
      - {n: -0.7740229, d: 2, t: 1.5, l: 2}
      - {n: -0.01843846, d: 7, t: 0.9, l: 1}
    gaussian:
      - {n: 1.407916, d: 1, t: 1.33, eta: 1, epsilon: 0.728, beta: 1.21, gamma: 0.943}
      - {n: -0.4237082, d: 1, t: 1.75, eta: 1.61, epsilon: 0.87, beta: 1.37, gamma: 0.642}
      - {n: -0.2270068, d: 3, t: 2.11, eta: 1.24, epsilon: 0.855, beta: 0.98, gamma: 0.59}
      - {n: -0.805213, d: 3, t: 1, eta: 9.34, epsilon: 0.79, beta: 171, gamma: 1.2}
      - {n: 0.00994318, d: 2, t: 1.5, eta: 5.78, epsilon: 1.3, beta: 47.4, gamma: 1.33}
      - {n: -0.008798793, d: 1, t: 1, eta: 3.08, epsilon: 0.71, beta: 15.4, gamma: 0.64}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.1140415928
        sigma: 4.97885437848041e-10
        epsilon_over_k: 303.750496307472
    residual:
      - form: entropy_scaling
        C: 0.91012
        rho_s_critical: -58081.5249656363
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  conductivity:
    citation: "Richard A. Perkins; Marcia L. Huber (2011). Measurement and Correlation of the Thermal Conductivity of 2,3,3,3-Tetrafluoroprop-1-ene (R1234yf) and trans-1,3,3,3-Tetrafluoropropene (R1234ze(E)). J. Chem. Eng. Data 56, 4868-4874. doi:10.1021/je200811n"
    dilute:
      - form: rational
        T_r: 382.52
        sum:
          n: [-0.0103589, 0.0308929, 0.000230348]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 382.52
        rho_r: 489.24
        sum:
          n: [-0.0428296, 0.0927099, -0.0702107, 0.0249708, -0.00301838, 0.0434288, -0.0605844, 0.0440187, -0.0155082, 0.0021019]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 489.238433112
        p_c: 3634870.33277965
        T_ref: 573.7695
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1713796058.2
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 382.51
    n: [0.06158, 0.8247]
    t: [1.281, 6.505]
