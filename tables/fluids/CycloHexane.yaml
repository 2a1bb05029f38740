name: "CycloHexane"
aliases: ["CYCLOHEX"]
cas: "110-82-7"
formula: "C6H12"
molar_mass: 0.08415948000000001  # kg/mol
critical_temperature: 553.6  # K
critical_pressure: 4082400  # Pa
critical_density: 3224  # mol/m^3
acentric_factor: 0.20926
triple_temperature: 279.47  # K
triple_pressure: 5240.204  # Pa
limits: {T_min: 279.47, T_max: 700, p_max: 250000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jun Liu; Steven G. Penoncello; Eric W. Lemmon (2014). An Equation of State for the Thermodynamic Properties of Cyclohexane. J. Phys. Chem. Ref. Data 43, 043105-1:12. doi:10.1063/1.4900538"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 553.6  # K
  reducing_density: 3224  # mol/m^3
  ideal:
    a1: 0.9891140602
    a2: 1.6359660572
    log_tau: 3
    planck_einstein:
      - {n: 0.83775, theta: 1.396315028901734}
      - {n: 16.036, theta: 1.69978323699422}
      - {n: 24.636, theta: 3.946893063583815}
      - {n: 7.1715, theta: 8.11958092485549}
  residual:
    power:
      - {n: 0.05483581, d: 4, t: 1}
      - {n: 1.607734, d: 1, t: 0.37}
      - {n: -2.375928, d: 1, t: 0.79}
      - {n: -0.5137709, d: 2, t: 1.075}
      - {n: 0.1858417, d: 3, t: 0.37}
      - {n: -0.9007515, d: 1, t: 2.4, l: 2}
      - {n: -0.5628776, d: 3, t: 2.5, l: 2}
      - {n: 0.2903717, d: 2, t: 0.5, l: 1}
      - {n: -0.3279141, d: 2, t: 3, l: 2}
      - {n: -0.03177644, d: 7, t: 1.06, l: 1}
    gaussian:
      - {n: 0.8668676, d: 1, t: 1.6, eta: 0.99, epsilon: 0.73, beta: 0.38, gamma: 0.65}
      - {n: -0.1962725, d: 1, t: 0.37, eta: 1.43, epsilon: 0.75, beta: 4.2, gamma: 0.63}
      - {n: -0.1425992, d: 3, t: 1.33, eta: 0.97, epsilon: 0.48, beta: 1.2, gamma: 1.14}
      - {n: 0.004197016, d: 3, t: 2.5, eta: 1.93, epsilon: 2.32, beta: 0.9, gamma: 0.09}
      - {n: 0.1776584, d: 2, t: 0.9, eta: 0.92, epsilon: 0.2, beta: 1.2, gamma: 0.56}
      - {n: -0.04433903, d: 2, t: 0.5, eta: 1.27, epsilon: 1.33, beta: 2.6, gamma: 0.4}
      - {n: -0.03861246, d: 3, t: 0.73, eta: 0.87, epsilon: 0.68, beta: 5.3, gamma: 1.01}
      - {n: 0.07399692, d: 2, t: 0.2, eta: 0.82, epsilon: 1.11, beta: 4.4, gamma: 0.45}
      - {n: 0.02036006, d: 3, t: 1.5, eta: 1.4, epsilon: 1.47, beta: 4.2, gamma: 0.85}
      - {n: 0.00272825, d: 2, t: 1.5, eta: 3, epsilon: 0.99, beta: 25, gamma: 0.86}

melting_line:
  citation: "S. G. Penoncello; R. T Jacobsen; A. R. H. Goodwin (1995). A Thermodynamic Property Formulation for Cyclohexane. Int. J. Thermophys. 16, 519-531. doi:10.1007/BF01441918"
  parts:
    - {form: simon, T_from: 279.47, T_to: 401.7, T0: 279.47, p0: 5240.2402380798585,
       a: [383400000], t: [1.41]}

transport:
  viscosity:
    citation: "U. Tariq; A. R. B. Jusoh; N. Riesco; V. Vesovic (2014). Reference Correlation of the Viscosity of Cyclohexane from the Triple Point to 700 K and up to 110 MPa. J. Phys. Chem. Ref. Data 43, 033101-1:18. doi:10.1063/1.4891103"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [0.19592e-6], t: [-0.5]}
        exponent: {n: [1.5093, -364.87, 39537], t: [0, 1, 2]}
    residual:
      - form: rational
        T_r: 1
        rho_r_molar: 1
        sum:
          n: [5.09643e-09, -3.38721e-06, 0.000337477]
          t: [0, 1, 2]
          d: [1, 1, 1]
      - form: rational
        T_r: 553.6
        rho_r_molar: 3224
        sum:
          n: [0, 0.000335234, 7.8494803e-06, -0.0006873976, 0, 0.0003620868, -1.04793856e-05, 2.5521774e-06, 1.72734993e-05, -5.9372242e-06, -1.06186149e-05, 4.3982781e-06, 2.8894928e-06, -1.3468174e-06, -2.938491e-07, 1.487134e-07]
          t: [0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]
          d: [2.2, 2.2, 2.5, 2.5, 2.8, 2.8, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 553.64
    n: [0.06485]
    t: [1.263]
