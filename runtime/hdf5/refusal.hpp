#pragma once

#include <stdexcept>
#include <string>

namespace fluidtab::detail {

/// Why a file is no usable table, and the fix. It becomes a LoadError, which names the file too.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

[[noreturn]] inline void refuse_as_damaged(const std::string& cause) {
  throw Refusal("the table is damaged: " + cause + ". Copy or build it again.");
}

}  // namespace fluidtab::detail
