// The names and units of lanes, which a file carries for its readers' sake.
#pragma once

#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/table.hpp"

namespace fluidtab::gen {

/// What a plane's (a, b) are.
const char* describe(detail::Plane plane);

/// The standard lanes, then the `extras`.
std::vector<ExtraName> mesh_lanes(detail::Plane plane, const std::vector<ExtraName>& extras);

std::vector<ExtraName> saturation_lanes();

/// The lanes of a mixture's two-phase mesh.
std::vector<ExtraName> split_lanes(const std::vector<std::string>& components);

}  // namespace fluidtab::gen
