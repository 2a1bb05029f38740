// A table resampled for a consumer that interpolates linearly, and the error that the consumer then sees.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "generator/exports/export.hpp"
#include "generator/mesh/error_measure.hpp"

namespace fluidtab::gen {

/// The numbers that a format stores for one node.
using Row = std::array<double, 12>;

/// How a solver reads its table.
struct Consumer {
  /// For T_p the slow axis is p, the fast one T, and cells are bilinear. Otherwise `place` lays the grid out,
  /// and each cell is two triangles that share the side from its first node to its last.
  Pair pair = Pair::T_p;
  std::function<std::array<double, 2>(double slow, double fast)> place;  ///< the pair's inputs at a node
  std::vector<double> slow, fast;                                        ///< points that the axes must have
  bool uniform = false;

  std::function<Row(const State&)> store;
  std::function<void(const Row&, State&)> recover;  ///< sets `quantities` in a state that holds the inputs
  std::vector<Quantity> quantities;

  /// The state that a node holds in place of one that the format does not serve.
  std::function<std::optional<State>(const State&)> substitute;
};

/// A consumer that interpolates these properties as they are, bilinearly in p and T. Transport properties
/// that the table lacks are left out of `properties`.
Consumer bilinear_consumer(const ExportRequest& request, std::vector<Property>& properties);

struct GridNode {
  std::array<double, 2> inputs{};
  Row row{};
  Phase phase = Phase::unknown;  ///< `unknown` where the row is another state's
};

struct Grid {
  std::vector<double> slow, fast;
  std::vector<GridNode> nodes;
  std::size_t missing = 0;  ///< nodes at which the table has no state; they repeat the nearest that has

  [[nodiscard]] const GridNode& at(std::size_t i, std::size_t j) const { return nodes[i * fast.size() + j]; }
};

/// Chooses the grid, and puts its size, errors and warnings in `result`. Throws InputError if the table lacks
/// the consumer's pair.
Grid resample(const ExportRequest& request, const Consumer& consumer, Export& result);

/// Whether the range has liquid or two phases in it, and vapour too.
bool crosses_saturation(const ExportRequest& request);

/// A heading, then p, T and the first `columns` numbers of each node, with T varying fastest.
std::string comma_separated(const Grid& grid, const std::string& heading, std::size_t columns);

}  // namespace fluidtab::gen
