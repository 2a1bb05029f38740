// Lookups. None allocates, throws or touches global state, and any number of threads may share a View.
#pragma once

#include <cstddef>
#include <cstdint>

#include "fluidtab/state.hpp"

namespace fluidtab {

namespace detail {
struct Layout;
struct Kernels;
}  // namespace detail

struct Options {
  /// Answer a state outside the table, or a solid one, with a state on the edge and the status `clamped`.
  bool clamp = false;
  /// Polish single-phase (p,h) and (rho,e) results on the (T,p) sheet, so that they invert it to
  /// rounding. The table must answer (T,p) too.
  bool exact_inverse = false;
  /// Settles states on the saturation line, to within about 1e-10, and changes no other.
  Phase hint = Phase::unknown;
};

/// Where a batch lookup writes: one array for each thing wanted, null for the rest. The arrays may not
/// overlap each other or the inputs.
struct Outputs {
  double* T = nullptr;
  double* p = nullptr;
  double* rho = nullptr;
  double* e = nullptr;
  double* h = nullptr;
  double* s = nullptr;
  double* cp = nullptr;
  double* cv = nullptr;
  double* c = nullptr;
  double* Z = nullptr;
  double* viscosity = nullptr;
  double* conductivity = nullptr;
  double* quality = nullptr;
  double* void_fraction = nullptr;
  double* gruneisen = nullptr;
  double* inverse_cp = nullptr;
  double* dp_drho_e = nullptr;
  double* dp_de_rho = nullptr;
  double* dT_drho_e = nullptr;
  double* dT_de_rho = nullptr;
  double* drho_dp_h = nullptr;
  double* drho_dh_p = nullptr;
  double* drho_dp_T = nullptr;
  double* drho_dT_p = nullptr;
  Phase* phase = nullptr;
  Status* status = nullptr;

  [[nodiscard]] double*& operator[](Property property) noexcept;
};

/// Both phases at one point of the saturation line. For a mixture they are its bubble and dew points, which
/// are not in equilibrium with each other, and the two numbers are NaN.
struct Saturation {
  State liquid;
  State vapor;
  double dp_dT;            ///< Pa/K, along the line
  double surface_tension;  ///< N/m; NaN for a fluid without a correlation
  Status status;

  [[nodiscard]] bool ok() const noexcept { return liquid.ok() && vapor.ok(); }

  /// d(of)/dT along the line, for one of T, p, rho, e, h, s on the `liquid` or `vapor` side.
  [[nodiscard]] double slope(Property of, Phase side) const noexcept;
};

/// A state, with the exact slopes of the table's own values by the pair's two inputs. State::derivative
/// is closer to the EOS; these agree with differences of lookups, as Newton and adjoint solvers need.
struct Slopes {
  State state;
  State by_first;   ///< each property's slope by the first input, the second held constant
  State by_second;  ///< and the other way round
};

/// The two phases of a state. In one phase, both are that phase.
struct PhaseSplit {
  double quality_molar;  ///< the vapour's share of the moles
  double rho_liquid;     ///< kg/m^3
  double rho_vapor;
};

/// A property that the recipe tabulated beside the standard ones.
struct Extra {
  int index = -1;

  [[nodiscard]] explicit operator bool() const noexcept { return index >= 0; }
};

enum class InstructionSet : std::uint8_t { baseline, avx2, avx512, neon };

/// Whether this build has a kernel for `set`, and this processor can run it.
[[nodiscard]] bool supported(InstructionSet set) noexcept;
[[nodiscard]] const char* name(InstructionSet set) noexcept;

/// A table's lookups. Trivially copyable; it borrows its data, which must outlive it.
class View {
 public:
  /// Picks the widest instruction set that the processor has. Table::view() is the usual way to get one.
  explicit View(const detail::Layout& layout) noexcept;

  /// The same table on other kernels; unchanged if `set` is not supported.
  [[nodiscard]] View with(InstructionSet set) const noexcept;
  [[nodiscard]] InstructionSet instruction_set() const noexcept;

  [[nodiscard]] State at(Pair pair, double first, double second, Options options = {}) const noexcept;

