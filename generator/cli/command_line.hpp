#pragma once

#include <string>
#include <vector>

namespace fluidtab::gen {

/// Runs the `fluidtab` command on the words after its name, and returns its exit status. Never throws.
int run_command_line(const std::vector<std::string>& words);

}  // namespace fluidtab::gen
