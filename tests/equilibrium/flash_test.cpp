#include <random>

#include "../support/csv.hpp"
#include "support.hpp"

using namespace fluidtab;
using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

/// A reference row as a state.
State expected_state(const Eos& eos, const CsvRow& row) {
  State state{};
  state.T = row.number("T");
  state.p = row.number("p");
  state.rho = row.number("rho");
  state.e = row.number("e");
  state.h = row.number("h");
  state.s = row.number("s");
  state.Z = state.p / (state.rho * eos.fluid().substance().constants().R * state.T);
  return state;
}

/// Seeded states all over `range`: inside, on its edges and corners, in the dome and on both sides of it.
void check_range(const Eos& eos, const Range& range, int count) {
  std::mt19937_64 engine(2024);
  const auto uniform = [&] { return static_cast<double>(engine() >> 11U) * 0x1p-53; };
  const auto either = [&](double a, double b) { return uniform() < 0.5 ? a : b; };
  int checked = 0;
  for (int i = 0; i < count; ++i) {
    double T = range.T_min * std::pow(range.T_max / range.T_min, uniform());
    double p = range.p_min * std::pow(range.p_max / range.p_min, uniform());
    const int kind = i % 8;
    if (kind == 0 || kind == 1) p = either(range.p_min, range.p_max);
    if (kind == 1 || kind == 2) T = either(std::max(range.T_min, eos.melting_T(p).value_or(0)), range.T_max);
    const std::optional<Coexistence> phases = eos.fluid().saturation_at_p(p);
    if (phases && kind == 3) T = phases->vapor.T * (1 + either(-1, 1) * std::pow(10, -3 - 6 * uniform()));
    if (phases && kind == 4) T = phases->vapor.T;
    if (!range.contains(T, p)) continue;
    const State state = phases && kind == 4 ? eos.flash(Pair::p_quality, p, uniform(), range)
                                            : eos.flash(Pair::T_p, T, p, range);
    if (state.status == Status::solid && T < eos.melting_T(p).value_or(0)) continue;
    if (state.status == Status::blend_two_phase && eos.pseudo_pure()) continue;
    check_round_trips(eos, state, range, 1e-9);
    ++checked;
  }
  CHECK(checked > count / 2);
}

Range usual_range(const Eos& eos) {
  return {eos.limits().T_min, eos.limits().T_max, 1e3, std::min(eos.limits().p_max, 100e6)};
}

}  // namespace

TEST_CASE("the reference states come out of every pair") {
  for (const char* file : {"library.csv", "pure.csv", "hard-states.csv"}) {
    for (const CsvRow& row : read_csv(file)) {
      if (row.text("fluid").find('=') != std::string::npos) continue;  // a mixture
      INFO(row.text("fluid"), " at ", row.text("T"), " K and ", row.text("p"), " Pa");
      const Eos& eos = eos_of(row.text("fluid"));
      const State expected = expected_state(eos, row);
      // The hard states come from a peer's flash, converged to about 1e-8; the rest come from (rho, T).
      const bool hard = row.fields.contains("given");
      const double tolerance = hard ? 1e-8 : 1e-9;
      check_round_trips(eos, expected, eos.limits(), tolerance);

      const State at_density = eos.flash(Pair::rho_T, expected.rho, expected.T);
      if (at_density.phase == Phase::two_phase) {
        if (!hard) CHECK(std::abs(at_density.quality - row.number("quality")) < 1e-9);
        CHECK(distance(eos.flash(Pair::T_quality, expected.T, at_density.quality), expected) < 1e-9);
        CHECK(distance(eos.flash(Pair::p_quality, expected.p, at_density.quality), expected) < 1e-9);
        continue;
      }
      // The rounding of the row's p, about 1e-13, moves the density by this much.
      const double blur = 1e-13 * expected.p / expected.rho * at_density.drho_dp_T();
      const State state = eos.flash(Pair::T_p, expected.T, expected.p);
      CHECK(distance(state, expected) < tolerance + blur);
      if (hard) continue;
      CHECK(relative(state.cp, row.number("cp")) < 1e-9 + 100 * blur);
      CHECK(relative(state.cv, row.number("cv")) < 1e-9 + 100 * blur);
      CHECK(relative(state.c, row.number("c")) < 1e-9 + 100 * blur);
    }
  }
}

