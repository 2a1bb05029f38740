#pragma once

#include "generator/fluids/fluid.hpp"
#include "generator/models/series.hpp"

namespace fluidtab::gen {

/// The Helmholtz energy over RT of one fluid as an ideal gas: ln(rho / (mol/m^3)) + f(T).
class IdealGas {
 public:
  /// The ideal part of a multiparameter equation, with that equation's zero of h and s.
  explicit IdealGas(const Equation& equation);

  /// From cp = a + bT + cT^2 + ... in J/(mol K), with h = s = 0 at 298.15 K and 101325 Pa.
  explicit IdealGas(const std::vector<double>& cp);

  /// f, expanded in the relative change of 1/T. For Order 2 and 3.
  template <int Order>
  [[nodiscard]] Taylor<1, Order> thermal_part(double T) const;

 private:
  void add(const IdealTerms::HeatCapacity& term);

  double T_r_ = 0;
  IdealTerms terms_;        // with the heat-capacity terms integrated into the others
  double tau_log_tau_ = 0;  // the coefficient of tau ln tau
};

}  // namespace fluidtab::gen
