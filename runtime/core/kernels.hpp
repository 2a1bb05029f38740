// The lookups that are compiled once for each instruction set.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/view.hpp"

namespace fluidtab::detail {

/// The most states that one call of a block kernel takes. Its work arrays fit the first-level cache.
inline constexpr std::size_t block_size = 64;
inline constexpr std::size_t block_step = 8;

/// Where a block's results go. `values` is indexed by Property, and null where it is not wanted.
struct BlockOutputs {
  double* values[property_count];
  Phase* phase;    ///< may be null
  Status* status;  ///< has room for `block_size`
};

struct Kernels {
  InstructionSet set;
  State (*state[plane_count])(const Layout&, double a, double b, Phase hint) noexcept;
  /// `count` is a multiple of `block_step`. Returns how many states failed.
  std::size_t (*block[plane_count])(const Layout&, std::size_t count, const double* a, const double* b,
                                    Phase hint, const BlockOutputs&) noexcept;
};

extern const Kernels baseline_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;

}  // namespace fluidtab::detail
