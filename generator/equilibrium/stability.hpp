#pragma once

#include "generator/models/model.hpp"
#include "generator/properties/substance.hpp"

#include <memory>
#include <vector>

namespace fluidtab::gen {

/// Whether a phase of another composition would form from this homogeneous state of a mixture: Michelsen's
/// tangent-plane test, by successive substitution from a light, a heavy and each nearly pure trial phase.
bool splits(const std::shared_ptr<const Model>& model, const std::vector<double>& x, const Point& point);

}  // namespace fluidtab::gen
