// A node's slopes, by central differences.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "generator/mesh/patch.hpp"

namespace fluidtab::gen {

/// Differences span this share of a cell. Their truncation and rounding errors then both stay far below any
/// tolerance, even in cells `Surface::size_span` times smaller.
inline constexpr double step_share = 1.0 / 1024;

/// A node with these values and no slopes.
inline NodeValues flat_node(const LaneValues& lanes) {
  NodeValues node(lanes.size() / 4, detail::Node{});
  for (std::size_t n = 0; n < lanes.size(); ++n) node[n / 4].f[n % 4] = lanes[n];
  return node;
}

/// The lanes at the corners of a rectangle around a node. Corners 0 and 1 are opposite, as are 2 and 3.
struct Corners {
  double step_x;
  double step_y;
  std::array<LaneValues, 4> lanes;

  [[nodiscard]] double offset_x(int corner) const { return corner % 2 == 0 ? step_x : -step_x; }
  [[nodiscard]] double offset_y(int corner) const { return corner % 3 == 0 ? step_y : -step_y; }

  void set_slopes(std::size_t n, NodeValues& node) const {
    const double rising = lanes[0][n] - lanes[1][n];
    const double falling = lanes[2][n] - lanes[3][n];
    detail::Node& group = node[n / 4];
    group.f_x[n % 4] = (rising + falling) / (4 * step_x);
    group.f_y[n % 4] = (rising - falling) / (4 * step_y);
    group.f_xy[n % 4] = ((lanes[0][n] - lanes[2][n]) - (lanes[3][n] - lanes[1][n])) / (4 * step_x * step_y);
  }

  /// The larger second difference along the two diagonals.
  [[nodiscard]] double bend(std::size_t n, double middle) const {
    return std::max(std::abs(lanes[0][n] + lanes[1][n] - 2 * middle),
                    std::abs(lanes[2][n] + lanes[3][n] - 2 * middle));
  }
};

}  // namespace fluidtab::gen
