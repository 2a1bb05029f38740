name: "n-Pentane"
aliases: ["nPentane", "Pentane", "R601", "NC5H12", "n-C5H12"]
cas: "109-66-0"
formula: "C5H12"
molar_mass: 0.07214878  # kg/mol
critical_temperature: 469.70000000000005  # K
critical_pressure: 3367518.9947363394  # Pa
critical_density: 3215.5775884221466  # mol/m^3
acentric_factor: 0.251031912680427
triple_temperature: 143.47  # K
triple_pressure: 0.07802807  # Pa
limits: {T_min: 143.47, T_max: 650, p_max: 780000000}  # K, Pa

equation:
  citation: "M. Thol; T. Uhde; E.W. Lemmon; R. Span (2019). Fundamental Equations of State for Hydrocarbons. Part I. n-Pentane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 469.7  # K
  reducing_density: 3210  # mol/m^3
  ideal:
    a1: 8.509252832282648
    a2: 0.06430584062033375
    log_tau: 3
    planck_einstein:
      - {n: 6.618, theta: 0.3278688524590164}
      - {n: 15.97, theta: 2.8188205237385566}
      - {n: 15.29, theta: 5.607834788162657}
  residual:
    power:
      - {n: 0.042952795, d: 4, t: 1}
      - {n: 2.4923999, d: 1, t: 0.367}
      - {n: -2.603872, d: 1, t: 0.704}
      - {n: -0.83829913, d: 2, t: 1.04}
      - {n: 0.19223378, d: 3, t: 0.494}
      - {n: -3.0778196, d: 1, t: 1.34, l: 2}
      - {n: -0.000324816, d: 1, t: 0.688, l: 3}
      - {n: -1.6781976, d: 3, t: 1.688, l: 2}
      - {n: 0.6416425, d: 2, t: 0.88, l: 1}
      - {n: -1.7300934, d: 2, t: 1.357, l: 2}
      - {n: -0.017585046, d: 7, t: 1.021, l: 1}
    gaussian:
      - {n: 4.5708883, d: 1, t: 0.979, eta: 1.01, epsilon: 0.927, beta: 0.583, gamma: 1.06}
      - {n: -0.0758188, d: 1, t: 2.966, eta: 4.77, epsilon: 0.968, beta: 31.6, gamma: 1.37}
      - {n: -0.62122633, d: 3, t: 1.35, eta: 1.13, epsilon: 0.735, beta: 0.52, gamma: 1.09}
      - {n: -0.42413043, d: 2, t: 0.664, eta: 1.08, epsilon: 1.196, beta: 0.654, gamma: 1.19}
      - {n: -2.0418443, d: 2, t: 0.937, eta: 1.12, epsilon: 0.617, beta: 0.75, gamma: 0.83}

melting_line:
  citation: "Larry E. Reeves; Gene J. Scott; Stanley E. Babb Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666. doi:10.1063/1.1725068"
  parts:
    - {form: simon, T_from: 143.47, T_to: 230.3, T0: 143.47, p0: 0.07632208287718079,
       a: [660000000], t: [1.649]}
