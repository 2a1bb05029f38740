#include "generator/properties/make_substance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "generator/models/model.hpp"
#include "generator/properties/phase_model.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

class ModelSubstance final : public Substance {
 public:
  ModelSubstance(std::shared_ptr<const Model> model, const std::vector<double>& x)
      : model_(std::move(model)), phase_(*model_, x), residual_(model_->residual->at_composition(x)) {}

  [[nodiscard]] Point at(double T, double rho) const override {
    return phase_.point(T, rho, residual_(T, rho / constants().molar_mass));
  }

  [[nodiscard]] const SubstanceConstants& constants() const override { return phase_.constants(); }

 private:
  std::shared_ptr<const Model> model_;
  PhaseModel phase_;
  std::function<Series<2>(double, double)> residual_;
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
