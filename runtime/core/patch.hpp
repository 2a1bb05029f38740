// From a state's coordinates to its cell, and from the cell to its lanes.
#pragma once

#include "fluidtab/detail/layout.hpp"
#include "runtime/core/numbers.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

template <class S>
struct Position {
  S x;
  S y;
};

template <class S>
FLUIDTAB_INLINE S shear_at(const Axes& axes, S x) noexcept {
  return axes.shear * x / (1.0 + axes.knee * x);
}

/// For a positive `a`.
template <class S>
FLUIDTAB_INLINE Position<S> position(const Axes& axes, S a, S b) noexcept {
  const S x = a * axes.x_scale;
  return {x, (b - shear_at(axes, x) - axes.y_origin) * axes.y_scale};
}

/// The inverse of `position`, for b.
FLUIDTAB_INLINE double b_at(const Axes& axes, double x, double y) noexcept {
  return y / axes.y_scale + axes.y_origin + shear_at(axes, x);
}

/// dy/dx along a line of constant b.
FLUIDTAB_INLINE double y_slope(const Axes& axes, double x) noexcept {
  const double denominator = 1 + axes.knee * x;
  return -axes.shear * axes.y_scale / (denominator * denominator);
}

// A double's exponent and mantissa, read as one integer, are a piecewise linear logarithm. So the bits of
// x number the octaves and their halves, quarters and so on, with no call to log.

/// x in fixed point, with the mesh's octaves above bit 52. Huge if x lies below the mesh.
template <class S>
FLUIDTAB_INLINE auto fixed_x(const Axes& axes, S x) noexcept {
  return to_bits(x) - (static_cast<std::uint64_t>(axes.first_octave + 1023) << mantissa_bits);
}

/// y in fixed point. 2^52 or more if y lies off the mesh.
template <class S>
FLUIDTAB_INLINE auto fixed_y(S y) noexcept {
  return to_bits(y + 1.0) - bits_of_one;
}

template <class Bits>
FLUIDTAB_INLINE auto on_mesh(const Axes& axes, Bits x, Bits y) noexcept {
  return (x < (static_cast<std::uint64_t>(axes.octaves) << mantissa_bits)) & (y <= mantissa_mask);
}

template <class Bits>
FLUIDTAB_INLINE Bits top_slot(const Axes& axes, Bits x, Bits y) noexcept {
  return ((x >> (mantissa_bits - axes.grid_bits_x)) << axes.grid_bits_y) |
         (y >> (mantissa_bits - axes.grid_bits_y));
}

FLUIDTAB_INLINE EntryKind kind_of(std::uint32_t entry) noexcept {
  return static_cast<EntryKind>(entry >> entry_kind_shift);
}

inline constexpr std::uint32_t off_mesh = std::uint32_t{entry_empty} << entry_kind_shift;

/// Follows an entry of the top grid down to a leaf.
FLUIDTAB_INLINE std::uint32_t descend(const Mesh& mesh, std::uint32_t entry, std::uint64_t x,
                                      std::uint64_t y) noexcept {
  int shift_x = mantissa_bits - mesh.axes.grid_bits_x;
  int shift_y = mantissa_bits - mesh.axes.grid_bits_y;
  while (kind_of(entry) == entry_grid) {
    const int bits_x = static_cast<int>(entry >> entry_bits_x_shift) & 3;
    const int bits_y = static_cast<int>(entry >> entry_bits_y_shift) & 3;
    shift_x -= bits_x;
    shift_y -= bits_y;
    const std::uint64_t column = (x >> shift_x) & ((1U << bits_x) - 1);
    const std::uint64_t row = (y >> shift_y) & ((1U << bits_y) - 1);
    entry = mesh.index.data[(entry & entry_offset_mask) + (column << bits_y) + row];
  }
  return entry;
}

FLUIDTAB_INLINE std::uint32_t locate(const Mesh& mesh, Position<double> at) noexcept {
  const std::uint64_t x = fixed_x(mesh.axes, at.x);
  const std::uint64_t y = fixed_y(at.y);
  if (!on_mesh(mesh.axes, x, y)) return off_mesh;
  return descend(mesh, mesh.index.data[top_slot(mesh.axes, x, y)], x, y);
}

