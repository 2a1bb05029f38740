#pragma once

#include <array>
#include <vector>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// A coarse map of a model's compressibility factor above its critical temperature. It gives Newton's method
/// a start good to about 1e-3, which saves half its steps.
class DensityMap {
 public:
  DensityMap() = default;
  DensityMap(const Substance& substance, const Point& critical);

  /// For T at or above Tc.
  [[nodiscard]] double density(double T, double p) const;

 private:
  static constexpr std::size_t densities = 37;
  static constexpr std::size_t isotherms = 12;

  double R_ = 0;
  double Tc_ = 0;
  double rho_step_ = 0;
  std::vector<std::array<double, densities>> Z_;  // Tc / T = 1, 11/12, ...; rho = 0, rho_step_, ...
};

}  // namespace fluidtab::gen
