name: "Air"
aliases: ["R729"]
molar_mass: 0.02896546  # kg/mol
critical_temperature: 132.5306  # K
critical_pressure: 3786000  # Pa
critical_density: 11830.800000000001  # mol/m^3
acentric_factor: 0.0335
triple_temperature: 59.75  # K
triple_pressure: 5264.181  # Pa
limits: {T_min: 59.75, T_max: 2000, p_max: 2000000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Richard T. Jacobsen; Steven G. Penoncello; Daniel G. Friend (2000). Thermodynamic Properties of Air and Mixtures of Nitrogen, Argon, and Oxygen from 60 to 2000 K at Pressures to 2000 MPa. J. Phys. Chem. Ref. Data 29, 331-385. doi:10.1063/1.1285884"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 132.6312  # K
  reducing_density: 10447.7  # mol/m^3
  ideal:
    a1: 10.3753039487406
    a2: 3.31112445645577
    log_tau: 2.490888032
    power:
      - {n: 6.057194e-08, t: -3}
      - {n: -2.10274769e-05, t: -2}
      - {n: -0.000158860716, t: -1}
      - {n: -13.841928076, t: 0}
      - {n: 17.275266575, t: 1}
      - {n: -0.00019536342, t: 1.5}
    planck_einstein:
      - {n: 0.791309509, theta: 25.36365}
      - {n: 0.212236768, theta: 16.90741}
      - {n: -0.197938904, theta: -87.31279, c: 0.6666666666666666, d: 1}
  residual:
    power:
      - {n: 0.118160747229, d: 1, t: 0}
      - {n: 0.713116392079, d: 1, t: 0.33}
      - {n: -1.61824192067, d: 1, t: 1.01}
      - {n: 0.0714140178971, d: 2, t: 0}
      - {n: -0.0865421396646, d: 3, t: 0}
      - {n: 0.134211176704, d: 3, t: 0.15}
      - {n: 0.0112626704218, d: 4, t: 0}
      - {n: -0.0420533228842, d: 4, t: 0.2}
      - {n: 0.0349008431982, d: 4, t: 0.35}
      - {n: 0.000164957183186, d: 6, t: 1.35}
      - {n: -0.101365037912, d: 1, t: 1.6, l: 1}
      - {n: -0.17381369097, d: 3, t: 0.8, l: 1}
      - {n: -0.0472103183731, d: 5, t: 0.95, l: 1}
      - {n: -0.0122523554253, d: 6, t: 1.25, l: 1}
      - {n: -0.146629609713, d: 1, t: 3.6, l: 2}
      - {n: -0.0316055879821, d: 3, t: 6, l: 2}
      - {n: 0.000233594806142, d: 11, t: 3.25, l: 2}
      - {n: 0.0148287891978, d: 1, t: 3.5, l: 3}
      - {n: -0.00938782884667, d: 3, t: 15, l: 3}

melting_line:
  citation: "Eric W. Lemmon; Richard T. Jacobsen; Steven G. Penoncello; Daniel G. Friend (2000). Thermodynamic Properties of Air and Mixtures of Nitrogen, Argon, and Oxygen from 60 to 2000 K at Pressures to 2000 MPa. J. Phys. Chem. Ref. Data 29, 331-385. doi:10.1063/1.1285884"
  parts:
    - {form: simon, T_from: 59.75, T_to: 265, T0: 59.75, p0: 5264.1810687705665,
       a: [186844210.7644081], t: [1.78963]}

pseudo_pure:
  bubble_pressure:
    T_r: 132.6312
    p_r: 3785020
    n: [0.2260724, -7.080499, 5.700283, -12.44017, 17.81926, -10.81364]
    t: [0.5, 1, 1.5, 2, 2.5, 3]
  dew_pressure:
    T_r: 132.6312
    p_r: 3785020
    n: [-0.1567266, -5.539635, 0.7567212, -3.514322]
    t: [0.5, 1, 2.5, 4]

transport:
  viscosity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: collision_integral
        C: 2.66958e-08
        molar_mass: 0.0289586
        sigma: 3.6e-10
        epsilon_over_k: 103.3
        a: [0.431, -0.4623, 0.08406, 0.005341, -0.00331]
    residual:
      - form: rational
        T_r: 132.6312
        rho_r_molar: 10447.7
        sum:
          n: [1.072e-05, 1.122e-06, 2.019e-09, -8.876e-06, -2.916e-08]
          t: [0.2, 0.05, 2.4, 0.6, 3.6]
          d: [1, 4, 9, 1, 8]
          l: [0, 0, 0, 1, 1]
  conductivity:
    citation: "E. W. Lemmon; R. T Jacobsen (2004). Viscosity and Thermal Conductivity Equations for Nitrogen, Oxygen, Argon, and Air. Int. J. Thermophys. 25, 21-69. doi:10.1023/B:IJOT.0000022327.04529.f3"
    dilute:
      - form: eucken
        scale: 1308
      - form: rational
        T_r: 132.6312
        sum:
          n: [0.001405, -0.001036]
          t: [-1.1, -0.3]
    residual:
      - form: rational
        T_r: 132.6312
        rho_r_molar: 10447.7
        sum:
          n: [0.008743, 0.01476, -0.01662, 0.003793, -0.006142, -0.0003778]
          t: [0.1, 0, 0.5, 2.7, 0.3, 1.3]
          d: [1, 2, 3, 7, 7, 11]
          l: [0, 0, 2, 2, 2, 2]
    critical:
      - form: olchowy_sengers
        rho_c: 302.622436442
        p_c: 3785020
        T_ref: 265.262
        xi_0: 1.1e-10
        amplitude: 0.055
        nu: 0.63
        gamma: 1.2415
        q_D: 3225806451.6
        R_D: 1.01
