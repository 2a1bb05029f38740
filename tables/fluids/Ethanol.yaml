name: "Ethanol"
aliases: ["C2H6O"]
cas: "64-17-5"
formula: "C2H6O"
molar_mass: 0.04606844  # kg/mol
critical_temperature: 514.71  # K
critical_pressure: 6268000  # Pa
critical_density: 5930  # mol/m^3
acentric_factor: 0.644
triple_temperature: 159  # K
limits: {T_min: 159.1, T_max: 650, p_max: 280000000}  # K, Pa

equation:
  citation: "Schroeder, J. A.; Penoncello, S. G.; Schroeder, J. S. (2014). A Fundamental Equation of State for Ethanol. J. Phys. Chem. Ref. Data 43, 043102. doi:10.1063/1.4895394"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 514.71  # K
  reducing_density: 5930  # mol/m^3
  ideal:
    a1: -3.64440040423637
    a2: 5.070807811278541
    log_tau: 3.43069
    planck_einstein:
      - {n: 2.14326, theta: 0.816771}
      - {n: 5.09206, theta: 2.59175}
      - {n: 6.60138, theta: 3.80408}
      - {n: 5.70777, theta: 8.58736}
  residual:
    power:
      - {n: 0.058200796, d: 4, t: 1}
      - {n: 0.94391227, d: 1, t: 1.04}
      - {n: -0.80941908, d: 1, t: 2.72}
      - {n: 0.55359038, d: 2, t: 1.174}
      - {n: -1.4269032, d: 2, t: 1.329}
      - {n: 0.13448717, d: 3, t: 0.195}
      - {n: 0.42671978, d: 1, t: 2.43, l: 1}
      - {n: -1.1700261, d: 1, t: 1.274, l: 1}
      - {n: -0.92405872, d: 1, t: 4.16, l: 2}
      - {n: 0.34891808, d: 3, t: 3.3, l: 1}
      - {n: -0.9132772, d: 3, t: 4.177, l: 2}
      - {n: 0.022629481, d: 2, t: 2.5, l: 1}
      - {n: -0.15513423, d: 2, t: 0.81, l: 2}
      - {n: 0.21055146, d: 6, t: 2.02, l: 1}
      - {n: -0.2199769, d: 6, t: 1.606, l: 1}
      - {n: -0.0065857238, d: 8, t: 0.86, l: 1}
    gaussian:
      - {n: 0.75564749, d: 1, t: 2.5, eta: 1.075, epsilon: 0.779, beta: 1.207, gamma: 1.194}
      - {n: 0.1069411, d: 1, t: 3.72, eta: 0.463, epsilon: 0.805, beta: 0.0895, gamma: 1.986}
      - {n: -0.069533844, d: 2, t: 1.19, eta: 0.876, epsilon: 1.869, beta: 0.581, gamma: 1.583}
      - {n: -0.24947395, d: 3, t: 3.25, eta: 1.108, epsilon: 0.694, beta: 0.947, gamma: 0.756}
      - {n: 0.027177891, d: 3, t: 3, eta: 0.741, epsilon: 1.312, beta: 2.356, gamma: 0.495}
      - {n: -0.0009053953, d: 2, t: 2, eta: 4.032, epsilon: 2.054, beta: 27.01, gamma: 1.002}
      - {n: -0.12310953, d: 2, t: 2, eta: 2.453, epsilon: 0.441, beta: 4.542, gamma: 1.077}
      - {n: -0.08977971, d: 2, t: 1, eta: 2.3, epsilon: 0.793, beta: 1.287, gamma: 1.493}
      - {n: -0.39512601, d: 1, t: 1, eta: 3.143, epsilon: 0.313, beta: 3.09, gamma: 1.542}

melting_line:
  citation: "T. F. Sun; J. A. Schouten; N. J. Trappeniers; S. N. Biswas (1988). Accurate Measurement of the Melting Line of Methanol and Ethanol at Pressures up to 270 MPa. Ber. Bunsenges. Phys. Chem. 92, 652-655. doi:10.1002/bbpc.198800153"
  parts:
    - {form: simon, T_from: 158.37, T_to: 10000, T0: 158.37, p0: 0.0007350470774722485,
       a: [436900000], t: [2.6432]}

transport:
  viscosity:
    citation: "S. B. Kiselev; J. F. Ely; I. M. Abdulagatov; M. L. Huber (2005). Generalized SAFT-DFT/DMT Model for the Thermodynamic, Interfacial, and Transport Properties of Associating Fluids: Application for n-Alkanols. Ind. Eng. Chem. Res. 44, 6916-6927. doi:10.1021/ie050010e"
    dilute:
      - form: rational
        T_r: 1
        sum:
          n: [-1.03116e-06, 3.48379e-08, -6.50264e-12]
          t: [0, -1, -2]
    residual:
      - form: rainwater_friend
        sigma: 4.53e-10
        epsilon_over_k: 362.6
        B:
          n: [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086, 14.085455, -0.34664158]
          t: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2.5, 5.5]
      - form: rational
        T_r: 513.9
        rho_r_molar: 5991
        sum:
          n: [0.000131194057, -0.000382240694, -8.05700894e-05, 0.000153811778, -0.000110578307]
          t: [0, 1, 0, 1, 2]
          d: [2, 2, 3, 3, 3]
      - form: free_volume
        T_r: 513.9
        rho_r_molar: 5991
        f:
          n: [0.0237222995]
          d: [1]
        delta_0:
          n: [-3.38264465, 12.7568864]
          t: [0, -0.5]
  conductivity:
    citation: "M. J. Assael; E. A. Sykioti; M. L. Huber; R. A. Perkins (2013). Reference Correlation of the Thermal Conductivity of Ethanol from the Triple Point to 600 K and up to 245 MPa. J. Phys. Chem. Ref. Data 42, 023102-1:10. doi:10.1063/1.4797368"
    dilute:
      - form: rational
        T_r: 514.71
        sum:
          n: [-0.00209575, 0.0199045, -0.053964, 0.0821223, -0.00198864, -0.000495513]
          t: [0, -1, -2, -3, -4, -5]
        denominator:
          n: [0.17223, -0.078273, 1]
          t: [0, -1, -2]
    residual:
      - form: rational
        T_r: 514.71
        rho_r: 273.186
        sum:
          n: [0.0267222, 0.0177166, 0.148279, -0.0893088, -0.130429, 0.0684664, 0.0346232, -0.0145702, -0.00244293, 0.000809189]
          t: [0, -1, 0, -1, 0, -1, 0, -1, 0, -1]
          d: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
    critical:
      - form: olchowy_sengers
        rho_c: 273.1858492
        p_c: 6268000
        T_ref: 772.065
        xi_0: 1.64296e-10
        amplitude: 0.05885
        nu: 0.63
        gamma: 1.239
        q_D: 1880000000
        R_D: 1.03
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 513.9
    n: [0.05]
    t: [0.952]
