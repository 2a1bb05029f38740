// Flashes a mixture at seeded states, dense near its envelope and its critical point, and measures how well
// each answer meets the conditions of equilibrium.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "generator/equilibrium/eos.hpp"
#include "generator/properties/fugacity.hpp"

namespace fluidtab::test {

/// The bundled recipes for mixtures.
inline const std::vector<std::string> mixture_recipes{
    "r407c", "r410a", "r454c", "methane-ethane-propane", "co2-n2", "natural-gas"};

/// The worst departures from equilibrium, worked out from the model alone.
struct Imbalance {
  double fugacity = 0;  ///< |ln(f_liquid / f_vapor)|
  double pressure = 0;  ///< of either phase from the split's, over that phase's rho R T
  double material = 0;  ///< relative to each component's overall mole fraction

  void include(const gen::Mixture& mixture, const gen::Split& split) {
    const auto raise = [](double& worst, double value) {
      if (!(std::abs(value) <= worst)) worst = std::isnan(value) ? INFINITY : std::abs(value);
    };
    const gen::Model& model = mixture.model();
    const auto phase = [&](const gen::Point& point, const std::vector<double>& x) {
      const double rho = point.rho / model.molar_mass(x);
      gen::Fugacities fugacities(model, split.T, rho, x);
      raise(pressure, (fugacities.p() - split.p) / (rho * model.R * split.T));
      return fugacities;
    };
    const gen::Fugacities liquid = phase(split.liquid, split.x);
    const gen::Fugacities vapor = phase(split.vapor, split.y);
    for (std::size_t i = 0; i < model.size(); ++i) {
      const double z = mixture.mole_fractions()[i];
      if (z == 0) continue;
      raise(fugacity, std::log(split.x[i] / split.y[i]) + liquid.ln_f_over_x(i) - vapor.ln_f_over_x(i));
      raise(material, std::lerp(split.x[i], split.y[i], split.quality_molar) / z - 1);
    }
  }
};

/// A quarter of the states lie anywhere in the range, a quarter anywhere inside the envelope, a quarter
/// within 1e-2 to 1e-10 of the envelope, and a quarter within 1e-2 to 1e-8 of the critical point.
inline std::vector<std::pair<double, double>> survey_states(const gen::Mixture& mixture,
                                                            const gen::Range& range, std::size_t count) {
  std::mt19937_64 engine(5);
  const auto uniform = [&](double low, double high) {
    return std::lerp(low, high, std::ldexp(static_cast<double>(engine() >> 11), -53));
  };
  const auto offset = [&](double least) { return 1 + uniform(-1, 1) * std::pow(10, uniform(least, -2)); };
  std::vector<std::pair<double, double>> states;
  while (states.size() < count) {
    double T = uniform(range.T_min, range.T_max);
    double p = std::exp(uniform(std::log(range.p_min), std::log(range.p_max)));
    if (const std::size_t kind = states.size() % 4; kind > 0) {
      const double ln_ratio = kind == 3 ? std::pow(10, uniform(-6, -0.5)) : 10 * std::pow(uniform(0, 1), 2);
      const double quality = kind == 2 ? std::round(uniform(0, 1)) : uniform(0, 1);
      const gen::Envelope::Side& side = quality < 0.5 ? mixture.envelope().bubble : mixture.envelope().dew;
      if (std::exp(ln_ratio) > side.ratio_max) continue;
      const auto split = mixture.at(std::exp(ln_ratio), quality);
      if (!split) continue;
      const bool moved = kind == 2 || (kind == 3 && uniform(0, 1) < 0.5);
      T = split->T * (moved && kind == 3 ? offset(-8) : 1);
      p = split->p * (moved ? offset(-10) : 1);
    }
    if (range.contains(T, p)) states.emplace_back(T, p);
  }
  return states;
}

struct Survey {
  std::size_t two_phase = 0;
  std::size_t failed = 0;    ///< no answer, a trivial one, or a quality outside [0, 1]
  std::size_t tested = 0;    ///< for stability
  std::size_t unstable = 0;  ///< the tangent-plane test, which the flash does not use, rejects the answer
  Imbalance worst;

  void include(const gen::Mixture& mixture, const std::optional<gen::Mixture::Phases>& phases,
               bool test_stability = true) {
    if (!phases) {
      ++failed;
      return;
    }
    tested += test_stability ? 1 : 0;
    unstable += test_stability && !mixture.stable(*phases) ? 1 : 0;
    if (const auto* split = std::get_if<gen::Split>(&*phases)) {
      ++two_phase;
      failed += split->ratio() > 1 && split->quality >= 0 && split->quality <= 1 ? 0 : 1;
      worst.include(mixture, *split);
    }
  }
};

}  // namespace fluidtab::test
