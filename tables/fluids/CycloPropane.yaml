name: "CycloPropane"
aliases: ["CYCLOPRO"]
cas: "75-19-4"
formula: "C3H6"
molar_mass: 0.042081  # kg/mol
critical_temperature: 398.3  # K
critical_pressure: 5579700  # Pa
critical_density: 6142.914900000001  # mol/m^3
acentric_factor: 0.1305495663687517
triple_temperature: 145.7  # K
limits: {T_min: 273, T_max: 473, p_max: 28000000}  # K, Pa

equation:
  citation: "Axel Polt; Bernhard Platzer; Gerd Maurer (1992). Parameter der thermischen Zustandsgleichung von Bender für 14 mehratomige reine Stoffe. Chem. Technik 22, 216-224"
  gas_constant: 8.3143  # J/(mol K)
  reducing_temperature: 398.3  # K
  reducing_density: 6142.9149  # mol/m^3
  ideal:
    a1: -10.9358280454636
    a2: 8.75156673092286
    log_tau: -1
    heat_capacity:
      - {c: 6.378038040672545, t: 0, T0: 298.15}
      - {c: -0.04582023302189515, t: 1, T0: 298.15}
      - {c: 0.0002558503477107775, t: 2, T0: 298.15}
      - {c: -3.908517142596848e-07, t: 3, T0: 298.15}
      - {c: 2.051746651955177e-10, t: 4, T0: 298.15}
  residual:
    power:
      - {n: -1.15634007067133, d: 1, t: 0}
      - {n: 2.52574627508968, d: 1, t: 1}
      - {n: -2.82266128097357, d: 1, t: 2}
      - {n: 0.283576801605235, d: 1, t: 3}
      - {n: -0.0842720496332253, d: 1, t: 4}
      - {n: 0.931088565988454, d: 2, t: 0}
      - {n: -1.0529683988751, d: 2, t: 1}
      - {n: 0.432021581602768, d: 2, t: 2}
      - {n: -0.251108864340636, d: 3, t: 0}
      - {n: 0.127725892482498, d: 3, t: 1}
      - {n: 0.0483622335785703, d: 4, t: 0}
      - {n: -0.0116474078333994, d: 4, t: 1}
      - {n: 0.00033400656553506, d: 5, t: 1}
      - {n: -1.37016097592368, d: 0, t: 3}
      - {n: 2.12444673007915, d: 0, t: 4}
      - {n: -0.578908942731662, d: 0, t: 5}
      - {n: 0.304945770506538, d: 2, t: 3, l: 2}
      - {n: -0.184276165170077, d: 2, t: 4, l: 2}
      - {n: -0.292111460404481, d: 2, t: 5, l: 2}
      - {n: 1.37016097592368, d: 0, t: 3, l: 2}
      - {n: -2.12444673007915, d: 0, t: 4, l: 2}
      - {n: 0.578908942731662, d: 0, t: 5, l: 2}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 398.3
    n: [0.06812]
    t: [1.314]
