name: "Ethane"
aliases: ["R170", "n-C2H6"]
cas: "74-84-0"
formula: "C2H6"
molar_mass: 0.03006904  # kg/mol
critical_temperature: 305.322  # K
critical_pressure: 4872200  # Pa
critical_density: 6856.8866849999995  # mol/m^3
acentric_factor: 0.099
triple_temperature: 90.368  # K
triple_pressure: 1.142108  # Pa
limits: {T_min: 90.368, T_max: 675, p_max: 900000000}  # K, Pa

equation:
  citation: "D. Buecker; W. Wagner (2006). A Reference Equation of State for the Thermodynamic Properties of Ethane for Temperatures from the Melting Line to 675 K and Pressures up to 900 MPa. J. Phys. Chem. Ref. Data 35, 205-266. doi:10.1063/1.1859286"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 305.322  # K
  reducing_density: 6856.886685  # mol/m^3
  ideal:
    a1: -3.0938209691353986
    a2: 3.2503021087814803
    log_tau: 3.003039265
    planck_einstein:
      - {n: 1.117433359, theta: 1.409105233}
      - {n: 3.467773215, theta: 4.009917071}
      - {n: 6.94194464, theta: 6.596709834}
      - {n: 5.970850948, theta: 13.97981027}
  residual:
    power:
      - {n: 0.83440745735241, d: 1, t: 0.25}
      - {n: -1.4287360607171, d: 1, t: 1}
      - {n: 0.34430242210927, d: 2, t: 0.25}
      - {n: -0.42096677920265, d: 2, t: 0.75}
      - {n: 0.012094500886549, d: 4, t: 0.75}
      - {n: -0.57976201597341, d: 1, t: 2, l: 1}
      - {n: -0.033127037870838, d: 1, t: 4.25, l: 1}
      - {n: -0.1175165489413, d: 2, t: 0.75, l: 1}
      - {n: -0.11160957833067, d: 2, t: 2.25, l: 1}
      - {n: 0.062181592654406, d: 3, t: 3, l: 1}
      - {n: 0.098481795434443, d: 6, t: 1, l: 1}
      - {n: -0.098268582682358, d: 6, t: 1.25, l: 1}
      - {n: -0.00023977831007049, d: 7, t: 2.75, l: 1}
      - {n: 0.00069885663328821, d: 9, t: 1, l: 1}
      - {n: 1.9665987803305e-05, d: 10, t: 2, l: 1}
      - {n: -0.014586152207928, d: 2, t: 2.5, l: 2}
      - {n: 0.046354100536781, d: 4, t: 5.5, l: 2}
      - {n: 0.0060764622180645, d: 4, t: 7, l: 2}
      - {n: -0.0026447330147828, d: 5, t: 0.5, l: 2}
      - {n: -0.042931872689904, d: 5, t: 5.5, l: 2}
      - {n: 0.0029987786517263, d: 6, t: 2.5, l: 2}
      - {n: 0.005291933517501, d: 8, t: 4, l: 2}
      - {n: -0.0010383897798198, d: 9, t: 2, l: 2}
      - {n: -0.054260348214694, d: 2, t: 10, l: 3}
      - {n: -0.21959362918493, d: 3, t: 16, l: 3}
      - {n: 0.35362456650354, d: 3, t: 18, l: 3}
      - {n: -0.12477390173714, d: 3, t: 20, l: 3}
      - {n: 0.18425693591517, d: 4, t: 14, l: 3}
      - {n: -0.16192256436754, d: 4, t: 18, l: 3}
      - {n: -0.082770876149064, d: 5, t: 12, l: 3}
      - {n: 0.050160758096437, d: 5, t: 19, l: 3}
      - {n: 0.0093614326336655, d: 6, t: 7, l: 3}
      - {n: -0.00027839186242864, d: 11, t: 15, l: 3}
      - {n: 2.3560274071481e-05, d: 14, t: 9, l: 3}
      - {n: 0.0039238329738527, d: 3, t: 26, l: 4}
      - {n: -0.00076488325813618, d: 3, t: 28, l: 4}
      - {n: -0.004994430444073, d: 4, t: 28, l: 4}
      - {n: 0.0018593386407186, d: 8, t: 22, l: 4}
      - {n: -0.00061404353331199, d: 10, t: 13, l: 4}
    gaussian:
      - {n: -0.0023312179367924, d: 1, t: 0, eta: 15, epsilon: 1, beta: 150, gamma: 1.05}
      - {n: 0.002930104790876, d: 1, t: 3, eta: 15, epsilon: 1, beta: 150, gamma: 1.05}
      - {n: -0.00026912472842883, d: 3, t: 3, eta: 15, epsilon: 1, beta: 150, gamma: 1.05}
      - {n: 184.13834111814, d: 3, t: 0, eta: 20, epsilon: 1, beta: 275, gamma: 1.22}
      - {n: -10.397127984854, d: 2, t: 3, eta: 20, epsilon: 1, beta: 400, gamma: 1.16}

