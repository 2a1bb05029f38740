#pragma once

#include <memory>
#include <optional>

#include "fluidtab/state.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// Two phases in equilibrium. Both carry the same T and the same p.
struct Coexistence {
  Point liquid;
  Point vapor;
  double dp_dT = 0;  ///< along the saturation line
};

/// The phase behaviour of one substance. Safe to share between threads, and no call depends on an
/// earlier one. No call throws or applies an equation's limits; an empty result means no solution.
class PureFluid {
 public:
  /// Solves for the model's own critical point, and traces its saturation line down to `T_lowest` or a
  /// little below.
  PureFluid(std::shared_ptr<const Substance> substance, double T_lowest);

  [[nodiscard]] const Substance& substance() const;

  /// Empty for a model that does not condense.
  [[nodiscard]] const std::optional<Point>& critical() const;

  /// Converged to rounding, up to and including the critical point.
  [[nodiscard]] std::optional<Coexistence> saturation_at_T(double T) const;
  [[nodiscard]] std::optional<Coexistence> saturation_at_p(double p) const;

  /// The stable root. The result carries the given p exactly.
  [[nodiscard]] std::optional<Point> at_T_p(double T, double p) const;

  /// The root on the `liquid` or `vapor` branch of the isotherm, stable or metastable; empty past that
  /// branch's spinodal. Above Tc there is one root, and both branches give it.
  [[nodiscard]] std::optional<Point> at_T_p(double T, double p, Phase branch) const;
};

}  // namespace fluidtab::gen
