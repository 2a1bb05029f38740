#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "generator/models/series.hpp"

namespace fluidtab::gen {

/// Mole fractions, one for each component.
using Fractions = std::span<const double>;

/// A function of (T, rho, x) with its derivatives to second order, every mole fraction independent.
struct CompositionSeries {
  explicit CompositionSeries(std::size_t components = 0) : by_x(components), by_xx(components * components) {}

  Series<2> value;
  std::vector<Series<1>> by_x;
  std::vector<double> by_xx;  ///< row by row
};

/// A series in the relative changes of 1/T and rho, and in up to three mole fractions.
using DeepSeries = Taylor<5, max_order>;

/// Where a model's critical point is, roughly, and where its densities end.
struct ModelScales {
  double Tc = 0;                ///< K
  double rho_c = 0;             ///< mol/m^3
  double rho_limit = INFINITY;  ///< mol/m^3
  bool condenses = true;
};

/// A model's residual Helmholtz energy over RT, at T in K and rho in mol/m^3. No call throws: where the model
/// has no value, the result holds NaN. Safe to share between threads. `ResidualOf` makes one from a single
/// templated function.
class Residual {
 public:
  virtual ~Residual() = default;

  /// The fastest way to many states of one composition. The function is valid while the model lives.
  [[nodiscard]] virtual std::function<Series<2>(double T, double rho)> at_composition(Fractions x) const = 0;

  [[nodiscard]] virtual Series<2> second_order(double T, double rho, Fractions x) const = 0;
  [[nodiscard]] virtual Series<3> third_order(double T, double rho, Fractions x) const = 0;
  [[nodiscard]] virtual CompositionSeries by_composition(double T, double rho, Fractions x) const = 0;

  /// The first two variables are the relative changes of 1/T and rho; `x` depends on the other three.
  [[nodiscard]] virtual DeepSeries deep(double T, double rho, std::span<const DeepSeries> x) const = 0;

  /// The same in tau and delta, which then stay fixed as `x` changes. Empty for a model that has no reducing
  /// functions.
  [[nodiscard]] virtual std::optional<DeepSeries> deep_reduced(double /*T*/, double /*rho*/,
                                                               std::span<const DeepSeries> /*x*/) const {
    return std::nullopt;
  }

  /// Empty for a model that leaves it to the fluids' published constants.
  [[nodiscard]] virtual std::optional<ModelScales> scales(Fractions /*x*/) const { return std::nullopt; }
};

}  // namespace fluidtab::gen
