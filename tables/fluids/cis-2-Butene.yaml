name: "cis-2-Butene"
aliases: ["C2BUTENE"]
cas: "590-18-1"
formula: "C4H8"
molar_mass: 0.05610631999999999  # kg/mol
critical_temperature: 435.75  # K
critical_pressure: 4225500  # Pa
critical_density: 4244  # mol/m^3
acentric_factor: 0.20235958587
triple_temperature: 134.3  # K
triple_pressure: 0.2636497  # Pa
limits: {T_min: 134.3, T_max: 525, p_max: 50000000}  # K, Pa

equation:
  citation: "Eric W. Lemmon; E. Christian Ihmels (2005). Thermodynamic properties of the butenes Part II. Short fundamental equations of state. Fluid Phase Equilib. 228-229, 173-187. doi:10.1016/j.fluid.2004.09.004"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 435.75  # K
  reducing_density: 4244  # mol/m^3
  ideal:
    a1: 0.2591542
    a2: 2.4189888
    log_tau: 2.9687
    planck_einstein:
      - {n: 3.2375, theta: 0.5691336775674125}
      - {n: 7.0437, theta: 2.714859437751004}
      - {n: 11.414, theta: 4.800917957544463}
      - {n: 7.3722, theta: 10.09064830751578}
  residual:
    power:
      - {n: 0.77827, d: 1, t: 0.12}
      - {n: -2.8064, d: 1, t: 1.3}
      - {n: 1.003, d: 1, t: 1.74}
      - {n: 0.013762, d: 2, t: 2.1}
      - {n: 0.085514, d: 3, t: 0.28}
      - {n: 0.00021268, d: 7, t: 0.69}
      - {n: 0.22962, d: 2, t: 0.75, l: 1}
      - {n: -0.072442, d: 5, t: 2, l: 1}
      - {n: -0.23722, d: 1, t: 4.4, l: 2}
      - {n: -0.074071, d: 4, t: 4.7, l: 2}
      - {n: -0.026547, d: 3, t: 15, l: 3}
      - {n: 0.012032, d: 4, t: 14, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 435.75
    n: [0.05903]
    t: [1.246]
