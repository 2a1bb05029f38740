// The accuracy bound: how each error is measured, and how large it may be. See docs/accuracy.md.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/state.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/mesh/patch.hpp"
#include "runtime/core/jacobian.hpp"

namespace fluidtab::gen {

/// The critical core: |T/Tc - 1| and |p/pc - 1| both below these.
inline constexpr double core_T = 3e-4;
inline constexpr double core_p = 3e-3;

/// A mixture's core spans 1 K and 1 % in pressure.
inline constexpr double mixture_core_kelvin = 0.5;
inline constexpr double mixture_core_p = 5e-3;

/// In the core, (p,h) and (rho,e) keep the bound for the quantities before `cp`.
enum Quantity : std::size_t {
  error_T,
  error_p,
  error_rho,
  error_e,
  error_h,
  error_s,
  error_Z,
  error_cp,
  error_cv,
  error_c,
  error_derivatives,
  error_quality,
  error_viscosity,
  error_conductivity,
  quantity_count
};

struct QuantityInfo {
  const char* name;
  double bound;  ///< over the tolerance
};

inline constexpr std::array<QuantityInfo, quantity_count> quantities{{
    {"T", 1},
    {"p", 1},
    {"rho", 1},
    {"e", 1},
    {"h", 1},
    {"s", 1},
    {"Z", 1},
    {"cp", 10},
    {"cv", 10},
    {"c", 10},
    {"derivatives", 10},
    {"quality", 10},
    {"viscosity", 100},
    {"conductivity", 100},
}};

/// A quantity's bound in a mixture's two phases, over the tolerance. The quality's is that of the density.
inline double split_bound(std::size_t quantity) {
  return quantity == error_quality ? 10 : 10 * quantities[quantity].bound;
}

/// A transport property's bound is this much wider on a kink of its correlation.
inline constexpr double kink_allowance = 10;

/// An extra property's bound, over the tolerance.
inline constexpr double extra_bound = 10;

using Errors = std::array<double, quantity_count>;

/// Measures errors against one true state.
class ErrorMeasure {
 public:
  /// Borrows `truth`. Without `transport`, its errors count as 0.
  ErrorMeasure(const State& truth, double R, bool transport);

  /// Each error of `got`, which was looked up from `pair`. NaN counts as infinite.
  [[nodiscard]] Errors of(const State& got, Pair pair) const;

 private:
  [[nodiscard]] double derivative_error(const State& got) const;

  const State& truth_;
  Errors weights_{};  ///< one over what each error is relative to
  double Z_weight_without_p_;
  detail::Jacobians jacobians_;
  detail::Jacobians jacobian_weights_;
};

/// An error over its bound, and whose it is.
struct WorstError {
  double ratio = 0;
  const char* quantity = "";

  void note(double other, const char* of) {
    if (!(other <= ratio)) *this = {std::isnan(other) ? HUGE_VAL : other, of};
  }
};

/// For a message: a state, and the error there or that there is no value to measure.
std::string describe_error(const State& state, const std::optional<WorstError>& error);

/// "at T = 300 K, p = 8e+06 Pa"
std::string at_state(double T, double p);

/// 0 at the critical point, and 1 just inside the edge of the core, since a lookup's own T and p decide its
/// status.
inline double core_distance(const detail::Constants& k, double T, double p) {
  if (k.core_T == 0) return HUGE_VAL;
  return std::max(std::abs(T / k.Tc - 1) / k.core_T, std::abs(p / k.pc - 1) / k.core_p) / 0.98;
}

/// A lookup's own T and p decide whether it is in the core, so at any tolerance they must resolve its edge.
inline void note_core_edge(const detail::Constants& k, const State& truth, const Errors& errors,
                           WorstError& worst) {
  const double distance = std::max(core_distance(k, truth.T, truth.p), 1.0);
  if (distance > 30) return;
  const double off = std::max(errors[error_T] / k.core_T, errors[error_p] / k.core_p);
  worst.note(off / (0.01 * distance), "T or p beside the critical core");
}

/// The error that T, p, rho, e, h and s may have at a place that lies `excess` outside the range.
inline double allowed_error(Need need, double tolerance, double excess) {
  if (need == Need::outside) return std::min(tolerance + 0.2 * excess, 0.02);
  // T and p decide whether a lookup is in the core, so they must resolve its edge.
  return need == Need::core ? std::min(tolerance, 0.01 * core_T) : tolerance;
}

/// The scale of an error in p.
inline double pressure_scale(const State& state) {
  return std::abs(state.p) + 0.01 * state.rho * state.c * state.c;
}

/// Whether a switch or cut-off of the correlation lies within `reach` times 0.2 % in T or 1 % in density.
bool on_kink(const Eos& eos, Quantity transport_property, double T, double rho, double reach);

}  // namespace fluidtab::gen
