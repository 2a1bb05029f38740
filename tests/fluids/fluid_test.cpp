#include "generator/fluids/fluid.hpp"

#include <set>

#include "generator/fluids/binary_pair.hpp"
#include "generator/fluids/formula.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/text_file.hpp"
#include "generator/text/yaml.hpp"
#include "tests/support/close.hpp"
#include "tests/support/csv.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/small_fluid.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

const std::map<std::string, Fluid>& library() {
  static const auto fluids = [] {
    std::map<std::string, Fluid> all;
    for (const std::string& name : bundled_fluids()) all.emplace(name, find_fluid(name));
    return all;
  }();
  return fluids;
}

Fluid edited(const std::string& text, const std::string& from, const std::string& to) {
  REQUIRE(text.find(from) != std::string::npos);
  return parse_fluid(replace_all(text, from, to), "mine.yaml");
}

}  // namespace

TEST_CASE("every bundled fluid parses, is cited, and answers to each of its names") {
  REQUIRE(library().size() == 136);
  int blends = 0;
  for (const auto& entry : library()) {
    const Fluid& fluid = entry.second;
    CAPTURE(fluid.name);
    CHECK(fluid.name == entry.first);
    CHECK(!fluid.equation.value().citation.empty());
    CHECK(fluid.formula.empty() == fluid.pseudo_pure);
    CHECK(fluid.limits.T_min < fluid.critical_temperature);
    for (const std::string& alias : fluid.aliases) CHECK(bundled_name(alias) == fluid.name);
    if (!fluid.cas.empty()) CHECK(bundled_name(fluid.cas) == fluid.name);
    blends += fluid.pseudo_pure ? 1 : 0;
  }
  CHECK(blends == 6);
}

TEST_CASE("a fluid is found by alias in any case, or by path") {
  CHECK(find_fluid("co2").name == "CarbonDioxide");
  CHECK(find_fluid("r1234ZE(e)").name == "R1234ze(E)");
  CHECK(find_fluid("CO2").equation->citation.ends_with("doi:10.1063/1.555991"));
  const Scratch scratch;
  CHECK(find_fluid(scratch.write("mine.yaml", small_co2)).critical_temperature == 304.25);
  CHECK_REFUSED(find_fluid("Nitrogn"), "did you mean Nitrogen?");
  CHECK_REFUSED(find_fluid("absent.yaml"), "absent.yaml");
  CHECK_REFUSED(find_fluid("Water.json"), "fluidtab import");
}

TEST_CASE("constants take units") {
  CHECK(edited(small_co2, "7.38e6", "73.8 bar").critical_pressure == 7.38e6);
  CHECK(edited(small_co2, "0.04401", "44.01 g/mol").molar_mass == close_to(0.04401, 1e-15));
}

TEST_CASE("a bad fluid file is refused with its line and the cause") {
  CHECK_REFUSED(edited(small_co2, "0.04401", "44.01"), "mine.yaml:2");
  CHECK_REFUSED(edited(small_co2, "0.04401", "44.01"), "kg/mol");
  CHECK_REFUSED(edited(small_co2, "7.38e6", "7.38"), "give Pa");
  CHECK_REFUSED(edited(small_co2, "304.25", "-304.25"), "critical_temperature");
  CHECK_REFUSED(edited(small_co2, "304.25", ".nan"), "critical_temperature");
  CHECK_REFUSED(edited(small_co2, "0.228", "22.8"), "acentric_factor");
  CHECK_REFUSED(edited(small_co2, "acentric_factor", "accentric_factor"), "acentric_factor");
  CHECK_REFUSED(edited(small_co2, "22.26, 5.981e-2, -3.501e-5, 7.469e-9", "0.846"), "J/(mol K)");
  CHECK_REFUSED(edited(small_co2, "ideal_cp", "#"), "add ideal_cp");
  for (const auto& [line, cause] :
       std::map<std::string, std::string>{{"formula: CQ2", "unknown element"},
                                          {"formula: CO", "molar_mass"},
                                          {"name: again", "name"},
                                          {"omega_b: 7.8", "omega_b"},
                                          {"triple_temperature: 400", "below critical_temperature"},
                                          {"limits: {T_min: 500, T_max: 400}", "below T_max"}}) {
    const std::string text = small_co2 + line;
    const std::string part = cause;
    CHECK_REFUSED(parse_fluid(text, "mine.yaml"), part);
  }
  const std::string& co2 = library().at("CarbonDioxide").text;
  CHECK_REFUSED(edited(co2, "d: 1, t: 0}", "d: 99, t: 0}"), "0 to 31");
  CHECK_REFUSED(edited(co2, "d: 1, t: 0}", "d: 1, t: 0, g: 2}"), "give l too");
  CHECK_REFUSED(edited(co2, "theta: 3.15163", "theta: -3.15163"), "sign of theta");
  CHECK_REFUSED(edited(co2, "8.31451", "188.9"), "molar gas constant");
  CHECK_REFUSED(edited(co2, "t: [1, 2]", "t: [1]"), "every term");
  CHECK_REFUSED(edited(co2, "form: theta", "form: cubic"), "simon, ratio or theta");
}

