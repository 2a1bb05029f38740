// Moves a state that lies outside the table onto its edge. The first of p, rho and T that was given moves
// into its range; then, if need be, the other input moves until the state is inside.
#include <cmath>

#include "runtime/core/direct.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::detail {
namespace {

/// One column of the (p,h) or (rho,e) plane.
struct EdgeSearch {
  const Layout& layout;
  Plane plane;
  double a;

  /// 0 if the state at b is strictly inside the range, else -1 if it lies below and 1 if above.
  int side(double b, State& state) const noexcept {
    const Constants& k = layout.constants;
    const double wanted = b;
    if (!probe_at_or_below(layout, plane, a, -greatest_input, b, true, state)) return -1;

    if (state.T > k.T_max || (plane == plane_rho_e && state.p > k.p_max)) return 1;
    const bool cold = state.T < k.T_min || state.T < line_T(layout.melting, state.p, 0);
    if (cold || (plane == plane_rho_e && state.p < k.p_min)) return -1;
    return b == wanted ? 0 : 1;
  }

  /// The stretch that has cells or, on an isochore, two phases.
  [[nodiscard]] Extent states() const noexcept {
    const Extent cells = column_extent(layout.meshes[plane], a, -greatest_input, greatest_input);
    if (plane != plane_rho_e || (!has_dome(layout) && layout.split_boxes.size == 0)) return cells;
    constexpr int e = static_cast<int>(Property::e);
    const double low =
        has_dome(layout) ? tie_line_e(coldest(layout), 1 / a) : layout.split_boxes.data[0].low[e];
    if (cells.found) return {low < cells.low ? low : cells.low, cells.high, true};
    return {low, has_dome(layout) ? tie_line_e(hottest(layout), 1 / a) : layout.split_boxes.data[0].high[e],
            true};
  }

  /// The end of the column's part inside the range that lies towards `value` of `target`.
  bool edge(Property target, double value, State& inside) const noexcept {
    const Extent extent = states();
    double low = extent.low;
    double high = extent.high;
    double b = 0;
    int where = 1;
    for (int i = 0; extent.found && i < 60 && where != 0; ++i) {
      b = 0.5 * (low + high);
      where = side(b, inside);
      if (where != 0) (where < 0 ? low : high) = b;
    }
    if (where != 0) return false;
    double beyond = (value > inside[target]) != (target == Property::rho) ? high : low;
    while (std::abs(beyond - b) > 1e-3 * layout.constants.tolerance * layout.constants.R * inside.T) {
      State trial;
      const double middle = 0.5 * (b + beyond);
      if (middle == b || middle == beyond) break;
      if (side(middle, trial) != 0) {
        beyond = middle;
      } else {
        b = middle;
        inside = trial;
      }
    }
    return true;
  }
};

State on_saturation_edge(const Layout& layout, const View& view, Pair pair, double given, double quality,
                         Options options) noexcept {
  if (!has_dome(layout)) return failed_state(Status::out_of_range);
  const Constants& k = layout.constants;
  const auto p_at = [&](double T) {
    return saturation_lanes(layout, place_at_T(layout, within(T, coldest(layout).T, hottest(layout).T)),
                            group_line)[0];
  };
  const double p = pair == Pair::T_quality ? p_at(given) : given;
  return view.at_p_quality(within(within(p, p_at(k.T_min), p_at(k.T_max)), k.p_min, k.p_max), quality,
                           options);
}

State on_edge(const Layout& layout, const View& view, Pair pair, double first, double second,
              Options options) noexcept {
  const Constants& k = layout.constants;
  if (pair >= Pair::p_quality) return on_saturation_edge(layout, view, pair, first, second, options);
  if (pair == Pair::T_p) {
    const double p = within(second, k.p_min, k.p_max);
    const double T = within(at_least(first, line_T(layout.melting, p, 0)), k.T_min, k.T_max);
    return view.at_T_p(T, p, options);
  }
  if (pair == Pair::h_s) {
    const auto tame = [](double x) { return within(x, -1e30, 1e30); };
    first = pressure_at_h_s(layout, tame(first), tame(second));
    pair = Pair::p_s;
  }
  const Plane plane = plane_of(pair);
  // At the extreme densities a column holds one state, which the sheet's error could hide.
  const double inset = 4 * k.tolerance;
  const double a = plane == plane_p_h ? within(first, k.p_min, k.p_max)
                                      : within(first, k.rho_min * (1 + inset), k.rho_max * (1 - inset));
  State state = plane == plane_p_h && pair != Pair::p_h
                    ? indirect_state(layout, pair, a, second, options.hint)
                    : view.at(pair, a, second, options);
  if (state.status != Status::out_of_range && state.status != Status::solid) return state;
  if (!EdgeSearch{layout, plane, a}.edge(second_input(pair), second, state))
    return failed_state(Status::out_of_range);
  judge(layout, slack_for(k, plane), state);
  return state;
}

}  // namespace

State clamped_state(const Layout& layout, const View& view, Pair pair, double first, double second,
                    Phase hint) noexcept {
  Options options;
  options.hint = hint;
  State state = on_edge(layout, view, pair, first, second, options);
  if (state.ok()) state.status = Status::clamped;
  return state;
}

}  // namespace fluidtab::detail