/// A place along one side of a cell.
template <class S>
struct Fraction {
  S t;       ///< 0 to 1
  S length;  ///< of the side
};

/// `number` is x, or y + 1. Its cell starts where its mantissa is cut off after `level` bits.
template <class S, class Bits>
FLUIDTAB_INLINE Fraction<S> fraction(S number, S value, double offset, Bits level) noexcept {
  const Bits bits = to_bits(number);
  const S start = from_bits(bits & ~((Bits{} + mantissa_mask) >> level)) - offset;
  const Bits length = (bits & ~mantissa_mask) - (level << mantissa_bits);
  return {(value - start) * from_bits(2 * bits_of_one - length), from_bits(length)};
}

template <class S, class Bits>
FLUIDTAB_INLINE Fraction<S> fraction_x(S x, Bits level) noexcept {
  return fraction(x, x, 0, level);
}

template <class S, class Bits>
FLUIDTAB_INLINE Fraction<S> fraction_y(S y, Bits level) noexcept {
  return fraction(y + 1.0, y, 1, level);
}

/// What the values and the slopes at the two ends of a side contribute.
template <class S>
struct Weights {
  S value_0, slope_0, value_1, slope_1;
};

template <class S>
FLUIDTAB_INLINE Weights<S> hermite(Fraction<S> at) noexcept {
  const S t = at.t;
  const S rest = 1.0 - t;
  const S rise = t * t * (3.0 - 2.0 * t);
  const S bump = t * rest * at.length;
  return {1.0 - rise, bump * rest, rise, -bump * t};
}

/// The weights that give the cubic's slope.
FLUIDTAB_INLINE Weights<double> hermite_slope(Fraction<double> at) noexcept {
  const double t = at.t;
  const double rise = 6 * t * (1 - t) / at.length;
  return {-rise, (1 - t) * (1 - 3 * t), rise, t * (3 * t - 2)};
}

FLUIDTAB_INLINE Lanes blend(const double* value_0, const double* slope_0, const double* value_1,
                            const double* slope_1, const Weights<double>& w) noexcept {
  return load<Lanes>(value_0) * w.value_0 + load<Lanes>(slope_0) * w.slope_0 +
         load<Lanes>(value_1) * w.value_1 + load<Lanes>(slope_1) * w.slope_1;
}

/// Four lanes of the bicubic with these corners.
FLUIDTAB_INLINE Lanes bicubic(const Node& n00, const Node& n10, const Node& n01, const Node& n11,
                              const Weights<double>& x, const Weights<double>& y) noexcept {
  return (blend(n00.f, n00.f_x, n10.f, n10.f_x, x) * y.value_0 +
          blend(n00.f_y, n00.f_xy, n10.f_y, n10.f_xy, x) * y.slope_0) +
         (blend(n01.f, n01.f_x, n11.f, n11.f_x, x) * y.value_1 +
          blend(n01.f_y, n01.f_xy, n11.f_y, n11.f_xy, x) * y.slope_1);
}

/// `nodes` is one group of four lanes.
FLUIDTAB_INLINE Lanes bicubic(const Node* nodes, const Cell& cell, const Weights<double>& x,
                              const Weights<double>& y) noexcept {
  return bicubic(nodes[cell.node[0]], nodes[cell.node[1]], nodes[cell.node[2]], nodes[cell.node[3]], x, y);
}

/// A state's place in its cell.
struct Spot {
  const Cell* cell;
  Fraction<double> x;
  Fraction<double> y;
};

FLUIDTAB_INLINE Spot spot(const Mesh& mesh, std::uint32_t cell_number, Position<double> at) noexcept {
  const Cell& cell = mesh.cells.data[cell_number];
  return {&cell, fraction_x(at.x, std::uint64_t{cell.level_x}),
          fraction_y(at.y, std::uint64_t{cell.level_y})};
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
