#include "generator/fluids/import_terms.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>
#include <vector>

#include "generator/fluids/equation.hpp"

namespace fluidtab::gen {

namespace {

/// The JSON holds one list for each coefficient; this is one term of them.
class Row {
 public:
  Row(Yaml group, std::size_t index) : group_(std::move(group)), index_(index) {}

  double operator[](std::string_view key) const {
    const Yaml column = member(group_, key);
    const std::vector<Yaml> values = column.list();
    if (index_ >= values.size()) column.fail("is shorter than the other lists; give a value for every term");
    return values[index_].number();
  }

 private:
  Yaml group_;
  std::size_t index_;
};

std::vector<Row> rows(const Yaml& group, std::string_view key = "n") {
  std::vector<Row> result;
  for (std::size_t i = 0, size = member(group, key).list().size(); i < size; ++i)
    result.emplace_back(group, i);
  return result;
}

/// One list of terms, as YAML.
class TermList {
 public:
  explicit TermList(const char* key) : key_(key) {}
  void add(const std::string& fields) { rows_ += "      - {" + fields + "}\n"; }
  [[nodiscard]] std::string text() const { return rows_.empty() ? "" : "    " + key_ + ":\n" + rows_; }

 private:
  std::string key_;
  std::string rows_;
};

std::string fields(const Row& row, const std::vector<const char*>& keys) {
  std::string text;
  for (const char* key : keys) text += fmt::format("{}{}: {}", text.empty() ? "" : ", ", key, row[key]);
  return text;
}

/// The fields for exp(-factor x^power), without those that have their default.
std::string decay(const char* power_key, double power, const char* factor_key, double factor) {
  if (factor == 0) return "";
  const std::string text = fmt::format(", {}: {}", power_key, power);
  return factor == 1 && power != 0 ? text : text + fmt::format(", {}: {}", factor_key, factor);
}

std::string power_fields(const std::string& type, const Row& row) {
  std::string head = fields(row, {"n", "d", "t"});
  if (type == "ResidualHelmholtzDoubleExponential") {
    return head + decay("l", row["ld"], "g", row["gd"]) + decay("m", row["lt"], "h", row["gt"]);
  }
  if (type == "ResidualHelmholtzExponential") return head + decay("l", row["l"], "g", row["g"]);
  head += decay("l", row["l"], "g", row["l"] == 0 ? 0 : 1);
  if (type == "ResidualHelmholtzLemmon2005") head += decay("m", row["m"], "h", row["m"] == 0 ? 0 : 1);
  return head;
}

[[noreturn]] void fail_unknown(const Yaml& group) {
  const Yaml type = member(group, "type");
  type.fail(
      fmt::format("fluidtab has no term of the form '{}'; docs/fluids.md lists those it has", type.text()));
}

/// Adds the terms that the JSON gives as heat capacities. Each group reduces T with a temperature of its own,
/// which is not always the equation's.
bool add_heat_capacity(const Yaml& group, const std::string& type, double T_r, IdealTerms& terms) {
  const auto add = [&](double c, double t) {
    const double scale = number(group, "Tc") / T_r;
    if (c != 0) terms.heat_capacity.push_back({c * std::pow(scale, t), t, number(group, "T0") / scale});
  };
  if (type == "IdealGasHelmholtzCP0Constant") {
    add(number(group, "cp_over_R"), 0);
  } else if (type == "IdealGasHelmholtzCP0PolyT") {
    for (const Row& row : rows(group, "c")) add(row["c"], row["t"]);
  } else if (type == "IdealGasHelmholtzCP0AlyLee") {
    // cp/R = A + B ((C/T) / sinh(C/T))^2 + D ((E/T) / cosh(E/T))^2
    const std::vector<double> c = member(group, "c").numbers();
    if (c.size() != 5) member(group, "c").fail("give the five constants of Aly and Lee's equation");
    add(c[0], 0);
    if (c[1] != 0) terms.planck_einstein.push_back({c[1], 2 * c[2] / number(group, "Tc"), 1, -1});
    if (c[3] != 0) terms.planck_einstein.push_back({-c[3], 2 * c[4] / number(group, "Tc"), 1, 1});
  } else {
    return false;
  }
  return true;
}

IdealTerms read_ideal_terms(const Yaml& alpha0, double T_r) {
  IdealTerms terms;
  for (const Yaml& group : alpha0.list()) {
    const std::string type = member(group, "type").text();
    if (type == "IdealGasHelmholtzLead" || type == "IdealGasHelmholtzEnthalpyEntropyOffset") {
      terms.a1 += number(group, "a1");
      terms.a2 += number(group, "a2");
    } else if (type == "IdealGasHelmholtzLogTau") {
      terms.log_tau += number(group, "a");
    } else if (type == "IdealGasHelmholtzPower") {
      for (const Row& row : rows(group)) terms.power.push_back({row["n"], row["t"]});
    } else if (type == "IdealGasHelmholtzPlanckEinstein") {
      for (const Row& row : rows(group)) terms.planck_einstein.push_back({row["n"], row["t"]});
    } else if (type == "IdealGasHelmholtzPlanckEinsteinFunctionT") {
      for (const Row& row : rows(group))
        terms.planck_einstein.push_back({row["n"], row["v"] / number(group, "Tcrit")});
    } else if (type == "IdealGasHelmholtzPlanckEinsteinGeneralized") {
      for (const Row& row : rows(group))
        terms.planck_einstein.push_back({row["n"], -row["t"], row["c"], row["d"]});
    } else if (!add_heat_capacity(group, type, T_r, terms)) {
      fail_unknown(group);
    }
  }
  return terms;
}

}  // namespace

Yaml member(const Yaml& json, std::string_view key) {
  if (const auto value = json.is_map() ? json.peek(key) : std::nullopt) return *value;
  json.fail(fmt::format("'{}' is missing; give a fluid in the JSON format of CoolProp and teqp", key));
}

double number(const Yaml& json, std::string_view key) { return member(json, key).number(); }

std::string import_ideal_terms(const Yaml& alpha0, double reducing_temperature) {
  const IdealTerms terms = read_ideal_terms(alpha0, reducing_temperature);
  TermList power("power");
  TermList planck_einstein("planck_einstein");
  TermList heat_capacity("heat_capacity");
  for (const auto& [n, t] : terms.power) power.add(fmt::format("n: {}, t: {}", n, t));
  for (const auto& [n, theta, c, d] : terms.planck_einstein) {
    planck_einstein.add(fmt::format("n: {}, theta: {}", n, theta) +
                        (c == 1 && d == -1 ? "" : fmt::format(", c: {}, d: {}", c, d)));
  }
  for (const auto& [c, t, T0] : terms.heat_capacity)
    heat_capacity.add(fmt::format("c: {}, t: {}, T0: {}", c, t, T0));
  return fmt::format("  ideal:\n    a1: {}\n    a2: {}\n    log_tau: {}\n", terms.a1, terms.a2,
                     terms.log_tau) +
         power.text() + planck_einstein.text() + heat_capacity.text();
}

std::string import_residual_terms(const Yaml& alphar) {
  TermList power("power");
  TermList gaussian("gaussian");
  TermList association("association");
  TermList non_analytic("non_analytic");
  for (const Yaml& group : alphar.list()) {
    const std::string type = member(group, "type").text();
    if (type == "ResidualHelmholtzPower" || type == "ResidualHelmholtzExponential" ||
        type == "ResidualHelmholtzLemmon2005" || type == "ResidualHelmholtzDoubleExponential") {
      for (const Row& row : rows(group)) power.add(power_fields(type, row));
    } else if (type == "ResidualHelmholtzGaussian") {
      for (const Row& row : rows(group))
        gaussian.add(fields(row, {"n", "d", "t", "eta", "epsilon", "beta", "gamma"}));
    } else if (type == "ResidualHelmholtzGaoB") {
      // The JSON has +eta in the exponent, where every other bell-shaped term has -eta.
      for (const Row& row : rows(group)) {
        association.add(fmt::format("{}, eta: {}, {}", fields(row, {"n", "d", "t"}), -row["eta"],
                                    fields(row, {"epsilon", "beta", "gamma", "b"})));
      }
    } else if (type == "ResidualHelmholtzNonAnalytic") {
      for (const Row& row : rows(group))
        non_analytic.add(fields(row, {"n", "a", "b", "beta", "A", "B", "C", "D"}));
    } else {
      fail_unknown(group);
    }
  }
  return "  residual:\n" + power.text() + gaussian.text() + association.text() + non_analytic.text();
}

}  // namespace fluidtab::gen
