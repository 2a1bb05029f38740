name: "R14"
cas: "75-73-0"
formula: "CF4"
molar_mass: 0.0880046  # kg/mol
critical_temperature: 227.51  # K
critical_pressure: 3750000  # Pa
critical_density: 7109.419400000001  # mol/m^3
acentric_factor: 0.1785
triple_temperature: 89.54  # K
limits: {T_min: 120, T_max: 623, p_max: 51000000}  # K, Pa

equation:
  citation: "B. Platzer; A. Polt; G. Maurer (1990). Thermophysical Properties of Refrigerants. Springer-Verlag. doi:10.1007/978-3-662-02608-3"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 227.51  # K
  reducing_density: 7109.4194  # mol/m^3
  ideal:
    a1: -14.8563435687485
    a2: 20.1558709204447
    log_tau: -1
    heat_capacity:
      - {c: 3.946282613411975, t: 0, T0: 298.15}
      - {c: -0.008858129431283382, t: 1, T0: 298.15}
      - {c: 0.0001393877086940782, t: 2, T0: 298.15}
      - {c: -3.005436298807747e-07, t: 3, T0: 298.15}
      - {c: 2.050274501811892e-10, t: 4, T0: 298.15}
  residual:
    power:
      - {n: 1.03999039734947, d: 1, t: 0}
      - {n: -2.4579202542559, d: 1, t: 1}
      - {n: 0.799614558381524, d: 1, t: 2}
      - {n: -0.749498955282594, d: 1, t: 3}
      - {n: 0.152177772596398, d: 1, t: 4}
      - {n: -0.293408332036298, d: 2, t: 0}
      - {n: 0.717794503774445, d: 2, t: 1}
      - {n: -0.0426467444751902, d: 2, t: 2}
      - {n: 0.226562749725952, d: 3, t: 0}
      - {n: -0.39109169477402, d: 3, t: 1}
      - {n: -0.0257394805543082, d: 4, t: 0}
      - {n: 0.0554844886106659, d: 4, t: 1}
      - {n: 0.00610988262947185, d: 5, t: 1}
      - {n: -0.33469874882651, d: 0, t: 3}
      - {n: 0.586690904512625, d: 0, t: 4}
      - {n: -0.147068929694523, d: 0, t: 5}
      - {n: -0.190315426348019, d: 2, t: 3, l: 2, g: 0.99832625}
      - {n: 0.716157134745809, d: 2, t: 4, l: 2, g: 0.99832625}
      - {n: -0.703161905301754, d: 2, t: 5, l: 2, g: 0.99832625}
      - {n: 0.33469874882651, d: 0, t: 3, l: 2, g: 0.99832625}
      - {n: -0.586690904512625, d: 0, t: 4, l: 2, g: 0.99832625}
      - {n: 0.147068929694523, d: 0, t: 5, l: 2, g: 0.99832625}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 227.51
    n: [0.0423]
    t: [1.24]
