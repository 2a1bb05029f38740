// Kunz & Wagner (2012), doi:10.1021/je300655b:
//
//   alpha_r = sum x_i alpha_i(tau, delta) + sum_(i<j) x_i x_j F_ij alpha_ij(tau, delta),
//
// with tau = T_r(x) / T and delta = rho v_r(x). One fluid alone is its own reference equation.
#include <fmt/core.h>

#include <algorithm>

#include "generator/fluids/own_pairs.hpp"
#include "generator/models/makers.hpp"
#include "generator/models/multiparameter.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {

namespace {

/// Y(x) = sum x_i^2 Y_i + sum_(i<j) 2 beta gamma Y_ij x_i x_j (x_i + x_j) / (beta^2 x_i + x_j)
struct ReducingFunction {
  struct Pair {
    std::size_t i, j;
    double beta, gamma_Y;

    template <class Scalar>
    [[nodiscard]] Scalar operator()(const Scalar& x_i, const Scalar& x_j) const {
      const Scalar product = 2 * beta * gamma_Y * x_i * x_j;
      if (beta == 1) return product;
      // With both absent the ratio depends on the approach; this is its value at equal traces.
      if (value_of(x_i) == 0 && value_of(x_j) == 0) return product * (2 / (beta * beta + 1));
      return product * ((x_i + x_j) / (beta * beta * x_i + x_j));
    }
  };
  std::vector<double> pure;
  std::vector<Pair> pairs;

  template <class Scalar>
  [[nodiscard]] Scalar operator()(std::span<const Scalar> x) const {
    Scalar sum = 0.0;
    for (std::size_t i = 0; i < x.size(); ++i) sum += pure[i] * x[i] * x[i];
    for (const Pair& pair : pairs) sum += pair(x[pair.i], x[pair.j]);
    return sum;
  }

  /// Y, and its derivatives by x over Y.
  struct Slopes {
    double value = 0;
    std::vector<double> by_x, by_xx;
  };
  [[nodiscard]] Slopes slopes(Fractions x) const {
    const std::size_t n = x.size();
    Slopes Y{(*this)(x), std::vector<double>(n), std::vector<double>(n * n)};
    const double inverse = 1 / Y.value;
    for (std::size_t i = 0; i < n; ++i) {
      Y.by_xx[i * n + i] = 2 * pure[i] * inverse;
      Y.by_x[i] = x[i] * Y.by_xx[i * n + i];
    }
    for (const Pair& pair : pairs) {
      using Scalar = Taylor<2, 2>;
      const std::size_t i = pair.i;
      const std::size_t j = pair.j;
      const Scalar term = inverse * pair(Scalar::variable(0, x[i]), Scalar::variable(1, x[j]));
      Y.by_x[i] += term.derivative({1, 0});
      Y.by_x[j] += term.derivative({0, 1});
      Y.by_xx[i * n + i] += term.derivative({2, 0});
      Y.by_xx[j * n + j] += term.derivative({0, 2});
      Y.by_xx[i * n + j] = Y.by_xx[j * n + i] = term.derivative({1, 1});
    }
    return Y;
  }
};

/// A departure function, and the pairs that use it.
struct Departure {
  struct Use {
    std::size_t i, j;
    double F;
  };
  std::string yaml;  // tells one function from another
  ResidualTerms terms;
  Multiparameter function;
  std::vector<Use> uses;

  template <class Scalar>
  [[nodiscard]] Scalar weight(std::span<const Scalar> x) const {
    Scalar sum = 0.0;
    for (const auto& [i, j, F] : uses) sum += F * x[i] * x[j];
    return sum;
  }
};

class MultiFluid final : public Residual {
 public:
  MultiFluid(const std::vector<Fluid>& fluids, bool estimate_pairs) {
    for (const Fluid& fluid : fluids) {
      if (!fluid.equation) {
        throw InputError(
            fmt::format("{} has no multiparameter equation, which the model reference needs; "
                        "choose another model, such as pr",
                        fluid.name));
      }
      equations_.push_back(*fluid.equation);
      pure_.emplace_back(fluid.equation->residual);
      T_r_.pure.push_back(fluid.equation->reducing_temperature);
      v_r_.pure.push_back(1 / fluid.equation->reducing_density);
    }
    const MixturePairs pairs(fluids);
    std::vector<std::string> missing;
    for (std::size_t i = 0; i < fluids.size(); ++i) {
      for (std::size_t j = i + 1; j < fluids.size(); ++j) {
        const std::optional<BinaryPair> pair = pairs.find(i, j);
        if (!pair) missing.push_back(fluids[i].name + " with " + fluids[j].name);
        add_pair(i, j, pair.value_or(BinaryPair()));
      }
    }
    if (!missing.empty() && !estimate_pairs) {
      throw InputError(
          fmt::format("the model reference has no binary data for {}; allow an estimate with "
                      "--estimate-pairs (in a recipe, estimate_pairs: true), or choose another model",
                      join(missing, "; ")));
    }
  }

