#pragma once

#include <stdexcept>

namespace fluidtab::gen {

/// Bad usage or input: exit status 2. The message names the file or option, the cause and the fix.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A computation or a check failed on good input: exit status 1. The message says where.
struct ComputeError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace fluidtab::gen
