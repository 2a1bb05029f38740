name: "n-Hexane"
aliases: ["nHexane", "Hexane", "NC6H14", "n-C6H14"]
cas: "110-54-3"
formula: "C6H14"
molar_mass: 0.08617535999999999  # kg/mol
critical_temperature: 507.82  # K
critical_pressure: 3044115.328359688  # Pa
critical_density: 2706  # mol/m^3
acentric_factor: 0.3003189315498438
triple_temperature: 177.83  # K
triple_pressure: 1.188979  # Pa
limits: {T_min: 177.83, T_max: 600, p_max: 92000000}  # K, Pa

equation:
  citation: "M. Thol; Y. Wang; E.W. Lemmon; R. Span (2019). Fundamental Equations of State for Hydrocarbons. Part II. n-Hexane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 507.82  # K
  reducing_density: 2706  # mol/m^3
  ideal:
    a1: 12.313791358169851
    a2: -1.3163412546284243
    log_tau: 3
    planck_einstein:
      - {n: 9.21, theta: 0.3741483202709622}
      - {n: 6.04, theta: 5.9076050569099285}
      - {n: 25.3, theta: 2.9538025284549643}
      - {n: 10.96, theta: 8.861407585364892}
  residual:
    power:
      - {n: 0.0446249, d: 4, t: 1}
      - {n: 1.740621, d: 1, t: 0.303}
      - {n: -2.050688, d: 1, t: 0.845}
      - {n: -0.7724346, d: 2, t: 1.055}
      - {n: 0.2116422, d: 3, t: 0.523}
      - {n: -3.187864, d: 1, t: 1.48, l: 2}
      - {n: -1.134719, d: 3, t: 2.06, l: 2}
      - {n: 0.6817086, d: 2, t: 1.19, l: 1}
      - {n: -1.111314, d: 2, t: 1.883, l: 2}
      - {n: -0.02377251, d: 7, t: 0.98, l: 1}
    gaussian:
      - {n: 3.744662, d: 1, t: 0.94, eta: 0.864, epsilon: 0.767, beta: 0.7, gamma: 1.21}
      - {n: -0.4322223, d: 3, t: 1.47, eta: 1.094, epsilon: 0.707, beta: 0.52, gamma: 1.13}
      - {n: -0.8054799, d: 2, t: 1.11, eta: 0.751, epsilon: 0.692, beta: 0.69, gamma: 1}
      - {n: -1.055577, d: 2, t: 0.895, eta: 1.062, epsilon: 0.46, beta: 0.88, gamma: 0.82}
      - {n: -0.02932639, d: 1, t: 1.73, eta: 6.6, epsilon: 0.92, beta: 180, gamma: 1.14}

transport:
  viscosity:
    citation: "E. K. Michailidou; M. J. Assael; M. L. Huber; R. A. Perkins (2013). Reference Correlation of the Viscosity of n-Hexane from the Triple Point to 600 K and up to 100 MPa. J. Phys. Chem. Ref. Data 42, 033104:1-12. doi:10.1063/1.4818980"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.08617536
        sigma: 6.334e-10
        epsilon_over_k: 378.4
        a: [0.1876, -0.4843, 0.04477]
    residual:
      - form: rainwater_friend
        sigma: 6.334e-10
        epsilon_over_k: 378.4
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 507.82
        rho_r: 233.182
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [2.53402335], t: [1]}
      - form: rational
        T_r: 507.82
        rho_r: 233.182
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [-9.724061002]}
        denominator: {n: [0.469437316, 1, 158.5571631], t: [0, -1, 0], d: [0, 0, 2]}
      - form: rational
        T_r: 507.82
        rho_r: 233.182
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [72.42916856, 72.42916856], d: [0, 1]}
        denominator:
          n: [10.60751253, 8.628373915, -6.61346441, 1, -2.212724566]
          t: [0, -1, 0, 0, -1]
          d: [0, 0, 1, 2, 1]
  conductivity:
    citation: "M. J. Assael; S. K. Mylona; Ch. A. Tsiglifisi; M. L. Huber; R. A. Perkins (2013). Reference Correlation of the Thermal Conductivity of n-Hexane from the Triple Point to 600 K and up to 500 MPa. J. Phys. Chem. Ref. Data 42, 013106-1:8. doi:10.1063/1.4793335"
    dilute:
      - form: rational
        T_r: 507.82
        sum:
          n: [0.0066742, -0.0237619, 0.0720155, -0.0183714]
          t: [0, -1, -2, -3]
    residual:
      - form: rational
        T_r: 507.82
        rho_r: 233.1819066
        sum:
          n: [-0.0301408, 0.0218208, 0.167975, -0.100833, -0.129739, 0.077418, 0.0382833, -0.0215945, -0.00370294, 0.00212487]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 233.19052416
        p_c: 3044115.32835969
        T_ref: 761.73
        xi_0: 2.364e-10
        amplitude: 0.05803
        nu: 0.63
        gamma: 1.239
        q_D: 1350000000
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 507.82
    n: [0.210952, -0.158485]
    t: [1.0962, 1.05893]
