name: "Xenon"
aliases: ["Xe"]
cas: "7440-63-3"
formula: "Xe"
molar_mass: 0.131293  # kg/mol
critical_temperature: 289.733  # K
critical_pressure: 5842000  # Pa
critical_density: 8400  # mol/m^3
acentric_factor: 0.00363
triple_temperature: 161.4  # K
triple_pressure: 81747.8  # Pa
limits: {T_min: 161.4, T_max: 750, p_max: 700000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 289.733  # K
  reducing_density: 8400  # mol/m^3
  ideal:
    a1: -3.8227178129
    a2: 3.8416395351
    log_tau: 1.5
  residual:
    power:
      - {n: 0.83115, d: 1, t: 0.25}
      - {n: -2.3553, d: 1, t: 1.125}
      - {n: 0.53904, d: 1, t: 1.5}
      - {n: 0.014382, d: 2, t: 1.375}
      - {n: 0.066309, d: 3, t: 0.25}
      - {n: 0.00019649, d: 7, t: 0.875}
      - {n: 0.14996, d: 2, t: 0.625, l: 1}
      - {n: -0.035319, d: 5, t: 1.75, l: 1}
      - {n: -0.15929, d: 1, t: 3.625, l: 2}
      - {n: -0.027521, d: 4, t: 3.625, l: 2}
      - {n: -0.023305, d: 3, t: 14.5, l: 3}
      - {n: 0.0086941, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 289.733
    n: [-0.11538, 0.16598]
    t: [1.0512, 1.098]
