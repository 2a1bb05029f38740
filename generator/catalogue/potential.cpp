#include "generator/catalogue/potential.hpp"

#include <array>

namespace fluidtab::gen {

double SystemState::Z() const {
  return std::isnan(p_) ? 1 + residual().derivative({0, 1}) : p_ / (rho * system.model().R * T);
}

const Series<3>& SystemState::residual() const {
  if (!residual_) residual_ = system.model().residual->third_order(T, rho, system.x());
  return *residual_;
}

const Taylor<1, 3>& SystemState::thermal_part() const {
  if (!thermal_part_) {
    thermal_part_ = 0.0;
    for (std::size_t i = 0; i < system.x().size(); ++i) {
      if (const double x = system.x()[i]; x > 0)
        *thermal_part_ += x * (std::log(x) + system.thermal_part(i, T));
    }
  }
  return *thermal_part_;
}

const Fugacities& SystemState::fugacities() const {
  if (!fugacities_) fugacities_.emplace(system.model(), T, rho, system.x());
  return *fugacities_;
}

double Potential::L(int x, int y) const {
  if (x == 0 && y == 1 && residual && ideal != Ideal::none) return state.Z();
  double sum = residual ? state.residual().derivative({x, y}) : 0;
  if (ideal == Ideal::none) return sum;
  if (y == 0 && ideal == Ideal::whole) sum += state.thermal_part().derivative({x});
  if (x != 0) return sum;
  constexpr std::array<double, 4> of_ln_rho = {0, 1, -1, 2};
  return sum + (y == 0 ? std::log(ideal == Ideal::whole ? rho : rho / state.rho) : of_ln_rho.at(y));
}

double Potential::mu(std::size_t i) const {
  double sum = residual ? fugacities().mu_r(i) : 0;
  if (ideal == Ideal::whole) sum += 1 + std::log(x(i) * rho) + state.system.thermal_part(i, T()).value();
  if (ideal == Ideal::bare) sum += 1 + std::log(rho / state.rho);
  return RT() * sum;
}

double Potential::dp_dn(std::size_t i) const {
  return RT() / N() * ((ideal == Ideal::none ? 0 : rho) - (residual ? fugacities().dmu_r_dV(i) : 0));
}

double Potential::dmu_dn(std::size_t i, std::size_t j) const {
  return RT() / N() *
         ((ideal == Ideal::whole && i == j ? 1 / x(i) : 0) + (residual ? fugacities().dmu_r_dn(i, j) : 0));
}

double Potential::dU_dn(std::size_t i) const {
  const double of_ideal = ideal == Ideal::whole ? state.system.thermal_part(i, T()).derivative({1}) : 0;
  return RT() * (of_ideal - (residual ? T() * fugacities().dmu_r_dT(i) : 0));
}

}  // namespace fluidtab::gen
