name: "MethylOleate"
aliases: ["MOLEATE"]
cas: "112-62-9"
formula: "C19H36O2"
molar_mass: 0.29648794  # kg/mol
critical_temperature: 782  # K
critical_pressure: 1246000  # Pa
critical_density: 812.8499999999999  # mol/m^3
acentric_factor: 0.9058493599879012
triple_temperature: 253.47  # K
triple_pressure: 4.571708e-07  # Pa
limits: {T_min: 253.47, T_max: 1000, p_max: 50000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Eric W. Lemmon; Andrei Kazakov; Lisa S. Ott; Thomas J. Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel. Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 782  # K
  reducing_density: 812.8499999999999  # mol/m^3
  ideal:
    a1: 59.4208015509131
    a2: -25.9023485195146
    log_tau: -1
    planck_einstein:
      - {n: 28.23955628210667, theta: 0.7845639386189258}
      - {n: 40.38356254011078, theta: 1.797071611253197}
      - {n: 51.91670619613609, theta: 3.667212276214834}
    heat_capacity:
      - {c: 10.85318466404121, t: 0.146118, T0: 298}
  residual:
    power:
      - {n: 0.04596121, d: 4, t: 1}
      - {n: 2.2954, d: 1, t: 0.34}
      - {n: -3.554366, d: 1, t: 1.14}
      - {n: -0.2291674, d: 2, t: 1.4}
      - {n: 0.06854534, d: 3, t: 0.6}
      - {n: -1.535778, d: 1, t: 3.3, l: 2}
      - {n: -0.7334697, d: 3, t: 4.1, l: 2}
      - {n: 1.7127, d: 2, t: 1.9, l: 1}
      - {n: -1.471394, d: 2, t: 3.8, l: 2}
      - {n: -0.01724678, d: 7, t: 1.3, l: 1}
    gaussian:
      - {n: 2.11547, d: 1, t: 3.4, eta: 1.1, epsilon: 0.79, beta: 0.9, gamma: 1.14}
      - {n: -0.7555374, d: 1, t: 3.8, eta: 1.6, epsilon: 0.9, beta: 0.65, gamma: 0.65}
      - {n: -0.4134269, d: 3, t: 4, eta: 1.1, epsilon: 0.76, beta: 0.75, gamma: 0.77}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 782
    n: [0.0565]
    t: [1.31]
