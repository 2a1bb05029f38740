// Dilute-gas and residual terms that one paper made for one fluid.
#include <array>
#include <cmath>
#include <numbers>

#include "generator/transport/forms.hpp"
#include "generator/transport/series.hpp"

namespace fluidtab::gen::transport {

// CO2's dilute gas. Laesecke & Muzny (2017), doi:10.1063/1.4977429.
Term laesecke_muzny(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "scale", "a"});
  return [scale = positive(term["scale"]), a = exactly(7, term["a"])](Conditions& at) {
    const double root2 = std::sqrt(at.point.T);
    const double root3 = std::cbrt(at.point.T);
    return scale * root2 /
           (a[0] + a[1] * std::sqrt(root3) + a[2] * std::exp(a[3] * root3) +
            (a[4] + a[5] * root3) * std::exp(-root3) + a[6] * root2);
  };
}

// Dense hydrogen. Muzny, Huber & Kazakov (2013), doi:10.1021/je301273j.
Term muzny(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "T_r", "rho_r", "rho_r_molar", "c"});
  return [scales = Scales(term), c = exactly(6, term["c"])](Conditions& at) {
    const double Tr = 1 / scales.tau(at);
    const double delta2 = square(scales.delta(at));
    return c[0] * delta2 *
           std::exp(c[1] * Tr + c[2] / Tr + c[3] * delta2 / (c[4] + Tr) + c[5] * cube(delta2));
  };
}

// The term n delta^2 / delta_sigma of Friend, Ely & Ingham (1989), where delta_sigma is the saturated
// vapour's reduced density in the vapour below T_c, and 1 elsewhere.
Term friend_vapor(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "T_r", "rho_r", "rho_r_molar", "n", "vapor_density"});
  return
      [scales = Scales(term), n = term["n"].number(), fit = Series(term["vapor_density"])](Conditions& at) {
        const double tau = scales.tau(at);
        const double delta = scales.delta(at);
        const double theta = 1 - 1 / tau;
        if (!at.branch(theta > 0 && delta < 1)) return n * delta * delta;
        // delta_sigma leaves 1 with an infinite slope at T_c; the step rounds that cusp.
        const double ln_delta_sigma = at.step(theta / 2e-3) * tau * fit({.ln_tau = std::log(theta)});
        return n * delta * delta * std::exp(-ln_delta_sigma);
      };
}

// R23: a mean of the dilute gas and a rate-theory liquid. Shan, Penoncello & Jacobsen (2000).
Term shan(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "rho_limit_molar", "C1", "C2", "activation_energy"});
  constexpr double gas_constant = 8.31451;  // J/(mol K), as fitted
  return [rho_L = positive(term["rho_limit_molar"]), C1 = positive(term["C1"]), C2 = positive(term["C2"]),
          T_activation = positive(term["activation_energy"]) / gas_constant](Conditions& at) {
    const double x = at.rho_molar / rho_L;
    const double crowding = at.reciprocal(1 - x);
    const double liquid =
        C2 * rho_L * crowding * std::sqrt(at.point.T) * std::exp(x * crowding * T_activation / at.point.T);
    return (std::pow(crowding, -C1) - 1) * at.dilute + std::pow(x, C1) * liquid;
  };
}

// The whole viscosity of helium. Arp, McCarty & Friend (1998), NIST Technical Note 1334.
Term arp_helium(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    // Each is x times a function of x = ln(T/K).
    constexpr std::array A{-0.135311743, 1.00347841, 1.20654649, -0.149564551, 0.012520841};
    constexpr std::array B{-47.5295259, 87.6799309, -42.0741589, 8.33128289, -0.589252385};
    constexpr std::array C{547.309267, -904.870586, 431.404928, -81.4504854, 5.37008433};
    constexpr std::array D{-1684.39324, 3331.08630, -1632.19172, 308.804413, -20.2936367};
    const double T = at.point.T;
    const double rho = at.point.rho / 1e3;  // g/cm^3
    const double x = std::log(at.branch(T < 300) ? T : 300);
    const double cold = std::exp(polynomial(A, x) / x);
    const double hot = 196 * std::pow(T, 0.71938) * std::exp(12.451 / T - 295.67 / (T * T) - 4.1249);
    const double dilute = std::lerp(cold, hot, at.step((T - 100) / 10));  // in place of a jump at 100 K
    const double excess =
        cold * std::expm1(rho * (polynomial(B, x) + rho * (polynomial(C, x) + rho * polynomial(D, x))) / x);
    return 1e-7 * (dilute + excess);
  };
}

