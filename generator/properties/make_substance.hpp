#pragma once

#include <memory>
#include <string>
#include <vector>

#include "generator/fluids/fluid.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// The model named `model` for these fluids at a fixed composition. Throws InputError if there is no such
/// model, or the fluids lack what it needs.
std::shared_ptr<const Substance> make_substance(const std::vector<Fluid>& fluids,
                                                const std::vector<double>& mole_fractions,
                                                const std::string& model);

}  // namespace fluidtab::gen
