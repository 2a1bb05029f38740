#include "generator/equilibrium/reference_state.hpp"

#include <fmt/core.h>

#include <cmath>
#include <string_view>

#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

/// A reference state that gives the saturated liquid at one temperature or pressure its h and s.
struct Convention {
  std::string_view name;
  std::string_view where;
  Pair pair;
  double value;
  double h;
  double s;
};

constexpr Convention iir{"IIR", "273.15 K", Pair::T_quality, 273.15, 200e3, 1e3};
constexpr Convention nbp{"NBP", "101325 Pa", Pair::p_quality, 101325, 0, 0};
constexpr Convention ashrae{"ASHRAE", "233.15 K", Pair::T_quality, 233.15, 0, 0};

/// A pseudo-pure blend's saturated liquid lies on its bubble line, not on its equation's own dome.
State saturated_liquid(const Eos& eos, const Convention& convention) {
  if (!eos.pseudo_pure()) return eos.flash(convention.pair, convention.value, 0);
  const bool at_T = convention.pair == Pair::T_quality;
  const std::optional<Eos::Glide> glide = at_T ? std::nullopt : eos.glide(convention.value);
  const double T = at_T ? convention.value : glide.value_or(Eos::Glide{NAN, NAN}).T_bubble;
  const double p = at_T ? eos.bubble_p(T).value_or(NAN) : convention.value;
  const std::optional<Point> liquid = eos.fluid().at_T_p(T, p, Phase::liquid);
  return liquid && eos.limits().contains(T, p) ? eos.state(*liquid) : failed_state(Status::out_of_range);
}

}  // namespace

EnergyShift reference_shift(const Eos& eos, const ReferenceState& reference) {
  using Kind = ReferenceState::Kind;
  if (reference.kind == Kind::equation) return {};
  if (reference.kind == Kind::point) {
    if (!std::isfinite(reference.h) || !std::isfinite(reference.s)) {
      throw InputError("reference state: h and s must be finite numbers");
    }
    const State state = eos.flash(Pair::T_p, reference.T, reference.p);
    if (!state.ok()) {
      throw InputError(fmt::format(
          "reference state: {} has no single-phase state at {} K and {} Pa ({}); choose another point",
          eos.name(), reference.T, reference.p, name(state.status)));
    }
    return {reference.h - state.h, reference.s - state.s};
  }
  const Convention& convention = reference.kind == Kind::iir   ? iir
                                 : reference.kind == Kind::nbp ? nbp
                                                               : ashrae;
  const State liquid = saturated_liquid(eos, convention);
  if (!liquid.ok()) {
    throw InputError(fmt::format(
        "reference state {} needs a saturated liquid at {}, and this model of {} has none there; choose "
        "another reference state, or give a point",
        convention.name, convention.where, eos.name()));
  }
  return {convention.h - liquid.h, convention.s - liquid.s};
}

}  // namespace fluidtab::gen
