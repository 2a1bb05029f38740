// The columns of --get that describe each phase of a two-phase state.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "generator/cli/state_source.hpp"
#include "generator/equilibrium/mixture.hpp"
#include "generator/fluids/fluid.hpp"

namespace fluidtab::gen {

/// A state's phases. Empty for a state with one phase, unless it is saturated.
using PhasesOf = std::function<std::optional<Split>(const State&)>;

/// The components. It is called only for a name that needs them.
using FluidsOf = std::function<const std::vector<Fluid>&()>;

const std::vector<std::string>& phase_column_names();

/// Empty for any other name.
std::optional<Quantity> phase_column(const std::string& name, const FluidsOf& fluids,
                                     const PhasesOf& phases_of);

/// For a composition without brackets, the column of each component; otherwise nothing.
std::vector<std::string> expand_phase_column(const std::string& name, const FluidsOf& fluids);

}  // namespace fluidtab::gen
