// All the input and output that `eval` and `lookup` share.
#pragma once

#include <string>
#include <vector>

#include "generator/cli/command.hpp"
#include "generator/cli/state_reader.hpp"
#include "generator/cli/state_source.hpp"
#include "generator/equilibrium/range.hpp"

namespace fluidtab::gen {

/// The positional STATE, and --input, --inputs, --get, --phase and --output.
std::vector<Parameter> state_parameters();

/// The words "T=300" "p=80" "bar", as a shell splits them. Throws InputError.
StateRow read_state(const std::vector<std::string>& words, double molar_mass);

/// Answers the state or the CSV file that `arguments` name, and returns the exit status.
int answer_states(const Arguments& arguments, const StateSource& source);

/// "220 to 800 K, at 0.001 to 30 MPa"
std::string describe(const Range& range);

}  // namespace fluidtab::gen
