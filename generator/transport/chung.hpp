#pragma once

#include <array>

#include "generator/transport/conditions.hpp"

namespace fluidtab::gen {
struct Fluid;
}

namespace fluidtab::gen::transport {

/// mol/m^3; if the fluid's file has none, from Pitzer's critical compressibility factor.
double critical_density(const Fluid& fluid);

/// The corresponding-states estimate for a non-polar fluid at any density. Chung, Ajlan, Lee & Starling
/// (1988), doi:10.1021/ie00076a024; the conductivity as in Poling, Prausnitz & O'Connell (2001), 10-5.
class Chung {
 public:
  /// In kg/mol, K and mol/m^3.
  Chung(double molar_mass, double T_c, double rho_c, double omega);

  [[nodiscard]] double dilute_viscosity(double T) const;
  [[nodiscard]] double viscosity(Conditions& at) const;
  [[nodiscard]] double conductivity(Conditions& at) const;

  /// Pa s; far below any real fluid's viscosity at this state. Times 15 R / 4 it bounds the conductivity.
  [[nodiscard]] double viscosity_floor(const Conditions& at) const;

 private:
  [[nodiscard]] double packing(Conditions& at) const;

  double molar_mass_, T_c_, rho_c_, omega_;
  double size_;  ///< (Vc / (cm^3/mol))^(2/3)
  std::array<double, 10> A_{};
  std::array<double, 7> B_{};
};

}  // namespace fluidtab::gen::transport
