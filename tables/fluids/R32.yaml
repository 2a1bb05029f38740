name: "R32"
cas: "75-10-5"
formula: "CH2F2"
molar_mass: 0.052024  # kg/mol
critical_temperature: 351.255  # K
critical_pressure: 5782000  # Pa
critical_density: 8150.084599999999  # mol/m^3
acentric_factor: 0.2769
triple_temperature: 136.34  # K
triple_pressure: 47.99989  # Pa
limits: {T_min: 136.34, T_max: 435, p_max: 70000000}  # K, Pa

equation:
  citation: "R. Tillner-Roth; A. Yokozeki (1997). An international standard equation of state for difluoromethane (R-32) for temperatures from the triple point at 136.34 K to 435 K and pressures up to 70 MPa. J. Phys. Chem. Ref. Data 26, 1273-1328. doi:10.1063/1.556002"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 351.255  # K
  reducing_density: 8150.084599999999  # mol/m^3
  ideal:
    a1: -8.258096
    a2: 6.353098
    log_tau: 3.004486
    planck_einstein:
      - {n: 1.160761, theta: 2.2718538}
      - {n: 2.645151, theta: 11.914421}
      - {n: 5.794987, theta: 5.1415638}
      - {n: 1.129475, theta: 32.768217}
  residual:
    power:
      - {n: 1.046634, d: 1, t: 0.25}
      - {n: -0.5451165, d: 2, t: 1}
      - {n: -0.002448595, d: 5, t: -0.25}
      - {n: -0.04877002, d: 1, t: -1}
      - {n: 0.03520158, d: 1, t: 2}
      - {n: 0.00162275, d: 3, t: 2}
      - {n: 2.377225e-05, d: 8, t: 0.75}
      - {n: 0.029149, d: 4, t: 0.25}
      - {n: 0.003386203, d: 4, t: 18, l: 4}
      - {n: -0.004202444, d: 4, t: 26, l: 3}
      - {n: 0.0004782025, d: 8, t: -1, l: 1}
      - {n: -0.005504323, d: 3, t: 25, l: 4}
      - {n: -0.02418396, d: 5, t: 1.75, l: 1}
      - {n: 0.4209034, d: 1, t: 4, l: 2}
      - {n: -0.4616537, d: 1, t: 5, l: 2}
      - {n: -1.200513, d: 3, t: 1, l: 1}
      - {n: -2.59155, d: 1, t: 1.5, l: 1}
      - {n: -1.400145, d: 2, t: 1, l: 1}
      - {n: 0.8263017, d: 3, t: 0.5, l: 1}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.052024
        sigma: 4.02001631822002e-10
        epsilon_over_k: 278.92876995156
    residual:
      - form: entropy_scaling
        C: 0.79022
        rho_s_critical: -107473.042732606
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 351.255
    n: [0.07147]
    t: [1.246]
