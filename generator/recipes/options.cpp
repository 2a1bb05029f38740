#include "generator/recipes/options.hpp"

#include <fmt/core.h>

#include <cmath>

#include "generator/catalogue/catalogue.hpp"
#include "generator/recipes/blends.hpp"
#include "generator/recipes/mixture.hpp"
#include "generator/recipes/values.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

void check_properties(const std::vector<std::string>& names, const Eos& eos, const Yaml& given) {
  const Catalogue catalogue(eos);
  try {
    for (const std::string& name : names) static_cast<void>(catalogue.find_all(name));
  } catch (const InputError& error) {
    given.fail(error.what());
  }
}

std::string optional_text(const std::string& text) { return text.empty() ? "" : yaml_quote(text); }
std::string boolean_text(bool value) { return value ? "true" : "false"; }

template <class Item, class Write>
std::string list_text(const std::vector<Item>& items, const Write& write) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const Item& item : items) texts.emplace_back(write(item));
  return items.empty() ? "" : fmt::format("[{}]", join(texts, ", "));
}

RecipeOption range_option(const char* key, const char* help, Dimension dimension, double Range::*low,
                          double Range::*high) {
  return {.key = key,
          .placeholder = "LOW:HIGH",
          .help = help,
          .required = true,
          .read =
              [=](const GivenValue& given, Recipe& recipe) {
                const Interval interval = read_interval(given.value, dimension);
                recipe.range.*low = interval.low;
                recipe.range.*high = interval.high;
              },
          .write =
              [=](const Recipe& recipe) {
                return fmt::format("[{}, {}]", recipe.range.*low, recipe.range.*high);
              }};
}

RecipeOption text_option(const char* key, const char* help, std::string Recipe::*text) {
  return {.key = key,
          .placeholder = "TEXT",
          .help = help,
          .read =
              [=](const GivenValue& given, Recipe& recipe) {
                const bool blank = !given.value.is_list() && given.value.list().empty();
                recipe.*text = blank ? "" : given.value.text();
              },
          .write = [=](const Recipe& recipe) { return optional_text(recipe.*text); }};
}

