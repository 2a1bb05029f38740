name: "Tetrahydrofuran"
aliases: ["THF"]
cas: "109-99-9"
formula: "C4H8O"
molar_mass: 0.07210572  # kg/mol
critical_temperature: 540.2  # K
critical_pressure: 5304500  # Pa
critical_density: 4400  # mol/m^3
acentric_factor: 0.234
triple_temperature: 164.76  # K
triple_pressure: 0.1510891  # Pa
limits: {T_min: 164.76, T_max: 600, p_max: 600000000}  # K, Pa

equation:
  citation: "Felix Fiedler; Jonathan Karog; Eric W. Lemmon; Monika Thol (2023). Fundamental Equation of State for Fluid Tetrahydrofuran. International Journal of Thermophysics 44, 153. doi:10.1007/s10765-023-03258-3"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 540.2  # K
  reducing_density: 4400  # mol/m^3
  ideal:
    a1: -1.38409803793207
    a2: 2.91973647056971
    log_tau: 3
    planck_einstein:
      - {n: 18.2, theta: 2.7027027027027026}
      - {n: 11.394, theta: 6.406886338393187}
      - {n: 1.05, theta: 20.362828582006664}
      - {n: 2.37, theta: 0.9570529433543131}
  residual:
    power:
      - {n: 0.04386, d: 4, t: 1}
      - {n: 0.766, d: 1, t: 0.12}
      - {n: -1.2355036286776, d: 1, t: 0.94}
      - {n: -0.6899995453364, d: 2, t: 1.111}
      - {n: 0.201742, d: 3, t: 0.41}
      - {n: -0.7603, d: 1, t: 2.25, l: 2}
      - {n: -0.3754, d: 3, t: 2.77, l: 2}
      - {n: 0.5317, d: 2, t: 0.88, l: 1}
      - {n: -0.0354, d: 2, t: 2.71, l: 2}
      - {n: -0.02196, d: 7, t: 0.85, l: 1}
    gaussian:
      - {n: -0.0399, d: 1, t: 0.87, eta: 1.88, epsilon: 1, beta: 2.5, gamma: 0.85}
      - {n: -0.0112, d: 2, t: 1, eta: 25, epsilon: 0.93, beta: 900, gamma: 1.08}
      - {n: -0.4165, d: 3, t: 1.035, eta: 0.85, epsilon: 0.59, beta: 0.8, gamma: 1.34}
      - {n: 0.6293, d: 2, t: 0.95, eta: 0.81, epsilon: 0.73, beta: 0.79, gamma: 1.33}
      - {n: -0.03702, d: 1, t: 2.26, eta: 0.86, epsilon: 0.56, beta: 1.3, gamma: 1.38}
