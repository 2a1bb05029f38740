#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace fluidtab::gen {

namespace taylor_detail {

/// How many monomials in `variables` variables have a degree of at most `order`.
constexpr std::size_t count(int variables, int order) {
  if (order < 0) return 0;
  std::size_t result = 1;
  for (int k = 1; k <= order; ++k) result = result * (variables + k) / k;
  return result;
}

/// The place of a monomial: by degree, then likewise in the variables after the first.
template <std::size_t Variables>
constexpr std::size_t place(const std::array<int, Variables>& powers) {
  std::size_t result = 0;
  int degree = 0;
  for (std::size_t tail = 1; tail <= Variables; ++tail) {
    degree += powers[Variables - tail];
    result += count(static_cast<int>(tail), degree - 1);
  }
  return result;
}

struct Product {
  std::uint16_t left, right, result;
};

/// Writes every product of two monomials that survives truncation.
template <int Variables, int Order>
constexpr void list_products(Product* out) {
  using Powers = std::array<int, Variables>;
  std::array<Powers, count(Variables, Order)> monomials{};
  std::array<int, count(Variables, Order)> degrees{};
  Powers powers{};
  for (int degree = 0;; ++degree) {
    monomials[place(powers)] = powers;
    degrees[place(powers)] = degree;
    int v = 0;
    for (; v < Variables && degree == Order; ++v) {
      degree -= powers[v];
      powers[v] = 0;
    }
    if (v == Variables) break;
    ++powers[v];
  }
  for (std::size_t i = 0; i < monomials.size(); ++i) {
    for (std::size_t j = 0, end = count(Variables, Order - degrees[i]); j < end; ++j) {
      for (int v = 0; v < Variables; ++v) powers[v] = monomials[i][v] + monomials[j][v];
      *out++ = {static_cast<std::uint16_t>(i), static_cast<std::uint16_t>(j),
                static_cast<std::uint16_t>(place(powers))};
    }
  }
}

/// For a small series, whose products the compiler writes out.
template <int Variables, int Order>
inline constexpr auto few_products = [] {
  std::array<Product, count(2 * Variables, Order)> table{};
  list_products<Variables, Order>(table.data());
  return table;
}();

/// For a large series. Not constexpr, since a compiler would spend seconds on it.
template <int Variables, int Order>
std::vector<Product> many_products() {
  std::vector<Product> table(count(2 * Variables, Order));
  list_products<Variables, Order>(table.data());
  return table;
}

}  // namespace taylor_detail

/// A Taylor series in `Variables` variables, cut off after the terms of degree `Order`. It computes like
/// a number, and carries every derivative up to that order, exact to rounding.
template <int Variables, int Order>
class Taylor {
 public:
  static constexpr int order = Order;
  static constexpr std::size_t size = taylor_detail::count(Variables, Order);
  using Powers = std::array<int, Variables>;

  constexpr Taylor() = default;
  Taylor(double constant) : c_{constant} {}  // NOLINT(*-explicit-*): a number is a series

  /// `value + slope * (variable number index)`.
  static Taylor variable(int index, double value, double slope = 1) {
    Taylor result = value;
    result.c_[1 + index] = slope;
    return result;
  }

  [[nodiscard]] double value() const { return c_[0]; }

  /// Coefficients in order of degree; in one variable, [k] belongs to its k-th power.
  double& operator[](std::size_t k) { return c_[k]; }
  double operator[](std::size_t k) const { return c_[k]; }

  double& coefficient(const Powers& powers) { return c_[taylor_detail::place(powers)]; }
  [[nodiscard]] double coefficient(const Powers& powers) const { return c_[taylor_detail::place(powers)]; }

  /// The derivative taken `powers[v]` times by each variable v.
  [[nodiscard]] double derivative(const Powers& powers) const {
    double result = coefficient(powers);
    for (const int power : powers) {
      for (int k = 2; k <= power; ++k) result *= k;
    }
    return result;
  }

  Taylor& operator+=(const Taylor& b) {
#pragma GCC unroll 10
    for (std::size_t k = 0; k < size; ++k) c_[k] += b.c_[k];
    return *this;
  }
  Taylor& operator*=(double b) {
#pragma GCC unroll 10
    for (std::size_t k = 0; k < size; ++k) c_[k] *= b;
    return *this;
  }
  Taylor& operator-=(const Taylor& b) { return *this += -b; }
  Taylor& operator*=(const Taylor& b) { return *this = *this * b; }
  Taylor& operator/=(const Taylor& b) { return *this = *this / b; }

  friend Taylor operator-(Taylor a) { return a *= -1.0; }
  friend Taylor operator+(Taylor a, const Taylor& b) { return a += b; }
  friend Taylor operator-(Taylor a, const Taylor& b) { return a -= b; }
  friend Taylor operator+(Taylor a, double b) {
    a.c_[0] += b;
    return a;
  }
  friend Taylor operator+(double a, const Taylor& b) { return b + a; }
  friend Taylor operator-(const Taylor& a, double b) { return a + -b; }
  friend Taylor operator-(double a, const Taylor& b) { return -b + a; }
  friend Taylor operator*(Taylor a, double b) { return a *= b; }
  friend Taylor operator*(double a, Taylor b) { return b *= a; }
  friend Taylor operator/(Taylor a, double b) {
    for (double& c : a.c_) c /= b;
    return a;
  }
  friend Taylor operator/(double a, const Taylor& b) { return power(b, -1, a / b.value()); }
  friend Taylor operator/(const Taylor& a, const Taylor& b) { return a * (1.0 / b); }
  friend Taylor operator*(const Taylor& a, const Taylor& b) { return product(a, b, 0); }

