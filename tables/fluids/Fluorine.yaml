name: "Fluorine"
cas: "7782-41-4"
formula: "F2"
molar_mass: 0.03799681000000001  # kg/mol
critical_temperature: 144.41400000000002  # K
critical_pressure: 5172400  # Pa
critical_density: 15603  # mol/m^3
acentric_factor: 0.0449
triple_temperature: 53.4811  # K
triple_pressure: 238.8103  # Pa
limits: {T_min: 53.4811, T_max: 300, p_max: 20000000}  # K, Pa

equation:
  citation: "K. M. de Reuck (1990). Fluorine: International Thermodynamic Tables of the Fluid State - 11. Blackwell Scientific Publications, Oxford, United Kingdom"
  gas_constant: 8.31448  # J/(mol K)
  reducing_temperature: 144.414  # K
  reducing_density: 15603  # mol/m^3
  ideal:
    a1: -7.97036812567026
    a2: 19.8946542032696
    log_tau: 2.5011231
    power:
      - {n: 3.0717001e-06, t: -4}
      - {n: -5.2985762e-05, t: -3}
      - {n: -16.372517, t: 1}
      - {n: 3.6884682e-05, t: 2}
      - {n: 4.3887271, t: 0}
    planck_einstein:
      - {n: 1.012767, theta: 8.9057501}
  residual:
    power:
      - {n: 1.51144749736, d: 1, t: 0}
      - {n: -2.98666288409, d: 1, t: 0.5}
      - {n: 3.29644905098, d: 1, t: 1.5}
      - {n: -2.98458624201, d: 1, t: 2}
      - {n: -2.28688966459, d: 2, t: 0.5}
      - {n: -1.094921934, d: 2, t: 1}
      - {n: 3.04775277572, d: 3, t: 0.5}
      - {n: 0.115689564208, d: 3, t: 2}
      - {n: -1.16100171627, d: 4, t: 0.5}
      - {n: 0.295656394476, d: 4, t: 1}
      - {n: 0.0711482542928, d: 5, t: 0}
      - {n: -0.00171363832155, d: 8, t: 0.5}
      - {n: 0.000665317955515, d: 9, t: 0}
      - {n: 5.06026676251, d: 2, t: 1, l: 2, g: 1.078102576}
      - {n: -6.2926843544, d: 2, t: 3, l: 2, g: 1.078102576}
      - {n: 6.17784808739, d: 2, t: 4, l: 2, g: 1.078102576}
      - {n: -1.55366191788, d: 2, t: 5, l: 2, g: 1.078102576}
      - {n: -2.87170687343, d: 3, t: 1, l: 2, g: 1.078102576}
      - {n: 3.17214480494, d: 3, t: 4, l: 2, g: 1.078102576}
      - {n: -2.67969025215, d: 3, t: 5, l: 2, g: 1.078102576}
      - {n: 2.71865479252, d: 4, t: 1, l: 2, g: 1.078102576}
      - {n: -1.07191065039, d: 4, t: 3, l: 2, g: 1.078102576}
      - {n: 1.26597342291, d: 4, t: 5, l: 2, g: 1.078102576}
      - {n: -0.706244695489, d: 5, t: 4, l: 2, g: 1.078102576}
      - {n: 0.268707888826, d: 6, t: 4, l: 2, g: 1.078102576}
      - {n: 0.0527251190274, d: 7, t: 1, l: 2, g: 1.078102576}
      - {n: 0.0544411481926, d: 8, t: 1, l: 2, g: 1.078102576}
      - {n: 0.000228949994105, d: 12, t: 5, l: 2, g: 1.078102576}
      - {n: -5.479082643040001e-10, d: 4, t: 30, l: 2, g: 2.156205153}
      - {n: -0.096427322495, d: 6, t: 20, l: 2, g: 3.234307729}
      - {n: 0.000368084486225, d: 6, t: 25, l: 2, g: 3.234307729}

melting_line:
  citation: "K. M. de Reuck (1990). Fluorine: International Thermodynamic Tables of the Fluid State - 11. Blackwell Scientific Publications, Oxford, United Kingdom"
  parts:
    - {form: ratio, T_from: 53.4811, T_to: 58, T0: 53.4811, p0: 252,
       a: [988043.478261], t: [2.1845]}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 144.414
    n: [0.03978]
    t: [1.218]
