name: "Methane"
aliases: ["CH4", "R50", "n-C1H4"]
cas: "74-82-8"
formula: "CH4"
molar_mass: 0.0160428  # kg/mol
critical_temperature: 190.564  # K
critical_pressure: 4599200  # Pa
critical_density: 10139.128  # mol/m^3
acentric_factor: 0.01142
triple_temperature: 90.6941  # K
triple_pressure: 11696.06  # Pa
limits: {T_min: 90.6941, T_max: 625, p_max: 1000000000}  # K, Pa

equation:
  citation: "U. Setzmann; W. Wagner (1991). A New Equation of State and Tables of Thermodynamic Properties for Methane Covering the Range from the Melting Line to 625 K at Pressures up to 1000 MPa. J. Phys. Chem. Ref. Data 20, 1061-1151. doi:10.1063/1.555898"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 190.564  # K
  reducing_density: 10139.128  # mol/m^3
  ideal:
    a1: -2.970549666794801
    a2: 2.8907453831086407
    log_tau: 3.0016
    planck_einstein:
      - {n: 0.008449, theta: 3.4004324006632944}
      - {n: 4.6942, theta: 10.269515753237759}
      - {n: 3.4865, theta: 20.439327470036314}
      - {n: 1.6572, theta: 29.937448836086567}
      - {n: 1.4115, theta: 79.1335194475347}
  residual:
    power:
      - {n: 0.04367901028, d: 1, t: -0.5}
      - {n: 0.6709236199, d: 1, t: 0.5}
      - {n: -1.765577859, d: 1, t: 1}
      - {n: 0.8582330241, d: 2, t: 0.5}
      - {n: -1.206513052, d: 2, t: 1}
      - {n: 0.512046722, d: 2, t: 1.5}
      - {n: -0.0004000010791, d: 2, t: 4.5}
      - {n: -0.01247842423, d: 3, t: 0}
      - {n: 0.03100269701, d: 4, t: 1}
      - {n: 0.001754748522, d: 4, t: 3}
      - {n: -3.171921605e-06, d: 8, t: 1}
      - {n: -2.24034684e-06, d: 9, t: 3}
      - {n: 2.947056156e-07, d: 10, t: 3}
      - {n: 0.1830487909, d: 1, t: 0, l: 1}
      - {n: 0.1511883679, d: 1, t: 1, l: 1}
      - {n: -0.4289363877, d: 1, t: 2, l: 1}
      - {n: 0.06894002446, d: 2, t: 0, l: 1}
      - {n: -0.01408313996, d: 4, t: 0, l: 1}
      - {n: -0.0306305483, d: 5, t: 2, l: 1}
      - {n: -0.02969906708, d: 6, t: 2, l: 1}
      - {n: -0.01932040831, d: 1, t: 5, l: 2}
      - {n: -0.1105739959, d: 2, t: 5, l: 2}
      - {n: 0.09952548995, d: 3, t: 5, l: 2}
      - {n: 0.008548437825, d: 4, t: 2, l: 2}
      - {n: -0.06150555662, d: 4, t: 4, l: 2}
      - {n: -0.04291792423, d: 3, t: 12, l: 3}
      - {n: -0.0181320729, d: 5, t: 8, l: 3}
      - {n: 0.0344590476, d: 5, t: 10, l: 3}
      - {n: -0.00238591945, d: 8, t: 10, l: 3}
      - {n: -0.01159094939, d: 2, t: 10, l: 4}
      - {n: 0.06641693602, d: 3, t: 14, l: 4}
      - {n: -0.0237154959, d: 4, t: 12, l: 4}
      - {n: -0.03961624905, d: 4, t: 18, l: 4}
      - {n: -0.01387292044, d: 4, t: 22, l: 4}
      - {n: 0.03389489599, d: 5, t: 18, l: 4}
      - {n: -0.002927378753, d: 6, t: 14, l: 4}
    gaussian:
      - {n: 9.324799946e-05, d: 2, t: 2, eta: 20, epsilon: 1, beta: 200, gamma: 1.07}
      - {n: -6.287171518, d: 0, t: 0, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}
      - {n: 12.71069467, d: 0, t: 1, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}
      - {n: -6.423953466, d: 0, t: 2, eta: 40, epsilon: 1, beta: 250, gamma: 1.11}

melting_line:
  citation: "Evan H. Abramson (2011). Melting curves of argon and methane. High Pressure Research 31, 549-554. doi:10.1080/08957959.2011.629617"
  parts:
    - {form: simon, T_from: 90.6941, T_to: 600, T0: 90.6941, p0: 11700,
       a: [208000000], t: [1.698]}
