// Equilibrium states of one fluid from any pair of properties.
#pragma once

#include <optional>

#include "fluidtab/state.hpp"
#include "generator/equilibrium/pure_fluid.hpp"
#include "generator/equilibrium/range.hpp"
#include "generator/fluids/melting.hpp"

namespace fluidtab::gen {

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

/// The melting temperature, if `line` has one at `p` and the fluid is not a vapour there.
std::optional<double> liquid_melting_T(const PureFluid& fluid, const std::optional<MeltingLine>& line,
                                       double p);

/// The stable state with the inputs `a` and `b`, among the fluid states of `range`.
Equilibrium find_equilibrium(const PureFluid& fluid, const std::optional<MeltingLine>& melting,
                             const Range& range, Pair pair, double a, double b, Phase hint);

}  // namespace fluidtab::gen
