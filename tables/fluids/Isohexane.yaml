name: "Isohexane"
aliases: ["IHEXANE"]
cas: "107-83-5"
formula: "C6H14"
molar_mass: 0.08617535999999999  # kg/mol
critical_temperature: 497.70000000000005  # K
critical_pressure: 3040000  # Pa
critical_density: 2715.0000000000005  # mol/m^3
acentric_factor: 0.2797
triple_temperature: 119.6  # K
triple_pressure: 7.744487e-06  # Pa
limits: {T_min: 119.6, T_max: 550, p_max: 1000000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 497.7  # K
  reducing_density: 2715.000000000001  # mol/m^3
  ideal:
    a1: 6.9259123919
    a2: -0.3128629679
    log_tau: 3
    planck_einstein:
      - {n: 7.9127, theta: 0.6530038175607796}
      - {n: 16.871, theta: 2.310628892907374}
      - {n: 19.257, theta: 4.816154309825196}
      - {n: 14.075, theta: 11.84046614426361}
  residual:
    power:
      - {n: 1.1027, d: 1, t: 0.25}
      - {n: -2.9699, d: 1, t: 1.125}
      - {n: 1.0295, d: 1, t: 1.5}
      - {n: -0.21238, d: 2, t: 1.375}
      - {n: 0.11897, d: 3, t: 0.25}
      - {n: 0.00027738, d: 7, t: 0.875}
      - {n: 0.40103, d: 2, t: 0.625, l: 1}
      - {n: -0.034238, d: 5, t: 1.75, l: 1}
      - {n: -0.43584, d: 1, t: 3.625, l: 2}
      - {n: -0.11693, d: 4, t: 3.625, l: 2}
      - {n: -0.019262, d: 3, t: 14.5, l: 3}
      - {n: 0.0080783, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 497.7
    n: [0.05024]
    t: [1.194]
