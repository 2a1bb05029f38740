name: "HFE143m"
aliases: ["HFE-143m", "RE143A"]
cas: "421-14-7"
formula: "C2H3F3O"
molar_mass: 0.10004  # kg/mol
critical_temperature: 377.921  # K
critical_pressure: 3635000  # Pa
critical_density: 4648.140743999999  # mol/m^3
acentric_factor: 0.2888713656700324
triple_temperature: 240  # K
triple_pressure: 65359.39  # Pa
limits: {T_min: 240, T_max: 420, p_max: 7200000}  # K, Pa

equation:
  citation: "Ryo Akasaka; Yohei Kayukawa (2012). A fundamental equation of state for trifluoromethyl methyl ether (HFE-143m) and its application to refrigeration cycle analysis. Int. J. Refrig. 35, 1003-1013. doi:10.1016/j.ijrefrig.2012.01.003"
  gas_constant: 8.314472  # J/(mol K)
  reducing_temperature: 377.921  # K
  reducing_density: 4648.140744  # mol/m^3
  ideal:
    a1: -17.976980244273825
    a2: 12.926348294420489
    log_tau: -1
    heat_capacity:
      - {c: 2.449945107759098, t: 0, T0: 273.15}
      - {c: 0.03509543360059424, t: 1, T0: 273.15}
      - {c: -2.345308276941699e-05, t: 2, T0: 273.15}
      - {c: 5.592658198860973e-09, t: 3, T0: 273.15}
  residual:
    power:
      - {n: 7.7715884, d: 1, t: 0.682}
      - {n: -8.704257, d: 1, t: 0.851}
      - {n: -0.28095049, d: 1, t: 1.84}
      - {n: 0.14540153, d: 2, t: 1.87}
      - {n: 0.0092291277, d: 5, t: 0.353}
      - {n: -0.2141651, d: 1, t: 3.92, l: 1}
      - {n: 0.099475155, d: 3, t: 1.14, l: 1}
      - {n: 0.023247135, d: 5, t: 0.104, l: 1}
      - {n: -0.012873573, d: 7, t: 1.19, l: 1}
      - {n: -0.057366549, d: 1, t: 6.58, l: 2}
      - {n: 0.3650465, d: 2, t: 6.73, l: 2}
      - {n: -0.25433763, d: 2, t: 7.99, l: 2}
      - {n: -0.090896436, d: 3, t: 7.31, l: 2}
      - {n: 0.083503619, d: 4, t: 7.45, l: 2}
      - {n: 0.015477603, d: 2, t: 16.5, l: 3}
      - {n: -0.016641941, d: 3, t: 24.8, l: 3}
      - {n: 0.0052410163, d: 5, t: 10.5, l: 3}
