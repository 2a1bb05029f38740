// Pairs without a mesh of their own: a bracketed Newton search along one column of a mesh.
#include <algorithm>
#include <cmath>

#include "runtime/core/direct.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::detail {
namespace {

constexpr int most_steps = 100;

/// A search for the place on a column where a rising function of the state is zero.
struct Column {
  const Layout& layout;
  Plane plane;
  double a;

  struct Miss {
    double residual;  ///< relative
    double slope;     ///< by b; 0 to bisect
  };

  /// Leaves in `state` the root, or else the end of the bracket nearest to it. Returns the residual there,
  /// or NaN if the column has no state at all.
  template <class Function>
  double search(double low, double high, double b, Function miss, State& state) const noexcept {
    double remaining = not_a_number;
    bool low_tried = false;
    bool high_tried = false;
    double last_step = high - low;
    for (int i = 0; i < most_steps; ++i) {
      State trial;
      Miss here{-1, 0};
      double scale = layout.constants.R * layout.constants.T_min;
      const double wanted = b;
      if (probe_at_or_below(layout, plane, a, low, b, plane == plane_rho_e, trial)) {
        here = miss(state = trial);
        scale = layout.constants.R * state.T;
        remaining = here.residual;
        if (std::abs(remaining) < 4e-15) break;
      }
      if (here.residual < 0) b = wanted;
      (here.residual < 0 ? low : high) = b;
      (here.residual < 0 ? low_tried : high_tried) = true;
      if (high - low <= 1e-15 * (scale + std::abs(b))) break;
      double next = here.slope > 0 ? b - here.residual / here.slope : 0.5 * (low + high);
      if (next <= low && !low_tried) {
        next = low;
      } else if (next >= high && !high_tried) {
        next = high;
      } else if (next <= low || next >= high || (i > 4 && std::abs(next - b) > 0.7 * last_step)) {
        next = 0.5 * (low + high);
      }
      last_step = std::abs(next - b);
      b = next;
    }
    return remaining;
  }

  /// `sign` is -1 for a target that falls along the column.
  double search(double low, double high, double start, Property target, double value, double sign,
                State& state) const noexcept {
    const Property by = plane == plane_p_h ? Property::h : Property::e;
    const Property fixed = plane == plane_p_h ? Property::p : Property::rho;
    const double R = layout.constants.R;
    const double unit = target == Property::s ? R : (target == Property::e ? R * layout.constants.T_min : 0);
    const double weight = sign / (unit + std::abs(value));
    const auto miss = [&](const State& x) {
      return Miss{weight * (x[target] - value), weight * x.derivative(target, by, fixed)};
    };
    return search(low, high, start, miss, state);
  }
};

/// Whether a search ended on its root.
bool settled(double remaining) noexcept { return is_finite(remaining) && std::abs(remaining) <= 1e-12; }

void set_input(State& state, Property property, double value) noexcept {
  if (property == Property::T) state.T = value;
  if (property == Property::rho) state.rho = value;
  if (property == Property::e) state.e = value;
  if (property == Property::h) state.h = value;
  if (property == Property::s) state.s = value;
}

/// The stretch of an isobar that can hold a state, and the dome's share of it.
struct Isobar {
  DomePlace dome = off_dome;
  Extent extent{};
  Phase side = Phase::unknown;  ///< `liquid` or `vapor` if the stretch ends on the saturation line
  double h_line = 0;

  Isobar(const Layout& layout, double p, Property target, double value, Phase hint) noexcept {
    if (line_covers_p(layout, p)) {
      const LinePlace at = place_at_p(layout, p);
      const Lanes volume = saturation_lanes(layout, at, group_volume);
      const Lanes entropy = saturation_lanes(layout, at, group_entropy);
      const double R = layout.constants.R;
      dome.at = at;
      if (target == Property::rho) {
        dome.lever = volume_lever(1 / value, volume, hint);
      } else if (target == Property::s) {
        dome.lever = caloric_lever(value, entropy[0], entropy[1], R, hint);
      } else {
        dome.lever = caloric_lever(value, volume[2] - p * volume[0], volume[3] - p * volume[1],
                                   R * temperature_at(layout, at), hint);
      }
      side = dome.lever.quality < 1 ? Phase::liquid : Phase::vapor;
      h_line = volume[side == Phase::liquid ? 2 : 3];
    }
    if (in_dome() && (target != Property::rho || layout.constants.density_maximum == 0)) return;
    extent = column_extent(layout.meshes[plane_p_h], p, side == Phase::vapor ? h_line : -greatest_input,
                           side == Phase::liquid ? h_line : greatest_input);
  }

