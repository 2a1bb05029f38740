// Multiparameter equations against published values and peers.
#include "generator/models/model.hpp"
#include "generator/properties/composition_derivative.hpp"
#include "generator/properties/fugacity.hpp"
#include "generator/properties/make_substance.hpp"
#include "generator/text/strings.hpp"
#include "tests/support/close.hpp"
#include "tests/support/csv.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/small_fluid.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;
using Variables = DerivativeOrders::Variables;

namespace {

std::vector<Fluid> fluids(const std::string& names) {
  std::vector<Fluid> result;
  for (const std::string& name : split(names, " ")) result.push_back(find_fluid(name));
  return result;
}

template <class Number>
std::vector<Number> numbers(const std::string& text) {
  std::vector<Number> result;
  for (const std::string& word : split(text, " ")) {
    if (!word.empty()) result.push_back(static_cast<Number>(std::stod(word)));
  }
  return result;
}

}  // namespace

TEST_CASE("every bundled equation agrees with CoolProp 8 to 1e-9") {
  std::map<std::string, std::shared_ptr<const Substance>> substances;
  for (const CsvRow& row : read_csv("helmholtz.csv")) {
    CAPTURE(row.text("fluid"));
    CAPTURE(row.text("T"));
    auto& substance = substances[row.text("fluid")];
    if (!substance) substance = make_substance(fluids(row.text("fluid")), {1}, "reference");
    const Point at = substance->at(row.number("T"), row.number("rho"));
    const double R = substance->constants().R;
    CHECK(at.p == close_to(row.number("p"), 1e-9));
    CHECK(at.e == close_to(row.number("e"), 1e-9, R * at.T));
    CHECK(at.s == close_to(row.number("s"), 1e-9, R));
    CHECK(at.cv == close_to(row.number("cv"), 1e-9));
    CHECK(at.dp_dT == close_to(row.number("dp_dT"), 1e-9));
    CHECK(at.dp_drho == close_to(row.number("dp_drho"), 1e-9));
  }
  CHECK(substances.size() == bundled_fluids().size());
}

TEST_CASE("water gives the check values of IAPWS-95, table 7") {
  struct Row {
    double T, rho, p_MPa, cv_kJ, c, s_kJ;
  };
  const auto water = make_substance(fluids("Water"), {1}, "reference");
  for (const Row& row : {Row{300, 996.5560, 0.0992418352, 4.13018112, 1501.51914, 0.393062643},
                         Row{300, 1005.308, 20.0022515, 4.06798347, 1534.92501, 0.387405401},
                         Row{300, 1188.202, 700.004704, 3.46135580, 2443.57992, 0.132609616},
                         Row{500, 0.435, 0.0999679423, 1.50817541, 548.314253, 7.94488271},
                         Row{500, 4.532, 0.999938125, 1.66991025, 535.739001, 6.82502725},
                         Row{500, 838.025, 10.0003858, 3.22106219, 1271.28441, 2.56690919},
                         Row{500, 1084.564, 700.000405, 3.07437693, 2412.00877, 2.03237509},
                         Row{647, 358, 22.0384756, 6.18315728, 252.145078, 4.32092307},
                         Row{900, 0.241, 0.100062559, 1.75890657, 724.027147, 9.16653194},
                         Row{900, 52.615, 20.0000690, 1.93510526, 698.445674, 6.59070225},
                         Row{900, 870.769, 700.000006, 2.66422350, 2019.33608, 4.17223802}}) {
    CAPTURE(row.rho);
    const Point at = water->at(row.T, row.rho);
    const double nine_digits = 5e-9;
    CHECK(at.p / 1e6 == close_to(row.p_MPa, nine_digits));
    CHECK(at.cv / 1e3 == close_to(row.cv_kJ, nine_digits));
    CHECK(std::sqrt(at.c2()) == close_to(row.c, nine_digits));
    CHECK(at.s / 1e3 == close_to(row.s_kJ, nine_digits));
  }
}

