name: "Ethylene"
aliases: ["R1150"]
cas: "74-85-1"
formula: "C2H4"
molar_mass: 0.02805376  # kg/mol
critical_temperature: 282.35  # K
critical_pressure: 5041800  # Pa
critical_density: 7636.765980745539  # mol/m^3
acentric_factor: 0.0866
triple_temperature: 103.989  # K
triple_pressure: 122.0268  # Pa
limits: {T_min: 103.989, T_max: 450, p_max: 300000000}  # K, Pa

equation:
  citation: "J. Smukala; R. Span; W. Wagner (2000). New Equation of State for Ethylene Covering the Fluid Region for Temperatures From the Melting Line to 450 K at Pressures up to 300 MPa. J. Phys. Chem. Ref. Data 29, 1053-1121. doi:10.1063/1.1329318"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 282.35  # K
  reducing_density: 7636.76598074554  # mol/m^3
  ideal:
    a1: -3.534423566630501
    a2: 3.4196435292971596
    log_tau: 3
    planck_einstein:
      - {n: 2.49395851, theta: 4.43266896}
      - {n: 3.0027152, theta: 5.74840149}
      - {n: 2.5126584, theta: 7.8027825}
      - {n: 3.99064217, theta: 15.5851154}
  residual:
    power:
      - {n: 1.861742910067, d: 1, t: 0.5}
      - {n: -3.0913708460844, d: 1, t: 1}
      - {n: -0.17384817095516, d: 1, t: 2.5}
      - {n: 0.08037098569284, d: 2, t: 0}
      - {n: 0.23682707317354, d: 2, t: 2}
      - {n: 0.021922786610247, d: 4, t: 0.5}
      - {n: 0.11827885813193, d: 1, t: 1, l: 1}
      - {n: -0.021736384396776, d: 1, t: 4, l: 1}
      - {n: 0.044007990661139, d: 3, t: 1.25, l: 1}
      - {n: 0.12554058863881, d: 4, t: 2.75, l: 1}
      - {n: -0.13167945577241, d: 5, t: 2.25, l: 1}
      - {n: -0.0052116984575897, d: 7, t: 1, l: 1}
      - {n: 0.00015236081265419, d: 10, t: 0.75, l: 1}
      - {n: -2.4505335342756e-05, d: 11, t: 0.5, l: 1}
      - {n: 0.28970524924022, d: 1, t: 2.5, l: 2}
      - {n: -0.18075836674288, d: 1, t: 3.5, l: 2}
      - {n: 0.15057272878461, d: 2, t: 4, l: 2}
      - {n: -0.14093151754458, d: 2, t: 6, l: 2}
      - {n: 0.022755109070253, d: 4, t: 1.5, l: 2}
      - {n: 0.014026070529061, d: 4, t: 5, l: 2}
      - {n: 0.0061697454296214, d: 6, t: 4.5, l: 2}
      - {n: -0.00041286083451333, d: 7, t: 15, l: 3}
      - {n: 0.012885388714785, d: 4, t: 20, l: 4}
      - {n: -0.069128692157093, d: 5, t: 23, l: 4}
      - {n: 0.10936225568483, d: 6, t: 22, l: 4}
      - {n: -0.0081818875271794, d: 6, t: 29, l: 4}
      - {n: -0.05641847211717, d: 7, t: 19, l: 4}
      - {n: 0.0016517867750633, d: 8, t: 15, l: 4}
      - {n: 0.0095904006517001, d: 9, t: 13, l: 4}
      - {n: -0.0026236572984886, d: 10, t: 10, l: 4}
    gaussian:
      - {n: -50.242414011355, d: 2, t: 1, eta: 25, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: 7484.6420119299, d: 2, t: 0, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -6873.4299232625, d: 2, t: 1, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -935.77982814338, d: 3, t: 2, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: 941.33024786113, d: 3, t: 3, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}

melting_line:
  citation: "J. Smukala; R. Span; W. Wagner (2000). New Equation of State for Ethylene Covering the Fluid Region for Temperatures From the Melting Line to 450 K at Pressures up to 300 MPa. J. Phys. Chem. Ref. Data 29, 1053-1121. doi:10.1063/1.1329318"
  parts:
    - {form: ratio, T_from: 103.989, T_to: 110.369, T0: 103.989, p0: 122.65,
       a: [2947001.84], t: [2.045]}
    - {form: ratio, T_from: 110.369, T_to: 190, T0: 110.369, p0: 46800000,
       a: [6.82693421], t: [1.089]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 282.35
    n: [0.0477]
    t: [1.17]
