// The pairs without a mesh of their own; those on an isobar or an isentrope have their own files.
#include <algorithm>
#include <cmath>

#include "runtime/core/column.hpp"

namespace fluidtab::detail {
namespace {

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
  const bool found = (settled(remaining) && state.phase != Phase::two_phase) ||
                     (is_finite(remaining) && leave_dome(layout, plane_rho_e, Property::T, T, state));
  return judged(layout, slack, found, state, Property::T, T);
}

State searched_state(const Layout& layout, Pair pair, double first, double second, Phase hint) noexcept {
  if (pair == Pair::rho_T) return at_rho_T(layout, first, second, hint);
  if (pair == Pair::h_s) return at_h_s(layout, first, second, hint);
  return on_isobar(layout, first, second_input(pair), second, hint);
}

/// Whether a state that a search gave lies in a cell that the envelope does not touch.
bool clear_of_envelope(const Layout& layout, Plane plane, const State& state) noexcept {
  if (!state.ok()) return false;
  const Mesh& mesh = layout.meshes[plane];
  const bool by_p = plane == plane_p_h;
  return kind_of(locate(mesh, position(mesh.axes, by_p ? state.p : state.rho, by_p ? state.h : state.e))) ==
         entry_plain;
}

/// Ruling out two phases takes many starts, above all in (h,s), where the envelope is a sliver. So that comes
/// last.
State mixture_state(const Layout& layout, Pair pair, double first, double second, Phase hint) noexcept {
  State state{};
  if (!split_state(layout, pair, first, second, hint, state, Starts::first)) {
    const State single = searched_state(layout, pair, first, second, hint);
    if (clear_of_envelope(layout, plane_of(pair), single) ||
        !split_state(layout, pair, first, second, hint, state))
      return single;
  }
  judge(layout, slack_for(layout.constants, pair), state);
  return state;
}

}  // namespace

State quality_state(const Layout& layout, Pair pair, double value, double quality, Phase hint,
                    Solution which) noexcept {
  if (!is_finite(value) || quality < 0 || quality > 1) return failed_state(Status::invalid_input);
  if (is_mixture(layout)) return mixture_quality_state(layout, pair, value, quality, hint, which);
  if (!has_dome(layout)) return failed_state(Status::out_of_range);
  const TieLine& cold = coldest(layout);
  const TieLine& hot = hottest(layout);
  const bool by_T = pair == Pair::T_quality;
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
  judge(layout, slack_for(layout.constants, pair), state);
  return state.ok() && layout.constants.pseudo_pure != 0 ? failed_state(Status::blend_two_phase) : state;
}

State indirect_state(const Layout& layout, Pair pair, double first, double second, Phase hint) noexcept {
  Status status = screen(pair == Pair::h_s ? 1 : first, second);
  if (status != Status::invalid_input && pair == Pair::h_s) status = std::max(status, screen(1, first));
  if (status == Status::ok && pair == Pair::p_rho) status = screen(second, 0);
  if (status != Status::ok) return failed_state(status);
  if (pair >= Pair::p_quality) return quality_state(layout, pair, first, second, hint, Solution::only);
  return is_mixture(layout) ? mixture_state(layout, pair, first, second, hint)
                            : searched_state(layout, pair, first, second, hint);
}

}  // namespace fluidtab::detail
