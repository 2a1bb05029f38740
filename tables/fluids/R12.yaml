name: "R12"
cas: "75-71-8"
formula: "CCl2F2"
molar_mass: 0.120913  # kg/mol
critical_temperature: 385.12  # K
critical_pressure: 4136100.000000001  # Pa
critical_density: 4672.781255944357  # mol/m^3
acentric_factor: 0.1794783173435512
triple_temperature: 116.099  # K
triple_pressure: 0.2425508  # Pa
limits: {T_min: 116.099, T_max: 525, p_max: 200000000}  # K, Pa

equation:
  citation: "Volker Marx; Andreas Pruss; Wolfgang Wagner (1992). Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens bei Temperaturen bis 525 K und Druücken bis 200 MPa. VDI Verlag 19"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 385.12  # K
  reducing_density: 4672.781255944357  # mol/m^3
  ideal:
    a1: -14.717899848358801
    a2: 9.4030216741366
    log_tau: 3.00361975
    planck_einstein:
      - {n: 3.16062357, theta: 3.72204562}
      - {n: 0.371258136, theta: 6.30985083}
      - {n: 3.56226039, theta: 1.78037889}
      - {n: 2.12152336, theta: 1.07087607}
  residual:
    power:
      - {n: 2.075343402, d: 1, t: 0.5}
      - {n: -2.962525996, d: 1, t: 1}
      - {n: 0.01001589616, d: 1, t: 2}
      - {n: 0.01781347612, d: 2, t: 2.5}
      - {n: 0.02556929157, d: 4, t: -0.5}
      - {n: 0.002352142637, d: 6, t: 0}
      - {n: -8.495553314e-05, d: 8, t: 0}
      - {n: -0.01535945599, d: 1, t: -0.5, l: 1}
      - {n: -0.2108816776, d: 1, t: 1.5, l: 1}
      - {n: -0.01654228806, d: 5, t: 2.5, l: 1}
      - {n: -0.0118131613, d: 7, t: -0.5, l: 1}
      - {n: -4.16029583e-05, d: 12, t: 0, l: 1}
      - {n: 2.784861664e-05, d: 12, t: 0.5, l: 1}
      - {n: 1.618686433e-06, d: 14, t: -0.5, l: 1}
      - {n: -0.1064614686, d: 1, t: 4, l: 2}
      - {n: 0.0009369665207, d: 9, t: 4, l: 2}
      - {n: 0.02590095447, d: 1, t: 2, l: 3}
      - {n: -0.04347025025, d: 1, t: 4, l: 3}
      - {n: 0.1012308449, d: 3, t: 12, l: 3}
      - {n: -0.1100003438, d: 3, t: 14, l: 3}
      - {n: -0.003361012009, d: 5, t: 0, l: 3}
      - {n: 0.0003789190008, d: 9, t: 14, l: 4}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 385.12
    n: [-0.000124, 0.05662]
    t: [0.4318, 1.263]
