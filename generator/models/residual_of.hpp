#pragma once

#include <utility>

#include "generator/models/residual.hpp"

namespace fluidtab::gen {

/// T and rho as series whose first two variables are the relative changes of 1/T and rho.
template <class Scalar>
std::pair<Scalar, Scalar> state_variables(double T, double rho) {
  return {T / Scalar::variable(0, 1), Scalar::variable(1, rho, rho)};
}

/// Every derivative of a model, by automatic differentiation of its one function
///
///     template <class Scalar>
///     Scalar alpha_r(const Scalar& T, const Scalar& rho, std::span<const Scalar> x) const;
///
/// The model may also have `scales` and, for speed with many components, `by_composition`; both as in
/// `Residual`.
template <class Function>
class ResidualOf final : public Residual {
 public:
  explicit ResidualOf(Function function) : function_(std::move(function)) {}

  [[nodiscard]] std::function<Series<2>(double, double)> at_composition(Fractions x) const override {
    return [this, constants = std::vector<Series<2>>(x.begin(), x.end())](double T, double rho) {
      return evaluate<Series<2>>(T, rho, constants);
    };
  }

  [[nodiscard]] Series<2> second_order(double T, double rho, Fractions x) const override {
    return evaluate<Series<2>>(T, rho, std::vector<Series<2>>(x.begin(), x.end()));
  }

  [[nodiscard]] Series<3> third_order(double T, double rho, Fractions x) const override {
    return evaluate<Series<3>>(T, rho, std::vector<Series<3>>(x.begin(), x.end()));
  }

  [[nodiscard]] CompositionSeries by_composition(double T, double rho, Fractions x) const override {
    if constexpr (requires { function_.by_composition(T, rho, x); }) {
      return function_.by_composition(T, rho, x);
    } else {
      return pair_by_pair(T, rho, x);
    }
  }

  [[nodiscard]] DeepSeries deep(double T, double rho, std::span<const DeepSeries> x) const override {
    return evaluate<DeepSeries>(T, rho, x);
  }

  [[nodiscard]] std::optional<ModelScales> scales([[maybe_unused]] Fractions x) const override {
    if constexpr (requires { function_.scales(x); }) {
      return function_.scales(x);
    } else {
      return std::nullopt;
    }
  }

 private:
  template <class Scalar>
  [[nodiscard]] Scalar evaluate(double T, double rho, std::span<const Scalar> x) const {
    const auto [T_series, rho_series] = state_variables<Scalar>(T, rho);
    return function_.alpha_r(T_series, rho_series, x);
  }

  [[nodiscard]] CompositionSeries pair_by_pair(double T, double rho, Fractions x) const {
    using Scalar = Taylor<4, 2>;
    const std::size_t n = x.size();
    CompositionSeries result(n);
    result.value = second_order(T, rho, x);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = i; j < n; ++j) {
        std::vector<Scalar> varied(x.begin(), x.end());
        varied[i] += Scalar::variable(2, 0);
        varied[j] += Scalar::variable(3, 0);
        const auto alpha = evaluate<Scalar>(T, rho, varied);
        result.by_xx[i * n + j] = result.by_xx[j * n + i] = alpha.derivative({0, 0, 1, 1});
        result.by_x[i][0] = alpha.derivative({0, 0, 1, 0});
        result.by_x[i][1] = alpha.derivative({1, 0, 1, 0});
        result.by_x[i][2] = alpha.derivative({0, 1, 1, 0});
      }
    }
    return result;
  }

  Function function_;
};

}  // namespace fluidtab::gen
