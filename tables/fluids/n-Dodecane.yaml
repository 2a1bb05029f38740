name: "n-Dodecane"
aliases: ["nDodecane", "Dodecane", "C12", "NC12H26", "n-C12H26"]
cas: "112-40-3"
formula: "C12H26"
molar_mass: 0.17033484  # kg/mol
critical_temperature: 658.1  # K
critical_pressure: 1817000  # Pa
critical_density: 1330  # mol/m^3
acentric_factor: 0.574182221240689
triple_temperature: 263.6  # K
triple_pressure: 0.6262109  # Pa
limits: {T_min: 263.6, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; Marcia L. Huber (2004). Thermodynamic Properties of n-Dodecane. Energy & Fuels 18, 960-967. doi:10.1021/ef0341062"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 658.1  # K
  reducing_density: 1330  # mol/m^3
  ideal:
    a1: 20.5642482037682
    a2: -15.5930644722635
    log_tau: 22.085
    planck_einstein:
      - {n: 37.776, theta: 1.944993162133414}
      - {n: 29.369, theta: 3.645342653092235}
      - {n: 12.461, theta: 8.661297675125361}
      - {n: 7.7733, theta: 21.07430481689713}
  residual:
    power:
      - {n: 1.38031, d: 1, t: 0.32}
      - {n: -2.85352, d: 1, t: 1.23}
      - {n: 0.288897, d: 1, t: 1.5}
      - {n: -0.165993, d: 2, t: 1.4}
      - {n: 0.0923993, d: 3, t: 0.07}
      - {n: 0.000282772, d: 7, t: 0.8}
      - {n: 0.956627, d: 2, t: 2.16, l: 1}
      - {n: 0.0353076, d: 5, t: 1.1, l: 1}
      - {n: -0.445008, d: 1, t: 4.1, l: 2}
      - {n: -0.118911, d: 4, t: 5.6, l: 2}
      - {n: -0.0366475, d: 3, t: 14.5, l: 3}
      - {n: 0.0184223, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "Marcia L. Huber; Arno Laesecke; Richard Perkins (2004). Transport Properties of n-Dodecane. Energy & Fuels 18, 968-975. doi:10.1021/ef034109e"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.17033
        sigma: 7.35639e-10
        epsilon_over_k: 522.592
        a: [0.382987, -0.56105, 0.0313962]
    residual:
      - form: rainwater_friend
        sigma: 7.35639e-10
        epsilon_over_k: 522.592
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 658.1
        rho_r_molar: 1330
        sum:
          n: [-4.71703e-05, 2.98429e-05, 8.27816e-06, -1.34156e-05]
          t: [1, 2, 1, 2]
          d: [2, 2, 3, 3]
      - form: free_volume
        T_r: 658.1
        rho_r_molar: 1330
        f:
          n: [0.000503109]
          d: [1]
        delta_0:
          n: [2.32661, 2.23089]
          t: [0, -0.5]
  conductivity:
    citation: "Marcia L. Huber; Arno Laesecke; Richard Perkins (2004). Transport Properties of n-Dodecane. Energy & Fuels 18, 968-975. doi:10.1021/ef034109e"
    dilute:
      - form: rational
        T_r: 658.1
        sum:
          n: [0.00436343, -0.0264054, 0.0922394, -0.0291756]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 658.1
        rho_r: 226.545337
        sum:
          n: [0.0693347, -0.0331695, 0.00676165, -0.0280792, 0.00173922, 0.00309558]
          t: [0, 0, 0, -1, -1, -1]
          d: [1, 2, 3, 1, 2, 3]
    critical:
      - form: olchowy_sengers
        rho_c: 226.5453372
        p_c: 1817000
        T_ref: 987.15
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 657894736.842
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 658.1
    n: [0.0154, 0.048]
    t: [4.18, 1.17]
