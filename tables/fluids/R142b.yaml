name: "R142b"
cas: "75-68-3"
formula: "C2H3ClF2"
molar_mass: 0.10049503  # kg/mol
critical_temperature: 410.26  # K
critical_pressure: 4055000  # Pa
critical_density: 4438  # mol/m^3
acentric_factor: 0.2321
triple_temperature: 142.72  # K
triple_pressure: 3.632651  # Pa
limits: {T_min: 142.72, T_max: 470, p_max: 60000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 410.26  # K
  reducing_density: 4438  # mol/m^3
  ideal:
    a1: -12.6016527149
    a2: 8.3160183265
    log_tau: 3
    planck_einstein:
      - {n: 5.0385, theta: 1.152927411885146}
      - {n: 6.8356, theta: 3.061473212109394}
      - {n: 4.0591, theta: 6.086384244137864}
      - {n: 2.8136, theta: 16.67235411690148}
  residual:
    power:
      - {n: 1.0038, d: 1, t: 0.25}
      - {n: -2.7662, d: 1, t: 1.25}
      - {n: 0.42921, d: 1, t: 1.5}
      - {n: 0.081363, d: 3, t: 0.25}
      - {n: 0.00024174, d: 7, t: 0.875}
      - {n: 0.48246, d: 1, t: 2.375, l: 1}
      - {n: 0.75542, d: 2, t: 2, l: 1}
      - {n: -0.00743, d: 5, t: 2.125, l: 1}
      - {n: -0.4146, d: 1, t: 3.5, l: 2}
      - {n: -0.016558, d: 1, t: 6.5, l: 2}
      - {n: -0.10644, d: 4, t: 4.75, l: 2}
      - {n: -0.021704, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 410.26
    n: [0.05685]
    t: [1.237]
