name: "Toluene"
cas: "108-88-3"
formula: "C7H8"
molar_mass: 0.09213842  # kg/mol
critical_temperature: 591.75  # K
critical_pressure: 4126000  # Pa
critical_density: 3169  # mol/m^3
acentric_factor: 0.2657
triple_temperature: 178  # K
triple_pressure: 0.03939341  # Pa
limits: {T_min: 178, T_max: 700, p_max: 500000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 591.75  # K
  reducing_density: 3169  # mol/m^3
  ideal:
    a1: 3.5241174832
    a2: 1.1360823464
    log_tau: 3
    planck_einstein:
      - {n: 1.6994, theta: 0.3210815378115758}
      - {n: 8.0577, theta: 1.346852555978031}
      - {n: 17.059, theta: 2.735952682720744}
      - {n: 8.4567, theta: 5.191381495564005}
      - {n: 8.6423, theta: 13.37558090409801}
  residual:
    power:
      - {n: 0.96464, d: 1, t: 0.25}
      - {n: -2.7855, d: 1, t: 1.125}
      - {n: 0.86712, d: 1, t: 1.5}
      - {n: -0.1886, d: 2, t: 1.375}
      - {n: 0.11804, d: 3, t: 0.25}
      - {n: 0.00025181, d: 7, t: 0.875}
      - {n: 0.57196, d: 2, t: 0.625, l: 1}
      - {n: -0.029287, d: 5, t: 1.75, l: 1}
      - {n: -0.43351, d: 1, t: 3.625, l: 2}
      - {n: -0.1254, d: 4, t: 3.625, l: 2}
      - {n: -0.028207, d: 3, t: 14.5, l: 3}
      - {n: 0.014076, d: 4, t: 12, l: 3}
