name: "MethylPalmitate"
aliases: ["MPALMITA"]
cas: "112-39-0"
formula: "C17H34O2"
molar_mass: 0.27045066  # kg/mol
critical_temperature: 755  # K
critical_pressure: 1350000  # Pa
critical_density: 897  # mol/m^3
acentric_factor: 0.910316178
triple_temperature: 302.71  # K
triple_pressure: 0.01640136  # Pa
limits: {T_min: 302.71, T_max: 1000, p_max: 50000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Eric W. Lemmon; Andrei Kazakov; Lisa S. Ott; Thomas J. Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel. Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 755  # K
  reducing_density: 897  # mol/m^3
  ideal:
    a1: 49.7611531834779
    a2: -21.442651306684
    log_tau: -1
    planck_einstein:
      - {n: 41.56848444495333, theta: 3.910423841059603}
      - {n: 34.76324173080383, theta: 0.9730503311258278}
      - {n: 36.27879196658549, theta: 2.110662251655629}
    heat_capacity:
      - {c: 14.49629032366697, t: 0.0801627, T0: 298}
  residual:
    power:
      - {n: 0.04282821, d: 4, t: 1}
      - {n: 2.443162, d: 1, t: 0.36}
      - {n: -3.75754, d: 1, t: 1.22}
      - {n: -0.1588526, d: 2, t: 1.45}
      - {n: 0.0405599, d: 3, t: 0.7}
      - {n: -1.52409, d: 1, t: 3, l: 2}
      - {n: -0.7686167, d: 3, t: 3.9, l: 2}
      - {n: 1.79995, d: 2, t: 2.2, l: 1}
      - {n: -1.590967, d: 2, t: 2.9, l: 2}
      - {n: -0.01267681, d: 7, t: 1.25, l: 1}
    gaussian:
      - {n: 2.198347, d: 1, t: 2.6, eta: 1.1, epsilon: 0.79, beta: 0.9, gamma: 1.14}
      - {n: -0.7737211, d: 1, t: 3, eta: 1.6, epsilon: 0.9, beta: 0.65, gamma: 0.65}
      - {n: -0.431452, d: 3, t: 3.2, eta: 1.1, epsilon: 0.76, beta: 0.75, gamma: 0.77}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 755
    n: [0.025025, 0.044435]
    t: [3.039, 1.1653]
