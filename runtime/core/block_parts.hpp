// What the stages of a block share.
#pragma once

#include "runtime/core/kernels.hpp"
#include "runtime/core/verdict.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

template <int start>
FLUIDTAB_INLINE Vector every_other(Vector a, Vector b) noexcept {
#if defined(__AVX512F__)
#define FLUIDTAB_PICK start, start + 2, start + 4, start + 6, start + 8, start + 10, start + 12, start + 14
#elif defined(__AVX2__)
#define FLUIDTAB_PICK start, start + 2, start + 4, start + 6
#else
#define FLUIDTAB_PICK start, start + 2
#endif
#if defined(__clang__)
  return __builtin_shufflevector(a, b, FLUIDTAB_PICK);
#else
  return __builtin_shuffle(a, b, VectorBits{FLUIDTAB_PICK});
#endif
#undef FLUIDTAB_PICK
}

/// The four lanes of `width` consecutive states, as one vector for each lane.
struct Transposed {
  Vector lane[4];

  FLUIDTAB_INLINE Vector operator[](int i) const noexcept { return lane[i]; }

  FLUIDTAB_INLINE explicit Transposed(const Lanes* states) noexcept {
    const auto part = [states](int i) { return load<Vector>(reinterpret_cast<const Vector*>(states) + i); };
    const Vector even_low = every_other<0>(part(0), part(1));
    const Vector even_high = every_other<0>(part(2), part(3));
    const Vector odd_low = every_other<1>(part(0), part(1));
    const Vector odd_high = every_other<1>(part(2), part(3));
    lane[0] = every_other<0>(even_low, even_high);
    lane[1] = every_other<0>(odd_low, odd_high);
    lane[2] = every_other<1>(even_low, even_high);
    lane[3] = every_other<1>(odd_low, odd_high);
  }
};

/// Calls `visit(property, value)` for the properties of each kind.
template <class In, class Visit>
FLUIDTAB_INLINE void each_primary(const In& in, Visit visit) noexcept {
  visit(Property::T, in.T);
  visit(Property::p, in.p);
  visit(Property::rho, in.rho);
  visit(Property::e, in.e);
  visit(Property::h, in.h);
  visit(Property::s, in.s);
  visit(Property::c, in.c);
  visit(Property::Z, in.Z);
  visit(Property::quality, in.quality);
  visit(Property::void_fraction, in.void_fraction);
}

template <class In, class Visit>
FLUIDTAB_INLINE void each_secondary(const In& in, Visit visit) noexcept {
  visit(Property::cp, in.cp);
  visit(Property::cv, in.cv);
  visit(Property::viscosity, in.viscosity);
  visit(Property::conductivity, in.conductivity);
  visit(Property::gruneisen, in.gruneisen);
  visit(Property::inverse_cp, in.inverse_cp);
}

/// Some of a block's states, by number. Adding one takes no branch.
struct Selection {
  std::uint8_t item[block_size];
  std::size_t size = 0;

  FLUIDTAB_INLINE void add_if(bool wanted, std::size_t i) noexcept {
    item[size] = static_cast<std::uint8_t>(i);
    size += wanted ? 1 : 0;
  }
  [[nodiscard]] FLUIDTAB_INLINE const std::uint8_t* begin() const noexcept { return item; }
  [[nodiscard]] FLUIDTAB_INLINE const std::uint8_t* end() const noexcept { return item + size; }
};

/// A comparison's result, as one byte for each state.
using Flags = std::int8_t __attribute__((vector_size(width)));

template <class Mask>
FLUIDTAB_INLINE Flags flags_of(Mask mask) noexcept {
  return __builtin_convertvector(mask, Flags);
}

/// Whether a state may have another status than `ok`, whatever its phase.
FLUIDTAB_INLINE auto may_fail(const Constants& k, const Values<Vector>& x) noexcept {
  return (x.T <= at_least(k.T_min, k.T_check)) | (x.T > k.T_max) | (x.p < k.p_min) | (x.p > k.p_max) |
         in_core(k, x.T, x.p);
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
