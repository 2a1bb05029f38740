name: "Propyne"
cas: "74-99-7"
formula: "C3H4"
molar_mass: 0.04006000000000001  # kg/mol
critical_temperature: 402.38  # K
critical_pressure: 5626000  # Pa
critical_density: 6113.33  # mol/m^3
acentric_factor: 0.204
triple_temperature: 170.5  # K
limits: {T_min: 273, T_max: 474, p_max: 31800000}  # K, Pa

equation:
  citation: "Axel Polt; Bernhard Platzer; Gerd Maurer (1992). Parameter der thermischen Zustandsgleichung von Bender für 14 mehratomige reine Stoffe. Chem. Technik 22, 216-224"
  gas_constant: 8.3143  # J/(mol K)
  reducing_temperature: 402.38  # K
  reducing_density: 6113.33  # mol/m^3
  ideal:
    a1: -11.004154248087
    a2: 8.92674898200796
    log_tau: -1
    heat_capacity:
      - {c: 1.649840044261093, t: 0, T0: 298.15}
      - {c: 0.02333952849909193, t: 1, T0: 298.15}
      - {c: -1.673911795340558e-05, t: 2, T0: 298.15}
      - {c: 6.980952359188388e-09, t: 3, T0: 298.15}
      - {c: -1.29200161168108e-12, t: 4, T0: 298.15}
  residual:
    power:
      - {n: -0.986950667682466, d: 1, t: 0}
      - {n: 4.59528109357232, d: 1, t: 1}
      - {n: -8.86063623531859, d: 1, t: 2}
      - {n: 5.56346955560542, d: 1, t: 3}
      - {n: -1.57450028544218, d: 1, t: 4}
      - {n: -0.15906875357343, d: 2, t: 0}
      - {n: 0.235738270184042, d: 2, t: 1}
      - {n: 0.440755494598713, d: 2, t: 2}
      - {n: 0.196126150614333, d: 3, t: 0}
      - {n: -0.367759650330219, d: 3, t: 1}
      - {n: 0.00792931851007852, d: 4, t: 0}
      - {n: 0.00247509085735293, d: 4, t: 1}
      - {n: 0.00832903610194452, d: 5, t: 1}
      - {n: 1.02590136933231, d: 0, t: 3}
      - {n: -2.20786016506394, d: 0, t: 4}
      - {n: 1.07889905203761, d: 0, t: 5}
      - {n: -3.821884669859, d: 2, t: 3, l: 2, g: 1.65533788}
      - {n: 8.30345065618981, d: 2, t: 4, l: 2, g: 1.65533788}
      - {n: -4.4832307260286, d: 2, t: 5, l: 2, g: 1.65533788}
      - {n: -1.02590136933231, d: 0, t: 3, l: 2, g: 1.65533788}
      - {n: 2.20786016506394, d: 0, t: 4, l: 2, g: 1.65533788}
      - {n: -1.07889905203761, d: 0, t: 5, l: 2, g: 1.65533788}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 402.38
    n: [0.05801]
    t: [1.205]
