// Places on the saturation line, and where a state lies against the dome.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/state.hpp"
#include "runtime/core/numbers.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

/// A place on the saturation line.
struct LinePlace {
  std::uint32_t piece;
  double t;  ///< -1 to 1
};

FLUIDTAB_INLINE bool is_mixture(const Layout& layout) noexcept { return layout.mole_fractions.size > 1; }

/// Whether there is a pure fluid's saturation line.
FLUIDTAB_INLINE bool has_dome(const Layout& layout) noexcept { return layout.saturation.size != 0; }
FLUIDTAB_INLINE const TieLine& coldest(const Layout& layout) noexcept { return layout.tie_lines.data[0]; }
FLUIDTAB_INLINE const TieLine& hottest(const Layout& layout) noexcept {
  return layout.tie_lines.data[layout.saturation.size];
}

/// The last of `count` items for which `reached` holds, or the first. The search has no branch to
/// mispredict.
template <class Item, class Reached>
FLUIDTAB_INLINE std::uint32_t last_reached(const Item* items, std::size_t count, Reached reached) noexcept {
  std::size_t first = 0;
  while (count > 1) {
    const std::size_t half = count / 2;
    first += half & -static_cast<std::size_t>(reached(items[first + half]));
    count -= half;
  }
  return static_cast<std::uint32_t>(first);
}

/// A polynomial of `saturation_terms` terms by Estrin's scheme; `term(k)` is a double or Lanes.
template <class Term, class S>
FLUIDTAB_INLINE auto polynomial(Term term, S t) noexcept {
  const S t2 = t * t;
  return ((term(0) + term(1) * t) + (term(2) + term(3) * t) * t2) +
         ((term(4) + term(5) * t) + (term(6) + term(7) * t) * t2) * (t2 * t2);
}

template <class Term, class S>
FLUIDTAB_INLINE auto polynomial_slope(Term term, S t) noexcept {
  const S t2 = t * t;
  return ((term(1) + term(2) * (2.0 * t)) + (term(3) * 3.0 + term(4) * (4.0 * t)) * t2) +
         ((term(5) * 5.0 + term(6) * (6.0 * t)) + term(7) * (7.0 * t2)) * (t2 * t2);
}

FLUIDTAB_INLINE auto terms_of(const Layout& layout, std::uint32_t piece, SaturationGroup group) noexcept {
  return [terms = layout.saturation.data[piece].group[group]](int k) { return load<Lanes>(terms[k]); };
}

FLUIDTAB_INLINE Lanes saturation_lanes(const Layout& layout, LinePlace at, SaturationGroup group) noexcept {
  return polynomial(terms_of(layout, at.piece, group), at.t);
}

FLUIDTAB_INLINE double temperature_at(const Layout& layout, LinePlace at) noexcept {
  const TieLine* ends = layout.tie_lines.data + at.piece;
  return ends[0].T + (ends[1].T - ends[0].T) * (0.5 + 0.5 * at.t);
}

FLUIDTAB_INLINE double across(double value, double low, double high) noexcept {
  return ((value - low) - (high - value)) / (high - low);
}

/// For a T on the line.
FLUIDTAB_INLINE LinePlace place_at_T(const Layout& layout, double T) noexcept {
  const std::uint32_t piece = last_reached(layout.tie_lines.data, layout.saturation.size,
                                           [T](const TieLine& line) { return line.T <= T; });
  const TieLine* ends = layout.tie_lines.data + piece;
  return {piece, across(T, ends[0].T, ends[1].T)};
}

FLUIDTAB_INLINE bool line_covers_p(const Layout& layout, double p) noexcept {
  return has_dome(layout) && p >= coldest(layout).p && p <= hottest(layout).p;
}

FLUIDTAB_INLINE std::uint32_t piece_at_p(const Layout& layout, double p) noexcept {
  return last_reached(layout.tie_lines.data, layout.saturation.size,
                      [p](const TieLine& line) { return line.p <= p; });
}

FLUIDTAB_INLINE LinePlace place_at_p(const Layout& layout, std::uint32_t piece, double p) noexcept {
  const TieLine* ends = layout.tie_lines.data + piece;
  const double* terms = layout.saturation.data[piece].t_of_p;
  return {piece, polynomial([terms](int k) { return terms[k]; }, across(p, ends[0].p, ends[1].p))};
}

/// For a p on the line.
FLUIDTAB_INLINE LinePlace place_at_p(const Layout& layout, double p) noexcept {
  return place_at_p(layout, piece_at_p(layout, p), p);
}

// Tie lines are straight in the (v, e) plane and do not cross inside the dome, so a state's temperature is
// that of the line through it.

FLUIDTAB_INLINE double tie_line_e(const TieLine& line, double v) noexcept { return line.A + line.B * v; }

FLUIDTAB_INLINE bool line_covers_v_e(const Layout& layout, double v, double e) noexcept {
  return has_dome(layout) && e >= tie_line_e(coldest(layout), v) && e <= tie_line_e(hottest(layout), v);
}

FLUIDTAB_INLINE std::uint32_t piece_at_v_e(const Layout& layout, double v, double e) noexcept {
  return last_reached(layout.tie_lines.data, layout.saturation.size,
                      [v, e](const TieLine& line) { return tie_line_e(line, v) <= e; });
}

/// Term n of a piece's polynomial for the tie lines' e at the volume v.
FLUIDTAB_INLINE double tie_line_term(const Layout& layout, std::uint32_t piece, int n, double v) noexcept {
  const double* line = layout.saturation.data[piece].group[group_line][n];
  return line[2] + line[3] * v;
}

