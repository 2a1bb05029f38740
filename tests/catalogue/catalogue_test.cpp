#include "generator/catalogue/catalogue.hpp"

#include <cstdlib>
#include <set>

#include "generator/models/model.hpp"
#include "generator/properties/make_substance.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"
#include "generator/text/text_file.hpp"
#include "tests/support/close.hpp"
#include "tests/support/csv.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/small_fluid.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

/// The mixture of make_feos.py. FeOs rounds Peng and Robinson's constants.
std::shared_ptr<const Model> feos_model() {
  const auto fluid = [](const std::string& name, double M, double Tc, double pc, double omega,
                        std::vector<double> cp) {
    Fluid result;
    result.name = name;
    result.molar_mass = M;
    result.critical_temperature = Tc;
    result.critical_pressure = pc;
    result.acentric_factor = omega;
    result.ideal_cp = std::move(cp);
    result.omega_a = 0.45724;
    result.omega_b = 0.07780;
    return result;
  };
  return make_model({fluid("A", 0.044097, 369.83, 4.248e6, 0.152, {-4.04, 0.3048, -1.572e-4}),
                     fluid("B", 0.058123, 425.12, 3.796e6, 0.200, {3.96, 0.3715, -1.834e-4}),
                     fluid("C", 0.072150, 469.70, 3.370e6, 0.251, {6.77, 0.4543, -2.246e-4})},
                    "pr", ModelOptions{{{"A", "B", 0.03}}, {}, false});
}

PureFluid solvers(const Fluid& fluid, const std::string& model) {
  return {make_substance({fluid}, {1}, model), 0.3 * fluid.critical_temperature};
}

std::string property_tables() {
  std::string text;
  for (const CatalogueSection& section : catalogue_sections()) {
    text += "\n### " + section.title +
            "\n\n| Name | Unit | Meaning | Variants | Needs an amount | Two phases "
            "|\n|---|---|---|---|---|---|\n";
    for (const CatalogueEntry& entry : section.entries) {
      const std::array brackets = {"", "[i]", "[i][j]", "[i][j]", "[element]"};
      const std::array variants = {"", "contributions", "contributions", "standard states"};
      text +=
          "| " +
          join({"`" + entry.name + brackets.at(static_cast<std::size_t>(entry.shape)) + "`", entry.unit,
                entry.meaning, variants.at(static_cast<std::size_t>(entry.variants)),
                entry.intensive ? "" : "yes", entry.two_phase == CatalogueEntry::TwoPhase::none ? "" : "yes"},
               " | ") +
          " |\n";
    }
  }
  return text;
}

}  // namespace

TEST_CASE("the classic models give the values of 30-digit quadrature") {
  const Fluid co2 = parse_fluid(small_co2, "small");
  std::map<std::string, PureFluid> fluids;
  for (const char* model : {"ideal", "rk", "srk", "pr", "lk"}) fluids.emplace(model, solvers(co2, model));
  for (const CsvRow& row : read_csv("classic.csv")) {
    INFO(row.text("model"), " at ", row.text("T"), " K and ", row.text("p"), " Pa");
    const double rho = fluids.at(row.text("model")).at_T_p(row.number("T"), row.number("p")).value().rho;
    const Catalogue catalogue(make_model({co2}, row.text("model")), {1});
    for (const char* name : {"rho", "p", "Z", "cp", "cv", "c"}) {
      CHECK(catalogue.find(name)(row.number("T"), rho) == close_to(row.number(name), 1e-9));
    }
  }
}

TEST_CASE("a cubic has its critical point at Tc and pc") {
  const Fluid co2 = parse_fluid(small_co2 + "volume_shift: 4e-6\n", "small");
  for (const char* model : {"rk", "srk", "srk72", "pr"}) {
    const auto substance = make_substance({co2}, {1}, model);
    const Point critical = substance->at(304.25, substance->constants().rho_c);
    CHECK(critical.p == close_to(7.38e6, 1e-13));
    CHECK(critical.dp_drho == close_to(0, 1e-13, critical.p / critical.rho));
    CHECK(std::isnan(substance->at(300, 1.01 * substance->constants().rho_limit).dp_drho));
  }
}

