name: "D4"
aliases: ["Octamethylcyclotetrasiloxane"]
cas: "556-67-2"
formula: "C8H24O4Si4"
molar_mass: 0.29661576  # kg/mol
critical_temperature: 586.5  # K
critical_pressure: 1347215.3560904593  # Pa
critical_density: 1043  # mol/m^3
acentric_factor: 0.5981248267987835
triple_temperature: 290.25  # K
triple_pressure: 73.0661  # Pa
limits: {T_min: 290.25, T_max: 1200, p_max: 180000000}  # K, Pa

equation:
  citation: "Monika Thol (2015). Empirical Multiparameter Equations of State Based on Molecular Simulation and Hybrid Data Sets. Ruhr-Universität Bochum"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 586.5  # K
  reducing_density: 1043  # mol/m^3
  ideal:
    a1: 71.1636049792958
    a2: -21.6743650975623
    log_tau: 3
    planck_einstein:
      - {n: 0.292757, theta: 0.06820119352088662}
      - {n: 38.2456, theta: 0.3410059676044331}
      - {n: 58.975, theta: 3.0690537084398977}
  residual:
    power:
      - {n: 0.05273743, d: 4, t: 1}
      - {n: 4.176401, d: 1, t: 0.27}
      - {n: -4.73707, d: 1, t: 0.51}
      - {n: -1.289588, d: 2, t: 0.998}
      - {n: 0.5272749, d: 3, t: 0.56}
      - {n: -2.558391, d: 1, t: 1.75, l: 2}
      - {n: -0.9726737, d: 3, t: 3.09, l: 2}
      - {n: 0.7208209, d: 2, t: 0.79, l: 1}
      - {n: -0.4789456, d: 2, t: 2.71, l: 2}
      - {n: -0.05563239, d: 7, t: 0.998, l: 1}
    gaussian:
      - {n: 3.766589, d: 1, t: 0.93, eta: 0.861, epsilon: 0.926, beta: 0.75, gamma: 1.124}
      - {n: 0.08786997, d: 1, t: 3.17, eta: 1.114, epsilon: 1.3, beta: 0.55, gamma: 1.388}
      - {n: -0.1267646, d: 3, t: 1.08, eta: 1.01, epsilon: 1.114, beta: 1, gamma: 1.148}
      - {n: -1.004246, d: 2, t: 1.41, eta: 1.11, epsilon: 0.996, beta: 0.47, gamma: 1.197}
      - {n: -1.641887, d: 2, t: 0.89, eta: 1.032, epsilon: 0.483, beta: 1.36, gamma: 0.817}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 586.5
    n: [0.04246]
    t: [1.207]