  [[nodiscard]] std::function<Series<2>(double, double)> at_composition(Fractions x) const override {
    Multiparameter all;
    for (std::size_t i = 0; i < x.size(); ++i) all.add(equations_[i].residual, x[i]);
    for (const Departure& departure : departures_) all.add(departure.terms, departure.weight(x));
    // Dividing by a pure fluid's own constant gives delta = 1 exactly at that density.
    const double rho_r = x.size() == 1 ? equations_[0].reducing_density : 1 / v_r_(x);
    return [all, T_r = T_r_(x), rho_r](double T, double rho) { return all.alpha_r<2>(T_r / T, rho / rho_r); };
  }

  [[nodiscard]] Series<2> second_order(double T, double rho, Fractions x) const override {
    return sum<2>(T, rho, x);
  }
  [[nodiscard]] Series<3> third_order(double T, double rho, Fractions x) const override {
    return sum<3>(T, rho, x);
  }

  [[nodiscard]] CompositionSeries by_composition(double T, double rho, Fractions x) const override {
    const std::size_t n = x.size();
    const ReducingFunction::Slopes T_r = T_r_.slopes(x);
    const ReducingFunction::Slopes v_r = v_r_.slopes(x);
    CompositionSeries alpha = at_fixed_tau_delta(T_r.value / T, rho * v_r.value, x);

    // The chain rule: x_i changes tau and delta by the fractions t_i and d_i.
    const std::vector<double>& t = T_r.by_x;
    const std::vector<double>& d = v_r.by_x;
    const double L10 = alpha.value.derivative({1, 0});
    const double L01 = alpha.value.derivative({0, 1});
    const double L20 = alpha.value.derivative({2, 0});
    const double L11 = alpha.value.derivative({1, 1});
    const double L02 = alpha.value.derivative({0, 2});
    for (std::size_t i = 0; i < n; ++i) {
      const double by_tau = alpha.by_x[i][1] + L20 * t[i] + L11 * d[i];
      const double by_delta = alpha.by_x[i][2] + L11 * t[i] + L02 * d[i];
      for (std::size_t j = 0; j < n; ++j) {
        alpha.by_xx[i * n + j] += by_tau * t[j] + by_delta * d[j] + alpha.by_x[j][1] * t[i] +
                                  alpha.by_x[j][2] * d[i] + L10 * T_r.by_xx[i * n + j] +
                                  L01 * v_r.by_xx[i * n + j];
      }
    }
    for (std::size_t i = 0; i < n; ++i) {
      alpha.by_x[i][0] += L10 * t[i] + L01 * d[i];
      alpha.by_x[i][1] += (L10 + L20) * t[i] + L11 * d[i];
      alpha.by_x[i][2] += L11 * t[i] + (L01 + L02) * d[i];
    }
    return alpha;
  }

  [[nodiscard]] DeepSeries deep(double T, double rho, std::span<const DeepSeries> x) const override {
    return deep_sum(DeepSeries::variable(0, 1) * T_r_(x) / T, DeepSeries::variable(1, 1) * v_r_(x) * rho, x);
  }

  [[nodiscard]] std::optional<DeepSeries> deep_reduced(double T, double rho,
                                                       std::span<const DeepSeries> x) const override {
    std::vector<double> values;
    for (const DeepSeries& fraction : x) values.push_back(fraction.value());
    return deep_sum(DeepSeries::variable(0, 1) * (T_r_(Fractions(values)) / T),
                    DeepSeries::variable(1, 1) * (v_r_(Fractions(values)) * rho), x);
  }

