#include "generator/mesh/mesher.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "generator/text/error.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

/// A halving is futile after this many that did not halve the error. A mesh may have `most_futile` such, or
/// more while they are fewer than the rest.
constexpr int futile_run = 6;
constexpr std::size_t most_futile = 20'000;

bool bounds(const Segment& segment) { return segment.curve->bounds; }
bool cuts(const Segment& segment) { return segment.curve->cuts; }

/// How many halvings it takes to reach a place. A node's host has corners that took fewer.
int depth(GridPoint place) {
  constexpr std::uint64_t whole = std::uint64_t{1} << detail::mantissa_bits;
  return 2 * detail::mantissa_bits - std::countr_zero(place.x | whole) - std::countr_zero(place.y | whole);
}

bool same(const NodeValues& a, const NodeValues& b) {
  return std::ranges::equal(a, b, [](const detail::Node& m, const detail::Node& n) {
    return std::ranges::equal(m.f, n.f) && std::ranges::equal(m.f_x, n.f_x) &&
           std::ranges::equal(m.f_y, n.f_y) && std::ranges::equal(m.f_xy, n.f_xy);
  });
}

}  // namespace

Mesher::Mesher(const Surface& surface, const Work& work)
    : surface_(surface), work_(work), outline_(surface), tree_(surface.axes()), nodes_(surface, tree_) {
  std::vector<Newcomer> roots;
  for (std::size_t i = 0; i < tree_.cells().size(); ++i) {
    leaves_.push_back(std::make_unique<Leaf>());
    roots.push_back({i, Tree::nowhere});
  }
  leaf_count_ = roots.size();
  refine(fit(roots));
}

void Mesher::refine_at(const std::vector<std::array<double, 2>>& places) {
  for (const Direction direction : {Direction::x, Direction::y}) {
    std::vector<Halving> halvings;
    for (const auto& [x, y] : places) {
      const std::size_t leaf = tree_.leaf_at({detail::fixed_x(surface_.axes(), x), detail::fixed_y(y)});
      if (leaf != Tree::nowhere) halvings.push_back({leaf, direction});
    }
    refine(std::move(halvings));
  }
}

void Mesher::refine(std::vector<Halving> halvings) {
  while (!halvings.empty() || !(halvings = check_hanging()).empty()) {
    std::vector<Newcomer> newcomers;
    for (const auto [leaf, direction] : halvings) {
      if (tree_[leaf].split != Direction::none) continue;
      count_halving({leaf, direction});
      const std::size_t first = tree_.split(leaf, direction);
      for (const std::size_t child : {first, first + 1}) {
        leaves_.push_back(std::make_unique<Leaf>());
        leaves_.back()->made_by = direction;
        leaves_.back()->error = leaves_[leaf]->error;
        leaves_.back()->stalls = direction == leaves_[leaf]->made_by ? leaves_[leaf]->stalls : 0;
        leaves_.back()->record = leaves_[leaf]->record;
        leaves_.back()->futile = leaves_[leaf]->futile;
        newcomers.push_back({child, leaf});
      }
    }
    halvings = fit(newcomers);
    work_.report(surface_.name() + " mesh",
                 fmt::format("{} cells, {} to halve", leaf_count_, halvings.size()));
  }
}

/// Gives up on a halving that passes a limit.
void Mesher::count_halving(const Halving& halving) {
  const auto [leaf, direction] = halving;
  if ((direction == Direction::x ? tree_[leaf].level_x : tree_[leaf].level_y) >= detail::max_level)
    give_up(leaf, "its cells cannot be halved again");
  if (++leaf_count_ > most_cells) give_up(leaf, fmt::format("the mesh has reached {} cells", most_cells));
  // A jump or noise in the equation draws halvings without end. A singular point draws only a few at each
  // level.
  if (leaves_[leaf]->futile >= futile_run && ++futile_count_ > std::max(most_futile, leaf_count_ / 2))
    give_up(leaf, "halving its cells does not help");
}

