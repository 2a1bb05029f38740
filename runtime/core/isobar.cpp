// (p,s), (p,e) and (p,rho).
#include <algorithm>
#include <cmath>

#include "runtime/core/column.hpp"

namespace fluidtab::detail {
namespace {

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

}  // namespace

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
  // Where a mixture's two meshes meet they differ by their errors, and the root can lie in the gap.
  if (is_mixture(layout)) return std::abs(remaining) <= 2 * layout.constants.tolerance;
  if (!isobar.ends_at(state) || settled(remaining)) return settled(remaining);
  // The root lies in the gap between the sheet and the saturation line, so the line is nearer to it.
  isobar.saturated(layout, p, state);
  return true;
}

State on_isobar(const Layout& layout, double p, Property target, double value, Phase hint) noexcept {
  const Constants& k = layout.constants;
  if (p < k.p_min * (1 - input_slack) || p > k.p_max * (1 + input_slack))
    return failed_state(Status::out_of_range);
  if (target == Property::rho && k.density_maximum != 0 && !is_mixture(layout))
    return around_density_maximum(layout, p, value, hint);
  State state{};
  bool found = solve_isobar(layout, p, target, value, hint, state);
  if (found && is_mixture(layout)) found = leave_dome(layout, plane_p_h, target, value, state);
  if (found && target == Property::rho && std::abs(expansion(state)) < least_expansion &&
      k.density_maximum != 0)
    state.status = Status::ambiguous;
  return judged(layout, slack_for(k, target == Property::rho ? Pair::p_rho : Pair::p_h), found, state, target,
                value);
}

}  // namespace fluidtab::detail
