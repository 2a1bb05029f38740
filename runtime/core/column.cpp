#include "runtime/core/column.hpp"

#include <algorithm>

namespace fluidtab::detail {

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
  const Position<double> bottom = position(mesh.axes, a, b_low);
  const Position<double> top = position(mesh.axes, a, b_high);
  // Clear of the rounding in going from y to b and back, which a thin range magnifies.
  const double size = std::abs(b_at(mesh.axes, top.x, 0)) + std::abs(mesh.axes.y_origin);
  const double inset = 1e-13 + 1e-15 * size * mesh.axes.y_scale;
  double low = std::max(bottom.y, inset);
  double high = std::min(top.y, 1 - inset);
  const auto empty_height = [&](double y) {
    const std::uint32_t entry = locate(mesh, {top.x, y});
    return kind_of(entry) == entry_empty ? std::ldexp(1.0, -static_cast<int>(entry & entry_payload_mask)) : 0;
  };
  // By way of y + 1, which rounds as `locate` does: on an edge, both must mean the same rectangle.
  const auto bottom_of = [](double y, double height) { return std::floor((y + 1) / height) * height - 1; };
  for (double height = 0; low <= high && (height = empty_height(low)) > 0;) {
    low = bottom_of(low, height) + height + inset;
  }
  for (double height = 0; low <= high && (height = empty_height(high)) > 0;) {
    high = bottom_of(high, height) - inset;
  }
  return {low == bottom.y ? b_low : b_at(mesh.axes, top.x, low),
          high == top.y ? b_high : b_at(mesh.axes, top.x, high), low <= high};
}

bool leave_dome(const Layout& layout, Plane plane, Property target, double value, State& state) noexcept {
  const Property fixed = plane == plane_p_h ? Property::p : Property::rho;
  const Property by = plane == plane_p_h ? Property::h : Property::e;
  const double a = state[fixed];
  if (!probe(layout, plane, a, state[by], false, state)) return false;
  const double step = (value - state[target]) * state.derivative(by, target, fixed);
  // The sheet keeps this step within the bound on h or e, except where c and cv have no bound.
  const Constants& k = layout.constants;
  const double longest = (in_core(k, state.T, state.p) ? 100 : 2) * k.tolerance * k.R * state.T;
  return is_finite(step) && std::abs(step) <= longest &&
         probe(layout, plane, a, state[by] + step, false, state);
}

}  // namespace fluidtab::detail
