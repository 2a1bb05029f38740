#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "generator/cli/labels.hpp"

namespace fluidtab::gen {

inline constexpr std::size_t max_heading_bytes = 16384;

/// What the heading of a CSV file of states says.
struct Heading {
  struct Input {
    std::size_t field = 0;
    std::string written;
    Label label;
    Conversion conversion;
  };

  char delimiter = ',';
  std::size_t width = 0;  ///< in fields
  Pair pair = Pair::T_p;
  std::array<Input, 2> inputs;  ///< in the pair's order
};

/// Empty if `line` names fewer than two inputs, as a title does. `chosen` picks a pair among more than two.
/// The `delimiters` are tried in turn.
/// Throws InputError if the inputs named are ambiguous, are no pair, or have a wrong unit.
std::optional<Heading> parse_heading(std::string_view line, std::optional<Pair> chosen, double molar_mass,
                                     std::string_view delimiters);

}  // namespace fluidtab::gen
