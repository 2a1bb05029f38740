// From the lanes of a mixture's two-phase mesh to its properties. The mesher uses these formulas too.
#pragma once

#include <initializer_list>

#include "fluidtab/view.hpp"
#include "runtime/core/dual.hpp"
#include "runtime/core/saturation.hpp"

namespace fluidtab::detail {

/// A mixture's two-phase errors may be this many times those of one phase.
inline constexpr double split_allowance = 10;

/// T, p, rho, e, h, s and the quality. `lane(n)` is lane n at the density ratio r and the quality q.
template <class S, class Lane, class Out>
void split_primary_values(S r, S q, Lane lane, Out& out) noexcept {
  const S v = at_least(lane(split_v_liquid) * (q * (r + -1.0) + 1.0), least_positive);
  out.T = at_least(lane(split_T), least_positive);
  out.p = lane(split_p) / r;
  out.rho = 1.0 / v;
  out.h = lane(split_h);
  out.e = out.h - out.p * v;
  out.s = lane(split_s);
  out.quality = q;
}

/// The rest, for a quality in [0, 1].
template <class S, class Lane, class Out>
void split_secondary_values(const Constants& constants, S r, Lane lane, Out& out) noexcept {
  const S v = 1.0 / out.rho;
  const S swelling = out.quality * (r + -1.0) + 1.0;
  out.c = v / square_root(at_least(-lane(split_dv_dp), least_positive));
  out.Z = out.p * v / (constants.R * out.T);
  out.void_fraction = out.quality * r / swelling;
  out.gruneisen = lane(split_dv_dh) * out.c * out.c * out.rho;
  out.inverse_cp = at_least(lane(split_inverse_cp), 0);
  out.cp = at_least(lane(split_cp), least_positive);
  out.cv = at_least(lane(split_cv), least_positive);
  transport_values(constants, 1.0 / at_least(lane(split_fluidity), least_positive),
                   lane(split_conductivity) / swelling, out);
}

/// What an error in a property is relative to.
inline double error_scale(const Values<Dual>& values, Property property, double R) noexcept {
  if (property == Property::s) return R;
  if (property == Property::quality) return 0;  // as an input it is exact
  return property <= Property::rho ? magnitude(of(values, property).value) : R * values.T.value;
}

/// How many times larger a relative error in a pair's inputs comes out in T, p, rho, h or s. It is huge where
/// the glide vanishes, and where the envelope turns back.
inline double magnification(const Values<Dual>& values, Pair pair, double R) noexcept {
  const Dual a = of(values, first_input(pair));
  const Dual b = of(values, second_input(pair));
  double most = 0;
  for (const Property property : {Property::T, Property::p, Property::rho, Property::h, Property::s}) {
    const Dual f = of(values, property);
    const double moved = magnitude(determinant(f, b)) * error_scale(values, first_input(pair), R) +
                         magnitude(determinant(a, f)) * error_scale(values, second_input(pair), R);
    most = at_least(most, moved / at_least(error_scale(values, property, R), least_positive));
  }
  return most / at_least(magnitude(determinant(a, b)), least_positive);
}

/// Past this magnification a lookup is `ambiguous`: the mesh cannot be made fine enough, or two solutions of
/// a quality pair are about to merge.
inline double most_magnification(Pair pair, double tolerance) noexcept {
  return pair >= Pair::p_quality ? 1e3 : within(split_allowance * tolerance / 2e-11, 1e3, 5e5);
}

/// The mesh's values, by r and q, at a two-phase or saturated state that the table gave.
bool split_values_at(const Layout& layout, const State& state, Values<Dual>& values) noexcept;

/// View::split, for a two-phase state.
PhaseSplit mixture_split(const Layout& layout, const State& state, double* x, double* y) noexcept;

}  // namespace fluidtab::detail