  [[nodiscard]] bool in_dome() const noexcept { return dome.lever.phase != Phase::unknown; }

  [[nodiscard]] double start() const noexcept {
    if (side == Phase::unknown) return 0.75 * extent.low + 0.25 * extent.high;
    return side == Phase::liquid ? extent.high : extent.low;
  }

  [[nodiscard]] bool ends_at(const State& state) const noexcept {
    return side != Phase::unknown && state.h == h_line;
  }

  /// The saturated state at the end of the stretch.
  void saturated(const Layout& layout, double p, State& state) const noexcept {
    dome_state(layout, {dome.at, {side, dome.lever.quality}}, p, true, state);
  }
};

/// The state on an isobar, in the range or not. False if there is none; `state` is then the nearest that
/// the table has, if its status is `ok`.
bool solve_isobar(const Layout& layout, double p, Property target, double value, Phase hint,
                  State& state) noexcept {
  const Isobar isobar(layout, p, target, value, hint);
  state.status = Status::out_of_range;
  if (isobar.in_dome()) {
    dome_state(layout, isobar.dome, p, true, state);
    return true;
  }
  if (!isobar.extent.found) {
    if (isobar.side != Phase::unknown) isobar.saturated(layout, p, state);
    return false;
  }
  const double remaining =
      Column{layout, plane_p_h, p}.search(isobar.extent.low, isobar.extent.high, isobar.start(), target,
                                          value, target == Property::rho ? -1 : 1, state);
  if (!is_finite(remaining)) return false;
  if (!isobar.ends_at(state) || settled(remaining)) return settled(remaining);
  // The root lies in the gap between the sheet and the saturation line, so the line is nearer to it.
  isobar.saturated(layout, p, state);
  return true;
}

State judged(const Layout& layout, Slack slack, bool found, State state, Property input,
             double value) noexcept {
  if (!found) return failed_state(Status::out_of_range);
  set_input(state, input, value);
  judge(layout, slack, state);
  return state;
}

/// (p,rho) in a table where the density may have a maximum along the isobar, as in cold water.
State around_density_maximum(const Layout& layout, double p, double rho, Phase hint) noexcept {
  const Slack slack = slack_for(layout.constants, Pair::p_rho);
  const Isobar isobar(layout, p, Property::rho, rho, hint);
  State answer = failed_state(Status::out_of_range);
  int answers = 0;
  const auto offer = [&](bool found, const State& state) {
    const State candidate = judged(layout, slack, found, state, Property::rho, rho);
    if (!candidate.ok()) return;
    const bool flat = candidate.phase == Phase::liquid && std::abs(expansion(candidate)) < least_expansion;
    answers += flat ? 2 : 1;
    answer = candidate;
  };
  State state{};
  double peak = isobar.extent.low;
  const Column column{layout, plane_p_h, p};
  const bool shrinks =
      isobar.extent.found && probe(layout, plane_p_h, p, peak, false, state) && state.gruneisen < 0;
  if (!shrinks) {
    offer(solve_isobar(layout, p, Property::rho, rho, hint, state), state);
    return answers > 1 ? failed_state(Status::ambiguous) : answer;
  }
  column.search(
      peak, isobar.extent.high, peak,
      [](const State& x) {
        return Column::Miss{x.gruneisen * 1e-8, 0};
      },
      state);
  peak = state.h;
  // Just above the table's peak the true isobar may still reach this density.
  if (std::abs(rho / state.rho - 1) < layout.constants.tolerance * least_expansion) offer(true, state);
  const double low = isobar.extent.low;
  offer(settled(column.search(low, peak, low, Property::rho, rho, 1, state)), state);
  if (isobar.in_dome()) {
    dome_state(layout, isobar.dome, p, true, state);
    offer(true, state);
  } else {
    const double high = isobar.extent.high;
    const bool found = settled(column.search(peak, high, high, Property::rho, rho, -1, state));
    const bool in_gap = !found && isobar.ends_at(state) && rho < state.rho;
    if (in_gap) isobar.saturated(layout, p, state);
    offer(found || in_gap, state);
  }
  return answers > 1 ? failed_state(Status::ambiguous) : answer;
}

/// The state on the isobar whose `target` (s, e or rho) has `value`.
State on_isobar(const Layout& layout, double p, Property target, double value, Phase hint) noexcept {
  const Constants& k = layout.constants;
  if (p < k.p_min * (1 - input_slack) || p > k.p_max * (1 + input_slack))
    return failed_state(Status::out_of_range);
  if (target == Property::rho && k.density_maximum != 0)
    return around_density_maximum(layout, p, value, hint);
  State state{};
  const bool found = solve_isobar(layout, p, target, value, hint, state);
  return judged(layout, slack_for(k, target == Property::rho ? Pair::p_rho : Pair::p_h), found, state, target,
                value);
}

State at_rho_T(const Layout& layout, double rho, double T, Phase hint) noexcept {
  const Constants& k = layout.constants;
  const Slack slack = slack_for(k, Pair::rho_T);
  if (T < k.T_min * (1 - input_slack) || T > k.T_max * (1 + input_slack)) {
    return failed_state(Status::out_of_range);
  }
  State state{};
  if (has_dome(layout) && T >= coldest(layout).T && T <= hottest(layout).T) {
    const DomePlace place = dome_at_v(layout, place_at_T(layout, T), 1 / rho, hint);
    if (place.lever.phase != Phase::unknown) {
      dome_state(layout, place, saturation_lanes(layout, place.at, group_line)[0], true, state);
      state.T = T;
      return judged(layout, slack, true, state, Property::rho, rho);
    }
  }
  const Extent extent = column_extent(layout.meshes[plane_rho_e], rho, -greatest_input, greatest_input);
  if (!extent.found) return failed_state(Status::out_of_range);
  const double remaining = Column{layout, plane_rho_e, rho}.search(
      extent.low, extent.high, 0.5 * (extent.low + extent.high), Property::T, T, 1, state);
  bool found = settled(remaining) && state.phase != Phase::two_phase;
  if (!found && is_finite(remaining)) {
    // The state is one phase, but the sheet's error can put its root just inside the dome.
    found = probe(layout, plane_rho_e, rho, state.e, false, state) &&
            std::abs(state.T - T) <= k.tolerance * T &&
            probe(layout, plane_rho_e, rho, state.e + state.cv * (T - state.T), false, state);
  }
  return judged(layout, slack, found, state, Property::T, T);
}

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
  const double step = solve_h_s(layout, h, s, p, state);
  if (!is_finite(step)) return failed_state(Status::out_of_range);
  if (state.phase == Phase::two_phase) {
    // The state is one phase, but the sheet's error puts its root in the dome, so the search ends on the
    // line.
    if (std::min(state.quality, 1 - state.quality) > k.tolerance) return failed_state(Status::out_of_range);
    const Lever end = state.quality < 0.5 ? Lever{Phase::liquid, 0} : Lever{Phase::vapor, 1};
    dome_state(layout, {place_at_p(layout, p), end}, p, true, state);
  } else if (state.quality == 0) {
    // A stiff liquid on the table's edge can have its root beyond the bracket, yet within the bound on p.
    state.p = std::max(p + step, 0.5 * p);
  }
  state.s = s;
  state.e = h - state.p / state.rho;
  state.Z = state.p / (state.rho * k.R * state.T);
  const bool found = std::abs(step) <= k.tolerance * (p + 0.01 * state.rho * state.c * state.c);
  return judged(layout, slack, found, state, Property::h, h);
}

}  // namespace

