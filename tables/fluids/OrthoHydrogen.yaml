name: "OrthoHydrogen"
aliases: ["ORTHOHYD"]
cas: "1333-74-0o"
formula: "H2"
molar_mass: 0.00201594  # kg/mol
critical_temperature: 33.22  # K
critical_pressure: 1309826.87374745  # Pa
critical_density: 15444.540313699812  # mol/m^3
acentric_factor: -0.21859198995573192
triple_temperature: 14.008  # K
triple_pressure: 7559.882  # Pa
limits: {T_min: 14.008, T_max: 1000, p_max: 2000000000}  # K, Pa

equation:
  citation: "J.W. Leachman; R.T. Jacobsen; S.G. Penoncello; E.W. Lemmon (2009). Fundamental Equations of State for Parahydrogen, Normal Hydrogen, and Orthohydrogen. J. Phys. Chem. Ref. Data 38, 721-748. doi:10.1063/1.3160306"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 33.22  # K
  reducing_density: 15444.54031369981  # mol/m^3
  ideal:
    a1: -5.601607840538863
    a2: 5.131831745135056
    log_tau: 1.5
    planck_einstein:
      - {n: 2.54151, theta: 25.76760987357014}
      - {n: -2.3661, theta: 43.467790487658036}
      - {n: 1.00365, theta: 66.04455147501506}
      - {n: 1.22447, theta: 209.75316074653824}
  residual:
    power:
      - {n: -6.83148, d: 1, t: 0.7333}
      - {n: 0.01, d: 4, t: 1}
      - {n: 2.11505, d: 1, t: 1.1372}
      - {n: 4.38353, d: 1, t: 0.5136}
      - {n: 0.211292, d: 2, t: 0.5638}
      - {n: -1.00939, d: 2, t: 1.6248}
      - {n: 0.142086, d: 3, t: 1.829}
      - {n: -0.87696, d: 1, t: 2.404, l: 1}
      - {n: 0.804927, d: 3, t: 2.105, l: 1}
    gaussian:
      - {n: -0.710775, d: 2, t: 4.1, eta: 1.169, epsilon: 0.6366, beta: 0.4555, gamma: 1.5444}
      - {n: 0.0639688, d: 1, t: 7.658, eta: 0.894, epsilon: 0.3876, beta: 0.4046, gamma: 0.6627}
      - {n: 0.0710858, d: 3, t: 1.259, eta: 0.04, epsilon: 0.9437, beta: 0.0869, gamma: 0.763}
      - {n: -0.087654, d: 1, t: 7.589, eta: 2.072, epsilon: 0.3976, beta: 0.4415, gamma: 0.6587}
      - {n: 0.647088, d: 1, t: 3.946, eta: 1.306, epsilon: 0.9626, beta: 0.5743, gamma: 1.4327}

melting_line:
  citation: "Frédéric Datchi; Paul Loubeyre; René LeToullec (2000). Extended and accurate determination of the melting curves of argon, helium, ice (H2O) and hydrogen (H2). Physical Review B 61, 6535-6546. doi:10.1103/PhysRevB.61.6535"
  parts:
    - {form: simon, T_from: 14.008000000000001, T_to: 700, T0: 1, p0: -23990089,
       a: [231000], t: [1.7627]}