melting_line:
  citation: "D. Buecker; W. Wagner (2006). A Reference Equation of State for the Thermodynamic Properties of Ethane for Temperatures from the Melting Line to 675 K and Pressures up to 900 MPa. J. Phys. Chem. Ref. Data 35, 205-266. doi:10.1063/1.1859286"
  parts:
    - {form: ratio, T_from: 90.368, T_to: 190, T0: 90.368, p0: 1.14,
       a: [223626315, 105262374], t: [1, 2.55]}

transport:
  viscosity:
    citation: "Daniel G. Friend; Hepburn Ingham; James F. Ely (1991). Thermophysical Properties of Ethane. J. Phys. Chem. Ref. Data 20, 275-347. doi:10.1063/1.555881"
    dilute:
      - form: rational
        T_r: 245
        factor: {n: [12.0085e-6], t: [-0.5]}
        sum:
          n: [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.615921140, 8.9488430959,
              -1.8739245042, 0.20966101390, -9.6570437074e-3]
          t: [1, 0.6666666666666666, 0.3333333333333333, 0, -0.3333333333333333, -0.6666666666666666,
              -1, -1.3333333333333333, -1.6666666666666667]
    residual:
      - form: rational
        T_r: 305.33
        rho_r_molar: 6870
        factor: {n: [15.977e-6]}
        sum:
          n: [0.47177003, -0.23950311, 0.39808301, -0.27343335, 0.35192260, -0.21101308, -0.00478579,
              0.07378129, -0.030435255]
          t: [0, 1, 0, 1, 1.5, 0, 2, 0, 1]
          d: [1, 1, 2, 2, 2, 3, 3, 4, 4]
        denominator: {n: [1, -0.30435286, 0.001215675], t: [0, 0, 1], d: [0, 1, 1]}
  conductivity:
    citation: "Daniel G. Friend; Hepburn Ingham; James F. Ely (1991). Thermophysical Properties of Ethane. J. Phys. Chem. Ref. Data 20, 275-347. doi:10.1063/1.555881"
    dilute:
      - form: eucken
        scale: 276.505
        f_translation: 3.75
        epsilon_over_k: 245
        f_internal: [1.7104147, -0.6936482]
    residual:
      - form: rational
        T_r: 305.33
        rho_r: 206.5809
        sum:
          n: [0.0042448708279092, 0.01214921881971, -0.00011755611350154, -0.00034524130817994, 0.0009666869231454, 0.010536403039518, -0.0033184300792206]
          t: [0, 0, 0, 0, 0, 1.5, 1]
          d: [1, 2, 3, 4, 5, 1, 3]
    critical:
      - form: olchowy_sengers
        rho_c: 206.180000006732
        p_c: 4872200
        T_ref: 457.983
        xi_0: 1.9e-10
        amplitude: 0.0563
        nu: 0.63
        gamma: 1.242
        q_D: 1834862385.3
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 305.322
    n: [0.07602, -0.02912]
    t: [1.32, 1.676]
