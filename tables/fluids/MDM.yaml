name: "MDM"
aliases: ["Octamethyltrisiloxane"]
cas: "107-51-7"
formula: "C8H24O2Si3"
molar_mass: 0.23653146  # kg/mol
critical_temperature: 564.09  # K
critical_pressure: 1410044.755816551  # Pa
critical_density: 1085.436621399999  # mol/m^3
acentric_factor: 0.5280658490542447
triple_temperature: 187.2  # K
triple_pressure: 0.001082064  # Pa
limits: {T_min: 187.2, T_max: 575, p_max: 130000000}  # K, Pa

equation:
  citation: "Monika Thol; Frithjof H. Dubberke; Elmar Baumhögger; Jadran Vrabec; Roland Span (2017). Speed of Sound Measurements and Fundamental Equations of State for Octamethyltrisiloxane and Decamethyltetrasiloxane. J. Chem. Eng. Data 62, 2633-2648. doi:10.1021/acs.jced.7b00092"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 565.3609  # K
  reducing_density: 1134  # mol/m^3
  ideal:
    a1: 117.9946064218
    a2: -19.6600754238
    log_tau: 3
    planck_einstein:
      - {n: 28.817, theta: 0.0353756335}
      - {n: 46.951, theta: 2.7769872306}
      - {n: 31.054, theta: 8.3132738751}
  residual:
    power:
      - {n: 0.05039724, d: 4, t: 1}
      - {n: 1.189992, d: 1, t: 0.188}
      - {n: -2.468723, d: 1, t: 1.03}
      - {n: -0.743856, d: 2, t: 0.7}
      - {n: 0.4434056, d: 3, t: 0.464}
      - {n: -1.371359, d: 1, t: 2.105, l: 2}
      - {n: -1.529621, d: 3, t: 1.376, l: 2}
      - {n: 0.4445898, d: 2, t: 0.8, l: 1}
      - {n: -1.009921, d: 2, t: 1.8, l: 2}
      - {n: -0.05903694, d: 7, t: 1.005, l: 1}
    gaussian:
      - {n: 3.515188, d: 1, t: 0.7, eta: 0.986, epsilon: 0.928, beta: 0.966, gamma: 1.25}
      - {n: 0.08367608, d: 1, t: 0.66, eta: 1.715, epsilon: 2.081, beta: 0.237, gamma: 1.438}
      - {n: 1.646856, d: 3, t: 1.138, eta: 0.837, epsilon: 0.282, beta: 0.954, gamma: 0.894}
      - {n: -0.2851917, d: 2, t: 1.56, eta: 1.312, epsilon: 1.496, beta: 0.861, gamma: 0.9}
      - {n: -2.457571, d: 2, t: 1.31, eta: 1.191, epsilon: 0.805, beta: 0.909, gamma: 0.899}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 564.09
    n: [0.04992]
    t: [1.465]
