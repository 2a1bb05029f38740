// (h,s).
#include <algorithm>
#include <cmath>

#include "runtime/core/column.hpp"

namespace fluidtab::detail {
namespace {

/// Whether the root lies at a higher pressure than an isobar on which the table lacks the entropy `s`.
/// `nearest` is the state beside that gap.
bool lies_above(const Layout& layout, const State& nearest, double h, double s) noexcept {
  const Constants& k = layout.constants;
  // Too hot means too high a pressure. Cells beyond an edge can have gaps between them, so T says more than
  // s.
  const bool by_cold_edge = nearest.T < k.T_min * (1 + 2 * k.tolerance);
  const bool by_hot_edge = nearest.T > k.T_max * (1 - 2 * k.tolerance);
  if (by_cold_edge != by_hot_edge ? by_hot_edge : s > nearest.s) return false;
  // Too cold means too low a one. But compression cools cold water and freezes other liquids; there the
  // tangent, which lies below h(s), decides.
  return (!by_hot_edge && !is_dense(k, nearest.rho)) || nearest.h + nearest.T * (s - nearest.s) < h;
}

/// `solve_isobar` for s, where a mixture's isobar may have no cells of one phase to lead to its two phases.
bool find_entropy(const Layout& layout, double p, double s, State& state) noexcept {
  if (solve_isobar(layout, p, Property::s, s, Phase::unknown, state)) return true;
  if (!is_mixture(layout)) return false;
  if (split_state(layout, Pair::p_s, p, s, Phase::unknown, state)) return true;
  for (const bool hot : {false, true}) {
    const double T = hot ? layout.constants.T_max : layout.constants.T_min;
    if (State edge{}; split_state(layout, Pair::T_p, T, p, Phase::unknown, edge) && (s > edge.s) == hot) {
      state = edge;
      state.status = Status::ok;
    }
  }
  return false;
}

/// One end of the search's bracket.
struct End {
  double p;
  bool tried = false;
  bool off_table = false;
};

/// Newton's next pressure: dh = v dp, with rho ~ p^(1/n) so that one step crosses decades of a gas.
double next_pressure(const State& state, double p, double step) noexcept {
  if (std::abs(step) < 1e-4 * p) return p + step;
  const double m = std::max(1 - p / (state.rho * state.c * state.c), 0.02);
  const double base = 1 + m * step / p;
  return base > 0 ? p * std::exp(std::min(logarithm(base) / m, 40.0)) : 0;
}

/// Searches the isentrope by pressure. Returns the Newton step in p that remains, or NaN if the isentrope
/// leaves the table before it reaches `h`.
double solve_h_s(const Layout& layout, double h, double s, double& p, State& state) noexcept {
  const Constants& k = layout.constants;
  End low{k.p_min * (1 - 3 * k.tolerance)};
  End high{k.p_max * (1 + 3 * k.tolerance)};
  double last_step = greatest_input;
  double step = not_a_number;
  p = std::sqrt(low.p * high.p);
  for (int i = 0; i < most_steps; ++i) {
    State trial{};
    const bool found = find_entropy(layout, p, s, trial);
    double next = std::sqrt(low.p * high.p);
    if (found) {
      state = trial;
      // In the gap where two meshes meet, the state misses s by their errors.
      const double dh = h - state.h - state.T * (s - state.s);
      step = dh * state.rho;
      if (std::abs(dh) <= 1e-13 * k.R * state.T + 2e-15 * std::abs(h)) return step;
      next = next_pressure(state, p, step);
    }
    const bool go_up = found ? step > 0 : trial.status != Status::ok || lies_above(layout, trial, h, s);
    (go_up ? low : high) = {p, true, !found};
    if (high.p - low.p <= 1e-14 * p) break;
    if (found && next <= low.p && !low.tried) {
      next = low.p;
    } else if (found && next >= high.p && !high.tried) {
      next = high.p;
    } else if (!found || next <= low.p || next >= high.p || (i > 6 && std::abs(next - p) > 0.7 * last_step)) {
      next = std::sqrt(low.p * high.p);
    }
    last_step = std::abs(next - p);
    p = next;
  }
  return low.off_table || high.off_table ? not_a_number : step;
}

/// Where (h, s) lies against the dome. Tie lines are straight, h = g + T s, and along an isentrope h rises
/// with T as v dp/dT, until the line's extension beyond the liquid reaches negative volumes.
DomePlace dome_at_h_s(const Layout& layout, double h, double s, Phase hint) noexcept {
  if (!has_dome(layout)) return off_dome;
  const double R = layout.constants.R;
  double low = coldest(layout).T;
  double high = hottest(layout).T;
  double T = low;
  for (int i = 0; i < most_steps; ++i) {
    const LinePlace at = place_at_T(layout, T);
    const Lanes volume = saturation_lanes(layout, at, group_volume);
    const Lanes entropy = saturation_lanes(layout, at, group_entropy);
    const double residual = (volume[2] - h) + T * (s - entropy[0]);
    const double slope = s - entropy[0] + volume[0] * saturation_lanes(layout, at, group_line)[1];
    const bool close = std::abs(residual) <= 1e-15 * (R * T + std::abs(h) + T * std::abs(s));
    (residual < 0 && slope > 0 ? low : high) = T;
    if ((close && slope > 0) || high - low <= 4e-16 * T) {
      if (std::abs(residual) > 1e-11 * R * T) break;
      return {at, caloric_lever(s, entropy[0], entropy[1], R, hint)};
    }
    const double next = slope > 0 ? T - residual / slope : low;
    if (next >= high && high == hottest(layout).T && T < high) {
      T = high;
    } else if (slope <= 0 && residual - slope * (T - low) < -1e-11 * R * T && T - low < 1e-3 * T) {
      break;  // the tangent lies above h(T), and even it stays below h
    } else {
      T = next > low && next < high ? next : 0.5 * (low + high);
    }
  }
  return off_dome;
}

}  // namespace

State at_h_s(const Layout& layout, double h, double s, Phase hint) noexcept {
  const Constants& k = layout.constants;
  const Slack slack = slack_for(k, Pair::h_s);
  State state{};
  if (const DomePlace place = dome_at_h_s(layout, h, s, hint); place.lever.phase != Phase::unknown) {
    dome_state(layout, place, saturation_lanes(layout, place.at, group_line)[0], true, state);
    state.s = s;
    // Rounding in h moves the density by dh / c^2 and the pressure by rho dh, and a nearly saturated liquid's
    // c can be 0.01 m/s.
    const double dh = k.line_error * k.R * state.T;
    Slack wider = slack;
    if (dh > k.tolerance * state.c * state.c) {
      state.status = Status::ambiguous;
      wider.p += dh / (saturation_lanes(layout, place.at, group_volume)[0] * state.p);
    }
    return judged(layout, wider, true, state, Property::h, h);
  }
  double p = 0;
  double step = solve_h_s(layout, h, s, p, state);
  if (!is_finite(step)) return failed_state(Status::out_of_range);
  if (is_mixture(layout) && !leave_dome(layout, plane_p_h, Property::s, s, state))
    return failed_state(Status::out_of_range);
  if (is_mixture(layout)) step = (h - state.h) * state.rho;
  if (state.phase == Phase::two_phase) {
    // The state is one phase, but the sheet's error puts its root in the dome, so the search ends on the
    // line.

    const Lever end = state.quality < 0.5 ? Lever{Phase::liquid, 0} : Lever{Phase::vapor, 1};
    dome_state(layout, {place_at_p(layout, p), end}, p, true, state);
    if (std::abs(state.s - s) > k.tolerance * k.R) return failed_state(Status::out_of_range);
  } else if (state.quality == 0 || is_mixture(layout)) {
    // A stiff liquid on the table's edge can have its root beyond the bracket, yet within the bound on p.
    state.p = std::max(p + step, 0.5 * p);
  }
  state.s = s;
  state.e = h - state.p / state.rho;
  state.Z = state.p / (state.rho * k.R * state.T);
  const bool found = std::abs(step) <= k.tolerance * (p + 0.01 * state.rho * state.c * state.c);
  return judged(layout, slack, found, state, Property::h, h);
}

double pressure_at_h_s(const Layout& layout, double h, double s) noexcept {
  double p = 0;
  State state{};
  solve_h_s(layout, h, s, p, state);
  return p;
}

}  // namespace fluidtab::detail
