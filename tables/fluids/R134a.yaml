name: "R134a"
cas: "811-97-2"
formula: "C2H2F4"
molar_mass: 0.102032  # kg/mol
critical_temperature: 374.21  # K
critical_pressure: 4059280  # Pa
critical_density: 5017.053  # mol/m^3
acentric_factor: 0.32684
triple_temperature: 169.85  # K
triple_pressure: 389.5638  # Pa
limits: {T_min: 169.85, T_max: 455, p_max: 70000000}  # K, Pa

equation:
  citation: "Reiner Tillner-Roth; Hans Dieter Baehr (1994). A International Standard Formulation for the Thermodynamic Properties of 1,1,1,2-Tetrafluoroethane (HFC-134a) for Temperatures from 170 K to 455 K and Pressures up to 70 MPa. J. Phys. Chem. Ref. Data 23, 657-729. doi:10.1063/1.555958"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 374.18  # K
  reducing_density: 4978.830171000001  # mol/m^3
  ideal:
    a1: -1.019535
    a2: 9.047135
    log_tau: -1.629789
    power:
      - {n: -9.723916, t: -0.5}
      - {n: -3.92717, t: -0.75}
  residual:
    power:
      - {n: 0.05586817, d: 2, t: -0.5}
      - {n: 0.498223, d: 1, t: 0}
      - {n: 0.02458698, d: 3, t: 0}
      - {n: 0.0008570145, d: 6, t: 0}
      - {n: 0.0004788584, d: 6, t: 1.5}
      - {n: -1.800808, d: 1, t: 1.5}
      - {n: 0.2671641, d: 1, t: 2}
      - {n: -0.04781652, d: 2, t: 2}
      - {n: 0.01423987, d: 5, t: 1, l: 1}
      - {n: 0.3324062, d: 2, t: 3, l: 1}
      - {n: -0.007485907, d: 2, t: 5, l: 1}
      - {n: 0.0001017263, d: 4, t: 1, l: 2}
      - {n: -0.5184567, d: 1, t: 5, l: 2}
      - {n: -0.08692288, d: 4, t: 5, l: 2}
      - {n: 0.2057144, d: 1, t: 6, l: 2}
      - {n: -0.005000457, d: 2, t: 10, l: 2}
      - {n: 0.0004603262, d: 4, t: 10, l: 2}
      - {n: -0.003497836, d: 1, t: 10, l: 3}
      - {n: 0.006995038, d: 5, t: 18, l: 3}
      - {n: -0.01452184, d: 3, t: 22, l: 3}
      - {n: -0.0001285458, d: 10, t: 50, l: 4}
