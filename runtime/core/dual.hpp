// Numbers that carry their slopes by two coordinates through the formulas.
#pragma once

#include "runtime/core/patch.hpp"
#include "runtime/core/single_phase.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

/// A value and its slopes by two coordinates.
struct Dual {
  double value, by_1, by_2;
};

inline Dual scaled(double value, double slope, Dual x) noexcept {
  return {value, slope * x.by_1, slope * x.by_2};
}
inline Dual operator+(Dual a, Dual b) noexcept {
  return {a.value + b.value, a.by_1 + b.by_1, a.by_2 + b.by_2};
}
inline Dual operator+(Dual a, double b) noexcept { return {a.value + b, a.by_1, a.by_2}; }
inline Dual operator*(double a, Dual b) noexcept { return scaled(a * b.value, a, b); }
inline Dual operator-(Dual a) noexcept { return -1.0 * a; }
inline Dual operator-(Dual a, Dual b) noexcept { return a + -b; }
inline Dual operator-(double a, Dual b) noexcept { return -b + a; }
inline Dual operator*(Dual a, Dual b) noexcept {
  return scaled(a.value * b.value, b.value, a) + scaled(0, a.value, b);
}
inline Dual operator/(double a, Dual b) noexcept { return scaled(a / b.value, -a / (b.value * b.value), b); }
inline Dual operator/(Dual a, Dual b) noexcept { return a * (1.0 / b); }
inline Dual at_least(Dual x, double floor) noexcept { return x.value > floor ? x : Dual{floor, 0, 0}; }
inline Dual logarithm(Dual x) noexcept { return scaled(logarithm(x.value), 1 / x.value, x); }
inline Dual square_root(Dual x) noexcept {
  const double root = square_root(x.value);
  return scaled(root, 0.5 / root, x);
}

struct DualLanes {
  Lanes value, by_1, by_2;

  Dual operator[](int i) const noexcept { return {value[i], by_1[i], by_2[i]}; }
};

inline constexpr Dual Values<Dual>::*dual_members[property_count] = {
    &Values<Dual>::T,         &Values<Dual>::p,
    &Values<Dual>::rho,       &Values<Dual>::e,
    &Values<Dual>::h,         &Values<Dual>::s,
    &Values<Dual>::cp,        &Values<Dual>::cv,
    &Values<Dual>::c,         &Values<Dual>::Z,
    &Values<Dual>::viscosity, &Values<Dual>::conductivity,
    &Values<Dual>::quality,   &Values<Dual>::void_fraction,
    &Values<Dual>::gruneisen, &Values<Dual>::inverse_cp};

inline Dual of(const Values<Dual>& values, Property property) noexcept {
  return values.*dual_members[static_cast<std::size_t>(property)];
}

/// Sets each property of `state` to `part` of its Dual.
template <class Part>
void fill(const Values<Dual>& values, Part part, State& state) noexcept {
  for (std::size_t i = 0; i < property_count; ++i)
    state[static_cast<Property>(i)] = part(values.*dual_members[i]);
}

/// One group of a cell's lanes, by the mesh's x and y.
inline DualLanes dual_lanes(const Node* nodes, const Spot& here) noexcept {
  return {bicubic(nodes, *here.cell, hermite(here.x), hermite(here.y)),
          bicubic(nodes, *here.cell, hermite_slope(here.x), hermite(here.y)),
          bicubic(nodes, *here.cell, hermite(here.x), hermite_slope(here.y))};
}

inline double determinant(Dual a, Dual b) noexcept { return a.by_1 * b.by_2 - a.by_2 * b.by_1; }

/// Newton's step, in the two coordinates, to where both a and b vanish. Their determinant is not 0.
inline Position<double> newton_step(Dual a, Dual b) noexcept {
  const double inverse = 1 / determinant(a, b);
  return {(a.by_2 * b.value - a.value * b.by_2) * inverse, (a.value * b.by_1 - a.by_1 * b.value) * inverse};
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