/// Finds the boundary segments and the branches of a new leaf.
void Mesher::survey(Leaf& leaf, const Box& box, const Leaf* parent) const {
  leaf.segments = outline_.touching(parent != nullptr ? parent->segments : outline_.segments(), box);
  const bool branches = surface_.has_two_branches() && box.x0 < 1;
  const double x = box.x0 + 0.5 * box.width();
  const double y = box.y0 + 0.5 * box.height();
  const auto distance = [&](const Sample& sample) {
    return std::hypot((sample.x - x) / box.width(), (sample.y - y) / box.height());
  };
  const auto nearest = [&](const std::vector<Segment>& segments, int branch) {
    const Sample* best = nullptr;
    for (const Segment& segment : segments) {
      for (const auto& point : segment.points) {
        const bool ours = bounds(segment) && (branch < 0 || surface_.branch_of(*point) == branch);
        if (ours && (best == nullptr || distance(*point) < distance(*best))) best = point.get();
      }
    }
    return best;
  };
  const auto add = [&](int branch, const Sample& near) {
    Fit& fit = leaf.fits.emplace_back();
    fit.branch = branch;
    fit.near = near;
  };
  if (std::ranges::any_of(leaf.segments, bounds)) {
    for (int branch = 0; branch < (branches ? 2 : 1); ++branch) {
      if (const Sample* near = nearest(leaf.segments, branches ? branch : -1)) add(branch, *near);
    }
    // Where an envelope is narrow, a leaf on one side of it can touch the margin of the other side alone.
    if (branches && leaf.fits.size() == 1 && std::ranges::any_of(leaf.segments, cuts) &&
        outline_.encloses(box)) {
      const Sample middle = surface_.solve_inside(x, y, leaf.fits.front().near);
      if (middle.solved() && middle.need >= Need::core &&
          surface_.branch_of(middle) != leaf.fits.front().branch) {
        leaf.fits.clear();
        add(surface_.branch_of(middle), middle);
      }
    }
  } else if (parent != nullptr && std::ranges::none_of(parent->segments, bounds)) {
    for (const Fit& fit : parent->fits) {
      const Sample middle = fit.check.resembles ? fit.near : surface_.solve_inside(x, y, fit.near);
      add(fit.branch, middle.solved() ? middle : fit.near);
    }
  } else if (outline_.encloses(box)) {
    const Sample& edge = *nearest(parent != nullptr ? parent->segments : outline_.segments(), -1);
    const Sample middle = surface_.solve_inside(x, y, edge);
    const Sample& near = middle.solved() ? middle : edge;
    add(branches ? surface_.branch_of(near) : 0, near);
  }
}

std::vector<Mesher::Halving> Mesher::fit(const std::vector<Newcomer>& newcomers) {
  work_.for_each(newcomers.size(), [&](std::size_t i) {
    const auto [leaf, parent] = newcomers[i];
    survey(*leaves_[leaf], tree_.box(leaf), parent != Tree::nowhere ? leaves_[parent].get() : nullptr);
  });
  for (const auto [leaf, parent] : newcomers) {
    const Box box = tree_.box(leaf);
    for (Fit& fit : leaves_[leaf]->fits) {
      const Fit* before = parent != Tree::nowhere ? fit_for(parent, fit.branch, box.x0) : nullptr;
      for (int i = 0; i < 4; ++i) {
        const GridPoint corner = tree_[leaf].corner(i);
        LaneValues estimate;
        if (before != nullptr && before->check.resembles) {
          estimate = patch(parent, *before, false).at(tree_.x_of(corner), Tree::y_of(corner));
        }
        fit.nodes[i] = nodes_.request(corner, fit.branch, box, estimate, fit.near);
      }
    }
  }
  for (const Newcomer& newcomer : newcomers) {
    if (newcomer.parent != Tree::nowhere) leaves_[newcomer.parent].reset();
  }
  nodes_.solve(work_);
  work_.for_each(newcomers.size(), [&](std::size_t i) {
    Leaf& leaf = *leaves_[newcomers[i].leaf];
    for (Fit& fit : leaf.fits) {
      if (std::ranges::any_of(fit.nodes, [&](std::size_t node) { return nodes_[node].own.empty(); }))
        continue;
      std::array<const Sample*, 4> corners{};
      std::ranges::transform(fit.nodes, corners.begin(),
                             [&](std::size_t node) { return &nodes_[node].sample; });
      fit.check =
          check_fit(surface_, fit.branch, patch(newcomers[i].leaf, fit, false), corners, leaf.segments);
    }
  });
  std::vector<Halving> halvings;
  for (const Newcomer& newcomer : newcomers) {
    const Fit* failed = nullptr;
    for (const Fit& fit : leaves_[newcomer.leaf]->fits) {
      for (const std::size_t node : fit.nodes)
        nodes_[node].confirmed |= fit.check.resembles || fit.check.passed;
      if (!fit.check.passed && (failed == nullptr || fit.check.halve == Direction::none)) failed = &fit;
    }
    if (failed != nullptr) halvings.push_back({newcomer.leaf, next_direction(newcomer.leaf, failed->check)});
  }
  return halvings;
}

