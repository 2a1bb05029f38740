#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "generator/equilibrium/coexistence.hpp"
#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

/// A model's saturation line, as piecewise Chebyshev series in u = sqrt(1 - T / Tc) whose error is below the
/// model's own rounding; the idea is Bell and Alpert's (2018). Unlike a fresh solution at each temperature, a
/// series is smooth, which matters near the critical point, where the densities magnify rounding by 1 / u.
class SaturationLine {
 public:
  SaturationLine() = default;

  /// Traces the line from the critical point down to `T_lowest`, or as much of that as the model has. Unless
  /// `closes`, `critical` is only an estimate that the line does not reach.
  ///
  /// Held as one phase, a mixture may have isotherms with two loops right up to `critical`, so that its
  /// liquid and vapour stop coexisting short of it. For a `mixture` the line then ends in a straight bridge,
  /// which only divides the one from the other.
  SaturationLine(std::shared_ptr<const Substance> substance, const Point& critical, bool closes,
                 double T_lowest, bool mixture = false);

  [[nodiscard]] bool empty() const { return pieces_.empty(); }

  /// The ends of a line that is not empty.
  [[nodiscard]] double T_min() const { return T_min_; }
  [[nodiscard]] double T_max() const { return T_max_; }

  /// Where the bridge starts; infinity for a line without one.
  [[nodiscard]] double T_bridge() const { return T_bridge_; }

  /// Empty off the ends of the line.
  [[nodiscard]] std::optional<Saturation> at(double T) const;
  [[nodiscard]] std::optional<double> T(double p) const;

 private:
  class Tracer;
  struct Tip;

  static constexpr std::size_t degree = 16;

  /// rho_liquid / rho_c, ln(rho_vapor / rho_c), ln(p / pc), d ln p / d ln T, and the liquid's dp/drho.
  using Values = std::array<double, 5>;

  struct Piece {
    double u_hot = 0;
    double u_cold = 0;
    double p_hot = 0;
    bool converged = false;
    std::array<Values, degree + 1> coefficients{};

    [[nodiscard]] Values at(double u) const;
  };

  [[nodiscard]] const std::vector<Piece>& pieces(bool of_tip) const;

  Point critical_;
  std::vector<Piece> pieces_;  // from cold to hot, as far as the tip
  std::shared_ptr<Tip> tip_;   // null for a line that does not close
  double T_bridge_ = INFINITY;
  double T_min_ = 0;
  double T_max_ = 0;
  double p_min_ = 0;
  double p_max_ = 0;
};

}  // namespace fluidtab::gen
