#pragma once

#include "fluidtab/state.hpp"
#include "generator/equilibrium/domain.hpp"
#include "generator/equilibrium/equilibrium.hpp"

namespace fluidtab::gen {

/// The state at pressure `p` whose Extensive `property` has the value `target`. A search that runs into an
/// edge of the domain gives the state there, with the status of what lies beyond.
Equilibrium on_isobar(const Domain& domain, double p, Property property, double target, Phase hint);

}  // namespace fluidtab::gen
