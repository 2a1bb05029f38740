#include "generator/fluids/formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {

namespace {

struct Element {
  std::string_view symbol;
  double weight;  // g/mol
};

/// IUPAC's standard atomic weights: the conventional value where it gives an interval, and the mass number of
/// a long-lived isotope where it gives none.
constexpr auto elements = std::to_array<Element>({
    {"D", 2.01410177784}, {"T", 3.01604928132}, {"H", 1.008},        {"He", 4.002602},   {"Li", 6.94},
    {"Be", 9.0121831},    {"B", 10.81},         {"C", 12.011},       {"N", 14.007},      {"O", 15.999},
    {"F", 18.998403162},  {"Ne", 20.1797},      {"Na", 22.98976928}, {"Mg", 24.305},     {"Al", 26.9815384},
    {"Si", 28.085},       {"P", 30.973761998},  {"S", 32.06},        {"Cl", 35.45},      {"Ar", 39.95},
    {"K", 39.0983},       {"Ca", 40.078},       {"Sc", 44.955907},   {"Ti", 47.867},     {"V", 50.9415},
    {"Cr", 51.9961},      {"Mn", 54.938043},    {"Fe", 55.845},      {"Co", 58.933194},  {"Ni", 58.6934},
    {"Cu", 63.546},       {"Zn", 65.38},        {"Ga", 69.723},      {"Ge", 72.63},      {"As", 74.921595},
    {"Se", 78.971},       {"Br", 79.904},       {"Kr", 83.798},      {"Rb", 85.4678},    {"Sr", 87.62},
    {"Y", 88.905838},     {"Zr", 91.224},       {"Nb", 92.90637},    {"Mo", 95.95},      {"Tc", 98.0},
    {"Ru", 101.07},       {"Rh", 102.90549},    {"Pd", 106.42},      {"Ag", 107.8682},   {"Cd", 112.414},
    {"In", 114.818},      {"Sn", 118.71},       {"Sb", 121.76},      {"Te", 127.6},      {"I", 126.90447},
    {"Xe", 131.293},      {"Cs", 132.90545196}, {"Ba", 137.327},     {"La", 138.90547},  {"Ce", 140.116},
    {"Pr", 140.90766},    {"Nd", 144.242},      {"Pm", 145.0},       {"Sm", 150.36},     {"Eu", 151.964},
    {"Gd", 157.25},       {"Tb", 158.925354},   {"Dy", 162.5},       {"Ho", 164.930329}, {"Er", 167.259},
    {"Tm", 168.934219},   {"Yb", 173.045},      {"Lu", 174.9668},    {"Hf", 178.486},    {"Ta", 180.94788},
    {"W", 183.84},        {"Re", 186.207},      {"Os", 190.23},      {"Ir", 192.217},    {"Pt", 195.084},
    {"Au", 196.96657},    {"Hg", 200.592},      {"Tl", 204.38},      {"Pb", 207.2},      {"Bi", 208.9804},
    {"Po", 209.0},        {"At", 210.0},        {"Rn", 222.0},       {"Fr", 223.0},      {"Ra", 226.0},
    {"Ac", 227.0},        {"Th", 232.0377},     {"Pa", 231.03588},   {"U", 238.02891},   {"Np", 237.0},
    {"Pu", 244.0},
});

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

/// Takes the count that `rest` starts with, or gives 1. A fraction is allowed, for a pseudo-component.
double take_count(std::string_view& rest) {
  if (rest.empty() || !is_digit(rest.front())) return 1;
  const std::size_t length = std::min(rest.find_first_not_of("0123456789."), rest.size());
  double count = 0;
  const auto [end, error] =
      std::from_chars(rest.data(), rest.data() + length, count, std::chars_format::fixed);
  if (error != std::errc() || end != rest.data() + length || count <= 0 ||
      (rest[0] == '0' && rest[1] != '.')) {
    throw InputError(
        fmt::format("{} is not a count of atoms; oxygen is the letter O", in_quotes(rest.substr(0, length))));
  }
  rest.remove_prefix(length);
  return count;
}

}  // namespace

double atomic_weight(std::string_view symbol) {
  const auto* const element = std::ranges::find(elements, symbol, &Element::symbol);
  if (element == elements.end()) {
    throw InputError(
        fmt::format("unknown element {}; each symbol starts with a capital, as in CH3Cl", in_quotes(symbol)));
  }
  return element->weight / 1000;
}

Atoms parse_formula(std::string_view formula) {
  std::vector<Atoms> groups(1);
  std::string closers;
  for (std::string_view rest = trim(formula); !rest.empty();) {
    const char first = rest.front();
    if (first == '(' || first == '[') {
      groups.emplace_back();
      closers += first == '(' ? ')' : ']';
      rest.remove_prefix(1);
    } else if (closers.ends_with(first) && !groups.back().empty()) {
      const Atoms group = std::move(groups.back());
      groups.pop_back();
      closers.pop_back();
      rest.remove_prefix(1);
      const double count = take_count(rest);
      for (const auto& [symbol, atoms] : group) groups.back()[symbol] += count * atoms;
    } else if ((first >= 'A' && first <= 'Z') || (first >= 'a' && first <= 'z')) {
      const std::string symbol(rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1)));
      atomic_weight(symbol);
      rest.remove_prefix(symbol.size());
      groups.back()[symbol] += take_count(rest);
    } else {
      throw InputError(fmt::format("cannot read the formula from {} on; write it like C2H5OH or (CH3)2CO",
                                   in_quotes(rest)));
    }
  }
  if (!closers.empty())
    throw InputError(fmt::format("the formula lacks a '{}'; close every bracket", closers.back()));
  if (groups.front().empty()) throw InputError("the formula is empty; write it like C2H5OH or (CH3)2CO");
  for (const auto& [symbol, count] : groups.front()) {
    if (!(count >= 1e-9 && count <= 1e9))
      throw InputError(fmt::format("no molecule has {:g} atoms of {}; correct the counts", count, symbol));
  }
  return groups.front();
}

}  // namespace fluidtab::gen
