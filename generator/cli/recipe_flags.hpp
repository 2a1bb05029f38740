// The options of a recipe, as parameters of a command.
#pragma once

#include <vector>

#include "generator/cli/command.hpp"
#include "generator/recipes/options.hpp"

namespace fluidtab::gen {

/// The positional RECIPE and a flag for every option. A switch also has its "--no-" form.
std::vector<Parameter> recipe_parameters();

/// The flags that define an equation of state: --fluid, --model and so on.
std::vector<Parameter> eos_parameters();

/// The options given through either list, with flags in place of the recipe file's keys.
RecipeInput recipe_input(const Arguments& arguments);

}  // namespace fluidtab::gen
