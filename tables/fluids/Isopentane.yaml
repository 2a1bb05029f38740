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

transport:
  chung:
    T_c: 460.35
    rho_c_molar: 3271
    acentric_factor: 0.2274
  conductivity:
    citation: "Vassiliou, C-M; Assael, MJ; Huber, ML; Perkins, RA (2015). Reference Correlations of the Thermal Conductivity of Cyclopentane, iso-Pentane, and n-Pentane. Journal of Physical and Chemical Reference Data 44, 033102"
    dilute:
      - form: rational
        T_r: 460.35
        sum:
          n: [0.000773049, -0.0159754, 0.218987, -0.329556, 0.281075, 0.053326]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [5.10467, -8.12044, 8.11607, -0.294969, 1]
          t: [0, -1, -2, -3, -4]
    residual:
      - form: rational
        T_r: 460.35
        rho_r: 236
        sum:
          n: [-0.0117507, 0.00514003, -0.0161346, 0.0558445, 0.0527254, -0.0951474, -0.027494, 0.0475268, 0.00454817, -0.00729296]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 235.99865938
        p_c: 3378000
        T_ref: 690.525
        xi_0: 2.27e-10
        amplitude: 0.058
        nu: 0.63
        gamma: 1.239
        q_D: 1506024096.38554
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 460.35
    n: [0.051]
    t: [1.209]
