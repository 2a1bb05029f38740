name: "DiethylEther"
aliases: ["DEE"]
cas: "60-29-7"
formula: "C4H10O"
molar_mass: 0.0741216  # kg/mol
critical_temperature: 466.7  # K
critical_pressure: 3646618.752233282  # Pa
critical_density: 3561.7148  # mol/m^3
acentric_factor: 0.2816438177747067
triple_temperature: 156.92  # K
limits: {T_min: 270, T_max: 548, p_max: 100000000}  # K, Pa

equation:
  citation: "Thol, Monika; Piazza, Lorenzo; Span, Roland (2014). A New Functional Form for Equations of State for Some Weakly Associating Fluids. Int. J. Thermophys. 35, 783-811. doi:10.1007/s10765-014-1633-1"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 466.7  # K
  reducing_density: 3561.7148  # mol/m^3
  ideal:
    a1: 7.0304248268564375
    a2: 0.509514952207117
    log_tau: 3.36281
    power:
      - {n: -8.943822, t: -1}
      - {n: 0.54621, t: -2}
      - {n: -0.016604, t: -3}
  residual:
    power:
      - {n: 0.376700499, d: 1, t: -0.75}
      - {n: -0.116630334, d: 1, t: -0.25}
      - {n: -0.73801498, d: 1, t: 1.25}
      - {n: -0.2725701, d: 2, t: 0.75}
      - {n: -0.04979231, d: 3, t: -1}
      - {n: 0.172267029, d: 3, t: -0.375}
      - {n: 0.0044161891, d: 5, t: 1.25}
      - {n: -1.53951612, d: 1, t: 2.375, l: 1}
      - {n: 1.15606052, d: 1, t: 3, l: 1}
      - {n: -0.0184504019, d: 2, t: 2.625, l: 1}
      - {n: -0.101800599, d: 5, t: 1.875, l: 1}
      - {n: -0.403598704, d: 1, t: 4.5, l: 2}
      - {n: 0.00213055571, d: 3, t: 5.75, l: 2}
      - {n: -0.154741976, d: 4, t: 5.375, l: 2}
      - {n: 0.0120950552, d: 5, t: 2.75, l: 2}
      - {n: -0.0143106371, d: 2, t: 14.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 466.7
    n: [1.2348, -1.1808]
    t: [1.4846, 1.5021]
