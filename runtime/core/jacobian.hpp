#pragma once

#include <array>
#include <cstddef>

#include "fluidtab/state.hpp"

namespace fluidtab::detail {

/// T, p, rho, e, h and s, numbered as in Property.
inline constexpr std::size_t state_variables = 6;

/// The Jacobians d(a, b) / d(rho, s) for a < b, in the order of `jacobian_index`. Every first derivative is
/// the ratio of two: (da/db) at constant c is d(a, c) / d(b, c).
using Jacobians = std::array<double, state_variables*(state_variables - 1) / 2>;

constexpr std::size_t jacobian_index(std::size_t a, std::size_t b) noexcept {
  return a * (2 * state_variables - a - 3) / 2 + b - 1;
}

/// Each is written out so that no large terms cancel. Near the critical point d(T, p) is the small difference
/// of two such terms, which `inverse_cp` holds exactly.
inline Jacobians jacobians(const State& x) noexcept {
  const double v = 1 / x.rho;
  const double c2 = x.c * x.c;
  const double gT = x.gruneisen * x.T;
  const double e_rho = x.p * v * v;  // de/drho at constant s
  const double T_s = x.T * x.dT_de_rho();
  const double T_p = -c2 * x.T * x.inverse_cp;
  // clang-format off
  return {
      T_p, -T_s, gT * v * x.T - T_s * e_rho, v * (T_p + gT * x.T), gT * v,  // T with p, rho, e, h, s
      -x.rho * gT, x.T * c2 - gT * x.p * v, c2 * x.T, c2,                   // p with rho, e, h, s
      x.T, x.T + gT, 1,                                                     // rho with e, h, s
      e_rho * (x.T + gT) - x.T * c2 * v, e_rho,                             // e with h, s
      c2 * v};                                                              // h with s
  // clang-format on
}

}  // namespace fluidtab::detail
