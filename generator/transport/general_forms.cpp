// Dilute-gas and residual terms that many fluids share.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "generator/transport/forms.hpp"
#include "generator/transport/series.hpp"

namespace fluidtab::gen::transport {
namespace {

std::optional<Series> optional_series(const YamlMap& term, const char* key) {
  if (!term.has(key)) return std::nullopt;
  return Series(term[key]);
}

bool uses_density(const std::optional<Series>& series) { return series && series->uses_density(); }

constexpr std::size_t iapws_powers = 10;

std::array<double, iapws_powers> powers_of(double x) {
  std::array<double, iapws_powers> powers{1};
  for (std::size_t i = 1; i < iapws_powers; ++i) powers.at(i) = powers.at(i - 1) * x;
  return powers;
}

std::vector<std::size_t> whole_powers(std::size_t count, const Yaml& list) {
  std::vector<std::size_t> powers;
  for (const double power : exactly(count, list)) {
    if (power < 0 || power >= iapws_powers || power != std::floor(power)) {
      list.fail(fmt::format("has {}; give whole numbers from 0 to {}", power, iapws_powers - 1));
    }
    powers.push_back(static_cast<std::size_t>(power));
  }
  return powers;
}

}  // namespace

double omega_22(double T_star) {
  return 1.16145 * std::pow(T_star, -0.14874) + 0.52487 * std::exp(-0.77320 * T_star) +
         2.16178 * std::exp(-2.43787 * T_star);
}

Term rational(const Yaml& yaml) {
  const YamlMap term =
      yaml.map({"form", "T_r", "rho_r", "rho_r_molar", "factor", "sum", "denominator", "exponent"});
  const Series sum(term["sum"]);
  const auto factor = optional_series(term, "factor");
  const auto denominator = optional_series(term, "denominator");
  const auto exponent = optional_series(term, "exponent");
  const bool may_have_pole = uses_density(denominator);
  const Scales scales(term,
                      sum.uses_density() || uses_density(factor) || may_have_pole || uses_density(exponent));
  return [=](Conditions& at) {
    const Reduced x = scales.reduce(at);
    double value = sum(x);
    if (factor) value *= (*factor)(x);
    if (exponent) value *= std::exp((*exponent)(x));
    if (!denominator) return value;
    const double D = (*denominator)(x);
    const double D0 = may_have_pole ? denominator->at_zero_density(x) : 0;
    return D0 == 0 ? value / D : value / D0 * at.reciprocal(D / D0);
  };
}

// Chapman and Enskog's dilute gas, with a fitted collision integral or cross section.
Term collision_integral(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "C", "molar_mass", "sigma", "epsilon_over_k", "a"});
  const double scale = positive(term["C"]) * std::sqrt(1e3 * positive(term["molar_mass"])) /
                       square(1e9 * positive(term["sigma"]));
  return [scale, epsilon = positive(term["epsilon_over_k"]), a = term["a"].numbers()](Conditions& at) {
    return scale * std::sqrt(at.point.T) / std::exp(polynomial(a, std::log(at.point.T / epsilon)));
  };
}

Term lennard_jones(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "molar_mass", "sigma", "epsilon_over_k"});
  const double scale =
      26.692e-9 * std::sqrt(1e3 * positive(term["molar_mass"])) / square(1e9 * positive(term["sigma"]));
  return [scale, epsilon = positive(term["epsilon_over_k"])](Conditions& at) {
    return scale * std::sqrt(at.point.T) / omega_22(at.point.T / epsilon);
  };
}

// The dilute gas's conductivity from its viscosity.
Term eucken(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "scale", "f_translation", "epsilon_over_k", "f_internal"});
  const double scale = positive(term["scale"]);
  const double f_translation = term.number_or("f_translation", 1);
  if (!term.has("f_internal")) return [=](Conditions& at) { return scale * at.eta0 * f_translation; };
  return [=, f = term["f_internal"].numbers(), epsilon = positive(term["epsilon_over_k"])](Conditions& at) {
    return scale * at.eta0 * (f_translation + polynomial(f, epsilon / at.point.T) * at.internal_cv());
  };
}

// The second viscosity virial coefficient. Rainwater & Friend (1987).
Term rainwater_friend(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "sigma", "epsilon_over_k", "B"});
  const Series B(term["B"]);
  if (B.uses_density()) term["B"].fail("depends on temperature alone; remove d and l");
  const double volume = avogadro * cube(positive(term["sigma"]));
  return [=, epsilon = positive(term["epsilon_over_k"])](Conditions& at) {
    return at.dilute * at.rho_molar * volume * B({.ln_tau = std::log(epsilon / at.point.T)});
  };
}

