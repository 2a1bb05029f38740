name: "DimethylEther"
aliases: ["DME", "RE170"]
cas: "115-10-6"
formula: "C2H6O"
molar_mass: 0.04606844  # kg/mol
critical_temperature: 400.378  # K
critical_pressure: 5336800  # Pa
critical_density: 5940.000000000001  # mol/m^3
acentric_factor: 0.196
triple_temperature: 131.66  # K
triple_pressure: 2.210728  # Pa
limits: {T_min: 131.66, T_max: 525, p_max: 50000000}  # K, Pa

equation:
  citation: "Jiangtao Wu; Yong Zhou; Eric W. Lemmon (2011). An Equation of State for the Thermodynamic Properties of Dimethyl Ether. J. Phys. Chem. Ref. Data 40, 023104-1:16. doi:10.1063/1.3582533"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 400.378  # K
  reducing_density: 5940.000000000001  # mol/m^3
  ideal:
    a1: -1.980976
    a2: 3.171218
    log_tau: 3.039
    planck_einstein:
      - {n: 2.641, theta: 0.901647942694154}
      - {n: 2.123, theta: 2.432701097462898}
      - {n: 8.992, theta: 4.785477723551244}
      - {n: 6.191, theta: 10.36520488138709}
  residual:
    power:
      - {n: 0.029814139, d: 4, t: 1}
      - {n: 1.43517, d: 1, t: 0.4366}
      - {n: -2.64964, d: 1, t: 1.011}
      - {n: -0.29515532, d: 2, t: 1.137}
      - {n: 0.17035607, d: 3, t: 0.45}
      - {n: -0.94642918, d: 1, t: 2.83, l: 2}
      - {n: -0.099250514, d: 3, t: 1.5, l: 2}
      - {n: 1.1264071, d: 2, t: 1.235, l: 1}
      - {n: -0.76936548, d: 2, t: 2.675, l: 2}
      - {n: -0.020717696, d: 7, t: 0.7272, l: 1}
      - {n: 0.24527037, d: 1, t: 1.816, l: 1}
    gaussian:
      - {n: 1.1863438, d: 1, t: 1.783, eta: 0.965336, epsilon: 0.672698, beta: 1.28719, gamma: 1.27772}
      - {n: -0.49398368, d: 1, t: 3.779, eta: 1.50858, epsilon: 0.924246, beta: 0.806235, gamma: 0.43075}
      - {n: -0.16388716, d: 3, t: 3.282, eta: 0.963855, epsilon: 0.750815, beta: 0.777942, gamma: 0.429607}
      - {n: -0.027583584, d: 3, t: 1.059, eta: 9.72643, epsilon: 0.800022, beta: 197.681, gamma: 1.13849}

transport:
  viscosity:
    citation: "Xianyang Meng; Jianbo Zhang; Jiangtao Wu; Zhigang Liu (2012). Experimental Measurement and Modeling of the Viscosity of Dimethyl Ether. J. Chem. Eng. Data 57, 988-993. doi:10.1021/je201297j"
    dilute:
      - form: collision_integral
        C: 2.1357e-08
        molar_mass: 0.04606844
        sigma: 4.46704e-10
        epsilon_over_k: 317.937
        a: [0.294261, -0.377826, -0.491673]
    residual:
      - form: rational
        T_r: 400.378
        rho_r_molar: 5940
        sum:
          n: [-2.70002e-06, 4.44583e-06, 2.1302e-07, 6.50681e-06, -0.000104998, 7.827474e-05, 4.13751e-05, -0.000175055, 6.281975e-05, 0.0001123219]
          t: [5.92, 4.36, 5.87, 0.45, 2.93, 1.64, 7.86, 4.25, 4.79, 3.11]
          d: [3, 3, 5, 1, 3, 4, 5, 2, 2, 2]
          l: [0, 0, 0, 0, 1, 1, 2, 1, 1, 2]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 400.378
    n: [0.063157]
    t: [1.2595]
