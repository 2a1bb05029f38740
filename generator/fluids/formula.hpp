#pragma once

#include <map>
#include <string>
#include <string_view>

namespace fluidtab::gen {

/// Atoms in one molecule, by symbol in alphabetical order.
using Atoms = std::map<std::string, double>;

/// Reads a chemical formula such as C2H5OH or (CH3)2CO. D and T count as elements. Throws InputError.
Atoms parse_formula(std::string_view formula);

/// kg/mol. Throws InputError for a symbol that is no element.
double atomic_weight(std::string_view symbol);

}  // namespace fluidtab::gen
