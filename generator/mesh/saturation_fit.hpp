#pragma once

#include "generator/mesh/built_table.hpp"
#include "generator/mesh/region.hpp"
#include "generator/mesh/work.hpp"

namespace fluidtab::gen {

/// Fills the table's tie lines and saturation pieces. Its constants must be set.
void fit_saturation(const Region& region, const Work& work, BuiltTable& table);

}  // namespace fluidtab::gen
