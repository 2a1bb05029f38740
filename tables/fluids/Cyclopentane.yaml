name: "Cyclopentane"
aliases: ["CYCLOPEN"]
cas: "287-92-3"
formula: "C5H10"
molar_mass: 0.07013290000000001  # kg/mol
critical_temperature: 511.72  # K
critical_pressure: 4582761.1858461285  # Pa
critical_density: 3920.000000000001  # mol/m^3
acentric_factor: 0.20192904575157278
triple_temperature: 179.7  # K
triple_pressure: 8.916392  # Pa
limits: {T_min: 179.7, T_max: 550, p_max: 250000000}  # K, Pa

equation:
  citation: "Holger Gedanitz; María J. Dávila; Eric W. Lemmon (2015). Speed of sound measurements and a fundamental equation of state for cyclopentane. J. Chem. Eng. Data 60, 1331-1337. doi:10.1021/je5010164"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 511.72  # K
  reducing_density: 3920.000000000001  # mol/m^3
  ideal:
    a1: -0.3946233253
    a2: 2.4918910143
    log_tau: 3
    planck_einstein:
      - {n: 1.34, theta: 0.4494645509262878}
      - {n: 13.4, theta: 2.3059485656218244}
      - {n: 17.4, theta: 4.299226139294927}
      - {n: 6.65, theta: 10.161807238333463}
  residual:
    power:
      - {n: 0.0630928, d: 4, t: 1}
      - {n: 1.50365, d: 1, t: 0.29}
      - {n: -2.37099, d: 1, t: 0.85}
      - {n: -0.484886, d: 2, t: 1.185}
      - {n: 0.191843, d: 3, t: 0.45}
      - {n: -0.835582, d: 1, t: 2.28, l: 2}
      - {n: -0.435929, d: 3, t: 1.8, l: 2}
      - {n: 0.545607, d: 2, t: 1.5, l: 1}
      - {n: -0.209741, d: 2, t: 2.9, l: 2}
      - {n: -0.0387635, d: 7, t: 0.93, l: 1}
    gaussian:
      - {n: 0.677674, d: 1, t: 1.05, eta: 0.86, epsilon: 0.684, beta: 0.63, gamma: 1.22}
      - {n: -0.137043, d: 1, t: 4, eta: 0.85, epsilon: 0.7, beta: 2.8, gamma: 0.32}
      - {n: -0.0852862, d: 3, t: 2.33, eta: 0.86, epsilon: 0.77, beta: 0.5, gamma: 0.22}
      - {n: -0.128085, d: 3, t: 1.5, eta: 1.53, epsilon: 0.625, beta: 0.95, gamma: 1.94}
      - {n: -0.00389381, d: 2, t: 1, eta: 5.13, epsilon: 0.42, beta: 0.23, gamma: 1.21}

transport:
  chung:
    T_c: 511.72
    rho_c_molar: 3820
    acentric_factor: 0.1521
  conductivity:
    citation: "Vassiliou, C-M; Assael, MJ; Huber, ML; Perkins, RA (2015). Reference Correlations of the Thermal Conductivity of Cyclopentane, iso-Pentane, and n-Pentane. Journal of Physical and Chemical Reference Data 44, 033102"
    dilute:
      - form: rational
        T_r: 511.72
        sum:
          n: [-0.0082523346, 0.07633654, -0.2176154, 0.31229877]
          t: [0, -1, -2, -3]
        denominator:
          n: [1, 0.28341479, 2.7890541, 0.32645005]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 511.72
        rho_r: 274.921
        sum:
          n: [0.0920536, -0.0435129, -0.172699, 0.112636, 0.126557, -0.0908663, -0.0362296, 0.028095, 0.00388718, -0.00280368]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 274.920968
        p_c: 4582761.18584613
        T_ref: 767.58
        xi_0: 2.16e-10
        amplitude: 0.058
        nu: 0.63
        gamma: 1.239
        q_D: 1602564102.5641
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 511.72
    n: [0.07348]
    t: [1.388]
