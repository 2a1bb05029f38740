name: "R123"
cas: "306-83-2"
formula: "C2HCl2F3"
molar_mass: 0.152931  # kg/mol
critical_temperature: 456.831  # K
critical_pressure: 3672000  # Pa
critical_density: 3596.417  # mol/m^3
acentric_factor: 0.2819224970363519
triple_temperature: 166  # K
triple_pressure: 4.202134  # Pa
limits: {T_min: 166, T_max: 600, p_max: 76000000}  # K, Pa

equation:
  citation: "Ben A. Younglove (1994). An International Standard Equation of State for the Thermodynamic Properties of Refrigerant 123 (2,2-Dichloro-1,1,1-Trifluoroethane). J. Phys. Chem. Ref. Data 23, 731-779. doi:10.1063/1.555950"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 456.831  # K
  reducing_density: 3596.417  # mol/m^3
  ideal:
    a1: -26.675860613148
    a2: 16.0562030850291
    log_tau: -1
    heat_capacity:
      - {c: 2.046009, t: 0, T0: 298.0071756928331}
      - {c: 0.04866567943068662, t: 1, T0: 298.0071756928331}
      - {c: -5.586389437718245e-05, t: 2, T0: 298.0071756928331}
      - {c: 2.8232823073852967e-08, t: 3, T0: 298.0071756928331}
  residual:
    power:
      - {n: -0.2843794314511017, d: 1, t: 0}
      - {n: 5.939281103209252, d: 1, t: 0.5}
      - {n: -9.3656038952803, d: 1, t: 1}
      - {n: 4.166607936753421, d: 1, t: 2}
      - {n: -1.7402329295113845, d: 1, t: 3}
      - {n: 0.17701990536487813, d: 2, t: 0}
      - {n: -1.5472169226048678, d: 2, t: 1}
      - {n: 1.618204955902326, d: 2, t: 2}
      - {n: 2.889035293831577, d: 2, t: 3}
      - {n: -0.11849387475720602, d: 3, t: 0}
      - {n: 1.3095226620887583, d: 3, t: 1}
      - {n: -1.1730810371070863, d: 3, t: 2}
      - {n: -0.1281251319502905, d: 4, t: 1}
      - {n: -0.07860873875128996, d: 5, t: 2}
      - {n: -0.08160004993052974, d: 5, t: 3}
      - {n: 0.053645105431063045, d: 6, t: 2}
      - {n: -0.006800782119285551, d: 7, t: 2}
      - {n: 0.007012640821910758, d: 7, t: 3}
      - {n: -0.0009017623973110119, d: 8, t: 3}
      - {n: -10.024264609507279, d: 0, t: 3}
      - {n: -0.28060765935596244, d: 0, t: 4}
      - {n: 0.020681452051475355, d: 0, t: 5}
      - {n: 10.024264609507279, d: 0, t: 3, l: 2}
      - {n: 0.28060765935596244, d: 0, t: 4, l: 2}
      - {n: -0.020681452051475355, d: 0, t: 5, l: 2}
      - {n: 7.989238691092167, d: 2, t: 3, l: 2}
      - {n: -0.5479720681527366, d: 2, t: 4, l: 2}
      - {n: -0.020681452051475355, d: 2, t: 5, l: 2}
      - {n: 2.4914272182002284, d: 4, t: 3, l: 2}
      - {n: -0.2739860340763683, d: 4, t: 4, l: 2}
      - {n: 0.23600186106591514, d: 4, t: 5, l: 2}
      - {n: 0.5405282468302359, d: 6, t: 3, l: 2}
      - {n: -0.06004575637764492, d: 6, t: 4, l: 2}
      - {n: 0.07866728702197172, d: 6, t: 5, l: 2}
      - {n: 0.0708085870232336, d: 8, t: 3, l: 2}
      - {n: -0.01501143909441123, d: 8, t: 4, l: 2}
      - {n: 0.001822051976772171, d: 8, t: 5, l: 2}
      - {n: 0.0031497857360693253, d: 10, t: 3, l: 2}
      - {n: 0.007844555699191144, d: 10, t: 4, l: 2}
      - {n: 0.0003644103953544342, d: 10, t: 5, l: 2}

transport:
  viscosity:
    citation: "Y. Tanaka; T. Sotani (1996). Thermal Conductivity and Viscosity of 2,2-Dichloro-1,1,1-Trifluoroethane (HCFC-123). Int. J. Thermophys. 17, 293-328. doi:10.1007/BF01443394"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-2.273638e-06, 5.099859e-08, -2.402786e-11]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 456.831
        rho_r_molar: 3596.417
        sum:
          n: [-1.2245673e-05, 1.39463316064215e-05, -5.553966e-05, 1.863975355e-05, -1.47083652375e-05]
          t: [0, -1, 0, 0, 0]
          d: [1, 1, 1, 2, 3]
      - form: free_volume
        T_r: 456.831
        rho_r_molar: 3596.417
        f:
          n: [0.000585991090909]
        delta_0:
          n: [3.32411454545]
  conductivity:
    citation: "Arno Laesecke; Richard A. Perkins; John B. Howley (1996). An improved correlation for the thermal conductivity of HCFC123 (2,2-dichloro-1,1,1-trifluoroethane). Int. J. Refrig. 19, 231-238. doi:10.1016/0140-7007(96)00019-9"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.00778, 5.695e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 456.831
        rho_r: 550
        sum:
          n: [0.0642894, -0.0530474, 4.53522e-05, -0.139928, 0.16654, -0.0162656, 0.136819, -0.183291, 0.0357146, -0.023121, 0.0341945, -0.00757341]
          t: [1.5, 2, 6, 0, 0.5, 1.5, 0, 0.5, 1.5, 0, 0.5, 1.5]
          d: [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4]
    critical:
      - form: rational
        T_r: 456.831
        rho_r_molar: 3596.417
        sum: {n: [0.486742e-2]}
        exponent:
          n: [-100, 400, -600, 400, -100, -7.08535, 14.1707, -7.08535]
          t: [4, 3, 2, 1, 0, 0, 0, 0]
          d: [0, 0, 0, 0, 0, 2, 1, 0]
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 456.831
    n: [0.056151]
    t: [1.2367]
