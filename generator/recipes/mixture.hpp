// Readers of a mixture and of its model's options. Each throws InputError, naming the flag or the file and
// line.
#pragma once

#include <string>
#include <vector>

#include "generator/recipes/options.hpp"

namespace fluidtab::gen {

/// One fluid, or several as "Methane=0.9,Ethane=0.1" or as a mapping. Each is a bundled fluid's name or
/// alias, or the path of a fluid file. The result has mole fractions that sum to 1.
std::vector<EosSpec::Component> read_fluid(const GivenValue& given, bool by_mass);

/// The same value on one line.
std::string fluid_text(const Yaml& value);

/// What to tell the user if `read_fluid` normalises the fractions; otherwise empty.
std::string normalisation_note(const GivenValue& given);

/// "mole" or "mass"; true for mass.
bool read_by_mass(const Yaml& value);

/// "CO2:Methane=0.09,CO2:Ethane=0.13", or a mapping.
std::vector<ModelOptions::Interaction> read_k_ij(const Yaml& value);
std::string to_yaml(const std::vector<ModelOptions::Interaction>& k_ij);

/// "CO2=-1.7e-6", or a mapping.
std::vector<ModelOptions::VolumeShift> read_volume_shifts(const Yaml& value);
std::string to_yaml(const std::vector<ModelOptions::VolumeShift>& shifts);

}  // namespace fluidtab::gen
