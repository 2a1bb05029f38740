#include "generator/mesh/cells.hpp"

#include "generator/mesh/tree.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

struct Walk {
  const detail::Mesh& mesh;
  Tree axes_only;
  std::vector<PlacedCell> cells;

  void grid(std::size_t start, const TreeCell& region, int bits_x, int bits_y) {
    TreeCell slot{region.origin, region.level_x + bits_x, region.level_y + bits_y};
    for (std::size_t i = 0; i < 1U << bits_x; ++i) {
      slot.origin.y = region.origin.y;
      for (std::size_t j = 0; j < 1U << bits_y; ++j) {
        visit(mesh.index.data[start + (i << bits_y) + j], slot);
        slot.origin = slot.corner(2);
      }
      slot.origin = slot.corner(1);
    }
  }

  void visit(std::uint32_t entry, const TreeCell& slot) {
    const detail::EntryKind kind = detail::kind_of(entry);
    if (kind == detail::entry_grid) {
      grid(entry & detail::entry_offset_mask, slot, entry >> detail::entry_bits_x_shift & 3,
           entry >> detail::entry_bits_y_shift & 3);
    } else if (kind != detail::entry_empty) {
      const detail::Cell& cell = mesh.cells.data[entry & detail::entry_payload_mask];
      const bool first_slot = (slot.origin.x & detail::mantissa_mask >> cell.level_x) == 0 &&
                              (slot.origin.y & detail::mantissa_mask >> cell.level_y) == 0;
      if (first_slot)
        cells.push_back(
            {axes_only.box(TreeCell{slot.origin, cell.level_x, cell.level_y}), kind == detail::entry_cut});
    }
  }
};

}  // namespace

std::vector<PlacedCell> placed_cells(const detail::Mesh& mesh) {
  if (mesh.cells.size == 0) return {};
  Walk walk{mesh, Tree(mesh.axes), {}};
  const int bits_x = mesh.axes.grid_bits_x;
  const int bits_y = mesh.axes.grid_bits_y;
  for (std::size_t octave = 0; octave < walk.axes_only.cells().size(); ++octave) {
    walk.grid(octave << (bits_x + bits_y), walk.axes_only[octave], bits_x, bits_y);
  }
  return std::move(walk.cells);
}

}  // namespace fluidtab::gen
