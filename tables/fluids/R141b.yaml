name: "R141b"
cas: "1717-00-6"
formula: "C2H3Cl2F"
molar_mass: 0.11694962  # kg/mol
critical_temperature: 477.5  # K
critical_pressure: 4212000  # Pa
critical_density: 3921.000000000001  # mol/m^3
acentric_factor: 0.2195
triple_temperature: 169.68  # K
triple_pressure: 6.492735  # Pa
limits: {T_min: 169.68, T_max: 500, p_max: 400000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 477.5  # K
  reducing_density: 3921.000000000001  # mol/m^3
  ideal:
    a1: -15.5074814985
    a2: 9.1871858933
    log_tau: 3
    planck_einstein:
      - {n: 6.8978, theta: 1.05130890052356}
      - {n: 7.8157, theta: 3.290052356020942}
      - {n: 3.2039, theta: 9.63979057591623}
  residual:
    power:
      - {n: 1.1469, d: 1, t: 0.25}
      - {n: -3.6799, d: 1, t: 1.25}
      - {n: 1.3469, d: 1, t: 1.5}
      - {n: 0.083329, d: 3, t: 0.25}
      - {n: 0.00025137, d: 7, t: 0.875}
      - {n: 0.3272, d: 1, t: 2.375, l: 1}
      - {n: 0.46946, d: 2, t: 2, l: 1}
      - {n: -0.029829, d: 5, t: 2.125, l: 1}
      - {n: -0.31621, d: 1, t: 3.5, l: 2}
      - {n: -0.026219, d: 1, t: 6.5, l: 2}
      - {n: -0.078043, d: 4, t: 4.75, l: 2}
      - {n: -0.020498, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 477.5
    n: [7.3958e-05, 0.059941]
    t: [0.066331, 1.2214]
