name: "Ammonia"
aliases: ["NH3", "R717"]
cas: "7664-41-7"
formula: "NH3"
molar_mass: 0.01703052  # kg/mol
critical_temperature: 405.56  # K
critical_pressure: 11363391.162815327  # Pa
critical_density: 13696  # mol/m^3
acentric_factor: 0.2556905229865023
triple_temperature: 195.49  # K
triple_pressure: 6055.814  # Pa
limits: {T_min: 195.495, T_max: 725, p_max: 1000000000}  # K, Pa

equation:
  citation: "K. Gao; J. Wu; I. H. Bell; E. W. Lemmon (2020). Thermodynamic Properties of Ammonia for Temperatures from the Melting Line to 725 K and Pressures to 1000 MPa. J. Phys. Chem. Ref. Data"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 405.56  # K
  reducing_density: 13696  # mol/m^3
  ideal:
    a1: -6.59406093943886
    a2: 5.60101151987913
    log_tau: 3
    planck_einstein:
      - {n: 2.224, theta: 4.0585856593352405}
      - {n: 3.148, theta: 9.776605187888352}
      - {n: 0.9579, theta: 17.829667620080876}
  residual:
    power:
      - {n: 0.006132232, d: 4, t: 1}
      - {n: 1.7395866, d: 1, t: 0.382}
      - {n: -2.2261792, d: 1, t: 1}
      - {n: -0.30127553, d: 2, t: 1}
      - {n: 0.08967023, d: 3, t: 0.677}
      - {n: -0.076387037, d: 3, t: 2.915, l: 2}
      - {n: -0.84063963, d: 2, t: 3.51, l: 2}
      - {n: -0.27026327, d: 3, t: 1.063, l: 1}
    gaussian:
      - {n: 6.212578, d: 1, t: 0.655, eta: 0.42776, epsilon: -0.0726, beta: 1.708, gamma: 1.036}
      - {n: -5.7844357, d: 1, t: 1.3, eta: 0.6424, epsilon: -0.1274, beta: 1.4865, gamma: 1.2777}
      - {n: 2.4817542, d: 1, t: 3.1, eta: 0.8175, epsilon: 0.7527, beta: 2.0915, gamma: 1.083}
      - {n: -2.3739168, d: 2, t: 1.4395, eta: 0.7995, epsilon: 0.57, beta: 2.43, gamma: 1.2906}
      - {n: 0.01493697, d: 2, t: 1.623, eta: 0.91, epsilon: 2.2, beta: 0.488, gamma: 0.928}
      - {n: -3.7749264, d: 1, t: 0.643, eta: 0.3574, epsilon: -0.243, beta: 1.1, gamma: 0.934}
      - {n: 0.0006254348, d: 3, t: 1.13, eta: 1.21, epsilon: 2.96, beta: 0.85, gamma: 0.919}
      - {n: -1.7359e-05, d: 3, t: 4.5, eta: 4.14, epsilon: 3.02, beta: 1.14, gamma: 1.852}
      - {n: -0.13462033, d: 1, t: 1, eta: 22.56, epsilon: 0.9574, beta: 945.64, gamma: 1.05897}
      - {n: 0.07749072839, d: 1, t: 4, eta: 22.68, epsilon: 0.9576, beta: 993.85, gamma: 1.05277}
    association:
      - {n: -1.6909858, d: 1, t: 4.3315, eta: 2.8452, epsilon: 0.4478, beta: 0.3696, gamma: 1.108, b: 1.244}
      - {n: 0.93739074, d: 1, t: 4.015, eta: 2.8342, epsilon: 0.44689, beta: 0.2962, gamma: 1.313, b: 0.6826}
