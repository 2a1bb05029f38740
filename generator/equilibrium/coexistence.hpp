#pragma once

#include <optional>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// The saturation state at one temperature.
struct Saturation {
  double rho_liquid = 0;
  double rho_vapor = 0;
  double p = 0;
  double dp_dT = 0;           ///< along the line
  double liquid_dp_drho = 0;  ///< at constant T; good enough for a start, no more
};

struct SolvedSaturation : Saturation {
  double noise = 0;  ///< the relative error that the model's own rounding leaves in the densities
};

/// Solves for equal pressure and equal Gibbs energy by Newton's method, from densities close to the answer.

std::optional<SolvedSaturation> solve_saturation(const Substance& substance, double T, double rho_liquid,
                                                 double rho_vapor);

}  // namespace fluidtab::gen
