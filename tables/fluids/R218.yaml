name: "R218"
cas: "76-19-7"
formula: "C3F8"
molar_mass: 0.18801933  # kg/mol
critical_temperature: 345.02  # K
critical_pressure: 2640000  # Pa
critical_density: 3340.0000000000005  # mol/m^3
acentric_factor: 0.3172
triple_temperature: 125.45  # K
triple_pressure: 2.018574  # Pa
limits: {T_min: 125.45, T_max: 440, p_max: 20000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 345.02  # K
  reducing_density: 3340.000000000001  # mol/m^3
  ideal:
    a1: -15.6587335175
    a2: 11.4531412796
    log_tau: 3
    planck_einstein:
      - {n: 7.2198, theta: 0.9448727609993625}
      - {n: 7.2692, theta: 1.724537707958959}
      - {n: 11.599, theta: 4.315691843951075}
  residual:
    power:
      - {n: 1.327, d: 1, t: 0.25}
      - {n: -3.8433, d: 1, t: 1.25}
      - {n: 0.922, d: 1, t: 1.5}
      - {n: 0.1136, d: 3, t: 0.25}
      - {n: 0.00036195, d: 7, t: 0.875}
      - {n: 1.1001, d: 1, t: 2.375, l: 1}
      - {n: 1.1896, d: 2, t: 2, l: 1}
      - {n: -0.025147, d: 5, t: 2.125, l: 1}
      - {n: -0.65923, d: 1, t: 3.5, l: 2}
      - {n: -0.027969, d: 1, t: 6.5, l: 2}
      - {n: -0.1833, d: 4, t: 4.75, l: 2}
      - {n: -0.02163, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 345.02
    n: [0.04322]
    t: [1.224]
