// Where a mixture's state lies against its phase envelope.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/state.hpp"

namespace fluidtab::detail {

/// How hard to look for a two-phase state. The first start finds nearly all, but only all of them rule one
/// out.
enum class Starts : std::uint8_t { first, all };

/// The two-phase state with these inputs, in the table's range or not; false if there is none. Its status is
/// `ok` or `ambiguous`. Not for the quality pairs.
bool split_state(const Layout& layout, Pair pair, double first, double second, Phase hint, State& state,
                 Starts starts = Starts::all) noexcept;

/// Whether the T and p of a single phase from a cut cell show it to be metastable. Its inputs are then those
/// of two phases outside the range, which the table does not hold.
bool past_envelope(const Layout& layout, Plane plane, const State& state) noexcept;

bool is_split(const Layout& layout, double T, double p) noexcept;

/// Which of a quality pair's solutions is wanted: the only one, or the furthest from or the nearest to the
/// critical point.
enum class Solution : std::uint8_t { only, outermost, innermost };

/// A mixture's state from a quality pair.
State mixture_quality_state(const Layout& layout, Pair pair, double given, double quality, Phase hint,
                            Solution which) noexcept;

}  // namespace fluidtab::detail
