name: "RC318"
cas: "115-25-3"
formula: "C4F8"
molar_mass: 0.2000312  # kg/mol
critical_temperature: 388.38  # K
critical_pressure: 2777500  # Pa
critical_density: 3099.38  # mol/m^3
acentric_factor: 0.355345
triple_temperature: 233.35  # K
triple_pressure: 19461.06  # Pa
limits: {T_min: 233.35, T_max: 623, p_max: 60000000}  # K, Pa

equation:
  citation: "B. Platzer; A. Polt; G. Maurer (1990). Thermophysical Properties of Refrigerants. Springer-Verlag. doi:10.1007/978-3-662-02608-3"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 388.38  # K
  reducing_density: 3099.38  # mol/m^3
  ideal:
    a1: -32.5172232538152
    a2: 20.7826742209953
    log_tau: -1
    heat_capacity:
      - {c: 2.911028455074322, t: 0, T0: 298.15}
      - {c: 0.06984062483537816, t: 1, T0: 298.15}
      - {c: -6.093191543939451e-05, t: 2, T0: 298.15}
      - {c: 1.857067747732578e-08, t: 3, T0: 298.15}
  residual:
    power:
      - {n: 1.09415573664603, d: 1, t: 0}
      - {n: -2.68265247887176, d: 1, t: 1}
      - {n: 1.73403070801418, d: 1, t: 2}
      - {n: -1.63611253452478, d: 1, t: 3}
      - {n: 0.304834511239559, d: 1, t: 4}
      - {n: 0.102771559991302, d: 2, t: 0}
      - {n: -0.023236791408773, d: 2, t: 1}
      - {n: 0.166151971110653, d: 2, t: 2}
      - {n: -0.0250103944487447, d: 3, t: 0}
      - {n: 0.0935681090149423, d: 3, t: 1}
      - {n: 0.043192919662493, d: 4, t: 0}
      - {n: -0.133439867188959, d: 4, t: 1}
      - {n: 0.025541668325497, d: 5, t: 1}
      - {n: -1.04729119771286, d: 0, t: 3}
      - {n: 1.38034128674154, d: 0, t: 4}
      - {n: -0.333625770182218, d: 0, t: 5}
      - {n: -0.510485822124397, d: 2, t: 3, l: 2, g: 0.99944}
      - {n: 1.81840742529488, d: 2, t: 4, l: 2, g: 0.99944}
      - {n: -1.38530904967474, d: 2, t: 5, l: 2, g: 0.99944}
      - {n: 1.04729119771286, d: 0, t: 3, l: 2, g: 0.99944}
      - {n: -1.38034128674154, d: 0, t: 4, l: 2, g: 0.99944}
      - {n: 0.333625770182218, d: 0, t: 5, l: 2, g: 0.99944}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 388.38
    n: [0.0507]
    t: [1.25]
