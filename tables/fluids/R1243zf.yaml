name: "R1243zf"
aliases: ["R-1243zf", "3,3,3-trifluoroprop-1-ene"]
cas: "677-21-4"
formula: "C3H3F3"
molar_mass: 0.09605113  # kg/mol
critical_temperature: 376.93  # K
critical_pressure: 3513700  # Pa
critical_density: 4300  # mol/m^3
acentric_factor: 0.2595
triple_temperature: 122.35  # K
triple_pressure: 0.3727546  # Pa
limits: {T_min: 122.35, T_max: 430, p_max: 35000000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Eric W. Lemmon (2025). A Helmholtz Energy Equation of State for 3,3,3-Trifluoroprop-1-ene (R-1243zf). International Journal of Thermophysics 46. doi:10.1007/s10765-024-03481-6"
  gas_constant: 8.314462618  # J/(mol K)
  reducing_temperature: 376.93  # K
  reducing_density: 4300  # mol/m^3
  ideal:
    a1: -12.2722866918
    a2: 8.2858157407
    log_tau: 3
    planck_einstein:
      - {n: 13.285, theta: 2.328283766216539}
      - {n: 7.67, theta: 9.451357015891544}
  residual:
    power:
      - {n: 0.02626021, d: 4, t: 1}
      - {n: 0.701348, d: 1, t: 0.12425}
      - {n: -0.6180002748076, d: 1, t: 1.0096}
      - {n: 0.1916400159007, d: 2, t: 0.271875}
      - {n: 0.0762, d: 3, t: 0.405}
      - {n: -0.795, d: 2, t: 1.07288}
      - {n: -0.8537, d: 1, t: 1.45525, l: 1}
      - {n: -0.3531, d: 1, t: 2.105, l: 2}
      - {n: -0.07971, d: 1, t: 6.07, l: 3}
      - {n: -0.05411, d: 2, t: 5.794375, l: 3, g: 0.66}
      - {n: -0.0424, d: 3, t: 4.094, l: 3, g: 0.33}
    gaussian:
      - {n: -0.06774, d: 1, t: 1.029, eta: 0.78, epsilon: 1.09375, beta: 0, gamma: 1}
      - {n: -0.01032, d: 2, t: 1.65, eta: 2.796, epsilon: 1.0392, beta: 0, gamma: 1}
      - {n: -0.1184, d: 1, t: 1.62, eta: 1.643, epsilon: -0.3076, beta: 1.86, gamma: 0.80625}
      - {n: -0.1135, d: 1, t: 1.653125, eta: 3.03, epsilon: -0.426, beta: 2.03, gamma: 1.16}
