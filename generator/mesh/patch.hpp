// The mesher's own cells: rectangles of the mesh, the samples in them, and bicubics over them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "fluidtab/detail/layout.hpp"

namespace fluidtab::gen {

using LaneValues = std::vector<double>;

/// A node's groups of four lanes.
using NodeValues = std::vector<detail::Node>;

/// How well a place must be fitted, from least to most.
enum class Need : std::uint8_t {
  none,     ///< no lookup ends here
  outside,  ///< only well enough to be seen as outside the table
  core,     ///< in the critical core
  full,
};

/// The true lanes at one place of a mesh.
struct Sample {
  double x = 0;
  double y = 0;
  LaneValues lanes;  ///< empty where there are none
  Need need = Need::none;
  /// For each transport property, once it has been asked: whether the place lies on a kink.
  mutable std::array<std::optional<bool>, 2> on_kink{};

  [[nodiscard]] bool solved() const { return !lanes.empty(); }
};

struct Box {
  double x0 = 0, x1 = 0, y0 = 0, y1 = 0;

  [[nodiscard]] double width() const { return x1 - x0; }
  [[nodiscard]] double height() const { return y1 - y0; }
  [[nodiscard]] bool contains(double x, double y) const { return x >= x0 && x <= x1 && y >= y0 && y <= y1; }
  [[nodiscard]] bool touches(const Box& other) const {
    return x0 <= other.x1 && other.x0 <= x1 && y0 <= other.y1 && other.y0 <= y1;
  }
};

/// A bicubic that borrows its corners, which are in the order of detail::Cell.
struct Patch {
  Box box;
  std::array<const NodeValues*, 4> corners{};

  /// Also a little outside the box.
  [[nodiscard]] LaneValues at(double x, double y) const;
  void at(double x, double y, LaneValues& lanes) const;

  /// The values and slopes at a place: what a node that hangs there must hold.
  [[nodiscard]] NodeValues node_at(double x, double y, std::size_t most_groups = SIZE_MAX) const;
};

}  // namespace fluidtab::gen
