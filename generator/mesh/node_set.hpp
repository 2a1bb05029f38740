// The corners that a mesh's patches share.
#pragma once

#include <unordered_map>
#include <vector>

#include "generator/mesh/surface.hpp"
#include "generator/mesh/tree.hpp"
#include "generator/mesh/work.hpp"

namespace fluidtab::gen {

struct MeshNode {
  GridPoint place;
  int branch = 0;
  Sample sample;
  NodeValues own;    ///< from the surface; empty if it has no solution here
  double width = 0;  ///< of the cell that set the steps of its differences
  double height = 0;
  bool confirmed = false;  ///< a patch on it resembled the truth, so it is no spurious root

  /// A node on the edge of a larger cell takes its values from that cell, which makes the surface C1.
  NodeValues hanging;
  std::size_t host = Tree::nowhere;
  bool moved = false;  ///< values() has changed since the patches on it were last checked

  [[nodiscard]] const NodeValues& values() const { return hanging.empty() ? own : hanging; }
};

class NodeSet {
 public:
  NodeSet(const Surface& surface, const Tree& tree) : surface_(surface), tree_(tree) {}

  /// The node at a corner of `cell`. If it is new, in doubt or too coarse for the cell, the next `solve`
  /// works it out from `estimate`, or if that is empty from `near`.
  std::size_t request(GridPoint place, int branch, const Box& cell, const LaneValues& estimate,
                      const Sample& near);

  void solve(const Work& work);

  [[nodiscard]] MeshNode& operator[](std::size_t i) { return nodes_[i]; }
  [[nodiscard]] const MeshNode& operator[](std::size_t i) const { return nodes_[i]; }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

 private:
  struct Hash {
    std::size_t operator()(GridPoint point) const;
  };
  struct Request {
    std::size_t node;
    Sample start;
    bool close;
    double width;
    double height;
  };

  const Surface& surface_;
  const Tree& tree_;
  std::vector<MeshNode> nodes_;
  std::array<std::unordered_map<GridPoint, std::size_t, Hash>, 2> numbers_;
  std::vector<Request> requests_;
  std::unordered_map<std::size_t, std::size_t> request_of_;
};

}  // namespace fluidtab::gen