  /// f(*this), given the Taylor coefficients of f about `value()`.
  [[nodiscard]] Taylor apply(const std::array<double, Order + 1>& f) const {
    Taylor step = *this;
    step.c_[0] = 0;
    Taylor result = f[1] * step;
    result.c_[0] = f[0];
    Taylor step_to_k = step;
#pragma GCC unroll 2
    for (int k = 2; k <= Order; ++k) {
      step_to_k = product(step_to_k, step, 1);
      // Lower degrees are zero, and stay so even where f[k] is infinite.
      for (std::size_t i = degree_starts[k]; i < size; ++i) result.c_[i] += f[k] * step_to_k.c_[i];
    }
    return result;
  }

  friend Taylor exp(const Taylor& a) {
    std::array<double, Order + 1> f{std::exp(a.value())};
    for (int k = 1; k <= Order; ++k) f[k] = f[k - 1] * (1.0 / k);
    return a.apply(f);
  }
  friend Taylor log(const Taylor& a) { return logarithm(a, std::log(a.value())); }
  /// ln(1 + a), accurate for small a.
  friend Taylor log1p(const Taylor& a) { return logarithm(1.0 + a, std::log1p(a.value())); }
  friend Taylor sqrt(const Taylor& a) { return power(a, 0.5, std::sqrt(a.value())); }
  friend Taylor cbrt(const Taylor& a) { return power(a, 1.0 / 3, std::cbrt(a.value())); }
  /// For a != 0.
  friend Taylor pow(const Taylor& a, double exponent) {
    return power(a, exponent, std::pow(a.value(), exponent));
  }
  /// For any a.
  friend Taylor pow(const Taylor& a, int exponent) {
    Taylor result = 1.0;
    for (int k = 0; k < std::abs(exponent); ++k) result *= a;
    return exponent < 0 ? 1.0 / result : result;
  }
  /// |a|^exponent. At a = 0, derivatives of an order below the exponent are zero and the rest undefined.
  friend Taylor abs_pow(const Taylor& a, double exponent) {
    if (a.value() != 0) return power(a, exponent, std::pow(std::abs(a.value()), exponent));
    std::array<double, Order + 1> f{};
    for (int k = 0; k <= Order; ++k) f[k] = k < exponent ? 0 : NAN;
    return a.apply(f);
  }

 private:
  static constexpr auto degree_starts = [] {
    std::array<std::size_t, Order + 1> starts{};
    for (int k = 0; k <= Order; ++k) starts[k] = taylor_detail::count(Variables, k - 1);
    return starts;
  }();

  /// Both factors have no coefficients before the place `first`.
  static Taylor product(const Taylor& a, const Taylor& b, int first) {
    Taylor result;
    if constexpr (taylor_detail::count(2 * Variables, Order) <= 70) {
      // -0.0 + x is x for every x, so the compiler may drop the first addition; it may not with 0.0.
      result.c_.fill(-0.0);
#pragma GCC unroll 70
      for (const auto& [i, j, k] : taylor_detail::few_products<Variables, Order>) {
        if (i >= first && j >= first) result.c_[k] += a.c_[i] * b.c_[j];
      }
    } else {
      static const auto products = taylor_detail::many_products<Variables, Order>();
      for (const auto& [i, j, k] : products) {
        if (a.c_[i] != 0 && b.c_[j] != 0) result.c_[k] += a.c_[i] * b.c_[j];
      }
    }
    return result;
  }

  // Both expand in a / a.value(), so that powers of a tiny or huge value cannot overflow.
  static Taylor power(const Taylor& a, double exponent, double value) {
    std::array<double, Order + 1> f{value};
    for (int k = 1; k <= Order; ++k) f[k] = f[k - 1] * (exponent - (k - 1)) * (1.0 / k);
    return (a * (1 / a.value())).apply(f);
  }
  static Taylor logarithm(const Taylor& a, double value) {
    std::array<double, Order + 1> f{value};
    for (int k = 1; k <= Order; ++k) f[k] = (k % 2 == 1 ? 1.0 : -1.0) / k;
    return (a * (1 / a.value())).apply(f);
  }

  std::array<double, size> c_{};
};

template <class Scalar>
inline Scalar square(const Scalar& x) {
  return x * x;
}

inline double value_of(double x) { return x; }
template <int Variables, int Order>
double value_of(const Taylor<Variables, Order>& x) {
  return x.value();
}

/// f(u) g(w) as a series in (u, w).
template <int Order>
inline Taylor<2, Order> outer_product(const Taylor<1, Order>& f, const Taylor<1, Order>& g) {
  Taylor<2, Order> result;
  std::size_t k = 0;
#pragma GCC unroll 4
  for (int degree = 0; degree <= Order; ++degree) {
#pragma GCC unroll 4
    for (int j = 0; j <= degree; ++j) result[k++] = f[degree - j] * g[j];
  }
  return result;
}

}  // namespace fluidtab::gen
