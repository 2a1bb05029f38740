// Named blends, and the choice between a pseudo-pure equation and the true mixture of the same name.
#pragma once

#include <optional>
#include <vector>

#include "generator/fluids/blend.hpp"
#include "generator/recipes/recipe.hpp"

namespace fluidtab::gen {

std::vector<EosSpec::Component> components_of(const Blend& blend);

/// The mixture that a bundled pseudo-pure equation stands for; empty for any other fluid. `eos` is made from
/// `spec`. Unless that sets a reference state, the mixture takes over the equation's zero of h and s, so that
/// one name has one zero.
std::optional<EosSpec> true_mixture(const EosSpec& spec, const Eos& eos);

/// Puts the true mixture in place of a pseudo-pure equation if the range reaches two phases, and notes which
/// of the two the recipe has. `eos` is made from the recipe as it was.
void choose_blend_equation(Recipe& recipe, const Eos& eos);

}  // namespace fluidtab::gen
