// From a cell's lanes to the properties of one phase. `Out` is a State, or a Values of another number type.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/state.hpp"
#include "runtime/core/numbers.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

template <class S>
struct Values {
  S T, p, rho, e, h, s, cp, cv, c, Z, viscosity, conductivity, quality, void_fraction, gruneisen, inverse_cp;
};

/// Floors that keep every formula finite. They act only in the critical core, where c and 1/cp reach
/// zero, and on the parts of a cell that lie outside the table.
inline constexpr double least_c = 1e-3;
inline constexpr double least_inverse_cp = 1e-16;
inline constexpr double least_positive = 1e-60;

/// T, p, rho, e, h, s, c and Z, from the inputs and lanes 0-3.
template <class S, class Lane, class Out>
FLUIDTAB_INLINE void primary_values(Plane plane, double R, S a, S b, const Lane& lane, Out& out) noexcept {
  const S first = at_least(S{lane[0]}, least_positive);
  out.p = plane == plane_rho_e ? first : a;
  out.rho = plane == plane_rho_e ? a : first;
  out.T = plane == plane_p_T ? b : at_least(S{lane[1]}, least_positive);
  const S pv = out.p / out.rho;
  if (plane == plane_rho_e) {
    out.e = b;
    out.h = b + pv;
  } else {
    out.h = plane == plane_p_T ? S{lane[1]} : b;
    out.e = out.h - pv;
  }
  out.s = lane[lane_entropy] - R * logarithm(out.rho);
  out.c = at_least(S{lane[lane_c]}, least_c);
  out.Z = pv / (R * out.T);
}

/// cp and cv, once T and c are known. 1/cv = 1/cp + G^2 T / c^2 is a sum of positive terms.
template <class S, class Out>
FLUIDTAB_INLINE void heat_capacities(S inverse_cp, S gruneisen, Out& out) noexcept {
  out.inverse_cp = at_least(inverse_cp, least_inverse_cp);
  out.gruneisen = gruneisen;
  out.cp = 1.0 / out.inverse_cp;
  const S c2 = out.c * out.c;
  out.cv = c2 / (out.inverse_cp * c2 + gruneisen * gruneisen * out.T);
}

template <class S, class Out>
FLUIDTAB_INLINE void transport_values(const Constants& constants, S viscosity, S conductivity,
                                      Out& out) noexcept {
  const bool filled = constants.transport != 0;
  out.viscosity = filled ? at_least(viscosity, least_positive) : S{} + not_a_number;
  out.conductivity = filled ? at_least(conductivity, least_positive) : S{} + not_a_number;
}

/// The rest but the quality, from lanes 4-7.
template <class Lane, class Out>
FLUIDTAB_INLINE void secondary_values(const Constants& constants, const Lane& lane, Out& out) noexcept {
  heat_capacities(lane[lane_inverse_cp - 4], lane[lane_gruneisen - 4], out);
  transport_values(constants, lane[lane_viscosity - 4], lane[lane_conductivity - 4], out);
}

FLUIDTAB_INLINE bool is_dense(const Constants& constants, double rho) noexcept {
  return rho > constants.rho_c && constants.rho_c > 0;
}

FLUIDTAB_INLINE Phase single_phase(const Constants& constants, double T, double p, double rho) noexcept {
  if (T < constants.Tc) return is_dense(constants, rho) ? Phase::liquid : Phase::vapor;
  return p >= constants.pc && constants.pc > 0 ? Phase::supercritical : Phase::vapor;
}

/// Every property of a single phase, with the status `ok`.
FLUIDTAB_INLINE void single_phase_state(const Constants& constants, Plane plane, double a, double b,
                                        Lanes primary, Lanes secondary, State& state) noexcept {
  primary_values(plane, constants.R, a, b, primary, state);
  secondary_values(constants, secondary, state);
  state.quality = state.void_fraction = is_dense(constants, state.rho) ? 0 : 1;
  state.phase = single_phase(constants, state.T, state.p, state.rho);
  state.status = Status::ok;
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