TEST_CASE("derivatives agree with differences in high precision, on the critical isochore too") {
  for (const CsvRow& row : read_csv("high_precision.csv")) {
    INFO(row.text("fluid"), row.text("model"), " ", row.text("T"), " ", row.text("a"), row.text("b"));
    const Fluid fluid = row.has("fluid")
                            ? find_fluid(row.text("fluid"))
                            : parse_fluid(small_co2 + replace_all(row.text("more_keys"), ";", "\n"), "small");
    const auto model = make_model({fluid}, row.text("model"));
    const std::vector x = {1.0};
    const double T = row.number("T");
    const double rho = row.number("rho");
    const std::array orders = {std::stoi(row.text("a")), std::stoi(row.text("b"))};
    // At the critical point itself, one rounding error in tau moves the mixed derivative by some 1e-11.
    const auto expected = close_to(row.number("value"), 1e-10, 1);
    CHECK(model->residual->third_order(T, rho, x).derivative(orders) == expected);
    if (orders[0] + orders[1] <= 2)
      CHECK(model->residual->at_composition(x)(T, rho).derivative(orders) == expected);
  }
}

TEST_CASE("a non-analytic equation is finite at and beside its critical point") {
  for (const Fluid& fluid : fluids("CO2 Water")) {
    const auto residual = make_model({fluid}, "reference")->residual;
    const auto alpha_r = residual->at_composition(std::vector{1.0});
    for (const double dT : {-2e-16, 0.0, 2e-16}) {
      for (const double drho : {-2e-16, 0.0, 2e-16}) {
        const Series<2> alpha = alpha_r(fluid.equation->reducing_temperature * (1 + dT),
                                        fluid.equation->reducing_density * (1 + drho));
        for (std::size_t k = 0; k < Series<2>::size; ++k) CHECK(std::isfinite(alpha[k]));
        CHECK(alpha.derivative({2, 0}) < -100);  // cv diverges
      }
    }
  }
}

TEST_CASE("the nine composition derivatives of teqp's manual") {
  const auto model = make_model(fluids("Methane Nitrogen Oxygen"), "reference");
  const auto derivative = [&](int tau, int delta, const std::vector<std::size_t>& components) {
    return composition_derivative(*model, 300, 3000, std::vector{0.3, 0.5, 0.2},
                                  {Variables::tau_delta, tau, delta, components});
  };
  CHECK(derivative(0, 0, {0}) == close_to(-0.043587384253511226, 1e-12));
  CHECK(derivative(1, 0, {0}) == close_to(-0.2118857998812584, 1e-12));
  CHECK(derivative(0, 1, {0}) == close_to(-0.03650566667904927, 1e-12));
  CHECK(derivative(2, 0, {0}) == close_to(-0.07488856488580686, 1e-12));
  CHECK(derivative(1, 1, {0}) == close_to(-0.2069389009652925, 1e-12));
  CHECK(derivative(0, 2, {0}) == close_to(0.014468933385218782, 1e-12));
  CHECK(derivative(1, 0, {0, 1}) == close_to(-0.005978809921279949, 1e-12));
  CHECK(derivative(0, 1, {0, 1}) == close_to(-0.00279185550001082, 1e-12));
  CHECK(derivative(0, 0, {0, 1, 2}) == 0);
  CHECK_REFUSED(derivative(4, 4, {}), "at most 7");
  CHECK_REFUSED(derivative(-1, 0, {}), "not negative");
}

TEST_CASE("mixtures agree with teqp to 1e-9") {
  std::shared_ptr<const Model> model;
  std::vector<double> x;
  CsvRow state;
  for (const CsvRow& row : read_csv("teqp.csv")) {
    if (row.has("model")) {
      state = row;
      x = numbers<double>(row.text("x"));
      const std::vector<Fluid> components = fluids(row.text("fluids"));
      ModelOptions options;
      options.estimate_pairs = row.text("option") == "estimate";
      if (row.has("option") && !options.estimate_pairs) {
        options.k_ij = {{components[0].name, components[1].name, row.number("option")}};
      }
      model = make_model(components, row.text("model"), options);
    }
    INFO(state.text("model"), " ", state.text("fluids"), ": ", row.text("quantity"), " ", row.text("a"),
         row.text("b"), " ", row.text("components"));
    const double T = state.number("T");
    const double rho = state.number("rho");
    const auto components = numbers<std::size_t>(row.text("components"));
    const auto expected = close_to(row.number("value"), 1e-9, 1e-4);
    if (row.text("quantity") == "ln_phi") {
      CHECK(Fugacities(*model, T, rho, x).ln_phi(components.front()) == expected);
      continue;
    }
    const DerivativeOrders orders{
        row.text("quantity") == "taudelta" ? Variables::tau_delta : Variables::inverse_T_rho,
        std::stoi(row.text("a")), std::stoi(row.text("b")), components};
    CHECK(composition_derivative(*model, T, rho, x, orders) == expected);
  }
}

