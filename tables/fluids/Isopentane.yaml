name: "Isopentane"
aliases: ["R601a", "IPENTANE"]
cas: "78-78-4"
formula: "C5H12"
molar_mass: 0.07214878  # kg/mol
critical_temperature: 460.35  # K
critical_pressure: 3378000  # Pa
critical_density: 3271  # mol/m^3
acentric_factor: 0.2274
triple_temperature: 112.65  # K
triple_pressure: 8.949025e-05  # Pa
limits: {T_min: 112.65, T_max: 500, p_max: 1000000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 460.35  # K
  reducing_density: 3271  # mol/m^3
  ideal:
    a1: 2.5822330405
    a2: 1.1609103419
    log_tau: 3
    planck_einstein:
      - {n: 7.4056, theta: 0.9601390246551537}
      - {n: 9.5772, theta: 2.409036602584989}
      - {n: 15.765, theta: 4.494406429890301}
      - {n: 12.119, theta: 9.108287172803301}
  residual:
    power:
      - {n: 1.0963, d: 1, t: 0.25}
      - {n: -3.0402, d: 1, t: 1.125}
      - {n: 1.0317, d: 1, t: 1.5}
      - {n: -0.1541, d: 2, t: 1.375}
      - {n: 0.11535, d: 3, t: 0.25}
      - {n: 0.00029809, d: 7, t: 0.875}
      - {n: 0.39571, d: 2, t: 0.625, l: 1}
      - {n: -0.045881, d: 5, t: 1.75, l: 1}
      - {n: -0.35804, d: 1, t: 3.625, l: 2}
      - {n: -0.10107, d: 4, t: 3.625, l: 2}
      - {n: -0.035484, d: 3, t: 14.5, l: 3}
      - {n: 0.018156, d: 4, t: 12, l: 3}

melting_line:
  citation: "Larry E. Reeves; Gene J. Scott; Stanley E. Babb Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666. doi:10.1063/1.1725068"
  parts:
    - {form: simon, T_from: 112.65, T_to: 212.16, T0: 112.5, p0: 0,
       a: [591600000], t: [1.563]}
