name: "R1123"
aliases: ["Trifluoroethylene", "HFO1123"]
cas: "359-11-5"
formula: "C2HF3"
molar_mass: 0.08202455  # kg/mol
critical_temperature: 331.73  # K
critical_pressure: 4548800  # Pa
critical_density: 6147  # mol/m^3
acentric_factor: 0.2429
triple_temperature: 195.15  # K
triple_pressure: 39021.64  # Pa
limits: {T_min: 195.15, T_max: 480, p_max: 20000000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Yukihiro Higashi; Naoya Sakoda; Sho Fukuda; Eric W. Lemmon (2020). Thermodynamic Properties of Trifluoroethene (R1123): (p, rho, T) Behavior and Fundamental Equation of State. International Journal of Refrigeration 119, 457-467. doi:10.1016/j.ijrefrig.2020.07.011"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 331.73  # K
  reducing_density: 6147  # mol/m^3
  ideal:
    a1: -9.899717236
    a2: 7.265308393
    log_tau: 3
    planck_einstein:
      - {n: 7.203, theta: 2.3633677991137367}
      - {n: 4.797, theta: 6.7856389232206915}
  residual:
    power:
      - {n: 0.03549472, d: 4, t: 1}
      - {n: 1.930575, d: 1, t: 0.244}
      - {n: -2.198695, d: 1, t: 0.663}
      - {n: -0.8067075, d: 2, t: 1.157}
      - {n: 0.2329929, d: 3, t: 0.65}
      - {n: -1.62044, d: 1, t: 2, l: 2}
      - {n: -1.457021, d: 3, t: 2.12, l: 2}
      - {n: 0.58284441, d: 2, t: 1.115, l: 1}
      - {n: -0.590613, d: 2, t: 2.286, l: 2}
      - {n: -0.0209976, d: 7, t: 0.84, l: 1}
    gaussian:
      - {n: 0.4400995, d: 1, t: 1.26, eta: 14.1, epsilon: 1.0495, beta: 502.9, gamma: 1.0615}
      - {n: -0.4425344, d: 1, t: 1.187, eta: 14.1, epsilon: 1.0496, beta: 502.6, gamma: 1.0616}
      - {n: 2.210698, d: 1, t: 1.29, eta: 1.324, epsilon: 0.8585, beta: 1.18, gamma: 1.293}
      - {n: -0.46059068, d: 1, t: 1.45, eta: 1.904, epsilon: 1.145, beta: 1.16, gamma: 1.12}
      - {n: -0.4125844, d: 1, t: 1.935, eta: 1.224, epsilon: 1.3, beta: 1.37, gamma: 1.05}
      - {n: 0.1220793, d: 1, t: 1.04, eta: 1.275, epsilon: 1.55, beta: 1.85, gamma: 1.284}
      - {n: -0.3193233, d: 1, t: 1.92, eta: 2.21, epsilon: 0.768, beta: 0.72, gamma: 1.27}
