#pragma once

#include "generator/models/mixing.hpp"
#include "generator/models/model.hpp"

namespace fluidtab::gen {

/// p = R T / (v - b) - a / v^2
struct VanDerWaals {
  std::vector<double> root_a;  // (Pa m^6/mol^2)^(1/2)
  std::vector<double> b;       // m^3/mol

  template <class Scalar>
  Scalar alpha_r(const Scalar& T, const Scalar& rho, std::span<const Scalar> x) const {
    return -log1p(-linear_sum(x, b) * rho) - square(linear_sum(x, root_a)) * rho / (gas_constant * T);
  }
};

inline std::shared_ptr<const Model> van_der_waals(const std::vector<Fluid>& fluids) {
  VanDerWaals function;
  for (const Fluid& fluid : fluids) {
    const double RTc = gas_constant * fluid.critical_temperature;
    function.root_a.push_back(RTc * std::sqrt(27 / (64 * fluid.critical_pressure)));
    function.b.push_back(RTc / (8 * fluid.critical_pressure));
  }
  return make_model(fluids, "vdw", std::make_shared<ResidualOf<VanDerWaals>>(function));
}

}  // namespace fluidtab::gen
