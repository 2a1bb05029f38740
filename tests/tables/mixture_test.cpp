// Mixture tables.
#include <algorithm>
#include <cfenv>

#include "generator/text/error.hpp"
#include "tests/support/csv.hpp"
#include "tests/tables/tables.hpp"

namespace fluidtab::test {
namespace {

const Built& blend() {
  return table({{"fluid", "R32=0.381109,R125=0.179559,R134a=0.439332"},
                {"T", "220:420"},
                {"p", "5e4:8e6"},
                {"tolerance", "1e-4"}});
}

const Built& retrograde() {
  return table({{"fluid", "Methane=0.8,n-Propane=0.2"},
                {"model", "pr"},
                {"T", "180:330"},
                {"p", "5e5:12e6"},
                {"tolerance", "1e-4"}});
}

}  // namespace

TEST_CASE("a blend's table gives CoolProp's states, in one phase and two") {
  int wet = 0;
  for (const CsvRow& row : read_csv("mixtures.csv")) {
    CAPTURE(row.number("T"));
    CAPTURE(row.number("p"));
    const State got = blend().view.at_T_p(row.number("T"), row.number("p"));
    if (got.status == Status::out_of_range) continue;
    REQUIRE(got.status == Status::ok);
    CHECK((got.phase == Phase::two_phase) == (row.text("kind") == "two-phase"));
    CHECK(relative(got.rho, row.number("rho")) < (got.phase == Phase::two_phase ? 2e-3 : 1.2e-4));
    wet += got.phase == Phase::two_phase ? 1 : 0;
  }
  CHECK(wet > 3);
}

TEST_CASE("a mixture liquid with a spurious root nearby") {
  const CsvRow row = read_csv("hard-states.csv").back();
  const Built built({{"fluid", row.text("fluid")},
                     {"T", row.text("T_range")},
                     {"p", row.text("p_range")},
                     {"inputs", "T-p"},
                     {"tolerance", "1e-4"}});
  const State got = built.view.at_T_p(row.number("T"), row.number("p"));
  CHECK(got.phase == Phase::liquid);
  CHECK(relative(got.rho, row.number("rho")) < 1.2e-4);
}

TEST_CASE("bubble and dew points, and the phases between them") {
  const View& view = blend().view;
  const gen::Mixture& mixture = *blend().eos.mixture();
  REQUIRE(view.component_count() == 3);
  CHECK(std::string(view.component_name(2)) == "R134a");
  for (const double p : {1e5, 1e6, 4e6}) {
    const State bubble = view.bubble_at_p(p);
    const State dew = view.dew_at_p(p);
    CHECK(relative(bubble.T, mixture.at_p_quality(p, 0).front().T) < 1e-6);
    CHECK(relative(dew.T, mixture.at_p_quality(p, 1).front().T) < 1e-6);
    CHECK(relative(view.dew_at_T(dew.T).p, p) < 1e-9);
    CHECK(view.at_p_h(p, bubble.h).phase == Phase::liquid);
    CHECK(view.at_p_h(p, dew.h).phase == Phase::vapor);
    CHECK(view.saturation_at_p(p).vapor.T == dew.T);

    const State state = view.at_T_p(0.5 * (bubble.T + dew.T), p);
    std::array<double, 3> x{};
    std::array<double, 3> y{};
    const PhaseSplit split = view.split(state, x.data(), y.data());
    CHECK(y[0] > x[0]);  // R32 is the most volatile
    for (std::size_t i = 0; i < x.size(); ++i) {
      CHECK(std::abs(std::lerp(x[i], y[i], split.quality_molar) - mixture.mole_fractions()[i]) < 1e-3);
    }
    CHECK(relative(std::lerp(1 / split.rho_liquid, 1 / split.rho_vapor, state.quality), 1 / state.rho) <
          1e-9);
    const double dh = 1e-6 * state.h;
    const double by_h = (view.at_p_h(p, state.h + dh).T - view.at_p_h(p, state.h - dh).T) / (2 * dh);
    CHECK(relative(view.slopes(Pair::p_h, p, state.h).by_second.T, by_h) < 1e-6);
  }
}

TEST_CASE("an isotherm above the critical point has two dew points") {
  const View& view = retrograde().view;
  const double T = view.critical_T() + 20;
  const std::vector<gen::Split> dews = retrograde().eos.mixture()->at_T_quality(T, 1);
  REQUIRE(dews.size() == 2);
  CHECK(view.at_T_quality(T, 1).status == Status::ambiguous);
  CHECK(relative(view.dew_at_T(T).p, dews[0].p) < 1e-4);
  CHECK(view.bubble_at_T(T).status == Status::out_of_range);
  CHECK(view.at_T_p(T, 0.99 * dews[0].p).phase == Phase::vapor);
  CHECK(view.at_T_p(T, 1.01 * dews[0].p).phase == Phase::two_phase);
  CHECK(view.at_T_p(T, 0.99 * dews[1].p).phase == Phase::two_phase);
  CHECK(view.at_T_p(T, 1.01 * dews[1].p).phase != Phase::two_phase);
}

TEST_CASE("a mixture's lookups raise no floating-point exception") {
  const View& view = retrograde().view;
  const std::vector<State> states = varied_states(view, 300);
  std::feclearexcept(FE_ALL_EXCEPT);
  for (const State& state : states) {
    for (const Pair pair : single_phase_pairs)
      (void)view.split(look_up(view, pair, state, {true, true, Phase::unknown}));
  }
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
}

TEST_CASE("a near-azeotrope, an azeotrope and an lkp mixture build and verify") {
  for (Flags flags :
       {Flags{{"fluid", "R410A"}, {"T", "230:320"}, {"p", "2e5:3e6"}},
        Flags{{"fluid", "CO2=0.67,Ethane=0.33"},
              {"model", "pr"},
              {"k_ij", "CO2:Ethane=0.13"},
              {"T", "230:280"},
              {"p", "1e6:6e6"}},
        Flags{{"fluid", "Ethane=0.5,n-Propane=0.5"}, {"model", "lkp"}, {"T", "250:330"}, {"p", "3e5:4e6"}}}) {
    CAPTURE(flags["fluid"]);
    flags["tolerance"] = "1e-3";
    const Built built(flags);
    CHECK(built.made.verification.passed());
    CHECK(built.layout.split.cells.size > 0);
  }
}

TEST_CASE("a range with a second liquid is refused") {
  CHECK_THROWS_WITH_AS(
      Built({{"fluid", "Water=0.5,n-Hexane=0.5"}, {"model", "pr"}, {"T", "300:400"}, {"p", "1e5:2e6"}}),
      doctest::Contains("second liquid"), gen::InputError);
}

}  // namespace fluidtab::test
