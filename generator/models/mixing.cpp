#include "generator/models/mixing.hpp"

namespace fluidtab::gen {

namespace {

/// Calls `visit(x, y)` for the powers of 1/T and rho in a Series<2>.
template <class Visit>
void for_each_power(const Visit& visit) {
  for (int x = 0; x <= 2; ++x) {
    for (int y = 0; x + y <= 2; ++y) visit(x, y);
  }
}

}  // namespace

CompositionSeries linear_series(Fractions x, const std::vector<double>& c) {
  CompositionSeries sum(x.size());
  sum.value = linear_sum(x, c);
  for (std::size_t i = 0; i < x.size(); ++i) sum.by_x[i] = c[i];
  return sum;
}

CompositionSeries quadratic_series(Fractions x, const std::vector<double>& c, std::span<const Series<2>> w) {
  const std::size_t n = x.size();
  const auto weight = [&](std::size_t i) { return w.empty() ? Series<2>(1) : w[i]; };
  CompositionSeries sum(n);
  for (std::size_t i = 0; i < n; ++i) {
    Series<2> row;
    for (std::size_t j = 0; j < n; ++j) {
      row += weight(j) * (x[j] * c[i * n + j]);
      sum.by_xx[i * n + j] = 2 * c[i * n + j] * weight(i).value() * weight(j).value();
    }
    row *= weight(i);
    sum.value += x[i] * row;
    sum.by_x[i] = 2 * first_order(row);
  }
  return sum;
}

OneFluidSeries sum_variable(const Sums& sums, int k) {
  OneFluidSeries variable = OneFluidSeries::variable(2 + k, 0);
  for_each_power([&](int x, int y) { variable.coefficient({x, y}) = sums[k].value.coefficient({x, y}); });
  return variable;
}

CompositionSeries through_sums(const OneFluidSeries& f, const Sums& sums) {
  const std::size_t n = sums[0].by_x.size();
  CompositionSeries result(n);
  for_each_power([&](int x, int y) { result.value.coefficient({x, y}) = f.coefficient({x, y}); });
  for (std::size_t k = 0; k < sums.size(); ++k) {
    // The derivative by sum k, and by one more variable.
    const auto f_k_by = [&](std::size_t variable) {
      OneFluidSeries::Powers powers{};
      ++powers[2 + k];
      ++powers[variable];
      return f.derivative(powers);
    };
    Series<1> f_k = f[3 + k];
    f_k[1] = f_k_by(0);
    f_k[2] = f_k_by(1);
    const std::array<double, 3> f_kl = {f_k_by(2), f_k_by(3), f_k_by(4)};
    for (std::size_t i = 0; i < n; ++i) {
      result.by_x[i] += f_k * sums[k].by_x[i];
      double f_ki = 0;
      for (std::size_t l = 0; l < sums.size(); ++l) f_ki += f_kl[l] * sums[l].by_x[i].value();
      for (std::size_t j = 0; j < n; ++j) {
        result.by_xx[i * n + j] += f_k.value() * sums[k].by_xx[i * n + j] + f_ki * sums[k].by_x[j].value();
      }
    }
  }
  return result;
}

}  // namespace fluidtab::gen
