#pragma once

#include <memory>
#include <string>
#include <vector>

#include "generator/fluids/fluid.hpp"
#include "generator/models/model_options.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

struct Model;

/// The model named `model` for these fluids at a fixed composition. Throws InputError if there is no such
/// model, the fluids lack what it needs, or the fractions are not one for each fluid with a sum of 1.
std::shared_ptr<const Substance> make_substance(const std::vector<Fluid>& fluids,
                                                const std::vector<double>& mole_fractions,
                                                const std::string& model, const ModelOptions& options = {});

std::shared_ptr<const Substance> make_substance(std::shared_ptr<const Model> model,
                                                const std::vector<double>& mole_fractions);

/// Throws InputError unless there is one fraction for each component, none is negative, and they sum to 1.
void check_mole_fractions(const Model& model, const std::vector<double>& mole_fractions);

}  // namespace fluidtab::gen
