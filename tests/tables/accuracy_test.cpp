// Lookups against values from outside the project, and against thermodynamics.
#include "tests/support/csv.hpp"
#include "tests/tables/tables.hpp"

namespace fluidtab::test {
namespace {

constexpr double tolerance = 1e-6;

State row_state(const CsvRow& row) {
  State state = failed_state(Status::ok);
  for (std::size_t k = 0; k <= static_cast<std::size_t>(Property::quality); ++k) {
    const auto property = static_cast<Property>(k);
    if (row.fields.contains(name(property))) state[property] = row.number(name(property));
  }
  return state;
}

/// The bound of docs/accuracy.md, written out afresh.
void check_bound(const View& view, Pair pair, const State& got, const State& truth) {
  REQUIRE(std::string(name(got.status)) == (got.status == Status::near_critical ? "near_critical" : "ok"));
  if (got.status == Status::near_critical) {
    CHECK(relative(truth.T, view.critical_T()) < 3e-4);
    CHECK(relative(truth.p, view.critical_p()) < 3e-3);
    if (pair != Pair::p_h && pair != Pair::rho_e) return;
  }
  const double R = view.gas_constant();
  CHECK(relative(got.T, truth.T) < tolerance);
  CHECK(relative(got.rho, truth.rho) < tolerance);
  CHECK(std::abs(got.p - truth.p) < tolerance * (truth.p + 0.01 * truth.rho * got.c * got.c));
  CHECK(std::abs(got.s - truth.s) < tolerance * R);
  CHECK(std::abs(got.h - truth.h) < tolerance * R * truth.T);
  CHECK(std::abs(got.e - truth.e) < tolerance * R * truth.T);
  if (got.status == Status::near_critical) return;
  for (const Property property :
       {Property::cp, Property::cv, Property::c, Property::viscosity, Property::conductivity}) {
    CAPTURE(std::string(name(property)));
    const double bound = property >= Property::viscosity ? 100 * tolerance : 10 * tolerance;
    if (!std::isnan(truth[property])) CHECK(relative(got[property], truth[property]) < bound);
  }
  if (got.phase == Phase::two_phase && !std::isnan(truth.quality))
    CHECK(std::abs(got.quality - truth.quality) < tolerance);
}

}  // namespace

TEST_CASE("every pair gives CoolProp's states of CO2 and water") {
  int checked = 0;
  for (const CsvRow& row : read_csv("pure.csv")) {
    const View& view = (row.text("fluid") == "Water" ? water() : co2()).view;
    const State truth = row_state(row);
    const bool wet = row.text("kind") == "two-phase";
    std::vector<Pair> pairs = single_phase_pairs;
    if (wet) pairs.front() = Pair::T_quality;
    if (wet) pairs.push_back(Pair::p_quality);
    for (const Pair pair : pairs) {
      CAPTURE(std::string(name(pair)));
      CAPTURE(truth.T);
      CAPTURE(truth.p);
      const State got = look_up(view, pair, truth);
      // Below 282 K another temperature of the isobar can have the same density.
      if (pair == Pair::p_rho && row.text("fluid") == "Water" && truth.T < 282 &&
          got.status == Status::ambiguous)
        continue;
      check_bound(view, pair, got, truth);
      CHECK((got.phase == Phase::two_phase) == wet);
      ++checked;
    }
  }
  CHECK(checked > 1590);
}

TEST_CASE("states that have tripped other property software") {
  const std::map<std::string, Pair> pairs{
      {"p T", Pair::T_p}, {"p h", Pair::p_h}, {"rho e", Pair::rho_e}, {"h s", Pair::h_s}, {"p s", Pair::p_s}};
  for (const CsvRow& row : read_csv("hard-states.csv")) {
    CAPTURE(row.text("what"));
    const std::string& fluid = row.text("fluid");
    if (fluid.find('=') != std::string::npos) continue;  // see mixture_test.cpp
    const Pair pair = pairs.at(row.text("given"));
    const Built& built = fluid == "Water"           ? water()
                         : fluid == "CarbonDioxide" ? co2()
                                                    : table({{"fluid", fluid},
                                                             {"T", row.text("T_range")},
                                                             {"p", row.text("p_range")},
                                                             {"inputs", name(pair)},
                                                             {"transport", "false"}});
    check_bound(built.view, pair, look_up(built.view, pair, row_state(row)), row_state(row));
  }
}

TEST_CASE("water from (p,h) gives IAPWS-95's check values") {
  // IAPWS R6-95(2018), table 7: T, rho, p, c, s. The release gives no h, which comes from (T, rho).
  const double rows[][5] = {{300, 996.556, 0.0992418352e6, 1501.51914, 393.062643},
                            {300, 1005.308, 20.0022515e6, 1534.92501, 387.405401},
                            {500, 0.435, 0.0999679423e6, 548.314253, 7944.88271},
                            {500, 838.025, 10.0003858e6, 1271.28441, 2566.90919},
                            {900, 52.615, 20.0000690e6, 698.445674, 6590.70225}};
  for (const auto& [T, rho, p, c, s] : rows) {
    const State got = water().view.at_p_h(p, water().eos.flash(Pair::rho_T, rho, T).h);
    CHECK(std::abs(got.T - T) < 2e-3);
    CHECK(relative(got.rho, rho) < 1e-5);
    CHECK(relative(got.c, c) < 1e-5);
    CHECK(std::abs(got.s - s) < 1e-3);
  }
}

TEST_CASE("the critical isobar and isochore hold from end to end") {
  for (const Built* built : {&co2(), &water()}) {
    const View& view = built->view;
    for (int i = -400; i <= 400; ++i) {
      // Dense around the critical point, which i = 0 hits.
      const double share = std::pow(i / 400.0, 5);
      const double T = view.critical_T() + share * (i < 0 ? view.critical_T() - view.T_min() - 4
                                                          : view.T_max() - view.critical_T());
      CAPTURE(T);
      const double rho = view.critical_rho() * (1 + (i < 0 ? 0.6 : 0.9) * -share / 2);
      for (const State& truth : {built->eos.flash(Pair::p_rho, view.critical_p(), rho),
                                 built->eos.flash(Pair::rho_T, view.critical_rho(), T),
                                 built->eos.flash(Pair::T_p, T, view.critical_p(), Phase::liquid)}) {
        REQUIRE(truth.ok());
        if (truth.p > view.p_max() || truth.p < view.p_min() || truth.T < view.T_min() + 2) continue;
        State known = truth;
        known.viscosity = known.conductivity = NAN;  // the isochore crosses their kinks
        for (const Pair pair : {Pair::p_h, Pair::rho_e})
          check_bound(view, pair, look_up(view, pair, truth), known);
      }
    }
  }
}

TEST_CASE("each side of saturation keeps its phase down to 1e-9") {
  for (const Built* built : {&co2(), &water()}) {
    const View& view = built->view;
    for (double share = 0.03; share < 0.97; share += 0.031) {
      const double T = std::lerp(view.T_min(), view.critical_T(), share);
      const double p = built->eos.fluid().saturation_at_T(T)->liquid.p;
      for (const double offset : {-1e-3, -1e-6, -1e-9, 1e-9, 1e-6, 1e-3}) {
        CAPTURE(T);
        CAPTURE(offset);
        const State truth = built->eos.flash(Pair::T_p, T * (1 + offset), p);
        for (const Pair pair : {Pair::T_p, Pair::p_h, Pair::p_s, Pair::p_e}) {
          const State got = look_up(view, pair, truth);
          CHECK(got.phase == (offset < 0 ? Phase::liquid : Phase::vapor));
          check_bound(view, pair, got, truth);
        }
      }
    }
  }
}

TEST_CASE("the corners and edges of the range are inside it, from every pair") {
  const View& view = co2().view;
  for (const double T : {223.0, 300.0, 304.2, 500.0, 800.0, 220.0}) {
    for (const double p : {1e3, 1e5, 7e6, 15e6, 40e6}) {
      const State truth = co2().eos.flash(Pair::T_p, T, p);
      if (truth.status == Status::solid) continue;
      for (const Pair pair : single_phase_pairs) check_bound(view, pair, look_up(view, pair, truth), truth);
    }
  }
}

TEST_CASE("saturation calls agree with the equation, and obey Clapeyron") {
  const View& view = co2().view;
  for (double T = 220; T < 303.9; T += 2.7) {
    CAPTURE(T);
    const Saturation line = view.saturation_at_T(T);
    REQUIRE(line.status == Status::ok);
    CHECK(relative(line.dp_dT, (line.vapor.s - line.liquid.s) / (1 / line.vapor.rho - 1 / line.liquid.rho)) <
          1e-7);
    CHECK(relative(line.surface_tension, *co2().eos.transport().surface_tension(T)) < 1e-6);
    CHECK(relative(view.saturation_at_p(line.liquid.p).vapor.T, T) < 1e-11);
    const double dT = 1e-4;
    for (const Phase side : {Phase::liquid, Phase::vapor}) {
      const double quality = side == Phase::liquid ? 0 : 1;
      const State hot = co2().eos.flash(Pair::T_quality, T + dT, quality);
      const State cold = co2().eos.flash(Pair::T_quality, T - dT, quality);
      for (const Property of : {Property::p, Property::rho, Property::s}) {
        CHECK(relative(line.slope(of, side), (hot[of] - cold[of]) / (2 * dT)) < 1e-5);
      }
    }
  }
  CHECK(view.saturation_at_T(305).status == Status::out_of_range);
  CHECK(view.saturation_at_T(219).status == Status::out_of_range);
  CHECK(view.saturation_at_T(view.critical_T()).status == Status::near_critical);
}

TEST_CASE("the solvers' derivatives match differences of the equation, in one phase and two") {
  const gen::Eos& eos = co2().eos;
  for (const State& state : {eos.flash(Pair::T_p, 250, 10e6), eos.flash(Pair::T_p, 310, 8e6),
                             eos.flash(Pair::T_p, 400, 5e6), eos.flash(Pair::T_quality, 260, 0.3)}) {
    const State got = co2().view.at_rho_e(state.rho, state.e);
    const auto slope = [&](Pair pair, Property of, bool by_first) {
      const double a = state[first_input(pair)];
      const double b = state[second_input(pair)];
      const double da = by_first ? 1e-6 * a : 0;
      const double db = by_first ? 0 : 1e-6 * b;
      return (eos.flash(pair, a + da, b + db)[of] - eos.flash(pair, a - da, b - db)[of]) / (2 * (da + db));
    };
    CHECK(relative(got.dp_drho_e(), slope(Pair::rho_e, Property::p, true)) < 1e-5);
    CHECK(relative(got.dp_de_rho(), slope(Pair::rho_e, Property::p, false)) < 1e-5);
    CHECK(relative(got.dT_drho_e(), slope(Pair::rho_e, Property::T, true)) < 1e-5);
    CHECK(relative(got.dT_de_rho(), slope(Pair::rho_e, Property::T, false)) < 1e-5);
    CHECK(relative(got.drho_dp_h(), slope(Pair::p_h, Property::rho, true)) < 1e-5);
    CHECK(relative(got.drho_dh_p(), slope(Pair::p_h, Property::rho, false)) < 1e-5);
    if (state.phase == Phase::two_phase) {
      CHECK(std::isnan(got.drho_dp_T()));
    } else {
      CHECK(relative(got.drho_dT_p(), slope(Pair::T_p, Property::rho, true)) < 1e-5);
      CHECK(relative(got.drho_dp_T(), slope(Pair::T_p, Property::rho, false)) < 1e-5);
    }
  }
}

TEST_CASE("cold water around its density maximum") {
  const View& view = water().view;
  for (double T = 273.2; T < 283; T += 0.25) {
    CAPTURE(T);
    const State truth = water().eos.flash(Pair::T_p, T, 1e5);
    for (const Pair pair : {Pair::rho_e, Pair::rho_T, Pair::p_h, Pair::h_s})
      check_bound(view, pair, look_up(view, pair, truth), truth);
    // Water at 1 bar has the same density at 273.16 K as at 281.3 K.
    const State by_density = view.at_p_rho(1e5, truth.rho);
    if (T < 281.2) CHECK(by_density.status == Status::ambiguous);
    if (T > 281.5) check_bound(view, Pair::p_rho, by_density, truth);
  }
  CHECK(view.at_p_rho(1e5, 1000.1).status == Status::out_of_range);
}

}  // namespace fluidtab::test
