#pragma once

#include <string>
#include <vector>

#include "fluidtab/state.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/equilibrium/range.hpp"

namespace fluidtab::gen {

/// What to tabulate: the options of `fluidtab build`, read and checked.
struct Recipe {
  std::string name;         ///< the user's own label, if any
  std::string description;  ///< likewise
  std::string fluid;        ///< as the user wrote it
  bool by_mass = false;     ///< the fractions in `fluid`; those in `eos` are by mole
  EosSpec eos;
  Range range;
  double tolerance = 1e-6;
  std::vector<Pair> inputs;             ///< never empty; every pair unless the user narrows them
  bool transport = true;                ///< tabulate viscosity and conductivity
  std::vector<std::string> properties;  ///< names from the catalogue, tabulated beside the standard ones
  std::vector<std::string> notes{};     ///< for the user, on how the options were taken; not stored
};

}  // namespace fluidtab::gen
