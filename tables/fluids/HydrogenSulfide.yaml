name: "HydrogenSulfide"
aliases: ["H2S"]
cas: "7783-06-4"
formula: "H2S"
molar_mass: 0.03408088  # kg/mol
critical_temperature: 373.1  # K
critical_pressure: 9000000  # Pa
critical_density: 10190  # mol/m^3
acentric_factor: 0.1005
triple_temperature: 187.7  # K
triple_pressure: 23258.86  # Pa
limits: {T_min: 187.7, T_max: 760, p_max: 170000000}  # K, Pa

equation:
  citation: "E.W. Lemmon; R. Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data 51, 785-850. doi:10.1021/je050186n"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 373.1  # K
  reducing_density: 10190  # mol/m^3
  ideal:
    a1: -4.0740770957
    a2: 3.7632137341
    log_tau: 3
    power:
      - {n: -0.002753352822675789, t: -1.5}
    planck_einstein:
      - {n: 1.1364, theta: 4.886089520235862}
      - {n: 1.9721, theta: 10.62717770034843}
  residual:
    power:
      - {n: 0.87641, d: 1, t: 0.25}
      - {n: -2.0367, d: 1, t: 1.125}
      - {n: 0.21634, d: 1, t: 1.5}
      - {n: -0.050199, d: 2, t: 1.375}
      - {n: 0.066994, d: 3, t: 0.25}
      - {n: 0.00019076, d: 7, t: 0.875}
      - {n: 0.20227, d: 2, t: 0.625, l: 1}
      - {n: -0.0045348, d: 5, t: 1.75, l: 1}
      - {n: -0.2223, d: 1, t: 3.625, l: 2}
      - {n: -0.034714, d: 4, t: 3.625, l: 2}
      - {n: -0.014885, d: 3, t: 14.5, l: 3}
      - {n: 0.0074154, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "Sergio E. Quiñones-Cisneros; Kurt A. G. Schmidt; Binod R. Giri; Pierre Blais; Robert A. Marriott (2012). Reference Correlation for the Viscosity Surface of Hydrogen Sulfide. J. Chem. Eng. Data 57, 3014-3018. doi:10.1021/je300601h"
    dilute:
      - form: rational
        T_r: 276
        sum:
          n: [1.45733070375807e-05]
          t: [-0.5]
        denominator:
          n: [0.53242, 0.93715, -0.69339, 1.16432, -0.84306, 0.20534]
          t: [0, 1, 2, 3, 4, 5]
    residual:
      - form: rainwater_friend
        sigma: 3.565e-10
        epsilon_over_k: 355.8
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: friction
        T_r: 373.1
        c: [0, 0]
        kappa:
          - {pressure: attractive, power: 1, t: 1, A: [6.89659e-08, -2.20494e-08, -4.26126e-08]}
          - {pressure: attractive, power: 2, t: 1, A: [7.8238e-13, -6.4717e-13, 1.39066e-12]}
          - {pressure: residual_repulsive, power: 1, t: 1, A: [1.53406e-07, 8.45198e-09, -1.13967e-07]}
          - {pressure: repulsive, power: 2, t: 1, A: [-9.75792e-12, -3.19303e-12, 1.24263e-11]}
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 373.1
    n: [0.078557]
    t: [1.2074]
