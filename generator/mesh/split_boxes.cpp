#include <algorithm>
#include <cmath>
#include <span>

#include "generator/mesh/cells.hpp"
#include "generator/mesh/split_surface.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab::gen {
namespace {

using detail::SplitBox;

SplitBox empty_box(double x, double y) {
  SplitBox box{{}, {}, x, y, 0};
  std::ranges::fill(box.low, HUGE_VAL);
  std::ranges::fill(box.high, -HUGE_VAL);
  return box;
}

SplitBox box_around(const detail::Mesh& mesh, const Box& cell) {
  SplitBox box = empty_box(cell.x0 + 0.5 * cell.width(), cell.y0 + 0.5 * cell.height());
  const std::uint32_t entry = detail::locate(mesh, {box.x, box.y});
  detail::Spot here = detail::spot(mesh, entry & detail::entry_payload_mask, {box.x, box.y});
  for (const double u : {0.0, 0.5, 1.0}) {
    for (const double v : {0.0, 0.5, 1.0}) {
      here.x.t = u;
      here.y.t = v;
      const auto lane = [&](int n) {
        return detail::bicubic(mesh.nodes.data + n / 4 * mesh.node_count, *here.cell, detail::hermite(here.x),
                               detail::hermite(here.y))[n % 4];
      };
      State state{};
      detail::split_primary_values(cell.x0 + u * cell.width(), cell.y0 + v * cell.height(), lane, state);
      for (int i = 0; i < 6; ++i) {
        box.low[i] = std::min(box.low[i], state[static_cast<Property>(i)]);
        box.high[i] = std::max(box.high[i], state[static_cast<Property>(i)]);
      }
    }
  }
  for (int i = 0; i < 6; ++i) {
    // A parabola leaves the box of three of its points by at most an eighth of that box.
    const double margin = 0.15 * (box.high[i] - box.low[i]) + 1e-8 * std::abs(box.high[i]);
    box.low[i] -= margin;
    box.high[i] += margin;
  }
  box.low[6] = cell.y0;
  box.high[6] = cell.y1;
  return box;
}

void append_tree(std::span<const SplitBox> leaves, std::vector<SplitBox>& tree) {
  const std::size_t root = tree.size();
  tree.push_back(leaves.front());
  for (const SplitBox& leaf : leaves) {
    for (int i = 0; i < 7; ++i) {
      tree[root].low[i] = std::min(tree[root].low[i], leaf.low[i]);
      tree[root].high[i] = std::max(tree[root].high[i], leaf.high[i]);
    }
  }
  const std::size_t share = (leaves.size() + 3) / 4;
  for (std::size_t first = 0; leaves.size() > 1 && first < leaves.size(); first += share) {
    append_tree(leaves.subspan(first, std::min(share, leaves.size() - first)), tree);
  }
  tree[root].next = tree.size();
}

}  // namespace

std::vector<SplitBox> split_boxes(const detail::Mesh& mesh) {
  std::vector<SplitBox> leaves;
  for (const PlacedCell& cell : placed_cells(mesh)) leaves.push_back(box_around(mesh, cell.box));
  std::ranges::sort(leaves, {}, [](const SplitBox& box) { return std::pair(box.x, box.y); });
  std::vector<SplitBox> tree;
  if (!leaves.empty()) append_tree(leaves, tree);
  return tree;
}

}  // namespace fluidtab::gen
