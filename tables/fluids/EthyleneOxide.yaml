name: "EthyleneOxide"
cas: "75-21-8"
formula: "C2H4O"
molar_mass: 0.04405256  # kg/mol
critical_temperature: 468.92  # K
critical_pressure: 7304686.159635853  # Pa
critical_density: 7170  # mol/m^3
acentric_factor: 0.21019548904995822
triple_temperature: 160.65  # K
triple_pressure: 8.251614  # Pa
limits: {T_min: 160.65, T_max: 1000, p_max: 1000000000}  # K, Pa

equation:
  citation: "Monika Thol; Gábor Rutkai; Andreas Köster; Mirco Kortmann; Roland Span; Jadran Vrabec (2015). Fundamental equation of state for ethylene oxide based on a hybrid dataset. Chem. Eng. Sci. 121, 87-99. doi:10.1016/j.ces.2014.07.051 | Monika Thol; Gábor Rutkai; Andreas Köster; Mirco Kortmann; Roland Span; Jadran Vrabec (2015). Corrigendum to 'Fundamental equation of state for ethylene oxide based on a hybrid dataset'. Chem. Eng. Sci. 134, 887-890. doi:10.1016/j.ces.2015.06.020 | Monika Thol (2015). Empirical Multiparameter Equations of State Based on Molecular Simulation and Hybrid Data Sets. Ruhr-Universität Bochum"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 468.92  # K
  reducing_density: 7170  # mol/m^3
  ideal:
    a1: -3.90644775
    a2: 4.0000956
    log_tau: 3
    planck_einstein:
      - {n: 6.79, theta: 2.8363047001620743}
      - {n: 4.53, theta: 4.627655037106543}
      - {n: 3.68, theta: 9.532542864454491}
  residual:
    power:
      - {n: 0.0300676, d: 4, t: 1}
      - {n: 2.1629, d: 1, t: 0.41}
      - {n: -2.72041, d: 1, t: 0.79}
      - {n: -0.53931, d: 2, t: 1.06}
      - {n: 0.181051, d: 3, t: 0.58}
      - {n: -2.61292, d: 1, t: 2, l: 2}
      - {n: -2.08004, d: 3, t: 2.2, l: 2}
      - {n: 0.3169968, d: 2, t: 0.73, l: 1}
      - {n: -1.6532, d: 2, t: 2.4, l: 2}
      - {n: -0.01981719, d: 7, t: 0.97, l: 1}
    gaussian:
      - {n: 3.34387, d: 1, t: 1.87, eta: 1.02, epsilon: 0.705, beta: 0.62, gamma: 0.847}
      - {n: -0.950671, d: 1, t: 2.08, eta: 1.55, epsilon: 0.821, beta: 1.11, gamma: 0.34}
      - {n: -0.445528, d: 3, t: 2.8, eta: 1.44, epsilon: 0.791, beta: 0.62, gamma: 0.265}
      - {n: -0.005409938, d: 3, t: 0.97, eta: 14, epsilon: 1.08, beta: 368, gamma: 1.13}
      - {n: -0.0638824, d: 2, t: 3.15, eta: 1.63, epsilon: 1.64, beta: 0.66, gamma: 0.36}
      - {n: -0.093912, d: 1, t: 0.7, eta: 1.9, epsilon: 1.51, beta: 1.87, gamma: 1.05}
