#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "generator/mesh/built_table.hpp"
#include "generator/mesh/fit_check.hpp"
#include "generator/mesh/node_set.hpp"
#include "generator/mesh/outline.hpp"

namespace fluidtab::gen {

/// A mesh may have this many cells: about 3 GB while it is built.
inline constexpr std::size_t most_cells = 600'000;

/// Covers a surface's region with bicubic patches that meet its bound. Cells are halved one direction at
/// a time, in rounds whose order does not depend on the threads, so neither does the result.
class Mesher {
 public:
  /// Throws ComputeError, saying where, if the bound cannot be met.
  Mesher(const Surface& surface, const Work& work);

  /// Quarters the cells at these places, where the bound was found broken, and refines again.
  void refine_at(const std::vector<std::array<double, 2>>& places);

  [[nodiscard]] BuiltMesh pack() const;

 private:
  /// One branch's patch on a leaf.
  struct Fit {
    int branch = 0;
    std::array<std::size_t, 4> nodes{};
    Sample near;  ///< a state of the branch in or by the leaf
    FitCheck check;
    bool checked_hanging = false;
  };

  struct Leaf {
    std::vector<Segment> segments;
    std::vector<Fit> fits;  ///< in order of branch; none outside the region
    Direction made_by = Direction::none;
    double error = HUGE_VAL;  ///< of the patch that failed, or before the check, of the parent's
    int stalls = 0;           ///< how many halvings in a row, all in the direction `made_by`, did little good
    double record = HUGE_VAL;  ///< the error when it was last seen to halve, among the leaf's ancestors
    int futile = 0;            ///< how many halvings, in any direction, have followed that
  };

  struct Halving {
    std::size_t leaf;
    Direction direction;
  };

  struct Newcomer {
    std::size_t leaf;
    std::size_t parent;
  };

  void refine(std::vector<Halving> halvings);
  void count_halving(const Halving& halving);
  [[nodiscard]] std::vector<Halving> fit(const std::vector<Newcomer>& newcomers);
  void survey(Leaf& leaf, const Box& box, const Leaf* parent) const;
  [[nodiscard]] Direction next_direction(std::size_t leaf, const FitCheck& failed);
  [[nodiscard]] Direction blind_direction(std::size_t leaf) const;
  void hang_nodes();
  [[nodiscard]] std::vector<Halving> check_hanging();
  [[nodiscard]] Halving remedy(std::size_t leaf, const Fit& fit) const;
  [[nodiscard]] Patch patch(std::size_t leaf, const Fit& fit, bool hanging) const;
  [[nodiscard]] const Fit* fit_for(std::size_t leaf, int branch, double x) const;
  [[noreturn]] void give_up(std::size_t leaf, const std::string& why) const;

  const Surface& surface_;
  const Work& work_;
  Outline outline_;
  Tree tree_;
  NodeSet nodes_;
  std::vector<std::unique_ptr<Leaf>> leaves_;  ///< by the tree's numbers; null for a cell that was halved
  std::size_t leaf_count_ = 0;
  std::size_t futile_count_ = 0;
};

}  // namespace fluidtab::gen