// Batschinski and Hildebrand's term, which diverges at the close-packed density delta_0.
Term free_volume(const Yaml& yaml) {
  const YamlMap term =
      yaml.map({"form", "T_r", "rho_r", "rho_r_molar", "f", "delta_0", "delta_0_denominator"});
  return [scales = Scales(term), f = Series(term["f"]), g = Series(term["delta_0"]),
          h = optional_series(term, "delta_0_denominator").value_or(Series(1.0))](Conditions& at) {
    const Reduced x = scales.reduce(at);
    const double delta_0 = g(x) / h(x);
    return f(x) / delta_0 * (at.reciprocal(1 - scales.delta(at) / delta_0) - 1);
  };
}

// Generalised friction theory. Quinones-Cisneros & Deiters (2006), doi:10.1021/jp0618577.
Term friction(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "T_r", "c", "kappa"});
  struct Kappa {
    std::size_t pressure;
    double power, t;
    std::vector<double> A;
  };
  static const std::vector<std::string> pressures{"attractive", "repulsive", "ideal", "residual_repulsive"};
  std::vector<Kappa> kappas;
  for (const Yaml& item : term["kappa"].list()) {
    const YamlMap kappa = item.map({"pressure", "power", "t", "A"});
    const auto name = std::ranges::find(pressures, kappa["pressure"].text());
    if (name == pressures.end()) {
      kappa["pressure"].fail("is unknown; give attractive, repulsive, ideal or residual_repulsive");
    }
    kappas.push_back({static_cast<std::size_t>(name - pressures.begin()),
                      static_cast<double>(kappa["power"].integer()), kappa["t"].number(),
                      exactly(3, kappa["A"])});
  }
  return [kappas, T_r = positive(term["T_r"]), c = exactly(2, term["c"])](Conditions& at) {
    constexpr double bar = 1e5;
    const Point& s = at.point;
    const double repulsive = s.T * s.dp_dT;
    const double ideal = s.rho * at.R * s.T;
    const std::array p{s.p - repulsive, repulsive, ideal, repulsive - ideal};
    const double tau = T_r / s.T;
    const double psi_1 = std::exp(tau) - c[0];
    const double psi_2 = std::exp(tau * tau) - c[1];
    double eta = 0;
    for (const auto& [pressure, power, t, A] : kappas) {
      eta += (A[0] + A[1] * psi_1 + A[2] * psi_2) * std::pow(tau, t) * std::pow(p.at(pressure) / bar, power);
    }
    return eta;
  };
}

// Bell & Laesecke (2016): viscosity as a function of density times residual entropy.
Term entropy_scaling(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "C", "rho_s_critical", "x_crossover", "liquid", "vapor"});
  const double rho_s_critical = term["rho_s_critical"].number();
  if (rho_s_critical >= 0) term["rho_s_critical"].fail("is not below zero; residual entropy is negative");
  return [=, C = positive(term["C"]), crossover = term["x_crossover"].number(),
          liquid = term["liquid"].numbers(), vapor = term["vapor"].numbers()](Conditions& at) {
    const double x = at.point.rho * at.residual_entropy() / rho_s_critical;
    const double psi = 1 / (1 + std::exp(-100 * (x - crossover)));
    return at.dilute * C * std::expm1(std::lerp(polynomial(vapor, x), polynomial(liquid, x), psi));
  };
}

// The IAPWS releases multiply the dilute gas's value by an exponential.
Term iapws(const Yaml& yaml) {
  const YamlMap term = yaml.map({"form", "T_r", "rho_r", "rho_r_molar", "n", "i", "j"});
  const std::vector<double> n = term["n"].numbers();
  return [n, scales = Scales(term), i = whole_powers(n.size(), term["i"]),
          j = whole_powers(n.size(), term["j"])](Conditions& at) {
    const double delta = scales.delta(at);
    const auto tau_powers = powers_of(scales.tau(at) - 1);
    const auto delta_powers = powers_of(delta - 1);
    double sum = 0;
    for (std::size_t k = 0; k < n.size(); ++k) sum += n[k] * tau_powers.at(i[k]) * delta_powers.at(j[k]);
    return at.dilute * std::expm1(delta * sum);
  };
}

}  // namespace fluidtab::gen::transport
