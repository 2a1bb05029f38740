name: "SulfurHexafluoride"
aliases: ["SF6"]
cas: "2551-62-4"
formula: "SF6"
molar_mass: 0.1460554192  # kg/mol
critical_temperature: 318.7232  # K
critical_pressure: 3754983  # Pa
critical_density: 5082.317411198119  # mol/m^3
acentric_factor: 0.21
triple_temperature: 223.555  # K
triple_pressure: 231424.5  # Pa
limits: {T_min: 223.555, T_max: 625, p_max: 150000000}  # K, Pa

equation:
  citation: "C. Guder; W. Wagner (2009). A Reference Equation of State for the Thermodynamic Properties of Sulfur Hexafluoride SF6 for Temperatures from the Melting Line to 625 K and Pressures up to 150 MPa. J. Phys. Chem. Ref. Data 38, 33-94. doi:10.1063/1.3037344"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 318.7232  # K
  reducing_density: 5082.317411198119  # mol/m^3
  ideal:
    a1: -15.408959958927001
    a2: 10.8151447371014
    log_tau: 3
    planck_einstein:
      - {n: 3.66118232, theta: 1.617282065}
      - {n: 7.87885103, theta: 2.747115139}
      - {n: 3.45981679, theta: 4.232907175}
  residual:
    power:
      - {n: 0.54958259132835, d: 1, t: 0.125}
      - {n: -0.87905033269396, d: 1, t: 1.25}
      - {n: -0.84656969731452, d: 1, t: 1.875}
      - {n: 0.27692381593529, d: 2, t: 0.125}
      - {n: -4.9864958372345, d: 2, t: 1.5}
      - {n: 4.8879127058055, d: 2, t: 1.625}
      - {n: 0.036917081634281, d: 3, t: 1.5}
      - {n: 0.00037030130305087, d: 3, t: 5.625}
      - {n: 0.039389132911585, d: 4, t: 0.625}
      - {n: 0.00042477413690006, d: 6, t: 0.25}
      - {n: -0.02415001386389, d: 1, t: 6, l: 1}
      - {n: 0.059447650642255, d: 2, t: 0.25, l: 1}
      - {n: -0.38302880142267, d: 2, t: 4.75, l: 1}
      - {n: 0.32606800951983, d: 2, t: 5.375, l: 1}
      - {n: -0.029955940562031, d: 3, t: 5.875, l: 1}
      - {n: -0.086579186671173, d: 6, t: 2, l: 1}
      - {n: 4.1600684707562, d: 2, t: 5.875, l: 2}
      - {n: -4.1398128855814, d: 2, t: 6, l: 2}
      - {n: -0.55842159922714, d: 4, t: 5.625, l: 2}
      - {n: 0.56531382776891, d: 4, t: 5.75, l: 2}
      - {n: 0.0082612463415545, d: 2, t: 0, l: 3}
      - {n: -0.01020099533808, d: 2, t: 0.5, l: 3}
    gaussian:
      - {n: -0.021662523861406, d: 1, t: 4, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: 0.034650943893908, d: 3, t: 1, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: -0.028694281385812, d: 4, t: 3, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.13}
      - {n: 0.0084007238998053, d: 1, t: 2, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.16}
      - {n: -0.26969359922498, d: 1, t: 4, eta: 11, epsilon: 1, beta: 225, gamma: 1.19}
      - {n: 9.0415215646344, d: 4, t: 3, eta: 25, epsilon: 1, beta: 300, gamma: 1.19}
      - {n: -3.7233103557977, d: 3, t: 4, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: -2752.4670823704, d: 4, t: 1, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: 5771.1861697319, d: 4, t: 2, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: -3023.4003119748, d: 4, t: 3, eta: 30, epsilon: 1, beta: 350, gamma: 1.16}
      - {n: 2225277.843536, d: 1, t: 3, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: -2305606.5559032, d: 1, t: 4, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: 6391885.2944475, d: 3, t: 3, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
      - {n: -6079209.1415592, d: 3, t: 4, eta: 30, epsilon: 1, beta: 400, gamma: 1.22}
