#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <string>

#include "generator/equilibrium/eos.hpp"
#include "generator/fluids/fluid.hpp"

namespace fluidtab::test {

inline gen::EosSpec spec_of(const std::string& fluid, const std::string& model = "reference") {
  gen::EosSpec spec;
  spec.components = {{gen::find_fluid(fluid).text, 1}};
  spec.model = model;
  return spec;
}

/// Built once, since most tests visit every fluid.
inline const gen::Eos& eos_of(const std::string& fluid, const std::string& model = "reference") {
  static std::map<std::string, gen::Eos> built;
  const std::string key = fluid + "/" + model;
  if (!built.contains(key)) built.emplace(key, gen::Eos(spec_of(fluid, model)));
  return built.at(key);
}

inline double relative(double value, double expected) { return std::abs(value / expected - 1); }

/// The pairs that fix a state in one phase and in two.
inline constexpr std::array general_pairs{Pair::p_h, Pair::rho_e, Pair::p_s, Pair::rho_T,
                                          Pair::h_s, Pair::p_rho, Pair::p_e};

/// How far apart two states are, each property on the scale that the tables' bound uses. The volume's scale
/// in two phases is that of the vapour's share, which rounding moves by a fraction of R T / p. NaN if either
/// state failed.
inline double distance(const State& a, const State& b) {
  if (!a.ok() || !b.ok()) return NAN;
  const double R = b.p / (b.rho * b.T * b.Z);
  const bool boiling = a.phase == Phase::two_phase || b.phase == Phase::two_phase;
  const double c = std::max(a.c, b.c);
  return std::max({relative(a.T, b.T), relative(a.rho, b.rho) * (boiling ? std::min(1.0, 10 * b.Z) : 1),
                   std::abs(a.p - b.p) / (b.p + 0.01 * b.rho * c * c), std::abs(a.h - b.h) / (R * b.T),
                   std::abs(a.s - b.s) / R});
}

/// Checks that every pair's flash among the states of `range` leads back to `state`.
inline void check_round_trips(const gen::Eos& eos, const State& state, const gen::Range& range,
                              double tolerance) {
  INFO(eos.name(), " at T = ", state.T, ", p = ", state.p, ", quality = ", state.quality);
  REQUIRE(state.status == Status::ok);
  for (const Pair pair : general_pairs) {
    const State found = eos.flash(pair, state[first_input(pair)], state[second_input(pair)], range);
    const bool cold_water = state.T < 292 && (eos.name() == "Water" || eos.name() == "HeavyWater");
    if (found.status == Status::ambiguous && pair == Pair::p_rho && cold_water) continue;
    INFO(std::string(name(pair)), " gives ", std::string(name(found.status)));
    CHECK(distance(found, state) < tolerance);
  }
}

}  // namespace fluidtab::test
