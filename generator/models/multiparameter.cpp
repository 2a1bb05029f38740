#include "generator/models/multiparameter.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace fluidtab::gen {

namespace {

/// A term whose exponential factor is below exp(this) is lost in rounding, derivatives and all.
template <int Order>
constexpr double negligible_exponent = -45 - 7 * Order;

/// value (1 + u)^exponent
template <int Order>
inline Taylor<1, Order> binomial(double value, double exponent) {
  Taylor<1, Order> result = value;
#pragma GCC unroll 3
  for (int k = 1; k <= Order; ++k) result[k] = result[k - 1] * ((exponent - (k - 1)) * (1.0 / k));
  return result;
}

/// x^0 to x^highest.
template <int Size>
class Powers {
 public:
  Powers(double x, int highest) {
    powers_[0] = 1;
    powers_[1] = x;
    for (int k = 2; k <= highest; ++k) powers_[k] = powers_[k / 2] * powers_[k - k / 2];
  }
  double operator[](int k) const { return powers_[k]; }

 private:
  std::array<double, Size + 1> powers_;
};

template <int Order>
Series<Order> non_analytic(const std::vector<NonAnalyticTerm>& terms, const Taylor<1, Order>& tau,
                           const Taylor<1, Order>& delta) {
  const Taylor<1, Order> one = 1.0;
  Series<Order> sum;
  Series<Order> ln_Delta;
  const NonAnalyticTerm* last = nullptr;
  for (const NonAnalyticTerm& term : terms) {
    const auto& [n, a, b, beta, A, B, C, D] = term;
    const auto by_tau = -D * square(tau - 1.0);
    const auto by_delta = -C * square(delta - 1.0);
    if (by_tau.value() + by_delta.value() < negligible_exponent<Order>) continue;

    if (last == nullptr || a != last->a || beta != last->beta || A != last->A || B != last->B) {
      Series<Order> theta =
          outer_product(1.0 - tau, one) + outer_product(one, A * abs_pow(delta - 1.0, 1 / beta));
      if (tau.value() == 1 && delta.value() == 1) theta[0] = 1 - std::nextafter(1.0, 0.0);
      ln_Delta = log(square(theta) + outer_product(one, B * abs_pow(delta - 1.0, 2 * a)));
      last = &term;
    }
    sum += outer_product(one, n * delta) *
           exp(b * ln_Delta + outer_product(by_tau, one) + outer_product(one, by_delta));
  }
  return sum;
}

}  // namespace

void Multiparameter::add(const PowerTerm& term) {
  highest_delta_power_ = std::max({highest_delta_power_, term.d, term.l});
  const Decay decay{term.l, term.g};
  const auto place = static_cast<std::size_t>(std::ranges::find(decays_, decay) - decays_.begin());
  if (term.h != 0 || place == max_decays) {
    unshared_.power.push_back(term);
    return;
  }
  if (place == decays_.size()) decays_.push_back(decay);
  auto power = std::ranges::find(tau_powers_, term.t, &TauPower::t);
  if (power == tau_powers_.end()) {
    const int whole = term.t > 0 && term.t <= max_tau_power ? static_cast<int>(term.t) : 0;
    const double rest = term.t - whole;
    highest_tau_power_ = std::max(highest_tau_power_, whole);
    power = tau_powers_.insert(std::ranges::upper_bound(tau_powers_, rest, {}, &TauPower::rest),
                               {term.t, whole, rest, {}});
  }
  power->terms.push_back({term.n, term.d, place});
}

void Multiparameter::add(const ResidualTerms& terms, double weight) {
  if (weight == 0) return;
  for (PowerTerm term : terms.power) {
    term.n *= weight;
    add(term);
  }
  for (const auto list : {&ResidualTerms::gaussian, &ResidualTerms::association, &ResidualTerms::gerg}) {
    for (BellTerm term : terms.*list) {
      term.n *= weight;
      highest_delta_power_ = std::max(highest_delta_power_, term.d);
      (unshared_.*list).push_back(term);
    }
  }
  for (NonAnalyticTerm term : terms.non_analytic) {
    term.n *= weight;
    unshared_.non_analytic.push_back(term);
  }
}

template <int Order>
Series<Order> Multiparameter::alpha_r(double tau_value, double delta_value) const {
  // Each term but the non-analytic ones is a function of tau times a function of delta.
  using Factor = Taylor<1, Order>;
  const Factor tau = Factor::variable(0, tau_value, tau_value);
  const Factor delta = Factor::variable(0, delta_value, delta_value);
  const Factor ln_tau = log(tau);

  const Powers<max_tau_power> tau_powers(tau_value, highest_tau_power_);
  const Powers<max_delta_power> delta_powers(delta_value, highest_delta_power_);
  static const auto binomials = [] {
    std::array<Factor, max_delta_power + 1> table;
    for (int d = 0; d <= max_delta_power; ++d) table[d] = binomial<Order>(1, d);
    return table;
  }();
  const auto delta_to = [&](int d) { return delta_powers[d] * binomials[d]; };

  std::array<Factor, max_decays> decays;
  for (std::size_t k = 0; k < decays_.size(); ++k) {
    decays[k] = decays_[k].g == 0 ? Factor(1) : exp(-decays_[k].g * delta_to(decays_[k].l));
  }

  Series<Order> sum;
  double last_rest = 0;
  double tau_to_rest = 1;
  for (const auto& [t, whole, rest, terms] : tau_powers_) {
    if (rest != last_rest) tau_to_rest = std::exp(rest * ln_tau.value());
    last_rest = rest;
    Factor by_delta;
    for (const auto& [n, d, decay] : terms)
      by_delta += (n * delta_powers[d]) * (binomials[d] * decays[decay]);
    sum += outer_product(binomial<Order>(tau_powers[whole] * tau_to_rest, t), by_delta);
  }

  // n delta^d tau^t exp(f(tau) + g(delta)), with one exponential for both factors.
  const auto add_term = [&](const auto& term, Factor f, Factor g) {
    f += term.t * ln_tau + g.value();
    g[0] = 0;
    if (f.value() < negligible_exponent<Order>) return;
    std::array<double, Order + 1> exp_at_zero{1};
    for (int k = 1; k <= Order; ++k) exp_at_zero[k] = exp_at_zero[k - 1] / k;
    sum += outer_product(exp(f), term.n * delta_to(term.d) * g.apply(exp_at_zero));
  };
  const auto bell = [&](const BellTerm& term) { return -term.eta * square(delta - term.epsilon); };
  for (const PowerTerm& term : unshared_.power) {
    add_term(term, -term.h * pow(tau, term.m), -term.g * delta_to(term.l));
  }
  for (const BellTerm& term : unshared_.gaussian) {
    add_term(term, -term.beta * square(tau - term.gamma), bell(term));
  }
  for (const BellTerm& term : unshared_.association) {
    add_term(term, 1.0 / (term.beta * square(tau - term.gamma) + term.b), bell(term));
  }
  for (const BellTerm& term : unshared_.gerg) {
    add_term(term, Factor(), bell(term) - term.beta * (delta - term.gamma));
  }
  return sum + non_analytic(unshared_.non_analytic, tau, delta);
}

template Series<2> Multiparameter::alpha_r<2>(double, double) const;
template Series<3> Multiparameter::alpha_r<3>(double, double) const;
template Series<max_order> Multiparameter::alpha_r<max_order>(double, double) const;

}  // namespace fluidtab::gen
