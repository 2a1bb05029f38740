// What a lookup takes and gives. All values are SI and per unit mass.
#pragma once

#include <cstddef>
#include <cstdint>

namespace fluidtab {

/// The outcome for one state. Values are numbers for the first three, and NaN for the rest.
enum class Status : std::uint8_t {
  ok,               ///< Within the table's bound.
  near_critical,    ///< In the critical core: finite, but only partly within the bound.
  clamped,          ///< Outside the table; the values are those of a state on its edge.
  out_of_range,     ///< No state of the table has these inputs.
  invalid_input,    ///< NaN or infinite, or a quality outside [0, 1].
  solid,            ///< Past the melting line.
  ambiguous,        ///< The inputs do not fix one state.
  unavailable,      ///< The table was built without this pair.
  blend_two_phase,  ///< Between the bubble and dew lines of a pseudo-pure fluid.
  not_converged,    ///< An iteration ran out of steps.
};

/// `supercritical` needs both T >= Tc and p >= pc. Other single phases are `liquid` when T < Tc and
/// rho > rho_c, and `vapor` otherwise.
enum class Phase : std::uint8_t { unknown, liquid, vapor, two_phase, supercritical };

/// The two inputs of a lookup, in the order of its arguments.
enum class Pair : std::uint8_t { T_p, p_h, rho_e, p_s, rho_T, h_s, p_rho, p_e, p_quality, T_quality };
inline constexpr std::size_t pair_count = 10;

enum class Property : std::uint8_t {
  T,
  p,
  rho,
  e,
  h,
  s,
  cp,
  cv,
  c,
  Z,
  viscosity,
  conductivity,
  quality,
  void_fraction,
  gruneisen,
  inverse_cp,
};
inline constexpr std::size_t property_count = 16;

/// One equilibrium state. In two phases cp and cv are the phases' means by mass, viscosity is their
/// harmonic mean by mass, conductivity their mean by volume, and c the homogeneous-equilibrium value.
struct State {
  double T;              ///< K
  double p;              ///< Pa
  double rho;            ///< kg/m^3
  double e;              ///< J/kg
  double h;              ///< J/kg
  double s;              ///< J/(kg K)
  double cp;             ///< J/(kg K)
  double cv;             ///< J/(kg K)
  double c;              ///< m/s
  double Z;              ///< p / (rho R T)
  double viscosity;      ///< Pa s
  double conductivity;   ///< W/(m K)
  double quality;        ///< Vapour mass fraction; in one phase 0 when rho > rho_c, else 1.
  double void_fraction;  ///< Vapour volume fraction; in one phase equal to `quality`.
  double gruneisen;      ///< (dp/de at constant rho) / rho, at equilibrium.
  double inverse_cp;     ///< dT/dh at constant p, at equilibrium: 0 where a pure fluid boils.
  Phase phase;
  Status status;

  /// Whether the values describe the state that was asked for.
  [[nodiscard]] bool ok() const noexcept { return status == Status::ok || status == Status::near_critical; }

  [[nodiscard]] double operator[](Property property) const noexcept;
  [[nodiscard]] double& operator[](Property property) noexcept;

  /// (d of / d by) at constant `constant`, each one of T, p, rho, e, h, s. NaN where there is no such
  /// derivative: for other properties, for `by` equal to `constant`, or for T and p in two phases.
  [[nodiscard]] double derivative(Property of, Property by, Property constant) const noexcept;

  [[nodiscard]] double dp_drho_e() const noexcept { return c * c - gruneisen * p / rho; }
  [[nodiscard]] double dp_de_rho() const noexcept { return gruneisen * rho; }
  [[nodiscard]] double dT_drho_e() const noexcept { return (gruneisen * T - dT_de_rho() * p / rho) / rho; }
  [[nodiscard]] double dT_de_rho() const noexcept { return inverse_cp + gruneisen * gruneisen * T / (c * c); }
  [[nodiscard]] double drho_dp_h() const noexcept { return (1 + gruneisen) / (c * c); }
  [[nodiscard]] double drho_dh_p() const noexcept { return -gruneisen * rho / (c * c); }
  [[nodiscard]] double drho_dp_T() const noexcept {
    return derivative(Property::rho, Property::p, Property::T);
  }
  [[nodiscard]] double drho_dT_p() const noexcept {
    return derivative(Property::rho, Property::T, Property::p);
  }
};

/// A state of NaNs with the given status.
[[nodiscard]] State failed_state(Status status) noexcept;

/// The two inputs of a pair.
[[nodiscard]] Property first_input(Pair pair) noexcept;
[[nodiscard]] Property second_input(Pair pair) noexcept;

/// Names as the command line and the files spell them: "near_critical", "two_phase", "rho-e", "cp".
[[nodiscard]] const char* name(Status status) noexcept;
[[nodiscard]] const char* name(Phase phase) noexcept;
[[nodiscard]] const char* name(Pair pair) noexcept;
[[nodiscard]] const char* name(Property property) noexcept;

/// The SI unit, such as "J/(kg K)"; "1" for a pure number.
[[nodiscard]] const char* unit(Property property) noexcept;

}  // namespace fluidtab
