#pragma once

#include <vector>

#include "generator/models/model.hpp"
#include "generator/transport/transport.hpp"

namespace fluidtab::gen {

/// Estimates a mixture's viscosity and conductivity as those of one fluid, whose constants come from the
/// mixing rules of Chung, Ajlan, Lee & Starling (1988), doi:10.1021/ie00076a024. Borrows the model.
class TransportMixingRule {
 public:
  explicit TransportMixingRule(const Model& model);

  /// That one fluid, for a `Transport` at fixed composition.
  [[nodiscard]] Fluid equivalent_fluid(Fractions x) const;

  /// What that `Transport` would give.
  [[nodiscard]] TransportValues at(const Point& phase, const std::vector<double>& x) const;

 private:
  /// One pair's terms in the rules' sums. The critical volume and temperature stand for the paper's sigma^3
  /// and epsilon, to which they are proportional.
  struct Pair {
    double volume, energy, omega, mass;
  };

  const Model* model_;
  std::vector<Pair> pairs_;  // row by row
};

}  // namespace fluidtab::gen
