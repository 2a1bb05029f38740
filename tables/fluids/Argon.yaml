name: "Argon"
aliases: ["R740", "Ar"]
cas: "7440-37-1"
formula: "Ar"
molar_mass: 0.039948  # kg/mol
critical_temperature: 150.687  # K
critical_pressure: 4863000  # Pa
critical_density: 13407.429658556124  # mol/m^3
acentric_factor: -0.00219
triple_temperature: 83.806  # K
triple_pressure: 68892.48  # Pa
limits: {T_min: 83.806, T_max: 2000, p_max: 1000000000}  # K, Pa

equation:
  citation: "Ch. Tegeler; R. Span; W. Wagner (1999). A New Equation of State for Argon Covering the Fluid Region for Temperatures From the Melting Line to 700 K at Pressures up to 1000 MPa. J. Phys. Chem. Ref. Data 28, 779-850. doi:10.1063/1.556037"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 150.687  # K
  reducing_density: 13407.42965855612  # mol/m^3
  ideal:
    a1: -10.2938148008484
    a2: -0.0003415235715795717
    log_tau: 1.5
  residual:
    power:
      - {n: 0.088722304990011, d: 1, t: 0}
      - {n: 0.70514805167298, d: 1, t: 0.25}
      - {n: -1.682011565409, d: 1, t: 1}
      - {n: -0.14909014431486, d: 1, t: 2.75}
      - {n: -0.1202480460094, d: 1, t: 4}
      - {n: -0.12164978798599, d: 2, t: 0}
      - {n: 0.40035933626752, d: 2, t: 0.25}
      - {n: -0.27136062699129, d: 2, t: 0.75}
      - {n: 0.24211924579645, d: 2, t: 2.75}
      - {n: 0.005788958318557, d: 3, t: 0}
      - {n: -0.041097335615341, d: 3, t: 2}
      - {n: 0.024710761541614, d: 4, t: 0.75}
      - {n: -0.32181391750702, d: 1, t: 3, l: 1}
      - {n: 0.33230017695794, d: 1, t: 3.5, l: 1}
      - {n: 0.031019986287345, d: 3, t: 1, l: 1}
      - {n: -0.030777086002437, d: 4, t: 2, l: 1}
      - {n: 0.093891137419581, d: 4, t: 4, l: 1}
      - {n: -0.090643210682031, d: 5, t: 3, l: 1}
      - {n: -0.00045778349276654, d: 7, t: 0, l: 1}
      - {n: -8.2659729025197e-05, d: 10, t: 0.5, l: 1}
      - {n: 0.00013013415603147, d: 10, t: 1, l: 1}
      - {n: -0.011397840001996, d: 2, t: 1, l: 2}
      - {n: -0.024455169960535, d: 2, t: 7, l: 2}
      - {n: -0.064324067175955, d: 4, t: 5, l: 2}
      - {n: 0.058889471093674, d: 4, t: 6, l: 2}
      - {n: -0.00064933552112965, d: 8, t: 6, l: 2}
      - {n: -0.013889862158435, d: 3, t: 10, l: 3}
      - {n: 0.4048983929691, d: 5, t: 13, l: 3}
      - {n: -0.38612519594749, d: 5, t: 14, l: 3}
      - {n: -0.18817142332233, d: 6, t: 11, l: 3}
      - {n: 0.15977647596482, d: 6, t: 14, l: 3}
      - {n: 0.053985518513856, d: 7, t: 8, l: 3}
      - {n: -0.028953417958014, d: 7, t: 14, l: 3}
      - {n: -0.013025413381384, d: 8, t: 6, l: 3}
      - {n: 0.0028948696775778, d: 9, t: 7, l: 3}
      - {n: -0.0022647134304796, d: 5, t: 24, l: 4}
      - {n: 0.0017616456196368, d: 6, t: 22, l: 4}
    gaussian:
      - {n: 0.0058552454482774, d: 2, t: 3, eta: 20, epsilon: 1, beta: 250, gamma: 1.11}
      - {n: -0.69251908270028, d: 1, t: 1, eta: 20, epsilon: 1, beta: 375, gamma: 1.14}
      - {n: 1.5315490030516, d: 2, t: 0, eta: 20, epsilon: 1, beta: 300, gamma: 1.17}
      - {n: -0.0027380447449783, d: 3, t: 0, eta: 20, epsilon: 1, beta: 225, gamma: 1.11}

melting_line:
  citation: "Ch. Tegeler; R. Span; W. Wagner (1999). A New Equation of State for Argon Covering the Fluid Region for Temperatures From the Melting Line to 700 K at Pressures up to 1000 MPa. J. Phys. Chem. Ref. Data 28, 779-850. doi:10.1063/1.556037"
  parts:
    - {form: ratio, T_from: 83.806, T_to: 260, T0: 83.8058, p0: 68891,
       a: [-7476.2665, 9959.0613], t: [1.05, 1.275]}

transport:
  viscosity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: collision_integral
        C: 2.66958e-08
        molar_mass: 0.039948
        sigma: 3.35e-10
        epsilon_over_k: 143.2
        a: [0.431, -0.4623, 0.08406, 0.005341, -0.00331]
    residual:
      - form: rational
        T_r: 150.687
        rho_r_molar: 13407.43
        sum:
          n: [1.219e-05, 1.399e-05, 5.027e-09, -1.893e-05, -6.698e-06, -3.827e-06]
          t: [0.42, 0, 0.95, 0.5, 0.9, 0.8]
          d: [1, 2, 10, 5, 1, 2]
          l: [0, 0, 0, 2, 4, 4]
  conductivity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: eucken
        scale: 815.8
      - form: rational
        T_r: 150.687
        sum:
          n: [-0.000432]
          t: [-0.77]
    residual:
      - form: rational
        T_r: 150.687
        rho_r_molar: 13407.4296585561
        sum:
          n: [0.01373, 0.01007, 0.0007375, -0.03396, 0.02047, -0.002274, -0.003973]
          t: [0, 0, 0, 0.8, 1.2, 0.8, 0.5]
          d: [1, 2, 4, 5, 6, 9, 1]
          l: [0, 0, 0, 2, 2, 2, 4]
    critical:
      - form: olchowy_sengers
        rho_c: 535.6
        p_c: 4863000
        T_ref: 301.374
        xi_0: 1.3e-10
        amplitude: 0.055
        nu: 0.63
        gamma: 1.2415
        q_D: 3125000000
        R_D: 1.01
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 150.687
    n: [0.037]
    t: [1.25]