TEST_CASE("every pair leads back to its state, for every fluid") {
  for (const std::string& name : bundled_fluids()) check_range(eos_of(name), usual_range(eos_of(name)), 64);
}

TEST_CASE("and for the classic models") {
  for (const char* model : {"ideal", "rk", "srk", "srk72", "pr"}) {
    for (const char* name : {"CO2", "Hydrogen", "Methanol"}) {
      INFO(model);
      check_range(eos_of(name, model), usual_range(eos_of(name, model)), 64);
    }
  }
  check_range(eos_of("CO2", "lkp"), {220, 800, 1e3, 30e6}, 64);
  check_range(eos_of("CO2", "lk"), {220, 800, 1e3, 3e6}, 24);
}

TEST_CASE("and in ranges that cut the dome, miss it, or hold cold water") {
  const Eos& co2 = eos_of("CO2");
  for (const Range& range :
       {Range{220, 800, 1e3, 30e6}, Range{260, 290, 2e6, 6e6}, Range{230, 250, 5e6, 30e6},
        Range{310, 400, 1e5, 2e7}, Range{220, 300, 1e3, 4e5}}) {
    check_range(co2, range, 160);
  }
  check_range(eos_of("Water"), {273.16, 285, 500, 30e6}, 400);
}

TEST_CASE("a state just outside a range is refused in every pair") {
  const Eos& eos = eos_of("CO2");
  const Range range{240, 500, 1e5, 20e6};
  const double out = 1 + 1e-6;
  for (const State& state :
       {eos.flash(Pair::T_p, 240 / out, 10e6), eos.flash(Pair::T_p, 240 / out, 2e5),
        eos.flash(Pair::T_p, 500 * out, 1e6), eos.flash(Pair::T_p, 300, 20e6 * out),
        eos.flash(Pair::T_p, 300, 1e5 / out), eos.flash(Pair::T_quality, 240 / out, 0.5)}) {
    for (const Pair pair : general_pairs) {
      INFO(std::string(name(pair)), " at T = ", state.T, ", p = ", state.p);
      const State found = eos.flash(pair, state[first_input(pair)], state[second_input(pair)], range);
      CHECK(found.status == Status::out_of_range);
      CHECK(std::isnan(found.T));
    }
  }
}

TEST_CASE("the critical isobar and isochore have no hole") {
  for (const char* fluid : {"CO2", "Water", "Nitrogen", "Helium", "R134a"}) {
    const Eos& eos = eos_of(fluid);
    const Point critical = eos.fluid().critical().value();
    const Range range = usual_range(eos);
    check_round_trips(eos, eos.flash(Pair::T_p, critical.T, critical.p), range, 1e-9);
    for (int i = 2; i <= 28; ++i) {
      for (const double side : {-1.0, 1.0}) {
        const double factor = 1 + side * 2 * std::pow(10, -0.5 * i);
        check_round_trips(eos, eos.flash(Pair::T_p, critical.T * factor, critical.p), range, 1e-9);
        check_round_trips(eos, eos.flash(Pair::p_rho, critical.p, critical.rho * factor), range, 1e-9);
        check_round_trips(eos, eos.flash(Pair::rho_T, critical.rho, critical.T * factor), range, 1e-9);
      }
    }
  }
}

TEST_CASE("each pair keeps a state 1e-9 from saturation on its side") {
  for (const char* fluid : {"CO2", "Water", "Hydrogen", "MM"}) {
    const Eos& eos = eos_of(fluid);
    for (const double fraction : {0.5, 0.9, 0.9999}) {
      const double T = std::lerp(eos.limits().T_min, eos.fluid().Tc(), fraction);
      const double p = eos.flash(Pair::T_quality, T, 0).p;
      const std::array<std::pair<State, Phase>, 4> cases{{
          {eos.flash(Pair::T_p, T * (1 - 1e-9), p), Phase::liquid},
          {eos.flash(Pair::T_p, T * (1 + 1e-9), p), Phase::vapor},
          {eos.flash(Pair::p_quality, p, 1e-9), Phase::two_phase},
          {eos.flash(Pair::p_quality, p, 1 - 1e-9), Phase::two_phase},
      }};
      for (const auto& [state, phase] : cases) {
        for (const Pair pair : general_pairs) {
          INFO(std::string(fluid), " at ", T, " from ", std::string(name(pair)));
          CHECK(eos.flash(pair, state[first_input(pair)], state[second_input(pair)]).phase == phase);
        }
      }
    }
  }
}

