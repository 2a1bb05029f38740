#include "generator/text/error.hpp"
#include "support.hpp"

using namespace fluidtab;
using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

/// (d of / d by) at constant the pair's other input, by central differences of fourth order.
double differenced(const Eos& eos, const State& state, Pair pair, bool by_first, Property of) {
  const Property by = by_first ? first_input(pair) : second_input(pair);
  const double step = 2e-5 * std::abs(state[by]);
  const auto at = [&](double steps) {
    return eos.flash(pair, state[first_input(pair)] + (by_first ? steps * step : 0),
                     state[second_input(pair)] + (by_first ? 0 : steps * step))[of];
  };
  return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * step);
}

Eos with_reference(const std::string& fluid, const ReferenceState& reference,
                   const std::string& model = "reference") {
  EosSpec spec = spec_of(fluid, model);
  spec.reference = reference;
  return Eos(spec);
}

}  // namespace

TEST_CASE("a state's derivatives are those of the flash, in one phase and in two") {
  const Eos& co2 = eos_of("CO2");
  const Eos& water = eos_of("Water");
  const std::array<std::pair<const Eos*, State>, 7> cases{{
      {&co2, co2.flash(Pair::T_p, 250, 10e6)},
      {&co2, co2.flash(Pair::T_p, 400, 1e5)},
      {&co2, co2.flash(Pair::T_p, 310, 8e6)},
      {&co2, co2.flash(Pair::T_quality, 250, 0.1)},
      {&co2, co2.flash(Pair::T_quality, 303, 0.6)},
      {&water, water.flash(Pair::T_p, 350, 50e6)},
      {&water, water.flash(Pair::T_quality, 373, 0.9)},
  }};
  using enum Property;
  for (const auto& one : cases) {
    const Eos& eos = *one.first;
    const State& state = one.second;
    INFO(eos.name(), " at T = ", state.T, ", p = ", state.p);
    const auto check = [&](double exact, Pair pair, bool by_first, Property of) {
      const Property by = by_first ? first_input(pair) : second_input(pair);
      INFO(std::string(name(of)), " by ", std::string(name(by)), " in ", std::string(name(pair)));
      const double noise = 1e-8 * std::abs(state[of] / state[by]);
      CHECK(std::abs(differenced(eos, state, pair, by_first, of) - exact) < 1e-6 * std::abs(exact) + noise);
    };
    const auto check_pair = [&](Pair pair) {
      for (const Property of : {T, p, rho, e, h, s}) {
        check(state.derivative(of, first_input(pair), second_input(pair)), pair, true, of);
        check(state.derivative(of, second_input(pair), first_input(pair)), pair, false, of);
      }
    };
    for (const Pair pair : general_pairs) check_pair(pair);
    check(state.dp_drho_e(), Pair::rho_e, true, p);
    check(state.dp_de_rho(), Pair::rho_e, false, p);
    check(state.dT_drho_e(), Pair::rho_e, true, T);
    check(state.dT_de_rho(), Pair::rho_e, false, T);
    check(state.drho_dp_h(), Pair::p_h, true, rho);
    check(state.drho_dh_p(), Pair::p_h, false, rho);
    check(1 / (state.c * state.c), Pair::p_s, true, rho);
    if (state.phase == Phase::two_phase) {
      CHECK(std::isnan(state.drho_dp_T()));
      continue;
    }
    check_pair(Pair::T_p);
    check(state.drho_dT_p(), Pair::T_p, true, rho);
    check(state.drho_dp_T(), Pair::T_p, false, rho);
  }
}

