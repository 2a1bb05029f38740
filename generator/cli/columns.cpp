#include "generator/cli/columns.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>

#include "generator/cli/labels.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

constexpr const char* standard_names = "T p rho e h s cp cv c Z viscosity conductivity quality phase";
constexpr const char* further_names =
    "rho_molar e_molar h_molar s_molar cp_molar cv_molar void_fraction gruneisen inverse_cp surface_tension "
    "dp_dT_saturation";

std::optional<Property> state_variable(const std::string& lower_name) {
  for (const Property variable :
       {Property::T, Property::p, Property::rho, Property::e, Property::h, Property::s}) {
    if (lower_name == lower_case(name(variable))) return variable;
  }
  return std::nullopt;
}

/// "dp_drho_e" is dp/drho at constant e.
std::optional<Quantity> find_derivative(const std::string& lower_name) {
  const std::vector<std::string> parts = split(lower_name, "_");
  if (parts.size() != 3 || !parts[0].starts_with('d') || !parts[1].starts_with('d')) return std::nullopt;
  const auto of = state_variable(parts[0].substr(1));
  const auto by = state_variable(parts[1].substr(1));
  const auto constant = state_variable(parts[2]);
  if (!of || !by || !constant) return std::nullopt;
  if (by == constant)
    throw InputError(fmt::format("{} cannot both vary and be constant. Hold another.", name(*by)));
  const auto bracketed = [](const std::string& text) {
    return text.find('/') == std::string::npos ? text : "(" + text + ")";
  };
  return Quantity{bracketed(unit(*of)) + "/" + bracketed(unit(*by)),
                  [=](const State& state) { return state.derivative(*of, *by, *constant); }};
}

Quantity find_quantity(const std::string& written, const StateSource& source) {
  const std::string lower = lower_case(written);
  if (lower == "phase") return {"1", nullptr};
  if (lower == "surface_tension")
    return {"N/m", [&](const State& state) { return source.surface_tension(state.T); }};
  if (lower == "dp_dt_saturation")
    return {"Pa/K", [&](const State& state) { return source.dp_dT_saturation(state.T); }};
  if (auto derivative = find_derivative(lower)) return *std::move(derivative);

  // A source's own names come before other spellings of the standard ones: its "H" is not our "h".
  const auto label = parse_label(written);
  if (!label || label->match != Label::Match::exact) {
    if (auto extra = source.extra(written)) return *std::move(extra);
  }
  if (label) {
    return {unit_of(*label),
            [property = label->property, conversion = Conversion(*label, source.molar_mass())](
                const State& state) { return conversion.write(state[property]); }};
  }
  const auto known = split(
      fmt::format("{} {} dp_drho_e {}", standard_names, further_names, join(source.extra_names(), " ")), " ");
  throw InputError(fmt::format("unknown property. Did you mean '{}'? The standard ones are {}.",
                               nearest(written, known), replace_all(standard_names, " ", ", ")));
}

}  // namespace

bool has_values(const State& state) { return state.ok() || state.status == Status::clamped; }

void Column::append(const State& state, std::string& text) const {
  if (has_values(state) && !quantity.value) {
    text += name(state.phase);
    return;
  }
  const double value = has_values(state) ? quantity.value(state) : NAN;
  if (std::isnan(value)) {
    text += "nan";  // of either sign
    return;
  }
  // Shortest digits, without an exponent over the span of ordinary properties: 8000000, not 8e+06.
  const bool ordinary = std::abs(value) >= 1e-3 && std::abs(value) < 1e15;
  std::array<char, 32> digits{};
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                           ordinary ? std::chars_format::fixed : std::chars_format::general)
                                 .ptr);
}

std::vector<Column> find_columns(std::vector<std::string> names, const StateSource& source) {
  if (names.empty()) names = split(standard_names, " ");
  std::vector<Column> columns;
  for (const std::string& written : names) {
    if (lower_case(written) == "status") continue;  // always the last column
    try {
      for (const std::string& one : source.expand(written))
        columns.push_back({one, find_quantity(one, source)});
    } catch (const InputError& error) {
      throw InputError(fmt::format("--get {}: {}", in_quotes(written), error.what()));
    }
  }
  return columns;
}

}  // namespace fluidtab::gen
