name: "MethylLinolenate"
aliases: ["MLINOLEN"]
cas: "301-00-8"
formula: "C19H32O2"
molar_mass: 0.29245618  # kg/mol
critical_temperature: 772  # K
critical_pressure: 1369000  # Pa
critical_density: 847.3000000000002  # mol/m^3
acentric_factor: 1.142605258673496
triple_temperature: 218.65  # K
limits: {T_min: 260, T_max: 1000, p_max: 50000000}  # K, Pa

equation:
  citation: "Marcia L. Huber; Eric W. Lemmon; Andrei Kazakov; Lisa S. Ott; Thomas J. Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel. Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 772  # K
  reducing_density: 847.3000000000001  # mol/m^3
  ideal:
    a1: 48.2444711864376
    a2: -21.5426591230667
    log_tau: -1
    planck_einstein:
      - {n: 34.92452677692582, theta: 1.571554404145078}
      - {n: 9.794043446174333, theta: 0.7496787564766839}
      - {n: 57.11499178781286, theta: 3.626670984455958}
    heat_capacity:
      - {c: 9.572622290387171, t: 0.214648, T0: 298}
  residual:
    power:
      - {n: 0.04070829, d: 4, t: 1}
      - {n: 2.412375, d: 1, t: 0.15}
      - {n: -3.756194, d: 1, t: 1.24}
      - {n: -0.1526466, d: 2, t: 1.6}
      - {n: 0.04682918, d: 3, t: 1.28}
      - {n: -1.470958, d: 1, t: 2.9, l: 2}
      - {n: -0.76455, d: 3, t: 3.15, l: 2}
      - {n: 1.908964, d: 2, t: 2.16, l: 1}
      - {n: -1.629366, d: 2, t: 2.8, l: 2}
      - {n: -0.01242073, d: 7, t: 1.4, l: 1}
    gaussian:
      - {n: 2.180707, d: 1, t: 2.5, eta: 1.1, epsilon: 0.79, beta: 0.9, gamma: 1.14}
      - {n: -0.7537264, d: 1, t: 3, eta: 1.6, epsilon: 0.9, beta: 0.65, gamma: 0.65}
      - {n: -0.4347781, d: 3, t: 3.1, eta: 1.1, epsilon: 0.76, beta: 0.75, gamma: 0.77}
