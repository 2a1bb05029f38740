#pragma once

#include <optional>
#include <vector>

#include "fluidtab/state.hpp"
#include "generator/models/model.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// Wilson's estimate of ln(y / x) for one component.
double wilson_ln_K(const Fluid& fluid, double T, double p);

/// The molar density that is reached from the dense (`liquid`) or the thin end of the isotherm. Empty if a
/// spinodal comes first.
std::optional<double> outer_density(const Model& model, double T, double p, Fractions x, Phase end);

/// Whether another phase would form in one of the mole fractions `x` at this state: the tangent-plane test of
/// Michelsen (1982), doi:10.1016/0378-3812(82)85001-2, from a light, a heavy and each nearly pure trial
/// phase.
bool splits(const Model& model, const std::vector<double>& x, const Point& point);

}  // namespace fluidtab::gen
