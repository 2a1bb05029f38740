name: "R245fa"
cas: "460-73-1"
formula: "C3H3F5"
molar_mass: 0.13404794  # kg/mol
critical_temperature: 427.01  # K
critical_pressure: 3651000  # Pa
critical_density: 3875  # mol/m^3
acentric_factor: 0.3776
triple_temperature: 171.05  # K
triple_pressure: 13.75743  # Pa
limits: {T_min: 171.05, T_max: 440, p_max: 200000000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Yong Zhou; Eric W. Lemmon (2015). A Fundamental Equation of State for 1,1,1,3,3-Pentafluoropropane (R-245fa). J. Phys. Chem. Ref. Data 44, 013104. doi:10.1063/1.4913493"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 427.01  # K
  reducing_density: 3875  # mol/m^3
  ideal:
    a1: -13.4283638514
    a2: 9.87236538
    log_tau: 3
    planck_einstein:
      - {n: 5.5728, theta: 0.5197115834815994}
      - {n: 10.385, theta: 2.364453600524394}
      - {n: 12.554, theta: 5.735555763648281}
  residual:
    power:
      - {n: 0.057506623, d: 4, t: 1}
      - {n: 1.5615975, d: 1, t: 0.27}
      - {n: -2.3614485, d: 1, t: 0.9}
      - {n: -0.51773521, d: 2, t: 1.09}
      - {n: 0.18509788, d: 3, t: 0.4}
      - {n: -0.87405626, d: 1, t: 2.9, l: 2}
      - {n: -0.27530955, d: 3, t: 1.7, l: 2}
      - {n: 0.57971151, d: 2, t: 0.8, l: 1}
      - {n: -0.39934306, d: 2, t: 3.6, l: 2}
      - {n: -0.033230277, d: 7, t: 1.05, l: 1}
    gaussian:
      - {n: 0.83210508, d: 1, t: 1.8, eta: 1.011, epsilon: 0.709, beta: 1.879, gamma: 1.081}
      - {n: -0.335443, d: 1, t: 4, eta: 1.447, epsilon: 0.939, beta: 2.454, gamma: 0.651}
      - {n: -0.10117801, d: 3, t: 4.5, eta: 1.079, epsilon: 0.703, beta: 1.256, gamma: 0.468}
      - {n: -0.0091495867, d: 3, t: 2, eta: 7.86, epsilon: 0.777, beta: 21.1, gamma: 1.293}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.13404794
        sigma: 5.15060153174461e-10
        epsilon_over_k: 339.085206066862
    residual:
      - form: entropy_scaling
        C: 1.21398
        rho_s_critical: -58212.3849410893
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 427.16
    n: [0.073586, 0.0103, -0.02663]
    t: [1.0983, 0.60033, 0.72765]
