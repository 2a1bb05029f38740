name: "NitrousOxide"
aliases: ["N2O"]
cas: "10024-97-2"
formula: "N2O"
molar_mass: 0.0440128  # kg/mol
critical_temperature: 309.52  # K
critical_pressure: 7245000  # Pa
critical_density: 10270.000000000002  # mol/m^3
acentric_factor: 0.1613
triple_temperature: 182.33  # K
triple_pressure: 87837.44  # Pa
limits: {T_min: 182.33, T_max: 525, p_max: 50000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 309.52  # K
  reducing_density: 10270  # mol/m^3
  ideal:
    a1: -4.4262736272
    a2: 4.3120475243
    log_tau: 2.5
    planck_einstein:
      - {n: 2.1769, theta: 2.839881106229}
      - {n: 1.6145, theta: 7.663478935125356}
      - {n: 0.48393, theta: 17.598216593435}
  residual:
    power:
      - {n: 0.88045, d: 1, t: 0.25}
      - {n: -2.4235, d: 1, t: 1.25}
      - {n: 0.38237, d: 1, t: 1.5}
      - {n: 0.068917, d: 3, t: 0.25}
      - {n: 0.00020367, d: 7, t: 0.875}
      - {n: 0.13122, d: 1, t: 2.375, l: 1}
      - {n: 0.46032, d: 2, t: 2, l: 1}
      - {n: -0.0036985, d: 5, t: 2.125, l: 1}
      - {n: -0.23263, d: 1, t: 3.5, l: 2}
      - {n: -0.00042859, d: 1, t: 6.5, l: 2}
      - {n: -0.04281, d: 4, t: 4.75, l: 2}
      - {n: -0.023038, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 309.52
    n: [0.07087]
    t: [1.204]