Direction Mesher::next_direction(std::size_t leaf, const FitCheck& failed) {
  Leaf& here = *leaves_[leaf];
  here.futile = failed.error < 0.5 * here.record ? 0 : here.futile + 1;
  if (here.futile == 0) here.record = failed.error;
  here.stalls = failed.error < 0.5 * here.error ? 0 : here.stalls + 1;
  here.error = here.stalls > 1 ? std::min(here.error, failed.error) : failed.error;
  // A singular point on an edge draws the halving along that edge for ever, and the error never falls.
  if (here.stalls >= 3) return here.made_by == Direction::y ? Direction::x : Direction::y;
  // Nor does it where that point lies just past a boundary, though it may seem to now and then.
  if (here.futile >= futile_run && tree_[leaf].level_y > tree_[leaf].level_x + 14 && failed.error < HUGE_VAL)
    return Direction::x;
  return failed.halve != Direction::none ? failed.halve : blind_direction(leaf);
}

/// Which way to halve a leaf whose errors do not say. Such a leaf mostly reaches too far past a boundary,
/// so it is halved across that boundary.
Direction Mesher::blind_direction(std::size_t leaf) const {
  const Box box = tree_.box(leaf);
  Box reach{box.x1, box.x0, box.y1, box.y0};
  for (const Segment& segment : leaves_[leaf]->segments) {
    if (!bounds(segment)) continue;
    reach = {std::min(reach.x0, segment.tight.x0), std::max(reach.x1, segment.tight.x1),
             std::min(reach.y0, segment.tight.y0), std::max(reach.y1, segment.tight.y1)};
  }
  const double along_x = (std::min(reach.x1, box.x1) - std::max(reach.x0, box.x0)) / box.width();
  const double along_y = (std::min(reach.y1, box.y1) - std::max(reach.y0, box.y0)) / box.height();
  if (along_y > 0.25 && along_x < 0.5 * along_y) {
    // Both halves of a leaf as narrow as the boundary's margin would still touch it.
    const bool narrow = box.width() < 16 * surface_.margin(leaves_[leaf]->fits.front().near).x * box.x0;
    return narrow ? Direction::y : Direction::x;
  }
  if (along_x > 0.25 && along_y < 0.5 * along_x) return Direction::y;
  return leaves_[leaf]->made_by == Direction::y ? Direction::x : Direction::y;
}

void Mesher::hang_nodes() {
  std::vector<std::size_t> order;
  std::vector<bool> seen(nodes_.size());
  for (const auto& leaf : leaves_) {
    for (std::size_t k = 0; leaf && k < leaf->fits.size(); ++k) {
      for (const std::size_t node : leaf->fits[k].nodes) {
        if (!seen[node]) order.push_back(node);
        seen[node] = true;
      }
    }
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t node) { return depth(nodes_[node].place); });
  for (const std::size_t number : order) {
    MeshNode& node = nodes_[number];
    const double x = tree_.x_of(node.place);
    NodeValues hanging;
    node.host = Tree::nowhere;
    // A host holds two of the four quadrants around the node, so one of any two opposite ones.
    for (const std::uint64_t back : {0, 1}) {
      const std::size_t leaf = tree_.leaf_at({node.place.x - back, node.place.y - back});
      if (leaf == Tree::nowhere || tree_[leaf].has_corner(node.place)) continue;
      if (const Fit* fit = fit_for(leaf, node.branch, x)) {
        node.host = leaf;
        hanging = patch(leaf, *fit, true).node_at(x, Tree::y_of(node.place));
      }
    }
    node.moved |= !same(hanging, node.hanging);
    node.hanging = std::move(hanging);
  }
}

std::vector<Mesher::Halving> Mesher::check_hanging() {
  hang_nodes();
  std::vector<std::optional<Halving>> remedies(leaves_.size());
  work_.for_each(leaves_.size(), [&](std::size_t leaf) {
    for (std::size_t k = 0; leaves_[leaf] && k < leaves_[leaf]->fits.size(); ++k) {
      Fit& fit = leaves_[leaf]->fits[k];
      const bool changed = std::ranges::any_of(fit.nodes, [&](std::size_t node) {
        return nodes_[node].moved || (!fit.checked_hanging && !nodes_[node].hanging.empty());
      });
      fit.checked_hanging = !changed || worst_error(surface_, fit.check.samples, patch(leaf, fit, true)) <=
                                            accepted_hanging_error;
      if (!fit.checked_hanging) remedies[leaf] = remedy(leaf, fit);
    }
  });
  for (std::size_t i = 0; i < nodes_.size(); ++i) nodes_[i].moved = false;
  std::vector<Halving> halvings;
  for (const auto& halving : remedies) {
    if (halving) halvings.push_back(*halving);
  }
  return halvings;
}

