#pragma once

#include <memory>
#include <optional>

#include "fluidtab/state.hpp"
#include "generator/equilibrium/density_map.hpp"
#include "generator/equilibrium/saturation_line.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// Two phases in equilibrium. Both carry the same T and the same p.
struct Coexistence {
  Point liquid;
  Point vapor;
  double dp_dT = 0;  ///< along the saturation line
};

/// One saturated phase's a = dv/dp - (ds/dp)(dT/dp), taken along the saturation line of slope `dp_dT`. The
/// homogeneous-equilibrium speed of sound is 1 / c^2 = -rho^2 ((1 - x) a_liquid + x a_vapor).
///
/// It is finite at the critical point, where it gives that state's own speed of sound. The limit along the
/// line is finite too, but larger in size; near it the relative rounding error is 1e-15 / (1 - T / Tc).
[[nodiscard]] double isentropic_dv_dp(const Point& phase, double dp_dT);

/// The phase behaviour of one substance. Safe to share between threads, and no call depends on an
/// earlier one. No call throws or applies an equation's limits; an empty result means no solution.
class PureFluid {
 public:
  /// Solves for the model's own critical point, and traces its saturation line down to `T_lowest` or a
  /// little below. For `mixture`, see SaturationLine.
  PureFluid(std::shared_ptr<const Substance> substance, double T_lowest, bool mixture = false);

  /// The same fluid, with these added to every energy and entropy.
  [[nodiscard]] PureFluid shifted(double e, double s) const;

  [[nodiscard]] const Substance& substance() const;
  [[nodiscard]] const std::shared_ptr<const Substance>& shared_substance() const { return substance_; }

  /// Saturation temperatures, pressures and densities, at no call of the model. Empty for a model that does
  /// not condense.
  [[nodiscard]] const SaturationLine& line() const { return line_; }

  /// Empty for a model that does not condense.
  [[nodiscard]] const std::optional<Point>& critical() const;

  /// The critical temperature, or for a model that does not condense the scale that stands for it.
  [[nodiscard]] double Tc() const { return critical_ ? critical_->T : substance_->constants().Tc; }

  /// Converged to rounding, up to and including the critical point.
  [[nodiscard]] std::optional<Coexistence> saturation_at_T(double T) const;
  [[nodiscard]] std::optional<Coexistence> saturation_at_p(double p) const;

  /// The stable root. The result carries the given p exactly.
  [[nodiscard]] std::optional<Point> at_T_p(double T, double p) const;

  /// The root on the `liquid` or `vapor` branch of the isotherm, stable or metastable; empty past that
  /// branch's spinodal. Above Tc there is one root, and both branches give it.
  [[nodiscard]] std::optional<Point> at_T_p(double T, double p, Phase branch) const;

 private:
  [[nodiscard]] Coexistence phases(double T, const Saturation& saturation) const;
  [[nodiscard]] std::optional<Point> on_branch(double T, double p, const Saturation& saturation,
                                               bool liquid) const;
  [[nodiscard]] std::optional<Point> on_bridge(double T, double p, bool liquid, bool any_root) const;
  [[nodiscard]] std::optional<Point> off_line(double T, double p, Phase branch) const;

  std::shared_ptr<const Substance> substance_;
  std::optional<Point> critical_;
  SaturationLine line_;
  DensityMap supercritical_;
};

}  // namespace fluidtab::gen