bool works_without_reference(EosSpec spec) {
  spec.reference = {};
  try {
    const Eos eos(spec);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

YamlMap recipe_keys(const Yaml& document) {
  std::vector<std::string> keys;
  for (const RecipeOption& option : recipe_options()) keys.push_back(option.key);
  return document.map(keys);
}

}  // namespace

const std::vector<RecipeOption>& recipe_options() {
  using Given = const GivenValue&;
  static const std::vector<RecipeOption> options{
      text_option("name", "A label to store in the table", &Recipe::name),
      text_option("description", "A note to store in the table", &Recipe::description),
      {.key = "fractions",
       .placeholder = "KIND",
       .help = "How a mixture's fractions are given: mole (default) or mass",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.by_mass = read_by_mass(given.value); },
       .write = [](const Recipe& recipe) { return recipe.by_mass ? "mass" : ""; }},
      {.key = "fluid",
       .placeholder = "FLUID",
       .help = "A name from 'fluidtab fluids', a fluid file, or a mixture such as Methane=0.9,Ethane=0.1",
       .required = true,
       .defines_eos = true,
       .read =
           [](Given given, Recipe& recipe) {
             recipe.fluid = fluid_text(given.value);
             // A stored recipe brings its components with it.
             if (recipe.eos.components.empty()) recipe.eos.components = read_fluid(given, recipe.by_mass);
           },
       .write = [](const Recipe& recipe) { return yaml_quote(recipe.fluid); }},
      {.key = "model",
       .placeholder = "MODEL",
       .help = "The equation of state (default: reference)",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.eos.model = read_model(given.value); },
       .write = [](const Recipe& recipe) { return recipe.eos.model; }},
      {.key = "k_ij",
       .placeholder = "PAIRS",
       .help = "Binary parameters of a cubic model or lkp, such as CO2:Methane=0.09",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.eos.options.k_ij = read_k_ij(given.value); },
       .write = [](const Recipe& recipe) { return to_yaml(recipe.eos.options.k_ij); }},
      {.key = "volume_shift",
       .placeholder = "SHIFTS",
       .help = "What a cubic model subtracts from molar volumes, in m^3/mol, such as CO2=-1.7e-6",
       .defines_eos = true,
       .read = [](Given given,
                  Recipe& recipe) { recipe.eos.options.volume_shifts = read_volume_shifts(given.value); },
       .write = [](const Recipe& recipe) { return to_yaml(recipe.eos.options.volume_shifts); }},
      {.key = "estimate_pairs",
       .placeholder = "",
       .help = "Estimate the mixing of pairs for which the reference model has no data",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.eos.options.estimate_pairs = given.value.boolean(); },
       .write = [](const Recipe& recipe) { return recipe.eos.options.estimate_pairs ? "true" : ""; }},
      range_option("T", "The range of temperature, such as 220:800", Dimension::temperature, &Range::T_min,
                   &Range::T_max),
      range_option("p", "The range of pressure, such as 1kPa:30MPa", Dimension::pressure, &Range::p_min,
                   &Range::p_max),
      {.key = "tolerance",
       .placeholder = "NUMBER",
       .help = "The bound on the worst error, from 1e-9 to 1e-2 (default: 1e-6)",
       .read = [](Given given, Recipe& recipe) { recipe.tolerance = read_tolerance(given.value); },
       .write = [](const Recipe& recipe) { return fmt::format("{}", recipe.tolerance); }},
      {.key = "inputs",
       .placeholder = "PAIRS",
       .help = "The pairs that the table answers, such as T-p,p-h (default: all)",
       .read = [](Given given, Recipe& recipe) { recipe.inputs = read_pairs(given.value); },
       .write =
           [](const Recipe& recipe) {
             return list_text(recipe.inputs, [](Pair pair) { return name(pair); });
           }},
      {.key = "reference_state",
       .placeholder = "STATE",
       .help = "The zero of h and s: equation (default), IIR, NBP, ASHRAE or T=..,p=..,h=..,s=..",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.eos.reference = read_reference_state(given.value); },
       .write = [](const Recipe& recipe) { return to_yaml(recipe.eos.reference); }},
      {.key = "extrapolate",
       .placeholder = "",
       .help = "Use the equation outside its published limits",
       .defines_eos = true,
       .read = [](Given given, Recipe& recipe) { recipe.eos.extrapolate = given.value.boolean(); },
       .write = [](const Recipe& recipe) { return boolean_text(recipe.eos.extrapolate); }},
      {.key = "transport",
       .placeholder = "",
       .help = "Tabulate viscosity and conductivity (the default)",
       .read = [](Given given, Recipe& recipe) { recipe.transport = given.value.boolean(); },
       .write = [](const Recipe& recipe) { return boolean_text(recipe.transport); }},
      {.key = "properties",
       .placeholder = "NAMES",
       .help = "Further properties to tabulate",
       .read = [](Given given, Recipe& recipe) { recipe.properties = read_names(given.value); },
       .write = [](const Recipe& recipe) { return list_text(recipe.properties, yaml_quote); }},
  };
  return options;
}

std::string RecipeOption::flag() const { return "--" + replace_all(key, "_", "-"); }

RecipeInput::RecipeInput(const std::filesystem::path& recipe_file) : file_(recipe_file.string()) {
  const YamlMap keys = recipe_keys(Yaml::load(recipe_file));
  for (const RecipeOption& option : recipe_options()) {
    if (const auto value = keys.find(option.key))
      values_.emplace(option.key, GivenValue{*value, recipe_file.parent_path()});
  }
}

void RecipeInput::set(const std::string& key, const std::string& value) {
  for (const RecipeOption& option : recipe_options()) {
    if (option.key != key) continue;
    values_.insert_or_assign(key, GivenValue{Yaml::from_flag(option.flag(), value), {}});
    return;
  }
  throw InputError(fmt::format("{} is not an option of a recipe.", in_quotes(key)));
}

