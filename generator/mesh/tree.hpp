// The mesh as a binary tree for each octave of x.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "generator/mesh/patch.hpp"

namespace fluidtab::gen {

enum class Direction : std::uint8_t { none, x, y };

/// A place in the fixed point of runtime/core/patch.hpp.
struct GridPoint {
  std::uint64_t x = 0;
  std::uint64_t y = 0;

  bool operator==(const GridPoint&) const = default;
};

struct TreeCell {
  GridPoint origin;
  int level_x = 0;
  int level_y = 0;
  Direction split = Direction::none;
  std::size_t first_child = 0;  ///< the second follows it

  /// In the order of detail::Cell.
  [[nodiscard]] GridPoint corner(int i) const;
  [[nodiscard]] bool has_corner(GridPoint point) const;
};

class Tree {
 public:
  explicit Tree(const detail::Axes& axes);

  /// The roots come first.
  [[nodiscard]] const std::vector<TreeCell>& cells() const { return cells_; }
  [[nodiscard]] const TreeCell& operator[](std::size_t i) const { return cells_[i]; }

  /// Returns the first child.
  std::size_t split(std::size_t leaf, Direction direction);

  /// The leaf that holds a point, or `nowhere`.
  [[nodiscard]] std::size_t leaf_at(GridPoint point) const;
  static constexpr std::size_t nowhere = -1;

  [[nodiscard]] double x_of(GridPoint point) const;
  [[nodiscard]] static double y_of(GridPoint point);
  [[nodiscard]] Box box(const TreeCell& cell) const;
  [[nodiscard]] Box box(std::size_t cell) const { return box(cells_[cell]); }

  /// The index of detail::Mesh, given each leaf's entry. Sets the grid bits of `axes`.
  [[nodiscard]] std::vector<std::uint32_t> index(const std::vector<std::uint32_t>& leaf_entries,
                                                 detail::Axes& axes) const;

 private:
  detail::Axes axes_;
  std::vector<TreeCell> cells_;
};

}  // namespace fluidtab::gen
