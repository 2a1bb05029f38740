// The published coefficients of correlations that the JSON format names but does not hold. Each is from the
// paper that the fluid's JSON cites, in SI and in the forms of docs/transport.md.
#include <algorithm>
#include <array>

#include "generator/fluids/import_transport.hpp"

namespace fluidtab::gen {

namespace {

struct Named {
  std::string_view path;
  std::string_view yaml;  ///< after a line break
};

constexpr auto correlations = std::to_array<Named>({
    {"viscosity/Water", R"(
dilute:
  - form: rational
    T_r: 647.096
    sum: {n: [1.0e-4], t: [-0.5]}
    denominator: {n: [1.67752, 2.20462, 0.6366564, -0.241605], t: [0, 1, 2, 3]}
residual:
  - form: iapws
    T_r: 647.096
    rho_r: 322
    n: [0.520094, 0.0850895, -1.08374, -0.289555, 0.222531, 0.999115, 1.88797, 1.26613,
        0.120573, -0.281378, -0.906851, -0.772479, -0.489837, -0.25704, 0.161913, 0.257399,
        -0.0325372, 0.0698452, 0.00872102, -0.00435673, -0.000593264]
    i: [0, 1, 2, 3, 0, 1, 2, 3, 5, 0, 1, 2, 3, 4, 0, 1, 0, 3, 4, 3, 5]
    j: [0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4, 4, 5, 6, 6]
critical:
  - form: bhattacharjee_ferrell
    rho_c: 322
    p_c: 22064000
    T_ref: 970.644
    xi_0: 1.3e-10
    amplitude: 0.06
    nu: 0.63
    gamma: 1.239
    q_C: 526315789.474
    q_D: 909090909.091
    x_mu: 0.068
)"},
    {"conductivity/Water", R"(
dilute:
  - form: rational
    T_r: 647.096
    sum: {n: [1.0e-3], t: [-0.5]}
    denominator:
      n: [2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4]
      t: [0, 1, 2, 3, 4]
residual:
  - form: iapws
    T_r: 647.096
    rho_r: 322
    n: [1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258,
        2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245,
        2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816,
        -1.21051378, 1.60812989, -0.621178141, 0.0716373224, -2.720337, 4.57586331, -3.18369245,
        1.1168348, -0.19268305, 0.012913842]
    i: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4]
    j: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 0, 1, 2, 3, 4, 5]
critical:
  - form: olchowy_sengers
    rho_c: 322
    p_c: 22064000
    T_ref: 970.644
    xi_0: 1.3e-10
    amplitude: 0.06
    nu: 0.63
    gamma: 1.239
    q_D: 2500000000
    R_D: 1.010001089  # gives the release's Lambda = 177.8514
)"},
    {"viscosity/HeavyWater", R"(
dilute:
  - form: rational
    T_r: 643.847
    sum: {n: [55.2651e-6], t: [-0.5]}
    denominator: {n: [1, 0.940695, 0.578377, -0.202044], t: [0, 1, 2, 3]}
residual:
  - form: iapws
    T_r: 643.847
    rho_r: 358
    n: [0.4864192, -0.2448372, -0.8702035, 0.8716056, -1.051126, 0.3458395, 0.3509007, 1.315436,
        1.297752, 1.353448, -0.2847572, -1.037026, -1.287846, -0.02148229, 0.07013759,
        0.4660127, 0.2292075, -0.4857462, 0.0164122, -0.02884911, 0.1607171, -0.009603846,
        -0.01163815, -0.008239587, 0.004559914, -0.003886659]
    i: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 0, 1, 2, 5, 0, 1, 2, 3, 0, 1, 3, 5, 0, 1, 5, 3]
    j: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 6]
)"},
    {"conductivity/HeavyWater", R"(
dilute:
  - form: rational
    T_r: 643.847
    factor: {n: [0.742128e-3]}
    sum: {n: [1, 37.3223, 22.5485, 13.0465, -2.60735], t: [0, -1, -2, -3, -5]}
residual:
  - form: matsunaga_heavy_water
)"},
    {"viscosity/dilute/CarbonDioxideLaeseckeJPCRD2017", R"(
- form: laesecke_muzny
  scale: 1.0055e-3
  a: [1749.354893188350, -369.069300007128, 5423856.34887691, -2.21283852168356,
      -269503.247933569, 73145.021531826, 5.34368649509278]
)"},
    {"viscosity/higher_order/CarbonDioxideLaeseckeJPCRD2017", R"(
- form: rational
  T_r: 216.592
  rho_r: 1178.53
  factor: {n: [9.43605819425392e-5]}
  sum: {n: [0.360603235428487], t: [-1], d: [3]}
- form: rational
  T_r: 216.592
  rho_r: 1178.53
  factor: {n: [9.43605819425392e-5]}
  sum: {n: [1, 1], d: [2, 8.06282737481277]}
  denominator: {n: [1, -0.121550806591497], t: [-1, 0]}
)"},
    {"conductivity/dilute/CarbonDioxideHuberJPCRD2016", R"(
- form: rational
  T_r: 304.1282
  sum: {n: [1.0e-3], t: [-0.5]}
  denominator: {n: [0.0151874307, 0.0280674040, 0.0228564190, -0.00741624210], t: [0, 1, 2, 3]}
)"},
    {"viscosity/higher_order/Hydrogen", R"(
- form: muzny
  T_r: 33.145
  rho_r: 90.909090909
  c: [6.43449673e-6, 4.56334068e-2, 2.32797868e-1, 9.58326120e-1, 1.27941189e-1, 3.63576595e-1]
)"},
    {"viscosity/Helium", R"(
residual:
  - form: arp_helium
)"},
    {"conductivity/Helium", R"(
dilute:
  - form: rational
    T_r: 1
    sum: {n: [2.7870034e-3], t: [-0.7034007057]}
    exponent: {n: [3.739232544, -26.20316969, 59.82252246, -49.26397634], t: [1, 2, 3, 4]}
residual:
  - form: hands_helium
critical:
  - form: hands_helium_critical
)"},
    {"conductivity/Methane", R"(
viscosity:
  dilute:
    - form: rational
      T_r: 174
      factor: {n: [10.50e-6], t: [-0.5]}
      sum:
        n: [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.615921140,
            8.9488430959, -1.8739245042, 0.20966101390, -9.6570437074e-3]
        t: [1, 0.6666666666666666, 0.3333333333333333, 0, -0.3333333333333333,
            -0.6666666666666666, -1, -1.3333333333333333, -1.6666666666666667]
  residual:
    - form: rational
      T_r: 190.55
      rho_r_molar: 10139
      factor: {n: [12.149e-6]}
      sum:
        n: [0.41250137, -0.14390912, 0.10366993, 0.40287464, -0.24903524, -0.12953131,
            0.06575776, 0.02566628, -0.03716526]
        t: [0, 1, 0, 1, 1.5, 0, 2, 0, 1]
        d: [1, 1, 2, 2, 2, 3, 3, 4, 4]
      denominator: {n: [1, -0.38798341, 0.03533815], t: [0, 0, 1], d: [0, 1, 1]}
dilute:
  - form: eucken
    scale: 518.28
    f_translation: 3.75
    epsilon_over_k: 174
    f_internal: [1.45885, -0.4377162]
residual:
  - form: rational
    T_r: 190.55
    rho_r_molar: 10139
    factor: {n: [6.29638e-3]}
    sum:
      n: [2.4149207, 0.55166331, -0.52837734, 0.073809553, 0.24465507, -0.047613626]
      t: [0, 0, 0, 1, 0, 1]
      d: [1, 3, 4, 4, 5, 5]
  - form: friend_vapor
    T_r: 190.564
    rho_r_molar: 10139
    n: 0.00979377479046
    vapor_density:
      n: [-3.258091004501641, 24.278993697870174, -25.256402428812585, -0.17494067187770526,
          0.3375209723239743, -2.3099699792209805]
      t: [0.392, 0.606, 0.631, 1.024, 2.03, 4.077]
critical:
  - form: friend_methane
)"},
    {"viscosity/dilute/Ethane", R"(
- form: rational
  T_r: 245
  factor: {n: [12.0085e-6], t: [-0.5]}
  sum:
    n: [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.615921140, 8.9488430959,
        -1.8739245042, 0.20966101390, -9.6570437074e-3]
    t: [1, 0.6666666666666666, 0.3333333333333333, 0, -0.3333333333333333, -0.6666666666666666,
        -1, -1.3333333333333333, -1.6666666666666667]
)"},
    {"viscosity/higher_order/Ethane", R"(
- form: rational
  T_r: 305.33
  rho_r_molar: 6870
  factor: {n: [15.977e-6]}
  sum:
    n: [0.47177003, -0.23950311, 0.39808301, -0.27343335, 0.35192260, -0.21101308, -0.00478579,
        0.07378129, -0.030435255]
    t: [0, 1, 0, 1, 1.5, 0, 2, 0, 1]
    d: [1, 1, 2, 2, 2, 3, 3, 4, 4]
  denominator: {n: [1, -0.30435286, 0.001215675], t: [0, 0, 1], d: [0, 1, 1]}
)"},
    {"conductivity/dilute/Ethane", R"(
- form: eucken
  scale: 276.505
  f_translation: 3.75
  epsilon_over_k: 245
  f_internal: [1.7104147, -0.6936482]
)"},
    {"viscosity/higher_order/n-Hexane", R"(
- form: rational
  T_r: 507.82
  rho_r: 233.182
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [2.53402335], t: [1]}
- form: rational
  T_r: 507.82
  rho_r: 233.182
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [-9.724061002]}
  denominator: {n: [0.469437316, 1, 158.5571631], t: [0, -1, 0], d: [0, 0, 2]}
