#pragma once

#include "generator/models/taylor.hpp"

namespace fluidtab::gen {

/// J/(mol K), exact in the SI.
inline constexpr double gas_constant = 8.31446261815324;

/// A Helmholtz energy over RT, expanded in the relative changes of 1/T and rho. So `derivative({x, y})` is
/// Lambda_xy = tau^x delta^y d^(x+y) alpha / (d tau^x d delta^y), whatever reduces T and rho.
template <int Order>
using Series = Taylor<2, Order>;

/// The highest order of any derivative, counting those by mole fractions.
inline constexpr int max_order = 7;

}  // namespace fluidtab::gen
