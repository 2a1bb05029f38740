#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"

namespace fluidtab::gen {

/// The arrays behind a detail::Mesh.
struct BuiltMesh {
  detail::Axes axes;
  std::vector<std::uint32_t> index;
  std::vector<detail::Cell> cells;
  std::vector<detail::Node> nodes;
  std::size_t node_count = 0;
};

/// A table in memory, as the generator makes it.
struct BuiltTable {
  detail::Constants constants;
  std::array<BuiltMesh, detail::plane_count> meshes;
  std::vector<detail::TieLine> tie_lines;
  std::vector<detail::SaturationPiece> saturation;
  std::vector<detail::LinePoint> melting;
  std::vector<detail::LinePoint> bubble;
  std::vector<detail::LinePoint> dew;
  std::vector<std::string> extra_names;
  std::vector<std::string> extra_units;
  std::vector<std::string> component_names;
  std::vector<double> mole_fractions;
  BuiltMesh split;
  std::vector<detail::SplitBox> split_boxes;
  std::vector<detail::LinePoint> divide;

  /// Borrows the arrays, until they next change.
  [[nodiscard]] detail::Layout layout();

 private:
  std::vector<const char*> extra_name_pointers_;
  std::vector<const char*> component_name_pointers_;
};

}  // namespace fluidtab::gen
