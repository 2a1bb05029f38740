#include "generator/models/ideal_gas.hpp"

#include <cmath>

namespace fluidtab::gen {

IdealGas::IdealGas(const Equation& equation) : T_r_(equation.reducing_temperature), terms_(equation.ideal) {
  terms_.a1 -= std::log(equation.reducing_density);
  for (const auto& term : equation.ideal.heat_capacity) add(term);
}

IdealGas::IdealGas(const std::vector<double>& cp) {
  constexpr double T0 = 298.15;
  constexpr double p0 = 101325;
  T_r_ = T0;
  // ln(p / p0) - 1, where p / p0 = rho / (rho0 tau).
  terms_.a1 = -1 - std::log(p0 / (gas_constant * T0));
  terms_.log_tau = -1;
  for (std::size_t k = 0; k < cp.size(); ++k) add({cp[k] / gas_constant, static_cast<double>(k), T0});
}

// h / RT - s / R, both integrated from T0.
void IdealGas::add(const IdealTerms::HeatCapacity& term) {
  const auto [c, t, T0] = term;
  const double ln_tau0 = std::log(T_r_ / T0);
  if (t == 0) {
    terms_.a1 += c * (1 - ln_tau0);
    terms_.a2 -= c * T0 / T_r_;
    terms_.log_tau += c;
  } else if (t == -1) {
    terms_.a1 -= c / T0;
    terms_.a2 += c * (1 + ln_tau0) / T_r_;
    tau_log_tau_ -= c / T_r_;
  } else {
    terms_.a1 += c * std::pow(T0, t) / t;
    terms_.a2 -= c * std::pow(T0, t + 1) / (T_r_ * (t + 1));
    terms_.power.push_back({-c * std::pow(T_r_, t) / (t * (t + 1)), -t});
  }
}

template <int Order>
Taylor<1, Order> IdealGas::thermal_part(double T) const {
  using Scalar = Taylor<1, Order>;
  const Scalar tau = Scalar::variable(0, T_r_ / T, T_r_ / T);
  const Scalar ln_tau = log(tau);
  Scalar sum = terms_.a1 + terms_.a2 * tau + (terms_.log_tau + tau_log_tau_ * tau) * ln_tau;
  for (const auto& [n, t] : terms_.power) sum += n * exp(t * ln_tau);
  for (const auto& [n, theta, c, d] : terms_.planck_einstein) {
    // Either way round, the exponential cannot overflow.
    sum += theta > 0 ? n * log(c + d * exp(-theta * tau)) : n * (log(d + c * exp(theta * tau)) - theta * tau);
  }
  return sum;
}

template Taylor<1, 2> IdealGas::thermal_part<2>(double) const;
template Taylor<1, 3> IdealGas::thermal_part<3>(double) const;

}  // namespace fluidtab::gen
