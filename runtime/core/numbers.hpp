// The number types that the formulas run on: double, a SIMD vector of states, and four lanes of one state.
//
// kernels.cpp is compiled once for each instruction set. The inline namespace keeps each copy of these
// functions apart, so that the linker cannot give an AVX-512 copy to a caller on an older processor.
// For the same reason the headers that it includes call no inline function of the standard library.
#pragma once

#include <cstdint>

#ifndef FLUIDTAB_ISA
#define FLUIDTAB_ISA baseline
#endif

#ifdef __OPTIMIZE_SIZE__
#define FLUIDTAB_INLINE inline
#else
#define FLUIDTAB_INLINE inline __attribute__((always_inline))
#endif

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

#if defined(__AVX512F__)
inline constexpr int width = 8;
#elif defined(__AVX2__)
inline constexpr int width = 4;
#else
inline constexpr int width = 2;
#endif

using Vector = double __attribute__((vector_size(8 * width)));
using VectorBits = std::uint64_t __attribute__((vector_size(8 * width)));

inline constexpr double not_a_number = __builtin_nan("");
inline constexpr int mantissa_bits = 52;
inline constexpr std::uint64_t mantissa_mask = (std::uint64_t{1} << mantissa_bits) - 1;
inline constexpr std::uint64_t exponent_bias = 1023;
inline constexpr std::uint64_t bits_of_one = exponent_bias << mantissa_bits;
inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

template <class To>
FLUIDTAB_INLINE To load(const void* from) noexcept {
  To value;
  __builtin_memcpy(&value, from, sizeof value);
  return value;
}

template <class From>
FLUIDTAB_INLINE void store(void* to, const From& value) noexcept {
  __builtin_memcpy(to, &value, sizeof value);
}

FLUIDTAB_INLINE std::uint64_t to_bits(double x) noexcept { return load<std::uint64_t>(&x); }
FLUIDTAB_INLINE VectorBits to_bits(Vector x) noexcept { return load<VectorBits>(&x); }
FLUIDTAB_INLINE double from_bits(std::uint64_t x) noexcept { return load<double>(&x); }
FLUIDTAB_INLINE Vector from_bits(VectorBits x) noexcept { return load<Vector>(&x); }

template <class S>
FLUIDTAB_INLINE S magnitude(S x) noexcept {
  return from_bits(to_bits(x) & ~sign_bit);
}

/// Whether x is neither NaN nor infinite. Unlike a comparison, this cannot trap.
FLUIDTAB_INLINE bool is_finite(double x) noexcept {
  return (to_bits(x) & ~sign_bit) < to_bits(__builtin_inf());
}

template <class S>
FLUIDTAB_INLINE S at_least(S x, double floor) noexcept {
  return x > floor ? x : S{} + floor;
}

FLUIDTAB_INLINE double within(double x, double low, double high) noexcept {
  return x < low ? low : (x > high ? high : x);
}

FLUIDTAB_INLINE Vector within(Vector x, double low, double high) noexcept {
  return -at_least(-at_least(x, low), -high);
}

FLUIDTAB_INLINE double square_root(double x) noexcept { return __builtin_sqrt(x); }

FLUIDTAB_INLINE Vector square_root(Vector x) noexcept {
  for (int i = 0; i < width; ++i) x[i] = __builtin_sqrt(x[i]);
  return x;
}

/// ln x for a positive, normal x, to about 1e-14.
template <class S>
FLUIDTAB_INLINE S logarithm(S x) noexcept {
  // x = 2^k m with m in [sqrt(1/2), sqrt(2)), and ln m = 2 artanh((m - 1) / (m + 1)).
  constexpr std::uint64_t bits_of_root_half = 0x3FE6A09E667F3BCD;
  constexpr double two_52 = 0x1p52;
  const auto shifted = to_bits(x) + (bits_of_one - bits_of_root_half);
  const S k = from_bits((shifted >> mantissa_bits) | to_bits(two_52)) - (two_52 + exponent_bias);
  const S m = from_bits((shifted & mantissa_mask) + bits_of_root_half);
  const S f = (m - 1.0) / (m + 1.0);
  const S f2 = f * f;
  const S f4 = f2 * f2;
  const S low = (2.0 + f2 * (2.0 / 3)) + f4 * (2.0 / 5 + f2 * (2.0 / 7));
  const S high = (2.0 / 9 + f2 * (2.0 / 11)) + f4 * (2.0 / 13 + f2 * (2.0 / 15));
  return k * 0.6931471805599453 + f * (low + f4 * f4 * high);
}

#if defined(__AVX2__)
using Lanes = double __attribute__((vector_size(32)));
#else
/// Compilers handle a vector wider than the registers badly, so here it is two halves.
struct Lanes {
  Vector low, high;

  FLUIDTAB_INLINE double operator[](int i) const noexcept { return i < 2 ? low[i] : high[i - 2]; }
};
FLUIDTAB_INLINE Lanes operator+(Lanes a, Lanes b) noexcept { return {a.low + b.low, a.high + b.high}; }
FLUIDTAB_INLINE Lanes operator*(Lanes a, double b) noexcept { return {a.low * b, a.high * b}; }
#endif

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
