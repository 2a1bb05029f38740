// What the commands say about a table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generator/cli/command.hpp"
#include "generator/files/table_file.hpp"

namespace fluidtab::gen {

inline Parameter table_parameter() {
  return {"TABLE", "", "A file that 'fluidtab build' wrote", Parameter::Count::required};
}

/// UTF-8 text that cannot steer a terminal: line ends and tabs become spaces, and other control characters
/// and broken bytes become '?'.
std::string printable(std::string_view text);

using TextRows = std::vector<std::vector<std::string>>;

/// Lines of printable cells in columns.
std::string aligned(const TextRows& rows);

/// The fluid, model, range, tolerance, inputs, cells and size: a label and a value in each row.
TextRows table_facts(const std::string& fluid, const Recipe& recipe, const detail::Layout& layout,
                     std::size_t bytes);

/// Each quantity's worst error over all pairs, beside its bound.
std::string worst_errors(const Verification& verification);

/// A sentence on the transport properties that are estimates; empty if none is.
std::string estimate_note(const std::vector<StoredSource>& sources);

}  // namespace fluidtab::gen
