name: "p-Xylene"
aliases: ["pXylene", "PC8H10"]
cas: "106-42-3"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 616.168  # K
critical_pressure: 3531500  # Pa
critical_density: 2693.92  # mol/m^3
acentric_factor: 0.324
triple_temperature: 286.4  # K
triple_pressure: 580.085  # Pa
limits: {T_min: 286.4, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 616.168  # K
  reducing_density: 2693.92  # mol/m^3
  ideal:
    a1: 5.9815241
    a2: -0.52477835
    log_tau: 4.2430504
    planck_einstein:
      - {n: 5.2291378, theta: 0.6718946780748107}
      - {n: 19.549862, theta: 2.038405110294595}
      - {n: 16.656178, theta: 4.299152179275782}
      - {n: 5.9390291, theta: 10.84282208748263}
  residual:
    power:
      - {n: 0.0010786811, d: 5, t: 1}
      - {n: -0.103161822, d: 1, t: 0.83}
      - {n: 0.0421544125, d: 4, t: 0.83}
      - {n: 1.47865376, d: 1, t: 0.281}
      - {n: -2.4266, d: 1, t: 0.932}
      - {n: -0.46575193, d: 2, t: 1.1}
      - {n: 0.190290995, d: 3, t: 0.443}
      - {n: -1.06376565, d: 1, t: 2.62, l: 2}
      - {n: -0.209934069, d: 3, t: 2.5, l: 2}
      - {n: 1.25159879, d: 2, t: 1.2, l: 1}
      - {n: -0.951328356, d: 2, t: 3, l: 2}
      - {n: -0.0269980032, d: 7, t: 0.778, l: 1}
    gaussian:
      - {n: 1.3710318, d: 1, t: 1.13, eta: 1.179, epsilon: 0.54944, beta: 2.445, gamma: 1.267}
      - {n: -0.494160616, d: 1, t: 4.5, eta: 1.065, epsilon: 0.7234, beta: 1.483, gamma: 0.4242}
      - {n: -0.0724317468, d: 3, t: 2.2, eta: 1.764, epsilon: 0.4926, beta: 4.971, gamma: 0.864}
      - {n: -3.69464746, d: 3, t: 2, eta: 13.675, epsilon: 0.8459, beta: 413, gamma: 1.1465}
