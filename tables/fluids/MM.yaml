name: "MM"
aliases: ["Hexamethyldisiloxane"]
cas: "107-46-0"
formula: "C6H18OSi2"
molar_mass: 0.16237752  # kg/mol
critical_temperature: 518.75  # K
critical_pressure: 1939000  # Pa
critical_density: 1589.825  # mol/m^3
acentric_factor: 0.418
triple_temperature: 204.93  # K
triple_pressure: 2.95377  # Pa
limits: {T_min: 204.93, T_max: 673, p_max: 30000000}  # K, Pa

equation:
  citation: "Monika Thol (2015). Fundamental equation of state correlation for hexamethyldisiloxane based on experimental and molecular simulation data. Fluid Phase Equilib. doi:10.1016/j.fluid.2015.09.047 | Monika Thol (2015). Empirical Multiparameter Equations of State Based on Molecular Simulation and Hybrid Data Sets. Ruhr-Universität Bochum"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 518.7  # K
  reducing_density: 1653  # mol/m^3
  ideal:
    a1: 72.1107541562
    a2: -10.4314993483
    log_tau: 3
    planck_einstein:
      - {n: 19.74, theta: 6.940427993}
      - {n: 29.58, theta: 2.699055331}
      - {n: 18.59, theta: 0.038557933}
      - {n: 4.87, theta: 12.14574899}
  residual:
    power:
      - {n: 0.05063651, d: 4, t: 1}
      - {n: 8.604724, d: 1, t: 0.346}
      - {n: -9.179684, d: 1, t: 0.46}
      - {n: -1.146325, d: 2, t: 1.01}
      - {n: 0.4878559, d: 3, t: 0.59}
      - {n: -2.434088, d: 1, t: 2.6, l: 2}
      - {n: -1.621326, d: 3, t: 3.33, l: 2}
      - {n: 0.6239872, d: 2, t: 0.75, l: 1}
      - {n: -2.306057, d: 2, t: 2.95, l: 2}
      - {n: -0.05555096, d: 7, t: 0.93, l: 1}
    gaussian:
      - {n: 9.385015, d: 1, t: 1.33, eta: 1.0334, epsilon: 0.8927, beta: 0.4707, gamma: 1.7754}
      - {n: -2.493508, d: 1, t: 1.68, eta: 1.544, epsilon: 0.5957, beta: 0.32, gamma: 0.692}
      - {n: -3.308032, d: 3, t: 1.7, eta: 1.113, epsilon: 0.559, beta: 0.404, gamma: 1.242}
      - {n: -0.1885803, d: 3, t: 3.08, eta: 1.113, epsilon: 1.056, beta: 0.517, gamma: 0.421}
      - {n: -0.09883865, d: 1, t: 5.41, eta: 1.11, epsilon: 1.3, beta: 0.432, gamma: 0.406}
      - {n: 0.111109, d: 2, t: 1.4, eta: 7.2, epsilon: 0.106, beta: 7.2, gamma: 0.163}
      - {n: 0.1061928, d: 3, t: 1.1, eta: 1.45, epsilon: 0.181, beta: 1.2, gamma: 0.795}
      - {n: -0.01452454, d: 1, t: 5.3, eta: 4.73, epsilon: 0.525, beta: 35.8, gamma: 0.88}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 518.75
    n: [0.04576]
    t: [1.272]
