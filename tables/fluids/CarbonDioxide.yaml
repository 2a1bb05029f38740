name: "CarbonDioxide"
aliases: ["R744", "CO2"]
cas: "124-38-9"
formula: "CO2"
molar_mass: 0.0440098  # kg/mol
critical_temperature: 304.1282  # K
critical_pressure: 7377300  # Pa
critical_density: 10624.9063  # mol/m^3
acentric_factor: 0.22394
triple_temperature: 216.592  # K
triple_pressure: 517964.3  # Pa
limits: {T_min: 216.592, T_max: 2000, p_max: 800000000}  # K, Pa

equation:
  citation: "R. Span; W. Wagner (1996). A New Equation of State for Carbon Dioxide Covering the Fluid Region from the Triple Point Temperature to 1100 K at Pressures up to 800 MPa. J. Phys. Chem. Ref. Data 25, 1509-1596. doi:10.1063/1.555991"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 304.1282  # K
  reducing_density: 10624.9063  # mol/m^3
  ideal:
    a1: -6.1248710624319
    a2: 5.115596318014529
    log_tau: 2.5
    planck_einstein:
      - {n: 1.99427042, theta: 3.15163}
      - {n: 0.62105248, theta: 6.1119}
      - {n: 0.41195293, theta: 6.77708}
      - {n: 1.04028922, theta: 11.32384}
      - {n: 0.08327678, theta: 27.08792}
  residual:
    power:
      - {n: 0.388568232032, d: 1, t: 0}
      - {n: 2.93854759427, d: 1, t: 0.75}
      - {n: -5.5867188535, d: 1, t: 1}
      - {n: -0.767531995925, d: 1, t: 2}
      - {n: 0.317290055804, d: 2, t: 0.75}
      - {n: 0.548033158978, d: 2, t: 2}
      - {n: 0.122794112203, d: 3, t: 0.75}
      - {n: 2.16589615432, d: 1, t: 1.5, l: 1}
      - {n: 1.58417351097, d: 2, t: 1.5, l: 1}
      - {n: -0.231327054055, d: 4, t: 2.5, l: 1}
      - {n: 0.0581169164314, d: 5, t: 0, l: 1}
      - {n: -0.553691372054, d: 5, t: 1.5, l: 1}
      - {n: 0.489466159094, d: 5, t: 2, l: 1}
      - {n: -0.0242757398435, d: 6, t: 0, l: 1}
      - {n: 0.0624947905017, d: 6, t: 1, l: 1}
      - {n: -0.121758602252, d: 6, t: 2, l: 1}
      - {n: -0.370556852701, d: 1, t: 3, l: 2}
      - {n: -0.0167758797004, d: 1, t: 6, l: 2}
      - {n: -0.11960736638, d: 4, t: 3, l: 2}
      - {n: -0.0456193625088, d: 4, t: 6, l: 2}
      - {n: 0.0356127892703, d: 4, t: 8, l: 2}
      - {n: -0.00744277271321, d: 7, t: 6, l: 2}
      - {n: -0.00173957049024, d: 8, t: 0, l: 2}
      - {n: -0.0218101212895, d: 2, t: 7, l: 3}
      - {n: 0.0243321665592, d: 3, t: 12, l: 3}
      - {n: -0.0374401334235, d: 3, t: 16, l: 3}
      - {n: 0.143387157569, d: 5, t: 22, l: 4}
      - {n: -0.134919690833, d: 5, t: 24, l: 4}
      - {n: -0.0231512250535, d: 6, t: 16, l: 4}
      - {n: 0.0123631254929, d: 7, t: 24, l: 4}
      - {n: 0.00210583219729, d: 8, t: 8, l: 4}
      - {n: -0.000339585190264, d: 10, t: 2, l: 4}
      - {n: 0.00559936517716, d: 4, t: 28, l: 5}
      - {n: -0.000303351180556, d: 8, t: 14, l: 6}
    gaussian:
      - {n: -213.654886883, d: 2, t: 1, eta: 25, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: 26641.5691493, d: 2, t: 0, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -24027.2122046, d: 2, t: 1, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -283.41603424, d: 3, t: 3, eta: 15, epsilon: 1, beta: 275, gamma: 1.25}
      - {n: 212.472844002, d: 3, t: 3, eta: 20, epsilon: 1, beta: 275, gamma: 1.22}
    non_analytic:
      - {n: -0.666422765408, a: 3.5, b: 0.875, beta: 0.3, A: 0.7, B: 0.3, C: 10, D: 275}
      - {n: 0.726086323499, a: 3.5, b: 0.925, beta: 0.3, A: 0.7, B: 0.3, C: 10, D: 275}
      - {n: 0.0550686686128, a: 3, b: 0.875, beta: 0.3, A: 0.7, B: 1, C: 12.5, D: 275}

melting_line:
  citation: "R. Span; W. Wagner (1996). A New Equation of State for Carbon Dioxide Covering the Fluid Region from the Triple Point Temperature to 1100 K at Pressures up to 800 MPa. J. Phys. Chem. Ref. Data 25, 1509-1596. doi:10.1063/1.555991"
  parts:
    - {form: theta, T_from: 216.592, T_to: 330, T0: 216.592, p0: 517950,
       a: [1955.539, 2055.4593], t: [1, 2]}
