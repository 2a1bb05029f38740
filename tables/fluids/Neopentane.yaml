name: "Neopentane"
aliases: ["NEOPENTN"]
cas: "463-82-1"
formula: "C5H12"
molar_mass: 0.07214878  # kg/mol
critical_temperature: 433.74  # K
critical_pressure: 3196000  # Pa
critical_density: 3270  # mol/m^3
acentric_factor: 0.1961
triple_temperature: 256.6  # K
triple_pressure: 35400.95  # Pa
limits: {T_min: 256.6, T_max: 550, p_max: 200000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 433.74  # K
  reducing_density: 3270  # mol/m^3
  ideal:
    a1: 0.8702452614
    a2: 1.6071746358
    log_tau: 3
    planck_einstein:
      - {n: 14.422, theta: 1.636925346982063}
      - {n: 12.868, theta: 3.977036934569097}
      - {n: 17.247, theta: 7.562133997325587}
      - {n: 12.663, theta: 17.9531516576751}
  residual:
    power:
      - {n: 1.1136, d: 1, t: 0.25}
      - {n: -3.1792, d: 1, t: 1.125}
      - {n: 1.1411, d: 1, t: 1.5}
      - {n: -0.10467, d: 2, t: 1.375}
      - {n: 0.11754, d: 3, t: 0.25}
      - {n: 0.00034058, d: 7, t: 0.875}
      - {n: 0.29553, d: 2, t: 0.625, l: 1}
      - {n: -0.074765, d: 5, t: 1.75, l: 1}
      - {n: -0.31474, d: 1, t: 3.625, l: 2}
      - {n: -0.099401, d: 4, t: 3.625, l: 2}
      - {n: -0.039569, d: 3, t: 14.5, l: 3}
      - {n: 0.023177, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 433.74
    n: [0.04465]
    t: [1.21]
