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

transport:
  viscosity:
    citation: "A. Laesecke; C. D. Muzny (2017). Reference Correlation for the Viscosity of Carbon Dioxide. Journal of Physical and Chemical Reference Data 46. doi:10.1063/1.4977429"
    dilute:
      - form: laesecke_muzny
        scale: 1.0055e-3
        a: [1749.354893188350, -369.069300007128, 5423856.34887691, -2.21283852168356,
            -269503.247933569, 73145.021531826, 5.34368649509278]
    residual:
      - form: rainwater_friend
        sigma: 3.78421e-10
        epsilon_over_k: 200.76
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.0125, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 216.592
        rho_r: 1178.53
        factor: {n: [9.43605819425392e-5]}
        sum: {n: [0.360603235428487], t: [-1], d: [3]}
      - form: rational
        T_r: 216.592
        rho_r: 1178.53
        factor: {n: [9.43605819425392e-5]}
        sum: {n: [1, 1], d: [2, 8.06282737481277]}
        denominator: {n: [1, -0.121550806591497], t: [-1, 0]}
  conductivity:
    citation: "M. L. Huber; E. A. Sykioti; M. J. Assael; R. A. Perkins (2016). Reference Correlation of the Thermal Conductivity of Carbon Dioxide from the Triple Point to 1100 K and up to 200 MPa. Journal of Physical and Chemical Reference Data 45. doi:10.1063/1.4940892"
    dilute:
      - form: rational
        T_r: 304.1282
        sum: {n: [1.0e-3], t: [-0.5]}
        denominator: {n: [0.0151874307, 0.0280674040, 0.0228564190, -0.00741624210], t: [0, 1, 2, 3]}
    residual:
      - form: rational
        T_r: 304.1282
        rho_r: 467.6
        sum:
          n: [0.0100128, 0.0560488, -0.081162, 0.0624337, -0.0206336, 0.00253248, 0.00430829, -0.0358563, 0.067148, -0.0522855, 0.0174571, -0.00196414]
          t: [0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6]
    critical:
      - form: olchowy_sengers
        rho_c: 467.60000128174
        p_c: 7377300
        T_ref: 456.19
        xi_0: 1.5e-10
        amplitude: 0.052
        nu: 0.63
        gamma: 1.239
        q_D: 2500000000
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 304.128
    n: [0.07863]
    t: [1.254]
