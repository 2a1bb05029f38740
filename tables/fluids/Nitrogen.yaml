name: "Nitrogen"
aliases: ["N2", "R728"]
cas: "7727-37-9"
formula: "N2"
molar_mass: 0.02801348  # kg/mol
critical_temperature: 126.19200000000001  # K
critical_pressure: 3395800  # Pa
critical_density: 11183.901464580624  # mol/m^3
acentric_factor: 0.0372
triple_temperature: 63.151  # K
triple_pressure: 12519.78  # Pa
limits: {T_min: 63.151, T_max: 2000, p_max: 2200000000}  # K, Pa

equation:
  citation: "Roland Span; Eric W. Lemmon; Richard T. Jacobsen; Wolfgang Wagner; Akimichi Yokozeki (2000). A Reference Equation of State for the Thermodynamic Properties of Nitrogen for Temperatures from 63.151 to 1000 K and Pressures to 2200 MPa. J. Phys. Chem. Ref. Data 29, 1361-1433. doi:10.1063/1.1349047"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 126.192  # K
  reducing_density: 11183.901464580624  # mol/m^3
  ideal:
    a1: -12.76952708
    a2: -0.00784163
    log_tau: 2.5
    power:
      - {n: -0.0001934819, t: -1}
      - {n: -1.247742e-05, t: -2}
      - {n: 6.678326e-08, t: -3}
    planck_einstein:
      - {n: 1.012941, theta: 26.657878470901483}
  residual:
    power:
      - {n: 0.924803575275, d: 1, t: 0.25}
      - {n: -0.492448489428, d: 1, t: 0.875}
      - {n: 0.661883336938, d: 2, t: 0.5}
      - {n: -1.92902649201, d: 2, t: 0.875}
      - {n: -0.0622469309629, d: 3, t: 0.375}
      - {n: 0.349943957581, d: 3, t: 0.75}
      - {n: 0.564857472498, d: 1, t: 0.5, l: 1}
      - {n: -1.61720005987, d: 1, t: 0.75, l: 1}
      - {n: -0.481395031883, d: 1, t: 2, l: 1}
      - {n: 0.421150636384, d: 3, t: 1.25, l: 1}
      - {n: -0.0161962230825, d: 3, t: 3.5, l: 1}
      - {n: 0.172100994165, d: 4, t: 1, l: 1}
      - {n: 0.00735448924933, d: 6, t: 0.5, l: 1}
      - {n: 0.0168077305479, d: 6, t: 3, l: 1}
      - {n: -0.00107626664179, d: 7, t: 0, l: 1}
      - {n: -0.0137318088513, d: 7, t: 2.75, l: 1}
      - {n: 0.000635466899859, d: 8, t: 0.75, l: 1}
      - {n: 0.00304432279419, d: 8, t: 2.5, l: 1}
      - {n: -0.0435762336045, d: 1, t: 4, l: 2}
      - {n: -0.0723174889316, d: 2, t: 6, l: 2}
      - {n: 0.0389644315272, d: 3, t: 6, l: 2}
      - {n: -0.021220136391, d: 4, t: 3, l: 2}
      - {n: 0.00408822981509, d: 5, t: 3, l: 2}
      - {n: -5.51990017984e-05, d: 8, t: 6, l: 2}
      - {n: -0.0462016716479, d: 4, t: 16, l: 3}
      - {n: -0.00300311716011, d: 5, t: 11, l: 3}
      - {n: 0.0368825891208, d: 5, t: 15, l: 3}
      - {n: -0.0025585684622, d: 8, t: 12, l: 3}
      - {n: 0.00896915264558, d: 3, t: 12, l: 4}
      - {n: -0.0044151337035, d: 5, t: 7, l: 4}
      - {n: 0.00133722924858, d: 6, t: 4, l: 4}
      - {n: 0.000264832491957, d: 9, t: 16, l: 4}
    gaussian:
      - {n: 19.6688194015, d: 1, t: 0, eta: 20, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: -20.911560073, d: 1, t: 1, eta: 20, epsilon: 1, beta: 325, gamma: 1.16}
      - {n: 0.0167788306989, d: 3, t: 2, eta: 15, epsilon: 1, beta: 300, gamma: 1.13}
      - {n: 2627.67566274, d: 2, t: 3, eta: 25, epsilon: 1, beta: 275, gamma: 1.25}

melting_line:
  citation: "Roland Span; Eric W. Lemmon; Richard T. Jacobsen; Wolfgang Wagner; Akimichi Yokozeki (2000). A Reference Equation of State for the Thermodynamic Properties of Nitrogen for Temperatures from 63.151 to 1000 K and Pressures to 2200 MPa. J. Phys. Chem. Ref. Data 29, 1361-1433. doi:10.1063/1.1349047"
  parts:
    - {form: ratio, T_from: 63.151, T_to: 287, T0: 63.151, p0: 12523,
       a: [12798.61], t: [1.78963]}
