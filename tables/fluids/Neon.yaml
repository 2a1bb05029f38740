name: "Neon"
aliases: ["R720"]
cas: "7440-01-9"
formula: "Ne"
molar_mass: 0.020179  # kg/mol
critical_temperature: 44.4  # K
critical_pressure: 2661630.8085948555  # Pa
critical_density: 24100  # mol/m^3
acentric_factor: -0.03549258024442481
triple_temperature: 24.5561  # K
triple_pressure: 43417.23  # Pa
limits: {T_min: 24.56, T_max: 725, p_max: 1000000000}  # K, Pa

equation:
  citation: "M. Thol; R. Beckmüller; R. Weiss; A.H. Harvey; E.W. Lemmon; R.T. Jacobsen; R. Span (2019, Submitted). Thermodynamic Properties for Neon for Temperatures from the Triple Point to 700 K at Pressures to 700 MPa. J. Phys. Chem Ref. Data"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 44.4  # K
  reducing_density: 24100  # mol/m^3
  ideal:
    a1: -3.0384719151147275
    a2: 3.253690479855404
    log_tau: 1.5
  residual:
    power:
      - {n: 0.031522418, d: 4, t: 1}
      - {n: 3.7716418, d: 1, t: 0.431}
      - {n: -4.27399448, d: 1, t: 0.592}
      - {n: -0.756466758, d: 2, t: 1.105}
      - {n: 0.066679921, d: 3, t: 0.49}
      - {n: -0.356928434, d: 1, t: 2.3, l: 2}
      - {n: -0.053124761, d: 3, t: 3.18, l: 2}
      - {n: 0.9407234, d: 2, t: 1.36, l: 1}
      - {n: -0.969302374, d: 2, t: 2, l: 2}
      - {n: 0.461243234, d: 4, t: 0.5, l: 1}
      - {n: 0.008184422, d: 7, t: 1.12, l: 1}
    gaussian:
      - {n: 7.84771604, d: 1, t: 0.41, eta: 0.76, epsilon: 0.5775, beta: 0.537, gamma: 1.997}
      - {n: 6.39604094, d: 1, t: 0.64, eta: 2.126, epsilon: 0.9137, beta: 0.765, gamma: 1.782}
      - {n: -1.27480579, d: 3, t: 0.579, eta: 2.168, epsilon: 0.7895, beta: 0.883, gamma: 1.663}
      - {n: -5.51887999, d: 2, t: 0.6, eta: 2.033, epsilon: 0.6229, beta: 0.751, gamma: 1.837}
      - {n: -8.76652276, d: 1, t: 0.52, eta: 0.743, epsilon: 0.4992, beta: 0.531, gamma: 1.953}
      - {n: -0.351732709, d: 2, t: 0.655, eta: 4.38, epsilon: 0.869, beta: 11.4, gamma: 1.658}

melting_line:
  citation: "Ian H. Bell (2026). Melting line correlation for neon"
  parts:
    - {form: theta, T_from: 24.556, T_to: 330, T0: 24.556, p0: 43417.232458065846,
       a: [3552.0834, 1447.21543], t: [1, 1.60834]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 44.4918
    n: [0.012254, 0.02728, -0.025715]
    t: [1.4136, 1.4517, 1.6567]
