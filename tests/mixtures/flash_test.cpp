#include "tests/mixtures/support.hpp"

using namespace fluidtab;
using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

Recipe recipe_of(const std::string& fluid, const std::string& T, const std::string& p) {
  RecipeInput input;
  input.set("fluid", fluid);
  input.set("T", T);
  input.set("p", p);
  return input.recipe();
}

/// Flashes seeded states, and leads every tenth back from each other pair.
void check_survey(const Eos& eos, const Range& range, std::size_t count) {
  const Mixture& mixture = *eos.mixture();
  Survey survey;
  std::size_t index = 0;
  for (const auto& [T, p] : survey_states(mixture, range, count)) {
    const std::optional<Mixture::Phases> phases = mixture.flash_T_p(T, p);
    survey.include(mixture, phases);
    if (!phases || index++ % 11 != 0) continue;
    const auto state_of = [&](const Mixture::Phases& found) {
      return std::visit([&](const auto& one) { return eos.state(one); }, found);
    };
    const State state = state_of(*phases);
    for (std::size_t k = 1; k < pair_count; ++k) {
      const auto pair = static_cast<Pair>(k);
      const bool by_quality = second_input(pair) == Property::quality;
      if (by_quality && state.phase != Phase::two_phase) continue;
      const auto [status, back] =
          mixture.flash(pair, state[first_input(pair)], state[second_input(pair)], range);
      if (by_quality && status == Status::ambiguous) continue;
      const std::string outcome = name(status);
      const double T_given = T;
      const double p_given = p;
      INFO(std::string(name(pair)), " at ", T_given, " K, ", p_given, " Pa: ", outcome);
      CHECK(state_of(back).T == close_to(T, 1e-8));
      CHECK(state_of(back).p == close_to(p, 1e-7));
    }
  }
  CHECK(survey.failed == 0);
  CHECK(survey.unstable == 0);
  CHECK(survey.two_phase > count / 3);
  check_balanced(survey.worst);
}

}  // namespace

TEST_CASE("the reference states of a blend come from every pair") {
  for (const CsvRow& row : read_csv("mixtures.csv")) {
    const Eos& eos = mixture_eos(row.text("fluid"));
    const bool two_phase = row.text("kind") == "two-phase";
    INFO(row.text("T"), " K");
    const State given = eos.flash(Pair::T_p, row.number("T"), row.number("p"));
    // CoolProp reduces R134a's ideal part differently in a mixture; tests/models accounts for that.
    CHECK(given.h == close_to(row.number("h"), 5e-4));
    CHECK(given.s == close_to(row.number("s"), 5e-4));
    for (const Pair pair :
         {Pair::T_p, Pair::p_h, Pair::rho_e, Pair::p_s, Pair::rho_T, Pair::h_s, Pair::p_rho, Pair::p_e}) {
      INFO(std::string(name(pair)));
      const State state = eos.flash(pair, given[first_input(pair)], given[second_input(pair)]);
      CHECK((state.phase == Phase::two_phase) == two_phase);
      CHECK(state.T == close_to(row.number("T"), 1e-10));
      CHECK(state.p == close_to(row.number("p"), 1e-9));
      CHECK(state.rho == close_to(row.number("rho"), two_phase ? 1e-5 : 1e-8));
    }
  }
}

TEST_CASE("a liquid with a spurious root nearby") {
  int count = 0;
  for (const CsvRow& row : read_csv("hard-states.csv")) {
    if (row.text("fluid").find('=') == std::string::npos) continue;
    ++count;
    const State state = mixture_eos(row.text("fluid")).flash(Pair::T_p, row.number("T"), row.number("p"));
    CHECK(state.phase == Phase::liquid);
    CHECK(state.rho == close_to(row.number("rho"), 1e-9));
    // The components' gas constants differ by up to 6e-6, and CoolProp scales their ideal parts by that.
    for (const Property property : {Property::h, Property::s, Property::e}) {
      CHECK(state[property] == close_to(row.number(name(property)), 1e-5));
    }
  }
  CHECK(count == 1);
}

TEST_CASE("impure CO2 keeps to the outer roots where its isotherms have two loops") {
  const Eos& eos = mixture_eos(impure_co2);
  const double M = eos.fluid().substance().constants().molar_mass;
  // From teqp, whose gas constant is 4e-6 higher. The middle branch has a root at 12119 mol/m^3.
  CHECK(eos.flash(Pair::T_p, 288.483058101238, 7349498.22624935).rho / M == close_to(17243.3966, 1e-5));
  double p_before = 0;
  for (int k = 0; k < 400; ++k) {
    const double T = 280 + 0.04 * k;
    INFO("T = ", T);
    const Split bubble = eos.mixture()->at_T_quality(T, 0).at(0);
    const Split dew = eos.mixture()->at_T_quality(T, 1).at(0);
    CHECK(eos.fluid().at_T_p(T, bubble.p).value().rho == close_to(bubble.rho, 1e-9));
    CHECK(eos.fluid().at_T_p(T, dew.p).value().rho == close_to(dew.rho, 1e-9));
    if (const std::optional<Saturation> line = eos.fluid().line().at(T)) {
      CHECK(line->p > std::max(dew.p, p_before));
      CHECK(line->p < bubble.p);
      p_before = line->p;
    }
  }
}

TEST_CASE("the bundled recipes flash without fault, and have no third phase") {
  for (const std::string& stem : mixture_recipes) {
    INFO(stem);
    const Recipe recipe = RecipeInput(FLUIDTAB_SOURCE_DIR "/tables/" + stem + ".yaml").recipe();
    const Eos eos(recipe.eos);
    check_survey(eos, recipe.range, recipe.eos.components.size() > 3 ? 200 : 600);
    CHECK(eos.mixture()->third_phase(recipe.range).value_or("").empty());
  }
}

