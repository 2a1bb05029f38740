// Densities at a given temperature and pressure. Each result carries that pressure exactly.
#pragma once

#include <optional>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// The root in [rho_low, rho_high], a stretch on which the isotherm rises. An end that rounding has put just
/// past the root is taken for the root.
std::optional<Point> density_between(const Substance& substance, double T, double p, double rho_low,
                                     double rho_high, double rho_start);

/// Follows the isotherm from the mechanically stable density `rho_start`, in steps of at most `max_step`.
/// Empty if a spinodal comes before `p` does.
std::optional<Point> density_along(const Substance& substance, double T, double p, double rho_start,
                                   double max_step);

}  // namespace fluidtab::gen
