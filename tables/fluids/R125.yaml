name: "R125"
cas: "354-33-6"
formula: "C2HF5"
molar_mass: 0.1200214  # kg/mol
critical_temperature: 339.173  # K
critical_pressure: 3617700  # Pa
critical_density: 4779  # mol/m^3
acentric_factor: 0.3052
triple_temperature: 172.52  # K
triple_pressure: 2914.046  # Pa
limits: {T_min: 172.52, T_max: 500, p_max: 60000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Richard T Jacobsen (2005). A New Functional Form and New Fitting Techniques for Equations of State with Application to Pentafluoroethane (HFC-125). J. Phys. Chem. Ref. Data 34, 69-108. doi:10.1063/1.1797813"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 339.173  # K
  reducing_density: 4779  # mol/m^3
  ideal:
    a1: 37.2674
    a2: 8.88404
    log_tau: -1
    power:
      - {n: -49.8651, t: -0.1}
    planck_einstein:
      - {n: 2.303, theta: 0.92578}
      - {n: 5.086, theta: 2.22895}
      - {n: 7.3, theta: 5.03283}
  residual:
    power:
      - {n: 5.28076, d: 1, t: 0.669}
      - {n: -8.67658, d: 1, t: 1.05}
      - {n: 0.7501127, d: 1, t: 2.75}
      - {n: 0.7590023, d: 2, t: 0.956}
      - {n: 0.01451899, d: 4, t: 1}
      - {n: 4.777189, d: 1, t: 2, l: 1}
      - {n: -3.330988, d: 1, t: 2.75, l: 1}
      - {n: 3.775673, d: 2, t: 2.38, l: 1}
      - {n: -2.290919, d: 2, t: 3.37, l: 1}
      - {n: 0.8888268, d: 3, t: 3.47, l: 1}
      - {n: -0.6234864, d: 4, t: 2.63, l: 1}
      - {n: -0.04127263, d: 5, t: 3.45, l: 1}
      - {n: -0.08455389, d: 1, t: 0.72, l: 2}
      - {n: -0.1308752, d: 5, t: 4.23, l: 2}
      - {n: 0.008344962, d: 1, t: 0.2, l: 3}
      - {n: -1.532005, d: 2, t: 4.5, l: 2, m: 1.7}
      - {n: -0.05883649, d: 3, t: 29, l: 3, m: 7}
      - {n: 0.02296658, d: 5, t: 24, l: 3, m: 6}
