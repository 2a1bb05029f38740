name: "R115"
cas: "76-15-3"
formula: "C2ClF5"
molar_mass: 0.154466416  # kg/mol
critical_temperature: 353.1  # K
critical_pressure: 3129036.968278708  # Pa
critical_density: 3980  # mol/m^3
acentric_factor: 0.24843499306634587
triple_temperature: 173.57  # K
triple_pressure: 2178.232  # Pa
limits: {T_min: 173.57, T_max: 550, p_max: 60000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Roland Span (2016, submitted). Thermodynamic Properties of R-227ea, R-365mfc, R-115, and R13I1. J. Chem. Eng. Data. doi:10.1021/acs.jced.5b00684"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 353.1  # K
  reducing_density: 3980  # mol/m^3
  ideal:
    a1: -13.405002276849826
    a2: 10.001553773783856
    log_tau: 3
    planck_einstein:
      - {n: 7.142, theta: 0.8184650240725007}
      - {n: 10.61, theta: 3.6845086377796656}
  residual:
    power:
      - {n: 1.20873, d: 1, t: 0.25}
      - {n: -3.5446, d: 1, t: 1.25}
      - {n: 0.745302, d: 1, t: 1.5}
      - {n: 0.114128, d: 3, t: 0.25}
      - {n: 0.000436572, d: 7, t: 0.875}
      - {n: 0.988385, d: 1, t: 2.375, l: 1}
      - {n: 1.13878, d: 2, t: 2, l: 1}
      - {n: -0.0215633, d: 5, t: 2.125, l: 1}
      - {n: -0.63023, d: 1, t: 3.5, l: 2}
      - {n: 0.0167901, d: 1, t: 6.5, l: 2}
      - {n: -0.149412, d: 4, t: 4.75, l: 2}
      - {n: -0.0271153, d: 2, t: 12.5, l: 3}
