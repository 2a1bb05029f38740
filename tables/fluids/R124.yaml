name: "R124"
cas: "2837-89-0"
formula: "C2HClF4"
molar_mass: 0.1364762  # kg/mol
critical_temperature: 395.425  # K
critical_pressure: 3624295  # Pa
critical_density: 4103.279546177282  # mol/m^3
acentric_factor: 0.2880950842214292
triple_temperature: 75  # K
limits: {T_min: 120, T_max: 470, p_max: 40000000}  # K, Pa

equation:
  citation: "B. de Vries; R. Tillner-Roth; H.D. Baehr (1995). Thermodynamic Properties of HCFC 124. 19th International Congress of Refrigeration, The Hague, The Netherlands, 582-589"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 395.425  # K
  reducing_density: 4103.279546177282  # mol/m^3
  ideal:
    a1: -11.669550036507408
    a2: 9.876117308843154
    log_tau: 2.175638
    power:
      - {n: -7.389735, t: -1}
      - {n: 0.8736831, t: -2}
      - {n: -0.1115133, t: -3}
  residual:
    power:
      - {n: -0.01262962, d: 1, t: 2}
      - {n: 2.168373, d: 1, t: 0.5}
      - {n: -3.330033, d: 1, t: 1}
      - {n: 0.1610361, d: 2, t: 0.5}
      - {n: -9.666145e-05, d: 2, t: 2.5}
      - {n: 0.0119131, d: 3, t: -1}
      - {n: -0.002880217, d: 5, t: 1}
      - {n: 0.001681346, d: 6, t: 0}
      - {n: 1.594968e-05, d: 8, t: -0.5}
      - {n: 0.1289674, d: 2, t: 1.5, l: 1}
      - {n: 1.182213e-05, d: 12, t: 1, l: 1}
      - {n: -0.4713997, d: 1, t: 2.5, l: 2}
      - {n: -0.2412873, d: 1, t: -0.25, l: 2}
      - {n: 0.6868066, d: 1, t: 1, l: 2}
      - {n: -0.08621095, d: 1, t: 5, l: 2}
      - {n: 4.728645e-06, d: 15, t: 2, l: 2}
      - {n: 0.01487933, d: 3, t: 15, l: 3}
      - {n: -0.03001338, d: 3, t: 20, l: 3}
      - {n: 0.001849606, d: 4, t: 15, l: 4}
      - {n: 0.0004126073, d: 9, t: 45, l: 4}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.1364762
        sigma: 5.05325816605095e-10
        epsilon_over_k: 314.003811641388
    residual:
      - form: entropy_scaling
        C: 0.99792
        rho_s_critical: -53640.3687693457
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 395.425
    n: [0.05175]
    t: [1.197]
