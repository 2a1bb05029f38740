#include "generator/fluids/blend.hpp"
#include "tests/mixtures/support.hpp"

using namespace fluidtab;
using namespace fluidtab::gen;
using namespace fluidtab::test;

TEST_CASE("bubble and dew points match CoolProp's and teqp's") {
  for (const CsvRow& row : read_csv("mixture_envelopes.csv")) {
    INFO(row.text("fluid"), " ", row.text("model"), " at ", row.text("p"), " Pa, quality ",
         row.text("quality"));
    const Mixture& mixture = mixture_of(row.text("fluid"), row.text("model"));
    const std::vector<Split> found = mixture.at_p_quality(row.number("p"), row.number("quality"));
    REQUIRE(!found.empty());
    const Split& split = found.back();
    // CoolProp stops at a residual of 1e-7.
    CHECK(split.T == close_to(row.number("T"), 1e-7));
    CHECK(split.liquid.rho / mixture.model().molar_mass(split.x) ==
          close_to(row.number("rho_molar_liquid"), 1e-6));
    CHECK(split.vapor.rho / mixture.model().molar_mass(split.y) ==
          close_to(row.number("rho_molar_vapor"), 1e-6));
    CHECK(split.x.back() == close_to(row.number("x_last"), 1e-6));
    CHECK(split.y.back() == close_to(row.number("y_last"), 1e-6));
    CHECK(std::ranges::count_if(mixture.at_T_quality(split.T, split.quality),
                                [&](const Split& same) { return same.p == close_to(split.p, 1e-9); }) == 1);
  }
}

TEST_CASE("critical points match teqp's") {
  for (const CsvRow& row : read_csv("mixture_critical.csv")) {
    INFO(row.text("fluid"), " ", row.text("model"));
    const Mixture& mixture = mixture_of(row.text("fluid"), row.text("model"));
    const Point critical = mixture.critical().value();
    // In the multi-fluid model teqp averages the components' own gas constants, which differ by up to 6e-6.
    const double tolerance = row.text("model") == "reference" ? 1e-6 : 1e-9;
    const double M = mixture.model().molar_mass(mixture.mole_fractions());
    CHECK(critical.T == close_to(row.number("T"), tolerance));
    CHECK(critical.p == close_to(row.number("p"), 10 * tolerance));
    CHECK(critical.rho / M == close_to(row.number("rho_molar"), 100 * tolerance));
  }
}

TEST_CASE("the cricondentherm and the cricondenbar bound the envelope, with retrograde states below them") {
  const Eos& eos = mixture_eos(light_gas);
  const Mixture& mixture = *eos.mixture();
  const double T = mixture.envelope().cricondentherm.value().T;
  const double p = mixture.envelope().cricondenbar.value().p;
  CHECK(T > mixture.critical()->T + 10);
  CHECK(mixture.at_T_quality(T * (1 + 1e-9), 1).empty());
  CHECK(mixture.at_T_quality(T * (1 - 1e-9), 1).size() == 2);
  CHECK(mixture.at_p_quality(p * (1 + 1e-9), 1).empty());
  CHECK(mixture.at_p_quality(p * (1 - 1e-9), 1).size() == 2);
  CHECK(eos.flash(Pair::T_quality, 235, 0.95).status == Status::ambiguous);
  CHECK(eos.flash(Pair::T_quality, 235, 0.95, Range{130, 400, 1e5, 5.5e6}).status == Status::ok);
  CHECK(eos.flash(Pair::T_quality, 235, 0.1).status == Status::out_of_range);
  CHECK(eos.flash(Pair::T_quality, 200, 1.1).status == Status::invalid_input);
}

TEST_CASE("the chart is an equilibrium everywhere, from any start") {
  for (const std::string& fluid :
       {light_gas, impure_co2, std::string("R410A.mix"), std::string("NaturalGas")}) {
    const Mixture& mixture = mixture_of(fluid);
    Imbalance worst;
    for (const double ratio : {1.0, 1 + 1e-9, 1.001, 1.013, 1.02, 1.03, 1.1, 2.0, 10.0}) {
      for (const double quality : {-1e-3, 0.0, 0.3, 0.99, 1.0, 1.001}) {
        INFO(fluid, " at ratio ", ratio, ", quality ", quality);
        const Split split = mixture.at(ratio, quality).value();
        CHECK(split.ratio() == close_to(ratio, 1e-14));
        worst.include(mixture, split);
        for (const Split& near :
             {mixture.at(1.02 * ratio, 0.95 * quality).value(), mixture.at(5, 0.5).value()}) {
          CHECK(mixture.at(ratio, quality, &near).value().T ==
                close_to(split.T, 1e-12 + 1e-13 / std::pow(std::max(ratio - 1, 0.02), 3)));
        }
      }
    }
    check_balanced(worst);
    CHECK(mixture.at(1, 0.2)->rho == close_to(mixture.critical()->rho, 1e-14));
    CHECK(!mixture.at(0.9, 0.5));
  }
}

