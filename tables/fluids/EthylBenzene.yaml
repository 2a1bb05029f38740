name: "EthylBenzene"
aliases: ["EBENZENE"]
cas: "100-41-4"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 617.12  # K
critical_pressure: 3622400  # Pa
critical_density: 2741.016  # mol/m^3
acentric_factor: 0.304
triple_temperature: 178.2  # K
triple_pressure: 0.004003621  # Pa
limits: {T_min: 178.2, T_max: 700, p_max: 60000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 617.12  # K
  reducing_density: 2741.016  # mol/m^3
  ideal:
    a1: 5.70409
    a2: -0.52414353
    log_tau: 4.2557889
    planck_einstein:
      - {n: 9.7329909, theta: 0.9479517759917034}
      - {n: 11.201832, theta: 7.16230230749287}
      - {n: 25.440749, theta: 2.710980036297641}
  residual:
    power:
      - {n: 0.0018109418, d: 5, t: 1}
      - {n: -0.076824284, d: 1, t: 1}
      - {n: 0.041823789, d: 4, t: 0.92}
      - {n: 1.5059649, d: 1, t: 0.27}
      - {n: -2.4122441, d: 1, t: 0.962}
      - {n: -0.47788846, d: 2, t: 1.033}
      - {n: 0.18814732, d: 3, t: 0.513}
      - {n: -1.0657412, d: 1, t: 2.31, l: 2}
      - {n: -0.20797007, d: 3, t: 3.21, l: 2}
      - {n: 1.1222031, d: 2, t: 1.26, l: 1}
      - {n: -0.99300799, d: 2, t: 2.29, l: 2}
      - {n: -0.027300984, d: 7, t: 1, l: 1}
    gaussian:
      - {n: 1.3757894, d: 1, t: 0.6, eta: 1.178, epsilon: 0.5494, beta: 2.437, gamma: 1.2667}
      - {n: -0.44477155, d: 1, t: 3.6, eta: 1.07, epsilon: 0.7235, beta: 1.488, gamma: 0.4237}
      - {n: -0.07769742, d: 3, t: 2.1, eta: 1.775, epsilon: 0.493, beta: 4, gamma: 0.8573}
      - {n: -2.16719, d: 3, t: 0.5, eta: 15.45, epsilon: 0.8566, beta: 418.6, gamma: 1.15}
