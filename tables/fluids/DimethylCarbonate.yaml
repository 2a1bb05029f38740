name: "DimethylCarbonate"
aliases: ["DMC"]
cas: "616-38-6"
formula: "C3H6O3"
molar_mass: 0.0900779  # kg/mol
critical_temperature: 557  # K
critical_pressure: 4908800  # Pa
critical_density: 4000  # mol/m^3
acentric_factor: 0.346
triple_temperature: 277.06  # K
triple_pressure: 2226.524  # Pa
limits: {T_min: 277.06, T_max: 600, p_max: 60000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2011). Thermodynamic Properties of Dimethyl Carbonate. J. Phys. Chem. Ref. Data 40, 043106-1:11. doi:10.1063/1.3664084"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 557  # K
  reducing_density: 4000  # mol/m^3
  ideal:
    a1: 4.9916462
    a2: -0.1709449
    log_tau: 8.28421
    planck_einstein:
      - {n: 1.48525, theta: 0.03770197486535009}
      - {n: 0.822585, theta: 2.405745062836625}
      - {n: 16.2453, theta: 3.001795332136445}
      - {n: 1.15925, theta: 13.27648114901257}
  residual:
    power:
      - {n: 0.00052683187, d: 5, t: 1}
      - {n: 1.353396, d: 1, t: 0.227}
      - {n: -2.649283, d: 1, t: 1.05}
      - {n: -0.2785412, d: 2, t: 1.06}
      - {n: 0.1742554, d: 3, t: 0.5}
      - {n: 0.031606252, d: 4, t: 0.78}
      - {n: 0.399866, d: 1, t: 1.3, l: 1}
      - {n: 1.178144, d: 2, t: 1.347, l: 1}
      - {n: -0.0235281, d: 7, t: 0.706, l: 1}
      - {n: -1.015, d: 1, t: 2, l: 2}
      - {n: -0.7880436, d: 2, t: 2.5, l: 2}
      - {n: -0.12696, d: 3, t: 4.262, l: 2}
    gaussian:
      - {n: 1.2198, d: 1, t: 1, eta: 0.9667, epsilon: 0.6734, beta: 1.24, gamma: 1.2827}
      - {n: -0.4883, d: 1, t: 2.124, eta: 1.5154, epsilon: 0.9239, beta: 0.821, gamma: 0.4317}
      - {n: -0.0033293, d: 2, t: 0.4, eta: 1.0591, epsilon: 0.8636, beta: 15.45, gamma: 1.1217}
      - {n: -0.0035387, d: 2, t: 3.5, eta: 1.6642, epsilon: 1.0507, beta: 2.21, gamma: 1.1871}
      - {n: -0.51172, d: 3, t: 0.5, eta: 12.4856, epsilon: 0.8482, beta: 437, gamma: 1.1243}
      - {n: -0.16882, d: 3, t: 2.7, eta: 0.9662, epsilon: 0.7522, beta: 0.743, gamma: 0.4203}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 557
    n: [0.0825]
    t: [1.39]
