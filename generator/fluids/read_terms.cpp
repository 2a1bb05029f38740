#include "generator/fluids/read_terms.hpp"

#include <fmt/core.h>

namespace fluidtab::gen {

namespace {

/// The rows of the list under `key`, if there is one, each a mapping with no keys but `columns`.
std::vector<YamlMap> rows(const YamlMap& parent, const char* key, const std::vector<std::string>& columns) {
  std::vector<YamlMap> result;
  if (const auto list = parent.find(key)) {
    for (const Yaml& row : list->list()) result.push_back(row.map(columns));
  }
  return result;
}

int delta_power(const Yaml& yaml, int lowest) {
  const int power = yaml.integer();
  if (power < lowest || power > max_delta_power) {
    yaml.fail(fmt::format("give a whole number from {} to {}", lowest, max_delta_power));
  }
  return power;
}

std::vector<BellTerm> read_bells(const YamlMap& residual, const char* key, bool has_b) {
  std::vector<std::string> columns = {"n", "d", "t", "eta", "epsilon", "beta", "gamma"};
  if (has_b) columns.emplace_back("b");
  std::vector<BellTerm> terms;
  for (const YamlMap& row : rows(residual, key, columns)) {
    terms.push_back({row["n"].number(), row["t"].number(), delta_power(row["d"], 0), row["eta"].number(),
                     row["epsilon"].number(), row["beta"].number(), row["gamma"].number(),
                     has_b ? row["b"].number() : 0});
  }
  return terms;
}

IdealTerms read_ideal_terms(const Yaml& yaml) {
  const YamlMap ideal = yaml.map({"a1", "a2", "log_tau", "power", "planck_einstein", "heat_capacity"});
  IdealTerms terms;
  terms.a1 = ideal.number_or("a1", 0);
  terms.a2 = ideal.number_or("a2", 0);
  terms.log_tau = ideal["log_tau"].number();
  for (const YamlMap& row : rows(ideal, "power", {"n", "t"})) {
    terms.power.push_back({row["n"].number(), row["t"].number()});
  }
  for (const YamlMap& row : rows(ideal, "planck_einstein", {"n", "theta", "c", "d"})) {
    terms.planck_einstein.push_back(
        {row["n"].number(), row["theta"].number(), row.number_or("c", 1), row.number_or("d", -1)});
    const auto& term = terms.planck_einstein.back();
    if (term.c + term.d < 0 || (term.theta > 0 ? term.c : term.d) <= 0) {
      row.fail("c + d exp(-theta tau) must be above zero at every temperature; check the sign of theta");
    }
  }
  for (const YamlMap& row : rows(ideal, "heat_capacity", {"c", "t", "T0"})) {
    terms.heat_capacity.push_back(
        {row["c"].number(), row["t"].number(), read_positive(row["T0"], Dimension::temperature)});
  }
  return terms;
}

}  // namespace

double read_positive(const Yaml& yaml, Dimension dimension) {
  const double value = yaml.number(dimension);
  if (value <= 0) yaml.fail(fmt::format("{} is not possible; give a value above zero", yaml.text()));
  return value;
}

ResidualTerms read_residual_terms(const Yaml& yaml) {
  const YamlMap residual = yaml.map({"power", "gaussian", "association", "gerg", "non_analytic"});
  ResidualTerms terms;
  for (const YamlMap& row : rows(residual, "power", {"n", "d", "t", "l", "g", "m", "h"})) {
    if (row.has("g") && !row.has("l")) row.fail("g multiplies delta^l; give l too");
    if (row.has("h") && !row.has("m")) row.fail("h multiplies tau^m; give m too");
    const int l = row.has("l") ? delta_power(row["l"], 0) : 0;
    const double m = row.number_or("m", 0);
    terms.power.push_back({.n = row["n"].number(),
                           .t = row["t"].number(),
                           .d = delta_power(row["d"], 0),
                           .l = l,
                           .g = row.number_or("g", l == 0 ? 0 : 1),
                           .h = row.number_or("h", m == 0 ? 0 : 1),
                           .m = m});
  }
  terms.gaussian = read_bells(residual, "gaussian", false);
  terms.association = read_bells(residual, "association", true);
  terms.gerg = read_bells(residual, "gerg", false);
  for (const YamlMap& row : rows(residual, "non_analytic", {"n", "a", "b", "beta", "A", "B", "C", "D"})) {
    terms.non_analytic.push_back({row["n"].number(), read_positive(row["a"]), read_positive(row["b"]),
                                  read_positive(row["beta"]), row["A"].number(), read_positive(row["B"]),
                                  row["C"].number(), row["D"].number()});
  }
  return terms;
}

Equation read_equation(const Yaml& yaml) {
  const YamlMap map = yaml.map({"citation", "ideal_citation", "gas_constant", "reducing_temperature",
                                "reducing_density", "ideal", "residual"});
  const double R = map["gas_constant"].number(Dimension::molar_entropy);
  if (R < 8.3 || R > 8.33) map["gas_constant"].fail("give the molar gas constant, about 8.314 J/(mol K)");
  return {.citation = map.text_or("citation", ""),
          .ideal_citation = map.text_or("ideal_citation", ""),
          .gas_constant = R,
          .reducing_temperature = read_positive(map["reducing_temperature"], Dimension::temperature),
          .reducing_density = read_positive(map["reducing_density"], Dimension::molar_density),
          .ideal = read_ideal_terms(map["ideal"]),
          .residual = read_residual_terms(map["residual"])};
}

}  // namespace fluidtab::gen
