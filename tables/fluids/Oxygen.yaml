name: "Oxygen"
aliases: ["O2", "R732"]
cas: "7782-44-7"
formula: "O2"
molar_mass: 0.0319988  # kg/mol
critical_temperature: 154.58100000000002  # K
critical_pressure: 5043000  # Pa
critical_density: 13630  # mol/m^3
acentric_factor: 0.0222
triple_temperature: 54.361  # K
triple_pressure: 146.2776  # Pa
limits: {T_min: 54.361, T_max: 2000, p_max: 80000000}  # K, Pa

equation:
  citation: "Schmidt, R.; Wagner, W. (1985). A New Form of the Equation of State for Pure Substances and its Application to Oxygen. Fluid Phase Equilib. 19, 175-200. doi:10.1016/0378-3812(85)87016-3 | Richard B. Stewart; Richard T. Jacobsen; W. Wagner (1991). Thermodynamic Properties of Oxygen from the Triple Point to 300 K with Pressures to 80 MPa. J. Phys. Chem. Ref. Data 20, 917-1021. doi:10.1063/1.555897"
  gas_constant: 8.31434  # J/(mol K)
  reducing_temperature: 154.581  # K
  reducing_density: 13630  # mol/m^3
  ideal:
    a1: -14.716836666461498
    a2: -0.011083985429237124
    log_tau: 2.51808732
    planck_einstein:
      - {n: 1.02323928, theta: 14.5316979447668}
      - {n: 0.784357918, theta: 72.8419165356674}
      - {n: 0.00337183363, theta: 7.7710849975094}
      - {n: -0.0170864084, theta: 0.446425786480874}
      - {n: 0.0463751562, theta: 34.4677188658373}
  residual:
    power:
      - {n: 0.3983768749, d: 1, t: 0}
      - {n: -1.846157454, d: 1, t: 1.5}
      - {n: 0.4183473197, d: 1, t: 2.5}
      - {n: 0.02370620711, d: 2, t: -0.5}
      - {n: 0.09771730573, d: 2, t: 1.5}
      - {n: 0.03017891294, d: 2, t: 2}
      - {n: 0.02273353212, d: 3, t: 0}
      - {n: 0.01357254086, d: 3, t: 1}
      - {n: -0.04052698943, d: 3, t: 2.5}
      - {n: 0.0005454628515, d: 6, t: 0}
      - {n: 0.0005113182277, d: 7, t: 2}
      - {n: 2.953466883e-07, d: 7, t: 5}
      - {n: -8.687645072e-05, d: 8, t: 2}
      - {n: -0.2127082589, d: 1, t: 5, l: 2}
      - {n: 0.08735941958, d: 1, t: 6, l: 2}
      - {n: 0.127550919, d: 2, t: 3.5, l: 2}
      - {n: -0.09067701064, d: 2, t: 5.5, l: 2}
      - {n: -0.03540084206, d: 3, t: 3, l: 2}
      - {n: -0.03623278059, d: 3, t: 7, l: 2}
      - {n: 0.0132769929, d: 5, t: 6, l: 2}
      - {n: -0.0003254111865, d: 6, t: 8.5, l: 2}
      - {n: -0.008313582932, d: 7, t: 4, l: 2}
      - {n: 0.002124570559, d: 8, t: 6.5, l: 2}
      - {n: -0.0008325206232, d: 10, t: 5.5, l: 2}
      - {n: -2.626173276e-05, d: 2, t: 22, l: 4}
      - {n: 0.002599581482, d: 3, t: 11, l: 4}
      - {n: 0.009984649663, d: 3, t: 18, l: 4}
      - {n: 0.002199923153, d: 4, t: 11, l: 4}
      - {n: -0.02591350486, d: 4, t: 23, l: 4}
      - {n: -0.1259630848, d: 5, t: 17, l: 4}
      - {n: 0.1478355637, d: 5, t: 18, l: 4}
      - {n: -0.01011251078, d: 5, t: 23, l: 4}

melting_line:
  citation: "Younglove, Ben A (1982). Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen trifluoride, and oxygen. DTIC Document"
  parts:
    - {form: simon, T_from: 54.361, T_to: 63.1, T0: 1, p0: -266999247.652,
       a: [227606.348], t: [1.769]}

transport:
  viscosity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: collision_integral
        C: 2.66958e-08
        molar_mass: 0.0319988
        sigma: 3.428e-10
        epsilon_over_k: 118.5
        a: [0.431, -0.4623, 0.08406, 0.005341, -0.00331]
    residual:
      - form: rational
        T_r: 154.581
        rho_r_molar: 13630
        sum:
          n: [1.767e-05, 4.042e-07, 1.077e-10, 3.51e-07, -1.367e-05]
          t: [0.05, 0, 2.1, 0, 0.5]
          d: [1, 5, 12, 8, 1]
          l: [0, 0, 0, 1, 2]
  conductivity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: eucken
        scale: 1036
      - form: rational
        T_r: 154.581
        sum:
          n: [0.006283, -0.004262]
          t: [-0.9, -0.6]
    residual:
      - form: rational
        T_r: 154.581
        rho_r_molar: 13630
        sum:
          n: [0.01531, 0.008898, -0.0007336, 0.006728, -0.004374, -0.0004747]
          t: [0, 0, 0.3, 4.3, 0.5, 1.8]
          d: [1, 3, 4, 5, 7, 10]
          l: [0, 0, 0, 2, 2, 2]
    critical:
      - form: olchowy_sengers
        rho_c: 436.143644
        p_c: 5043000
        T_ref: 309.162
        xi_0: 2.4e-10
        amplitude: 0.055
        nu: 0.63
        gamma: 1.2415
        q_D: 1960784313.7
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 154.581
    n: [0.03843]
    t: [1.225]
