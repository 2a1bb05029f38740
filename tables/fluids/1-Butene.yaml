name: "1-Butene"
aliases: ["1Butene", "Butene"]
cas: "106-98-9"
formula: "C4H8"
molar_mass: 0.05610631999999999  # kg/mol
critical_temperature: 419.29  # K
critical_pressure: 4005100  # Pa
critical_density: 4240  # mol/m^3
acentric_factor: 0.191860647355
triple_temperature: 87.8  # K
triple_pressure: 7.563665e-07  # Pa
limits: {T_min: 87.8, T_max: 525, p_max: 50000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; E. Christian Ihmels (2005). Thermodynamic properties of the butenes Part II. Short fundamental equations of state. Fluid Phase Equilib. 228-229, 173-187. doi:10.1016/j.fluid.2004.09.004"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 419.29  # K
  reducing_density: 4240  # mol/m^3
  ideal:
    a1: -0.00101126
    a2: 2.3869174
    log_tau: 2.9197
    planck_einstein:
      - {n: 2.9406, theta: 0.6534856543203987}
      - {n: 6.5395, theta: 2.268119917002552}
      - {n: 14.535, theta: 5.072861265472584}
      - {n: 5.8971, theta: 13.71842877244866}
  residual:
    power:
      - {n: 0.78084, d: 1, t: 0.12}
      - {n: -2.8258, d: 1, t: 1.3}
      - {n: 0.99403, d: 1, t: 1.74}
      - {n: 0.017951, d: 2, t: 2.1}
      - {n: 0.088889, d: 3, t: 0.28}
      - {n: 0.00024673, d: 7, t: 0.69}
      - {n: 0.22846, d: 2, t: 0.75, l: 1}
      - {n: -0.074009, d: 5, t: 2, l: 1}
      - {n: -0.22913, d: 1, t: 4.4, l: 2}
      - {n: -0.062334, d: 4, t: 4.7, l: 2}
      - {n: -0.025385, d: 3, t: 15, l: 3}
      - {n: 0.01104, d: 4, t: 14, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 419.29
    n: [0.05644]
    t: [1.248]
