name: "D6"
aliases: ["Dodecamethylcyclohexasiloxane"]
cas: "540-97-6"
formula: "C12H36O6Si6"
molar_mass: 0.444924  # kg/mol
critical_temperature: 645.78  # K
critical_pressure: 961000  # Pa
critical_density: 627.2885477999996  # mol/m^3
acentric_factor: 0.736
triple_temperature: 270.2  # K
triple_pressure: 0.159753  # Pa
limits: {T_min: 270.2, T_max: 673, p_max: 30000000}  # K, Pa

equation:
  citation: "P. Colonna; N.R. Nannan; A. Guardone (2008). Multiparameter equations of state for siloxanes: [(CH3)3-Si-O1/2]2-[O-Si-(CH3)2]i=1,...,3, and [O-Si-(CH3)2]6. Fluid Phase Equilib. 263, 115-130. doi:10.1016/j.fluid.2007.10.001"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 645.78  # K
  reducing_density: 627.2885477999996  # mol/m^3
  ideal:
    a1: 8.339126400417676
    a2: -1.4087888662888286
    log_tau: -1
    planck_einstein:
      - {n: 118.0111016069331, theta: 5.550187370311871}
      - {n: -82.5909330141469, theta: 2.436743163306389, c: 1, d: 1}
    heat_capacity:
      - {c: 56.37158920013201, t: 0, T0: 518.109977174843}
  residual:
    power:
      - {n: 1.69156186, d: 1, t: 0.25}
      - {n: -3.37962568, d: 1, t: 1.125}
      - {n: 0.38609039, d: 1, t: 1.5}
      - {n: 0.064598995, d: 2, t: 1.375}
      - {n: 0.10589012, d: 3, t: 0.25}
      - {n: 4.5456825e-05, d: 7, t: 0.875}
      - {n: 0.74169279, d: 2, t: 0.625, l: 1}
      - {n: -0.088102648, d: 5, t: 1.75, l: 1}
      - {n: -0.17373336, d: 1, t: 3.625, l: 2}
      - {n: -0.10951368, d: 4, t: 3.625, l: 2}
      - {n: -0.062695695, d: 3, t: 14.5, l: 3}
      - {n: 0.037459986, d: 4, t: 12, l: 3}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña (2014). Recommended Correlations for the Surface Tension of Several Fluids Included in the REFPROP Program. J. Phys. Chem. Ref. Data 43, 023104-1:8. doi:10.1063/1.4878755"
    T_c: 645.78
    n: [0.05105]
    t: [1.594]
