#pragma once

#include <optional>
#include <vector>

#include "generator/equilibrium/critical_region.hpp"
#include "generator/equilibrium/tie_line.hpp"

namespace fluidtab::gen {

/// The two-phase states of one quality, traced by continuation from the cold end towards the critical point.
/// Borrows the equations and the critical region.
class QualityLine {
 public:
  struct Node {
    TieLine line;
    Values heading;      ///< the Variables' rates of change on the way to the next node, in any unit
    Variable parameter;  ///< one that is monotonic from here to the next node
  };

  QualityLine() = default;

  /// Traces both ways from `start`, down to `T_end` and up to the edge of the critical region, or as far as
  /// there are solutions. `stride` is each step's share of the longest that can be trusted.
  QualityLine(const TieLines& equations, const TieLine& start, double T_end, double stride);

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }

  /// Whether the last node has the ln ratio `CriticalRegion::widest`.
  [[nodiscard]] bool at_critical_region() const;

  /// Continues such a line to the critical point.
  void close(const CriticalRegion& region);

  /// Adds a node at each extremum of `variable`.
  void mark_extrema(Variable variable);

  /// Whether `target` is met after the node `k`, up to and including the next. Between two nodes that is at
  /// most once for a variable whose extrema are marked.
  [[nodiscard]] bool crosses(std::size_t k, Target target) const;
  [[nodiscard]] std::optional<TieLine> crossing(std::size_t k, Target target) const;

 private:
  [[nodiscard]] std::vector<Node> march(TieLine line, double sense, double T_end, double stride) const;

  /// Whether the stretch after the node `k` is.
  [[nodiscard]] bool in_critical_region(std::size_t k) const;

  /// The root of `residual(line, derivatives by t)`, which gives a value and a slope (NaN if unknown), as t
  /// runs from 0 at the node `k` to 1 at the next.
  template <class Residual>
  [[nodiscard]] std::optional<TieLine> search(std::size_t k, Residual residual) const;

  const TieLines* equations_ = nullptr;
  const CriticalRegion* region_ = nullptr;
  std::vector<Node> nodes_;
};

}  // namespace fluidtab::gen
