name: "ParaHydrogen"
aliases: ["PARAHYD"]
cas: "1333-74-0p"
formula: "H2"
molar_mass: 0.00201588  # kg/mol
critical_temperature: 32.938  # K
critical_pressure: 1285800  # Pa
critical_density: 15538  # mol/m^3
acentric_factor: -0.219
triple_temperature: 13.8033  # K
triple_pressure: 7041.087  # Pa
limits: {T_min: 13.8033, T_max: 1000, p_max: 2000000000}  # K, Pa

equation:
  citation: "J.W. Leachman; R.T. Jacobsen; S.G. Penoncello; E.W. Lemmon (2009). Fundamental Equations of State for Parahydrogen, Normal Hydrogen, and Orthohydrogen. J. Phys. Chem. Ref. Data 38, 721-748. doi:10.1063/1.3160306"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 32.938  # K
  reducing_density: 15538  # mol/m^3
  ideal:
    a1: -1.4485891134
    a2: 1.884521239
    log_tau: 1.5
    planck_einstein:
      - {n: 4.30256, theta: 15.14967514724634}
      - {n: 13.0289, theta: 25.092598214827856}
      - {n: -47.7365, theta: 29.473556378650795}
      - {n: 50.0013, theta: 35.40591414172081}
      - {n: -18.6261, theta: 40.72499848199648}
      - {n: 0.993973, theta: 163.79257999878558}
      - {n: 0.536078, theta: 309.2173173841763}
  residual:
    power:
      - {n: -7.33375, d: 1, t: 0.6855}
      - {n: 0.01, d: 4, t: 1}
      - {n: 2.60375, d: 1, t: 1}
      - {n: 4.66279, d: 1, t: 0.489}
      - {n: 0.68239, d: 2, t: 0.774}
      - {n: -1.47078, d: 2, t: 1.133}
      - {n: 0.135801, d: 3, t: 1.386}
      - {n: -1.05327, d: 1, t: 1.619, l: 1}
      - {n: 0.328239, d: 3, t: 1.162, l: 1}
    gaussian:
      - {n: -0.0577833, d: 2, t: 3.96, eta: 1.7437, epsilon: 1.5487, beta: 0.194, gamma: 0.8048}
      - {n: 0.0449743, d: 1, t: 5.276, eta: 0.5516, epsilon: 0.1785, beta: 0.2019, gamma: 1.5248}
      - {n: 0.0703464, d: 3, t: 0.99, eta: 0.0634, epsilon: 1.28, beta: 0.0301, gamma: 0.6648}
      - {n: -0.0401766, d: 1, t: 6.791, eta: 2.1341, epsilon: 0.6319, beta: 0.2383, gamma: 0.6832}
      - {n: 0.11951, d: 1, t: 3.19, eta: 1.777, epsilon: 1.7104, beta: 0.3253, gamma: 1.493}

melting_line:
  citation: "Younglove, Ben A (1982). Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen trifluoride, and oxygen. DTIC Document"
  parts:
    - {form: simon, T_from: 13.8033, T_to: 22, T0: 1, p0: -21155737.752,
       a: [125746.643], t: [1.955]}
    - {form: simon, T_from: 22, T_to: 170, T0: 1, p0: -26280332.904,
       a: [248578.596], t: [1.764739]}

transport:
  viscosity:
    citation: "Chris D. Muzny; Marcia L. Huber; Andrei F. Kazakov (2013). Correlation for the Viscosity of Normal Hydrogen Obtained from Symbolic Regression. J. Chem. Eng. Data. doi:10.1021/je301273j"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.00201588
        sigma: 2.97e-10
        epsilon_over_k: 30.41
        a: [0.20963, -0.455274, 0.143602, -0.0335325, 0.00276981]
    residual:
      - form: rainwater_friend
        sigma: 2.97e-10
        epsilon_over_k: 30.41
        B:
          n: [-0.187, 2.4871, 3.7151, -11.0972, 9.0965, -3.8292, 0.5166]
          t: [0, 1, 2, 3, 4, 5, 6]
      - form: muzny
        T_r: 33.145
        rho_r: 90.909090909
        c: [6.43449673e-6, 4.56334068e-2, 2.32797868e-1, 9.58326120e-1, 1.27941189e-1, 3.63576595e-1]
  conductivity:
    citation: "M. J. Assael; J.-A. M. Assael; M. L. Huber; R. A. Perkins; Y. Takata (2011). Correlation of the Thermal Conductivity of Normal and Parahydrogen from the Triple Point to 1000 K and up to 100 MPa. J. Phys. Chem. Ref. Data 40, 033101-1:13. doi:10.1063/1.3606499"
    dilute:
      - form: rational
        T_r: 32.938
        sum:
          n: [-1.245, 310.212, -331.004, 246.016, -65.781, 10.826, -0.519659, 0.0143979]
          t: [0, -1, -2, -3, -4, -5, -6, -7]
        denominator:
          n: [14230.4, -19392.2, 15837.9, -4818.12, 728.639, -35.7365, 1]
          t: [0, -1, -2, -3, -4, -5, -6]
    residual:
      - form: rational
        T_r: 32.938
        rho_r: 31.32274344
        sum:
          n: [0.0265975, -0.00133826, 0.0130219, -0.00567678, -9.2338e-05, -0.00121727, 0.00366663, 0.00388715, -0.00921055, 0.00400723]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 31.32274344
        p_c: 1285800
        T_ref: 49.407
        xi_0: 1.5e-10
        amplitude: 0.052
        nu: 0.63
        gamma: 1.2415
        q_D: 2000000000
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 32.938
    n: [0.005314]
    t: [1.06]