- form: rational
  T_r: 507.82
  rho_r: 233.182
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [72.42916856, 72.42916856], d: [0, 1]}
  denominator:
    n: [10.60751253, 8.628373915, -6.61346441, 1, -2.212724566]
    t: [0, -1, 0, 0, -1]
    d: [0, 0, 1, 2, 1]
)"},
    {"viscosity/higher_order/n-Heptane", R"(
- form: rational
  T_r: 540.13
  rho_r: 232
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [22.15, -15.0087, 3.71791], d: [1, 2, 3]}
- form: rational
  T_r: 540.13
  rho_r: 232
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [77.72818], d: [1]}
  denominator:
    n: [9.73449, 9.519, -6.34076, 1, -2.51909]
    t: [0, -1, 0, 0, -1]
    d: [0, 0, 1, 2, 1]
)"},
    {"viscosity/dilute/Cyclohexane", R"(
- form: rational
  T_r: 1
  sum: {n: [0.19592e-6], t: [-0.5]}
  exponent: {n: [1.5093, -364.87, 39537], t: [0, 1, 2]}
)"},
    {"viscosity/higher_order/Benzene", R"(
- form: rational
  T_r: 562.02
  rho_r: 304.792
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [-9.98945], d: [2]}
- form: rational
  T_r: 562.02
  rho_r: 304.792
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [86.0626], d: [1]}
  denominator: {n: [2.74872, 1.1113, -1], t: [0, -1, 0], d: [0, 0, 1]}
