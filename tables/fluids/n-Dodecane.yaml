name: "n-Dodecane"
aliases: ["nDodecane", "Dodecane", "C12", "NC12H26", "n-C12H26"]
cas: "112-40-3"
formula: "C12H26"
molar_mass: 0.17033484  # kg/mol
critical_temperature: 658.1  # K
critical_pressure: 1817000  # Pa
critical_density: 1330  # mol/m^3
acentric_factor: 0.574182221240689
triple_temperature: 263.6  # K
triple_pressure: 0.6262109  # Pa
limits: {T_min: 263.6, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Marcia L. Huber (2004). Thermodynamic Properties of n-Dodecane. Energy & Fuels 18, 960-967. doi:10.1021/ef0341062"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 658.1  # K
  reducing_density: 1330  # mol/m^3
  ideal:
    a1: 20.5642482037682
    a2: -15.5930644722635
    log_tau: 22.085
    planck_einstein:
      - {n: 37.776, theta: 1.944993162133414}
      - {n: 29.369, theta: 3.645342653092235}
      - {n: 12.461, theta: 8.661297675125361}
      - {n: 7.7733, theta: 21.07430481689713}
  residual:
    power:
      - {n: 1.38031, d: 1, t: 0.32}
      - {n: -2.85352, d: 1, t: 1.23}
      - {n: 0.288897, d: 1, t: 1.5}
      - {n: -0.165993, d: 2, t: 1.4}
      - {n: 0.0923993, d: 3, t: 0.07}
      - {n: 0.000282772, d: 7, t: 0.8}
      - {n: 0.956627, d: 2, t: 2.16, l: 1}
      - {n: 0.0353076, d: 5, t: 1.1, l: 1}
      - {n: -0.445008, d: 1, t: 4.1, l: 2}
      - {n: -0.118911, d: 4, t: 5.6, l: 2}
      - {n: -0.0366475, d: 3, t: 14.5, l: 3}
      - {n: 0.0184223, d: 4, t: 12, l: 3}
