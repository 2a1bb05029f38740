name: "MD4M"
aliases: ["Tetradecamethylhexasiloxane"]
cas: "107-52-8"
formula: "C14H42O5Si6"
molar_mass: 0.45899328  # kg/mol
critical_temperature: 653.2  # K
critical_pressure: 828558.7220660766  # Pa
critical_density: 570  # mol/m^3
acentric_factor: 0.800062145272709
triple_temperature: 214.5  # K
limits: {T_min: 214.15, T_max: 655, p_max: 125000000}  # K, Pa

equation:
  citation: "M. Thol; M.A. Javed; E. Baumhoegger; R. Span; J. Vrabec (2019). Thermodynamic Properties of Dodecamethylpentasiloxane, Tetradecamethylhexasiloxane, and Decamethylcyclopentasiloxane. Fluid Phase Equilib"
  gas_constant: 8.3144598  # J/(mol K)
  reducing_temperature: 653.2  # K
  reducing_density: 570  # mol/m^3
  ideal:
    a1: 88.10187245449355
    a2: -39.55376118918867
    log_tau: 3
    planck_einstein:
      - {n: 97.16, theta: 0.9338640538885487}
      - {n: 69.73, theta: 3.7966932026944273}
      - {n: 38.43, theta: 9.797917942437232}
  residual:
    power:
      - {n: 0.053362183, d: 4, t: 1}
      - {n: 2.8527871, d: 1, t: 0.3}
      - {n: -3.8108356, d: 1, t: 0.68}
      - {n: -0.95254215, d: 2, t: 0.913}
      - {n: 0.44739021, d: 3, t: 0.434}
      - {n: -2.5194015, d: 1, t: 2.33, l: 2}
      - {n: -1.2945338, d: 3, t: 2.7, l: 2}
      - {n: 0.43538523, d: 2, t: 0.61, l: 1}
      - {n: -0.92015738, d: 2, t: 2.12, l: 2}
      - {n: -0.054299195, d: 7, t: 1.121, l: 1}
    gaussian:
      - {n: 4.6112643, d: 1, t: 1.13, eta: 0.81, epsilon: 0.977, beta: 0.526, gamma: 1.34}
      - {n: -0.7391977, d: 3, t: 2.55, eta: 0.892, epsilon: 0.65, beta: 0.72, gamma: 1.19}
      - {n: -0.14001997, d: 2, t: 2.59, eta: 0.82, epsilon: 1.06, beta: 0.056, gamma: 1.68}
      - {n: -1.8085327, d: 2, t: 1.07, eta: 0.847, epsilon: 0.659, beta: 1.3, gamma: 0.86}
      - {n: -0.58630821, d: 1, t: 0.7, eta: 17.3, epsilon: 0.92, beta: 700, gamma: 1.108}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 653.2
    n: [0.040798]
    t: [1.3323]