bool probe(const Layout& layout, Plane plane, double a, double b, bool trimmed, State& state) noexcept {
  return evaluate(layout, plane, a, b, Phase::unknown, trimmed, state);
}

bool probe_at_or_below(const Layout& layout, Plane plane, double a, double lowest, double& b, bool trimmed,
                       State& state) noexcept {
  if (probe(layout, plane, a, b, trimmed, state)) return true;
  const Extent below = column_extent(layout.meshes[plane], a, lowest, b);
  if (!below.found || below.high == b) return false;
  b = below.high;
  return probe(layout, plane, a, b, trimmed, state);
}

Extent column_extent(const Mesh& mesh, double a, double b_low, double b_high) noexcept {
  // Clear of the rounding in going from y to b and back.
  constexpr double inset = 1e-13;
  const Position<double> bottom = position(mesh.axes, a, b_low);
  const Position<double> top = position(mesh.axes, a, b_high);
  double low = std::max(bottom.y, inset);
  double high = std::min(top.y, 1 - inset);
  const auto empty_height = [&](double y) {
    const std::uint32_t entry = locate(mesh, {top.x, y});
    return kind_of(entry) == entry_empty ? std::ldexp(1.0, -static_cast<int>(entry & entry_payload_mask)) : 0;
  };
  for (double height = 0; low <= high && (height = empty_height(low)) > 0;) {
    low = (std::floor(low / height) + 1) * height + inset;
  }
  for (double height = 0; low <= high && (height = empty_height(high)) > 0;) {
    high = std::floor(high / height) * height - inset;
  }
  return {low == bottom.y ? b_low : b_at(mesh.axes, top.x, low),
          high == top.y ? b_high : b_at(mesh.axes, top.x, high), low <= high};
}

