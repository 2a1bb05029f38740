name: "ParaDeuterium"
cas: "7782-39-0p"
formula: "D2"
molar_mass: 0.0040282  # kg/mol
critical_temperature: 38.34  # K
critical_pressure: 1679600  # Pa
critical_density: 17230  # mol/m^3
acentric_factor: -0.136290274128
triple_temperature: 18.724  # K
triple_pressure: 17189.1  # Pa
limits: {T_min: 18.724, T_max: 600, p_max: 2000000000}  # K, Pa

equation:
  citation: "I. A. Richardson; J. W. Leachman; E. W. Lemmon (2014). Fundamental Equation of State for Deuterium. J. Phys. Chem. Ref. Data 43, 013103. doi:10.1063/1.4864752"
  gas_constant: 8.3144621  # J/(mol K)
  reducing_temperature: 38.34  # K
  reducing_density: 17230  # mol/m^3
  ideal:
    a1: -2.0683998716
    a2: 2.4241000701
    log_tau: 1.5
    planck_einstein:
      - {n: 1.28527, theta: 132.1857068335941}
      - {n: 1.11376, theta: 26.10328638497652}
      - {n: -2.491, theta: 6.820552947313511}
      - {n: 6.38763, theta: 11.40323422013563}
      - {n: 6.17406, theta: 8.145539906103286}
      - {n: -3.13698, theta: 9.984350547730829}
      - {n: -3.14254, theta: 9.30620761606677}
      - {n: -2.29511, theta: 7.686489306207615}
      - {n: -3.37, theta: 17.79864371413667}
      - {n: 1.13634, theta: 6.416275430359937}
      - {n: 0.72512, theta: 7.227438706311946}
  residual:
    power:
      - {n: 0.006267958, d: 4, t: 1}
      - {n: 10.53609, d: 1, t: 0.462}
      - {n: -10.14149, d: 1, t: 0.5584}
      - {n: 0.356061, d: 2, t: 0.627}
      - {n: 0.1824472, d: 3, t: 1.201}
      - {n: -1.129638, d: 1, t: 0.309}
      - {n: -0.0549812, d: 3, t: 1.314}
      - {n: -0.6791329, d: 2, t: 1.1166}
      - {n: 1.347918, d: 2, t: 1.25, l: 1}
      - {n: -0.8657582, d: 2, t: 1.25, l: 1}
      - {n: 1.719146, d: 1, t: 1.395, l: 2}
      - {n: -1.917977, d: 1, t: 1.627, l: 2}
      - {n: 0.1233365, d: 3, t: 1, l: 2}
      - {n: -0.07936891, d: 2, t: 2.5, l: 2}
    gaussian:
      - {n: 1.686617, d: 1, t: 0.635, eta: 0.868, epsilon: 1.46, beta: 0.613, gamma: 0.6306}
      - {n: -4.240326, d: 1, t: 0.664, eta: 0.636, epsilon: 1.7864, beta: 0.584, gamma: 0.711}
      - {n: 1.857114, d: 2, t: 0.7082, eta: 0.668, epsilon: 1.647, beta: 0.57, gamma: 0.6446}
      - {n: -0.5903705, d: 3, t: 2.25, eta: 0.65, epsilon: 0.541, beta: 1.056, gamma: 0.8226}
      - {n: 1.520171, d: 3, t: 1.524, eta: 0.745, epsilon: 0.969, beta: 1.01, gamma: 0.992}
      - {n: 2.361373, d: 1, t: 0.67, eta: 0.782, epsilon: 1.892, beta: 1.025, gamma: 1.2184}
      - {n: -2.297315, d: 3, t: 0.709, eta: 0.693, epsilon: 1.076, beta: 1.029, gamma: 1.203}

melting_line:
  citation: "V. Diatschenko; C. W. Chu; D. H. Liebenberg; D. A. Young; M. Ross; R. L. Mills (1985). Melting curves of molecular hydrogen and molecular deuterium under high pressures between 20 and 373 K. Physical Review B 32, 381-389. doi:10.1103/PhysRevB.32.381"
  parts:
    - {form: simon, T_from: 18.724, T_to: 175, T0: 1, p0: -49424179,
       a: [366000], t: [1.677]}
