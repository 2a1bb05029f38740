#pragma once

#include <cstddef>
#include <vector>

#include "generator/text/yaml.hpp"
#include "generator/transport/conditions.hpp"

namespace fluidtab::gen::transport {

/// A number above zero. Like every reader here, throws InputError.
double positive(const Yaml& value);

/// A list of exactly `count` numbers.
std::vector<double> exactly(std::size_t count, const Yaml& list);

/// a[0] + a[1] x + a[2] x^2 + ...
template <class Coefficients>
double polynomial(const Coefficients& a, double x) {
  double sum = 0;
  for (auto i = a.rbegin(); i != a.rend(); ++i) sum = sum * x + *i;
  return sum;
}

/// The logarithms of tau = T_r / T and delta = rho / rho_r.
struct Reduced {
  double ln_tau = 0;
  double ln_delta = 0;
};

/// A term's keys `T_r` (K), and `rho_r` (kg/m^3) or `rho_r_molar` (mol/m^3).
class Scales {
 public:
  explicit Scales(const YamlMap& term, bool needs_density = true);

  [[nodiscard]] double tau(const Conditions& at) const { return T_r_ / at.point.T; }
  [[nodiscard]] double delta(const Conditions& at) const {
    return (molar_ ? at.rho_molar : at.point.rho) / rho_r_;
  }
  [[nodiscard]] Reduced reduce(const Conditions& at) const;

 private:
  double T_r_;
  double rho_r_ = 1;
  bool molar_;
};

/// sum n tau^t delta^d exp(-delta^l), with no exponential where l = 0. Of the lists, only `n` is required.
class Series {
 public:
  explicit Series(const Yaml& lists);
  explicit Series(double constant) : terms_{{.n = constant}} {}

  [[nodiscard]] double operator()(Reduced x) const;
  /// The sum of the terms that do not depend on density.
  [[nodiscard]] double at_zero_density(Reduced x) const;
  [[nodiscard]] bool uses_density() const;

 private:
  struct Power {
    double n = 0, t = 0, d = 0, l = 0;
  };
  std::vector<Power> terms_;
};

}  // namespace fluidtab::gen::transport
