name: "Ethanol"
aliases: ["C2H6O"]
cas: "64-17-5"
formula: "C2H6O"
molar_mass: 0.04606844  # kg/mol
critical_temperature: 514.71  # K
critical_pressure: 6268000  # Pa
critical_density: 5930  # mol/m^3
acentric_factor: 0.644
triple_temperature: 159  # K
limits: {T_min: 159.1, T_max: 650, p_max: 280000000}  # K, Pa

equation:
  citation: "Schroeder, J. A.; Penoncello, S. G.; Schroeder, J. S. (2014). A Fundamental Equation of State for Ethanol. J. Phys. Chem. Ref. Data 43, 043102. doi:10.1063/1.4895394"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 514.71  # K
  reducing_density: 5930  # mol/m^3
  ideal:
    a1: -3.64440040423637
    a2: 5.070807811278541
    log_tau: 3.43069
    planck_einstein:
      - {n: 2.14326, theta: 0.816771}
      - {n: 5.09206, theta: 2.59175}
      - {n: 6.60138, theta: 3.80408}
      - {n: 5.70777, theta: 8.58736}
  residual:
    power:
      - {n: 0.058200796, d: 4, t: 1}
      - {n: 0.94391227, d: 1, t: 1.04}
      - {n: -0.80941908, d: 1, t: 2.72}
      - {n: 0.55359038, d: 2, t: 1.174}
      - {n: -1.4269032, d: 2, t: 1.329}
      - {n: 0.13448717, d: 3, t: 0.195}
      - {n: 0.42671978, d: 1, t: 2.43, l: 1}
      - {n: -1.1700261, d: 1, t: 1.274, l: 1}
      - {n: -0.92405872, d: 1, t: 4.16, l: 2}
      - {n: 0.34891808, d: 3, t: 3.3, l: 1}
      - {n: -0.9132772, d: 3, t: 4.177, l: 2}
      - {n: 0.022629481, d: 2, t: 2.5, l: 1}
      - {n: -0.15513423, d: 2, t: 0.81, l: 2}
      - {n: 0.21055146, d: 6, t: 2.02, l: 1}
      - {n: -0.2199769, d: 6, t: 1.606, l: 1}
      - {n: -0.0065857238, d: 8, t: 0.86, l: 1}
    gaussian:
      - {n: 0.75564749, d: 1, t: 2.5, eta: 1.075, epsilon: 0.779, beta: 1.207, gamma: 1.194}
      - {n: 0.1069411, d: 1, t: 3.72, eta: 0.463, epsilon: 0.805, beta: 0.0895, gamma: 1.986}
      - {n: -0.069533844, d: 2, t: 1.19, eta: 0.876, epsilon: 1.869, beta: 0.581, gamma: 1.583}
      - {n: -0.24947395, d: 3, t: 3.25, eta: 1.108, epsilon: 0.694, beta: 0.947, gamma: 0.756}
      - {n: 0.027177891, d: 3, t: 3, eta: 0.741, epsilon: 1.312, beta: 2.356, gamma: 0.495}
      - {n: -0.0009053953, d: 2, t: 2, eta: 4.032, epsilon: 2.054, beta: 27.01, gamma: 1.002}
      - {n: -0.12310953, d: 2, t: 2, eta: 2.453, epsilon: 0.441, beta: 4.542, gamma: 1.077}
      - {n: -0.08977971, d: 2, t: 1, eta: 2.3, epsilon: 0.793, beta: 1.287, gamma: 1.493}
      - {n: -0.39512601, d: 1, t: 1, eta: 3.143, epsilon: 0.313, beta: 3.09, gamma: 1.542}

melting_line:
  citation: "T. F. Sun; J. A. Schouten; N. J. Trappeniers; S. N. Biswas (1988). Accurate Measurement of the Melting Line of Methanol and Ethanol at Pressures up to 270 MPa. Ber. Bunsenges. Phys. Chem. 92, 652-655. doi:10.1002/bbpc.198800153"
  parts:
    - {form: simon, T_from: 158.37, T_to: 10000, T0: 158.37, p0: 0.0007350470774722485,
       a: [436900000], t: [2.6432]}
