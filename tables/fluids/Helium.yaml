name: "Helium"
aliases: ["He", "R704"]
cas: "7440-59-7"
formula: "He"
molar_mass: 0.004002602  # kg/mol
critical_temperature: 5.1953000000000005  # K
critical_pressure: 228326.06990902807  # Pa
critical_density: 18130  # mol/m^3
acentric_factor: -0.38353992538323034
triple_temperature: 2.1768  # K
triple_pressure: 5039.33  # Pa
limits: {T_min: 2.1768, T_max: 2000, p_max: 1000000000}  # K, Pa

equation:
  citation: "D. O. Ortiz-Vega; K. R. Hall; J. C. Holste; V. D. Arp; A. H. Harvey; E. W. Lemmon (2019). Equation of state for Helium-4"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 5.1953  # K
  reducing_density: 17383.7  # mol/m^3
  ideal:
    a1: 0.17324879328357912
    a2: 0.4674522201551032
    log_tau: 1.5
  residual:
    power:
      - {n: 0.015559018, d: 4, t: 1}
      - {n: 3.0638932, d: 1, t: 0.425}
      - {n: -4.2420844, d: 1, t: 0.63}
      - {n: 0.054418088, d: 2, t: 0.69}
      - {n: -0.18971904, d: 2, t: 1.83}
      - {n: 0.087856262, d: 3, t: 0.575}
      - {n: 2.2833566, d: 1, t: 0.925, l: 1}
      - {n: -0.53331595, d: 1, t: 1.585, l: 2}
      - {n: -0.53296502, d: 3, t: 1.69, l: 2}
      - {n: 0.99444915, d: 2, t: 1.51, l: 1}
      - {n: -0.30078896, d: 2, t: 2.9, l: 2}
      - {n: -1.6432563, d: 1, t: 0.8, l: 1}
    gaussian:
      - {n: 0.8029102, d: 2, t: 1.26, eta: 1.5497, epsilon: 0.596, beta: 0.2471, gamma: 3.15}
      - {n: 0.026838669, d: 1, t: 3.51, eta: 9.245, epsilon: 0.3423, beta: 0.0983, gamma: 2.54505}
      - {n: 0.04687678, d: 2, t: 2.785, eta: 4.76323, epsilon: 0.761, beta: 0.1556, gamma: 1.2513}
      - {n: -0.14832766, d: 1, t: 1, eta: 6.3826, epsilon: 0.9747, beta: 2.6782, gamma: 1.9416}
      - {n: 0.03016211, d: 1, t: 4.22, eta: 8.7023, epsilon: 0.5868, beta: 2.7077, gamma: 0.5984}
      - {n: -0.019986041, d: 3, t: 0.83, eta: 0.255, epsilon: 0.5627, beta: 0.6621, gamma: 2.2282}
      - {n: 0.14283514, d: 2, t: 1.575, eta: 0.3523, epsilon: 2.5346, beta: 0.1775, gamma: 1.606}
      - {n: 0.007418269, d: 2, t: 3.447, eta: 0.1492, epsilon: 3.6763, beta: 0.4821, gamma: 3.815}
      - {n: -0.22989793, d: 3, t: 0.73, eta: 0.05, epsilon: 4.5245, beta: 0.3069, gamma: 1.61958}
      - {n: 0.79224829, d: 2, t: 1.634, eta: 0.1668, epsilon: 5.039, beta: 0.1758, gamma: 0.6407}
      - {n: -0.049386338, d: 2, t: 6.13, eta: 42.2358, epsilon: 0.959, beta: 1357.6577, gamma: 1.076}

melting_line:
  citation: "Frédéric Datchi; Paul Loubeyre; René LeToullec (2000). Extended and accurate determination of the melting curves of argon, helium, ice (H2O) and hydrogen (H2). Physical Review B 61, 6535-6546. doi:10.1103/PhysRevB.61.6535"
  parts:
    - {form: simon, T_from: 2.1768, T_to: 700, T0: 1, p0: -1606700,
       a: [1606700], t: [1.565]}

transport:
  viscosity:
    citation: "V.D. Arp; R.D. McCarty; D.G Friend (1998). Thermophysical Properties of Helium-4 from 0.8 to 1500 K with Pressures to 2000 MPa - NIST Technical Note 1334 (revised). NIST"
    residual:
      - form: arp_helium
  conductivity:
    citation: "B.A. Hands; V.D. Arp (1981). A Correlation of Thermal Conductivity Data for Helium. Cryogenics 21, 697-703. doi:10.1016/0011-2275(81)90211-3"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [2.7870034e-3], t: [-0.7034007057]}
        exponent: {n: [3.739232544, -26.20316969, 59.82252246, -49.26397634], t: [1, 2, 3, 4]}
    residual:
      - form: hands_helium
    critical:
      - form: hands_helium_critical
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 5.1953
    n: [0.0004656, 0.001889, -0.002006]
    t: [1.04, 2.468, 2.661]
