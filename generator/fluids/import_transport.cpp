#include "generator/fluids/import_transport.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "generator/fluids/import_terms.hpp"

namespace fluidtab::gen {

namespace {

using Numbers = std::vector<double>;

/// Items of a list of terms, as YAML; nothing for a form that fluidtab lacks.
using Terms = std::optional<std::string>;

Numbers numbers(const Yaml& json, std::string_view key) { return member(json, key).numbers(); }

std::string text_of(const Yaml& json, std::string_view key) {
  const auto value = json.peek(key);
  return value ? value->text() : "";
}

/// Letter case counts here: GAMMA and gamma are different constants, and either may be absent.
double number_or(const Yaml& json, std::string_view key, double otherwise) {
  for (const auto& [name, value] : json.entries()) {
    if (name == key) return value.number();
  }
  return otherwise;
}

/// Fifteen digits drop the noise that unit conversions left in the JSON.
std::string list(const Numbers& values) { return fmt::format("[{:.15g}]", fmt::join(values, ", ")); }

bool all_zero(const Numbers& values) {
  return std::ranges::all_of(values, [](double x) { return x == 0; });
}

/// Powers of T / T_r as powers of tau.
Numbers negated(Numbers values) {
  for (double& x : values) x = 0 - x;
  return values;
}

std::string indented(std::string_view lines) {
  std::string out;
  for (const char c : lines) {
    if (out.empty() || out.back() == '\n') out += "  ";
    out += c;
  }
  return out;
}

std::string field(std::string_view key, double value) { return fmt::format("{}: {:.15g}\n", key, value); }

std::string field(std::string_view key, const Numbers& values) {
  return fmt::format("{}: {}\n", key, list(values));
}

std::string section(std::string_view key, const std::string& lines) {
  return lines.empty() ? "" : fmt::format("{}:\n{}", key, indented(lines));
}

std::string term(std::string_view form, const std::string& fields) {
  return fmt::format("- form: {}\n{}", form, indented(fields));
}

std::string series(std::string_view key, const Numbers& n, const Numbers& t, const Numbers& d = {},
                   const Numbers& l = {}) {
  const auto exponents = [&](const char* name, Numbers x) {
    if (x.size() > n.size()) x.resize(n.size());  // R407C's JSON has an exponent too many
    return all_zero(x) ? "" : field(name, x);
  };
  return section(key, field("n", n) + exponents("t", t) + exponents("d", d) + exponents("l", l));
}

std::string citation(const Yaml& json) { return "citation: " + yaml_quote(text_of(json, "BibTeX")) + "\n"; }

Terms named(const std::string& path) {
  const std::string_view yaml = named_correlation(path);
  return yaml.empty() ? Terms() : std::string(yaml);
}

/// The powers l in exp(-delta^l), which the JSON writes as exp(sign gamma delta^l).
std::optional<Numbers> decays(const Yaml& json, double sign) {
  const Numbers gamma = numbers(json, "gamma");
  Numbers l = numbers(json, "l");
  if (l.size() != gamma.size())
    member(json, "l").fail("differs from gamma in length; give one for each term");
  for (std::size_t i = 0; i < l.size(); ++i) {
    if (gamma[i] != 0 && (sign * gamma[i] != -1 || l[i] == 0)) return std::nullopt;
    if (gamma[i] == 0) l[i] = 0;
  }
  return l;
}

/// The constants of the equation of state, which some correlations share.
struct Reducing {
  double T, rho_molar, p, molar_mass;
};

std::string potential(const Yaml& viscosity) {
  return field("sigma", number(viscosity, "sigma_eta")) +
         field("epsilon_over_k", number(viscosity, "epsilon_over_k"));
}

Terms collision_integral(const Yaml& json, const Yaml& viscosity) {
  const Numbers a = numbers(json, "a");
  const Numbers t = numbers(json, "t");
  if (a.size() != t.size()) member(json, "t").fail("differs from a in length; give one for each term");
  Numbers by_power;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (t[i] < 0 || t[i] > 20 || t[i] != std::floor(t[i])) return std::nullopt;
    const auto power = static_cast<std::size_t>(t[i]);
    by_power.resize(std::max(by_power.size(), power + 1));
    by_power[power] += a[i];
  }
  return term("collision_integral", field("C", number(json, "C")) +
                                        field("molar_mass", number(json, "molar_mass")) +
                                        potential(viscosity) + field("a", by_power));
}

Terms batschinski_hildebrand(const Yaml& json) {
  const auto l = decays(json, 1);
  if (!l) return std::nullopt;
  const std::string scales =
      field("T_r", number(json, "T_reduce")) + field("rho_r_molar", number(json, "rhomolar_reduce"));
  const std::string powers = term(
      "rational", scales + series("sum", numbers(json, "a"), numbers(json, "t1"), numbers(json, "d1"), *l));
  if (all_zero(numbers(json, "f"))) return powers;
  std::string fields = scales + series("f", numbers(json, "f"), numbers(json, "t2"), numbers(json, "d2")) +
                       series("delta_0", numbers(json, "g"), numbers(json, "h"));
  if (numbers(json, "p") != Numbers{1} || !all_zero(numbers(json, "q"))) {
    fields += series("delta_0_denominator", numbers(json, "p"), numbers(json, "q"));
  }
  return powers + term("free_volume", fields);
}

std::string friction(const Yaml& json) {
  std::string kappas;
  const auto add = [&](const char* key, const char* pressure, int power, const char* t_key) {
    if (!json.peek(key) || all_zero(numbers(json, key))) return;
    kappas += fmt::format("- {{pressure: {}, power: {}, t: {}, A: {}}}\n", pressure, power,
                          number_or(json, t_key, 1), list(numbers(json, key)));
  };
  add("Ai", "ideal", 1, "Ni");
  add("Aii", "ideal", 2, "Nii");
  add("Aa", "attractive", 1, "Na");
  add("Aaa", "attractive", 2, "Naa");
  add("Aaaa", "attractive", 3, "Naaa");
  add("Ar", "residual_repulsive", 1, "Nr");
  add("Adrdr", "residual_repulsive", 2, "Nrr");
  add("Arr", "repulsive", 2, "Nrr");
  add("Arrr", "repulsive", 3, "Nrrr");
  return term("friction", field("T_r", number(json, "T_reduce")) +
                              field("c", {number(json, "c1"), number(json, "c2")}) +
                              section("kappa", kappas));
}

Terms viscosity_terms(const Yaml& json, const Yaml& viscosity, const Reducing& eos) {
  const std::string type = text_of(json, "type");
  if (type == "collision_integral") return collision_integral(json, viscosity);
  if (type == "kinetic_theory") {
    return term("lennard_jones", field("molar_mass", eos.molar_mass) + potential(viscosity));
  }
  if (type == "powers_of_T" || type == "powers_of_Tr") {
    return term("rational", field("T_r", number_or(json, "T_reducing", 1)) +
                                series("sum", numbers(json, "a"), negated(numbers(json, "t"))));
  }
  if (type == "collision_integral_powers_of_Tstar") {
    const double T_r = number(json, "T_reducing");
    return term("rational", field("T_r", T_r) + series("sum", {number(json, "C") * std::sqrt(T_r)}, {-0.5}) +
                                series("denominator", numbers(json, "a"), negated(numbers(json, "t"))));
  }
  if (type == "Rainwater-Friend") {
    return term("rainwater_friend",
                potential(viscosity) + series("B", numbers(json, "b"), negated(numbers(json, "t"))));
  }
  if (type == "empirical") {
    return term("rational", field("T_r", number(json, "T_reducing")) +
                                field("rho_r_molar", number(json, "rhomolar_reducing")) +
                                series("sum", numbers(json, "n"), numbers(json, "t"), numbers(json, "d")));
  }
  if (type == "modified_Batschinski_Hildebrand") return batschinski_hildebrand(json);
  if (type == "friction_theory") return friction(json);
  return std::nullopt;
}

/// The defaults are those of the JSON format.
std::string olchowy_sengers(const Yaml& json, const Reducing& eos) {
  return term("olchowy_sengers",
              field("rho_c", eos.rho_molar * eos.molar_mass) + field("p_c", eos.p) +
                  field("T_ref", number_or(json, "T_ref", 1.5 * eos.T)) +
                  field("xi_0", number_or(json, "zeta0", 1.94e-10)) +
                  field("amplitude", number_or(json, "GAMMA", 0.0496)) +
                  field("nu", number_or(json, "nu", 0.63)) + field("gamma", number_or(json, "gamma", 1.239)) +
                  field("q_D", number_or(json, "qD", 2e9)) + field("R_D", number_or(json, "R0", 1.03)));
}

Terms conductivity_terms(const Yaml& json, const Yaml& /*conductivity*/, const Reducing& eos) {
  const std::string type = text_of(json, "type");
  if (type == "ratio_of_polynomials") {
    std::string fields = field("T_r", number(json, "T_reducing")) +
                         series("sum", numbers(json, "A"), negated(numbers(json, "n")));
    if (numbers(json, "B") != Numbers{1} || !all_zero(numbers(json, "m"))) {
      fields += series("denominator", numbers(json, "B"), negated(numbers(json, "m")));
    }
    return term("rational", fields);
  }
  if (type == "eta0_and_poly") {
    const Numbers A = numbers(json, "A");
    const Numbers t = numbers(json, "t");
    if (A.size() < 2 || t.size() != A.size()) return std::nullopt;
    return term("eucken", field("scale", 1e6 * A[0])) +
           term("rational",
                field("T_r", eos.T) + series("sum", {A.begin() + 1, A.end()}, {t.begin() + 1, t.end()}));
  }
  if (type == "polynomial") {
    return term("rational", field("T_r", number(json, "T_reducing")) +
                                field("rho_r", number(json, "rhomass_reducing")) +
                                series("sum", numbers(json, "B"), numbers(json, "t"), numbers(json, "d")));
  }
  if (type == "polynomial_and_exponential") {
    const auto l = decays(json, -1);
    if (!l) return std::nullopt;
    return term("rational",
                field("T_r", eos.T) + field("rho_r_molar", eos.rho_molar) +
                    series("sum", numbers(json, "A"), numbers(json, "t"), numbers(json, "d"), *l));
  }
  if (type == "simplified_Olchowy_Sengers") return olchowy_sengers(json, eos);
  return std::nullopt;
}

/// Its dilute gas is Lennard-Jones, with Chung's rules for the potential.
std::string entropy_scaling(const Yaml& json, const Reducing& eos) {
  const std::string gas = field("molar_mass", eos.molar_mass) +
                          field("sigma", 0.809e-8 / std::cbrt(eos.rho_molar)) +
                          field("epsilon_over_k", eos.T / 1.2593);
  const std::string dense = field("C", number(json, "C")) +
                            field("rho_s_critical", number(json, "rhosr_critical")) +
                            field("x_crossover", number(json, "x_crossover")) +
                            field("liquid", numbers(json, "c_liq")) + field("vapor", numbers(json, "c_vap"));
  return section("dilute", term("lennard_jones", gas)) + section("residual", term("entropy_scaling", dense));
}

/// The lists `dilute`, `residual` and `critical` of one correlation.
Terms lists(const std::string& property, const Yaml& json, const Reducing& eos) {
  if (json.peek("hardcoded")) return named(property + "/" + text_of(json, "hardcoded"));
  if (text_of(json, "type") == "rhosr-CS") return entropy_scaling(json, eos);
  if (!json.peek("dilute")) return std::nullopt;

  bool complete = true;
  const auto convert = [&](const char* key) -> std::string {
    const auto part = json.peek(key);
    if (!part) return "";
    const std::string name = text_of(*part, "hardcoded");
    if (name == "None") return "";
    const auto by_type = property == "viscosity" ? viscosity_terms : conductivity_terms;
    const Terms terms =
        name.empty() ? by_type(*part, json, eos) : named(fmt::format("{}/{}/{}", property, key, name));
    complete = complete && terms;
    return terms.value_or("");
  };
  std::string out = section("dilute", convert("dilute"));
  out += section("residual", convert("initial_density") + convert("higher_order") + convert("residual"));
  out += section("critical", convert("critical"));
  return complete ? Terms(out) : std::nullopt;
}

/// The first of the JSON's alternatives that fluidtab can evaluate.
std::string correlation(const std::string& property, const Yaml& transport, const Reducing& eos) {
  const auto alternatives = transport.peek(property);
  if (!alternatives) return "";
  for (const Yaml& json : alternatives->list()) {
    if (text_of(json, "type") == "Chung") {
      return section("chung", field("T_c", number(json, "T_critical")) +
                                  field("rho_c_molar", number(json, "rhomolar_critical")) +
                                  field("acentric_factor", number(json, "acentric")));
    }
    if (const Terms terms = lists(property, json, eos)) return section(property, citation(json) + *terms);
  }
  return "";
}

}  // namespace

std::string import_transport(const Yaml& json, const Yaml& eos) {
  std::string out;
  if (const auto transport = json.peek("TRANSPORT")) {
    const Yaml state = member(member(eos, "STATES"), "reducing");
    const Reducing reducing{number(state, "T"), number(state, "rhomolar"), number(state, "p"),
                            number(eos, "molar_mass")};
    out = correlation("viscosity", *transport, reducing) + correlation("conductivity", *transport, reducing);
  }
  const auto ancillaries = json.peek("ANCILLARIES");
  if (const auto fit = ancillaries ? ancillaries->peek("surface_tension") : std::nullopt) {
    out += section("surface_tension", citation(*fit) + field("T_c", number(*fit, "Tc")) +
                                          field("n", numbers(*fit, "a")) + field("t", numbers(*fit, "n")));
  }
  return section("\ntransport", out);
}

}  // namespace fluidtab::gen
