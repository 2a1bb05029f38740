name: "R1234ze(Z)"
aliases: ["R1234ZEZ"]
cas: "29118-25-0"
formula: "C3H2F4"
molar_mass: 0.1140416  # kg/mol
critical_temperature: 423.27  # K
critical_pressure: 3530619.6704496597  # Pa
critical_density: 4121.303363626818  # mol/m^3
acentric_factor: 0.32683872006421466
triple_temperature: 273  # K
triple_pressure: 67849.19  # Pa
limits: {T_min: 273, T_max: 440, p_max: 34000000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Eric Lemmon (2019, submitted). New Fundamental Equations of State for cis-1,3,3,3-Tetrafluoropropene [R-1234ze(Z)] and 3,3,3-Trifluoropropene (R-1243zf). J. Chem. Eng. Data"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 423.27  # K
  reducing_density: 4000  # mol/m^3
  ideal:
    a1: -2.422442259
    a2: 8.190539844
    log_tau: 3
    planck_einstein:
      - {n: 4.2365, theta: 0.047251163559902665}
      - {n: 13.063, theta: 3.154015167623503}
  residual:
    power:
      - {n: 0.03194509, d: 4, t: 1}
      - {n: 1.394592, d: 1, t: 0.333}
      - {n: -2.300799, d: 1, t: 1}
      - {n: -0.2556693, d: 2, t: 1}
      - {n: 0.1282934, d: 3, t: 0.38}
      - {n: -1.335381, d: 1, t: 2.85, l: 2}
      - {n: -1.366494, d: 3, t: 3.16, l: 2}
      - {n: 0.2004912, d: 2, t: 0.607, l: 1}
      - {n: -0.6489709, d: 2, t: 2.2, l: 2}
      - {n: -0.02220033, d: 7, t: 1, l: 1}
    gaussian:
      - {n: 1.66538, d: 1, t: 1.83, eta: 1.108, epsilon: 0.933, beta: 0.563, gamma: 1.246}
      - {n: 0.3427048, d: 1, t: 3.3, eta: 1.579, epsilon: 0.786, beta: 1.724, gamma: 1.05}
      - {n: -0.6510217, d: 3, t: 1.9, eta: 1.098, epsilon: 0.496, beta: 0.806, gamma: 1}
      - {n: -0.5067066, d: 2, t: 2.6, eta: 0.672, epsilon: 0.327, beta: 0.505, gamma: 0.677}
      - {n: -0.1231787, d: 3, t: 2.9, eta: 3.38, epsilon: 0.523, beta: 26.4, gamma: 1.302}
      - {n: 0.08828106, d: 2, t: 3, eta: 1.6, epsilon: 0.308, beta: 8.82, gamma: 1.274}

transport:
  surface_tension:
    citation: "Chieko Kondou; Ryuichi Nagata; Noriko Nii; Shigeru Koyama; Yukihiro Higashi (2015). Surface tension of low GWP refrigerants R1243zf, R1234ze(Z), and R1233zd(E). Int. J. Refrig. 53, 80-89. doi:10.1016/j.ijrefrig.2015.01.005"
    T_c: 423.27
    n: [0.05657]
    t: [1.22]
