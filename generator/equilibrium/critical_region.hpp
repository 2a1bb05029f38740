#pragma once

#include <optional>
#include <vector>

#include "generator/equilibrium/tie_line.hpp"

namespace fluidtab::gen {

/// The two-phase states beside a mixture's critical point, where Newton's method magnifies rounding by
/// 1 / (ln ratio)^3.
///
/// Naming the phases the other way round turns (ln ratio, q) into (-ln ratio, 1 - q) and leaves the state as
/// it was. Its properties are thus smooth functions of (ln ratio)^2 and of (q - 1/2) ln ratio, and
/// polynomials fitted to solutions farther out carry them to the critical point.
class CriticalRegion {
 public:
  /// The usual `width`. A model with non-analytic terms, such as CO2's, may get a smaller one.
  static constexpr double widest = 0.02;

  /// From a solution at `widest`. Empty if the phases have one density but do not become one phase.
  static std::optional<CriticalRegion> around(const TieLines& equations, const TieLine& line);

  /// The ln ratio up to which the polynomials stand for the equations, and up to which they are fitted.
  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double fitted_width() const { return 3 * width_; }

  /// Its directions hold no unknowns.
  [[nodiscard]] TieLine at(double ln_ratio, double quality) const;

  /// The state with these targets, for targets inside the envelope. Empty beyond `fitted_width`.
  [[nodiscard]] std::optional<TieLine> find(Target a, Target b) const;

 private:
  struct Sloped {
    double value = 0;
    double by_square = 0;
    double by_offset = 0;
  };

  CriticalRegion() = default;

  static std::optional<CriticalRegion> fit(const TieLines& equations, TieLine line, double width);

  /// The fitted function number `k`, of `square` and `offset`, which are in units of `fitted_width`.
  [[nodiscard]] Sloped fitted(std::size_t k, double square, double offset) const;

  double width_ = 0;
  double misfit_ = 0;  // the largest, of ln rho
  std::vector<double> w_;
  /// Each Variable, then each component's (w_vapor - w_liquid) / ln ratio.
  std::vector<std::vector<double>> coefficients_;
};

}  // namespace fluidtab::gen
