#include "generator/mesh/tree.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "generator/text/error.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

using detail::mantissa_bits;

std::uint64_t length(int level) { return std::uint64_t{1} << (mantissa_bits - level); }

/// Turns the tree into nested grids, each of which a lookup indexes in one step.
class IndexWriter {
 public:
  IndexWriter(const Tree& tree, const std::vector<std::uint32_t>& leaf_entries)
      : tree_(tree), leaf_entries_(leaf_entries), deepest_(tree.cells().size()) {
    for (std::size_t i = deepest_.size(); i-- > 0;) {
      const TreeCell& cell = tree[i];
      deepest_[i] = {cell.level_x, cell.level_y};
      if (cell.split == Direction::none) continue;
      for (const int k : {0, 1}) {
        deepest_[i][k] = std::max(deepest_[cell.first_child][k], deepest_[cell.first_child + 1][k]);
      }
    }
  }

  /// Fills the grid at `start`, which divides `region` and lies within the tree's cell `holder`.
  void fill(std::size_t start, std::size_t holder, const TreeCell& region, int bits_x, int bits_y) {
    TreeCell slot{{}, region.level_x + bits_x, region.level_y + bits_y};
    for (std::uint64_t i = 0; i < 1U << bits_x; ++i) {
      for (std::uint64_t j = 0; j < 1U << bits_y; ++j) {
        slot.origin = {region.origin.x + i * length(slot.level_x),
                       region.origin.y + j * length(slot.level_y)};
        const std::uint32_t entry = entry_for(holder, slot);
        index[start + (i << bits_y) + j] = entry;
      }
    }
  }

  std::vector<std::uint32_t> index;

 private:
  /// The one child of `cell` that `slot` overlaps, or `nowhere` if it overlaps both.
  [[nodiscard]] static std::size_t only_child(const TreeCell& cell, const TreeCell& slot) {
    const bool by_x = cell.split == Direction::x;
    const int level = by_x ? cell.level_x : cell.level_y;
    if (level >= (by_x ? slot.level_x : slot.level_y)) return Tree::nowhere;
    return cell.first_child + (((by_x ? slot.origin.x : slot.origin.y) & length(level + 1)) != 0 ? 1 : 0);
  }

  /// Raises `levels` to those of the deepest leaves that overlap `slot`.
  void find_deepest(std::size_t i, const TreeCell& slot, std::array<int, 2>& levels) const {
    if (deepest_[i][0] <= levels[0] && deepest_[i][1] <= levels[1]) return;
    const TreeCell& cell = tree_[i];
    if (cell.split == Direction::none || (cell.level_x >= slot.level_x && cell.level_y >= slot.level_y)) {
      levels = {std::max(levels[0], deepest_[i][0]), std::max(levels[1], deepest_[i][1])};
    } else if (const std::size_t child = only_child(cell, slot); child != Tree::nowhere) {
      find_deepest(child, slot, levels);
    } else {
      find_deepest(cell.first_child, slot, levels);
      find_deepest(cell.first_child + 1, slot, levels);
    }
  }

  std::uint32_t entry_for(std::size_t holder, const TreeCell& slot) {
    while (tree_[holder].split != Direction::none) {
      const std::size_t child = only_child(tree_[holder], slot);
      if (child == Tree::nowhere) break;
      holder = child;
    }
    if (tree_[holder].split == Direction::none) return leaf_entries_[holder];
    std::array<int, 2> levels{slot.level_x, slot.level_y};
    find_deepest(holder, slot, levels);
    const int bits_x = std::min(levels[0] - slot.level_x, 3);
    const int bits_y = std::min(levels[1] - slot.level_y, 3);
    const std::size_t start = index.size();
    if (start > detail::entry_offset_mask)
      throw ComputeError("the mesh is too fine to index; raise the tolerance");
    index.resize(start + (std::size_t{1} << (bits_x + bits_y)));
    fill(start, holder, slot, bits_x, bits_y);
    return std::uint32_t{detail::entry_grid} << detail::entry_kind_shift |
           bits_x << detail::entry_bits_x_shift | bits_y << detail::entry_bits_y_shift | start;
  }

  const Tree& tree_;
  const std::vector<std::uint32_t>& leaf_entries_;
  std::vector<std::array<int, 2>> deepest_;
};

}  // namespace

GridPoint TreeCell::corner(int i) const {
  return {origin.x + (i % 2 != 0 ? length(level_x) : 0), origin.y + (i / 2 != 0 ? length(level_y) : 0)};
}

bool TreeCell::has_corner(GridPoint point) const {
  const GridPoint far = corner(3);
  return (point.x == origin.x || point.x == far.x) && (point.y == origin.y || point.y == far.y);
}

Tree::Tree(const detail::Axes& axes) : axes_(axes) {
  for (int i = 0; i < axes.octaves; ++i) cells_.push_back({{i * length(0), 0}});
}

std::size_t Tree::split(std::size_t leaf, Direction direction) {
  TreeCell child = cells_[leaf];
  cells_[leaf].split = direction;
  cells_[leaf].first_child = cells_.size();
  ++(direction == Direction::x ? child.level_x : child.level_y);
  cells_.push_back(child);
  child.origin = child.corner(direction == Direction::x ? 1 : 2);
  cells_.push_back(child);
  return cells_[leaf].first_child;
}

std::size_t Tree::leaf_at(GridPoint point) const {
  if (detail::on_mesh(axes_, point.x, point.y) == 0) return nowhere;
  std::size_t i = point.x >> mantissa_bits;
  while (cells_[i].split != Direction::none) {
    const GridPoint second = cells_[cells_[i].first_child + 1].origin;
    i = cells_[i].first_child + (point.x >= second.x && point.y >= second.y ? 1 : 0);
  }
  return i;
}

double Tree::x_of(GridPoint point) const {
  return detail::from_bits(point.x + detail::to_bits(std::ldexp(1.0, axes_.first_octave)));
}

double Tree::y_of(GridPoint point) { return std::ldexp(static_cast<double>(point.y), -mantissa_bits); }

Box Tree::box(const TreeCell& cell) const {
  const GridPoint near = cell.origin;
  const GridPoint far = cell.corner(3);
  return {x_of(near), x_of(far), y_of(near), y_of(far)};
}

std::vector<std::uint32_t> Tree::index(const std::vector<std::uint32_t>& leaf_entries,
                                       detail::Axes& axes) const {
  // The top grid has a few slots for each leaf, shaped to settle the most area in one step.
  const int slots_per_octave = static_cast<int>(4 * cells_.size() / axes.octaves);
  const int bits = std::bit_width(static_cast<unsigned>(slots_per_octave)) - 1;
  double most = -1;
  for (int bits_x = 0; bits_x <= bits; ++bits_x) {
    double settled = 0;
    for (const TreeCell& cell : cells_) {
      const bool direct =
          cell.split == Direction::none && cell.level_x <= bits_x && cell.level_y <= bits - bits_x;
      if (direct) settled += std::ldexp(std::sqrt(x_of(cell.origin)), -cell.level_x - cell.level_y);
    }
    if (settled > most) {
      most = settled;
      axes.grid_bits_x = bits_x;
      axes.grid_bits_y = bits - bits_x;
    }
  }
  IndexWriter writer(*this, leaf_entries);
  writer.index.resize(static_cast<std::size_t>(axes.octaves) << bits);
  for (std::size_t octave = 0; octave < static_cast<std::size_t>(axes.octaves); ++octave) {
    writer.fill(octave << bits, octave, cells_[octave], axes.grid_bits_x, axes.grid_bits_y);
  }
  return std::move(writer.index);
}

}  // namespace fluidtab::gen
