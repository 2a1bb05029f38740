name: "R114"
cas: "76-14-2"
formula: "C2Cl2F4"
molar_mass: 0.170921  # kg/mol
critical_temperature: 418.83  # K
critical_pressure: 3257000  # Pa
critical_density: 3393.2000000000007  # mol/m^3
acentric_factor: 0.2523
triple_temperature: 180.63  # K
limits: {T_min: 273.15, T_max: 507, p_max: 21000000}  # K, Pa

equation:
  citation: "B. Platzer; A. Polt; G. Maurer (1990). Thermophysical Properties of Refrigerants. Springer-Verlag. doi:10.1007/978-3-662-02608-3"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 418.83  # K
  reducing_density: 3393.2  # mol/m^3
  ideal:
    a1: -28.2691959611666
    a2: 17.4464013989786
    log_tau: -1
    heat_capacity:
      - {c: 2.007414931364566, t: 0, T0: 298.15}
      - {c: 0.06662223065231744, t: 1, T0: 298.15}
      - {c: -0.0001211907268430731, t: 2, T0: 298.15}
      - {c: 1.385112968303604e-07, t: 3, T0: 298.15}
      - {c: -7.290244178478347e-11, t: 4, T0: 298.15}
  residual:
    power:
      - {n: 1.07938940032879, d: 1, t: 0}
      - {n: -1.99243731009857, d: 1, t: 1}
      - {n: -0.155135220175231, d: 1, t: 2}
      - {n: -0.121465858429101, d: 1, t: 3}
      - {n: -0.0165038674558161, d: 1, t: 4}
      - {n: -0.186916017480622, d: 2, t: 0}
      - {n: 0.308074956770949, d: 2, t: 1}
      - {n: 0.115861545567346, d: 2, t: 2}
      - {n: 0.027635877981389, d: 3, t: 0}
      - {n: 0.108043424159349, d: 3, t: 1}
      - {n: 0.0460684822539207, d: 4, t: 0}
      - {n: -0.174822007470687, d: 4, t: 1}
      - {n: 0.0317531741331376, d: 5, t: 1}
      - {n: -0.340776521025164, d: 0, t: 3}
      - {n: 0.323001398918284, d: 0, t: 4}
      - {n: -0.0424950543505197, d: 0, t: 5}
      - {n: -1.66940287525002, d: 2, t: 3, l: 2, g: 1.21104}
      - {n: 4.08693538568874, d: 2, t: 4, l: 2, g: 1.21104}
      - {n: -2.4173923391137, d: 2, t: 5, l: 2, g: 1.21104}
      - {n: 0.340776521025164, d: 0, t: 3, l: 2, g: 1.21104}
      - {n: -0.323001398918284, d: 0, t: 4, l: 2, g: 1.21104}
      - {n: 0.0424950543505197, d: 0, t: 5, l: 2, g: 1.21104}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 418.83
    n: [0.05239]
    t: [1.258]
