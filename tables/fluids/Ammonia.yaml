name: "Ammonia"
aliases: ["NH3", "R717"]
cas: "7664-41-7"
formula: "NH3"
molar_mass: 0.01703052  # kg/mol
critical_temperature: 405.56  # K
critical_pressure: 11363391.162815327  # Pa
critical_density: 13696  # mol/m^3
acentric_factor: 0.2556905229865023
triple_temperature: 195.49  # K
triple_pressure: 6055.814  # Pa
limits: {T_min: 195.495, T_max: 725, p_max: 1000000000}  # K, Pa

equation:
  citation: "K. Gao; J. Wu; I. H. Bell; E. W. Lemmon (2020). Thermodynamic Properties of Ammonia for Temperatures from the Melting Line to 725 K and Pressures to 1000 MPa. J. Phys. Chem. Ref. Data"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 405.56  # K
  reducing_density: 13696  # mol/m^3
  ideal:
    a1: -6.59406093943886
    a2: 5.60101151987913
    log_tau: 3
    planck_einstein:
      - {n: 2.224, theta: 4.0585856593352405}
      - {n: 3.148, theta: 9.776605187888352}
      - {n: 0.9579, theta: 17.829667620080876}
  residual:
    power:
      - {n: 0.006132232, d: 4, t: 1}
      - {n: 1.7395866, d: 1, t: 0.382}
      - {n: -2.2261792, d: 1, t: 1}
      - {n: -0.30127553, d: 2, t: 1}
      - {n: 0.08967023, d: 3, t: 0.677}
      - {n: -0.076387037, d: 3, t: 2.915, l: 2}
      - {n: -0.84063963, d: 2, t: 3.51, l: 2}
      - {n: -0.27026327, d: 3, t: 1.063, l: 1}
    gaussian:
      - {n: 6.212578, d: 1, t: 0.655, eta: 0.42776, epsilon: -0.0726, beta: 1.708, gamma: 1.036}
      - {n: -5.7844357, d: 1, t: 1.3, eta: 0.6424, epsilon: -0.1274, beta: 1.4865, gamma: 1.2777}
      - {n: 2.4817542, d: 1, t: 3.1, eta: 0.8175, epsilon: 0.7527, beta: 2.0915, gamma: 1.083}
      - {n: -2.3739168, d: 2, t: 1.4395, eta: 0.7995, epsilon: 0.57, beta: 2.43, gamma: 1.2906}
      - {n: 0.01493697, d: 2, t: 1.623, eta: 0.91, epsilon: 2.2, beta: 0.488, gamma: 0.928}
      - {n: -3.7749264, d: 1, t: 0.643, eta: 0.3574, epsilon: -0.243, beta: 1.1, gamma: 0.934}
      - {n: 0.0006254348, d: 3, t: 1.13, eta: 1.21, epsilon: 2.96, beta: 0.85, gamma: 0.919}
      - {n: -1.7359e-05, d: 3, t: 4.5, eta: 4.14, epsilon: 3.02, beta: 1.14, gamma: 1.852}
      - {n: -0.13462033, d: 1, t: 1, eta: 22.56, epsilon: 0.9574, beta: 945.64, gamma: 1.05897}
      - {n: 0.07749072839, d: 1, t: 4, eta: 22.68, epsilon: 0.9576, beta: 993.85, gamma: 1.05277}
    association:
      - {n: -1.6909858, d: 1, t: 4.3315, eta: 2.8452, epsilon: 0.4478, beta: 0.3696, gamma: 1.108, b: 1.244}
      - {n: 0.93739074, d: 1, t: 4.015, eta: 2.8342, epsilon: 0.44689, beta: 0.2962, gamma: 1.313, b: 0.6826}

transport:
  viscosity:
    citation: "A. Fenghour; W.A. Wakeham; V. Vesovic; J.T.R. Watson; J. Millat; E. Vogel (1995). The Viscosity of Ammonia. J. Phys. Chem. Ref. Data 24, 1649-1667. doi:10.1063/1.555961"
    dilute:
      - form: collision_integral
        C: 2.1357e-06
        molar_mass: 0.01703026
        sigma: 2.957e-10
        epsilon_over_k: 386
        a: [4.9931822, -0.61122364, 0, 0.18535124, -0.11160946]
    residual:
      - form: rainwater_friend
        sigma: 2.957e-10
        epsilon_over_k: 386
        B:
          n: [-1.7999496, 46.692621, -534.60794, 3360.4074, -13019.164, 33414.23, -58711.743, 71426.686, -59834.012, 33652.741, -12027.35, 2434.8205, -208.07957]
          t: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]
      - form: rational
        T_r: 405.4
        rho_r_molar: 13211.8
        sum:
          n: [4.00504060098967e-06, -1.41079151239551e-05, 3.47607430393218e-05, 4.63131099013807e-06, -3.93737446178506e-06, -1.20007506836753e-05, 1.92849779917453e-06]
          t: [0, 1, 2, 2, 3, 4, 4]
          d: [3, 3, 2, 4, 4, 2, 4]
  conductivity:
    citation: "R. Tufeu; D.Y. Ivanov; Y. Garrabos; B. Le Neindre (1984). Thermal Conductivity of Ammonia in a Large Temperature and Pressure Range Including the Critical Region. Bereicht der Bunsengesellschaft Phys. Chem. 88, 422-427. doi:10.1002/bbpc.19840880421"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [0.03589, -0.000175, 4.551e-07, 1.685e-10, -4.828e-13]
          t: [0, -1, -2, -3, -4]
    residual:
      - form: rational
        T_r: 1
        rho_r: 235
        sum:
          n: [0.03808645, 0.06647986, -0.0300295, 0.00998779]
          d: [1, 2, 3, 4]
    critical:
      - form: tufeu_ammonia
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 405.4
    n: [0.1028, -0.09453]
    t: [1.211, 5.585]
