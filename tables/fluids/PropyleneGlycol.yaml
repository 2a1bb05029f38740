name: "PropyleneGlycol"
aliases: ["1,2-Propanediol", "PGLYCOL", "PG"]
cas: "57-55-6"
formula: "C3H8O2"
molar_mass: 0.07609442  # kg/mol
critical_temperature: 674  # K
critical_pressure: 7291754.66392533  # Pa
critical_density: 4460  # mol/m^3
acentric_factor: 0.32683872006421466
triple_temperature: 213  # K
triple_pressure: 0.0002191769  # Pa
limits: {T_min: 213, T_max: 680, p_max: 350000000}  # K, Pa

equation:
  citation: "Tim Eisenbach; Christian Scholz; Roland Span; Diego Cristancho; Eric W. Lemmon; Monika Thol (2021). Speed-of-Sound Measurements and a Fundamental Equation of State for Propylene Glycol. J. Phys. Chem. Ref. Data 50. doi:10.1063/5.0050021"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 674  # K
  reducing_density: 4460  # mol/m^3
  ideal:
    a1: 1.45359225002898
    a2: 2.5839633256032
    log_tau: 3
    planck_einstein:
      - {n: 5, theta: 1.4836795252225519}
      - {n: 28, theta: 1.9732937685459941}
  residual:
    power:
      - {n: 0.046611538, d: 4, t: 1}
      - {n: 2.0273992, d: 1, t: 0.14}
      - {n: -2.6048664, d: 1, t: 0.92}
      - {n: -0.58592792, d: 2, t: 1.254}
      - {n: 0.2967405, d: 2, t: 0.425}
      - {n: 0.053863656, d: 3, t: 0.688}
      - {n: -0.078280924, d: 1, t: 1.6, l: 2}
      - {n: -0.76968025, d: 3, t: 2.23, l: 2}
      - {n: 0.13016359, d: 2, t: 1.55, l: 1}
      - {n: -0.015287585, d: 7, t: 0.9, l: 1}
      - {n: -0.010000015, d: 1, t: 5, l: 3}
      - {n: -0.1500221, d: 2, t: 3, l: 2}
    gaussian:
      - {n: -0.24426526, d: 2, t: 1.1, eta: 18.7, epsilon: 0.789, beta: 685, gamma: 1.09}
      - {n: -0.00356737, d: 2, t: 1, eta: 18.7, epsilon: 0.99, beta: 1230, gamma: 1.04}
      - {n: -0.27150835, d: 1, t: 1.5, eta: 1.86, epsilon: 0.981, beta: 2.28, gamma: 1.05}
      - {n: 1.2948298, d: 1, t: 2.44, eta: 0.63, epsilon: 1.004, beta: 0.13, gamma: 1.5}
      - {n: -1.7031454, d: 1, t: 2.37, eta: 0.83, epsilon: 0.698, beta: 0.07, gamma: 1.43}
      - {n: 1.7600461, d: 1, t: 1.77, eta: 1.278, epsilon: 0.808, beta: 1.09, gamma: 1.13}
      - {n: -1.0654478, d: 1, t: 2.28, eta: 0.45, epsilon: 0.81, beta: 0.13, gamma: 2.11}
