name: "n-Heptane"
aliases: ["nHeptane", "Heptane", "NC7H16", "n-C7H16"]
cas: "142-82-5"
formula: "C7H16"
molar_mass: 0.100202  # kg/mol
critical_temperature: 540.13  # K
critical_pressure: 2736000  # Pa
critical_density: 2315.3230474441625  # mol/m^3
acentric_factor: 0.349
triple_temperature: 182.55  # K
triple_pressure: 0.1754903  # Pa
limits: {T_min: 182.55, T_max: 600, p_max: 100000000}  # K, Pa

equation:
  citation: "R. Span; W. Wagner (2003). Equations of State for Technical Applications. II. Results for Nonpolar Fluids. Int. J. Thermophys. 24, 41-109. doi:10.1023/A:1022310214958"
  ideal_citation: "M. Jaeschke; P. Schley (1995). Ideal-Gas Thermodynamic Properties for Natural-Gas Applications. Int. J. Thermophys. 16, 1381-1392. doi:10.1007/BF02083547"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 540.13  # K
  reducing_density: 2315.323047444163  # mol/m^3
  ideal:
    a1: 10.510262277252533
    a2: 0.37483941500785
    log_tau: -1
    planck_einstein:
      - {n: 13.7266, theta: 0.6286967952159664}
      - {n: -30.4707, theta: 3.0962731194342106, c: 1, d: 1}
      - {n: 43.5561, theta: 6.518652916890378}
    heat_capacity:
      - {c: 4, t: 0, T0: 371.533277446}
  residual:
    power:
      - {n: 1.0543748, d: 1, t: 0.25}
      - {n: -2.6500682, d: 1, t: 1.125}
      - {n: 0.81730048, d: 1, t: 1.5}
      - {n: -0.30451391, d: 2, t: 1.375}
      - {n: 0.12253869, d: 3, t: 0.25}
      - {n: 0.00027266473, d: 7, t: 0.875}
      - {n: 0.49865826, d: 2, t: 0.625, l: 1}
      - {n: -0.00071432815, d: 5, t: 1.75, l: 1}
      - {n: -0.54236896, d: 1, t: 3.625, l: 2}
      - {n: -0.13801822, d: 4, t: 3.625, l: 2}
      - {n: -0.0061595287, d: 3, t: 14.5, l: 3}
      - {n: 0.0004860251, d: 4, t: 12, l: 3}