TEST_CASE("cubic roots hold where closed forms fail, and are the stable ones") {
  const Fluid hydrogen = find_fluid("Hydrogen");
  const double v = hydrogen.molar_mass / solvers(hydrogen, "rk").at_T_p(271.81, 19.614e6).value().rho;
  const double RTc = gas_constant * hydrogen.critical_temperature;
  const double b = (std::cbrt(2) - 1) / 3 * RTc / hydrogen.critical_pressure;
  const double a = RTc * RTc / (9 * (std::cbrt(2) - 1) * hydrogen.critical_pressure);
  CHECK(gas_constant * 271.81 / (v - b) -
            a * std::sqrt(hydrogen.critical_temperature / 271.81) / (v * (v + b)) ==
        close_to(19.614e6, 1e-12));
  CHECK(solvers(find_fluid("Methanol"), "pr").at_T_p(300, 101325).value().rho > 600);
}

TEST_CASE("lk has no value where one of its fluids has no root") {
  const auto lk = make_substance({parse_fluid(small_co2, "small")}, {1}, "lk");
  CHECK(std::isnan(lk->at(250, 400).p));
  CHECK(std::isnan(lk->at(250, 600).p));
  CHECK(lk->at(250, 1000).p < 0);  // a liquid under tension
}

TEST_CASE("the property list agrees with FeOs to 1e-9") {
  const auto model = feos_model();
  const std::vector x = {0.5, 0.3, 0.2};
  const Catalogue catalogue(model, x);
  for (const CsvRow& row : read_csv("feos.csv")) {
    const std::vector<CatalogueProperty> properties = catalogue.find_all(row.text("property"));
    const std::vector<std::string> values = split(row.text("values"), " ");
    REQUIRE(properties.size() == values.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
      INFO(properties[k].name(), " at ", row.text("T"), " K");
      const double expected = std::stod(values[k]);
      const double value = properties[k](row.number("T"), row.number("rho_molar") * model->molar_mass(x), 7);
      CHECK(value == close_to(expected, 1e-9, std::abs(expected) < 1e-11 && value == 0 ? 0.01 : 0));
    }
  }
}

TEST_CASE("activities refer to the standard state that is asked for") {
  const auto model = make_model({find_fluid("Water"), find_fluid("Ethanol")}, "reference");
  const std::vector x = {0.9, 0.1};
  const Catalogue mixture(model, x);
  const double T = 360;  // pure ethanol boils here at 1 bar, and pure water does not
  const double rho =
      PureFluid(make_substance(model, x), 300).at_T_p(T, 1e5, fluidtab::Phase::liquid).value().rho;
  const auto get = [&](const std::string& name) { return mixture.find(name)(T, rho); };

  const PureFluid ethanol(make_substance(model, {0, 1}), 300);
  const auto against = [&](fluidtab::Phase phase) {
    const double mu0 = ethanol.at_T_p(T, 1e5, phase).value().g() * model->fluids[1].molar_mass;
    return close_to(std::exp((get("chemical_potential[Ethanol]") - mu0) / (gas_constant * T)), 1e-8);
  };
  CHECK(get("activity[Ethanol]") == against(fluidtab::Phase::liquid));
  CHECK(get("activity.liquid[Ethanol]") == against(fluidtab::Phase::liquid));
  CHECK(get("activity.vapor[Ethanol]") == against(fluidtab::Phase::vapor));
  CHECK(get("activity.stable[Ethanol]") == against(fluidtab::Phase::vapor));
  CHECK(get("activity.ideal_gas[Ethanol]") == close_to(get("fugacity[Ethanol]") / 1e5, 1e-8));
  CHECK(get("activity_coefficient[Ethanol]") == close_to(get("activity[Ethanol]") / 0.1, 1e-14));
  CHECK(get("activity_concentration[Water]") ==
        close_to(get("activity_coefficient[Water]") * get("concentration_molar[Water]"), 1e-14));
  CHECK(std::isnan(mixture.find("activity.vapor[Water]")(T, 1.01 * rho)));
}

