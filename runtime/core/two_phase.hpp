// The properties of saturated and two-phase states.
#pragma once

#include "runtime/core/saturation.hpp"
#include "runtime/core/single_phase.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

/// Everything that primary_values gives in one phase, and the two fractions. `lanes(group)` evaluates a
/// group of the saturation line; x is the quality.
template <class S, class Groups, class Out>
FLUIDTAB_INLINE void mixed_primary_values(double R, S T, S p, S x, Groups lanes, Out& out) noexcept {
  const auto volume = lanes(group_volume);
  const auto entropy = lanes(group_entropy);
  const S rest = 1.0 - x;
  const S v = rest * volume[0] + x * volume[1];
  out.T = T;
  out.p = p;
  out.rho = 1.0 / v;
  out.h = rest * volume[2] + x * volume[3];
  out.e = out.h - p * v;
  out.s = rest * entropy[0] + x * entropy[1];
  out.c = v / square_root(at_least(-(rest * entropy[2] + x * entropy[3]), least_positive));
  out.Z = p * v / (R * T);
  out.quality = x;
  out.void_fraction = x * volume[1] / v;
}

/// c and the secondary values of one saturated phase (0 the liquid, 1 the vapour), once T is known.
template <class Lane, class Out>
FLUIDTAB_INLINE void saturated_values(const Constants& constants, int side, const Lane& sound,
                                      const Lane& thermal, const Lane& transport, Out& out) noexcept {
  out.c = at_least(sound[side], least_c);
  heat_capacities(sound[2 + side], thermal[side], out);
  transport_values(constants, transport[side], transport[2 + side], out);
}

/// The rest, after mixed_primary_values. `phase` may be one saturated phase alone.
template <class S, class Groups, class Out>
FLUIDTAB_INLINE void mixed_secondary_values(const Constants& constants, Phase phase, Groups lanes,
                                            Out& out) noexcept {
  const auto sound = lanes(group_sound);
  const auto thermal = lanes(group_thermal);
  const auto transport = lanes(group_transport);
  if (phase != Phase::two_phase) {
    saturated_values(constants, phase == Phase::vapor ? 1 : 0, sound, thermal, transport, out);
    return;
  }
  Values<S> liquid;
  Values<S> vapor;
  liquid.T = vapor.T = out.T;
  saturated_values(constants, 0, sound, thermal, transport, liquid);
  saturated_values(constants, 1, sound, thermal, transport, vapor);
  const S x = out.quality;
  const S rest = 1.0 - x;
  out.cp = rest * liquid.cp + x * vapor.cp;
  out.cv = rest * liquid.cv + x * vapor.cv;
  out.viscosity = liquid.viscosity * vapor.viscosity / (rest * vapor.viscosity + x * liquid.viscosity);
  out.conductivity = (1.0 - out.void_fraction) * liquid.conductivity + out.void_fraction * vapor.conductivity;
  out.gruneisen = out.c * out.c * out.rho / (out.T * lanes(group_line)[1]);
  out.inverse_cp = S{};
}

/// The state at a place in or on the dome, with the status `ok`. Without `secondary`, only what
/// primary_values gives is filled.
FLUIDTAB_INLINE void dome_state(const Layout& layout, const DomePlace& place, double p, bool secondary,
                                State& state) noexcept {
  const auto lanes = [&](SaturationGroup group) __attribute__((always_inline)) {
    return saturation_lanes(layout, place.at, group);
  };
  mixed_primary_values(layout.constants.R, temperature_at(layout, place.at), p, place.lever.quality, lanes,
                       state);
  state.phase = place.lever.phase;
  state.status = Status::ok;
  if (secondary || state.phase != Phase::two_phase) {
    mixed_secondary_values<double>(layout.constants, state.phase, lanes, state);
  }
}

/// The same for a state of the (p,h) or (rho,e) plane, which keeps its inputs exactly.
FLUIDTAB_INLINE void dome_state(const Layout& layout, Plane plane, double a, double b, const DomePlace& place,
                                bool secondary, State& state) noexcept {
  if (plane == plane_p_h) {
    dome_state(layout, place, a, secondary, state);
    state.h = b;
  } else {
    dome_state(layout, place, saturation_lanes(layout, place.at, group_line)[0], secondary, state);
    state.rho = a;
    state.e = b;
  }
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
