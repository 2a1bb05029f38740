// One-fluid mixing: a model that sees the composition only through three sums.
#pragma once

#include <array>

#include "generator/models/residual_of.hpp"

namespace fluidtab::gen {

/// sum x_i c_i
template <class Scalar>
Scalar linear_sum(std::span<const Scalar> x, const std::vector<double>& c) {
  Scalar sum = 0.0;
  for (std::size_t i = 0; i < x.size(); ++i) sum += x[i] * c[i];
  return sum;
}

/// sum x_i x_j c_ij, with c symmetric and stored row by row.
template <class Scalar>
Scalar quadratic_sum(std::span<const Scalar> x, const std::vector<double>& c) {
  Scalar sum = 0.0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    Scalar row = x[i] * c[i * x.size() + i];
    for (std::size_t j = 0; j < i; ++j) row += x[j] * (2 * c[i * x.size() + j]);
    sum += x[i] * row;
  }
  return sum;
}

/// The same sums with their derivatives. The second is sum x_i x_j w_i w_j c_ij, for weights w that may
/// depend on the state; no weights stand for 1.
CompositionSeries linear_series(Fractions x, const std::vector<double>& c);
CompositionSeries quadratic_series(Fractions x, const std::vector<double>& c,
                                   std::span<const Series<2>> w = {});

/// A series in the relative changes of 1/T and rho, and in a change of each of three sums.
using OneFluidSeries = Taylor<5, 2>;
using Sums = std::array<CompositionSeries, 3>;

/// Sum number `k` as a variable of that series.
OneFluidSeries sum_variable(const Sums& sums, int k);

/// The chain rule: the derivatives by x of a function `f` of the sums.
CompositionSeries through_sums(const OneFluidSeries& f, const Sums& sums);

/// The derivatives by x of a model's `one_fluid(T, rho, first sum, second sum, third sum)`.
template <class OneFluid>
CompositionSeries one_fluid_series(double T, double rho, const Sums& sums, const OneFluid& one_fluid) {
  const auto [T_series, rho_series] = state_variables<OneFluidSeries>(T, rho);
  return through_sums(
      one_fluid(T_series, rho_series, sum_variable(sums, 0), sum_variable(sums, 1), sum_variable(sums, 2)),
      sums);
}

}  // namespace fluidtab::gen
