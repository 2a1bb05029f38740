#pragma once

#include <optional>

#include "fluidtab/state.hpp"
#include "generator/equilibrium/pure_fluid.hpp"

namespace fluidtab::gen {

/// Relative distances from the saturation line. A hint reaches this far; without one, a state this close is
/// on the line.
inline constexpr double hint_reach = 1e-10;
inline constexpr double line_width = 1e-13;

/// One phase or two, or the reason why there is no state.
struct Equilibrium {
  Status status = Status::ok;
  bool two_phase = false;
  Coexistence phases;  ///< a single phase is both of them, with quality 0
  double quality = 0;

  [[nodiscard]] static Equilibrium failed(Status status) { return {status, false, {}, 0}; }
  [[nodiscard]] static Equilibrium single(const Point& point) {
    return {Status::ok, false, {point, point, 0}, 0};
  }
  [[nodiscard]] static Equilibrium mixture(const Coexistence& phases, double quality) {
    return {Status::ok, true, phases, quality};
  }

  /// The mixture's T, rho, p, e and s, with its derivatives at equilibrium: in two phases dp_drho is 0, dp_dT
  /// is the slope of the line, and cv includes the heat of evaporation.
  [[nodiscard]] Point bulk() const;
};

[[nodiscard]] inline bool stable(const Point& at) { return at.p > 0 && at.cv > 0 && at.dp_drho >= 0; }

/// A property that mixes linearly by mass, in one phase: e, h, s, or the volume for Property::rho.
struct Extensive {
  double value = 0;
  double d_dT = 0;    ///< at constant rho
  double d_drho = 0;  ///< at constant T
  double scale = 0;   ///< the size of the terms that it is made of, and so of its rounding

  Extensive(const PureFluid& fluid, const Point& at, Property property);
};

/// The state between `phases` at which an Extensive has the value `target`; empty if that is off the ends.
/// Within the line's width of an end, or within reach of a hint, it is that end.
std::optional<Equilibrium> on_tie_line(const PureFluid& fluid, const Coexistence& phases, Property property,
                                       double target, Phase hint);

}  // namespace fluidtab::gen
