name: "p-Xylene"
aliases: ["pXylene", "PC8H10"]
cas: "106-42-3"
formula: "C8H10"
molar_mass: 0.106165  # kg/mol
critical_temperature: 616.168  # K
critical_pressure: 3531500  # Pa
critical_density: 2693.92  # mol/m^3
acentric_factor: 0.324
triple_temperature: 286.4  # K
triple_pressure: 580.085  # Pa
limits: {T_min: 286.4, T_max: 700, p_max: 200000000}  # K, Pa

equation:
  citation: "Yong Zhou; Jiangtao Wu; Eric W. Lemmon (2012). Thermodynamic Properties of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene. J. Phys. Chem. Ref. Data 41, 023103-1 - 023103-26. doi:10.1063/1.3703506"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 616.168  # K
  reducing_density: 2693.92  # mol/m^3
  ideal:
    a1: 5.9815241
    a2: -0.52477835
    log_tau: 4.2430504
    planck_einstein:
      - {n: 5.2291378, theta: 0.6718946780748107}
      - {n: 19.549862, theta: 2.038405110294595}
      - {n: 16.656178, theta: 4.299152179275782}
      - {n: 5.9390291, theta: 10.84282208748263}
  residual:
    power:
      - {n: 0.0010786811, d: 5, t: 1}
      - {n: -0.103161822, d: 1, t: 0.83}
      - {n: 0.0421544125, d: 4, t: 0.83}
      - {n: 1.47865376, d: 1, t: 0.281}
      - {n: -2.4266, d: 1, t: 0.932}
      - {n: -0.46575193, d: 2, t: 1.1}
      - {n: 0.190290995, d: 3, t: 0.443}
      - {n: -1.06376565, d: 1, t: 2.62, l: 2}
      - {n: -0.209934069, d: 3, t: 2.5, l: 2}
      - {n: 1.25159879, d: 2, t: 1.2, l: 1}
      - {n: -0.951328356, d: 2, t: 3, l: 2}
      - {n: -0.0269980032, d: 7, t: 0.778, l: 1}
    gaussian:
      - {n: 1.3710318, d: 1, t: 1.13, eta: 1.179, epsilon: 0.54944, beta: 2.445, gamma: 1.267}
      - {n: -0.494160616, d: 1, t: 4.5, eta: 1.065, epsilon: 0.7234, beta: 1.483, gamma: 0.4242}
      - {n: -0.0724317468, d: 3, t: 2.2, eta: 1.764, epsilon: 0.4926, beta: 4.971, gamma: 0.864}
      - {n: -3.69464746, d: 3, t: 2, eta: 13.675, epsilon: 0.8459, beta: 413, gamma: 1.1465}

transport:
  viscosity:
    citation: "B. Balogun; N. Riesco; V. Vesovic (2015). Reference Correlation of the Viscosity of para-Xylene from the Triple Point to 673 K and up to 110 MPa. J. Phys. Chem. Ref. Data 44, 013103. doi:10.1063/1.4908048"
    dilute:
      - form: rational
        T_r: 1
        sum: {n: [0.22005e-6], t: [-0.5]}
        exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
    residual:
      - form: rational
        T_r: 1
        rho_r_molar: 1000
        factor: {n: [1.0e-6], d: [1]}
        sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
      - form: rational
        T_r: 616.168
        rho_r_molar: 2693.92
        factor: {n: [1.0e-6], d: [0.6666666666666666]}
        sum:
          n: [122.919, -282.329, 279.348, -146.776, 28.361, -0.004585, 15.337, -0.0004382,
              0.00002307]
          t: [0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5]
          d: [1.5, 2, 3, 4, 5, 11, 1.5, 11, 15]
  conductivity:
    citation: "S. K. Mylona; K. D. Antoniadis; M. J. Assael; M. L. Huber; R. A. Perkins (2014). Reference Correlations of the Thermal Conductivity of o-Xylene, m-Xylene, p-Xylene, and Ethylbenzene from the Triple Point to 700 K and Moderate Pressures. J. Phys. Chem. Ref. Data 43, 043104. doi:10.1063/1.4901166"
    dilute:
      - form: rational
        T_r: 616.168
        sum:
          n: [-0.00388568, 0.0294648, -0.0815299, 0.0771534, 0.00755487, -0.0038897, 0.000406892]
          t: [0, -1, -2, -3, -4, -5, -6]
        denominator:
          n: [0.00404188, -0.424893, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 616.168
        rho_r: 286
        sum:
          n: [-0.101022, 0.107531, 0.224828, -0.205499, -0.1591, 0.150348, 0.049949, -0.0502584, -0.00562422, 0.00644051]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 286.0000168
        p_c: 3531500
        T_ref: 924.252
        xi_0: 2.35e-10
        amplitude: 0.056
        nu: 0.63
        gamma: 1.239
        q_D: 1408450704.22535
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 616.168
    n: [0.0619]
    t: [1.21]
