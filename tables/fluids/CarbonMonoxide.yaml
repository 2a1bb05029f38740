name: "CarbonMonoxide"
aliases: ["CO"]
cas: "630-08-0"
formula: "CO"
molar_mass: 0.0280101  # kg/mol
critical_temperature: 132.86  # K
critical_pressure: 3494000  # Pa
critical_density: 10850  # mol/m^3
acentric_factor: 0.0497
triple_temperature: 68.16  # K
triple_pressure: 15536.88  # Pa
limits: {T_min: 68.16, T_max: 500, p_max: 100000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 132.86  # K
  reducing_density: 10850  # mol/m^3
  ideal:
    a1: -3.3728318564
    a2: 3.3683460039
    log_tau: 2.5
    power:
      - {n: -9.111274701235156e-05, t: -1.5}
    planck_einstein:
      - {n: 1.0128, theta: 23.25003763359927}
  residual:
    power:
      - {n: 0.90554, d: 1, t: 0.25}
      - {n: -2.4515, d: 1, t: 1.125}
      - {n: 0.53149, d: 1, t: 1.5}
      - {n: 0.024173, d: 2, t: 1.375}
      - {n: 0.072156, d: 3, t: 0.25}
      - {n: 0.00018818, d: 7, t: 0.875}
      - {n: 0.19405, d: 2, t: 0.625, l: 1}
      - {n: -0.043268, d: 5, t: 1.75, l: 1}
      - {n: -0.12778, d: 1, t: 3.625, l: 2}
      - {n: -0.027896, d: 4, t: 3.625, l: 2}
      - {n: -0.034154, d: 3, t: 14.5, l: 3}
      - {n: 0.016329, d: 4, t: 12, l: 3}

melting_line:
  citation: "Susane F. Barreiros; Jorge C. G. Calado; Manuel Nunes da Ponte (1982). The Melting Curves of Carbon Monoxide. J. Chem. Thermodyn. 14, 1197-1198. doi:10.1016/0021-9614(82)90044-1"
  parts:
    - {form: simon, T_from: 68.16, T_to: 90, T0: 1, p0: -142921439.2,
       a: [19560.8], t: [2.10747]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 132.86
    n: [0.02843]
    t: [1.148]