TEST_CASE("import keeps every digit, and refuses what it cannot convert") {
  const std::string json = R"({"INFO": {"NAME": "X \"1\"", "ALIASES": ["x1", "X1"], "FORMULA": "C_{1}H_{4}"},
    "STATES": {"critical": {"T": 190.564, "p": 4599200, "rhomolar": 10139.128}},
    "EOS": [{"BibTeX_EOS": "A paper", "Ttriple": 90.7, "T_max": 625, "p_max": 1e9, "acentric": 0.011,
      "gas_constant": 8.31451, "molar_mass": 0.0160428,
      "STATES": {"reducing": {"T": 190.564, "rhomolar": 10139.128}, "sat_min_liquid": {"T": 90.7, "p": 11696}},
      "alpha0": [{"type": "IdealGasHelmholtzLogTau", "a": 3}],
      "alphar": [{"type": "ResidualHelmholtzPower", "n": [0.30000000000000004, 2], "d": [1.0, 2], "t": [0.5, 1],
                  "l": [0, 2]}]}]})";
  const Fluid fluid = parse_fluid(import_fluid(json, "x.json"), "x.yaml");
  CHECK(fluid.name == "X \"1\"");
  CHECK(fluid.aliases == std::vector<std::string>{"X1"});
  CHECK(fluid.formula == "CH4");
  const std::vector<PowerTerm>& terms = fluid.equation->residual.power;
  CHECK(terms.at(0).n == 0.1 + 0.2);
  CHECK(terms.at(0).g == 0);
  CHECK(terms.at(1).g == 1);
  CHECK_REFUSED(import_fluid(replace_all(json, "HelmholtzPower", "HelmholtzXiang"), "x.json"), "x.json:7");
  CHECK_REFUSED(import_fluid(replace_all(json, "[0.5, 1]", "[0.5]"), "x.json"), "shorter");
  CHECK_REFUSED(import_fluid("{}", "x.json"), "'EOS' is missing");
  CHECK_REFUSED(import_fluid("[]", "x.json"), "x.json");
}

TEST_CASE("melting temperatures agree with CoolProp") {
  for (const CsvRow& row : read_csv("melting.csv")) {
    CAPTURE(row.text("fluid"));
    CAPTURE(row.text("p"));
    CHECK(melting_T(library().at(row.text("fluid")), row.number("p")).value_or(0) ==
          close_to(row.number("T"), 1e-9));
  }
}

TEST_CASE("water melts where IAPWS R14-08 says") {
  const Fluid& water = library().at("Water");
  // The release's check values, for ice Ih, III, V and VI.
  for (const auto& point :
       std::map<double, double>{{138.268e6, 260}, {268.685e6, 254}, {479.640e6, 265}, {1356.76e6, 320}}) {
    CHECK(melting_T(water, point.first).value() == close_to(point.second, 1e-6));
  }
  CHECK(melting_T(water, 611.657).value() == close_to(273.16, 1e-12));
  CHECK(!melting_T(water, 600));
  CHECK(!melting_T(water, 3e9));
  CHECK(!melting_T(water, NAN));
  CHECK(!melting_T(library().at("R134a"), 1e6));
}

