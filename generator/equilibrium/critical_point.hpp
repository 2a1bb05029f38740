#pragma once

#include <optional>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// The model's own critical point, near that of its constants: the hottest state with dp/drho = 0. Where an
/// equation has several stationary points, that is where its dome closes. Empty if the model has no values
/// there.
std::optional<Point> solve_critical_point(const Substance& substance);

}  // namespace fluidtab::gen
