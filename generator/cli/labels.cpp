#include "generator/cli/labels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "generator/recipes/values.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

using enum Dimension;

struct PropertyNames {
  Property property;
  std::string_view spellings;  // beside its own name, between bars, as `squeezed` leaves them
  std::string_view symbols{};  // that also stand for a coordinate, a velocity, a flow or a diameter
  Dimension dimension = none;
  Dimension molar_dimension = none;
  const char* molar_unit = nullptr;
};

constexpr auto property_names = std::to_array<PropertyNames>({
    {Property::T, "temperature|temp|statictemperature", "", temperature},
    {Property::p, "pressure|press|pres|absolutepressure|staticpressure", "", pressure},
    {Property::rho, "density|dens|ρ", "d", density, molar_density, "mol/m^3"},
    {Property::e, "internalenergy", "u|energy", specific_energy, molar_energy, "J/mol"},
    {Property::h, "enthalpy", "", specific_energy, molar_energy, "J/mol"},
    {Property::s, "entropy", "", specific_entropy, molar_entropy, "J/(mol K)"},
    {Property::cp, "isobaricheatcapacity", "", specific_entropy, molar_entropy, "J/(mol K)"},
    {Property::cv, "isochoricheatcapacity", "", specific_entropy, molar_entropy, "J/(mol K)"},
    {Property::c, "speedofsound|soundspeed", ""},
    {Property::Z, "compressibilityfactor", ""},
    {Property::viscosity, "dynamicviscosity", ""},
    {Property::conductivity, "thermalconductivity", ""},
    {Property::quality, "vaporquality|vapourquality|drynessfraction", "x|q", fraction},
    {Property::void_fraction, "", "", fraction},
    {Property::gruneisen, "grüneisen", ""},
    {Property::inverse_cp, "", ""},
});
static_assert(property_names.size() == property_count);

const PropertyNames& names_of(Property property) {
  return *std::ranges::find(property_names, property, &PropertyNames::property);
}

std::string squeezed(std::string_view name) {
  std::string text = lower_case(replace_all(std::string(name), "\u00A0", ""));
  std::erase_if(text, [](char letter) {
    return letter == ' ' || letter == '_' || letter == '-' || letter == '.' || letter == ':';
  });
  return text;
}

std::map<std::string, Label> make_dictionary() {
  std::map<std::string, Label> labels;
  for (const PropertyNames& row : property_names) {
    const auto add = [&](const std::string& word, Label::Match match) {
      if (word.empty()) return;
      labels[word] = {row.property, match, false, ""};
      if (row.molar_unit == nullptr) return;
      for (const std::string& per_mass : {"specific" + word, "mass" + word, word + "mass"}) {
        labels[per_mass] = {row.property, Label::Match::other_spelling, false, ""};
      }
      for (const std::string& per_mole : {"molar" + word, word + "molar"}) {
        labels[per_mole] = {row.property, Label::Match::other_spelling, true, ""};
      }
    };
    add(squeezed(name(row.property)), Label::Match::other_spelling);
    for (const std::string& word : split(row.spellings, "|")) add(word, Label::Match::other_spelling);
    for (const std::string& word : split(row.symbols, "|")) add(word, Label::Match::symbol_with_other_uses);
  }
  return labels;
}

std::optional<Label> find_name(std::string_view text) {
  static const std::map<std::string, Label> dictionary = make_dictionary();
  const auto found = dictionary.find(squeezed(text));
  if (found == dictionary.end()) return std::nullopt;
  Label label = found->second;
  if (trim(text) == name(label.property)) label.match = Label::Match::exact;
  return label;
}

/// Whether the label's numbers are per mole, by its name or by its unit.
bool is_molar(const Label& label) {
  const Dimension molar = names_of(label.property).molar_dimension;
  return label.molar || (molar != none && is_unit(label.unit, molar));
}

Dimension dimension_of(const Label& label) {
  const PropertyNames& row = names_of(label.property);
  return is_molar(label) ? row.molar_dimension : row.dimension;
}

}  // namespace

std::optional<Label> parse_label(std::string_view text) {
  text = trim(text);
  if (text.size() > 80) return std::nullopt;
  const std::string narrow = replace_all(replace_all(std::string(text), "（", "("), "）", ")");
  text = narrow;
  if (auto label = find_name(text)) return label;
  for (std::size_t at = 1; at < text.size(); ++at) {
    const bool bracket = text[at] == '[' || text[at] == '(';
    if (!bracket && std::string_view(" _/,-").find(text[at]) == std::string_view::npos) continue;
    auto label = find_name(text.substr(0, text.find_last_not_of(" /,", at - 1) + 1));
    if (!label) continue;
    std::string_view unit = trim(text.substr(at + 1));
    if (!bracket && (unit.starts_with('[') || unit.starts_with('('))) continue;
    if (bracket && (unit.ends_with(']') || unit.ends_with(')'))) unit.remove_suffix(1);
    if (lower_case(unit).starts_with("in ") || unit.starts_with("in_")) unit.remove_prefix(3);
    label->unit =
        text[at] == '_' ? replace_all(replace_all(std::string(unit), "_per_", "/"), "_", "/") : unit;
    if (text[at] == '_' && !fits(*label, label->unit)) label->unit = unit;
    // Without brackets, what follows a name may be anything, as in "T_wall" or "pressure drop".
    if (bracket || fits(*label, label->unit)) return label;
  }
  return std::nullopt;
}

bool fits(const Label& label, std::string_view unit) {
  const PropertyNames& row = names_of(label.property);
  return is_unit(unit, row.dimension) || (row.molar_dimension != none && is_unit(unit, row.molar_dimension));
}

std::string unit_of(const Label& label) {
  if (!label.unit.empty()) return label.unit;
  return label.molar ? names_of(label.property).molar_unit : unit(label.property);
}

Conversion::Conversion(const Label& label, double molar_mass) {
  const Dimension dimension = dimension_of(label);
  if (dimension != none) {
    unit_ = parse_unit(label.unit, dimension);
  } else if (!label.unit.empty() && label.unit != unit(label.property)) {
    throw InputError(
        fmt::format("{} comes only in {}. Leave the unit out.", name(label.property), unit(label.property)));
  }
  if (is_molar(label)) molar_per_mass_ = label.property == Property::rho ? 1 / molar_mass : molar_mass;
}

std::optional<double> Conversion::read(std::string_view text) const {
  const auto value = parse_number(text, unit_);
  return value ? std::optional(*value / molar_per_mass_) : std::nullopt;
}

double Conversion::write(double si) const {
  const double value = si * molar_per_mass_;
  return unit_ == Unit{} ? value : static_cast<double>((value - unit_.offset) / unit_.scale);
}

double read_value(Label label, std::string_view text, double molar_mass) {
  const auto [number, own_unit] = split_unit(text);
  if (!own_unit.empty()) label.unit = own_unit;
  parse_quantity(text, dimension_of(label));  // for its refusals
  return Conversion(label, molar_mass).read(number).value();
}

bool is_input(Property property) { return property <= Property::s || property == Property::quality; }

Pair pair_of(Property a, Property b) {
  std::vector<std::string> names;
  for (const Pair pair : all_pairs()) {
    if (std::minmax({first_input(pair), second_input(pair)}) == std::minmax({a, b})) return pair;
    names.emplace_back(name(pair));
  }
  throw InputError(fmt::format("{} and {} are not a pair of inputs. Give one of {}.", name(a), name(b),
                               join(names, ", ")));
}

}  // namespace fluidtab::gen
