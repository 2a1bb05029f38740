// What must hold for every recipe.
#pragma once

#include <fmt/core.h>

#include "tests/tables/tables.hpp"

namespace fluidtab::test {

inline std::string command(const Flags& flags) {
  std::string text = "fluidtab build";
  for (const auto& [key, value] : flags) text += fmt::format(" --{} '{}'", key, value);
  return text;
}

/// Empty if the table builds, and passes a verification that played no part in that.
inline std::string fault(const Flags& flags, std::uint64_t seed) {
  try {
    const gen::Recipe wanted = recipe(flags);
    gen::VerifiedTable made = gen::build_verified(wanted, {}, {4000, 1});
    const gen::Verification fresh =
        gen::verify(made.table.layout(), gen::Eos(wanted.eos), {4000, 100 + seed}, {});
    return fresh.passed() ? "" : "at fresh states, " + fresh.failure();
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace fluidtab::test
