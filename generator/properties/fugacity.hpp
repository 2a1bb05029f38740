#pragma once

#include <vector>

#include "generator/models/model.hpp"

namespace fluidtab::gen {

/// The fugacities of one homogeneous phase, and what a phase-equilibrium solver needs of their derivatives.
/// Derivatives by the amounts n and the volume V are those of one mole of the phase: for N moles, divide by
/// N. Every value stays finite for an absent component. SI, molar.
class Fugacities {
 public:
  /// `rho` in mol/m^3; `x` sums to 1. Never throws; where the model has no value, everything is NaN.
  Fugacities(const Model& model, double T, double rho, Fractions x);

  /// The residual Helmholtz energy over RT.
  [[nodiscard]] const Series<2>& alpha_r() const { return alpha_.value; }

  [[nodiscard]] double Z() const { return 1 + alpha_r().derivative({0, 1}); }
  [[nodiscard]] double p() const { return rho_ * RT_ * Z(); }

  /// In the variables (T, V, n), where any state has values, stable or not. `mu_r` is the residual chemical
  /// potential over RT, so that ln(f_i / Pa) = ln(x_i) + ln_f_over_x(i).
  ///@{
  [[nodiscard]] double mu_r(std::size_t i) const { return alpha_r().value() + (Z() - 1) + alpha_.by_x[i][0]; }
  [[nodiscard]] double ln_f_over_x(std::size_t i) const { return std::log(rho_ * RT_) + mu_r(i); }
  [[nodiscard]] double dmu_r_dT(std::size_t i) const {
    return -(alpha_r().derivative({1, 0}) + alpha_r().derivative({1, 1}) + alpha_.by_x[i][1]) / T_;
  }
  [[nodiscard]] double dmu_r_dV(std::size_t i) const { return -rho_ * (stiffness() + alpha_.by_x[i][2]); }
  [[nodiscard]] double dmu_r_dn(std::size_t i, std::size_t j) const {
    return stiffness() + alpha_.by_x[i][2] + alpha_.by_x[j][2] + alpha_.by_xx[i * size() + j];
  }
  [[nodiscard]] double dp_dT() const { return rho_ * RT_ / T_ * (Z() - alpha_r().derivative({1, 1})); }
  [[nodiscard]] double dp_dV() const { return -rho_ * rho_ * RT_ * (1 + stiffness()); }
  [[nodiscard]] double dp_dn(std::size_t i) const { return RT_ * (rho_ - dmu_r_dV(i)); }
  ///@}

  /// In the variables (T, p, n), for p > 0.
  ///@{
  [[nodiscard]] double partial_volume(std::size_t i) const { return -dp_dn(i) / dp_dV(); }
  [[nodiscard]] double ln_phi(std::size_t i) const {
    return mu_r(i) - std::log1p(alpha_r().derivative({0, 1}));
  }
  [[nodiscard]] double dln_phi_dT(std::size_t i) const {
    return dmu_r_dT(i) + 1 / T_ - partial_volume(i) * dp_dT() / RT_;
  }
  [[nodiscard]] double dln_phi_dp(std::size_t i) const { return partial_volume(i) / RT_ - 1 / p(); }
  [[nodiscard]] double dln_phi_dn(std::size_t i, std::size_t j) const {
    return dmu_r_dn(i, j) + 1 - partial_volume(i) * dp_dn(j) / RT_;
  }
  ///@}

  [[nodiscard]] std::size_t size() const { return alpha_.by_x.size(); }

 private:
  /// (dp/drho) / RT - 1
  [[nodiscard]] double stiffness() const {
    return 2 * alpha_r().derivative({0, 1}) + alpha_r().derivative({0, 2});
  }

  double T_, rho_, RT_;
  CompositionSeries alpha_;  // with d/dx_i replaced by d/dx_i - sum_k x_k d/dx_k, which is N d/dn_i
};

}  // namespace fluidtab::gen
