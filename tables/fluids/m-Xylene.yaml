name: "m-Xylene"
aliases: ["mXylene", "MC8H10"]
cas: "108-38-3"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 616.89  # K
critical_pressure: 3534600  # Pa
critical_density: 2665  # mol/m^3
acentric_factor: 0.326
triple_temperature: 225.3  # K
triple_pressure: 3.123268  # Pa
limits: {T_min: 225.3, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 616.89  # K
  reducing_density: 2665  # mol/m^3
  ideal:
    a1: 12.65288692206343
    a2: -0.45975623511012204
    log_tau: 1.169909
    planck_einstein:
      - {n: 4.44312, theta: 0.259365527079382}
      - {n: 2.862794, theta: 0.3079965634067662}
      - {n: 24.83298, theta: 2.160839047480102}
      - {n: 16.26077, theta: 5.667136766684498}
  residual:
    power:
      - {n: 1.2791017e-05, d: 8, t: 1}
      - {n: 0.041063111, d: 4, t: 0.91}
      - {n: 1.505996, d: 1, t: 0.231}
      - {n: -2.3095875, d: 1, t: 0.772}
      - {n: -0.46969, d: 2, t: 1.205}
      - {n: 0.171031, d: 3, t: 0.323}
      - {n: -1.001728, d: 1, t: 2.7, l: 2}
      - {n: -0.3945766, d: 3, t: 3.11, l: 2}
      - {n: 0.6970578, d: 2, t: 0.768, l: 1}
      - {n: -0.3002876, d: 2, t: 4.1, l: 2}
      - {n: -0.024311, d: 7, t: 0.818, l: 1}
    gaussian:
      - {n: 0.815488, d: 1, t: 2, eta: 1.0244, epsilon: 0.713, beta: 1.66, gamma: 1.1013}
      - {n: -0.330647, d: 1, t: 2.9, eta: 1.3788, epsilon: 0.9169, beta: 1.9354, gamma: 0.6515}
      - {n: -0.123393, d: 3, t: 3.83, eta: 0.9806, epsilon: 0.6897, beta: 1.0323, gamma: 0.4975}
      - {n: -0.54661, d: 3, t: 0.5, eta: 6.3563, epsilon: 0.7245, beta: 78, gamma: 1.26}
