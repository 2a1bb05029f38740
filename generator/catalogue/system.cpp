#include "generator/catalogue/system.hpp"

#include "generator/properties/make_substance.hpp"

namespace fluidtab::gen {

System::System(std::shared_ptr<const Model> model, std::vector<double> mole_fractions, EnergyShift shift)
    : model_(std::move(model)),
      x_(std::move(mole_fractions)),
      shift_(shift),
      traced_(x_.size()),
      pure_(x_.size()) {
  check_mole_fractions(*model_, x_);
  molar_mass_ = model_->molar_mass(x_);
  rho_c_ = model_->scales(x_).rho_c;
  Atoms atoms;
  for (std::size_t i = 0; i < x_.size(); ++i) {
    const std::string& formula = model_->fluids[i].formula;
    if (formula.empty()) continue;
    for (const auto& [symbol, count] : parse_formula(formula)) atoms[symbol] += x_[i] * count;
  }
  for (const auto& [symbol, moles] : atoms)
    elements_.push_back({symbol, moles, moles * atomic_weight(symbol)});
}

Taylor<1, 3> System::thermal_part(std::size_t i, double T) const {
  const double R = model_->R / model_->fluids[i].molar_mass;
  return model_->ideal[i].thermal_part<3>(T) + Taylor<1, 3>::variable(0, 1) * (shift_.e / (R * T)) -
         shift_.s / R;
}

std::vector<double> System::only(std::size_t i) const {
  std::vector<double> x(x_.size());
  x[i] = 1;
  return x;
}

const PureFluid& System::pure(std::size_t i) const {
  // A component's standard state may lie well below its own triple point.
  std::call_once(traced_[i], [&] {
    pure_[i].emplace(make_substance(model_, only(i)), 0.75 * model_->fluids[i].limits.T_min);
  });
  return *pure_[i];
}

double System::ln_phi_pure(std::size_t i, double T, double p, double rho, StandardState standard) const {
  if (standard == StandardState::ideal_gas) return std::log(1e5 / p);
  std::optional<Point> point;
  if (standard == StandardState::same_phase) {
    point = pure(i).at_T_p(T, p, rho > rho_c_ ? Phase::liquid : Phase::vapor);
  } else if (standard != StandardState::stable) {
    point = pure(i).at_T_p(T, p, standard == StandardState::liquid ? Phase::liquid : Phase::vapor);
    if (!point) return NAN;
  }
  if (!point) point = pure(i).at_T_p(T, p);
  if (!point) return NAN;
  // Z comes from the given pressure, which a liquid's density fixes only roughly.
  const double rho_pure = point->rho / model_->fluids[i].molar_mass;
  const double Z = p / (rho_pure * model_->R * T);
  return model_->residual->second_order(T, rho_pure, only(i)).value() + (Z - 1) - std::log(Z);
}

}  // namespace fluidtab::gen
