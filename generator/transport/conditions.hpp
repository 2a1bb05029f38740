#pragma once

#include <cstdint>
#include <optional>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen::transport {

inline constexpr double avogadro = 6.02214076e23;  // 1/mol
inline constexpr double boltzmann = 1.380649e-23;  // J/K

constexpr double square(double x) { return x * x; }
constexpr double cube(double x) { return x * x * x; }

/// One state as a correlation's terms see it. It calls the equation of state only on demand, and records
/// which side of each switch the formulas took: they make every choice through it.
class Conditions {
 public:
  Conditions(const Point& state, const Substance& substance);

  Point point;
  double R;          ///< J/(kg K)
  double rho_molar;  ///< mol/m^3

  double dilute = 0;      ///< of the property in hand, once its dilute terms are summed
  double background = 0;  ///< likewise, with its residual terms
  double eta0 = 0;        ///< Pa s; the dilute gas's viscosity, for the conductivity
  double eta = 0;         ///< Pa s; the whole viscosity, likewise

  /// The ideal gas's cv / R, less the 3/2 of translation.
  double internal_cv();
  /// J/(kg K); s less that of the ideal gas at the same T and rho.
  double residual_entropy();
  /// dp/drho at constant T, kept above zero at the critical point; NaN past the spinodal.
  [[nodiscard]] double stiffness() const;
  /// drho/dp at constant T, less its background: (T_ref / T) times its value at (T_ref, rho).
  double excess_compressibility(double T_ref);

  [[nodiscard]] std::uint32_t piece() const { return piece_; }

  /// Returns `condition`, and records it in `piece`.
  bool branch(bool condition) {
    piece_ = 3 * piece_ + (condition ? 2 : 1);
    return condition;
  }

  /// |x|, but within `band` of zero a quartic that joins it with two continuous derivatives.
  double rounded_abs(double x, double band);
  /// 0 up to x = 0 and 1 from x = 1, with two continuous derivatives.
  double step(double x);
  /// 1 / x, continued along its tangent below a small positive x. `x` is 1 far from the pole.
  double reciprocal(double x);
  /// x down to `floor`; below it, a curve that leaves along the tangent and levels off at floor / 2.
  double at_least(double x, double floor);

 private:
  const Point& ideal_gas();

  const Substance* substance_;
  std::optional<Point> ideal_gas_;
  std::optional<Point> reference_;
  std::uint32_t piece_ = 0;
};

}  // namespace fluidtab::gen::transport
