#pragma once

#include <cmath>

#include "generator/models/taylor.hpp"

namespace fluidtab::gen {

/// One of the two fluids of Lee & Kesler (1975), doi:10.1002/aic.690210313, in tau = 1 / T_r and
/// delta = 1 / v_r = rho R Tc / pc.
struct LeeKeslerFluid {
  double b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma;

  template <class Scalar>
  struct Isotherm {
    Scalar B, C, D, E;
  };

  template <class Scalar>
  [[nodiscard]] Isotherm<Scalar> isotherm(const Scalar& tau) const {
    const Scalar tau2 = tau * tau;
    const Scalar tau3 = tau2 * tau;
    return {b1 - b2 * tau - b3 * tau2 - b4 * tau3, c1 - c2 * tau + c3 * tau3, d1 + d2 * tau, c4 * tau3};
  }

  /// The published equation.
  template <class Coefficient, class Scalar>
  [[nodiscard]] Scalar Z(const Isotherm<Coefficient>& at, const Scalar& delta) const {
    const Scalar delta2 = delta * delta;
    return 1.0 + at.B * delta +
           delta2 * (at.C + at.D * delta2 * delta + at.E * (beta + gamma * delta2) * exp(-gamma * delta2));
  }

  /// The integral of (Z - 1) / delta.
  template <class Scalar>
  [[nodiscard]] Scalar alpha_r(const Isotherm<Scalar>& at, const Scalar& delta) const {
    const Scalar delta2 = delta * delta;
    const Scalar exponential = (beta + 1) - (beta + 1 + gamma * delta2) * exp(-gamma * delta2);
    return at.B * delta + delta2 * (0.5 * at.C + 0.2 * at.D * delta2 * delta) +
           (0.5 / gamma) * at.E * exponential;
  }
};

inline constexpr LeeKeslerFluid lee_kesler_simple = {0.1181193,   0.265728,    0.154790, 0.030323,
                                                     0.0236744,   0.0186984,   0.0,      0.042724,
                                                     0.155488e-4, 0.623689e-4, 0.65392,  0.060167};
inline constexpr LeeKeslerFluid lee_kesler_reference = {0.2026579,  0.331511,     0.027655, 0.203488,
                                                        0.0313385,  0.0503618,    0.016901, 0.041577,
                                                        0.48736e-4, 0.0740336e-4, 1.226,    0.03754};

/// The acentric factor of the reference fluid.
inline constexpr double lee_kesler_omega = 0.3978;

}  // namespace fluidtab::gen
