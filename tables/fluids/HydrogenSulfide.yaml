name: "HydrogenSulfide"
aliases: ["H2S"]
cas: "7783-06-4"
formula: "H2S"
molar_mass: 0.03408088  # kg/mol
critical_temperature: 373.1  # K
critical_pressure: 9000000  # Pa
critical_density: 10190  # mol/m^3
acentric_factor: 0.1005
triple_temperature: 187.7  # K
triple_pressure: 23258.86  # Pa
limits: {T_min: 187.7, T_max: 760, p_max: 170000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 373.1  # K
  reducing_density: 10190  # mol/m^3
  ideal:
    a1: -4.0740770957
    a2: 3.7632137341
    log_tau: 3
    power:
      - {n: -0.002753352822675789, t: -1.5}
    planck_einstein:
      - {n: 1.1364, theta: 4.886089520235862}
      - {n: 1.9721, theta: 10.62717770034843}
  residual:
    power:
      - {n: 0.87641, d: 1, t: 0.25}
      - {n: -2.0367, d: 1, t: 1.125}
      - {n: 0.21634, d: 1, t: 1.5}
      - {n: -0.050199, d: 2, t: 1.375}
      - {n: 0.066994, d: 3, t: 0.25}
      - {n: 0.00019076, d: 7, t: 0.875}
      - {n: 0.20227, d: 2, t: 0.625, l: 1}
      - {n: -0.0045348, d: 5, t: 1.75, l: 1}
      - {n: -0.2223, d: 1, t: 3.625, l: 2}
      - {n: -0.034714, d: 4, t: 3.625, l: 2}
      - {n: -0.014885, d: 3, t: 14.5, l: 3}
      - {n: 0.0074154, d: 4, t: 12, l: 3}
