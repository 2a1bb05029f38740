name: "MethylLinoleate"
aliases: ["MLINOLEA"]
cas: "112-63-0"
formula: "C19H34O2"
molar_mass: 0.29447206  # kg/mol
critical_temperature: 799  # K
critical_pressure: 1341000  # Pa
critical_density: 808.4000000000001  # mol/m^3
acentric_factor: 0.8054063870556485
triple_temperature: 238.1  # K
limits: {T_min: 260, T_max: 1000, p_max: 50000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Eric W. Lemmon; Andrei Kazakov; Lisa S. Ott; Thomas J. Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel. Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 799  # K
  reducing_density: 808.4  # mol/m^3
  ideal:
    a1: 55.2531140679551
    a2: -23.9733038177064
    log_tau: -1
    planck_einstein:
      - {n: 52.60358084073167, theta: 3.81991239048811}
      - {n: 34.54482738049993, theta: 0.9344568210262828}
      - {n: 38.72236264672008, theta: 2.032953692115144}
    heat_capacity:
      - {c: 22.97031008102499, t: 0.020213, T0: 298}
  residual:
    power:
      - {n: 0.03183187, d: 4, t: 1}
      - {n: 1.927286, d: 1, t: 0.2}
      - {n: -3.685053, d: 1, t: 1.2}
      - {n: 0.08449312, d: 3, t: 1}
      - {n: -0.9766643, d: 1, t: 2.2, l: 2}
      - {n: -0.4323178, d: 3, t: 2.5, l: 2}
      - {n: 2.00047, d: 2, t: 1.8, l: 1}
      - {n: -1.75203, d: 2, t: 1.92, l: 2}
      - {n: -0.01726895, d: 7, t: 1.47, l: 1}
    gaussian:
      - {n: 2.116515, d: 1, t: 1.7, eta: 1.1, epsilon: 0.79, beta: 0.9, gamma: 1.14}
      - {n: -0.7884271, d: 1, t: 2.3, eta: 1.6, epsilon: 0.9, beta: 0.65, gamma: 0.65}
      - {n: -0.3811699, d: 3, t: 2.1, eta: 1.1, epsilon: 0.76, beta: 0.75, gamma: 0.77}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 799
    n: [0.072487]
    t: [1.9014]
