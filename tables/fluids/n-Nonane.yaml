name: "n-Nonane"
aliases: ["Nonane", "NC9H20", "n-C9H20"]
cas: "111-84-2"
formula: "C9H20"
molar_mass: 0.1282551  # kg/mol
critical_temperature: 594.5500000000001  # K
critical_pressure: 2281000  # Pa
critical_density: 1810  # mol/m^3
acentric_factor: 0.4433
triple_temperature: 219.7  # K
triple_pressure: 0.4444853  # Pa
limits: {T_min: 219.7, T_max: 600, p_max: 800000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 594.55  # K
  reducing_density: 1810  # mol/m^3
  ideal:
    a1: 10.7927224829
    a2: -8.2418318753
    log_tau: 16.349
    planck_einstein:
      - {n: 24.926, theta: 2.053654024051804}
      - {n: 24.842, theta: 3.774283071230343}
      - {n: 11.188, theta: 8.423177192834919}
      - {n: 17.483, theta: 19.71911529728366}
  residual:
    power:
      - {n: 1.1151, d: 1, t: 0.25}
      - {n: -2.702, d: 1, t: 1.125}
      - {n: 0.83416, d: 1, t: 1.5}
      - {n: -0.38828, d: 2, t: 1.375}
      - {n: 0.1376, d: 3, t: 0.25}
      - {n: 0.00028185, d: 7, t: 0.875}
      - {n: 0.62037, d: 2, t: 0.625, l: 1}
      - {n: 0.015847, d: 5, t: 1.75, l: 1}
      - {n: -0.61726, d: 1, t: 3.625, l: 2}
      - {n: -0.15043, d: 4, t: 3.625, l: 2}
      - {n: -0.012982, d: 3, t: 14.5, l: 3}
      - {n: 0.0044325, d: 4, t: 12, l: 3}
