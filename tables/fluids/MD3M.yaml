name: "MD3M"
aliases: ["Dodecamethylpentasiloxane"]
cas: "141-63-9"
formula: "C12H36O4Si5"
molar_mass: 0.384839  # kg/mol
critical_temperature: 628  # K
critical_pressure: 953950.3102368781  # Pa
critical_density: 700  # mol/m^3
acentric_factor: 0.7296270902014383
triple_temperature: 192  # K
triple_pressure: 6.144036e-07  # Pa
limits: {T_min: 192, T_max: 673, p_max: 125000000}  # K, Pa

equation:
  citation: "M. Thol; M.A. Javed; E. Baumhoegger; R. Span; J. Vrabec (2019). Thermodynamic Properties of Dodecamethylpentasiloxane, Tetradecamethylhexasiloxane, and Decamethylcyclopentasiloxane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 628  # K
  reducing_density: 700  # mol/m^3
  ideal:
    a1: 68.11672041661723
    a2: -29.80919654255515
    log_tau: 3
    planck_einstein:
      - {n: 81.2386, theta: 0.9713375796178344}
      - {n: 61.191, theta: 3.9808917197452227}
      - {n: 51.1798, theta: 11.94267515923567}
  residual:
    power:
      - {n: 0.040674325, d: 4, t: 1}
      - {n: 4.4936509, d: 1, t: 0.37}
      - {n: -6.0327468, d: 1, t: 0.718}
      - {n: -1.0842396, d: 2, t: 0.79}
      - {n: 0.65985153, d: 3, t: 0.59}
      - {n: -2.3011802, d: 1, t: 2.38, l: 2}
      - {n: -1.5022099, d: 3, t: 3.14, l: 2}
      - {n: 0.5051725, d: 2, t: 0.62, l: 1}
      - {n: -2.2363839, d: 2, t: 2.08, l: 2}
      - {n: -0.071582853, d: 7, t: 1.042, l: 1}
    gaussian:
      - {n: 4.7053488, d: 1, t: 0.9, eta: 1.043, epsilon: 0.725, beta: 0.86, gamma: 1.357}
      - {n: -0.774783117, d: 1, t: 0.86, eta: 20, epsilon: 0.94, beta: 1099, gamma: 1.097}
      - {n: -0.68302991, d: 3, t: 2.06, eta: 1.08, epsilon: 0.546, beta: 0.95, gamma: 1.03}
      - {n: 0.41657104, d: 2, t: 0.55, eta: 0.47, epsilon: 0.68, beta: 0.1, gamma: 1.02}
      - {n: -1.1441135, d: 2, t: 0.69, eta: 1.085, epsilon: 0.495, beta: 1.85, gamma: 0.8}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 628.36
    n: [0.03972]
    t: [1.254]