TEST_CASE("a refrigerant blend agrees with CoolProp 8") {
  const std::vector x = {0.381109, 0.179559, 0.439332};
  Model model = *make_model(fluids("R32 R125 R134a"), "reference");
  double tolerance = 0;
  SUBCASE("as published") { tolerance = 5e-4; }
  SUBCASE("with its ideal parts reduced as CoolProp reduces them") {
    // In a mixture CoolProp reduces each ideal part with the fluid's critical point, not with the constants
    // it was fitted for. What is left is its weighting by each fluid's own gas constant, 1.1e-6 above ours.
    for (std::size_t i = 0; i < x.size(); ++i) {
      Equation equation = model.fluids[i].equation.value();
      equation.reducing_temperature = model.fluids[i].critical_temperature;
      equation.reducing_density = model.fluids[i].critical_density;
      model.ideal[i] = IdealGas(equation);
    }
    tolerance = 3e-6;
  }
  const auto blend = make_substance(std::make_shared<Model>(model), x);
  int count = 0;
  for (const CsvRow& row : read_csv("mixtures.csv")) {
    if (row.text("kind") == "two-phase") continue;
    CAPTURE(row.text("T"));
    const Point at = blend->at(row.number("T"), row.number("rho"));
    CHECK(at.p == close_to(row.number("p"), 1e-9));
    CHECK(at.h() == close_to(row.number("h"), tolerance));
    CHECK(at.s == close_to(row.number("s"), tolerance));
    CHECK(at.cv == close_to(row.number("cv"), tolerance));
    CHECK(1 / at.inverse_cp() == close_to(row.number("cp"), tolerance));
    CHECK(std::sqrt(at.c2()) == close_to(row.number("c"), tolerance));
    ++count;
  }
  CHECK(count == 24);
}

TEST_CASE("a model refuses what it cannot use") {
  const std::vector<Fluid> two = fluids("Methane Ethane");
  const auto with_k = [&](const char* model, const std::vector<ModelOptions::Interaction>& k_ij) {
    return make_model(two, model, ModelOptions{k_ij, {}, false});
  };
  CHECK_REFUSED(make_model(two, "prr"), "did you mean pr?");
  CHECK_REFUSED(make_model(two, "lk"), "lkp");
  CHECK_REFUSED(make_model(fluids("MM Xenon"), "reference"), "no binary data for MM with Xenon");
  CHECK_REFUSED(make_model(fluids("CO2 R744"), "pr"), "twice");
  CHECK_REFUSED(make_model({parse_fluid(small_co2, "small")}, "reference"), "such as pr");
  CHECK_REFUSED(with_k("reference", {{"Methane", "Ethane", 0.1}}), "does not use it");
  CHECK_REFUSED(with_k("pr", {{"Methane", "Argon", 0.1}}), "'Argon' is not a component");
  CHECK_REFUSED(with_k("pr", {{"Methane", "methane", 0.1}}), "two different");
  CHECK_REFUSED(with_k("pr", {{"Methane", "Ethane", 0.1}, {"Ethane", "CH4", 0.2}}), "twice");
  CHECK_REFUSED(with_k("lkp", {{"Methane", "Ethane", 1.05}}), "0 is no correction");
  CHECK_REFUSED(make_model(two, "pr", ModelOptions{{}, {{"Methane", 3.0}}, false}), "m^3/mol");
  CHECK_REFUSED(make_substance(two, {0.5, 0.6}, "pr"), "sum to 1");
  CHECK_REFUSED(make_substance(two, {1.5, -0.5}, "pr"), "none negative");
  CHECK_REFUSED(make_substance(two, {1}, "pr"), "give 2");
}