/// For a patch that fails only with its hanging nodes: halve the host of the one that does most harm.
Mesher::Halving Mesher::remedy(std::size_t leaf, const Fit& fit) const {
  const Patch own = patch(leaf, fit, false);
  Halving best{leaf, blind_direction(leaf)};
  if (worst_error(surface_, fit.check.samples, own) > accepted_hanging_error) return best;
  double most = -1;
  for (int i = 0; i < 4; ++i) {
    const MeshNode& node = nodes_[fit.nodes[i]];
    if (node.hanging.empty()) continue;
    Patch trial = own;
    trial.corners[i] = &node.hanging;
    if (const double error = worst_error(surface_, fit.check.samples, trial); error > most) {
      most = error;
      const TreeCell& host = tree_[node.host];
      const bool on_side = node.place.x == host.origin.x || node.place.x == host.corner(3).x;
      best = {node.host, on_side ? Direction::y : Direction::x};
    }
  }
  return best;
}

Patch Mesher::patch(std::size_t leaf, const Fit& fit, bool hanging) const {
  Patch patch{tree_.box(leaf)};
  for (int i = 0; i < 4; ++i)
    patch.corners[i] = hanging ? &nodes_[fit.nodes[i]].values() : &nodes_[fit.nodes[i]].own;
  return patch;
}

/// A leaf's patch for `branch`. From x = 1 on, the branches are one.
const Mesher::Fit* Mesher::fit_for(std::size_t leaf, int branch, double x) const {
  for (const Fit& fit : leaves_[leaf]->fits) {
    if (fit.branch == branch || x >= 1) return &fit;
  }
  return nullptr;
}

void Mesher::give_up(std::size_t leaf, const std::string& why) const {
  std::string where = "at the edge of the range";
  for (const Fit& fit : leaves_[leaf]->fits) {
    if (fit.check.samples.empty()) {
      where = surface_.describe(fit.near, nullptr);
    } else {
      const Patch own = patch(leaf, fit, false);
      where = surface_.describe(fit.check.samples.front(), &own);
    }
    if (!fit.check.passed) break;
  }
  throw ComputeError(
      fmt::format("the {} mesh cannot meet its bound {}, and {}. Narrow the range or raise the tolerance",
                  surface_.name(), where, why));
}

BuiltMesh Mesher::pack() const {
  BuiltMesh mesh;
  mesh.axes = surface_.axes();
  std::vector<std::uint32_t> entries(leaves_.size());
  std::vector<std::uint32_t> numbers(nodes_.size(), UINT32_MAX);
  std::vector<const NodeValues*> used;
  // Depth first, so that neighbours in the plane are mostly neighbours in memory.
  std::vector<std::size_t> stack;
  for (std::size_t root = mesh.axes.octaves; root-- > 0;) stack.push_back(root);
  while (!stack.empty()) {
    const std::size_t i = stack.back();
    const TreeCell& cell = tree_[i];
    stack.pop_back();
    if (cell.split != Direction::none) {
      stack.insert(stack.end(), {cell.first_child + 1, cell.first_child});
      continue;
    }
    const Leaf& leaf = *leaves_[i];
    // A cell in the margin of another boundary can lie wholly past a phase boundary, without touching it.
    // Only a corner inside the region shows that it does not.
    const auto inside = [&](std::size_t node) { return nodes_[node].sample.need >= Need::core; };
    const bool past = leaf.fits.size() == 1 && !surface_.has_two_branches() &&
                      std::ranges::none_of(leaf.fits[0].nodes, inside);
    const bool cut = past || leaf.fits.size() == 2 || std::ranges::any_of(leaf.segments, cuts);
    const std::uint32_t kind =
        leaf.fits.empty() ? detail::entry_empty : (cut ? detail::entry_cut : detail::entry_plain);
    entries[i] = kind << detail::entry_kind_shift | (leaf.fits.empty() ? cell.level_y : mesh.cells.size());
    // Where a cut cell has two patches and only one branch is in the region, that one stands for both.
    const std::size_t patches = leaf.fits.empty() ? 0 : (cut && surface_.has_two_branches() ? 2 : 1);
    for (std::size_t n = 0; n < patches; ++n) {
      const Fit& fit = leaf.fits[std::min(n, leaf.fits.size() - 1)];
      detail::Cell& packed = mesh.cells.emplace_back();
      packed.level_x = cell.level_x;
      packed.level_y = cell.level_y;
      for (int k = 0; k < 4; ++k) {
        std::uint32_t& number = numbers[fit.nodes[k]];
        if (number == UINT32_MAX) {
          number = used.size();
          used.push_back(&nodes_[fit.nodes[k]].values());
        }
        packed.node[k] = number;
      }
    }
  }
  mesh.node_count = used.size();
  for (std::size_t group = 0; !used.empty() && group < used.front()->size(); ++group) {
    for (const NodeValues* values : used) mesh.nodes.push_back((*values)[group]);
  }
  mesh.index = tree_.index(entries, mesh.axes);
  return mesh;
}

}  // namespace fluidtab::gen
