name: "Methanol"
cas: "67-56-1"
formula: "CH4O"
molar_mass: 0.03204216  # kg/mol
critical_temperature: 512.5  # K
critical_pressure: 8089818.709840331  # Pa
critical_density: 8520.024867237415  # mol/m^3
acentric_factor: 0.5649374879079412
triple_temperature: 175.61  # K
triple_pressure: 0.1863503  # Pa
limits: {T_min: 175.61, T_max: 620, p_max: 800000000}  # K, Pa

equation:
  citation: "K. M. de Reuck; R. J. B. Craven (1993). Methanol: International Thermodynamic Tables of the Fluid State - 12. Blackwell Scientific Publications, Oxford, United Kingdom"
  gas_constant: 8.31448  # J/(mol K)
  reducing_temperature: 513.38  # K
  reducing_density: 8785.17  # mol/m^3
  ideal:
    a1: -6.204166753747667
    a2: 7.746973464311607
    log_tau: -1
    planck_einstein:
      - {n: 10.992677, theta: 4.119785383146987}
      - {n: 18.33683, theta: 3.2649999805212513}
      - {n: -16.366004, theta: 3.769463496824964}
      - {n: -6.2332348, theta: 2.931493552534185}
      - {n: 2.8035363, theta: 8.225557890841092}
      - {n: 1.0778099, theta: 10.316278916202423}
      - {n: 0.96965697, theta: 0.5324892672094745}
    heat_capacity:
      - {c: 3.9007912, t: 0, T0: 298.15}
  residual:
    power:
      - {n: -2.80062505988, d: 1, t: 0}
      - {n: 12.5636372418, d: 1, t: 1}
      - {n: -13.0310563173, d: 1, t: 2}
      - {n: 3.2659313406, d: 1, t: 3}
      - {n: -4.11425343805, d: 2, t: 1}
      - {n: 3.46397741254, d: 2, t: 2}
      - {n: -0.083644396759, d: 2, t: 3}
      - {n: -0.369240098923, d: 2, t: 4}
      - {n: 0.00313180842152, d: 2, t: 6}
      - {n: 0.603201474111, d: 3, t: 0}
      - {n: -0.231158593638, d: 3, t: 3}
      - {n: 0.106114844945, d: 3, t: 4}
      - {n: -0.0792228164995, d: 4, t: 0}
      - {n: -4.22419150975e-05, d: 4, t: 7}
      - {n: 0.00758196739214, d: 5, t: 1}
      - {n: -2.44617434701e-05, d: 6, t: 6}
      - {n: 1.15080328802e-06, d: 7, t: 7}
      - {n: -12.5099747447, d: 1, t: 1, l: 2, g: 1.01733510223052}
      - {n: 27.0392835391, d: 1, t: 2, l: 2, g: 1.01733510223052}
      - {n: -21.2070717086, d: 1, t: 3, l: 2, g: 1.01733510223052}
      - {n: 6.3279947227, d: 1, t: 4, l: 2, g: 1.01733510223052}
      - {n: 14.3687921636, d: 2, t: 1, l: 2, g: 1.01733510223052}
      - {n: -28.7450766617, d: 2, t: 2, l: 2, g: 1.01733510223052}
      - {n: 18.5397216068, d: 2, t: 3, l: 2, g: 1.01733510223052}
      - {n: -3.88720372879, d: 2, t: 5, l: 2, g: 1.01733510223052}
      - {n: -4.16602487963, d: 3, t: 1, l: 2, g: 1.01733510223052}
      - {n: 5.29665875982, d: 4, t: 2, l: 2, g: 1.01733510223052}
      - {n: 0.509360272812, d: 5, t: 1, l: 2, g: 1.01733510223052}
      - {n: -3.30257604839, d: 5, t: 2, l: 2, g: 1.01733510223052}
      - {n: -0.311045210826, d: 5, t: 4, l: 2, g: 1.01733510223052}
      - {n: 0.273460830583, d: 5, t: 5, l: 2, g: 1.01733510223052}
      - {n: 0.518916583979, d: 6, t: 2, l: 2, g: 1.01733510223052}
      - {n: -0.00227570803104, d: 9, t: 5, l: 2, g: 1.01733510223052}
      - {n: 0.0211658196182, d: 6, t: 9, l: 4, g: 1.03497071023039}
      - {n: -0.0114335123221, d: 6, t: 14, l: 4, g: 1.03497071023039}
      - {n: 0.00249860798459, d: 4, t: 19, l: 6, g: 1.05291203329783}
      - {n: -0.02030821799675877, d: 1, t: 0, l: 2, g: 4.06934040892209, m: 1, h: -3.8940745646517}
      - {n: 0.0011863332818003462, d: 1, t: 0, l: 3, g: 8.20892015621185, m: 1, h: -3.8940745646517}
      - {n: -0.0011009660194048337, d: 1, t: 0, l: 2, g: 9.15601592007471, m: 1, h: -3.8940745646517}
      - {n: 0.00044523795353053076, d: 1, t: 0, l: 4, g: 83.8326275286616, m: 1, h: -3.8940745646517}
      - {n: -0.00170439564391521, d: 1, t: 0, l: 2, g: 16.2773616356884, m: 1, h: -3.8940745646517}
      - {n: 3.3394928748983205e-11, d: 3, t: 0, l: 3, g: 27.705105527215, m: 1, h: -23.0649031906293}
      - {n: -9.561349210975947e-11, d: 3, t: 0, l: 2, g: 16.2773616356884, m: 1, h: -23.0649031906293}
      - {n: 1.5831281419735226e-11, d: 3, t: 0, l: 4, g: 264.95250181898, m: 1, h: -23.0649031906293}

melting_line:
  citation: "K. M. de Reuck; R. J. B. Craven (1993). Methanol: International Thermodynamic Tables of the Fluid State - 12. Blackwell Scientific Publications, Oxford, United Kingdom"
  parts:
    - {form: theta, T_from: 175.61, T_to: 247, T0: 175.61, p0: 0.187,
       a: [5330770000, 4524780000, 38888610000], t: [1, 1.5, 4]}

transport:
  viscosity:
    citation: "Hong Wei Xiang; Arno Laesecke; Marcia L. Huber (2006). A New Reference Correlation for the Viscosity of Methanol. J. Phys. Chem. Ref. Data 35, 1597-1:24. doi:10.1063/1.2360605"
    residual:
      - form: xiang_methanol
  conductivity:
    citation: "E. A. Sykioti; M. J. Assael; M. L. Huber; R. A. Perkins (2013). Reference Correlation of the Thermal Conductivity of Methanol from the Triple Point to 660 K and up to 245 MPa. J. Phys. Chem. Ref. Data 42, 043101. doi:10.1063/1.4829449"
    dilute:
      - form: rational
        T_r: 512.6
        sum:
          n: [-0.00357796, 0.0629638, -0.0373047, -0.0521182, 0.231607, 0.0441575]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [3.33313, -6.08398, 8.18739, -0.261074, 1]
          t: [0, -1, -2, -3, -4]
    residual:
      - form: rational
        T_r: 512.6
        rho_r: 275.563
        sum:
          n: [0.0556918, 0.0104771, 0.112174, -0.0745272, -0.0843893, 0.0637569, 0.0197525, -0.0246826, -0.0015253, 0.00434656]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 281.4958227672
        p_c: 8215925.54425299
        T_ref: 770.07
        xi_0: 1.487e-10
        amplitude: 0.05283
        nu: 0.63
        gamma: 1.239
        q_D: 1428571428.57143
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 513.38
    n: [0.22421, -0.21408, 0.083233]
    t: [1.3355, 1.677, 4.4402]
