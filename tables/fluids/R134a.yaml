name: "R134a"
cas: "811-97-2"
formula: "C2H2F4"
molar_mass: 0.102032  # kg/mol
critical_temperature: 374.21  # K
critical_pressure: 4059280  # Pa
critical_density: 5017.053  # mol/m^3
acentric_factor: 0.32684
triple_temperature: 169.85  # K
triple_pressure: 389.5638  # Pa
limits: {T_min: 169.85, T_max: 455, p_max: 70000000}  # K, Pa

equation:
  citation: "Reiner Tillner-Roth; Hans Dieter Baehr (1994). A International Standard Formulation for the Thermodynamic Properties of 1,1,1,2-Tetrafluoroethane (HFC-134a) for Temperatures from 170 K to 455 K and Pressures up to 70 MPa. J. Phys. Chem. Ref. Data 23, 657-729. doi:10.1063/1.555958"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 374.18  # K
  reducing_density: 4978.830171000001  # mol/m^3
  ideal:
    a1: -1.019535
    a2: 9.047135
    log_tau: -1.629789
    power:
      - {n: -9.723916, t: -0.5}
      - {n: -3.92717, t: -0.75}
  residual:
    power:
      - {n: 0.05586817, d: 2, t: -0.5}
      - {n: 0.498223, d: 1, t: 0}
      - {n: 0.02458698, d: 3, t: 0}
      - {n: 0.0008570145, d: 6, t: 0}
      - {n: 0.0004788584, d: 6, t: 1.5}
      - {n: -1.800808, d: 1, t: 1.5}
      - {n: 0.2671641, d: 1, t: 2}
      - {n: -0.04781652, d: 2, t: 2}
      - {n: 0.01423987, d: 5, t: 1, l: 1}
      - {n: 0.3324062, d: 2, t: 3, l: 1}
      - {n: -0.007485907, d: 2, t: 5, l: 1}
      - {n: 0.0001017263, d: 4, t: 1, l: 2}
      - {n: -0.5184567, d: 1, t: 5, l: 2}
      - {n: -0.08692288, d: 4, t: 5, l: 2}
      - {n: 0.2057144, d: 1, t: 6, l: 2}
      - {n: -0.005000457, d: 2, t: 10, l: 2}
      - {n: 0.0004603262, d: 4, t: 10, l: 2}
      - {n: -0.003497836, d: 1, t: 10, l: 3}
      - {n: 0.006995038, d: 5, t: 18, l: 3}
      - {n: -0.01452184, d: 3, t: 22, l: 3}
      - {n: -0.0001285458, d: 10, t: 50, l: 4}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke; Richard A. Perkins (2003). Model for the Viscosity and Thermal Conductivity of Refrigerants, Including a New Correlation for the Viscosity of R134a. Ind. Eng. Chem. Res. 42, 3163-3178. doi:10.1021/ie0300880"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.102031
        sigma: 4.68932e-10
        epsilon_over_k: 299.363
        a: [0.355404, -0.464337, 0.0257353]
    residual:
      - form: rainwater_friend
        sigma: 4.68932e-10
        epsilon_over_k: 299.363
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 374.21
        rho_r_molar: 5017.053
        sum:
          n: [-2.06900719e-05, 3.56029549e-07, 2.11101816e-06, 1.39601415e-05, -4.5643502e-06, -3.51593275e-06]
          t: [0, 6, 2, 0.5, -2, 0]
          d: [1, 2, 2, 2, 2, 3]
      - form: free_volume
        T_r: 374.21
        rho_r_molar: 5017.053
        f:
          n: [0.00021476332]
        delta_0:
          n: [3.163695636]
        delta_0_denominator:
          n: [1, -0.0890173375, 0.100035295]
          t: [0, -1, -2]
  conductivity:
    citation: "Mark O. McLinden; Sanford A. Klein; Richard A. Perkins (2000). An extended corresponding states model for the thermal conductivity of refrigerants and refrigerant mixtures. Int. J. Refrig. 23, 43-63. doi:10.1016/S0140-7007(99)00024-9"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.0105248, 8.00982e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 1
        rho_r: 515.249968352
        sum:
          n: [0.00377406093, 0.010534223865, -0.002952794565, 0.00128672592]
          d: [1, 2, 3, 4]
    critical:
      - form: olchowy_sengers
        rho_c: 508.000000007472
        p_c: 4059280
        T_ref: 561.27
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1892020000
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 374.21
    n: [0.05801]
    t: [1.241]
