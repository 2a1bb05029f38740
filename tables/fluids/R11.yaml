name: "R11"
cas: "75-69-4"
formula: "CCl3F"
molar_mass: 0.137368  # kg/mol
critical_temperature: 471.06  # K
critical_pressure: 4394000  # Pa
critical_density: 4113.0394269407725  # mol/m^3
acentric_factor: 0.1887506482528083
triple_temperature: 162.68  # K
triple_pressure: 6.51009  # Pa
limits: {T_min: 162.68, T_max: 625, p_max: 100000000}  # K, Pa

equation:
  citation: "R.T Jacobsen; S.G. Penoncello; E.W. Lemmon (1992). A Fundamental Equation for Trichlorofluoromethane (R-11). Fluid Phase Equilib. 80, 45-56. doi:10.1016/0378-3812(92)87054-Q"
  gas_constant: 8.31451  # J/(mol K)
  reducing_temperature: 471.11  # K
  reducing_density: 4032.962  # mol/m^3
  ideal:
    a1: -20.0312014458899
    a2: 12.6387040144928
    log_tau: -1
    planck_einstein:
      - {n: 1, theta: 3.313613168898983}
      - {n: 2, theta: 2.586756086688884}
      - {n: 1, theta: 1.634512228566577}
      - {n: 2, theta: 1.215500498821931}
      - {n: 1, theta: 1.06738046316147}
      - {n: 2, theta: 0.7360191462715714}
    heat_capacity:
      - {c: 4.00564923248634, t: 0, T0: 298}
      - {c: 0.0002228874581905608, t: 1, T0: 298}
  residual:
    power:
      - {n: 1.25993633881, d: 1, t: 0.5}
      - {n: -2.60818574641, d: 1, t: 1.5}
      - {n: 0.00982122542463, d: 1, t: 5}
      - {n: -1.06085385839, d: 2, t: 1}
      - {n: 1.2282036351, d: 2, t: 1.5}
      - {n: 0.118000776439, d: 3, t: 0}
      - {n: -0.000698956926463, d: 3, t: 5}
      - {n: -0.0355428373358, d: 4, t: 2}
      - {n: 0.00197169579643, d: 4, t: 3}
      - {n: -0.00848363012252, d: 5, t: 1}
      - {n: 0.00417997567653, d: 5, t: 2}
      - {n: -0.000242772533848, d: 5, t: 4}
      - {n: 0.00313371368974, d: 6, t: 1}
      - {n: 3.96182646586e-06, d: 8, t: 4}
      - {n: 0.339736319502, d: 1, t: 5, l: 2}
      - {n: -0.203010634531, d: 1, t: 6, l: 2}
      - {n: -0.1060178599, d: 2, t: 3.5, l: 2}
      - {n: 0.45156488259, d: 2, t: 5.5, l: 2}
      - {n: -0.339265767612, d: 2, t: 7.5, l: 2}
      - {n: 0.114338523359, d: 3, t: 3, l: 2}
      - {n: 0.0319537833995, d: 4, t: 2.5, l: 2}
      - {n: 0.036790825978, d: 6, t: 5, l: 2}
      - {n: -9.61768948364e-06, d: 10, t: 1.5, l: 2}
      - {n: 0.00246717966418, d: 3, t: 11, l: 4}
      - {n: -0.00167030256045, d: 5, t: 9, l: 6}
      - {n: 0.00240710110806, d: 8, t: 13, l: 6}
      - {n: 0.00156214678738, d: 9, t: 5, l: 6}
      - {n: -0.00323352596704, d: 9, t: 9, l: 6}

transport:
  surface_tension:
    citation: "A. Mulero; I. Cachadiña; M. I. Parra (2012). Recommended Correlations for the Surface Tension of Common Fluids. J. Phys. Chem. Ref. Data 41, 043105-1:13. doi:10.1063/1.4768782"
    T_c: 471.11
    n: [0.06212]
    t: [1.247]