TEST_CASE("amounts and elements add up") {
  Fluid ethanol = find_fluid("Ethanol");
  Fluid acetone = find_fluid("Acetone");
  ethanol.formula = "C2H5OH";
  acetone.formula = "(CH3)2CO";
  const Catalogue catalogue(make_model({ethanol, acetone}, "ideal"), {0.25, 0.75});
  const auto get = [&](const std::string& name) { return catalogue.find(name)(300, 2, 4); };
  const double mass = ethanol.molar_mass + 3 * acetone.molar_mass;
  CHECK(get("moles") == 4);
  CHECK(get("volume") == close_to(mass / 2, 1e-15));
  CHECK(get("component_moles[Acetone]") == 3);
  CHECK(get("concentration[Ethanol]") == close_to(2 * ethanol.molar_mass / mass, 1e-15));
  CHECK(get("element_moles[C]") == 11);
  CHECK(get("element_moles_total") == 39);
  CHECK(get("element_mole_fraction[H]") == close_to(24.0 / 39, 1e-15));
  CHECK(get("element_mass[O]") == close_to(4 * 0.015999, 1e-15));
  CHECK(get("element_mass_fraction[C]") ==
        close_to(11 * 12.011 / (11 * 12.011 + 24 * 1.008 + 4 * 15.999), 1e-15));
  std::vector<std::string> names;
  for (const CatalogueProperty& property : catalogue.find_all("element_moles"))
    names.push_back(property.name());
  CHECK(join(names, " ") == "element_moles[C] element_moles[H] element_moles[O]");
  CHECK_REFUSED(get("element_moles[N]"), "Choose from C, H, O");
  CHECK_REFUSED(Catalogue(make_model({find_fluid("Air")}, "ideal"), {1}).find("element_moles_total"),
                "no chemical formula");
}

TEST_CASE("two phases have the properties that add up, and no others") {
  const Fluid water = find_fluid("Water");
  const Coexistence phases = solvers(water, "reference").saturation_at_T(450).value();
  const Catalogue catalogue(make_model({water}, "reference"), {1});
  const auto get = [&](const std::string& name) {
    return catalogue.find(name)(phases, 0.5, 1 / water.molar_mass);
  };
  // IAPWS-95, table 8.
  CHECK(get("h_extensive") == close_to((749.161585e3 + 2774.41078e3) / 2, 1e-8));
  CHECK(get("volume") == close_to((1 / 890.341250 + 1 / 4.81200360) / 2, 1e-8));
  CHECK(std::isnan(get("joule_thomson")));
}

TEST_CASE("names are found in any spelling, and faults are named") {
  const Catalogue catalogue(make_model({find_fluid("CO2"), find_fluid("R1234ze(E)")}, "pr"), {0.5, 0.5});
  CHECK(catalogue.find("DMU_DN[ r744 ][R1234ze(E)].Residual_v").name() ==
        "dmu_dn.residual_V[CarbonDioxide][R1234ze(E)]");
  CHECK(catalogue.find("joule_thomson").unit() == "K/Pa");
  CHECK(!catalogue.find("dp_dV").intensive());
  CHECK_REFUSED(catalogue.find("joule_thompson"), "Did you mean 'joule_thomson'?");
  CHECK_REFUSED(catalogue.find("ln_phi"), "as in ln_phi[CarbonDioxide]");
  CHECK_REFUSED(catalogue.find("ln_phi[Argon]"), "not a component");
  CHECK_REFUSED(catalogue.find("ln_phi[CO2"), "']' is missing");
  CHECK_REFUSED(catalogue.find("c[CO2]"), "nothing in brackets");
  CHECK_REFUSED(catalogue.find("c.ideal"), "no variant");
  CHECK_REFUSED(catalogue.find("h.residual"), "residual_V, residual_p");
  CHECK_REFUSED(catalogue.find("thermodynamic_factor[CO2][R1234ze(E)]"), "no value for");
  std::set<std::string> lower;
  for (const std::string& name : catalogue_names()) CHECK(lower.insert(lower_case(name)).second);
}

TEST_CASE("an intensive property is one that does not depend on the amount") {
  const Catalogue catalogue(make_model({find_fluid("CO2"), find_fluid("Methane")}, "pr"), {0.5, 0.5});
  for (const std::string& name : catalogue_names()) {
    const CatalogueProperty property = catalogue.find_all(name).front();
    CHECK_MESSAGE((property(330, 100, 1) == close_to(property(330, 100, 2), 1e-13)) == property.intensive(),
                  name);
  }
}

TEST_CASE("docs/properties.md ends with the registry") {
  const std::string path = FLUIDTAB_SOURCE_DIR "/docs/properties.md";
  const std::string page = read_text_file(path);
  const std::string current = page.substr(0, page.find("-->\n") + 4) + property_tables();
  if (std::getenv("FLUIDTAB_WRITE_DOCS") != nullptr) std::ofstream(path) << current;
  CHECK_MESSAGE((read_text_file(path) == current), "run this test with FLUIDTAB_WRITE_DOCS=1");
}
