name: "IsoButene"
aliases: ["IBUTENE"]
cas: "115-11-7"
formula: "C4H8"
molar_mass: 0.05610631999999999  # kg/mol
critical_temperature: 418.09000000000003  # K
critical_pressure: 4009800  # Pa
critical_density: 4170  # mol/m^3
acentric_factor: 0.1925934521621
triple_temperature: 132.4  # K
triple_pressure: 0.67619  # Pa
limits: {T_min: 132.4, T_max: 550, p_max: 50000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; E. Christian Ihmels (2005). Thermodynamic properties of the butenes Part II. Short fundamental equations of state. Fluid Phase Equilib. 228-229, 173-187. doi:10.1016/j.fluid.2004.09.004"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 418.09  # K
  reducing_density: 4170  # mol/m^3
  ideal:
    a1: -0.12737888
    a2: 2.3125128
    log_tau: 3
    planck_einstein:
      - {n: 4.8924, theta: 0.9543399746466072}
      - {n: 7.832, theta: 3.037623478198474}
      - {n: 7.2867, theta: 4.795618168336961}
      - {n: 8.7293, theta: 9.60797914324667}
  residual:
    power:
      - {n: 0.77111, d: 1, t: 0.12}
      - {n: -2.7971, d: 1, t: 1.3}
      - {n: 1.0118, d: 1, t: 1.74}
      - {n: 0.02073, d: 2, t: 2.1}
      - {n: 0.085086, d: 3, t: 0.28}
      - {n: 0.00021968, d: 7, t: 0.69}
      - {n: 0.20633, d: 2, t: 0.75, l: 1}
      - {n: -0.078843, d: 5, t: 2, l: 1}
      - {n: -0.23726, d: 1, t: 4.4, l: 2}
      - {n: -0.080211, d: 4, t: 4.7, l: 2}
      - {n: -0.027001, d: 3, t: 15, l: 3}
      - {n: 0.013072, d: 4, t: 14, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 418.09
    n: [0.0545]
    t: [1.23]
