#include <doctest/doctest.h>

#include <cmath>
#include <vector>

#include "../support/csv.hpp"
#include "generator/text/error.hpp"
#include "sample.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

double error(double value, double expected) { return std::abs(value / expected - 1); }

/// The places of docs/transport.md where the conductivity departs from CoolProp's on purpose.
bool departs(const std::string& fluid, double T, double rho) {
  if (fluid == "Helium") return std::hypot((T / 5.18992 - 1) / 0.2, (rho / 69.158 - 1) / 0.25) < 1;
  if (fluid == "Methane") return std::abs(T - 190.55) < 0.4;
  return fluid == "Ammonia" && std::abs(T - 405.4) < 1.02;
}

struct Published {
  const char* fluid;
  double T, density, viscosity, conductivity;  // uPa s and mW/(m K); 0 if not listed
};

}  // namespace

TEST_CASE("every correlation agrees with CoolProp in gas, liquid and near-critical states") {
  for (const CsvRow& row : read_csv("transport.csv")) {
    const std::string& name = row.text("fluid");
    const double T = row.number("T");
    const double rho = row.number("rho");
    INFO(name, " at ", T, " K and ", rho, " kg/m^3");
    const TransportValues values = bundled(name).at(T, rho);
    CHECK(error(values.viscosity, row.number("viscosity")) < 1e-4);
    CHECK(bundled(name).transport.conductivity_source().estimate == !row.has("conductivity"));
    if (row.has("conductivity") && !departs(name, T, rho)) {
      CHECK(error(values.conductivity, row.number("conductivity")) < 1e-4);
    }
  }
}

TEST_CASE("the single-phase reference states have their viscosity and conductivity") {
  int viscosities = 0;
  int conductivities = 0;
  for (const char* file : {"library.csv", "pure.csv"}) {
    for (const CsvRow& row : read_csv(file)) {
      const std::string& name = row.text("fluid");
      if (!row.has("viscosity") || row.has("quality")) continue;
      const Sample& sample = bundled(name);
      // An estimated viscosity enters the conductivity's enhancement too.
      if (sample.transport.viscosity_source().estimate) continue;
      const double T = row.number("T");
      const double rho = row.number("rho");
      INFO(name, " at ", T, " K and ", rho, " kg/m^3");
      const TransportValues values = sample.at(T, rho);
      CHECK(error(values.viscosity, row.number("viscosity")) < 1e-4);
      ++viscosities;
      if (sample.transport.conductivity_source().estimate || departs(name, T, rho)) continue;
      CHECK(error(values.conductivity, row.number("conductivity")) < 1e-4);
      ++conductivities;
    }
  }
  CHECK(viscosities > 150);
  CHECK(conductivities > 150);
}

TEST_CASE("water has the check values of IAPWS R12-08 and R15-11") {
  const std::vector<Published> table{
      {"Water", 298.15, 998, 889.735100, 607.712868}, {"Water", 298.15, 1200, 1437.649467, 799.038144},
      {"Water", 373.15, 1000, 307.883622, 0},         {"Water", 433.15, 1, 14.538324, 0},
      {"Water", 873.15, 600, 77.430195, 0},           {"Water", 1173.15, 400, 64.154608, 0},
      {"Water", 647.35, 122, 25.520677, 130.922885},  {"Water", 647.35, 222, 31.337589, 367.787459},
      {"Water", 647.35, 272, 36.228143, 757.959776},  {"Water", 647.35, 322, 42.961579, 1443.75556},
      {"Water", 647.35, 372, 45.688204, 650.319402},  {"Water", 647.35, 422, 49.436256, 448.883487}};
  for (const Published& row : table) {
    INFO(row.T, " K and ", row.density, " kg/m^3");
    const TransportValues values = bundled(row.fluid).at(row.T, row.density);
    CHECK(error(1e6 * values.viscosity, row.viscosity) < 1e-7);
    if (row.conductivity > 0) CHECK(error(1e3 * values.conductivity, row.conductivity) < 1e-7);
  }
}

TEST_CASE("the components of air have the check values of Lemmon and Jacobsen (2004)") {
  const std::vector<Published> table{
      {"Nitrogen", 100, 1e-9, 6.90349, 9.27749},  {"Nitrogen", 100, 25000, 79.7418, 103.834},
      {"Nitrogen", 200, 10000, 21.0810, 36.0099}, {"Nitrogen", 126.195, 11180, 18.2978, 675.800},
      {"Argon", 300, 1e-9, 22.7241, 17.8042},     {"Argon", 100, 33000, 184.232, 111.266},
      {"Argon", 300, 5000, 26.3706, 23.2302},     {"Argon", 150.69, 13400, 27.6101, 856.793},
      {"Oxygen", 100, 35000, 172.136, 146.044},   {"Oxygen", 200, 10000, 22.4445, 34.6124},
      {"Oxygen", 154.6, 13600, 24.7898, 377.476}, {"Air", 300, 1e-9, 18.5230, 26.3529},
      {"Air", 100, 28000, 107.923, 119.221}};
  for (const Published& row : table) {
    const Sample& sample = bundled(row.fluid);
    INFO(sample.fluid.name, " at ", row.T, " K and ", row.density, " mol/m^3");
    const TransportValues values = sample.at(row.T, row.density * sample.fluid.molar_mass);
    CHECK(error(1e6 * values.viscosity, row.viscosity) < 1e-5);
    CHECK(error(1e3 * values.conductivity, row.conductivity) < 1e-4);
  }
}

