// Where a mixture's inputs do not settle its state, judged from the EOS alone.
#pragma once

#include "generator/mesh/region.hpp"

namespace fluidtab::gen {

/// For a lookup that disagrees with the truth on whether there are two phases: whether the inputs lie on the
/// envelope, as nearly as the table resolves it.
bool on_envelope(const Mixture& mixture, const detail::Constants& k, Pair pair, const State& truth,
                 const State& got);

/// Whether a second state of the range has the same inputs, or the smallest change in them moves the state by
/// more than its bound.
bool ambiguous_in_mixture(const Region& region, const detail::Layout& table, Pair pair, const State& truth);

/// Whether the EOS has a second solution of a quality pair in the table's range.
bool has_twin(const Region& region, const detail::Layout& table, Pair pair, const State& truth);

}  // namespace fluidtab::gen
