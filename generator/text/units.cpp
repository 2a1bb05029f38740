#include "generator/text/units.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <vector>

#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

struct UnitRow {
  Dimension dimension;
  std::string_view spellings;  // between bars; messages show the first
  Unit unit;
};

// Exact by definition (NIST Special Publication 811); the Btu is the International Table's.
constexpr long double pound = 0.45359237L;
constexpr long double inch = 0.0254L;
constexpr long double foot = 12 * inch;
constexpr long double rankine = 5.0L / 9;

using enum Dimension;
constexpr auto units = std::to_array<UnitRow>({
    {none, "1|-", {}},
    {fraction, "1|-|kg/kg|mol/mol", {}},
    {fraction, "%|percent", {0.01L}},
    {temperature, "K|kelvin|degK", {}},
    {temperature, "degC|C|celsius|degcelsius|℃", {1, 273.15L}},
    {temperature, "degF|F|fahrenheit|degfahrenheit|℉", {rankine, 459.67L * rankine}},
    {temperature, "degR|R|rankine", {rankine}},
    {pressure, "Pa|pascal|N/m2", {}},
    {pressure, "hPa", {1e2L}},
    {pressure, "kPa|kilopascal", {1e3L}},
    {pressure, "MPa|megapascal|N/mm2", {1e6L}},
    {pressure, "GPa", {1e9L}},
    {pressure, "mbar|millibar", {1e2L}},
    {pressure, "bar|bara|barabs", {1e5L}},
    {pressure, "kbar", {1e8L}},
    {pressure, "atm", {101325}},
    {pressure, "psi|psia", {pound * 9.80665L / (inch * inch)}},
    {pressure, "Torr", {101325.0L / 760}},
    {density, "kg/m3|kgm-3|g/L", {}},
    {density, "g/cm3|g/cc|g/mL|kg/L|kg/dm3", {1e3L}},
    {density, "lb/ft3|lbm/ft3", {pound / (foot * foot * foot)}},
    {specific_energy, "J/kg|Jkg-1", {}},
    {specific_energy, "kJ/kg|kJkg-1|J/g", {1e3L}},
    {specific_energy, "MJ/kg", {1e6L}},
    {specific_energy, "Btu/lb|Btu/lbm", {2326}},
    {specific_entropy, "J/(kg K)|J/kg/K|J/kg-K|J/K/kg|Jkg-1K-1", {}},
    {specific_entropy, "kJ/(kg K)|kJ/kg/K|kJ/kg-K|kJ/K/kg|kJkg-1K-1|J/gK|J/g/K|J/g-K", {1e3L}},
    {specific_entropy, "Btu/(lb R)|Btu/lb/R|Btu/lb-R|Btu/lbmR|Btu/lbm-R", {4186.8L}},
    {molar_density, "mol/m3|molm-3", {}},
    {molar_density, "mol/L|mol/dm3|kmol/m3", {1e3L}},
    {molar_density, "mol/cm3", {1e6L}},
    {molar_energy, "J/mol|Jmol-1|kJ/kmol", {}},
    {molar_energy, "kJ/mol|kJmol-1", {1e3L}},
    {molar_entropy, "J/(mol K)|J/mol/K|J/mol-K|J/K/mol|Jmol-1K-1|kJ/kmolK", {}},
    {molar_entropy, "kJ/(mol K)|kJ/mol/K|kJ/mol-K", {1e3L}},
    {molar_mass, "kg/mol", {}},
    {molar_mass, "g/mol|kg/kmol", {1e-3L}},
});

/// A spelling without what varies freely: letter case, spaces, brackets, products and raised digits.
std::string plain(std::string_view spelling) {
  static constexpr auto replacements = std::to_array<std::array<std::string_view, 2>>({{"°", "deg"},
                                                                                       {"º", "deg"},
                                                                                       {"degrees", "deg"},
                                                                                       {"¹", "1"},
                                                                                       {"²", "2"},
                                                                                       {"³", "3"},
                                                                                       {"⁻", "-"},
                                                                                       {"−", "-"},
                                                                                       {"·", ""},
                                                                                       {"⋅", ""},
                                                                                       {"\u00A0", ""},
                                                                                       {"\u202F", ""}});
  std::string text = lower_case(spelling);
  for (const auto& [from, to] : replacements) text = replace_all(std::move(text), from, to);
  std::erase_if(text,
                [](char letter) { return std::string_view(" ()[]*^._").find(letter) != std::string::npos; });
  return text;
}

