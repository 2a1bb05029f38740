#include "generator/recipes/mixture.hpp"

#include <fmt/core.h>

#include <cmath>

#include "generator/fluids/fluid.hpp"
#include "generator/recipes/blends.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t max_components = 100;

using Assignments = std::vector<std::pair<std::string, Yaml>>;

/// "a=1,b=2", or a mapping. A name may hold commas, as in 1,2-dichloroethane.
Assignments read_assignments(const Yaml& value, const char* example) {
  if (value.is_map()) return value.entries();
  Assignments assignments;
  std::string_view rest = trim(value.text());
  do {
    const std::size_t equals = rest.find('=');
    const std::size_t end = std::min(rest.find(',', equals), rest.size());
    const std::string name(trim(rest.substr(0, equals)));
    if (equals == std::string_view::npos || name.empty()) {
      value.fail(fmt::format("{} is not a name with its value. Write it like {}.", in_quotes(rest), example));
    }
    const std::string number(trim(rest.substr(equals + 1, end - equals - 1)));
    assignments.emplace_back(name, Yaml::from_flag(fmt::format("{}: {}", value.where(), name), number));
    rest = trim(rest.substr(std::min(end + 1, rest.size())));
  } while (!rest.empty());
  return assignments;
}

struct Shares {
  std::vector<std::pair<std::string, double>> parts;
  double sum = 0;
};

Shares read_shares(const GivenValue& given) {
  const Yaml& value = given.value;
  if (!value.is_map()) {
    const std::string name(trim(value.text()));
    if (name.empty()) value.fail("the value is empty. Give a fluid's name or a fluid file.");
    std::error_code ignored;
    if (name.find('=') == std::string::npos || std::filesystem::exists(given.folder / name, ignored))
      return {{{name, 1}}, 1};
  }
  Shares shares;
  for (const auto& [name, number] : read_assignments(value, "Methane=0.9,Ethane=0.1")) {
    const double share = number.number(Dimension::fraction);
    if (share < 0) number.fail("a fraction cannot be negative. Give one from 0 to 1.");
    shares.parts.emplace_back(name, share);
    shares.sum += share;
  }
  if (shares.parts.size() > max_components)
    value.fail(fmt::format("too many components. Give at most {}.", max_components));
  if (!(std::abs(shares.sum - 1) <= 1e-3 + 1e-12)) {
    value.fail(
        fmt::format("the fractions sum to {:.6g}, not to 1 within 0.001. {}", shares.sum,
                    std::abs(shares.sum - 100) < 1 ? "Write per cent as in Methane=90%." : "Correct them."));
  }
  return shares;
}

Fluid find_component(std::string name, const GivenValue& given) {
  const std::filesystem::path file = given.folder / name;
  std::error_code ignored;
  const bool is_path = name.find('/') != std::string::npos || name.ends_with(".yaml") ||
                       std::filesystem::exists(name, ignored) || std::filesystem::exists(file, ignored);
  if (is_path && bundled_name(name).empty()) name = file.string();
  try {
    return find_fluid(name);
  } catch (const InputError& error) {
    given.value.fail(error.what());
  }
}

std::string mapping_text(const std::vector<std::string>& entries) {
  return entries.empty() ? "" : fmt::format("{{{}}}", join(entries, ", "));
}

}  // namespace

std::vector<EosSpec::Component> read_fluid(const GivenValue& given, bool by_mass) {
  std::vector<EosSpec::Component> components;
  double moles = 0;
  const Shares shares = read_shares(given);
  for (const auto& [name, share] : shares.parts) {
    if (const Blend* blend = bundled_name(name).empty() ? find_blend(name) : nullptr) {
      if (shares.parts.size() == 1) return components_of(*blend);
      given.value.fail(fmt::format("{} is a mixture itself. List its components, as 'fluidtab fluids' does.",
                                   blend->name));
    }
    const Fluid fluid = find_component(name, given);
    components.push_back({fluid.text, by_mass ? share / fluid.molar_mass : share});
    moles += components.back().mole_fraction;
  }
  for (EosSpec::Component& component : components) component.mole_fraction /= moles;
  return components;
}

std::string fluid_text(const Yaml& value) {
  if (!value.is_map()) return value.text();
  std::vector<std::string> parts;
  for (const auto& [name, share] : value.entries()) parts.push_back(fmt::format("{}={}", name, share.text()));
  return join(parts, ",");
}

std::string normalisation_note(const GivenValue& given) {
  const double sum = read_shares(given).sum;
  if (std::abs(sum - 1) < 1e-12) return "";
  return fmt::format("{}: the fractions sum to {:.12g}, and were scaled to sum to 1.", given.value.where(),
                     sum);
}

bool read_by_mass(const Yaml& value) {
  const std::string word = lower_case(trim(value.text()));
  if (word != "mass" && word != "mole")
    value.fail(fmt::format("{} is no kind of fraction. Give mole or mass.", in_quotes(word)));
  return word == "mass";
}

std::vector<ModelOptions::Interaction> read_k_ij(const Yaml& value) {
  constexpr const char* example = "CO2:Methane=0.09";
  std::vector<ModelOptions::Interaction> k_ij;
  for (const auto& [pair, k] : read_assignments(value, example)) {
    const std::vector<std::string> names = split(pair, ":");
    if (names.size() != 2)
      value.fail(fmt::format("{} is not a pair of components. Write it like {}.", in_quotes(pair), example));
    k_ij.push_back({names[0], names[1], k.number()});
  }
  return k_ij;
}

std::string to_yaml(const std::vector<ModelOptions::Interaction>& k_ij) {
  std::vector<std::string> entries;
  entries.reserve(k_ij.size());
  for (const auto& [first, second, k] : k_ij)
    entries.push_back(fmt::format("{}: {}", yaml_quote(fmt::format("{}:{}", first, second)), k));
  return mapping_text(entries);
}

std::vector<ModelOptions::VolumeShift> read_volume_shifts(const Yaml& value) {
  std::vector<ModelOptions::VolumeShift> shifts;
  for (const auto& [name, c] : read_assignments(value, "CO2=-1.7e-6")) shifts.push_back({name, c.number()});
  return shifts;
}

std::string to_yaml(const std::vector<ModelOptions::VolumeShift>& shifts) {
  std::vector<std::string> entries;
  entries.reserve(shifts.size());
  for (const auto& [fluid, c] : shifts) entries.push_back(fmt::format("{}: {}", yaml_quote(fluid), c));
  return mapping_text(entries);
}

}  // namespace fluidtab::gen