TEST_CASE("quality 0 and 1 are single phases, which (p, h) returns") {
  for (const std::string& fluid : bundled_fluids()) {
    const Eos& eos = eos_of(fluid);
    if (eos.pseudo_pure()) continue;
    for (const double fraction : {0.0, 0.5, 0.99, 1 - 1e-6}) {
      for (const double quality : {0.0, 1.0}) {
        INFO(fluid, " at fraction ", fraction, ", quality ", quality);
        const double T = std::lerp(eos.limits().T_min, eos.fluid().Tc(), fraction);
        if (!eos.limits().contains(T, eos.fluid().line().at(T).value().p)) continue;
        const State state = eos.flash(Pair::T_quality, T, quality);
        const State again = eos.flash(Pair::p_h, state.p, state.h);
        CHECK(state.phase == (quality == 0 ? Phase::liquid : Phase::vapor));
        CHECK(again.phase == state.phase);
        CHECK(again.quality == quality);
        CHECK(distance(again, state) < 1e-9);
      }
    }
  }
}

TEST_CASE("a hint settles states on the line and changes no other") {
  const Eos& eos = eos_of("CO2");
  const State liquid = eos.flash(Pair::T_quality, 280, 0);
  const double p = liquid.p;
  CHECK(eos.flash(Pair::T_p, 280, p).status == Status::ambiguous);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 + 1e-11), Phase::two_phase).status == Status::ambiguous);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 - 1e-12)).phase == Phase::vapor);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 - 1e-11), Phase::liquid).phase == Phase::liquid);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 - 1e-9), Phase::liquid).phase == Phase::vapor);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 + 1e-11), Phase::vapor).phase == Phase::vapor);
  CHECK(eos.flash(Pair::T_p, 280, p * (1 + 1e-9), Phase::vapor).phase == Phase::liquid);
  const State on_line = eos.flash(Pair::p_quality, p, 5e-12);
  const State in_dome = eos.flash(Pair::p_quality, p, 1e-8);
  const State subcooled = eos.flash(Pair::T_p, 280 * (1 - 1e-8), p);
  for (const Pair pair : general_pairs) {
    INFO(std::string(name(pair)));
    const auto phase = [&](const State& state, Phase hint) {
      return eos.flash(pair, state[first_input(pair)], state[second_input(pair)], hint).phase;
    };
    CHECK(phase(on_line, Phase::unknown) == Phase::two_phase);
    CHECK(phase(on_line, Phase::liquid) == Phase::liquid);
    CHECK(phase(liquid, Phase::two_phase) == Phase::two_phase);
    CHECK(phase(in_dome, Phase::liquid) == Phase::two_phase);
    CHECK(phase(subcooled, Phase::two_phase) == Phase::liquid);
  }
}

TEST_CASE("a density that cold water has twice is ambiguous") {
  const Eos& water = eos_of("Water");
  const auto rho = [&](double T) { return water.flash(Pair::T_p, T, 1e5).rho; };
  CHECK(water.flash(Pair::p_rho, 1e5, rho(275)).status == Status::ambiguous);
  CHECK(water.flash(Pair::p_rho, 1e5, rho(280)).status == Status::ambiguous);
  CHECK(water.flash(Pair::p_rho, 1e5, 1000).status == Status::out_of_range);  // the greatest is 999.975
  CHECK(relative(water.flash(Pair::p_rho, 1e5, rho(283)).T, 283) < 1e-11);
  // A range that holds one of the two settles it.
  CHECK(relative(water.flash(Pair::p_rho, 1e5, rho(275), Range{273.16, 276, 1e3, 1e6}).T, 275) < 1e-10);
  CHECK(relative(water.flash(Pair::p_rho, 1e5, rho(280), Range{278, 400, 1e3, 1e6}).T, 280) < 1e-10);
}

