name: "IsoButane"
aliases: ["R600A", "ISOBUTAN"]
cas: "75-28-5"
formula: "C4H10"
molar_mass: 0.0581222  # kg/mol
critical_temperature: 407.817  # K
critical_pressure: 3629000  # Pa
critical_density: 3879.756788283995  # mol/m^3
acentric_factor: 0.183531783208
triple_temperature: 113.73  # K
triple_pressure: 0.02289084  # Pa
limits: {T_min: 113.73, T_max: 575, p_max: 35000000}  # K, Pa

equation:
  citation: "D. Buecker; W. Wagner (2006). Reference Equations of State for the Thermodynamic Properties of Fluid Phase n-Butane and Isobutane. J. Phys. Chem. Ref. Data 35, 929-1019. doi:10.1063/1.1901687"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 407.81  # K
  reducing_density: 3879.756788283995  # mol/m^3
  ideal:
    a1: -5.9995093886993995
    a2: 5.018945810443899
    log_tau: 3.05956619
    planck_einstein:
      - {n: 4.94641014, theta: 0.951277902}
      - {n: 4.09475197, theta: 2.387895885}
      - {n: 15.6632824, theta: 4.346904269}
      - {n: 9.73918122, theta: 10.36885864}
  residual:
    power:
      - {n: 2.0686820727966, d: 1, t: 0.5}
      - {n: -3.6400098615204, d: 1, t: 1}
      - {n: 0.51968754427244, d: 1, t: 1.5}
      - {n: 0.17745845870123, d: 2, t: 0}
      - {n: -0.12361807851599, d: 3, t: 0.5}
      - {n: 0.045145314010528, d: 4, t: 0.5}
      - {n: 0.03047647996598, d: 4, t: 0.75}
      - {n: 0.75508387706302, d: 1, t: 2, l: 1}
      - {n: -0.85885381015629, d: 1, t: 2.5, l: 1}
      - {n: 0.036324009830684, d: 2, t: 2.5, l: 1}
      - {n: -0.01954879945055, d: 7, t: 1.5, l: 1}
      - {n: -0.004445239290496, d: 8, t: 1, l: 1}
      - {n: 0.004641076366646, d: 8, t: 1.5, l: 1}
      - {n: -0.071444097992825, d: 1, t: 4, l: 2}
      - {n: -0.080765060030713, d: 2, t: 7, l: 2}
      - {n: 0.15560460945053, d: 3, t: 3, l: 2}
      - {n: 0.0020318752160332, d: 3, t: 7, l: 2}
      - {n: -0.10624883571689, d: 4, t: 3, l: 2}
      - {n: 0.039807690546305, d: 5, t: 1, l: 2}
      - {n: 0.016371431292386, d: 5, t: 6, l: 2}
      - {n: 0.00053212200682628, d: 10, t: 0, l: 2}
      - {n: -0.0078681561156387, d: 2, t: 6, l: 3}
      - {n: -0.0030981191888963, d: 6, t: 13, l: 3}
    gaussian:
      - {n: -0.042276036810382, d: 1, t: 2, eta: 10, epsilon: 0.85, beta: 150, gamma: 1.16}
      - {n: -0.0053001044558079, d: 2, t: 0, eta: 10, epsilon: 1, beta: 200, gamma: 1.13}

melting_line:
  citation: "D. Buecker; W. Wagner (2006). Reference Equations of State for the Thermodynamic Properties of Fluid Phase n-Butane and Isobutane. J. Phys. Chem. Ref. Data 35, 929-1019. doi:10.1063/1.1901687"
  parts:
    - {form: ratio, T_from: 113.73, T_to: 127, T0: 113.73, p0: 0.0219,
       a: [1953637130.9], t: [6.12]}

transport:
  viscosity:
    citation: "E. Vogel; C. Kuechenmeister; E. Bich (2000). Viscosity Correlation for Isobutane over Wide Ranges of the Fluid Region. Int. J. Thermophys 21, 343-356. doi:10.1023/A:1006623310780"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.0581222
        sigma: 4.6445e-10
        epsilon_over_k: 307.55
        a: [0.53583008, -0.4562963, 0.049911282]
    residual:
      - form: rainwater_friend
        sigma: 4.6445e-10
        epsilon_over_k: 307.55
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 407.817
        rho_r_molar: 3860
        sum:
          n: [0.000103511763411, -0.000312670896234, 0.000145253750239, -0.000210649894193, 0.000386269696509, -0.000214963015527, 0.00011258036092, -0.000223242033154, 0.000119114788598, -1.819097459e-05, 3.60438957232e-05, -2.1396018405e-05]
          t: [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2]
          d: [2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5]
      - form: free_volume
        T_r: 407.817
        rho_r_molar: 3860
        f:
          n: [0.0019403760699]
          d: [1]
        delta_0:
          n: [2.33859774637, 2.35255150838438]
          t: [0, -0.5]
  conductivity:
    citation: "R.A. Perkins (2002). Measurement and Correlation of the Thermal Conductivity of Isobutane from 114 K to 600 K at Pressures to 70 MPa. J. Chem. Eng. Data 47, 1272-1279. doi:10.1021/je010121u"
    dilute:
      - form: rational
        T_r: 407.85
        sum:
          n: [-0.00237901, 0.0106601, 0.0215811]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 407.85
        rho_r: 224.4
        sum:
          n: [-0.0411789, 0.146805, -0.11919, 0.0410226, -0.00488704, 0.0476346, -0.128445, 0.107565, -0.0385968, 0.00520901]
          t: [0, 0, 0, 0, 0, -1, -1, -1, -1, -1]
          d: [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 225.5
        p_c: 3629000
        T_ref: 611.715
        xi_0: 1.94e-10
        amplitude: 0.0496
        nu: 0.63
        gamma: 1.239
        q_D: 1520540217.5
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 407.81
    n: [-0.01639, 0.06121]
    t: [2.102, 1.304]
