name: "n-Undecane"
aliases: ["Undecane", "C11", "NC11H24", "n-C11H24"]
cas: "1120-21-4"
formula: "C11H24"
molar_mass: 0.15630826  # kg/mol
critical_temperature: 638.8000000000001  # K
critical_pressure: 1990400  # Pa
critical_density: 1514.9168636385564  # mol/m^3
acentric_factor: 0.5390371013718567
triple_temperature: 247.541  # K
triple_pressure: 0.4460558  # Pa
limits: {T_min: 247.541, T_max: 700, p_max: 500000000}  # K, Pa

equation:
  citation: "I. S. Aleksandrov; A. A. Gerasimov; B. A. Grigor'ev (2011). Using Fundamental Equations of State for Calculating the Thermodynamic Properties of Normal Undecane. Thermal Engineering 58, 691-698. doi:10.1134/S0040601511080027"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 638.8  # K
  reducing_density: 1514.916863638556  # mol/m^3
  ideal:
    a1: 9.44957570130074
    a2: -2.12108576273657
    log_tau: -1
    heat_capacity:
      - {c: -1158848, t: -2, T0: 298.15}
      - {c: 20321.8, t: -1, T0: 298.15}
      - {c: -119.4274, t: 0, T0: 298.15}
      - {c: 0.4284215, t: 1, T0: 298.15}
      - {c: -0.0004157728, t: 2, T0: 298.15}
      - {c: 1.61828e-07, t: 3, T0: 298.15}
  residual:
    power:
      - {n: -0.66172706, d: 1, t: 1.5}
      - {n: 1.3375396, d: 1, t: 0.25}
      - {n: -2.5608399, d: 1, t: 1.25}
      - {n: 0.1067891, d: 3, t: 0.25}
      - {n: 0.00028873614, d: 7, t: 0.875}
      - {n: 0.049587209, d: 2, t: 1.375}
      - {n: 5.5407101e-08, d: 1, t: 0, l: 1}
      - {n: 0.99754712, d: 1, t: 2.375, l: 1}
      - {n: 1.5774025, d: 2, t: 2, l: 1}
      - {n: 0.0013108354, d: 5, t: 2.125, l: 1}
      - {n: -0.59326961, d: 1, t: 3.5, l: 2}
      - {n: -0.093001876, d: 1, t: 6.5, l: 2}
      - {n: -0.17960228, d: 4, t: 4.75, l: 2}
      - {n: -0.022560853, d: 2, t: 12.5, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 638.8
    n: [0.0556]
    t: [1.32]
