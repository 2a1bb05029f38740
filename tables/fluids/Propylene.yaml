name: "Propylene"
aliases: ["PROPYLEN", "R1270"]
cas: "115-07-1"
formula: "C3H6"
molar_mass: 0.04207974  # kg/mol
critical_temperature: 364.211  # K
critical_pressure: 4555000  # Pa
critical_density: 5457  # mol/m^3
acentric_factor: 0.146
triple_temperature: 87.953  # K
triple_pressure: 0.000746948  # Pa
limits: {T_min: 87.953, T_max: 575, p_max: 1000000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; U. Overhoff; M.O. McLinden; W. Wagner (2010). Equation of state for propylene"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 364.211  # K
  reducing_density: 5457  # mol/m^3
  ideal:
    a1: -5.182327965145101
    a2: 4.36399027654279
    log_tau: 3
    planck_einstein:
      - {n: 1.544, theta: 0.8895942187358427}
      - {n: 4.013, theta: 2.671528317376466}
      - {n: 8.923, theta: 5.304617378387802}
      - {n: 6.02, theta: 11.85301926630442}
  residual:
    power:
      - {n: 0.04341002, d: 4, t: 1}
      - {n: 1.136592, d: 1, t: 0.205}
      - {n: -0.8528611, d: 1, t: 0.56}
      - {n: 0.5216669, d: 2, t: 0.676}
      - {n: -1.382953, d: 2, t: 1}
      - {n: 0.1214347, d: 3, t: 0.5}
      - {n: -0.5984662, d: 1, t: 1, l: 1}
      - {n: -1.391883, d: 1, t: 1.94, l: 2}
      - {n: -1.008434, d: 3, t: 2, l: 2}
      - {n: 0.1961249, d: 2, t: 1, l: 1}
      - {n: -0.360693, d: 2, t: 2.66, l: 2}
      - {n: -0.002407175, d: 8, t: 0.83, l: 1}
    gaussian:
      - {n: 0.7432121, d: 1, t: 1.6, eta: 1.07, epsilon: 0.78, beta: 0.77, gamma: 1.21}
      - {n: 0.1475162, d: 1, t: 2.5, eta: 0.66, epsilon: 0.82, beta: 0.83, gamma: 1.08}
      - {n: -0.02503391, d: 2, t: 3, eta: 1.2, epsilon: 1.94, beta: 0.607, gamma: 0.83}
      - {n: -0.2734409, d: 3, t: 2.5, eta: 1.12, epsilon: 0.69, beta: 0.4, gamma: 0.56}
      - {n: 0.006378889, d: 3, t: 2.72, eta: 1.47, epsilon: 1.96, beta: 0.66, gamma: 1.22}
      - {n: 0.0150294, d: 2, t: 4, eta: 1.93, epsilon: 1.3, beta: 0.07, gamma: 1.81}
      - {n: -0.03162971, d: 1, t: 4, eta: 3.3, epsilon: 0.38, beta: 3.1, gamma: 1.54}
      - {n: -0.04107194, d: 2, t: 1, eta: 15.4, epsilon: 0.91, beta: 387, gamma: 1.12}
      - {n: -1.190241, d: 3, t: 4, eta: 6, epsilon: 0.7, beta: 41, gamma: 1.4}

melting_line:
  citation: "Larry E. Reeves; Gene J. Scott; Stanley E. Babb Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666. doi:10.1063/1.1725068"
  parts:
    - {form: simon, T_from: 87.953, T_to: 129, T0: 87.953, p0: 0.0007471728686974104,
       a: [319600000], t: [2.821]}
    - {form: simon, T_from: 129, T_to: 145.3, T0: 109.6, p0: 445000000,
       a: [306400000], t: [3.871]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 364.211
    n: [0.05268]
    t: [1.186]