  // clang-format off
  [[nodiscard]] State at_T_p(double T, double p, Options o = {}) const noexcept { return at(Pair::T_p, T, p, o); }
  [[nodiscard]] State at_p_h(double p, double h, Options o = {}) const noexcept { return at(Pair::p_h, p, h, o); }
  [[nodiscard]] State at_rho_e(double rho, double e, Options o = {}) const noexcept { return at(Pair::rho_e, rho, e, o); }
  [[nodiscard]] State at_p_s(double p, double s, Options o = {}) const noexcept { return at(Pair::p_s, p, s, o); }
  [[nodiscard]] State at_rho_T(double rho, double T, Options o = {}) const noexcept { return at(Pair::rho_T, rho, T, o); }
  [[nodiscard]] State at_h_s(double h, double s, Options o = {}) const noexcept { return at(Pair::h_s, h, s, o); }
  [[nodiscard]] State at_p_rho(double p, double rho, Options o = {}) const noexcept { return at(Pair::p_rho, p, rho, o); }
  [[nodiscard]] State at_p_e(double p, double e, Options o = {}) const noexcept { return at(Pair::p_e, p, e, o); }
  [[nodiscard]] State at_p_quality(double p, double x, Options o = {}) const noexcept { return at(Pair::p_quality, p, x, o); }
  [[nodiscard]] State at_T_quality(double T, double x, Options o = {}) const noexcept { return at(Pair::T_quality, T, x, o); }
  // clang-format on

  /// Looks up `count` states, and returns how many of them are neither `ok` nor `near_critical`.
  std::size_t lookup(Pair pair, std::size_t count, const double* first, const double* second,
                     const Outputs& outputs, Options options = {}) const noexcept;

  [[nodiscard]] Saturation saturation_at_T(double T) const noexcept;
  [[nodiscard]] Saturation saturation_at_p(double p) const noexcept;

  /// Where the fluid starts to boil or to condense. Of two retrograde dew points, the one further from the
  /// critical point.
  [[nodiscard]] State bubble_at_T(double T) const noexcept;
  [[nodiscard]] State bubble_at_p(double p) const noexcept;
  [[nodiscard]] State dew_at_T(double T) const noexcept;
  [[nodiscard]] State dew_at_p(double p) const noexcept;

  /// The phases of a state that this table gave. `x` and `y`, unless null, receive the liquid's and the
  /// vapour's mole fractions, component_count() of each. All NaN for a failed state.
  [[nodiscard]] PhaseSplit split(const State& state, double* x = nullptr, double* y = nullptr) const noexcept;

  [[nodiscard]] std::size_t component_count() const noexcept;
  /// Null past the last component.
  [[nodiscard]] const char* component_name(std::size_t index) const noexcept;

  /// The slopes are NaN for a state that is not ok().
  [[nodiscard]] Slopes slopes(Pair pair, double first, double second, Options options = {}) const noexcept;

  /// The extra property of this name; false if the table has none.
  [[nodiscard]] Extra find(const char* name) const noexcept;

  /// An extra property at a state that this table gave for `pair`. NaN in two phases, for the quality
  /// pairs and for a failed state.
  [[nodiscard]] double extra(Extra property, Pair pair, const State& state) const noexcept;

  [[nodiscard]] bool answers(Pair pair) const noexcept;
  [[nodiscard]] double T_min() const noexcept;
  [[nodiscard]] double T_max() const noexcept;
  [[nodiscard]] double p_min() const noexcept;
  [[nodiscard]] double p_max() const noexcept;
  [[nodiscard]] double tolerance() const noexcept;
  [[nodiscard]] double molar_mass() const noexcept;    ///< kg/mol
  [[nodiscard]] double gas_constant() const noexcept;  ///< J/(kg K)

  /// The equation's own critical point; 0 for the ideal gas.
  [[nodiscard]] double critical_T() const noexcept;
  [[nodiscard]] double critical_p() const noexcept;
  [[nodiscard]] double critical_rho() const noexcept;

 private:
  const detail::Layout* layout_;
  const detail::Kernels* kernels_;
};

}  // namespace fluidtab
