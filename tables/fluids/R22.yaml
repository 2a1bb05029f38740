name: "R22"
cas: "75-45-6"
formula: "CHClF2"
molar_mass: 0.086468  # kg/mol
critical_temperature: 369.295  # K
critical_pressure: 4990000  # Pa
critical_density: 6058.220000000001  # mol/m^3
acentric_factor: 0.22082
triple_temperature: 115.73  # K
triple_pressure: 0.3794747  # Pa
limits: {T_min: 115.73, T_max: 550, p_max: 60000000}  # K, Pa

equation:
  citation: "A. Kamei; S. W. Beyerlein; R. T Jacobsen (1995). Application of Nonlinear Regression in the Development of a Wide Range Formulation for HCFC-22. Int. J. Thermophys. 16, 1155-1164. doi:10.1007/BF02081283"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 369.295  # K
  reducing_density: 6058.220000000001  # mol/m^3
  ideal:
    a1: -14.68375584584496
    a2: 11.061586014543048
    log_tau: -1
    planck_einstein:
      - {n: 1, theta: 11.78545471777306}
      - {n: 1, theta: 5.240144329059424}
      - {n: 1, theta: 5.111575732138263}
      - {n: 1, theta: 4.589509308276581}
      - {n: 1, theta: 4.34795618678834}
      - {n: 1, theta: 3.147982615524174}
      - {n: 1, theta: 2.322026780757931}
      - {n: 1, theta: 1.640223615266927}
      - {n: 1, theta: 1.437630674663887}
    heat_capacity:
      - {c: 4.00526140446, t: 0, T0: 273.15}
      - {c: 0.000120662553, t: 1, T0: 273.15}
  residual:
    power:
      - {n: 0.0695645445236, d: 1, t: -1}
      - {n: 25.2275419999, d: 1, t: 1.75}
      - {n: -202.351148311, d: 1, t: 2.25}
      - {n: 350.063090302, d: 1, t: 2.5}
      - {n: -223.134648863, d: 1, t: 2.75}
      - {n: 48.8345904592, d: 1, t: 3}
      - {n: 0.0108874958556, d: 1, t: 5.5}
      - {n: 0.590315073614, d: 2, t: 1.5}
      - {n: -0.689043767432, d: 2, t: 1.75}
      - {n: 0.284224445844, d: 2, t: 3.5}
      - {n: 0.125436457897, d: 3, t: 1}
      - {n: -0.0113338666416, d: 3, t: 4.5}
      - {n: -0.063138895917, d: 4, t: 1.5}
      - {n: 0.00974021015232, d: 5, t: 0.5}
      - {n: -0.000408406844722, d: 6, t: 4.5}
      - {n: 0.00074194877357, d: 7, t: 1}
      - {n: 0.000315912525922, d: 7, t: 4}
      - {n: 8.76009723338e-06, d: 7, t: 5}
      - {n: -0.000110343340301, d: 8, t: -0.5}
      - {n: -7.05323356879e-05, d: 8, t: 3.5}
      - {n: 0.23585073151, d: 2, t: 5, l: 2}
      - {n: -0.192640494729, d: 2, t: 7, l: 2}
      - {n: 0.00375218008557, d: 2, t: 12, l: 2}
      - {n: -4.48926036678e-05, d: 2, t: 15, l: 2}
      - {n: 0.0198120520635, d: 3, t: 3.5, l: 3}
      - {n: -0.0356958425255, d: 4, t: 3.5, l: 2}
      - {n: 0.0319594161562, d: 4, t: 8, l: 2}
      - {n: 2.60284291078e-06, d: 4, t: 15, l: 2}
      - {n: -0.00897629021967, d: 4, t: 25, l: 4}
      - {n: 0.0345482791645, d: 6, t: 3, l: 2}
      - {n: -0.00411831711251, d: 6, t: 9, l: 2}
      - {n: 0.00567428536529, d: 6, t: 19, l: 4}
      - {n: -0.00563368989908, d: 8, t: 2, l: 2}
      - {n: 0.00191384919423, d: 8, t: 7, l: 2}
      - {n: -0.00178930036389, d: 8, t: 13, l: 4}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.086468
        sigma: 4.43779096346395e-10
        epsilon_over_k: 293.254188835067
    residual:
      - form: entropy_scaling
        C: 0.6682
        rho_s_critical: -72911.4012960752
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 369.295
    n: [3.0587, -2.99856]
    t: [1.41809, 1.42291]
