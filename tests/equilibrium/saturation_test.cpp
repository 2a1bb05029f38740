#include <thread>
#include <vector>

#include "../support/csv.hpp"
#include "generator/properties/make_substance.hpp"
#include "support.hpp"

using namespace fluidtab;
using namespace fluidtab::gen;
using namespace fluidtab::test;

TEST_CASE("every equation's own critical point is CoolProp's") {
  const auto rows = read_csv("critical_points.csv");
  CHECK(rows.size() == bundled_fluids().size());
  for (const CsvRow& row : rows) {
    INFO(row.text("fluid"));
    const PureFluid& fluid = eos_of(row.text("fluid")).fluid();
    const Point critical = fluid.critical().value();
    CHECK(relative(critical.T, row.number("T")) < 1e-12);
    CHECK(relative(critical.p, row.number("p")) < 1e-11);
    // The flattest equations fix this density poorly, and CoolProp's root finder leaves CO2's 1e-7 off.
    CHECK(relative(critical.rho, row.number("rho")) < 1e-5);
    CHECK(fluid.saturation_at_T(critical.T).value().liquid.rho == critical.rho);
    CHECK(fluid.saturation_at_p(critical.p).value().vapor.rho == critical.rho);
    CHECK(!fluid.saturation_at_T(critical.T * (1 + 1e-15)));
    CHECK(!fluid.saturation_at_p(critical.p * (1 + 1e-15)));
  }
}

TEST_CASE("every fluid's saturation states are CoolProp's, from the triple point up") {
  for (const CsvRow& row : read_csv("saturation.csv")) {
    INFO(row.text("fluid"), " at ", row.text("T"));
    const PureFluid& fluid = eos_of(row.text("fluid")).fluid();
    const double tolerance = row.number("tolerance");
    const Coexistence phases = fluid.saturation_at_T(row.number("T")).value();
    CHECK(relative(phases.vapor.p, row.number("p")) < tolerance);
    CHECK(relative(phases.liquid.rho, row.number("rho_liquid")) < tolerance);
    CHECK(relative(phases.vapor.rho, row.number("rho_vapor")) < tolerance);
    CHECK(relative(fluid.saturation_at_p(phases.vapor.p).value().vapor.T, row.number("T")) < 2e-15);
  }
}

TEST_CASE("saturation agrees with 60-digit arithmetic to within 1e-11 of the critical temperature") {
  for (const CsvRow& row : read_csv("near_critical.csv")) {
    INFO(row.text("fluid"), " at ", row.text("T"));
    const PureFluid& fluid = eos_of(row.text("fluid")).fluid();
    const Coexistence phases = fluid.saturation_at_T(row.number("T")).value();
    // The equation's rounding acts like a relative shift of T by up to 1e-13, which the densities magnify.
    const double width = row.number("rho_liquid") / row.number("rho_vapor") - 1;
    const double tolerance = 1e-13 * width / (1 - row.number("T") / fluid.Tc());
    CHECK(relative(phases.vapor.p, row.number("p")) < 2e-12);  // CO2's large terms cancel to 1e-12
    CHECK(relative(phases.liquid.rho, row.number("rho_liquid")) < tolerance);
    CHECK(relative(phases.vapor.rho, row.number("rho_vapor")) < tolerance);
  }
}

TEST_CASE("water's saturation states are those of IAPWS-95, table 8") {
  struct Row {
    double T, p, rho_liquid, rho_vapor, h_liquid, h_vapor, s_liquid, s_vapor;
  };
  for (const Row& row :
       {Row{275, 698.451167, 999.887406, 0.00550664919, 7759.72202, 2504289.95, 28.3094670, 9106.60121},
        Row{450, 932203.564, 890.341250, 4.81200360, 749161.585, 2774410.78, 2108.65845, 6609.21221},
        Row{625, 16908269.3, 567.090385, 118.290280, 1686269.76, 2550716.25, 3801.94683, 5185.06121}}) {
    CAPTURE(row.T);
    const State liquid = eos_of("Water").flash(Pair::T_quality, row.T, 0);
    const State vapor = eos_of("Water").flash(Pair::T_quality, row.T, 1);
    const double nine_digits = 5e-9;
    CHECK(relative(vapor.p, row.p) < nine_digits);
    CHECK(relative(liquid.rho, row.rho_liquid) < nine_digits);
    CHECK(relative(vapor.rho, row.rho_vapor) < nine_digits);
    CHECK(relative(liquid.h, row.h_liquid) < nine_digits);
    CHECK(relative(vapor.h, row.h_vapor) < nine_digits);
    CHECK(relative(liquid.s, row.s_liquid) < nine_digits);
    CHECK(relative(vapor.s, row.s_vapor) < nine_digits);
  }
}

TEST_CASE("the line has equal Gibbs energies and obeys Clapeyron's equation") {
  const auto check = [](const Eos& eos) {
    const PureFluid& fluid = eos.fluid();
    for (const double fraction : {0.0, 0.3, 0.6, 0.9, 0.99}) {
      const double T = std::lerp(eos.limits().T_min, fluid.line().T_max(), fraction);
      INFO(eos.name(), " at ", T);
      const auto [liquid, vapor, dp_dT] = fluid.saturation_at_T(T).value();
      const double dT = 1e-6 * T;
      const auto p = [&](double at) { return fluid.saturation_at_T(at).value().vapor.p; };
      CHECK(std::abs(liquid.g() - vapor.g()) < 1e-10 * fluid.substance().constants().R * T);
      CHECK(relative(fluid.substance().at(T, vapor.rho).p, vapor.p) < 1e-11);
      CHECK(relative(dp_dT, (vapor.s - liquid.s) / (1 / vapor.rho - 1 / liquid.rho)) < 1e-10);
      CHECK(relative(dp_dT, (p(T + dT) - p(T - dT)) / (2 * dT)) < 1e-7);
    }
  };
  for (const std::string& fluid : bundled_fluids()) check(eos_of(fluid));
  for (const char* model : {"rk", "srk", "pr", "lkp", "lk"}) check(eos_of("CO2", model));
}

