#pragma once

#include <string>
#include <string_view>

#include "generator/text/yaml.hpp"

namespace fluidtab::gen {

/// A fluid's `transport:` block, from its JSON and the equation chosen from it; empty if there is nothing to
/// write. A correlation of a form that fluidtab lacks is left out. Throws InputError.
std::string import_transport(const Yaml& json, const Yaml& eos);

/// The JSON names some correlations without giving their coefficients. This is the YAML for one of them, such
/// as "viscosity/Water" or "viscosity/dilute/Ethane"; empty if it is unknown.
std::string_view named_correlation(std::string_view path);

}  // namespace fluidtab::gen
