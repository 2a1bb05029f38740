#pragma once

#include "generator/equilibrium/eos.hpp"

namespace fluidtab::gen {

/// What to add to the energies and entropies of `eos` to give it this reference state. Throws InputError if
/// the fluid has no such state.
EnergyShift reference_shift(const Eos& eos, const ReferenceState& reference);

}  // namespace fluidtab::gen
