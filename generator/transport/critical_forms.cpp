// Critical enhancements.
#include <cmath>
#include <numbers>

#include "generator/transport/forms.hpp"
#include "generator/transport/series.hpp"

namespace fluidtab::gen::transport {
namespace {

using std::numbers::pi;

/// The correlation length of the critical fluctuations, from the excess compressibility.
class CorrelationLength {
 public:
  explicit CorrelationLength(const YamlMap& term)
      : rho_c_(positive(term["rho_c"])),
        p_c_(positive(term["p_c"])),
        T_ref_(positive(term["T_ref"])),
        xi_0_(positive(term["xi_0"])),
        amplitude_(positive(term["amplitude"])),
        exponent_(positive(term["nu"]) / positive(term["gamma"])) {}

  [[nodiscard]] double delta(const Conditions& at) const { return at.point.rho / rho_c_; }

  /// m; zero where there is no enhancement.
  double operator()(Conditions& at) const {
    constexpr double rounding = 2e-15;  // in a rarefied gas the difference is otherwise of either sign
    const double chi = p_c_ / rho_c_ * delta(at) * at.excess_compressibility(T_ref_);
    return at.branch(chi < rounding) ? 0 : xi_0_ * std::pow(chi / amplitude_, exponent_);
  }

 private:
  double rho_c_, p_c_, T_ref_, xi_0_, amplitude_, exponent_;
};

/// The crossover function Y of Huber et al. (2009), doi:10.1063/1.3088050; c = q_C xi and d = q_D xi.
double viscosity_crossover(Conditions& at, double c, double d) {
  constexpr double series_limit = 0.3817016416 / 1.1;  // the closed form loses its digits below this
  if (at.branch(d <= series_limit)) return c * std::pow(d, 5) / 5 * (1 - c + c * c - 765.0 / 504 * d * d);
  const double psi = std::atan(d);
  const double w = std::sqrt(std::abs(c - 1) / (c + 1)) * std::tan(psi / 2);
  const double L = 2 * (c > 1 ? std::atanh(w) : std::atan(w));  // one analytic function: no kink at c = 1
  return std::sin(3 * psi) / 12 - std::sin(2 * psi) / (4 * c) + (1 / (c * c) - 1.25) * std::sin(psi) -
         ((1 - 1.5 * c * c) * psi - std::pow(std::abs(c * c - 1), 1.5) * L) / cube(c);
}

/// Methane's reduced compressibility from Friend, Ely and Ingham's scaled equation, above Tc.
/// t = T / Tc - 1 and r = |rho / rho_c - 1| are both positive.
double scaled_compressibility(double t, double r) {
  constexpr double beta = 0.355, a = 3.352, b = 0.732;
  constexpr double E = 0.287, Q = 0.1133, R = 0.535, S = 6.098, W = 1.401;
  const double x = t * std::pow(r, -1 / beta);
  const double theta = 1 + E * std::pow(1 + S * x, 2 * beta);
  return Q * std::pow(r, -a) * std::pow(theta, b) / (theta + W * x * (theta + R));
}

}  // namespace

// The simplified crossover model. Olchowy & Sengers (1989), doi:10.1007/BF01133538.
Term olchowy_sengers(const Yaml& yaml) {
  const YamlMap term =
      yaml.map({"form", "rho_c", "p_c", "T_ref", "xi_0", "amplitude", "nu", "gamma", "q_D", "R_D"});
  return [length = CorrelationLength(term), q_D = positive(term["q_D"]),
          R_D = positive(term["R_D"])](Conditions& at) {
    const double xi = length(at);
    if (xi == 0) return 0.0;
    const Point& s = at.point;
    const double cp = s.cv + s.T * square(s.dp_dT / s.rho) / at.stiffness();
    const double y = q_D * xi;
    const double Omega = 2 / pi * std::lerp(std::atan(y), y, s.cv / cp);
    const double Omega_0 = -2 / pi * std::expm1(-1 / (1 / y + square(y / length.delta(at)) / 3));
    return s.rho * cp * R_D * boltzmann * s.T / (6 * pi * at.eta * xi) * (Omega - Omega_0);
  };
}

// The viscosity's weak divergence, as IAPWS adopted it in 2008.
Term bhattacharjee_ferrell(const Yaml& yaml) {
  const YamlMap term =
      yaml.map({"form", "rho_c", "p_c", "T_ref", "xi_0", "amplitude", "nu", "gamma", "q_C", "q_D", "x_mu"});
  return [length = CorrelationLength(term), q_C = positive(term["q_C"]), q_D = positive(term["q_D"]),
          x_mu = positive(term["x_mu"])](Conditions& at) {
    const double xi = length(at);
    return at.background * std::expm1(x_mu * viscosity_crossover(at, q_C * xi, q_D * xi));
  };
}

// Shan, Penoncello & Jacobsen (2000). The widths are 1 K and 1 mol/L.
Term sech_peak(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "height", "T_c", "rho_c_molar"});
  return [height = positive(term["height"]), T_c = positive(term["T_c"]),
          rho_c = positive(term["rho_c_molar"])](Conditions& at) {
    return height / std::cosh((at.rho_molar - rho_c) / 1e3) / std::cosh(at.point.T - T_c);
  };
}

