#pragma once

#include <optional>

#include "generator/catalogue/system.hpp"
#include "generator/properties/fugacity.hpp"

namespace fluidtab::gen {

/// One homogeneous state of given amounts. It evaluates the model when first asked, so it serves one thread.
class SystemState {
 public:
  /// `pressure` is NaN unless it is known apart from the density.
  SystemState(const System& of, double temperature, double molar_density, double moles, double pressure)
      : system(of), T(temperature), rho(molar_density), N(moles), p_(pressure) {}

  [[nodiscard]] double Z() const;

  [[nodiscard]] const Series<3>& residual() const;
  [[nodiscard]] const Taylor<1, 3>& thermal_part() const;  ///< the sum of x_i (ln x_i + f_i(T))
  [[nodiscard]] const Fugacities& fugacities() const;

  const System& system;
  const double T;    ///< K
  const double rho;  ///< mol/m^3
  const double N;    ///< mol

 private:
  double p_;
  mutable std::optional<Series<3>> residual_;
  mutable std::optional<Taylor<1, 3>> thermal_part_;
  mutable std::optional<Fugacities> fugacities_;
};

/// The Helmholtz energy A(T, V, n) of a state, or a part of it, and the properties that follow from it.
/// Energies and entropies are molar.
struct Potential {
  enum class Ideal {
    none,
    whole,
    /// Without the terms that do not depend on density. They cancel in every residual property, and are
    /// infinite for an absent component.
    bare,
  };

  const SystemState& state;
  Ideal ideal = Ideal::whole;
  bool residual = true;
  double rho = state.rho;  ///< mol/m^3; only an ideal gas may have another than the state's
  StandardState standard = StandardState::same_phase;

  /// (1/T)^x rho^y times that derivative of A / NRT, for x + y <= 3.
  [[nodiscard]] double L(int x, int y) const;

  [[nodiscard]] double T() const { return state.T; }
  [[nodiscard]] double N() const { return state.N; }
  [[nodiscard]] double V() const { return state.N / rho; }
  [[nodiscard]] double M() const { return state.system.molar_mass(); }
  [[nodiscard]] double R() const { return state.system.model().R; }
  [[nodiscard]] double RT() const { return R() * T(); }
  [[nodiscard]] double x(std::size_t i) const { return state.system.x()[i]; }
  [[nodiscard]] double M(std::size_t i) const { return state.system.model().fluids[i].molar_mass; }

  [[nodiscard]] double p() const { return rho * RT() * L(0, 1); }
  [[nodiscard]] double dp_dT() const { return rho * R() * (L(0, 1) - L(1, 1)); }
  [[nodiscard]] double dp_drho() const { return RT() * (2 * L(0, 1) + L(0, 2)); }
  [[nodiscard]] double d2p_drho2() const { return RT() / rho * (2 * L(0, 1) + 4 * L(0, 2) + L(0, 3)); }
  [[nodiscard]] double dp_dV() const { return -rho / V() * dp_drho(); }
  [[nodiscard]] double cv() const { return -R() * L(2, 0); }
  [[nodiscard]] double cp() const { return cv() + T() * square(dp_dT() / rho) / dp_drho(); }
  /// (dp/drho) at constant entropy.
  [[nodiscard]] double dp_drho_s() const { return dp_drho() + T() * square(dp_dT() / rho) / cv(); }

  /// At constant T and V.
  ///@{
  [[nodiscard]] double mu(std::size_t i) const;
  [[nodiscard]] double dp_dn(std::size_t i) const;
  [[nodiscard]] double dmu_dn(std::size_t i, std::size_t j) const;
  [[nodiscard]] double dU_dn(std::size_t i) const;
  ///@}
  [[nodiscard]] double dmu_dT(std::size_t i) const { return (mu(i) - dU_dn(i)) / T(); }
  [[nodiscard]] double partial_volume(std::size_t i) const { return -dp_dn(i) / dp_dV(); }

  [[nodiscard]] const Fugacities& fugacities() const { return state.fugacities(); }
  [[nodiscard]] double ln_phi(std::size_t i) const { return fugacities().mu_r(i) - std::log(state.Z()); }
  [[nodiscard]] double ln_phi_pure(std::size_t i) const {
    return state.system.ln_phi_pure(i, T(), p(), rho, standard);
  }
  [[nodiscard]] double ln_gamma(std::size_t i) const { return ln_phi(i) - ln_phi_pure(i); }
};

}  // namespace fluidtab::gen
