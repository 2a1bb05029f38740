name: "MethylStearate"
aliases: ["MSTEARAT"]
cas: "112-61-8"
formula: "C19H38O2"
molar_mass: 0.29850382  # kg/mol
critical_temperature: 775  # K
critical_pressure: 1239000  # Pa
critical_density: 794.3000000000001  # mol/m^3
acentric_factor: 1.01756
triple_temperature: 311.84  # K
triple_pressure: 0.006010956  # Pa
limits: {T_min: 311.84, T_max: 1000, p_max: 50000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Eric W. Lemmon; Andrei Kazakov; Lisa S. Ott; Thomas J. Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel. Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 775  # K
  reducing_density: 794.3  # mol/m^3
  ideal:
    a1: 66.9678895651248
    a2: -28.5988132374956
    log_tau: -1
    planck_einstein:
      - {n: 33.30818842134534, theta: 0.7176387096774193}
      - {n: 49.19097688945251, theta: 1.692709677419355}
      - {n: 56.85291862189204, theta: 3.646077419354839}
    heat_capacity:
      - {c: 29.72106947981784, t: -0.0916606, T0: 298}
  residual:
    power:
      - {n: 0.03959635, d: 4, t: 1}
      - {n: 2.466654, d: 1, t: 0.3}
      - {n: -3.89595, d: 1, t: 1.25}
      - {n: -0.1167375, d: 2, t: 1.65}
      - {n: 0.04127229, d: 3, t: 0.8}
      - {n: -1.403734, d: 1, t: 3.1, l: 2}
      - {n: -0.6465264, d: 3, t: 3.4, l: 2}
      - {n: 1.934675, d: 2, t: 2.3, l: 1}
      - {n: -1.608124, d: 2, t: 3.8, l: 2}
      - {n: -0.01113813, d: 7, t: 1.2, l: 1}
    gaussian:
      - {n: 2.125325, d: 1, t: 3.2, eta: 1.1, epsilon: 0.79, beta: 0.9, gamma: 1.14}
      - {n: -0.7772671, d: 1, t: 3.8, eta: 1.6, epsilon: 0.9, beta: 0.65, gamma: 0.65}
      - {n: -0.4183684, d: 3, t: 3.8, eta: 1.1, epsilon: 0.76, beta: 0.75, gamma: 0.77}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 775
    n: [0.02313, 0.04567]
    t: [3.242, 1.163]
