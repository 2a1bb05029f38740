// The table's own slopes, by carrying derivatives through the formulas that give its values.
#include "runtime/core/direct.hpp"
#include "runtime/core/dual.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab::detail {
namespace {

/// The cell of a single-phase state. Null if the plane has none there.
Spot spot_of(const Layout& layout, Plane plane, double a, double b, Phase side) noexcept {
  const Mesh& mesh = layout.meshes[plane];
  if (mesh.cells.size == 0) return {};
  const Position<double> at = position(mesh.axes, a, b);
  const std::uint32_t entry = locate(mesh, at);
  if (kind_of(entry) == entry_empty) return {};
  const bool second = plane == plane_p_T && kind_of(entry) == entry_cut && side == Phase::vapor;
  return spot(mesh, (entry & entry_payload_mask) + (second ? 1 : 0), at);
}

/// A single phase by a plane's own coordinates (a, b).
bool sheet_values(const Layout& layout, Plane plane, double a, double b, Phase side,
                  Values<Dual>& out) noexcept {
  const Mesh& mesh = layout.meshes[plane];
  const Spot here = spot_of(layout, plane, a, b, side);
  if (here.cell == nullptr) return false;
  const auto lanes = [&](const Node* nodes) {
    const auto [value, by_x, by_y] = dual_lanes(nodes, here);
    return DualLanes{value, (by_x + by_y * y_slope(mesh.axes, a * mesh.axes.x_scale)) * mesh.axes.x_scale,
                     by_y * mesh.axes.y_scale};
  };
  primary_values(plane, layout.constants.R, Dual{a, 1, 0}, Dual{b, 0, 1}, lanes(mesh.nodes.data), out);
  secondary_values(layout.constants, lanes(mesh.nodes.data + mesh.node_count), out);
  out.quality = out.void_fraction = {is_dense(layout.constants, out.rho.value) ? 0.0 : 1.0, 0, 0};
  return true;
}

/// A state in or on the dome, by its place on the saturation line and its quality.
void dome_values(const Layout& layout, const State& state, Values<Dual>& out) noexcept {
  const LinePlace at = place_at_T(layout, within(state.T, coldest(layout).T, hottest(layout).T));
  const auto lanes = [&](SaturationGroup group) {
    const auto terms = terms_of(layout, at.piece, group);
    return DualLanes{polynomial(terms, at.t), polynomial_slope(terms, at.t), Lanes{}};
  };
  const TieLine* ends = layout.tie_lines.data + at.piece;
  mixed_primary_values(layout.constants.R, Dual{state.T, 0.5 * (ends[1].T - ends[0].T), 0},
                       lanes(group_line)[0], Dual{state.quality, 0, 1}, lanes, out);
  mixed_secondary_values<Dual>(layout.constants, state.phase, lanes, out);
}

Phase side_of(const State& state) noexcept { return state.quality < 0.5 ? Phase::liquid : Phase::vapor; }
double a_of(Plane plane, const State& state) noexcept { return plane == plane_rho_e ? state.rho : state.p; }
double b_of(Plane plane, const State& state) noexcept {
  return plane == plane_p_T ? state.T : (plane == plane_p_h ? state.h : state.e);
}

/// Moves (T, p) into the range and onto `side` of the saturation line; by T alone if `keep_p`.
void keep_on_side(const Layout& layout, Phase side, bool keep_p, double& T, double& p) noexcept {
  const Constants& k = layout.constants;
  T = within(T, k.T_min, k.T_max);
  if (!keep_p) p = within(p, k.p_min, k.p_max);
  const bool liquid = side == Phase::liquid;
  if (keep_p && line_covers_p(layout, p)) {
    const double T_line = temperature_at(layout, place_at_p(layout, p));
    if (liquid == (T > T_line)) T = T_line;
  } else if (!keep_p && has_dome(layout) && T >= coldest(layout).T && T <= hottest(layout).T) {
    const double p_line = saturation_lanes(layout, place_at_T(layout, T), group_line)[0];
    if (liquid == (p < p_line)) p = p_line;
  }
}

}  // namespace

Slopes slopes_at(const Layout& layout, Plane plane, Pair pair, const State& state) noexcept {
  Slopes slopes{state, failed_state(state.status), failed_state(state.status)};
  if (!state.ok()) return slopes;
  Values<Dual> values;
  if (is_mixture(layout) && (state.phase == Phase::two_phase || plane == plane_count)) {
    if (!split_values_at(layout, state, values)) return slopes;
  } else if (state.phase == Phase::two_phase || plane == plane_count) {
    dome_values(layout, state, values);
  } else if (!sheet_values(layout, plane, a_of(plane, state), b_of(plane, state), side_of(state), values)) {
    return slopes;
  }
  const Dual a = of(values, first_input(pair));
  const Dual b = of(values, second_input(pair));
  const double whole = determinant(a, b);
  if (whole == 0) return slopes;
  fill(
      values, [&](Dual f) { return determinant(f, b) / whole; }, slopes.by_first);
  fill(
      values, [&](Dual f) { return determinant(a, f) / whole; }, slopes.by_second);
  return slopes;
}

bool polish(const Layout& layout, Pair pair, State& state) noexcept {
  if (!state.ok()) return false;
  const Constants& k = layout.constants;
  // The sheets' errors can carry a single phase just inside the dome, or the core.
  const double edge = state.quality < 0.5 ? state.quality : 1 - state.quality;
  const bool deep_in_core =
      magnitude(state.T - k.Tc) < 0.9 * k.core_T * k.Tc && magnitude(state.p - k.pc) < 0.9 * k.core_p * k.pc;
  if ((edge > 100 * k.tolerance && !is_mixture(layout)) || deep_in_core) return false;
  const Property first = first_input(pair);
  const Property second = second_input(pair);
  const Phase side = side_of(state);
  double T = state.T;
  double p = state.p;
  for (int i = 0; i < 8; ++i) {
    keep_on_side(layout, side, pair == Pair::p_h, T, p);
    Values<Dual> values;
    if (!sheet_values(layout, plane_p_T, p, T, side, values)) return false;
    const Dual a = of(values, first) + -state[first];
    const Dual b = of(values, second) + -state[second];
    if (determinant(a, b) == 0) return false;
    const auto [dp, dT] = newton_step(a, b);
    if (magnitude(dT) <= 1e-13 * T &&
        magnitude(dp) <= 1e-13 * (p + state.rho * values.c.value * values.c.value)) {
      if (in_core(k, T, p) || (is_mixture(layout) && is_split(layout, T, p))) return false;
      State polished = state;
      fill(
          values, [](Dual f) { return f.value; }, polished);
      polished[first] = state[first];
      polished[second] = state[second];
      polished.T = within(T + dT, k.T_min, k.T_max);
      polished.phase = single_phase(k, T, p, polished.rho);
      polished.status = Status::ok;
      state = polished;
      return true;
    }
    T += dT;
    p += dp;
  }
  return false;
}

double extra_lane(const Layout& layout, Plane plane, std::size_t lane, const State& state) noexcept {
  const Mesh& mesh = layout.meshes[plane];
  const Spot here = spot_of(layout, plane, a_of(plane, state), b_of(plane, state), side_of(state));
  if (here.cell == nullptr) return not_a_number;
  const Node* nodes = mesh.nodes.data + lane / 4 * mesh.node_count;
  return bicubic(nodes, *here.cell, hermite(here.x), hermite(here.y))[static_cast<int>(lane % 4)];
}

}  // namespace fluidtab::detail
