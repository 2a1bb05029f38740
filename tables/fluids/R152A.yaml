name: "R152A"
cas: "75-37-6"
formula: "C2H4F2"
molar_mass: 0.066051  # kg/mol
critical_temperature: 386.411  # K
critical_pressure: 4520000  # Pa
critical_density: 5571.452362568319  # mol/m^3
acentric_factor: 0.275217114532099
triple_temperature: 154.56  # K
triple_pressure: 64.13865  # Pa
limits: {T_min: 154.56, T_max: 500, p_max: 58000000}  # K, Pa

equation:
  citation: "Stephanie L. Outcalt; Mark O. McLinden (1996). A Modified Benedict-Webb-Rubin Equation of State for the Thermodynamic Properties of R152a (1,1-difluoroethane). J. Phys. Chem. Ref. Data 25, 605-636. doi:10.1063/1.555979"
  gas_constant: 8.314471  # J/(mol K)
  reducing_temperature: 386.411  # K
  reducing_density: 5571.45  # mol/m^3
  ideal:
    a1: -14.5767531651083
    a2: 11.1518708142201
    log_tau: -1
    heat_capacity:
      - {c: 3.354951, t: 0, T0: 298.15}
      - {c: 0.0109864910678, t: 1, T0: 298.15}
      - {c: 2.50161504325e-05, t: 2, T0: 298.15}
      - {c: -2.78744429549e-08, t: 3, T0: 298.15}
  residual:
    power:
      - {n: -3.546579500185174, d: 0, t: 3}
      - {n: -0.3646312799563631, d: 0, t: 4}
      - {n: 0.03332333306112814, d: 0, t: 5}
      - {n: -0.6809684338301859, d: 1, t: 0}
      - {n: 7.3521264810280345, d: 1, t: 0.5}
      - {n: -11.247306378057127, d: 1, t: 1}
      - {n: 5.499167142976577, d: 1, t: 2}
      - {n: -2.401863270213656, d: 1, t: 3}
      - {n: -0.07090364464394744, d: 2, t: 0}
      - {n: -0.2132008868213696, d: 2, t: 1}
      - {n: 0.19783973673284622, d: 2, t: 2}
      - {n: 1.824947698265976, d: 2, t: 3}
      - {n: -0.08605464767044602, d: 3, t: 0}
      - {n: 0.8881373668542004, d: 3, t: 1}
      - {n: -0.9661273471407773, d: 3, t: 2}
      - {n: -0.09852234785295554, d: 4, t: 1}
      - {n: 0.018341936863418316, d: 5, t: 2}
      - {n: -0.03385502040688226, d: 5, t: 3}
      - {n: 0.012492110085780536, d: 6, t: 2}
      - {n: -0.002210567071037713, d: 7, t: 2}
      - {n: 0.002168791332779416, d: 7, t: 3}
      - {n: -0.0002335976904702689, d: 8, t: 3}
      - {n: 3.546579500185174, d: 0, t: 3, l: 2}
      - {n: 0.3646312799563631, d: 0, t: 4, l: 2}
      - {n: -0.03332333306112814, d: 0, t: 5, l: 2}
      - {n: 2.7613383040168675, d: 2, t: 3, l: 2}
      - {n: -0.06911857102367282, d: 2, t: 4, l: 2}
      - {n: -0.03332333306112814, d: 2, t: 5, l: 2}
      - {n: 0.7827613268561544, d: 4, t: 3, l: 2}
      - {n: -0.03455928551183641, d: 4, t: 4, l: 2}
      - {n: 0.13781353206688696, d: 4, t: 5, l: 2}
      - {n: 0.18617312581521558, d: 6, t: 3, l: 2}
      - {n: -0.03411193928992716, d: 6, t: 4, l: 2}
      - {n: 0.04593784402229564, d: 6, t: 5, l: 2}
      - {n: 0.021647001270605898, d: 8, t: 3, l: 2}
      - {n: -0.00852798482248179, d: 8, t: 4, l: 2}
      - {n: 0.006203940397171849, d: 8, t: 5, l: 2}
      - {n: 0.0018521029114874563, d: 10, t: 3, l: 2}
      - {n: 0.00101674662708817, d: 10, t: 4, l: 2}
      - {n: 0.0012407880794343697, d: 10, t: 5, l: 2}

transport:
  viscosity:
    citation: "Ian H. Bell; Arno Laesecke (2016). Viscosity of refrigerants and other working fluids from residual entropy scaling. 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016"
    dilute:
      - form: lennard_jones
        molar_mass: 0.066051
        sigma: 4.56344102637101e-10
        epsilon_over_k: 306.84586675137
    residual:
      - form: entropy_scaling
        C: 0.86166
        rho_s_critical: -71960.4936707736
        x_crossover: 2
        liquid: [0.6100913843, 0.4508958312, -0.017063, 0.000564]
        vapor: [0, 1.2, -0.308598, 0.035317]
  conductivity:
    citation: "R. Krauss; I V. C. Weiss; T. A. Edison; J. V. Sengers; K. Stephan (1996). Transport Properties of 1,1-Difluoroethane (R152a). Int. J. Thermophys 17, 731-757. doi:10.1007/BF01439187"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-0.014942, 9.73283e-05]
          t: [0, -1]
    residual:
      - form: rational
        T_r: 386.411
        rho_r: 368
        sum:
          n: [0.0106039395, 0.0136956435, -0.0062916315, 0.00197942745]
          d: [1, 2, 3, 4]
    critical:
      - form: olchowy_sengers
        rho_c: 367.99984395
        p_c: 4520000
        T_ref: 579.6165
        xi_0: 1.894e-10
        amplitude: 0.0487
        nu: 0.63
        gamma: 1.239
        q_D: 2288329519.45
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 386.411
    n: [0.05808]
    t: [1.2115]
