#include "generator/properties/make_substance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "generator/models/model.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

class ModelSubstance final : public Substance {
 public:
  ModelSubstance(std::shared_ptr<const Model> model, const std::vector<double>& x)
      : model_(std::move(model)), x_(x), residual_(model_->residual->at_composition(x)) {
    const double M = model_->molar_mass(x);
    const ModelScales scales = model_->scales(x);
    constants_ = {M, model_->R / M, scales.Tc, scales.rho_c * M, scales.rho_limit * M, scales.condenses};
    for (const double x_i : x) mixing_ += x_i > 0 ? x_i * std::log(x_i) : 0;
  }

  [[nodiscard]] Point at(double T, double rho) const override {
    const double rho_molar = rho / constants_.molar_mass;
    const Series<2> r = residual_(T, rho_molar);
    Taylor<1, 2> ideal = mixing_ + std::log(rho_molar);
    for (std::size_t i = 0; i < x_.size(); ++i) {
      if (x_[i] > 0) ideal += x_[i] * model_->ideal[i].thermal_part<2>(T);
    }
    const double R = constants_.R;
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

  [[nodiscard]] const SubstanceConstants& constants() const override { return constants_; }

 private:
  std::shared_ptr<const Model> model_;
  std::vector<double> x_;
  std::function<Series<2>(double, double)> residual_;
  double mixing_ = 0;  // sum x ln x
  SubstanceConstants constants_;
};

}  // namespace

void check_mole_fractions(const Model& model, const std::vector<double>& mole_fractions) {
  const double sum = std::accumulate(mole_fractions.begin(), mole_fractions.end(), 0.0);
  if (mole_fractions.size() != model.size() || !(std::abs(sum - 1) < 1e-12) ||
      std::ranges::min(mole_fractions) < 0) {
    throw InputError(fmt::format("the mole fractions are [{}]; give {}, none negative, that sum to 1",
                                 fmt::join(mole_fractions, ", "), model.size()));
  }
}

std::shared_ptr<const Substance> make_substance(std::shared_ptr<const Model> model,
                                                const std::vector<double>& mole_fractions) {
  check_mole_fractions(*model, mole_fractions);
  return std::make_shared<ModelSubstance>(std::move(model), mole_fractions);
}

std::shared_ptr<const Substance> make_substance(const std::vector<Fluid>& fluids,
                                                const std::vector<double>& mole_fractions,
                                                const std::string& model, const ModelOptions& options) {
  return make_substance(make_model(fluids, model, options), mole_fractions);
}

}  // namespace fluidtab::gen
