name: "trans-2-Butene"
aliases: ["T2BUTENE"]
cas: "624-64-6"
formula: "C4H8"
molar_mass: 0.05610631999999999  # kg/mol
critical_temperature: 428.61  # K
critical_pressure: 4027300  # Pa
critical_density: 4213  # mol/m^3
acentric_factor: 0.21007683443616
triple_temperature: 167.6  # K
triple_pressure: 74.81669  # Pa
limits: {T_min: 167.6, T_max: 525, p_max: 50000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; E. Christian Ihmels (2005). Thermodynamic properties of the butenes Part II. Short fundamental equations of state. Fluid Phase Equilib. 228-229, 173-187. doi:10.1016/j.fluid.2004.09.004"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 428.61  # K
  reducing_density: 4213  # mol/m^3
  ideal:
    a1: 0.5917816
    a2: 2.1427758
    log_tau: 2.9988
    planck_einstein:
      - {n: 5.3276, theta: 0.8445906535078509}
      - {n: 13.29, theta: 3.739996733627307}
      - {n: 9.6745, theta: 8.700216980471756}
      - {n: 0.40087, theta: 10.5620494155526}
  residual:
    power:
      - {n: 0.81107, d: 1, t: 0.12}
      - {n: -2.8846, d: 1, t: 1.3}
      - {n: 1.0265, d: 1, t: 1.74}
      - {n: 0.016591, d: 2, t: 2.1}
      - {n: 0.086511, d: 3, t: 0.28}
      - {n: 0.00023256, d: 7, t: 0.69}
      - {n: 0.22654, d: 2, t: 0.75, l: 1}
      - {n: -0.072182, d: 5, t: 2, l: 1}
      - {n: -0.24849, d: 1, t: 4.4, l: 2}
      - {n: -0.071374, d: 4, t: 4.7, l: 2}
      - {n: -0.024737, d: 3, t: 15, l: 3}
      - {n: 0.011843, d: 4, t: 14, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 428.61
    n: [0.0001859, 0.05539]
    t: [0.07485, 1.224]
