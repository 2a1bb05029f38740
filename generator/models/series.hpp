#pragma once

#include "generator/models/taylor.hpp"

namespace fluidtab::gen {

/// J/(mol K), exact in the SI.
inline constexpr double gas_constant = 8.31446261815324;

/// A Helmholtz energy over RT, expanded in the relative changes of 1/T and rho. So `derivative({x, y})` is
/// Lambda_xy = tau^x delta^y d^(x+y) alpha / (d tau^x d delta^y), whatever reduces T and rho.
template <int Order>
using Series = Taylor<2, Order>;

inline Series<1> first_order(const Series<2>& series) {
  Series<1> result;
  for (std::size_t k = 0; k < Series<1>::size; ++k) result[k] = series[k];
  return result;
}

/// The highest order of any derivative, counting those by mole fractions.
inline constexpr int max_order = 7;

}  // namespace fluidtab::gen