double pressure_at_h_s(const Layout& layout, double h, double s) noexcept {
  double p = 0;
  State state{};
  solve_h_s(layout, h, s, p, state);
  return p;
}

State quality_state(const Layout& layout, Property given, double value, double quality, Phase hint) noexcept {
  if (quality < 0 || quality > 1) return failed_state(Status::invalid_input);
  if (!has_dome(layout)) return failed_state(Status::out_of_range);
  const TieLine& cold = coldest(layout);
  const TieLine& hot = hottest(layout);
  const bool by_T = given == Property::T;
  if (value < (by_T ? cold.T : cold.p) || value > (by_T ? hot.T : hot.p) * (1 + input_slack)) {
    return failed_state(Status::out_of_range);
  }
  // Always by way of p, so that the result is the very state that (p,h) finds.
  const double p =
      by_T ? saturation_lanes(layout, place_at_T(layout, std::min(value, hot.T)), group_line)[0] : value;
  const double p_line = within(p, cold.p, hot.p);
  Phase phase = Phase::two_phase;
  if (hint != Phase::two_phase && quality == 0) phase = Phase::liquid;
  if (hint != Phase::two_phase && quality == 1) phase = Phase::vapor;
  State state{};
  dome_state(layout, {place_at_p(layout, p_line), {phase, quality}}, p_line, true, state);
  (by_T ? state.T : state.p) = value;
  judge(layout, slack_for(layout.constants, by_T ? Pair::T_quality : Pair::p_quality), state);
  return state.ok() && layout.constants.pseudo_pure != 0 ? failed_state(Status::blend_two_phase) : state;
}

State indirect_state(const Layout& layout, Pair pair, double first, double second, Phase hint) noexcept {
  Status status = screen(pair == Pair::h_s ? 1 : first, second);
  if (status != Status::invalid_input && pair == Pair::h_s) status = std::max(status, screen(1, first));
  if (status == Status::ok && pair == Pair::p_rho) status = screen(second, 0);
  if (status != Status::ok) return failed_state(status);
  if (pair >= Pair::p_quality) return quality_state(layout, first_input(pair), first, second, hint);
  if (pair == Pair::rho_T) return at_rho_T(layout, first, second, hint);
  if (pair == Pair::h_s) return at_h_s(layout, first, second, hint);
  return on_isobar(layout, first, second_input(pair), second, hint);
}

}  // namespace fluidtab::detail
