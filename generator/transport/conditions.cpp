#include "generator/transport/conditions.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fluidtab::gen::transport {

Conditions::Conditions(const Point& state, const Substance& substance)
    : point(state),
      R(substance.constants().R),
      rho_molar(state.rho / substance.constants().molar_mass),
      substance_(&substance) {}

const Point& Conditions::ideal_gas() {
  constexpr double vanishing_density = 1e-20;  // kg/m^3
  if (!ideal_gas_) ideal_gas_ = substance_->at(point.T, vanishing_density);
  return *ideal_gas_;
}

double Conditions::internal_cv() { return ideal_gas().cv / R - 1.5; }

double Conditions::residual_entropy() {
  const Point& ideal = ideal_gas();
  return point.s - ideal.s + R * std::log(point.rho / ideal.rho);
}

double Conditions::stiffness() const {
  // At a computed critical point dp/drho is a rounding error of either sign.
  const double RT = R * point.T;
  if (point.dp_drho < -1e-8 * RT) return std::numeric_limits<double>::quiet_NaN();
  return std::max(point.dp_drho, 1e-14 * RT);
}

double Conditions::excess_compressibility(double T_ref) {
  if (!reference_ || reference_->T != T_ref) reference_ = substance_->at(T_ref, point.rho);
  return 1 / stiffness() - T_ref / (point.T * reference_->dp_drho);
}

double Conditions::rounded_abs(double x, double band) {
  branch(x < 0);
  if (!branch(std::abs(x) < band)) return std::abs(x);
  const double u2 = square(x / band);
  return band * (3 + u2 * (6 - u2)) / 8;
}

double Conditions::step(double x) {
  if (branch(x <= 0)) return 0;
  if (branch(x >= 1)) return 1;
  return cube(x) * (10 + x * (6 * x - 15));
}

double Conditions::reciprocal(double x) {
  // The closest that a bundled fluid's saturated liquid comes to a pole is about 0.01.
  constexpr double margin = 0.005;
  return branch(x < margin) ? (2 - x / margin) / margin : 1 / x;
}

double Conditions::at_least(double x, double floor) {
  return branch(x < floor) ? floor / 2 * (1 + floor / (3 * floor - 2 * x)) : x;
}

}  // namespace fluidtab::gen::transport