// The residual conductivity of helium. Hands & Arp (1981), doi:10.1016/0011-2275(81)90211-3.
Term hands_helium(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    // Polynomials in the cube root of T.
    constexpr std::array linear{1.862970530e-4, -1.427549651e-4, 3.290833592e-5, -7.275964435e-7};
    constexpr std::array cubic{-5.213335363e-8, 4.492659933e-8, -5.924416513e-9};
    constexpr std::array logarithmic{7.087321137e-6, -6.013335678e-6, 8.067145814e-7};
    const double rho = at.point.rho;
    const double x = std::cbrt(at.point.T);
    return polynomial(linear, x) * rho + polynomial(cubic, x) * cube(rho) +
           (polynomial(logarithmic, x) + 3.995125013e-7 / at.point.T) * square(rho) * std::log(rho / 68);
  };
}

// The whole viscosity of methanol. Xiang, Laesecke & Huber (2006), doi:10.1063/1.2360605.
Term xiang_methanol(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    constexpr double sigma_0 = 0.3408e-9, sigma_c = 0.7193422e-9;  // m
    constexpr double polarity = 0.4575;
    const double T = at.point.T;
    const double T_star = T / 577.87;
    const double delta = at.point.rho / 273;

    const double polar = 0.10225 * std::pow(T_star, -0.97346) + 0.10657 * std::exp(-0.34528 * T_star) -
                         0.44557 * std::exp(-2.58055 * T_star);
    const double Omega =
        omega_22(T_star) * (1 + square(polarity) / (1 + 0.95976e-3 * square(cube(polarity))) * polar);
    const double eta_0 = 2.66957e-26 * std::sqrt(32.04216 * T) / (square(sigma_0) * Omega);

    constexpr std::array b{-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086};
    const double B = polynomial(b, std::pow(T_star, -0.25)) + 14.085455 * std::pow(T_star, -2.5) -
                     0.34664158 * std::pow(T_star, -5.5);
    const double C = 1.86222085e-3 * cube(T_star) * std::exp(9.990338 / std::sqrt(T_star));
    const double n = avogadro * cube(sigma_0) * at.rho_molar;
    const double gas = 1 + B * n + C * n * n;

    // Enskog's hard spheres, with a diameter fitted in temperature and density.
    constexpr std::array d{-1.181909,  0.5031030,    -0.6268461,   0.5169312,
                           -0.2351349, 5.3980235e-2, -4.9069617e-3};
    constexpr std::array e{4.018368,     -4.239180,     2.245110,     -0.5750698,   2.3021026e-2,
                           2.5696775e-2, -6.8372749e-3, 7.2707189e-4, -2.9255711e-5};
    const double sigma = sigma_c * (polynomial(d, 512.6 / T) + delta * polynomial(e, delta));
    const double b_rho = 2 * std::numbers::pi / 3 * avogadro * cube(sigma) * at.rho_molar;
    const double g = (1 - b_rho / 8) * cube(at.reciprocal(1 - b_rho / 4));
    const double liquid = 1 / g + 0.8 * b_rho + 0.761 * g * square(b_rho);

    return eta_0 * std::lerp(liquid, gas, 1 / (1 + std::exp(5 * (delta - 1))));
  };
}

// Heavy water's conductivity beyond the dilute gas, critical peak included. Matsunaga & Nagashima (1983),
// as IAPWS adopted it.
Term matsunaga_heavy_water(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    const double Tr = at.point.T / 643.847;
    const double delta = at.point.rho / 358;
    constexpr std::array B{483.656, -191.039, 73.0358, -7.57467};
    const double residual = 167.310 * std::expm1(-2.506 * delta) + delta * polynomial(B, delta);

    const double f1 = std::exp(0.144847 * Tr - 5.64493 * Tr * Tr);
    const double f2 =
        std::exp(-2.8 * square(delta - 1)) - 0.080738543 * std::exp(-17.943 * square(delta - 0.125698));
    const double tau = at.branch(Tr < 1.1) ? Tr / (2.2 - Tr) : 1;
    const double f3 = 1 + std::exp(60 * (tau - 1) + 20);
    const double f4 = 1 + std::exp(100 * (tau - 1) + 15);
    const double critical = 35429.6 * f1 * f2 * (1 + f2 * f2 * (5e9 * square(f1 * f1) / f3 + 3.5 * f2 / f4));
    const double liquid = 741.112 * std::pow(f1, 1.2) * std::expm1(-std::pow(delta / 2.5, 10));
    return 0.742128e-3 * (residual + critical + liquid);
  };
}

}  // namespace fluidtab::gen::transport
