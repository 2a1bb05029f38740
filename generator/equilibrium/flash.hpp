#pragma once

#include "fluidtab/state.hpp"
#include "generator/equilibrium/domain.hpp"
#include "generator/equilibrium/equilibrium.hpp"

namespace fluidtab::gen {

/// The stable state of `domain` with the inputs `a` and `b`. Each search is one-dimensional, in a variable
/// along which its target rises, so it keeps a bracket and needs no guess.
Equilibrium find_equilibrium(const Domain& domain, Pair pair, double a, double b, Phase hint);

}  // namespace fluidtab::gen