TEST_CASE("a two-phase state mixes its phases") {
  const Eos& eos = eos_of("Water");
  const State liquid = eos.flash(Pair::T_quality, 450, 0);
  const State vapor = eos.flash(Pair::T_quality, 450, 1);
  const State mixture = eos.flash(Pair::T_quality, 450, 0.25);
  const double alpha = mixture.void_fraction;
  CHECK(relative(alpha * vapor.rho + (1 - alpha) * liquid.rho, mixture.rho) < 1e-13);
  CHECK(relative(alpha * vapor.rho / mixture.rho, 0.25) < 1e-13);
  CHECK(relative(mixture.cp, 0.75 * liquid.cp + 0.25 * vapor.cp) < 1e-13);
  CHECK(relative(1 / mixture.viscosity, 0.75 / liquid.viscosity + 0.25 / vapor.viscosity) < 1e-13);
  CHECK(relative(mixture.conductivity, (1 - alpha) * liquid.conductivity + alpha * vapor.conductivity) <
        1e-13);
  CHECK(mixture.inverse_cp == 0);

  const Coexistence phases = eos.fluid().saturation_at_T(450).value();
  const double a = 0.75 * isentropic_dv_dp(phases.liquid, phases.dp_dT) +
                   0.25 * isentropic_dv_dp(phases.vapor, phases.dp_dT);
  CHECK(relative(-mixture.rho * mixture.rho * a * mixture.c * mixture.c, 1) < 1e-13);
  CHECK(eos.state(phases, 0.25).c == mixture.c);
}

TEST_CASE("the two-phase speed of sound has a finite limit at the critical point") {
  const Eos& eos = eos_of("Nitrogen");
  const auto c = [&](double t) { return eos.flash(Pair::T_quality, eos.fluid().Tc() * (1 - t), 0.5).c; };
  CHECK(relative(c(1e-10), c(1e-8)) < 1e-3);
  CHECK(c(0) > c(1e-10));
  CHECK(std::isfinite(c(0)));
}

TEST_CASE("a reference state shifts h and s, and nothing else") {
  using Kind = ReferenceState::Kind;
  const State iir = with_reference("Ammonia", {Kind::iir}).flash(Pair::T_quality, 273.15, 0);
  CHECK(std::abs(iir.h - 200e3) < 1e-8);
  CHECK(std::abs(iir.s - 1e3) < 1e-10);
  const State nbp = with_reference("Water", {Kind::nbp}).flash(Pair::p_quality, 101325, 0);
  CHECK(std::abs(nbp.h) < 1e-8);
  CHECK(std::abs(nbp.s) < 1e-10);
  const State ashrae = with_reference("CO2", {Kind::ashrae}).flash(Pair::T_quality, 233.15, 0);
  CHECK(std::abs(ashrae.h) < 1e-8);
  CHECK(std::abs(ashrae.s) < 1e-10);

  const Eos shifted = with_reference("CO2", {Kind::point, 300, 1e5, 1234, 56});
  const State point = shifted.flash(Pair::h_s, 1234, 56);
  CHECK(relative(point.T, 300) < 1e-12);
  CHECK(relative(point.rho, eos_of("CO2").flash(Pair::T_p, 300, 1e5).rho) < 1e-12);
  const Point critical = shifted.fluid().critical().value();
  CHECK(relative(critical.e, shifted.fluid().substance().at(critical.T, critical.rho).e) < 1e-14);

  // R410A's equation is published in the IIR state, which a blend has on its bubble line.
  const State blend = with_reference("R410A", {Kind::iir}).flash(Pair::T_p, 300, 1e5);
  CHECK(std::abs(blend.h - eos_of("R410A").flash(Pair::T_p, 300, 1e5).h) < 1);
}

TEST_CASE("a reference state that the fluid lacks is refused") {
  using Kind = ReferenceState::Kind;
  CHECK_THROWS_WITH_AS(with_reference("Nitrogen", {Kind::iir}), doctest::Contains("273.15 K"), InputError);
  CHECK_THROWS_WITH_AS(with_reference("CO2", {Kind::nbp}), doctest::Contains("101325 Pa"), InputError);
  CHECK_THROWS_WITH_AS(with_reference("Water", {Kind::ashrae}), doctest::Contains("233.15 K"), InputError);
  CHECK_THROWS_AS(with_reference("Air", {Kind::iir}), InputError);
  CHECK_THROWS_AS(with_reference("CO2", {Kind::iir}, "ideal"), InputError);
  CHECK_THROWS_WITH_AS(with_reference("CO2", {Kind::point, 100, 1e5, 0, 0}),
                       doctest::Contains("out_of_range"), InputError);
}
