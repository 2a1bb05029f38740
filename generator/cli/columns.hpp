#pragma once

#include <string>
#include <vector>

#include "generator/cli/state_source.hpp"

namespace fluidtab::gen {

/// One thing that --get asks for.
struct Column {
  std::string heading;
  Quantity quantity;  ///< has no function for the phase, which is a word

  /// Appends the value in digits that round-trip; "nan" for a state without values.
  void append(const State& state, std::string& text) const;
};

/// Whether the state's status comes with numbers.
bool has_values(const State& state);

/// The columns with these names, or the standard ones if there is no name. They borrow `source`. Throws
/// InputError.
std::vector<Column> find_columns(std::vector<std::string> names, const StateSource& source);

}  // namespace fluidtab::gen