TEST_CASE("CO2 has the four-digit check values of Huber et al. (2016)") {
  CHECK(std::abs(bundled("CO2").at(250, 2).conductivity - 13.05e-3) < 0.005e-3);
  CHECK(std::abs(bundled("CO2").at(250, 1058).conductivity - 140.0e-3) < 0.05e-3);
  CHECK(std::abs(bundled("CO2").at(310, 400).conductivity - 73.04e-3) < 0.005e-3);
}

// Chung's viscosity meets CoolProp's above, for cyclopentane and isopentane.
TEST_CASE("Chung's conductivity agrees with Chung_dense of the Python package chemicals 1.5") {
  const Sample co2(six_line_fluid(), "pr");
  CHECK(error(co2.at(300, 1.8).conductivity, 0.01713502596823451) < 1e-4);
  CHECK(error(co2.at(250, 1050).conductivity, 0.16292738411693766) < 1e-4);
  CHECK(error(co2.at(320, 500).conductivity, 0.05509032382424582) < 1e-4);
  CHECK(error(co2.at(800, 200).conductivity, 0.07493062606901948) < 1e-4);
}

TEST_CASE("each property says whether it is an estimate") {
  const Transport& co2 = bundled("CO2").transport;
  CHECK_FALSE(co2.viscosity_source().estimate);
  CHECK(co2.viscosity_source().citation.find("Laesecke") != std::string::npos);
  CHECK(co2.conductivity_source().citation.find("Huber") != std::string::npos);
  CHECK_FALSE(bundled("H2S").transport.viscosity_source().estimate);
  CHECK(bundled("H2S").transport.conductivity_source().estimate);
  CHECK(bundled("Isopentane").transport.viscosity_source().estimate);

  const Sample cubic(find_fluid("CO2"), "pr");
  CHECK(cubic.transport.viscosity_source().estimate);
  CHECK(cubic.transport.conductivity_source().citation.find("Chung") != std::string::npos);
  CHECK(cubic.transport.surface_tension(280) == co2.surface_tension(280));
}

TEST_CASE("surface tension agrees with CoolProp, and vanishes at the critical point") {
  for (const CsvRow& row : read_csv("surface_tension.csv")) {
    INFO(row.text("fluid"));
    const auto sigma = bundled(row.text("fluid")).transport.surface_tension(row.number("T"));
    REQUIRE(sigma.has_value() == row.has("surface_tension"));
    if (sigma) CHECK(error(*sigma, row.number("surface_tension")) < 1e-9);
  }
  CHECK(bundled("Water").transport.surface_tension(647.096) == 0.0);
  CHECK(bundled("Water").transport.surface_tension(700) == 0.0);
}

TEST_CASE("a fluid file's own terms are summed") {
  const Fluid fluid = six_line_fluid(R"(transport:
  viscosity:
    citation: a power law
    dilute: [{form: rational, T_r: 300, sum: {n: [1.5e-5], t: [-0.5]}}]
    residual: [{form: rational, T_r: 300, rho_r: 100, sum: {n: [1.0e-6], d: [2]}}]
)");
  const auto substance = make_substance({fluid}, {1.0}, "ideal");
  const Transport transport(fluid, substance, true);
  CHECK(error(transport.at(substance->at(1200, 200)).viscosity, 3.4e-5) < 1e-14);
}

TEST_CASE("a malformed block is an input error that gives its line and its cure") {
  const auto message = [](const std::string& block) -> std::string {
    try {
      const Sample sample(six_line_fluid("transport:\n  " + block + "\n"), "pr");
    } catch (const InputError& fault) {
      return fault.what();
    }
    return "accepted";
  };
  const std::vector<std::pair<std::string, std::string>> cases{
      {"viscocity: {}", "viscosity"},
      {"viscosity: {citation: x}", "no dilute or residual terms"},
      {"viscosity: {citation: x, dilute: [{T_r: 1}]}", "has no form"},
      {"viscosity: {citation: x, dilute: [{form: eucken, scale: 1}]}", "give one of rational"},
      {"viscosity: {citation: x, dilute: [{form: rational, T_r: 0, sum: {n: [1]}}]}", "positive"},
      {"viscosity: {citation: x, dilute: [{form: rational, T_r: 1, sum: {n: [1], t: [1, 2]}}]}", "give 1"},
      {"viscosity: {citation: x, residual: [{form: rational, T_r: 1, sum: {n: [1], d: [1]}}]}", "rho_r"},
      {"viscosity: {citation: x, residual: [{form: iapws, T_r: 1, rho_r: 1, n: [1], i: [99], j: [0]}]}",
       "whole numbers"},
      {"surface_tension: {T_c: 300, n: [1, 2], t: [1]}", "give 2"}};
  for (const auto& test : cases) {
    const std::string text = message(test.first);
    INFO(test.first, " gives ", text);
    CHECK(text.find("CO2:8") != std::string::npos);
    CHECK(text.find(test.second) != std::string::npos);
  }
}
