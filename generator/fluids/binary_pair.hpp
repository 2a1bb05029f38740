#pragma once

#include <optional>
#include <string>

#include "generator/fluids/fluid.hpp"

namespace fluidtab::gen {

/// How two fluids mix in the multi-fluid model of Kunz & Wagner (2012), doi:10.1021/je300655b. The defaults
/// are the Lorentz-Berthelot rules.
struct BinaryPair {
  double beta_T = 1, gamma_T = 1, beta_v = 1, gamma_v = 1;
  double F = 0;  ///< the weight of `departure`
  ResidualTerms departure;
  std::string departure_yaml;  ///< what `departure` was read from
  std::string citation;
};

/// The bundled data for two fluids that have equations, in this order. A fluid is known by its CAS number,
/// or else by its name.
std::optional<BinaryPair> find_binary_pair(const Fluid& first, const Fluid& second);

/// K and m^3/mol: the Lorentz-Berthelot means of two equations' reducing constants, which gamma multiplies.
double mean_reducing_temperature(const Equation& a, const Equation& b);
double mean_reducing_volume(const Equation& a, const Equation& b);

}  // namespace fluidtab::gen
