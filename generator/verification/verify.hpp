#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/state.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/mesh/built_table.hpp"
#include "generator/mesh/work.hpp"
#include "generator/recipes/recipe.hpp"

namespace fluidtab::gen {

/// The errors of one quantity, looked up from one pair, in the measure of docs/accuracy.md.
struct MeasuredError {
  Pair pair = Pair::T_p;
  std::string quantity;  ///< a property, "derivatives", "closure", "viscosity_on_kink", ...
  double bound = 0;
  double worst = 0;
  double percentile_99 = 0;
  double T = 0, p = 0, rho = 0;  ///< where the worst falls
  std::uint64_t states = 0;
};

/// A state whose status or phase is wrong.
struct WrongAnswer {
  Pair pair = Pair::T_p;
  double first = 0, second = 0;
  std::string what;
};

struct Verification {
  std::uint64_t seed = 0;
  std::uint64_t states = 0;  ///< each was looked up from every pair that can name it
  std::vector<MeasuredError> errors;
  std::uint64_t wrong_count = 0;
  std::vector<WrongAnswer> wrong;  ///< the first few

  [[nodiscard]] bool passed() const;

  /// For a verification that did not pass: where, and by how much.
  [[nodiscard]] std::string failure() const;
};

struct VerifyOptions {
  /// Random states, and states beside boundaries and the critical point. One in every cell is added.
  std::uint64_t states = 100'000;
  std::uint64_t seed = 1;
};

/// Compares the runtime's lookups in `table` with `eos`.
Verification verify(const detail::Layout& table, const Eos& eos, const VerifyOptions& options,
                    const Work& work);

struct VerifiedTable {
  BuiltTable table;
  Verification verification;
};

/// Builds the recipe's table and verifies it. Throws ComputeError, saying where and by how much, if it
/// cannot meet its bound.
VerifiedTable build_verified(const Recipe& recipe, const Work& work, VerifyOptions options = {});

}  // namespace fluidtab::gen
