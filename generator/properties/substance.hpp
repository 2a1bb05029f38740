#pragma once

#include <cmath>

namespace fluidtab::gen {

/// One homogeneous state, stable or not, with all its first derivatives. SI, per unit mass.
struct Point {
  double T = 0;
  double rho = 0;
  double p = 0;
  double e = 0;
  double s = 0;
  double cv = 0;
  double dp_dT = 0;    ///< at constant rho
  double dp_drho = 0;  ///< at constant T

  [[nodiscard]] double h() const { return e + p / rho; }
  [[nodiscard]] double g() const { return h() - T * s; }
  [[nodiscard]] double gruneisen() const { return dp_dT / (rho * cv); }
  /// The speed of sound, squared.
  [[nodiscard]] double c2() const { return dp_drho + T * dp_dT * gruneisen() / rho; }
  /// Unlike cp, finite at the critical point and on the spinodal.
  [[nodiscard]] double inverse_cp() const { return dp_drho / (cv * c2()); }
  [[nodiscard]] double de_drho() const { return (p - T * dp_dT) / (rho * rho); }  ///< at constant T
};

/// What the solvers need to know of a model before they evaluate it.
struct SubstanceConstants {
  double molar_mass = 0;  ///< kg/mol
  double R = 0;           ///< J/(kg K), from the model's own molar gas constant
  double Tc = 0;          ///< K; published or estimated, a start for the model's own critical point
  double rho_c = 0;       ///< kg/m^3; likewise
  double rho_limit = 0;   ///< kg/m^3; a cubic's covolume limit, or infinity
  bool condenses = true;  ///< false for the ideal gas, whose Tc and rho_c are only scales
};

/// A model at a fixed composition: all that the solvers and the mesher see of it. Safe to share
/// between threads.
class Substance {
 public:
  virtual ~Substance() = default;

  /// Never throws; where the model has no value the result holds NaN.
  [[nodiscard]] virtual Point at(double T, double rho) const = 0;
  [[nodiscard]] virtual const SubstanceConstants& constants() const = 0;
};

}  // namespace fluidtab::gen