Recipe RecipeInput::read(bool eos_only) const {
  Recipe recipe;
  recipe.inputs = all_pairs();
  for (const RecipeOption& option : recipe_options()) {
    if (eos_only && !option.defines_eos) continue;
    if (const auto given = values_.find(option.key); given != values_.end()) {
      option.read(given->second, recipe);
    } else if (option.required && file_.empty()) {
      throw InputError(
          fmt::format("{0} is missing. Add {0} {1}. {2}.", option.flag(), option.placeholder, option.help));
    } else if (option.required) {
      throw InputError(fmt::format("{}: the key '{}' is missing. Add it, or give {}. {}.", file_, option.key,
                                   option.flag(), option.help));
    }
  }
  return recipe;
}

Eos RecipeInput::make_eos(const EosSpec& spec) const {
  try {
    return Eos(spec);
  } catch (const InputError& error) {
    // A model's refusal of one of its options starts with that option's key.
    const std::string message = error.what();
    if (const auto given = values_.find(message.substr(0, message.find(": "))); given != values_.end()) {
      given->second.value.fail(message.substr(given->first.size() + 2));
    }
    const bool from_reference =
        spec.reference.kind != ReferenceState::Kind::equation && works_without_reference(spec);
    const char* key = from_reference ? "reference_state" : values_.contains("model") ? "model" : "fluid";
    values_.at(key).value.fail(error.what());
  }
}

void RecipeInput::check_limits(const Recipe& recipe) const {
  const Eos eos =
      make_eos(recipe.eos);  // also refuses a model or a reference state that the fluid cannot have
  if (!recipe.properties.empty()) check_properties(recipe.properties, eos, values_.at("properties").value);
  if (recipe.eos.extrapolate) return;
  const auto check = [&](const char* key, const char* unit, Interval asked, Interval limit) {
    if (asked.low >= limit.low && asked.high <= limit.high) return;
    const std::string limits = limit.low <= 0           ? fmt::format("up to {}", limit.high)
                               : std::isinf(limit.high) ? fmt::format("from {}", limit.low)
                                                        : fmt::format("{} to {}", limit.low, limit.high);
    values_.at(key).value.fail(
        fmt::format("{0} to {1} {2} is outside the limits of the equation for {3}, {4} {2}. Narrow the "
                    "range, or add {5}.",
                    asked.low, asked.high, unit, eos.name(), limits,
                    file_.empty() ? "--extrapolate" : "'extrapolate: true'"));
  };
  const Range& limits = eos.limits();
  check("T", "K", {recipe.range.T_min, recipe.range.T_max}, {limits.T_min, limits.T_max});
  check("p", "Pa", {recipe.range.p_min, recipe.range.p_max}, {limits.p_min, limits.p_max});
}

std::vector<std::string> RecipeInput::notes() const {
  const auto fluid = values_.find("fluid");
  const std::string note = fluid == values_.end() ? "" : normalisation_note(fluid->second);
  return note.empty() ? std::vector<std::string>() : std::vector{note};
}

EosSpec RecipeInput::eos_spec() const { return read(true).eos; }

Recipe RecipeInput::recipe() const {
  Recipe recipe = read(false);
  choose_blend_equation(recipe, make_eos(recipe.eos));
  check_limits(recipe);
  return recipe;
}

std::string to_yaml(const Recipe& recipe) {
  std::string text;
  for (const RecipeOption& option : recipe_options()) {
    const std::string value = option.write(recipe);
    if (!value.empty()) text += fmt::format("{}: {}\n", option.key, value);
  }
  return text;
}

Recipe from_yaml(const std::string& text, std::vector<EosSpec::Component> components,
                 const std::string& source) {
  if (components.empty())
    throw InputError(fmt::format("{}: no fluid is stored. Build the table again.", source));
  const YamlMap keys = recipe_keys(Yaml::parse(text, source));
  Recipe recipe;
  recipe.inputs = all_pairs();
  recipe.eos.components = std::move(components);
  for (const RecipeOption& option : recipe_options()) {
    if (option.required || keys.has(option.key)) option.read({keys[option.key], {}}, recipe);
  }
  return recipe;
}

}  // namespace fluidtab::gen
