name: "R13I1"
aliases: ["CF3I"]
cas: "2314-97-8"
formula: "CF3I"
molar_mass: 0.1959104  # kg/mol
critical_temperature: 396.44  # K
critical_pressure: 3952566.071718672  # Pa
critical_density: 4430.6  # mol/m^3
acentric_factor: 0.17618111777018552
triple_temperature: 120  # K
triple_pressure: 0.4623742  # Pa
limits: {T_min: 120, T_max: 420, p_max: 50000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Roland Span (2016, submitted). Thermodynamic Properties of R-227ea, R-365mfc, R-115, and R13I1. J. Chem. Eng. Data. doi:10.1021/acs.jced.5b00684"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 396.44  # K
  reducing_density: 4430.6  # mol/m^3
  ideal:
    a1: -24.691504134838297
    a2: 14.217528781905427
    log_tau: 3
    planck_einstein:
      - {n: 6.2641, theta: 1.7505801634547473}
  residual:
    power:
      - {n: 1.12191, d: 1, t: 0.25}
      - {n: -3.08087, d: 1, t: 1.125}
      - {n: 1.11307, d: 1, t: 1.5}
      - {n: -0.184885, d: 2, t: 1.375}
      - {n: 0.110971, d: 3, t: 0.25}
      - {n: 0.000325, d: 7, t: 0.875}
      - {n: 0.333357, d: 2, t: 0.625, l: 1}
      - {n: -0.0288288, d: 5, t: 1.75, l: 1}
      - {n: -0.371554, d: 1, t: 3.625, l: 2}
      - {n: -0.0997985, d: 4, t: 3.625, l: 2}
      - {n: -0.0333205, d: 3, t: 14.5, l: 3}
      - {n: 0.0207882, d: 4, t: 12, l: 3}
