#include "generator/properties/phase_model.hpp"

#include <utility>

namespace fluidtab::gen {

PhaseModel::PhaseModel(const Model& model, std::vector<double> x) : model_(&model), x_(std::move(x)) {
  const double M = model.molar_mass(x_);
  const ModelScales scales = model.scales(x_);
  constants_ = {M, model.R / M, scales.Tc, scales.rho_c * M, scales.rho_limit * M, scales.condenses};
  for (const double x_i : x_) mixing_ += x_i > 0 ? x_i * std::log(x_i) : 0;
}

Point PhaseModel::at(double T, double rho) const {
  return point(T, rho, model_->residual->second_order(T, rho / constants_.molar_mass, x_));
}

Point PhaseModel::point(double T, double rho, const Series<2>& alpha_r) const {
  Taylor<1, 2> ideal = mixing_ + std::log(rho / constants_.molar_mass);
  for (std::size_t i = 0; i < x_.size(); ++i) {
    if (x_[i] > 0) ideal += x_[i] * model_->ideal[i].thermal_part<2>(T);
  }
  return helmholtz_point(T, rho, constants_.R, ideal, alpha_r);
}

Point helmholtz_point(double T, double rho, double R, const Taylor<1, 2>& ideal, const Series<2>& alpha_r) {
  const Series<2>& r = alpha_r;
  const double Z = 1 + r.derivative({0, 1});
  const double energy = ideal.derivative({1}) + r.derivative({1, 0});
  return {.T = T,
          .rho = rho,
          .p = rho * R * T * Z,
          .e = R * T * energy,
          .s = R * (energy - ideal.value() - r.value()),
          .cv = -R * (ideal.derivative({2}) + r.derivative({2, 0})),
          .dp_dT = rho * R * (Z - r.derivative({1, 1})),
          .dp_drho = R * T * (1 + 2 * r.derivative({0, 1}) + r.derivative({0, 2}))};
}

}  // namespace fluidtab::gen
