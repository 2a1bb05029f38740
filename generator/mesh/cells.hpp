#pragma once

#include <vector>

#include "generator/mesh/patch.hpp"

namespace fluidtab::gen {

/// A leaf of a finished mesh, in the mesh's coordinates.
struct PlacedCell {
  Box box;
  bool cut = false;
};

/// Every plain or cut leaf, once.
std::vector<PlacedCell> placed_cells(const detail::Mesh& mesh);

}  // namespace fluidtab::gen
