#include "generator/mesh/error_measure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace fluidtab::gen {
namespace {

using detail::jacobian_index;

/// What an error in each Jacobian is relative to: its own size, unless it can pass through zero. That happens
/// at a density maximum, on an inversion curve, and in the ideal-gas limit; the size of its terms then
/// serves.
detail::Jacobians jacobian_scales(const State& x, detail::Jacobians scales) {
  const double g = std::max(std::abs(x.gruneisen), 0.01);
  const double c2 = x.c * x.c;
  const double v = 1 / x.rho;
  const double pv = pressure_scale(x) * v;
  scales[jacobian_index(error_T, error_e)] = x.T * v * (g * x.T + std::abs(x.dT_de_rho()) * pv);
  scales[jacobian_index(error_T, error_h)] = x.T * v * (g * x.T + c2 * std::abs(x.inverse_cp));
  scales[jacobian_index(error_T, error_s)] = g * x.T * v;
  scales[jacobian_index(error_p, error_rho)] = g * x.T * x.rho;
  scales[jacobian_index(error_e, error_h)] = x.T * v * (pv * (1 + g) + c2);
  scales[jacobian_index(error_e, error_s)] = pv * v;
  // 1/cp at equilibrium is 0 where a pure fluid or an azeotrope boils.
  if (x.phase == Phase::two_phase)
    scales[jacobian_index(error_T, error_p)] = c2 * x.T * (std::abs(x.inverse_cp) + 1e-4 / x.cp);
  return scales;
}

}  // namespace

ErrorMeasure::ErrorMeasure(const State& truth, double R, bool transport)
    : truth_(truth),
      Z_weight_without_p_(truth.rho * R * truth.T / pressure_scale(truth)),
      jacobians_(detail::jacobians(truth)),
      jacobian_weights_(jacobian_scales(truth, jacobians_)) {
  weights_[error_T] = 1 / truth.T;
  weights_[error_p] = 1 / pressure_scale(truth);
  weights_[error_rho] = 1 / truth.rho;
  weights_[error_e] = weights_[error_h] = 1 / (R * truth.T);
  weights_[error_s] = 1 / R;
  weights_[error_Z] = 1 / truth.Z;
  weights_[error_cp] = 1 / truth.cp;
  weights_[error_cv] = 1 / truth.cv;
  weights_[error_c] = 1 / truth.c;
  if (transport) {
    weights_[error_viscosity] = 1 / truth.viscosity;
    weights_[error_conductivity] = 1 / truth.conductivity;
  }
  for (std::size_t i = 0; i < jacobians_.size(); ++i) {
    jacobian_weights_[i] = 1 / std::copysign(jacobian_weights_[i], jacobians_[i]);
  }
}

/// The worst of all first derivatives. Each is a ratio of two Jacobians that share the variable held
/// constant, so its error is the difference of theirs.
double ErrorMeasure::derivative_error(const State& got) const {
  detail::Jacobians errors = detail::jacobians(got);
  double sum = 0;
  for (std::size_t i = 0; i < errors.size(); ++i)
    sum += errors[i] = (errors[i] - jacobians_[i]) * jacobian_weights_[i];
  double worst = 0;
  for (std::size_t c = 0; c < detail::state_variables; ++c) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (std::size_t a = 0; a < detail::state_variables; ++a) {
      if (a == c) continue;
      const double error = errors[jacobian_index(std::min(a, c), std::max(a, c))];
      low = std::min(low, error);
      high = std::max(high, error);
    }
    worst = std::max(worst, high - low);
  }
  return std::isfinite(sum) ? worst : HUGE_VAL;
}

Errors ErrorMeasure::of(const State& got, Pair pair) const {
  const bool p_given = first_input(pair) == Property::p || pair == Pair::T_p;
  Errors errors{};
  const auto measure = [&](Quantity q, double State::*member) {
    errors[q] = (got.*member - truth_.*member) * weights_[q];
  };
  measure(error_T, &State::T);
  measure(error_p, &State::p);
  measure(error_rho, &State::rho);
  measure(error_e, &State::e);
  measure(error_h, &State::h);
  measure(error_s, &State::s);
  errors[error_Z] = (got.Z - truth_.Z) * (p_given ? weights_[error_Z] : Z_weight_without_p_);
  measure(error_cp, &State::cp);
  measure(error_cv, &State::cv);
  measure(error_c, &State::c);
  errors[error_derivatives] = derivative_error(got);
  if (truth_.phase == Phase::two_phase) {
    errors[error_quality] =
        std::max(std::abs(got.quality - truth_.quality), std::abs(got.void_fraction - truth_.void_fraction));
  }
  if (weights_[error_viscosity] != 0) {
    measure(error_viscosity, &State::viscosity);
    measure(error_conductivity, &State::conductivity);
  }
  for (double& error : errors) error = std::isnan(error) ? HUGE_VAL : std::abs(error);
  return errors;
}

std::string at_state(double T, double p) { return fmt::format("at T = {:.9g} K, p = {:.9g} Pa", T, p); }

std::string describe_error(const State& state, const std::optional<WorstError>& error) {
  if (!error) return at_state(state.T, state.p) + ", where the equation does not carry on smoothly";
  return fmt::format("{}, where the error in {} is {:.3g} times its bound", at_state(state.T, state.p),
                     error->quantity, error->ratio);
}

bool on_kink(const Eos& eos, Quantity transport_property, double T, double rho, double reach) {
  const auto piece = [&](const Point& point) {
    const TransportValues values = eos.transport().at(point);
    return transport_property == error_viscosity ? values.viscosity_piece : values.conductivity_piece;
  };
  const Substance& substance = eos.fluid().substance();
  const auto here = piece(substance.at(T, rho));
  for (const double by_T : {-0.002, 0.002}) {
    for (const double by_rho : {-0.01, 0.01}) {
      const Point near = substance.at(T * (1 + reach * by_T), rho * (1 + reach * by_rho));
      if (near.dp_drho > 0 && piece(near) != here) return true;
    }
  }
  return false;
}

}  // namespace fluidtab::gen
