#include "generator/cli/recipe_flags.hpp"

#include <fmt/core.h>

#include "generator/cli/output.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

std::string opposite(const RecipeOption& option) { return "--no-" + option.flag().substr(2); }

}  // namespace

std::vector<Parameter> recipe_parameters() {
  std::vector<Parameter> parameters{{"RECIPE", "", "A YAML recipe; flags override its keys"}};
  for (const RecipeOption& option : recipe_options()) {
    parameters.push_back({option.flag(), option.placeholder, option.help});
    if (option.placeholder.empty())
      parameters.push_back({opposite(option), "", "The opposite of " + option.flag()});
  }
  return parameters;
}

std::vector<Parameter> eos_parameters() {
  std::vector<Parameter> parameters;
  for (const RecipeOption& option : recipe_options()) {
    if (option.defines_eos) parameters.push_back({option.flag(), option.placeholder, option.help});
  }
  return parameters;
}

RecipeInput recipe_input(const Arguments& arguments) {
  const auto file = arguments.value("RECIPE");
  RecipeInput input = file ? RecipeInput(*file) : RecipeInput();
  for (const RecipeOption& option : recipe_options()) {
    const auto value = arguments.value(option.flag());
    const bool negated = arguments.has(opposite(option));
    if (value && negated) {
      throw InputError(fmt::format("{} contradicts {}. Give one of them.", option.flag(), opposite(option)));
    }
    if (value) input.set(option.key, option.placeholder.empty() ? "true" : *value);
    if (negated) input.set(option.key, "false");
  }
  for (const std::string& note : input.notes()) tell(note);
  return input;
}

}  // namespace fluidtab::gen