TEST_CASE("the speed of sound, inverse_cp and the Gruneisen parameter are those of the equilibrium") {
  for (const std::string& fluid : {light_gas, std::string("R410A.mix")}) {
    const Eos& eos = mixture_eos(fluid);
    for (const double ratio : {1.015, 1.3, 5.0, 50.0}) {
      INFO(fluid, " at ratio ", ratio);
      const State state = eos.state(eos.mixture()->at(ratio, 0.4).value());
      const double step = 1e-5 * std::min(1.0, std::pow(ratio - 1, 2));
      const auto slope = [&](Pair pair, bool of_first, Property property) {
        const double a = state[first_input(pair)];
        const double b = state[second_input(pair)];
        const double da = of_first ? step * a : 0;
        const double db = of_first ? 0 : step * 1e5;
        return (eos.flash(pair, a + da, b + db)[property] - eos.flash(pair, a - da, b - db)[property]) /
               (2 * (da + db));
      };
      CHECK(1 / std::sqrt(slope(Pair::p_s, true, Property::rho)) ==
            close_to(state.c, 1e-3 * step + 1e-13 / step));
      CHECK(slope(Pair::rho_e, false, Property::p) / state.rho ==
            close_to(state.gruneisen, 1e-7 + 1e-12 / step));
      CHECK(slope(Pair::p_h, false, Property::T) == close_to(state.inverse_cp, 1e-7 + 1e-13 / step, 1e-3));
    }
  }
}

TEST_CASE("an azeotrope boils like a pure fluid") {
  // The composition at which the bubble's equals the liquid's at 250 K, by the secant method.
  const auto fluid = [](double x) {
    EosSpec spec;
    spec.components = {{find_fluid("CO2").text, x}, {find_fluid("Ethane").text, 1 - x}};
    return Eos(spec);
  };
  const auto gap = [&](double x) { return fluid(x).mixture()->at_T_quality(250, 0).at(0).y[0] - x; };
  double x = 0.67;
  for (double before = 0.65, gap_before = gap(before); std::abs(x - before) > 1e-9;) {
    const double here = gap(x);
    const double next = x - here * (x - before) / (here - gap_before);
    before = std::exchange(x, next);
    gap_before = here;
  }

  const Eos eos = fluid(x);
  const Coexistence pure = eos.fluid().saturation_at_T(250).value();
  CHECK(eos.flash(Pair::T_p, 250, pure.liquid.p).status == Status::ambiguous);
  CHECK(eos.flash(Pair::T_p, 250, pure.liquid.p, Phase::vapor).rho == close_to(pure.vapor.rho, 1e-10));
  CHECK(eos.flash(Pair::T_p, 250, pure.liquid.p * (1 + 1e-9)).phase == Phase::liquid);
  CHECK(eos.flash(Pair::T_p, 250, pure.liquid.p * (1 - 1e-9)).phase == Phase::vapor);
  for (const double quality : {0.01, 0.5, 0.99}) {
    const State state =
        eos.flash(Pair::p_h, pure.liquid.p, std::lerp(pure.liquid.h(), pure.vapor.h(), quality));
    CHECK(state.T == close_to(250, 1e-12));
    CHECK(state.quality == close_to(quality, 1e-9));
    // The azeotrope's composition moves with T, which the phases can follow and a pure fluid's cannot.
    CHECK(state.c < eos.state(pure, quality).c);
    CHECK(state.c > 0.99 * eos.state(pure, quality).c);
    CHECK(std::abs(state.inverse_cp) < 1e-12);
  }
}

TEST_CASE("every named blend has a closed envelope, and CoolProp's molar mass") {
  const std::map<std::string, double> molar_mass{
      {"R404A", 0.0976038},  {"R407C", 0.08620364},     {"R410A", 0.07258541}, {"R448A", 0.08628345},
      {"R454B", 0.06261363}, {"R454C", 0.09077573},     {"R507A", 0.09885916}, {"R513A", 0.1084262},
      {"Air", 0.0289586},    {"NaturalGas", 0.01876798}};
  CHECK(bundled_blends().size() == molar_mass.size());
  for (const Blend& blend : bundled_blends()) {
    INFO(blend.name);
    const Eos& eos = mixture_eos(blend.name + ".mix");
    CHECK(eos.fluid().substance().constants().molar_mass == close_to(molar_mass.at(blend.name), 1e-5));
    const Envelope& envelope = eos.mixture()->envelope();
    for (const Envelope::Side* side : {&envelope.bubble, &envelope.dew}) {
      CHECK(side->ratio_min == 1);
      CHECK(side->points.front().T < eos.limits().T_min);
    }
  }
}
