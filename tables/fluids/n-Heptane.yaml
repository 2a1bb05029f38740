name: "n-Heptane"
aliases: ["nHeptane", "Heptane", "NC7H16", "n-C7H16"]
cas: "142-82-5"
formula: "C7H16"
molar_mass: 0.100202  # kg/mol
critical_temperature: 540.13  # K
critical_pressure: 2736000  # Pa
critical_density: 2315.3230474441625  # mol/m^3
acentric_factor: 0.349
triple_temperature: 182.55  # K
triple_pressure: 0.1754903  # Pa
limits: {T_min: 182.55, T_max: 600, p_max: 100000000}  # K, Pa

equation:
  citation: "R. Span; W. Wagner (2003). Equations of State for Technical Applications. II. Results for Nonpolar Fluids. Int. J. Thermophys. 24, 41-109. doi:10.1023/A:1022310214958"
  ideal_citation: "M. Jaeschke; P. Schley (1995). Ideal-Gas Thermodynamic Properties for Natural-Gas Applications. Int. J. Thermophys. 16, 1381-1392. doi:10.1007/BF02083547"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 540.13  # K
  reducing_density: 2315.323047444163  # mol/m^3
  ideal:
    a1: 10.510262277252533
    a2: 0.37483941500785
    log_tau: -1
    planck_einstein:
      - {n: 13.7266, theta: 0.6286967952159664}
      - {n: -30.4707, theta: 3.0962731194342106, c: 1, d: 1}
      - {n: 43.5561, theta: 6.518652916890378}
    heat_capacity:
      - {c: 4, t: 0, T0: 371.533277446}
  residual:
    power:
      - {n: 1.0543748, d: 1, t: 0.25}
      - {n: -2.6500682, d: 1, t: 1.125}
      - {n: 0.81730048, d: 1, t: 1.5}
      - {n: -0.30451391, d: 2, t: 1.375}
      - {n: 0.12253869, d: 3, t: 0.25}
      - {n: 0.00027266473, d: 7, t: 0.875}
      - {n: 0.49865826, d: 2, t: 0.625, l: 1}
      - {n: -0.00071432815, d: 5, t: 1.75, l: 1}
      - {n: -0.54236896, d: 1, t: 3.625, l: 2}
      - {n: -0.13801822, d: 4, t: 3.625, l: 2}
      - {n: -0.0061595287, d: 3, t: 14.5, l: 3}
      - {n: 0.0004860251, d: 4, t: 12, l: 3}

transport:
  viscosity:
    citation: "E. K. Michailidou; M. J. Assael; M. L. Huber; I. M. Abdulagatov; R. A. Perkins (2014). Reference Correlation of the Viscosity of n-Heptane from the Triple Point to 600 K and up to 248 MPa. J. Phys. Chem. Ref. Data 43, 023103. doi:10.1063/1.4875930"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.100202
        sigma: 6.1362e-10
        epsilon_over_k: 426.118
        a: [0.33974, -0.49396, 0, 0.0805]
    residual:
      - form: rainwater_friend
        sigma: 6.1362e-10
        epsilon_over_k: 426.118
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 540.13
        rho_r: 232
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [22.15, -15.0087, 3.71791], d: [1, 2, 3]}
      - form: rational
        T_r: 540.13
        rho_r: 232
        factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
        sum: {n: [77.72818], d: [1]}
        denominator:
          n: [9.73449, 9.519, -6.34076, 1, -2.51909]
          t: [0, -1, 0, 0, -1]
          d: [0, 0, 1, 2, 1]
  conductivity:
    citation: "M. J. Assael; I. Bogdanou; S. K. Mylona; M. L. Huber; R. A. Perkins; V. Vesovic (2013). Reference Correlation of the Thermal Conductivity of n-Heptane from the Triple Point to 600 K and up to 250 MPa. J. Phys. Chem. Ref. Data 42, 023101-1:9. doi:10.1063/1.4794091"
    dilute:
      - form: rational
        T_r: 540.13
        sum:
          n: [-0.00183367, 0.0162572, -0.0390996, 0.0478594, 0.0151925, -0.00339115]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [0.250611, -0.320871, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 540.13
        rho_r: 232
        sum:
          n: [0.0517785, -0.00772433, -0.0924052, 0.0218899, 0.0511484, 0.00171725, -0.00776896, -0.00791642, 0.000121637, 0.00183379]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 232
        p_c: 2736000
        T_ref: 810.195
        xi_0: 2.45e-10
        amplitude: 0.0586
        nu: 0.63
        gamma: 1.239
        q_D: 1250000000
        R_D: 1.02
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 540.13
    n: [0.07765, -0.02599]
    t: [1.319, 1.6]
