// Whether a state belongs to the table.
#pragma once

#include "runtime/core/saturation.hpp"
#include "runtime/core/single_phase.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

/// An input this close to the range, relatively, is on its edge: a change of units rounds.
inline constexpr double input_slack = 1e-12;

/// Inputs past these magnitudes are in no table, and within them no formula overflows.
inline constexpr double least_input = 1e-50;
inline constexpr double greatest_input = 1e50;

/// How a pair's inputs blur the table's edges. A T or p that was looked up may pass an edge by twice its
/// bound, or a state on the edge would be lost on its way from one sheet to another.
struct Slack {
  double T;
  double p;
  double stiffness;  ///< of rho c^2, added to the slack in p
  bool caloric;      ///< whether h, e or s gives the quality
};

FLUIDTAB_INLINE Slack slack_for(const Constants& constants, Pair pair) noexcept {
  const bool T_given = pair == Pair::T_p || pair == Pair::rho_T || pair == Pair::T_quality;
  const bool p_given =
      pair != Pair::rho_e && pair != Pair::rho_T && pair != Pair::h_s && pair != Pair::T_quality;
  const double blur = 2 * constants.tolerance;
  return {T_given ? input_slack : blur, p_given ? input_slack : blur, p_given ? 0 : 0.01 * blur,
          pair == Pair::p_h || pair == Pair::p_s || pair == Pair::p_e};
}

FLUIDTAB_INLINE Pair pair_of(Plane plane) noexcept {
  return plane == plane_p_T ? Pair::T_p : (plane == plane_p_h ? Pair::p_h : Pair::rho_e);
}

FLUIDTAB_INLINE Slack slack_for(const Constants& constants, Plane plane) noexcept {
  return slack_for(constants, pair_of(plane));
}

template <class S>
FLUIDTAB_INLINE auto in_core(const Constants& constants, S T, S p) noexcept {
  const auto near_Tc = magnitude(T - constants.Tc) < constants.core_T * constants.Tc;
  const auto near_pc = magnitude(p - constants.pc) < constants.core_p * constants.pc;
  return near_Tc & near_pc;
}

/// A (p,h) cell can carry the liquid on below the lowest pressure of the saturation line. No such liquid is
/// in the range, whatever its T.
FLUIDTAB_INLINE double lowest_liquid_p(const Layout& layout, Plane plane) noexcept {
  return plane == plane_p_h && has_dome(layout) ? coldest(layout).p : 0;
}

/// The status of a state with these values.
FLUIDTAB_INLINE Status verdict(const Layout& layout, const Slack& slack, double T, double p, double rho,
                               double c, bool in_dome) noexcept {
  const Constants& k = layout.constants;
  const double stiffness = slack.stiffness * rho * c * c;
  if (T < k.T_min * (1 - slack.T) || T > k.T_max * (1 + slack.T) || p < k.p_min * (1 - slack.p) - stiffness ||
      p > k.p_max * (1 + slack.p) + stiffness) {
    return Status::out_of_range;
  }
  if (T <= k.T_check) {
    // The polylines are within a tenth of the tolerance of the true lines.
    const double margin = T * (slack.T + 0.1 * k.tolerance);
    const double p_inside = within(p, k.p_min, k.p_max);
    if (T + margin < line_T(layout.melting, p_inside, 0)) return Status::solid;
    const double blur = slack.p * p + stiffness;
    if (k.pseudo_pure != 0 &&
        (in_dome || (T - margin > line_T(layout.bubble, within(p + blur, k.p_min, k.p_max), T) &&
                     T + margin < line_T(layout.dew, within(p - blur, k.p_min, k.p_max), T)))) {
      return Status::blend_two_phase;
    }
  }
  return in_core(k, T, p) ? Status::near_critical : Status::ok;
}

/// At a few pascals a trace of vapour fills most of the volume, and rounding in h decides the density. The
/// latent heat is then at least 7 R T.
template <class Wet>
FLUIDTAB_INLINE auto is_blurred(const Constants& k, const Wet& state) noexcept {
  return state.void_fraction * k.line_error > 7 * k.tolerance * state.quality;
}

FLUIDTAB_INLINE Status verdict(const Layout& layout, const Slack& slack, const State& state) noexcept {
  const bool in_dome = state.phase == Phase::two_phase;
  const Status status = verdict(layout, slack, state.T, state.p, state.rho, state.c, in_dome);
  const bool blurred = in_dome && slack.caloric && is_blurred(layout.constants, state);
  return status == Status::ok && (blurred || state.status == Status::ambiguous) ? Status::ambiguous : status;
}

/// Replaces the state with NaNs if it does not belong to the table.
FLUIDTAB_INLINE void judge(const Layout& layout, const Slack& slack, State& state) noexcept {
  const Status status = verdict(layout, slack, state);
  if (status > Status::near_critical) state = failed_state(status);
  state.status = status;
}

/// The status of a state for which the mesh has no cell. The mesh leaves out the solid.
inline Status verdict_without_cell(const Layout& layout, Plane plane, double a, double b) noexcept {
  const bool solid = plane == plane_p_T &&
                     verdict(layout, slack_for(layout.constants, plane), b, a, 0, 0, false) == Status::solid;
  return solid ? Status::solid : Status::out_of_range;
}

/// `ok` if `positive` (T, p or rho) and `other` are numbers that the formulas can take.
FLUIDTAB_INLINE Status screen(double positive, double other) noexcept {
  if (!is_finite(positive) || !is_finite(other)) return Status::invalid_input;
  const bool sane = positive > least_input && positive < greatest_input && magnitude(other) < greatest_input;
  return sane ? Status::ok : Status::out_of_range;
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
