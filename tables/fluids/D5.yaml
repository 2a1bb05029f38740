name: "D5"
aliases: ["Decamethylcyclopentasiloxane"]
cas: "541-02-6"
formula: "C10H30O5Si5"
molar_mass: 0.3707697  # kg/mol
critical_temperature: 618.3  # K
critical_pressure: 1077687.7802565899  # Pa
critical_density: 810  # mol/m^3
acentric_factor: 0.6309446376541072
triple_temperature: 226  # K
triple_pressure: 0.002059321  # Pa
limits: {T_min: 226, T_max: 630, p_max: 120000000}  # K, Pa

equation:
  citation: "M. Thol; M.A. Javed; E. Baumhoegger; R. Span; J. Vrabec (2019). Thermodynamic Properties of Dodecamethylpentasiloxane, Tetradecamethylhexasiloxane, and Decamethylcyclopentasiloxane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 618.3  # K
  reducing_density: 810  # mol/m^3
  ideal:
    a1: 94.38924286309562
    a2: -31.110222240232282
    log_tau: 3
    planck_einstein:
      - {n: 51, theta: 0.3574316674753356}
      - {n: 57.9, theta: 2.802846514636908}
      - {n: 35, theta: 7.349183244379751}
  residual:
    power:
      - {n: 0.0177345, d: 4, t: 1}
      - {n: 4.3133088, d: 1, t: 0.43}
      - {n: -6.1586863, d: 1, t: 0.754}
      - {n: -1.4503945, d: 2, t: 0.84}
      - {n: 0.9519342, d: 3, t: 0.72}
      - {n: -2.3848036, d: 1, t: 2.35, l: 2}
      - {n: -1.4114529, d: 3, t: 2.58, l: 2}
      - {n: 0.7255071, d: 2, t: 0.66, l: 1}
      - {n: -2.9966803, d: 2, t: 1.71, l: 2}
      - {n: -0.0902228, d: 7, t: 1.0163, l: 1}
    gaussian:
      - {n: 6.3033323, d: 1, t: 1.114, eta: 1.046, epsilon: 0.787, beta: 0.37, gamma: 1.626}
      - {n: -1.0592923, d: 3, t: 1.85, eta: 0.993, epsilon: 0.567, beta: 0.11, gamma: 1.05}
      - {n: 0.79365281, d: 2, t: 0.9, eta: 0.545, epsilon: 0.685, beta: 0.1, gamma: 1.11}
      - {n: -1.8982515, d: 2, t: 1.05, eta: 1.128, epsilon: 0.577, beta: 0.37, gamma: 1.22}
      - {n: -0.01351964, d: 1, t: 1.09, eta: 13.9, epsilon: 0.936, beta: 519, gamma: 1.083}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 619.15
    n: [0.04408]
    t: [1.357]
