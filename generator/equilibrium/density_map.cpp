#include "generator/equilibrium/density_map.hpp"

#include <algorithm>
#include <cmath>

namespace fluidtab::gen {

DensityMap::DensityMap(const Substance& substance, const Point& critical)
    : R_(substance.constants().R),
      Tc_(critical.T),
      rho_step_(std::min(3.6 * critical.rho, 0.95 * substance.constants().rho_limit) / (densities - 1)),
      Z_(isotherms) {
  for (std::size_t i = 0; i < isotherms; ++i) {
    const double T = Tc_ * isotherms / static_cast<double>(isotherms - i);
    Z_[i][0] = 1;
    for (std::size_t j = 1; j < densities; ++j) {
      const double rho = static_cast<double>(j) * rho_step_;
      const double Z = substance.at(T, rho).p / (rho * R_ * T);
      Z_[i][j] = Z > 0 ? Z : Z_[i][j - 1];
    }
  }
}

double DensityMap::density(double T, double p) const {
  const double row = (1 - Tc_ / T) * isotherms;
  const std::size_t i = std::min(static_cast<std::size_t>(row), isotherms - 2);
  const double fraction = std::min(row - static_cast<double>(i), 1.0);
  const auto Z = [&](std::size_t j) { return Z_[i][j] + fraction * (Z_[i + 1][j] - Z_[i][j]); };

  // Solve j Z(j) = target, with Z linear between columns.
  const double target = p / (R_ * T * rho_step_);
  std::size_t j = 0;
  while (j + 1 < densities && static_cast<double>(j + 1) * Z(j + 1) < target) ++j;
  if (j + 1 == densities) return static_cast<double>(j) * rho_step_;
  const double slope = Z(j + 1) - Z(j);
  const double intercept = Z(j) - static_cast<double>(j) * slope;
  const double root = std::sqrt(std::max(0.0, intercept * intercept + 4 * slope * target));
  return rho_step_ * (intercept > 0 ? 2 * target / (intercept + root) : (root - intercept) / (2 * slope));
}

}  // namespace fluidtab::gen