TEST_CASE("the dome narrows steadily to the critical point, where its slope is the isochore's") {
  for (const std::string& name : bundled_fluids()) {
    INFO(name);
    const PureFluid& fluid = eos_of(name).fluid();
    const Point critical = fluid.critical().value();
    Saturation inner = fluid.line().at(critical.T).value();
    bool nested = true;
    for (int i = 0; i < 230; ++i) {
      const Saturation outer = fluid.line().at(critical.T * (1 - std::pow(10, i / 20.0 - 13))).value();
      nested = nested && outer.rho_liquid > inner.rho_liquid && outer.rho_vapor < inner.rho_vapor;
      inner = outer;
    }
    CHECK(nested);
    // The line's slope is a mean of the isochores' across the dome.
    const Saturation tip = fluid.line().at(critical.T * (1 - 1e-12)).value();
    CHECK(relative(tip.dp_dT, critical.dp_dT) < 0.1 * (tip.rho_liquid / tip.rho_vapor - 1));
  }
}

TEST_CASE("a density is on the right side of saturation, however close to it") {
  for (const std::string& name : bundled_fluids()) {
    const Eos& eos = eos_of(name);
    const PureFluid& fluid = eos.fluid();
    for (const double fraction : {0.0, 0.5, 0.9, 1 - 1e-3, 1 - 1e-6}) {
      const double T = std::lerp(eos.limits().T_min, fluid.Tc(), fraction);
      const auto [liquid, vapor, dp_dT] = fluid.saturation_at_T(T).value();
      for (const double offset : {1e-12, 1e-9}) {
        INFO(name, " at ", T, ", offset ", offset);
        const double dp = offset * vapor.p;
        // Each moves along its own isotherm, to within the rounding of p.
        const double noise = 1e-11 * vapor.p;
        const double above = fluid.at_T_p(T, vapor.p + dp).value().rho - liquid.rho;
        const double below = vapor.rho - fluid.at_T_p(T, vapor.p - dp).value().rho;
        CHECK(std::abs(above) < 2 * (dp + noise) / liquid.dp_drho + 1e-11 * liquid.rho);
        CHECK(std::abs(below) < 2 * (dp + noise) / vapor.dp_drho);
      }
    }
  }
}

TEST_CASE("a metastable branch runs as far as its spinodal, and no further") {
  for (const std::string& name : bundled_fluids()) {
    const Eos& eos = eos_of(name);
    const PureFluid& fluid = eos.fluid();
    for (const double fraction : {-0.01, 0.4, 0.75, 0.99}) {
      const double T = std::lerp(eos.limits().T_min, fluid.Tc(), fraction);
      const Coexistence phases = fluid.saturation_at_T(T).value();
      const double step = (phases.liquid.rho - phases.vapor.rho) / 400;
      for (const Phase branch : {Phase::liquid, Phase::vapor}) {
        INFO(name, " at ", T, " as ", std::string(fluidtab::name(branch)));
        const bool liquid = branch == Phase::liquid;
        Point last = liquid ? phases.liquid : phases.vapor;
        for (Point next = last; next.dp_drho > 0;) {
          last = next;
          next = fluid.substance().at(T, last.rho + (liquid ? -step : std::min(step, 0.05 * last.rho)));
        }
        const double p = std::lerp(phases.vapor.p, last.p, 0.95);
        const Point found = fluid.at_T_p(T, p, branch).value();
        CHECK((found.rho > last.rho) == liquid);
        CHECK(relative(fluid.substance().at(T, found.rho).p, p) < 1e-9);
        for (const double beyond : {1.2, 3.0, 30.0}) {
          CHECK(!fluid.at_T_p(T, std::lerp(phases.vapor.p, last.p, beyond), branch));
        }
      }
    }
  }
}

TEST_CASE("below the end of its line, a fluid still has the phases that a longer line gives it") {
  for (const char* model : {"pr", "lk"}) {
    const auto substance = make_substance({find_fluid("Propane")}, {1.0}, model);
    const PureFluid traced(substance, 150);
    const PureFluid untraced(substance, 300);
    const double T = 170;
    REQUIRE(!untraced.saturation_at_T(T));
    for (const double factor : {1e-3, 0.9, 1.1, 1e4}) {
      const double p = factor * traced.saturation_at_T(T).value().vapor.p;
      CHECK(relative(untraced.at_T_p(T, p).value().rho, traced.at_T_p(T, p).value().rho) < 1e-11);
    }
  }
}

TEST_CASE("threads that reach the line's tip together get one answer") {
  const Eos eos(spec_of("Nitrogen"));
  const double T = eos.fluid().Tc() * (1 - 1e-5);
  std::array<double, 4> densities{};
  {
    std::vector<std::jthread> threads;
    threads.reserve(densities.size());
    for (double& rho : densities) threads.emplace_back([&] { rho = eos.flash(Pair::T_quality, T, 0).rho; });
  }
  for (const double rho : densities) CHECK(rho == eos_of("Nitrogen").flash(Pair::T_quality, T, 0).rho);
}
