name: "R1234yf"
cas: "754-12-1"
formula: "C3H2F4"
molar_mass: 0.1140416  # kg/mol
critical_temperature: 367.85  # K
critical_pressure: 3384400  # Pa
critical_density: 4180  # mol/m^3
acentric_factor: 0.276
triple_temperature: 121.6  # K
triple_pressure: 0.4127  # Pa
limits: {T_min: 121.6, T_max: 410, p_max: 100000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Ryo Akasaka (2022). Equation of State for the Thermodynamic Properties of 2,3,3,3-Tetrafluoroprop-1-ene (R1234yf). Int. J. Thermophys. 43, 119. doi:10.1007/s10765-022-03015-y"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 367.85  # K
  reducing_density: 4180  # mol/m^3
  ideal:
    a1: -12.081525543189
    a2: 8.52896238365
    log_tau: 3
    planck_einstein:
      - {n: 8.65, theta: 1.3918716868288703}
      - {n: 9.75, theta: 4.268044039690091}
      - {n: 2.11, theta: 12.233247247519369}
  residual:
    power:
      - {n: 0.0340387, d: 4, t: 1}
      - {n: 1.912859, d: 1, t: 0.222}
      - {n: -2.1984719881617, d: 1, t: 0.61}
      - {n: -0.8147645305033, d: 2, t: 1.122}
      - {n: 0.2288282, d: 3, t: 0.5}
      - {n: -1.65436, d: 1, t: 2.14, l: 2}
      - {n: -1.446628, d: 3, t: 2.284, l: 2}
      - {n: 0.5961722, d: 2, t: 1.05, l: 1}
      - {n: -0.6148209, d: 2, t: 2.33, l: 2}
      - {n: -0.0180069, d: 7, t: 0.778, l: 1}
    gaussian:
      - {n: 0.2845275, d: 1, t: 1, eta: 28.1, epsilon: 0.96, beta: 1016, gamma: 1.061}
      - {n: -0.3050809, d: 1, t: 2, eta: 28, epsilon: 0.96, beta: 1000, gamma: 1.062}
      - {n: 2.198935, d: 1, t: 1.236, eta: 1.307, epsilon: 0.853, beta: 1.16, gamma: 1.3}
      - {n: -0.4270329, d: 1, t: 1.6, eta: 1.96, epsilon: 1.15, beta: 1.2, gamma: 1.04}
      - {n: -0.4015581, d: 1, t: 1.85, eta: 1.25, epsilon: 1.3, beta: 1.26, gamma: 1}
      - {n: 0.1179587, d: 1, t: 0.7, eta: 1, epsilon: 1.5, beta: 1.6, gamma: 1.14}
      - {n: -0.3141002, d: 1, t: 1.75, eta: 2.2, epsilon: 0.762, beta: 0.87, gamma: 1.1}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.1140416
        sigma: 5.02215093758822e-10
        epsilon_over_k: 292.106725958866
    residual:
      - form: entropy_scaling
        C: 0.87302
        rho_s_critical: -54468.4774143306
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  conductivity:
    citation: "Richard A. Perkins; Marcia L. Huber (2011). Measurement and Correlation of the Thermal Conductivity of 2,3,3,3-Tetrafluoroprop-1-ene (R1234yf) and trans-1,3,3,3-Tetrafluoropropene (R1234ze(E)). J. Chem. Eng. Data 56, 4868-4874. doi:10.1021/je200811n"
    dilute:
      - form: rational
        T_r: 367.85
        sum:
          n: [-0.0102778, 0.0291098, 0.000860643]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 367.85
        rho_r: 475.55
        sum:
          n: [-0.0368219, 0.0883226, -0.0705909, 0.0259026, -0.0032295, 0.0397166, -0.077239, 0.0664707, -0.0249071, 0.00336228]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 476.693888
        p_c: 3384400
        T_ref: 551.775
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1713796058.2
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 367.85
    n: [0.06274]
    t: [1.394]