  [[nodiscard]] std::optional<ModelScales> scales(Fractions x) const override {
    if (std::ranges::count(x, 1.0) == 1) return std::nullopt;
    return ModelScales{T_r_(x), 1 / v_r_(x)};
  }

 private:
  void add_pair(std::size_t i, std::size_t j, const BinaryPair& pair) {
    T_r_.pairs.push_back(
        {i, j, pair.beta_T, pair.gamma_T * mean_reducing_temperature(equations_[i], equations_[j])});
    v_r_.pairs.push_back(
        {i, j, pair.beta_v, pair.gamma_v * mean_reducing_volume(equations_[i], equations_[j])});
    if (pair.F == 0) return;
    auto departure = std::ranges::find(departures_, pair.departure_yaml, &Departure::yaml);
    if (departure == departures_.end()) {
      departure = departures_.insert(
          departure, {pair.departure_yaml, pair.departure, Multiparameter(pair.departure), {}});
    }
    departure->uses.push_back({i, j, pair.F});
  }

  template <int Order>
  [[nodiscard]] Series<Order> sum(double T, double rho, Fractions x) const {
    const double tau = T_r_(x) / T;
    const double delta = rho * v_r_(x);
    Series<Order> alpha;
    const auto add = [&](double weight, const Multiparameter& function) {
      if (weight != 0) alpha += weight * function.alpha_r<Order>(tau, delta);
    };
    for (std::size_t i = 0; i < x.size(); ++i) add(x[i], pure_[i]);
    for (const Departure& departure : departures_) add(departure.weight(x), departure.function);
    return alpha;
  }

  [[nodiscard]] CompositionSeries at_fixed_tau_delta(double tau, double delta, Fractions x) const {
    const std::size_t n = x.size();
    CompositionSeries alpha(n);
    for (std::size_t i = 0; i < n; ++i) {
      const Series<2> part = pure_[i].alpha_r<2>(tau, delta);
      alpha.value += x[i] * part;
      alpha.by_x[i] = first_order(part);
    }
    for (const Departure& departure : departures_) {
      const Series<2> part = departure.function.alpha_r<2>(tau, delta);
      alpha.value += departure.weight(x) * part;
      for (const auto& [i, j, F] : departure.uses) {
        alpha.by_x[i] += F * x[j] * first_order(part);
        alpha.by_x[j] += F * x[i] * first_order(part);
        alpha.by_xx[i * n + j] = alpha.by_xx[j * n + i] = F * part.value();
      }
    }
    return alpha;
  }

  [[nodiscard]] DeepSeries deep_sum(const DeepSeries& tau, const DeepSeries& delta,
                                    std::span<const DeepSeries> x) const {
    std::vector<std::pair<DeepSeries, Series<max_order>>> parts;
    const auto add = [&](const DeepSeries& weight, const Multiparameter& function) {
      parts.emplace_back(weight, function.alpha_r<max_order>(tau.value(), delta.value()));
    };
    for (std::size_t i = 0; i < x.size(); ++i) add(x[i], pure_[i]);
    for (const Departure& departure : departures_) add(departure.weight(x), departure.function);

    // Each part is a series in u and w, the relative changes of tau and delta.
    const DeepSeries u = tau / tau.value() - 1.0;
    const DeepSeries w = delta / delta.value() - 1.0;
    DeepSeries alpha;
    DeepSeries u_to_k = 1.0;
    for (int k = 0; k <= max_order; ++k, u_to_k *= u) {
      DeepSeries monomial = u_to_k;
      for (int l = 0; k + l <= max_order; ++l, monomial *= w) {
        DeepSeries coefficient;
        for (const auto& [weight, part] : parts) coefficient += weight * part.coefficient({k, l});
        alpha += coefficient * monomial;
      }
    }
    return alpha;
  }

  std::vector<Equation> equations_;
  std::vector<Multiparameter> pure_;
  std::vector<Departure> departures_;
  ReducingFunction T_r_, v_r_;
};

}  // namespace

std::shared_ptr<const Residual> make_multi_fluid(const std::vector<Fluid>& fluids,
                                                 const ModelOptions& options) {
  return std::make_shared<MultiFluid>(fluids, options.estimate_pairs);
}

}  // namespace fluidtab::gen