TEST_CASE("so do the other models, azeotropes, wide boilers and an open envelope") {
  for (const char* model : {"rk", "srk", "pr", "lkp"}) {
    INFO(std::string(model));
    check_survey(mixture_eos(light_gas, model), {150, 400, 1e5, 2e7}, 200);
  }
  check_survey(mixture_eos("R513A"), {220, 400, 5e4, 8e6}, 200);
  check_survey(mixture_eos("CarbonDioxide=0.6,Ethane=0.4"), {220, 350, 1e5, 1e7}, 200);
  check_survey(mixture_eos("Methane=0.7,n-Decane=0.3", "pr"), {250, 650, 1e5, 4e7}, 200);
  check_survey(mixture_eos("CO2=0.97,Hydrogen=0.03"), {230, 450, 1e5, 2e7}, 500);
}

TEST_CASE("the tangent-plane test changes its verdict at the envelope") {
  const Eos& eos = mixture_eos(light_gas);
  for (const double ratio : {1.5, 4.0, 100.0}) {
    for (const double quality : {0.0, 1.0}) {
      const Point edge = eos.mixture()->at(ratio, quality).value().bulk();
      const double inwards = quality == 0 ? -1e-4 : 1e-4;
      for (const double sign : {-1.0, 1.0}) {
        const Point point = eos.fluid().substance().at(edge.T, edge.rho * (1 + sign * inwards));
        const bool upper_dew = quality == 1 && eos.mixture()->at_T_quality(edge.T, 1).at(0).p < 0.99 * edge.p;
        CHECK(eos.mixture()->stable(point, eos.mole_fractions()) == ((sign < 0) != upper_dew));
      }
    }
  }
}

TEST_CASE("a second liquid is refused, with a range that works") {
  // Nitrogen and ethane form two liquids below about 133 K.
  const Eos& eos = mixture_eos("Nitrogen=0.5,Ethane=0.5");
  CHECK(!eos.flash(Pair::T_p, 115, 5e6).ok());
  CHECK(eos.flash(Pair::T_p, 115, 5e5).phase == Phase::two_phase);
  Range range{100, 300, 1e5, 1e7};
  const std::string message = eos.mixture()->third_phase(range).value();
  INFO(message);
  const std::size_t state = message.find("second liquid or a third phase at ");
  const std::size_t advice = message.find("The range ");
  REQUIRE(state != std::string::npos);
  REQUIRE(advice != std::string::npos);
  range.T_min = std::stod(message.substr(advice + 10));
  CHECK(range.T_min > 130);
  CHECK(range.T_min < 160);
  CHECK(!eos.mixture()->third_phase(range));
  CHECK(mixture_eos("Water=0.5,n-Decane=0.5", "pr").flash(Pair::T_p, 300, 1e6).status ==
        Status::out_of_range);
}

TEST_CASE("an absent component changes nothing") {
  const State state = mixture_eos("Methane=0.8,Nitrogen=0,Ethane=0.2").flash(Pair::T_p, 190, 2e6);
  CHECK(state.phase == Phase::two_phase);
  CHECK(state.quality ==
        close_to(mixture_eos("Methane=0.8,Ethane=0.2").flash(Pair::T_p, 190, 2e6).quality, 1e-11));
}

TEST_CASE("two phases continue the saturated phase, in any reference state") {
  RecipeInput input;
  input.set("fluid", "R454C");
  input.set("reference_state", "IIR");
  const Eos eos(input.eos_spec());
  const State liquid = eos.flash(Pair::T_quality, 273.15, 0);
  CHECK(liquid.phase == Phase::liquid);
  CHECK(liquid.h == close_to(200e3, 1e-12));
  CHECK(liquid.s == close_to(1e3, 1e-12));
  for (const double quality : {0.0, 1.0}) {
    const State one = eos.flash(Pair::p_quality, 1e6, quality);
    const State two = eos.flash(Pair::p_h, 1e6, one.h + (quality == 0 ? 1e-4 : -1e-4));
    CHECK(two.phase == Phase::two_phase);
    for (const Property property : {Property::T, Property::rho, Property::s, Property::cp,
                                    Property::viscosity, Property::conductivity}) {
      CHECK(two[property] == close_to(one[property], 1e-6));
    }
  }
  CHECK(eos.transport().viscosity_source().estimate);
}

TEST_CASE("a pseudo-pure blend gives way to its mixture where the range has two phases") {
  const Recipe gas = recipe_of("R407C", "300:420", "1bar:5bar");
  CHECK(gas.eos.components.size() == 1);
  CHECK(gas.notes.at(0).find("pseudo-pure equation is used") != std::string::npos);
  CHECK(recipe_of("R407C", "220:260", "1MPa:8MPa").eos.components.size() == 1);
  CHECK(recipe_of("R407C", "220:420", "5MPa:8MPa").eos.components.size() == 1);

  const Recipe wet = recipe_of("R407C", "250:420", "1bar:5bar");
  CHECK(wet.eos.components.size() == 3);
  CHECK(wet.notes.at(0).find("true mixture is used") != std::string::npos);
  const Eos stored(from_yaml(to_yaml(wet), wet.eos.components, "the table").eos);
  const State state = stored.flash(Pair::T_p, 350, 3e5);
  CHECK(state.s == Eos(wet.eos).flash(Pair::T_p, 350, 3e5).s);
  // One name has one zero of h and s.
  const State pseudo = Eos(gas.eos).flash(Pair::T_p, 350, 3e5);
  CHECK(state.h == close_to(pseudo.h, 5e-4));
  CHECK(state.s == close_to(pseudo.s, 5e-4));
}
