// The lookups that build on the direct ones.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/view.hpp"
#include "runtime/core/envelope.hpp"

namespace fluidtab::detail {

constexpr bool answers(const Constants& constants, Pair pair) noexcept {
  const auto bit = static_cast<std::size_t>(pair);
  return bit < pair_count && (constants.pairs >> bit & 1U) != 0;
}

/// The plane whose mesh serves a pair. The quality pairs need only the saturation line.
constexpr Plane plane_of(Pair pair) noexcept {
  if (pair == Pair::T_p) return plane_p_T;
  if (pair == Pair::rho_e || pair == Pair::rho_T) return plane_rho_e;
  return pair >= Pair::p_quality ? plane_count : plane_p_h;
}

/// Below this |T dv/dT / v| the density hardly changes along an isobar, so (p,rho) is `ambiguous`.
inline constexpr double least_expansion = 0.005;

/// T dv/dT / v at constant p, for one phase.
inline double expansion(const State& state) noexcept {
  return state.gruneisen * state.cp * state.T / (state.c * state.c);
}

/// `evaluate` of direct.hpp, compiled once.
bool probe(const Layout& layout, Plane plane, double a, double b, bool trimmed, State& state) noexcept;

/// A column's cells can have gaps between them. If b lies in one, this moves it down to the next cell above
/// `lowest`, which tells a search on which side of the gap its root lies.
bool probe_at_or_below(const Layout& layout, Plane plane, double a, double lowest, double& b, bool trimmed,
                       State& state) noexcept;

/// A state from any pair but (T,p), (p,h) and (rho,e).
State indirect_state(const Layout& layout, Pair pair, double first, double second, Phase hint) noexcept;

/// The saturated or two-phase state at a given T or p.
State quality_state(const Layout& layout, Pair pair, double value, double quality, Phase hint,
                    Solution which) noexcept;

/// Where the table's isentrope `s` has the enthalpy `h`, or comes closest to it.
double pressure_at_h_s(const Layout& layout, double h, double s) noexcept;

/// For inputs that `view` refused as out of range or solid: a state on the edge, or the refusal again.
State clamped_state(const Layout& layout, const View& view, Pair pair, double first, double second,
                    Phase hint) noexcept;

/// Replaces a result of (p,h) or (rho,e) with the state of the (T,p) sheet that has the same inputs. False,
/// with no change, where there is none.
bool polish(const Layout& layout, Pair pair, State& state) noexcept;

/// The slopes of the table at a state that it gave for `pair`. `plane` is the sheet that gave it.
Slopes slopes_at(const Layout& layout, Plane plane, Pair pair, const State& state) noexcept;

/// An extra lane at a single-phase state.
double extra_lane(const Layout& layout, Plane plane, std::size_t lane, const State& state) noexcept;

/// The b between which a plane's column `a` has cells.
struct Extent {
  double low;
  double high;
  bool found;
};

/// Narrows [b_low, b_high] by the empty rectangles at its two ends.
Extent column_extent(const Mesh& mesh, double a, double b_low, double b_high) noexcept;

}  // namespace fluidtab::detail
