#pragma once

#include <vector>

#include "generator/models/model.hpp"

namespace fluidtab::gen {

/// Which derivative of the residual Helmholtz energy over RT to take:
///
///     Lambda = X^a Y^b d^(a+b+c) alpha_r / (dX^a dY^b dx_i dx_j ...)
struct DerivativeOrders {
  /// (X, Y), which also stay fixed as the composition changes.
  enum class Variables { tau_delta, inverse_T_rho };

  Variables variables = Variables::tau_delta;
  int temperature = 0;                  ///< a
  int density = 0;                      ///< b
  std::vector<std::size_t> components;  ///< one entry for each differentiation; at most three different ones
  bool last_dependent = false;          ///< the last mole fraction is 1 minus the others
};

/// `rho` in mol/m^3. The orders may add up to `max_order`. Throws InputError for a derivative that the model
/// cannot have, and gives NaN for a state at which it has none.
double composition_derivative(const Model& model, double T, double rho, Fractions x,
                              const DerivativeOrders& orders);

}  // namespace fluidtab::gen
