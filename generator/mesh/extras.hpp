#pragma once

#include <functional>
#include <string>
#include <vector>

#include "generator/mesh/region.hpp"

namespace fluidtab::gen {

/// A property of the catalogue that a table holds beside the standard ones.
struct ExtraProperty {
  std::string name;
  std::string unit;
  std::function<double(double T, double rho)> at;
  /// Errors are relative to the value's magnitude plus this: a hundredth of its median magnitude along the
  /// region's edges, since many of these properties pass through zero.
  double floor = 0;

  [[nodiscard]] double error(double truth, double got) const;
};

std::vector<ExtraProperty> extra_properties(const Region& region, const std::vector<std::string>& names);

}  // namespace fluidtab::gen
