name: "MD2M"
aliases: ["Decamethyltetrasiloxane"]
cas: "141-62-8"
formula: "C10H30O3Si4"
molar_mass: 0.3106854  # kg/mol
critical_temperature: 599.4  # K
critical_pressure: 1144024.2963570068  # Pa
critical_density: 864  # mol/m^3
acentric_factor: 0.635363166868792
triple_temperature: 205.2  # K
triple_pressure: 0.000312933  # Pa
limits: {T_min: 205.2, T_max: 600, p_max: 130000000}  # K, Pa

equation:
  citation: "Monika Thol; Frithjof H. Dubberke; Elmar Baumhögger; Jadran Vrabec; Roland Span (2017). Speed of Sound Measurements and Fundamental Equations of State for Octamethyltrisiloxane and Decamethyltetrasiloxane. J. Chem. Eng. Data 62, 2633-2648. doi:10.1021/acs.jced.7b00092"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 599.4  # K
  reducing_density: 864  # mol/m^3
  ideal:
    a1: 131.089725
    a2: -26.3839138
    log_tau: 3
    planck_einstein:
      - {n: 28.59, theta: 0.033366700033366704}
      - {n: 56.42, theta: 1.9686353019686353}
      - {n: 50.12, theta: 7.073740407073741}
  residual:
    power:
      - {n: 0.01458333, d: 4, t: 1}
      - {n: 3.227554, d: 1, t: 0.319}
      - {n: -3.503565, d: 1, t: 0.829}
      - {n: -2.017391, d: 2, t: 0.78}
      - {n: 0.8606129, d: 3, t: 0.687}
      - {n: -2.196015, d: 1, t: 1.29, l: 2}
      - {n: -0.9289014, d: 3, t: 3.91, l: 2}
      - {n: 2.02774, d: 2, t: 0.77, l: 1}
      - {n: -0.9168439, d: 2, t: 3.055, l: 2}
      - {n: -0.06383507, d: 7, t: 1.013, l: 1}
    gaussian:
      - {n: 2.674255, d: 1, t: 1.07, eta: 0.982, epsilon: 0.874, beta: 0.7323, gamma: 1.042}
      - {n: 0.04662529, d: 1, t: 1.89, eta: 2.7, epsilon: 1.43, beta: 0.543, gamma: 1.1}
      - {n: -0.3835361, d: 3, t: 1.133, eta: 1.347, epsilon: 0.855, beta: 1.26, gamma: 1.146}
      - {n: -0.4273462, d: 2, t: 0.826, eta: 0.864, epsilon: 0.815, beta: 0.878, gamma: 1.085}
      - {n: -1.148009, d: 2, t: 0.83, eta: 1.149, epsilon: 0.491, beta: 2.22, gamma: 0.6844}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 599.4
    n: [0.0456]
    t: [1.41]
