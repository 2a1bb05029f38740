name: "n-Decane"
aliases: ["Decane", "NC10H22", "n-C10H22"]
cas: "124-18-5"
formula: "C10H22"
molar_mass: 0.14228168  # kg/mol
critical_temperature: 617.7  # K
critical_pressure: 2103000  # Pa
critical_density: 1640.0000000000002  # mol/m^3
acentric_factor: 0.4884
triple_temperature: 243.5  # K
triple_pressure: 1.404184  # Pa
limits: {T_min: 243.5, T_max: 675, p_max: 800000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 617.7  # K
  reducing_density: 1640  # mol/m^3
  ideal:
    a1: 13.9361966549
    a2: -10.5265128286
    log_tau: 18.109
    planck_einstein:
      - {n: 25.685, theta: 1.931358264529707}
      - {n: 28.233, theta: 3.46446495062328}
      - {n: 12.417, theta: 7.710862878419944}
      - {n: 10.035, theta: 17.58458798769629}
  residual:
    power:
      - {n: 1.0461, d: 1, t: 0.25}
      - {n: -2.4807, d: 1, t: 1.125}
      - {n: 0.74372, d: 1, t: 1.5}
      - {n: -0.52579, d: 2, t: 1.375}
      - {n: 0.15315, d: 3, t: 0.25}
      - {n: 0.00032865, d: 7, t: 0.875}
      - {n: 0.84178, d: 2, t: 0.625, l: 1}
      - {n: 0.055424, d: 5, t: 1.75, l: 1}
      - {n: -0.73555, d: 1, t: 3.625, l: 2}
      - {n: -0.18507, d: 4, t: 3.625, l: 2}
      - {n: -0.020775, d: 3, t: 14.5, l: 3}
      - {n: 0.012335, d: 4, t: 12, l: 3}