// Friend, Ely & Ingham (1989), doi:10.1063/1.555828.
Term friend_methane(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    constexpr double T_c = 190.55, rho_c = 10139, Z_c = 0.28631;  // K, mol/m^3
    const Point& s = at.point;
    const double delta = at.rho_molar / rho_c;
    const double t = s.T / T_c - 1;
    const double r = 1 - delta;

    // As in CoolProp, the paper's delta and tau multiply derivatives by those of Setzmann and Wagner's
    // equation. Near the critical point the small difference in their reducing values shows.
    constexpr double k_delta = 10139.128 / rho_c, k_tau = T_c / 190.564;
    const double Z = s.p / (s.rho * at.R * s.T);
    const double A_d = k_delta * (Z - 1);
    const double A_dd = square(k_delta) * (at.stiffness() / (at.R * s.T) + 1 - 2 * Z);
    const double A_dt = k_delta * k_tau * (Z - s.dp_dT / (s.rho * at.R));
    double chi = Z_c * delta * T_c / s.T / at.at_least(1 + 2 * A_d + A_dd, 1e-6);

    // The paper jumps to a scaled equation where |t| and |r| are below 0.03. Here the two are blended over
    // the outer sixth of that box, and the scaled equation's cusp on the critical isochore is rounded.
    constexpr double box = 0.03, blend = 0.005;
    if (at.branch(std::abs(t) < box && std::abs(r) < box)) {
      const double near_in_T = at.step((box - std::abs(t)) / blend);
      const double near_in_rho = at.step((box - std::abs(r)) / blend);
      const double abs_t = at.rounded_abs(t, 5e-5);
      chi = std::lerp(chi, scaled_compressibility(abs_t, at.rounded_abs(r, 2e-3)), near_in_T * near_in_rho);
    }
    // The square root has a cusp along the whole critical isotherm.
    const double F = std::exp(-2.646 * std::sqrt(at.rounded_abs(t, 1e-3)) - 2.678 * r * r + 0.637 * r);
    return 91.855e-9 / at.eta * square(s.T / T_c * (1 + A_d - A_dt)) * std::pow(chi, 0.4681) * F;
  };
}

// Tufeu, Ivanov, Garrabos & Le Neindre (1984), doi:10.1002/bbpc.19840880421.
Term tufeu_ammonia(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    constexpr double T_c = 405.4, rho_c = 235;  // K, kg/m^3
    const double T = at.point.T;
    const double rho = at.point.rho;
    // As published the term is infinite at T_c, at every density.
    const double t = at.rounded_abs(T / T_c - 1, 2.5e-3);
    const double eta = (2.60 + 1.6 * t) * 1e-5;
    const double dp_dT = (2.18 - 0.12 * std::exp(-17.8 * t)) * 1e5;
    const double xi = 1.34e-10 * std::pow(t, -0.63) * (1 + std::sqrt(t));
    const double compressibility = 0.423e-8 * std::pow(t, -1.24) * (1 + std::sqrt(t) / 0.7);
    const double on_isochore =
        1.2 * boltzmann * square(T * dp_dT) * compressibility / (6 * pi * eta * xi) * std::exp(-36 * t * t);
    const double width = 0.61 * rho_c + 16.5 * std::log(t);
    const auto at_density = [&](double x) { return on_isochore / (1 + square((x - 0.96 * rho_c) / width)); };
    constexpr double rho_low = 0.6 * rho_c;
    return at.branch(rho < rho_low) ? at_density(rho_low) * square(rho / rho_low) : at_density(rho);
  };
}

// Hands & Arp (1981), doi:10.1016/0011-2275(81)90211-3, with the compressibility of the equation of state
// throughout.
Term hands_helium_critical(const Yaml& yaml) {
  expect_no_keys(yaml);
  return [](Conditions& at) {
    constexpr double T_c = 5.18992, rho_c = 69.158;  // K, kg/m^3
    const Point& s = at.point;
    if (at.branch(s.T > 12)) return 0.0;
    const double onset = at.step((s.T - 3.45) / 0.05);  // in place of a jump at 3.5 K
    const double decay = std::exp(-18.66 * square(s.T / T_c - 1) - 4.25 * square(square(s.rho / rho_c - 1)));
    constexpr double scale = 3.4685233e-17 * 3.726229668;
    return onset * scale * square(s.T * s.dp_dT) / (s.rho * at.eta * std::sqrt(s.rho * at.stiffness())) *
           decay;
  };
}

}  // namespace fluidtab::gen::transport
