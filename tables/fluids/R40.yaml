name: "R40"
aliases: ["MethylChloride"]
cas: "74-87-3"
formula: "CH3Cl"
molar_mass: 0.05048752  # kg/mol
critical_temperature: 416.3  # K
critical_pressure: 6671686.977141849  # Pa
critical_density: 7194.233  # mol/m^3
acentric_factor: 0.15006849639620867
triple_temperature: 175  # K
limits: {T_min: 230, T_max: 730, p_max: 100000000}  # K, Pa

equation:
  citation: "Thol, Monika; Piazza, Lorenzo; Span, Roland (2014). A New Functional Form for Equations of State for Some Weakly Associating Fluids. Int. J. Thermophys. 35, 783-811. doi:10.1007/s10765-014-1633-1"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 416.3  # K
  reducing_density: 7194.233  # mol/m^3
  ideal:
    a1: -3.882069873964438
    a2: 3.8839838189878346
    log_tau: 2.92518
    power:
      - {n: -0.060842, t: -1}
      - {n: -0.11525, t: -2}
      - {n: 0.010843, t: -3}
    planck_einstein:
      - {n: 3.764997, theta: 3.7101}
  residual:
    power:
      - {n: 0.274572058, d: 1, t: -0.75}
      - {n: 0.0104235924, d: 1, t: -0.25}
      - {n: -1.2572771, d: 1, t: 1.25}
      - {n: 0.00225609199, d: 2, t: 0.75}
      - {n: -0.0331830421, d: 3, t: -1}
      - {n: 0.0918440878, d: 3, t: -0.375}
      - {n: 0.00261059608, d: 5, t: 1.25}
      - {n: -0.0948880966, d: 1, t: 2.375, l: 1}
      - {n: -0.0843634836, d: 1, t: 3, l: 1}
      - {n: 0.22626366, d: 2, t: 2.625, l: 1}
      - {n: -0.047076594, d: 5, t: 1.875, l: 1}
      - {n: -0.196610405, d: 1, t: 4.5, l: 2}
      - {n: -0.0204318929, d: 3, t: 5.75, l: 2}
      - {n: -0.0692145009, d: 4, t: 5.375, l: 2}
      - {n: 0.0148974844, d: 5, t: 2.75, l: 2}
      - {n: -0.00642544485, d: 2, t: 14.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 416.3
    n: [0.071315]
    t: [1.2177]
