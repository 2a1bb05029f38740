name: "R113"
cas: "76-13-1"
formula: "C2Cl3F3"
molar_mass: 0.187375  # kg/mol
critical_temperature: 487.21000000000004  # K
critical_pressure: 3392200  # Pa
critical_density: 2988.6591060707137  # mol/m^3
acentric_factor: 0.252535
triple_temperature: 236.93  # K
triple_pressure: 1871.428  # Pa
limits: {T_min: 236.93, T_max: 525, p_max: 200000000}  # K, Pa

equation:
  citation: "Volker Marx; Andreas Pruss; Wolfgang Wagner (1992). Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens bei Temperaturen bis 525 K und Druücken bis 200 MPa. VDI Verlag 19"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 487.21  # K
  reducing_density: 2988.659106070714  # mol/m^3
  ideal:
    a1: -21.8557715726949
    a2: 11.942444125603298
    log_tau: 2.9999966
    planck_einstein:
      - {n: 12.4464495, theta: 1.04971737}
      - {n: 2.72181845, theta: 3.29788641}
      - {n: 0.692712415, theta: 8.62650812}
      - {n: 3.32248298, theta: 3.29670446}
  residual:
    power:
      - {n: 0.8432092286, d: 1, t: 0.5}
      - {n: -2.019185967, d: 1, t: 1.5}
      - {n: 0.2920612996, d: 2, t: 1.5}
      - {n: 0.05323107661, d: 3, t: -0.5}
      - {n: 0.003214971931, d: 4, t: 2}
      - {n: 4.667858574e-05, d: 8, t: 0}
      - {n: -1.227522799e-06, d: 8, t: 3}
      - {n: 0.8167288718, d: 3, t: -0.5, l: 1}
      - {n: -1.340790803, d: 3, t: 0, l: 1}
      - {n: 0.4065752705, d: 3, t: 2, l: 1}
      - {n: -0.1534754634, d: 5, t: 1.5, l: 1}
      - {n: -0.02414435149, d: 1, t: 6, l: 2}
      - {n: -0.02113056197, d: 2, t: 2, l: 2}
      - {n: -0.03565436205, d: 2, t: 10, l: 2}
      - {n: 0.001364654968, d: 9, t: 6, l: 2}
      - {n: -0.01251838755, d: 3, t: 18, l: 3}
      - {n: -0.001385761351, d: 7, t: 15, l: 3}
      - {n: 0.0007206335486, d: 8, t: 33, l: 4}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 487.21
    n: [0.0556]
    t: [1.24]