/// The t at which that polynomial is e. A piece is so nearly straight that three of Newton's steps from a
/// parabola's root reach rounding.
template <class Term, class S>
FLUIDTAB_INLINE S tie_line_root(Term term, S e) noexcept {
  const S inverse_slope = 1.0 / at_least(term(1), 1e-30);
  const S linear = within((e - term(0)) * inverse_slope, -2, 2);
  S t = within(linear - term(2) * inverse_slope * linear * linear, -1, 1);
  for (int i = 0; i < 3; ++i)
    t = within(t - (polynomial(term, t) - e) / at_least(polynomial_slope(term, t), 1e-30), -1, 1);
  return t;
}

/// Where a state lies on its tie line. `phase` is `unknown` off the line's ends, and `liquid` or `vapor`
/// exactly on one.
struct Lever {
  Phase phase;
  double quality;
};

/// `rounding` is how far off an end a value may be through rounding alone; `hinted`, through a hint.
FLUIDTAB_INLINE Lever lever(double value, double liquid, double vapor, double rounding, double hinted,
                            Phase hint) noexcept {
  const bool mixed = hint == Phase::two_phase;
  const double to_liquid = value - liquid;
  const double to_vapor = vapor - value;
  if (magnitude(to_liquid) <= (mixed || hint == Phase::liquid ? hinted : rounding)) {
    return {mixed ? hint : Phase::liquid, 0};
  }
  if (magnitude(to_vapor) <= (mixed || hint == Phase::vapor ? hinted : rounding)) {
    return {mixed ? hint : Phase::vapor, 1};
  }
  if (to_liquid > 0 && to_vapor > 0) return {Phase::two_phase, to_liquid / (vapor - liquid)};
  return {Phase::unknown, to_liquid > 0 ? 1.0 : 0.0};
}

/// For h, e or s; `scale` is R T or R.
FLUIDTAB_INLINE Lever caloric_lever(double value, double liquid, double vapor, double scale,
                                    Phase hint) noexcept {
  const double rounding = 2e-14 * (scale + magnitude(value));
  return lever(value, liquid, vapor, rounding, rounding + 2e-10 * scale, hint);
}

FLUIDTAB_INLINE Lever volume_lever(double v, Lanes volume, Phase hint) noexcept {
  return lever(v, volume[0], volume[1], 2e-11 * v, 2e-10 * v, hint);
}

/// A state's relation to the dome.
struct DomePlace {
  LinePlace at;
  Lever lever;
};

inline constexpr DomePlace off_dome{{0, 0}, {Phase::unknown, 0}};

FLUIDTAB_INLINE DomePlace dome_at_p_h(const Layout& layout, LinePlace at, double h, Phase hint) noexcept {
  const Lanes volume = saturation_lanes(layout, at, group_volume);
  return {at, caloric_lever(h, volume[2], volume[3], layout.constants.R * temperature_at(layout, at), hint)};
}

FLUIDTAB_INLINE DomePlace dome_at_v(const Layout& layout, LinePlace at, double v, Phase hint) noexcept {
  return {at, volume_lever(v, saturation_lanes(layout, at, group_volume), hint)};
}

/// For the (p,h) and (rho,e) planes.
FLUIDTAB_INLINE DomePlace dome_place(const Layout& layout, Plane plane, double a, double b,
                                     Phase hint) noexcept {
  if (plane == plane_p_h) {
    return line_covers_p(layout, a) ? dome_at_p_h(layout, place_at_p(layout, a), b, hint) : off_dome;
  }
  const double v = 1 / a;
  if (!line_covers_v_e(layout, v, b)) return off_dome;
  const std::uint32_t piece = piece_at_v_e(layout, v, b);
  double terms[saturation_terms];
  for (int n = 0; n < saturation_terms; ++n) terms[n] = tie_line_term(layout, piece, n, v);
  return dome_at_v(layout, {piece, tie_line_root([&terms](int n) { return terms[n]; }, b)}, v, hint);
}

/// T on a polyline, or `otherwise` beyond its ends.
inline double line_T(Span<LinePoint> line, double p, double otherwise) noexcept {
  if (line.size < 2 || p < line.data[0].p || p > line.data[line.size - 1].p) return otherwise;
  const LinePoint* ends = line.data + last_reached(line.data, line.size - 1,
                                                   [p](const LinePoint& point) { return point.p <= p; });
  return ends[0].T + (ends[1].T - ends[0].T) * (p - ends[0].p) / (ends[1].p - ends[0].p);
}

/// Whether a mixture's (p,T) is within the table's error of the line that parts liquid from vapour. That line
/// runs inside the envelope, so one phase comes so close to it only beside an azeotrope, where its side is
/// unknown.
inline bool on_divide(const Layout& layout, double p, double T) noexcept {
  return magnitude(T - line_T(layout.divide, p, 0)) < within(0.01 * layout.constants.tolerance, 0, 5e-7) * T;
}

/// Which of a cut (p,T) cell's two patches serves a state: 0 for the liquid's, 1 for the vapour's.
FLUIDTAB_INLINE std::uint32_t side_of_line(const Layout& layout, double p, double T, Phase hint) noexcept {
  if (!has_dome(layout)) return T > line_T(layout.divide, p, 0) ? 1 : 0;
  if (p < coldest(layout).p) return 1;
  const double T_line =
      p > hottest(layout).p ? hottest(layout).T : temperature_at(layout, place_at_p(layout, p));
  if ((hint == Phase::liquid || hint == Phase::vapor) && magnitude(T - T_line) <= 1e-10 * T) {
    return hint == Phase::vapor ? 1 : 0;
  }
  return T > T_line ? 1 : 0;
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