TEST_CASE("every melting line starts at the triple point, and its parts join") {
  for (const auto& entry : library()) {
    const Fluid& fluid = entry.second;
    if (!fluid.melting_line) continue;
    CAPTURE(fluid.name);
    const std::vector<MeltingPart>& parts = fluid.melting_line->parts;
    // Some lines were fitted apart from their fluid's equation, and miss its triple point by a little. Helium
    // has none, and freezes only under pressure.
    CHECK(parts.front().T_from == close_to(fluid.triple_temperature, 0.005));
    CHECK(std::abs(parts.front().p(parts.front().T_from)) < (fluid.name == "Helium" ? 4e6 : 1.3e6));
    for (std::size_t k = 0; k + 1 < parts.size(); ++k) {
      const double joint = parts[k].p(parts[k].T_to);
      CHECK(melting_T(fluid, joint * (1 + 1e-9)).value() == close_to(parts[k].T_to, 1e-3));
    }
  }
}

TEST_CASE("hydrogen melts close to parahydrogen, whose line has another source") {
  for (const double p : {1e6, 2e7, 2e8}) {
    CHECK(melting_T(library().at("Hydrogen"), p).value() ==
          close_to(melting_T(library().at("ParaHydrogen"), p).value(), 0.05));
  }
}

TEST_CASE("a blend's curves give its published boiling range") {
  // Lemmon et al. (2000): air at 101325 Pa boils from 78.903 K to 81.720 K.
  const Fluid& air = library().at("Air");
  CHECK(air.bubble_pressure->p(78.903) == close_to(101325, 1e-4));
  CHECK(air.dew_pressure->p(81.720) == close_to(101325, 1e-4));
  CHECK(std::isnan(air.dew_pressure->p(140)));
}

TEST_CASE("every bundled pair is found, in either order") {
  int count = 0;
  for (const auto& entry : Yaml::load(FLUIDTAB_SOURCE_DIR "/tables/mixtures/pairs.yaml").entries()) {
    CAPTURE(entry.first);
    const std::vector<std::string> names = split(entry.first, "+");
    const BinaryPair pair = find_binary_pair(library().at(names.at(0)), library().at(names.at(1))).value();
    const BinaryPair swapped = find_binary_pair(library().at(names[1]), library().at(names[0])).value();
    CHECK(pair.beta_T * swapped.beta_T == close_to(1, 1e-15));
    CHECK((pair.F == 0) == pair.departure.power.empty());
    ++count;
  }
  CHECK(count == 840);
  CHECK(!find_binary_pair(library().at("MM"), library().at("Xenon")));
}

TEST_CASE("formulas count atoms") {
  CHECK(parse_formula("C2H5OH") == Atoms{{"C", 2}, {"H", 6}, {"O", 1}});
  CHECK(parse_formula("(CH3)2CO") == Atoms{{"C", 3}, {"H", 6}, {"O", 1}});
  CHECK(parse_formula("[(CH3)3Si]2O") == Atoms{{"C", 6}, {"H", 18}, {"O", 1}, {"Si", 2}});
  CHECK(parse_formula("CH1.85") == Atoms{{"C", 1}, {"H", 1.85}});
  CHECK_REFUSED(parse_formula("Xx2"), "unknown element 'Xx'");
  CHECK_REFUSED(parse_formula("co2"), "capital");
  CHECK_REFUSED(parse_formula("C02"), "letter O");
  CHECK_REFUSED(parse_formula("(CH3"), "lacks a ')'");
  CHECK_REFUSED(parse_formula("CH3)2"), "cannot read");
  CHECK_REFUSED(parse_formula("(CH3]2"), "cannot read");
  CHECK_REFUSED(parse_formula(""), "empty");
  const std::string zeros(200, '0');
  CHECK_REFUSED(parse_formula("(C1" + zeros + ")1" + zeros), "inf atoms of C");
  CHECK_REFUSED(parse_formula("(C0." + zeros + "1)0." + zeros + "1"), "0 atoms of C");
}

TEST_CASE("the schema has the keys that the reader takes") {
  const Yaml schema = Yaml::load(FLUIDTAB_SOURCE_DIR "/schemas/fluid.schema.json");
  const std::string page = read_text_file(FLUIDTAB_SOURCE_DIR "/docs/fluids.md");
  std::set<std::string> keys;
  for (const auto& entry : schema.peek("properties")->entries()) keys.insert(entry.first);
  CHECK(keys == std::set(fluid_file_keys().begin(), fluid_file_keys().end()));
  for (const std::string& key : keys) CHECK_MESSAGE(page.find("`" + key + "`") != std::string::npos, key);
}
