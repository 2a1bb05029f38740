name: "VinylChloride"
aliases: ["Chloroethene"]
cas: "75-01-4"
formula: "C2H3Cl"
molar_mass: 0.06249822  # kg/mol
critical_temperature: 425  # K
critical_pressure: 5600300  # Pa
critical_density: 5650  # mol/m^3
acentric_factor: 0.16
triple_temperature: 119.31  # K
triple_pressure: 0.04048555  # Pa
limits: {T_min: 119.31, T_max: 430, p_max: 100000000}  # K, Pa

equation:
  citation: "Monika Thol; Florian Fenkl; Eric W. Lemmon (2022). A Fundamental Equation of State for Chloroethene for Temperatures from the Triple Point to 430 K and Pressures to 100 MPa. International Journal of Thermophysics 43, 41. doi:10.1007/s10765-021-02961-3"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 425  # K
  reducing_density: 5650  # mol/m^3
  ideal:
    a1: -3.438709541259339
    a2: 3.6032015766362435
    log_tau: 3
    planck_einstein:
      - {n: 4.51, theta: 2.171764705882353}
      - {n: 4.45, theta: 4.487058823529412}
      - {n: 3.04, theta: 10.352941176470589}
  residual:
    power:
      - {n: 0.012261627, d: 4, t: 1}
      - {n: 0.8604231, d: 1, t: 0.136}
      - {n: -1.0169596, d: 1, t: 0.984}
      - {n: -0.81353519, d: 2, t: 1.02}
      - {n: 0.23529717, d: 3, t: 0.624}
      - {n: -0.87520652, d: 1, t: 1.215, l: 2}
      - {n: -1.0092224, d: 3, t: 1.427, l: 2}
      - {n: 0.51890592, d: 2, t: 0.9, l: 1}
      - {n: -0.15911867, d: 2, t: 4, l: 2}
      - {n: -0.007640016, d: 7, t: 0.6, l: 1}
      - {n: -0.22858771, d: 1, t: 3.45, l: 3}
    gaussian:
      - {n: 0.9093646, d: 1, t: 1.42, eta: 1.736, epsilon: 0.82, beta: 0.77, gamma: 1.3}
      - {n: -0.19999899, d: 2, t: 0.9, eta: 30, epsilon: 0.92, beta: 815, gamma: 1.1}
      - {n: -0.37519445, d: 1, t: 1.475, eta: 2.425, epsilon: 0.995, beta: 0.77, gamma: 1.59}
      - {n: 0.97421121, d: 1, t: 0.5, eta: 0.714, epsilon: 0.71, beta: 0.41, gamma: 1.5}
      - {n: -1.006613, d: 1, t: 1.156, eta: 0.694, epsilon: 0.66, beta: 0.32, gamma: 0.93}
