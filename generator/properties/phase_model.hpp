#pragma once

#include <vector>

#include "generator/models/model.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// A model at one composition. Unlike `make_substance` it prepares nothing, so it suits a composition that is
/// used for a few states only. Borrows the model.
class PhaseModel final : public Substance {
 public:
  PhaseModel(const Model& model, std::vector<double> x);

  [[nodiscard]] Point at(double T, double rho) const override;
  [[nodiscard]] const SubstanceConstants& constants() const override { return constants_; }

  /// The same as `at`, given the residual Helmholtz energy over RT there.
  [[nodiscard]] Point point(double T, double rho, const Series<2>& alpha_r) const;

 private:
  const Model* model_;
  std::vector<double> x_;
  double mixing_ = 0;  // sum x ln x
  SubstanceConstants constants_;
};

/// A state from the ideal and residual parts of its Helmholtz energy over RT. `R` in J/(kg K).
Point helmholtz_point(double T, double rho, double R, const Taylor<1, 2>& ideal, const Series<2>& alpha_r);

}  // namespace fluidtab::gen
