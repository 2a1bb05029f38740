name: "Krypton"
cas: "7439-90-9"
formula: "Kr"
molar_mass: 0.083798  # kg/mol
critical_temperature: 209.48000000000002  # K
critical_pressure: 5525000  # Pa
critical_density: 10850  # mol/m^3
acentric_factor: -0.00089
triple_temperature: 115.77  # K
triple_pressure: 73502.84  # Pa
limits: {T_min: 115.77, T_max: 750, p_max: 200000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 209.48  # K
  reducing_density: 10850  # mol/m^3
  ideal:
    a1: -3.7506412806
    a2: 3.7798018435
    log_tau: 1.5
  residual:
    power:
      - {n: 0.83561, d: 1, t: 0.25}
      - {n: -2.3725, d: 1, t: 1.125}
      - {n: 0.54567, d: 1, t: 1.5}
      - {n: 0.014361, d: 2, t: 1.375}
      - {n: 0.066502, d: 3, t: 0.25}
      - {n: 0.0001931, d: 7, t: 0.875}
      - {n: 0.16818, d: 2, t: 0.625, l: 1}
      - {n: -0.033133, d: 5, t: 1.75, l: 1}
      - {n: -0.15008, d: 1, t: 3.625, l: 2}
      - {n: -0.022897, d: 4, t: 3.625, l: 2}
      - {n: -0.021454, d: 3, t: 14.5, l: 3}
      - {n: 0.0069397, d: 4, t: 12, l: 3}

melting_line:
  citation: "A. Michels; C. Prins (1962). The Melting Lines of Argon, Krypton and Xenon up to 1500 atm; Representation of the Results by a Law of Corresponding States. Physica 28, 101-116. doi:10.1016/0031-8914(62)90096-4"
  parts:
    - {form: simon, T_from: 115.77, T_to: 170, T0: 1, p0: -237497645.7,
       a: [109479.2307], t: [1.6169841]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 209.48
    n: [0.0447]
    t: [1.245]
