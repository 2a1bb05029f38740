name: "HeavyWater"
aliases: ["D2O"]
cas: "7789-20-0"
formula: "D2O"
molar_mass: 0.020027508  # kg/mol
critical_temperature: 643.847  # K
critical_pressure: 21661831.00270645  # Pa
critical_density: 17775.55  # mol/m^3
acentric_factor: 0.3642190223170594
triple_temperature: 276.969  # K
triple_pressure: 661.5871  # Pa
limits: {T_min: 276.969, T_max: 825, p_max: 1200000000}  # K, Pa

equation:
  citation: "S. Herrig; M. Thol; R. Span; A.H. Harvey; E.W. Lemmon (2019). A Reference Equation of State for Heavy Water. J. Phys. Chem. Ref. Data"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 643.847  # K
  reducing_density: 17775.55  # mol/m^3
  ideal:
    a1: -8.670994022646008
    a2: 6.960335784587801
    log_tau: 3
    planck_einstein:
      - {n: 0.010633, theta: 0.47837452065475183}
      - {n: 0.99787, theta: 2.632613027629235}
      - {n: 2.1483, theta: 6.1334447469662825}
      - {n: 0.3549, theta: 16.023993277906087}
  residual:
    power:
      - {n: 0.012208206, d: 4, t: 1}
      - {n: 2.9695687, d: 1, t: 0.6555}
      - {n: -3.7900454, d: 1, t: 0.9369}
      - {n: 0.9410896, d: 2, t: 0.561}
      - {n: -0.92246625, d: 2, t: 0.7017}
      - {n: -0.013960419, d: 3, t: 1.0672}
      - {n: -0.12520357, d: 1, t: 3.9515, l: 1}
      - {n: -5.553915, d: 1, t: 4.6, l: 2}
      - {n: -4.9300974, d: 3, t: 5.159, l: 2}
      - {n: -0.035947024, d: 2, t: 0.2, l: 1}
      - {n: -9.3617287, d: 2, t: 5.4644, l: 2}
      - {n: -0.69183515, d: 1, t: 2.366, l: 2}
    gaussian:
      - {n: -0.04561106, d: 1, t: 3.4553, eta: 0.6014, epsilon: 1.8663, beta: 0.42, gamma: 1.5414}
      - {n: -2.245133, d: 3, t: 1.415, eta: 1.4723, epsilon: 0.2895, beta: 2.4318, gamma: 1.3794}
      - {n: 8.6000607, d: 1, t: 1.5745, eta: 1.5305, epsilon: 0.5803, beta: 1.2888, gamma: 1.7385}
      - {n: -2.4841042, d: 3, t: 3.454, eta: 2.4297, epsilon: 0.2236, beta: 8.271, gamma: 1.3045}
      - {n: 16.44769, d: 1, t: 3.8106, eta: 1.3086, epsilon: 0.6815, beta: 0.3673, gamma: 2.7242}
      - {n: 2.7039336, d: 1, t: 4.895, eta: 1.3528, epsilon: 0.9495, beta: 0.9504, gamma: 3.5321}
      - {n: 37.563747, d: 2, t: 1.43, eta: 3.4456, epsilon: 1.1158, beta: 7.8318, gamma: 2.4552}
      - {n: -1.7760776, d: 2, t: 1.587, eta: 1.2645, epsilon: 0.1607, beta: 3.3281, gamma: 0.8319}
      - {n: 2.2092464, d: 2, t: 3.79, eta: 2.5547, epsilon: 0.4144, beta: 7.1753, gamma: 1.35}
      - {n: 5.19652, d: 1, t: 2.62, eta: 1.2148, epsilon: 0.9683, beta: 0.9465, gamma: 2.5617}
      - {n: 0.4210974, d: 1, t: 1.9, eta: 18.738, epsilon: 0.9488, beta: 1177, gamma: 1.0491}
      - {n: -0.3919211, d: 1, t: 4.32, eta: 18.677, epsilon: 0.9487, beta: 1167, gamma: 1.0486}

melting_line:
  citation: "S. Herrig; M. Thol; R. Span; A.H. Harvey; E.W. Lemmon (2019). A Reference Equation of State for Heavy Water. J. Phys. Chem. Ref. Data"
  parts:
    - {form: ratio, T_from: 276.969, T_to: 254.415, T0: 276.969, p0: 661.59,
       a: [30153, -692503], t: [5.5, 8.2]}
    - {form: ratio, T_from: 254.415, T_to: 258.661, T0: 254.415, p0: 222410000,
       a: [0.802871], t: [33]}
    - {form: ratio, T_from: 258.661, T_to: 275.748, T0: 258.661, p0: 352190000,
       a: [1.280388], t: [7.6]}
    - {form: ratio, T_from: 275.748, T_to: 315, T0: 275.748, p0: 634530000,
       a: [1.276026], t: [4]}

transport:
  viscosity:
    citation: "IAPWS (2007). Revised Release on Viscosity and Thermal Conductivity of Heavy Water Substance"
    dilute:
      - form: rational
        T_r: 643.847
        sum: {n: [55.2651e-6], t: [-0.5]}
        denominator: {n: [1, 0.940695, 0.578377, -0.202044], t: [0, 1, 2, 3]}
    residual:
      - form: iapws
        T_r: 643.847
        rho_r: 358
        n: [0.4864192, -0.2448372, -0.8702035, 0.8716056, -1.051126, 0.3458395, 0.3509007, 1.315436,
            1.297752, 1.353448, -0.2847572, -1.037026, -1.287846, -0.02148229, 0.07013759,
            0.4660127, 0.2292075, -0.4857462, 0.0164122, -0.02884911, 0.1607171, -0.009603846,
            -0.01163815, -0.008239587, 0.004559914, -0.003886659]
        i: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 0, 1, 2, 5, 0, 1, 2, 3, 0, 1, 3, 5, 0, 1, 5, 3]
        j: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 6]
  conductivity:
    citation: "IAPWS (2007). Revised Release on Viscosity and Thermal Conductivity of Heavy Water Substance"
    dilute:
      - form: rational
        T_r: 643.847
        factor: {n: [0.742128e-3]}
        sum: {n: [1, 37.3223, 22.5485, 13.0465, -2.60735], t: [0, -1, -2, -3, -5]}
    residual:
      - form: matsunaga_heavy_water
  surface_tension:
    citation: "IAPWS (1994). IAPWS Release on Surface Tension of Heavy Water Substance"
    T_c: 643.847
    n: [0.238, -0.152082]
    t: [1.25, 2.25]
