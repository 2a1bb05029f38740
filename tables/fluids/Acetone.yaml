name: "Acetone"
cas: "67-64-1"
formula: "C3H6O"
molar_mass: 0.05807914  # kg/mol
critical_temperature: 508.1  # K
critical_pressure: 4700000  # Pa
critical_density: 4699.999999999999  # mol/m^3
acentric_factor: 0.3071
triple_temperature: 178.5  # K
triple_pressure: 2.326487  # Pa
limits: {T_min: 178.5, T_max: 550, p_max: 700000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 508.1  # K
  reducing_density: 4699.999999999999  # mol/m^3
  ideal:
    a1: 0.3015049981717013
    a2: 2.73173786284101
    log_tau: 3
    planck_einstein:
      - {n: 3.7072, theta: 0.6101161188742373}
      - {n: 7.0675, theta: 6.849045463491438}
      - {n: 11.012, theta: 3.101751623696123}
  residual:
    power:
      - {n: 0.90041, d: 1, t: 0.25}
      - {n: -2.1267, d: 1, t: 1.25}
      - {n: -0.083409, d: 1, t: 1.5}
      - {n: 0.065683, d: 3, t: 0.25}
      - {n: 0.00016527, d: 7, t: 0.875}
      - {n: -0.039663, d: 1, t: 2.375, l: 1}
      - {n: 0.72085, d: 2, t: 2, l: 1}
      - {n: 0.0092318, d: 5, t: 2.125, l: 1}
      - {n: -0.17217, d: 1, t: 3.5, l: 2}
      - {n: -0.14961, d: 1, t: 6.5, l: 2}
      - {n: -0.076124, d: 4, t: 4.75, l: 2}
      - {n: -0.018166, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 508.1
    n: [0.0633]
    t: [1.16]
