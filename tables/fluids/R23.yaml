name: "R23"
cas: "75-46-7"
formula: "CHF3"
molar_mass: 0.07001385  # kg/mol
critical_temperature: 299.293  # K
critical_pressure: 4832000  # Pa
critical_density: 7519.999999999999  # mol/m^3
acentric_factor: 0.262964892496154
triple_temperature: 118.02  # K
triple_pressure: 58.04099  # Pa
limits: {T_min: 118.02, T_max: 475, p_max: 120000000}  # K, Pa

equation:
  citation: "Steven G. Penoncello; Eric W. Lemmon; Richard T Jacobsen; Zhengjun Shan (2003). A Fundamental Equation for Trifluoromethane (R-23). J. Phys. Chem. Ref. Data 32, 1473-1499. doi:10.1063/1.1559671"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 299.293  # K
  reducing_density: 7519.999999999999  # mol/m^3
  ideal:
    a1: -8.31386064
    a2: 6.55087253
    log_tau: 2.999
    planck_einstein:
      - {n: 2.371, theta: 2.485858339486724}
      - {n: 3.237, theta: 4.874821663052594}
      - {n: 2.61, theta: 7.133477896242144}
      - {n: 0.8274, theta: 16.4086697650797}
  residual:
    power:
      - {n: 7.041529, d: 1, t: 0.744}
      - {n: -8.259512, d: 1, t: 0.94}
      - {n: 0.00805304, d: 1, t: 4.3}
      - {n: -0.08617615, d: 2, t: 1.46}
      - {n: 0.00633341, d: 5, t: 0.68}
      - {n: -0.1863285, d: 1, t: 4.8, l: 1}
      - {n: 0.328051, d: 2, t: 1.5, l: 1}
      - {n: 0.5191023, d: 3, t: 2.07, l: 1}
      - {n: 0.06916144, d: 5, t: 0.09, l: 1}
      - {n: -0.005045875, d: 1, t: 9.6, l: 2}
      - {n: -0.01744221, d: 2, t: 0.19, l: 2}
      - {n: -0.05003972, d: 2, t: 11.2, l: 2}
      - {n: 0.04729813, d: 4, t: 0.27, l: 2}
      - {n: -0.06164031, d: 4, t: 1.6, l: 2}
      - {n: 0.01583585, d: 4, t: 10.3, l: 2}
      - {n: -0.00179579, d: 2, t: 14, l: 3}
      - {n: -0.001099007, d: 2, t: 15, l: 4}

transport:
  viscosity:
    citation: "Shan, Zhengjun; Penoncello, Steven G; Jacobsen, Richard T (2000). A generalized model for viscosity and thermal conductivity of trifluoromethane (R-23). ASHRAE Transactions 106, 757"
    dilute:
      - form: collision_integral
        C: 2.669625e-8
        molar_mass: 0.070014
        sigma: 4.278e-10
        epsilon_over_k: 243.91
        a: [0.4425728, -0.5138403, 0.1547566, -0.02821844, 0.001578286]
    residual:
      - form: shan
        rho_limit_molar: 32174
        C1: 1.3163
        C2: 0.1832e-9
        activation_energy: 771.23
    critical:
      - form: sech_peak
        height: 3.967e-6
        T_c: 299.2793
        rho_c_molar: 7511.4
  conductivity:
    citation: "Shan, Zhengjun; Penoncello, Steven G; Jacobsen, Richard T (2000). A generalized model for viscosity and thermal conductivity of trifluoromethane (R-23). ASHRAE Transactions 106, 757"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [-2.537e-3, 5.366e-5], t: [0, -1]}
    residual:
      - form: shan
        rho_limit_molar: 68345
        C1: 0.94215
        C2: 0.14914e-6
        activation_energy: 2508.58
    critical:
      - form: sech_peak
        height: 0.025
        T_c: 299.2793
        rho_c_molar: 7511.4
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 299.293
    n: [-0.32359, 0.37702]
    t: [1.6055, 1.5232]
