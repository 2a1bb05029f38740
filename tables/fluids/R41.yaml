name: "R41"
cas: "593-53-3"
formula: "CH3F"
molar_mass: 0.03403291999999999  # kg/mol
critical_temperature: 317.28000000000003  # K
critical_pressure: 5897000  # Pa
critical_density: 9300  # mol/m^3
acentric_factor: 0.2004
triple_temperature: 129.82  # K
triple_pressure: 344.1991  # Pa
limits: {T_min: 129.82, T_max: 425, p_max: 70000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 317.28  # K
  reducing_density: 9300  # mol/m^3
  ideal:
    a1: -4.866121518741791
    a2: 4.249245536695425
    log_tau: 3
    power:
      - {n: -0.0268688568, t: -1}
    planck_einstein:
      - {n: 5.6936, theta: 5.802445789208271}
      - {n: 2.9351, theta: 13.33837619768028}
  residual:
    power:
      - {n: 0.85316, d: 1, t: 0.25}
      - {n: -2.6366, d: 1, t: 1.25}
      - {n: 0.69129, d: 1, t: 1.5}
      - {n: 0.054681, d: 3, t: 0.25}
      - {n: 0.00012796, d: 7, t: 0.875}
      - {n: -0.37093, d: 1, t: 2.375, l: 1}
      - {n: 0.3392, d: 2, t: 2, l: 1}
      - {n: -0.0017413, d: 5, t: 2.125, l: 1}
      - {n: -0.095417, d: 1, t: 3.5, l: 2}
      - {n: -0.078852, d: 1, t: 6.5, l: 2}
      - {n: -0.030729, d: 4, t: 4.75, l: 2}
      - {n: -0.011497, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 317.28
    n: [0.05049]
    t: [1.242]
