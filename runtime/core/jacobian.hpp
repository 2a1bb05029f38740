#pragma once

#include "fluidtab/state.hpp"

namespace fluidtab::detail {

/// The Jacobian d(a, b) / d(rho, s). Each case is written out so that no large terms cancel: near the
/// critical point d(T, p) is the small difference of two such terms, which `inverse_cp` holds exactly.
/// Every first derivative is the ratio of two: (da/db) at constant c is d(a, c) / d(b, c).
double jacobian(const State& x, Property a, Property b) noexcept;

}  // namespace fluidtab::detail
