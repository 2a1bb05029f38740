// (h,s).
#include <algorithm>
#include <cmath>

#include "runtime/core/column.hpp"

namespace fluidtab::detail {
namespace {

/// Searches the isentrope by pressure. Returns the Newton step in p that remains, or NaN if `state` is
/// not on the isentrope.
double solve_h_s(const Layout& layout, double h, double s, double& p, State& state) noexcept {
  const Constants& k = layout.constants;
  double low = k.p_min * (1 - 3 * k.tolerance);
  double high = k.p_max * (1 + 3 * k.tolerance);
  bool low_tried = false;
  bool high_tried = false;
  double last_step = greatest_input;
  double step = not_a_number;
  p = std::sqrt(low * high);
  for (int i = 0; i < most_steps; ++i) {
    const bool found = solve_isobar(layout, p, Property::s, s, Phase::unknown, state);
    double next = std::sqrt(low * high);
    bool go_up = true;
    step = not_a_number;
    if (found) {
      // dh = v dp, with rho ~ p^(1/n) so that one step crosses decades of a gas.
      step = (h - state.h) * state.rho;
      if (std::abs(h - state.h) <= 1e-13 * k.R * state.T + 2e-15 * std::abs(h)) break;
      go_up = step > 0;
      const double m = std::max(1 - p / (state.rho * state.c * state.c), 0.02);
      const double base = 1 + m * step / p;
      next = base > 0 ? p * std::exp(std::min(logarithm(base) / m, 40.0)) : 0;
      if (std::abs(step) < 1e-4 * p) next = p + step;
    } else if (state.status == Status::ok) {
      // Too hot means too high a pressure. Too cold nearly always means too low a one, but compression
      // cools cold water; there the tangent, which lies below h(s), decides.
      go_up = s < state.s && state.h + state.T * (s - state.s) < h;
    }
    (go_up ? low : high) = p;
    (go_up ? low_tried : high_tried) = true;
    if (high - low <= 1e-14 * p) break;
    if (found && next <= low && !low_tried) {
      next = low;
    } else if (found && next >= high && !high_tried) {
      next = high;
    } else if (!found || next <= low || next >= high || (i > 6 && std::abs(next - p) > 0.7 * last_step)) {
      next = std::sqrt(low * high);
    }
    last_step = std::abs(next - p);
    p = next;
  }
  return step;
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
    state = judged(layout, slack, true, state, Property::h, h);
    // Rounding in h moves the density by dh / c^2, and a nearly saturated liquid's c can be 0.01 m/s.
    const bool blurred =
        state.status == Status::ok && k.line_error * k.R * state.T > k.tolerance * state.c * state.c;
    return blurred ? failed_state(Status::ambiguous) : state;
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
    if (std::min(state.quality, 1 - state.quality) > k.tolerance) return failed_state(Status::out_of_range);
    const Lever end = state.quality < 0.5 ? Lever{Phase::liquid, 0} : Lever{Phase::vapor, 1};
    dome_state(layout, {place_at_p(layout, p), end}, p, true, state);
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