TEST_CASE("a state that does not exist says why") {
  const Eos& eos = eos_of("CO2");
  for (std::size_t i = 0; i < pair_count; ++i) {
    const auto pair = static_cast<Pair>(i);
    INFO(std::string(name(pair)));
    CHECK(eos.flash(pair, NAN, 1).status == Status::invalid_input);
    CHECK(eos.flash(pair, 300, INFINITY).status == Status::invalid_input);
    for (const double a : {-1e300, -1e9, 1e300}) CHECK(eos.flash(pair, a, 1).status == Status::out_of_range);
    if (pair != Pair::h_s) CHECK(eos.flash(pair, 0, 1).status == Status::out_of_range);
    for (const double b : {-1e300, 1e300}) CHECK(!eos.flash(pair, 300, b).ok());
  }
  CHECK(eos.flash(Pair::T_quality, 280, 1.01).status == Status::invalid_input);
  CHECK(eos.flash(Pair::p_quality, 8e6, 0.5).status == Status::out_of_range);
  CHECK(eos.flash(Pair::p_quality, 5e5, 0.5).status == Status::out_of_range);  // below the triple point
  CHECK(eos.flash(Pair::T_p, 2001, 1e5).status == Status::out_of_range);

  // CO2 melts at 236.03 K under 100 MPa.
  const State frozen = eos.state(eos.fluid().at_T_p(230, 100e6).value());
  CHECK(eos.flash(Pair::T_p, 230, 100e6).status == Status::solid);
  for (const Pair pair : general_pairs) {
    INFO(std::string(name(pair)));
    CHECK(eos.flash(pair, frozen[first_input(pair)], frozen[second_input(pair)]).status == Status::solid);
  }
}

TEST_CASE("a spec that extrapolates answers past the limits, and the same within them") {
  for (const char* fluid : {"CO2", "Water", "R134a", "Helium", "Methanol"}) {
    INFO(std::string(fluid));
    EosSpec spec = spec_of(fluid);
    spec.extrapolate = true;
    const Eos eos(spec);
    const Range limits = eos.limits();
    CHECK(eos.flash(Pair::T_p, 1.1 * limits.T_max, 1e5).ok());
    CHECK(eos.flash(Pair::T_quality, 0.95 * limits.T_min, 0.5).ok());
    const State state = eos_of(fluid).flash(Pair::T_quality, 1.3 * limits.T_min, 0.5);
    for (const Pair pair : general_pairs) {
      CHECK(distance(eos.flash(pair, state[first_input(pair)], state[second_input(pair)]), state) < 1e-10);
    }
  }
}

TEST_CASE("a pseudo-pure blend has no states between its bubble and dew lines") {
  const Eos& blend = eos_of("R407C");
  const auto [T_bubble, T_dew] = blend.glide(1e6).value();
  CHECK(std::abs(T_bubble - 291.84) < 0.02);  // CoolProp 8
  CHECK(std::abs(T_dew - 297.47) < 0.02);
  const State liquid = blend.flash(Pair::T_p, T_bubble - 1e-6, 1e6);
  const State vapor = blend.flash(Pair::T_p, T_dew + 1e-6, 1e6);
  CHECK(liquid.phase == Phase::liquid);
  CHECK(vapor.phase == Phase::vapor);
  CHECK(blend.flash(Pair::T_p, T_bubble + 1e-6, 1e6).status == Status::blend_two_phase);
  CHECK(blend.flash(Pair::T_p, T_dew - 1e-6, 1e6).status == Status::blend_two_phase);
  for (const double fraction : {1e-4, 0.5, 1 - 1e-4}) {
    CHECK(blend.flash(Pair::p_h, 1e6, std::lerp(liquid.h, vapor.h, fraction)).status ==
          Status::blend_two_phase);
  }
  CHECK(blend.flash(Pair::p_quality, 1e6, 0).status == Status::blend_two_phase);
  CHECK(!blend.glide(6e6));
  CHECK(!eos_of("CO2").glide(1e6));
}

TEST_CASE("the cubic equations find their stable root") {
  // Each expected density is the root of the cubic in Z, in 30 digits.
  const State hydrogen = eos_of("Hydrogen", "rk").flash(Pair::T_p, 271.81, 19.614e6);
  CHECK(relative(hydrogen.rho, 15.37950597411) < 1e-9);
  CHECK(hydrogen.phase == Phase::supercritical);
  const State methanol = eos_of("Methanol", "pr").flash(Pair::T_p, 300, 101325);
  CHECK(relative(methanol.rho, 670.9950728484) < 1e-9);
  CHECK(methanol.phase == Phase::liquid);
  check_round_trips(eos_of("Hydrogen", "rk"), hydrogen, eos_of("Hydrogen", "rk").limits(), 1e-10);
  check_round_trips(eos_of("Methanol", "pr"), methanol, eos_of("Methanol", "pr").limits(), 1e-10);
}