- form: rational
  T_r: 562.02
  rho_r: 304.792
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [-134.133, -352.473], d: [1, 2]}
  denominator: {n: [6.60989, 88.4174], d: [0, 2]}
)"},
    {"viscosity/higher_order/Toluene", R"(
- form: rational
  T_r: 591.75
  rho_r: 291.987
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [19.919216, -2.6557905, -10.113817], t: [1, 1, 0], d: [1, 4, 1]}
- form: rational
  T_r: 591.75
  rho_r: 291.987
  factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
  sum: {n: [-135.904211], d: [3]}
  denominator: {n: [1, -7.9962719, -11.014795], t: [0, 0, -1], d: [2, 0, 0]}
)"},
    {"viscosity/o-Xylene", R"(
dilute:
  - form: rational
    T_r: 1
    sum: {n: [0.22225e-6], t: [-0.5]}
    exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
residual:
  - form: rational
    T_r: 1
    rho_r_molar: 1000
    factor: {n: [1.0e-6], d: [1]}
    sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
  - form: rational
    T_r: 630.259
    rho_r_molar: 2684.5
    factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
    sum:
      n: [-2.05581e-3, 2.65651e-3, 2.38762, 1.77616e-12, 10.4497, -18.2446, 15.9587]
      t: [0, 0.8, 0, 4.4, 0, -1, 0]
      d: [10.3, 10.3, 3.3, 25, 1.7, 0.7, 0.4]
)"},
    {"viscosity/m-Xylene", R"(
dilute:
  - form: rational
    T_r: 1
    sum: {n: [0.22115e-6], t: [-0.5]}
    exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
residual:
  - form: rational
    T_r: 1
    rho_r_molar: 1000
    factor: {n: [1.0e-6], d: [1]}
    sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
  - form: rational
    T_r: 616.89
    rho_r_molar: 2665
    factor: {n: [1.0e-6], t: [-0.5], d: [0.6666666666666666]}
    sum:
      n: [-0.268950, 0.320971, -0.0290018, 1.72866e-10, 14.7728, -18.9852, 17.1128]
      t: [0, 0.3, 0, 3.2, 0, -1, 0]
      d: [6.8, 6.8, 3.3, 22, 1.6, 0.6, 0.4]
)"},
    {"viscosity/p-Xylene", R"(
dilute:
  - form: rational
    T_r: 1
    sum: {n: [0.22005e-6], t: [-0.5]}
    exponent: {n: [1.4933, -473.2, 57033], t: [0, 1, 2]}
residual:
  - form: rational
    T_r: 1
    rho_r_molar: 1000
    factor: {n: [1.0e-6], d: [1]}
    sum: {n: [13.2814, -10862.4, 1664060], t: [0, 1, 2]}
  - form: rational
    T_r: 616.168
    rho_r_molar: 2693.92
    factor: {n: [1.0e-6], d: [0.6666666666666666]}
    sum:
      n: [122.919, -282.329, 279.348, -146.776, 28.361, -0.004585, 15.337, -0.0004382,
          0.00002307]
      t: [0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5]
      d: [1.5, 2, 3, 4, 5, 11, 1.5, 11, 15]
)"},
    {"viscosity/Methanol", R"(
residual:
  - form: xiang_methanol
)"},
    {"conductivity/critical/Ammonia", R"(
- form: tufeu_ammonia
)"},
    {"conductivity/critical/R123", R"(
- form: rational
  T_r: 456.831
  rho_r_molar: 3596.417
  sum: {n: [0.486742e-2]}
  exponent:
    n: [-100, 400, -600, 400, -100, -7.08535, 14.1707, -7.08535]
    t: [4, 3, 2, 1, 0, 0, 0, 0]
    d: [0, 0, 0, 0, 0, 2, 1, 0]
)"},
    {"viscosity/R23", R"(
dilute:
  - form: collision_integral
    C: 2.669625e-8
    molar_mass: 0.070014
    sigma: 4.278e-10
    epsilon_over_k: 243.91
    a: [0.4425728, -0.5138403, 0.1547566, -0.02821844, 0.001578286]
residual:
  - form: shan
    rho_limit_molar: 32174
    C1: 1.3163
    C2: 0.1832e-9
    activation_energy: 771.23
critical:
  - form: sech_peak
    height: 3.967e-6
    T_c: 299.2793
    rho_c_molar: 7511.4
)"},
    {"conductivity/R23", R"(
dilute:
  - form: rational
    T_r: 1
    sum: {n: [-2.537e-3, 5.366e-5], t: [0, -1]}
residual:
  - form: shan
    rho_limit_molar: 68345
    C1: 0.94215
    C2: 0.14914e-6
    activation_energy: 2508.58
critical:
  - form: sech_peak
    height: 0.025
    T_c: 299.2793
    rho_c_molar: 7511.4
)"},
});

}  // namespace

std::string_view named_correlation(std::string_view path) {
  const auto* found = std::ranges::find(correlations, path, &Named::path);
  return found == correlations.end() ? "" : found->yaml.substr(1);
}

}  // namespace fluidtab::gen
