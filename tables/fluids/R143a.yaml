name: "R143a"
cas: "420-46-2"
formula: "C2H3F3"
molar_mass: 0.08404099999999999  # kg/mol
critical_temperature: 345.857  # K
critical_pressure: 3761000  # Pa
critical_density: 5128.45  # mol/m^3
acentric_factor: 0.261489646224
triple_temperature: 161.34  # K
triple_pressure: 1074.945  # Pa
limits: {T_min: 161.34, T_max: 650, p_max: 150000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Richard T. Jacobsen (2000). An International Standard Formulation for the Thermodynamic Properties of 1,1,1-Trifluoroethane (HFC-143a) for Temperatures From 161 to 450 K and Pressures to 50 MPa. J. Phys. Chem. Ref. Data 29, 521-552. doi:10.1063/1.1318909"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 345.857  # K
  reducing_density: 5128.45  # mol/m^3
  ideal:
    a1: -14.5097255563124
    a2: 11.3073331727654
    log_tau: -1
    planck_einstein:
      - {n: 4.4402, theta: 5.178440800677737}
      - {n: 3.7515, theta: 2.379596191489546}
    heat_capacity:
      - {c: 1.0578, t: 0.33, T0: 273.15}
  residual:
    power:
      - {n: 7.7736443, d: 1, t: 0.67}
      - {n: -8.70185, d: 1, t: 0.833}
      - {n: -0.27779799, d: 1, t: 1.7}
      - {n: 0.1460922, d: 2, t: 1.82}
      - {n: 0.0089581616, d: 5, t: 0.35}
      - {n: -0.20552116, d: 1, t: 3.9, l: 1}
      - {n: 0.10653258, d: 3, t: 0.95, l: 1}
      - {n: 0.023270816, d: 5, t: 0, l: 1}
      - {n: -0.013247542, d: 7, t: 1.19, l: 1}
      - {n: -0.04279387, d: 1, t: 7.2, l: 2}
      - {n: 0.36221685, d: 2, t: 5.9, l: 2}
      - {n: -0.25671899, d: 2, t: 7.65, l: 2}
      - {n: -0.092326113, d: 3, t: 7.5, l: 2}
      - {n: 0.083774837, d: 4, t: 7.45, l: 2}
      - {n: 0.017128445, d: 2, t: 15.5, l: 3}
      - {n: -0.01725611, d: 3, t: 22, l: 3}
      - {n: 0.0049080492, d: 5, t: 19, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 345.857
    n: [0.0537]
    t: [1.25]