const UnitRow* find_row(std::string_view text, Dimension dimension) {
  static const auto spellings = [] {
    std::vector<std::pair<std::string, const UnitRow*>> all;
    for (const UnitRow& row : units) {
      for (const std::string& spelling : split(row.spellings, "|")) all.emplace_back(plain(spelling), &row);
    }
    return all;
  }();
  const std::string wanted = plain(text);
  for (const auto& [spelling, row] : spellings) {
    if (row->dimension == dimension && spelling == wanted) return row;
  }
  return nullptr;
}

/// Milli and mega differ only in letter case.
void refuse_ambiguous(std::string_view text) {
  const std::string spelling = plain(text);
  const bool milli = text[text.find_first_not_of("([ ") % text.size()] == 'm';
  if (milli && (spelling == "mpa" || spelling == "mj/kg")) {
    throw InputError(fmt::format("the unit {} is ambiguous: m is milli, and M is mega. Write {}, or use SI.",
                                 in_quotes(text), spelling == "mpa" ? "MPa" : "MJ/kg"));
  }
  if (spelling == "mbar" && text.starts_with("Mb")) {
    throw InputError(fmt::format(
        "the unit {} is ambiguous: m is milli, and M is mega. Write mbar, or use SI.", in_quotes(text)));
  }
  if (spelling == "barg" || spelling == "psig" || spelling == "kpag" || spelling == "mpag") {
    throw InputError(fmt::format("{} is a gauge pressure. Give the absolute pressure.", in_quotes(text)));
  }
}

template <class Real>
std::optional<Real> read_all(std::string_view text) {
  Real value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

template <class Real>
std::optional<Real> read_number(std::string_view text) {
  if (const auto value = read_all<Real>(text)) return value;
  std::string number = replace_all(std::string(text), "−", "-");
  if (number.starts_with('+') && !number.starts_with("+-")) number.erase(0, 1);
  if (const std::size_t at = number.find_first_of("dD"); at != std::string::npos) number[at] = 'e';
  // Fortran drops the letter from an exponent of three digits, as in 0.1234-105.
  const std::size_t sign = number.find_last_of("+-");
  if (sign != std::string::npos && sign >= 4 && sign + 4 == number.size() && number.find('.') <= 2 &&
      is_digit(number[sign - 1])) {
    number.insert(sign, 1, 'e');
  }
  return read_all<Real>(number);
}

}  // namespace

bool is_unit(std::string_view text, Dimension dimension) { return find_row(text, dimension) != nullptr; }

Unit parse_unit(std::string_view text, Dimension dimension) {
  text = trim(text);
  if (text.empty()) return {};
  refuse_ambiguous(text);
  if (const UnitRow* row = find_row(text, dimension)) return row->unit;
  if (dimension == none)
    throw InputError(fmt::format("{} is no part of a number. Remove it.", in_quotes(text)));
  std::vector<std::string> known;
  for (const UnitRow& row : units) {
    if (row.dimension == dimension) known.push_back(split(row.spellings, "|").front());
  }
  throw InputError(
      fmt::format("{} is not a unit of this quantity. Use one of {}.", in_quotes(text), join(known, ", ")));
}

std::optional<double> parse_number(std::string_view text, const Unit& unit) {
  text = trim(text);
  if (unit == Unit{}) return read_number<double>(text);
  const auto value = read_number<long double>(text);
  if (!value) return std::nullopt;
  return static_cast<double>(*value * unit.scale + unit.offset);
}

NumberAndUnit split_unit(std::string_view text) {
  text = trim(text);
  std::size_t end = text.starts_with("−") ? 3 : 0;
  for (; end < text.size(); ++end) {
    if (is_digit(text[end])) continue;
    if (text.substr(end).starts_with("−"))
      end += 2;
    else if (std::string_view("0123456789.,+-eEdD").find(text[end]) == std::string_view::npos)
      break;
  }
  while (end > 0 && !is_digit(text[end - 1]) && text[end - 1] != '.') --end;  // the "de" of "25degC"
  return {text.substr(0, end), trim(text.substr(end))};
}

double parse_quantity(std::string_view text, Dimension dimension) {
  const auto [number, unit] = split_unit(text);
  if (number.find(',') != std::string_view::npos) {
    throw InputError(fmt::format(
        "{} has a comma, which could mark decimals or thousands. Write it like 1234.5.", in_quotes(text)));
  }
  const bool readable = parse_number(number) && (unit.empty() || !is_digit(unit.front()));
  const auto value = readable ? parse_number(number, parse_unit(unit, dimension)) : std::nullopt;
  if (!value || !std::isfinite(*value)) {
    throw InputError(
        fmt::format("{} is not a finite number. Write it like 1234.5 or 1.2e5.", in_quotes(text)));
  }
  return *value;
}

}  // namespace fluidtab::gen
