// JSON is YAML too, so the YAML reader reads it. Numbers are written in the fewest digits that round-trip.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "generator/fluids/fluid.hpp"
#include "generator/fluids/formula.hpp"
#include "generator/fluids/import_terms.hpp"
#include "generator/fluids/import_transport.hpp"
#include "generator/text/error.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {

namespace {

std::string optional_text(const Yaml& json, const char* key) {
  const auto value = json.peek(key);
  return value && value->is_scalar() ? value->text() : "";
}

/// "C_{1}O_{2}" as "CO2", and "CHF=CHF (trans)" as "CHFCHF".
std::string plain_formula(const std::string& formula) {
  std::string plain;
  for (std::size_t i = 0; i < formula.size() && formula[i] != ' '; ++i) {
    if (formula.compare(i, 3, "{1}") == 0) {
      i += 2;
    } else if (std::string_view("_{}=").find(formula[i]) == std::string_view::npos) {
      plain += formula[i];
    }
  }
  try {
    parse_formula(plain);
  } catch (const InputError&) {
    return "";  // "N/A", or a remark
  }
  return plain;
}

std::string identity(const Yaml& info) {
  const std::string name = member(info, "NAME").text();
  std::vector<std::string> given;
  if (const auto aliases = info.peek("ALIASES")) given = aliases->texts();
  given.push_back(optional_text(info, "REFPROP_NAME"));
  // Letter case is free, so one spelling of each alias is enough, with capitals if it has one.
  std::vector<std::string> seen = {lower_case(name), "", "n/a"};
  std::vector<std::string> aliases;
  std::stable_partition(given.begin(), given.end(),
                        [](const std::string& alias) { return alias != lower_case(alias); });
  for (const std::string& alias : given) {
    if (std::ranges::count(seen, lower_case(alias)) != 0) continue;
    seen.push_back(lower_case(alias));
    aliases.push_back(yaml_quote(alias));
  }

  std::string out = fmt::format("name: {}\n", yaml_quote(name));
  if (!aliases.empty()) out += fmt::format("aliases: [{}]\n", fmt::join(aliases, ", "));
  const std::string cas = optional_text(info, "CAS");
  if (cas.find('-') != std::string::npos) out += fmt::format("cas: {}\n", yaml_quote(cas));
  const std::string formula = plain_formula(optional_text(info, "FORMULA"));
  if (!formula.empty()) out += fmt::format("formula: {}\n", yaml_quote(formula));
  return out;
}

std::string constants(const Yaml& states, const Yaml& eos) {
  const Yaml critical = member(states, "critical");
  const Yaml coldest = member(member(eos, "STATES"), "sat_min_liquid");
  const double T_triple = number(eos, "Ttriple");
  const double T_min = number(coldest, "T");
  std::string out = fmt::format(
      "molar_mass: {}  # kg/mol\ncritical_temperature: {}  # K\ncritical_pressure: {}  # Pa\n"
      "critical_density: {}  # mol/m^3\nacentric_factor: {}\ntriple_temperature: {}  # K\n",
      number(eos, "molar_mass"), number(critical, "T"), number(critical, "p"), number(critical, "rhomolar"),
      number(eos, "acentric"), T_triple);
  // The JSON has the pressure at the equation's lowest temperature, which is not always the triple point.
  if (std::abs(T_min - T_triple) < 0.01 && number(coldest, "p") > 0) {
    out += fmt::format("triple_pressure: {:.7g}  # Pa\n", number(coldest, "p"));
  }
  return out + fmt::format("limits: {{T_min: {:.12g}, T_max: {:.12g}, p_max: {:.12g}}}  # K, Pa\n", T_min,
                           number(eos, "T_max"), number(eos, "p_max"));
}

std::string equation(const Yaml& eos) {
  const Yaml reducing = member(member(eos, "STATES"), "reducing");
  std::string out = "\nequation:\n";
  const std::string citation = optional_text(eos, "BibTeX_EOS");
  const std::string ideal_citation = optional_text(eos, "BibTeX_CP0");
  if (!citation.empty()) out += fmt::format("  citation: {}\n", yaml_quote(citation));
  if (!ideal_citation.empty() && ideal_citation != citation) {
    out += fmt::format("  ideal_citation: {}\n", yaml_quote(ideal_citation));
  }
  out += fmt::format(
      "  gas_constant: {}  # J/(mol K)\n  reducing_temperature: {}  # K\n  reducing_density: {}  # mol/m^3\n",
      number(eos, "gas_constant"), number(reducing, "T"), number(reducing, "rhomolar"));
  return out + import_ideal_terms(member(eos, "alpha0"), number(reducing, "T")) +
         import_residual_terms(member(eos, "alphar"));
}

std::string melting_line(const Yaml& line) {
  const std::map<std::string, std::string> forms = {
      {"Simon", "simon"}, {"polynomial_in_Tr", "ratio"}, {"polynomial_in_Theta", "theta"}};
  const Yaml type = member(line, "type");
  const auto form = forms.find(type.text());
  if (form == forms.end())
    type.fail(fmt::format("unknown form of melting line '{}'; remove the line", type.text()));
  std::string out =
      fmt::format("\nmelting_line:\n  citation: {}\n  parts:\n", yaml_quote(optional_text(line, "BibTeX")));
  for (const Yaml& part : member(line, "parts").list()) {
    out += fmt::format("    - {{form: {}, T_from: {}, T_to: {}, T0: {}, p0: {},\n       a: [{}], t: [{}]}}\n",
                       form->second, number(part, "T_min"), number(part, "T_max"), number(part, "T_0"),
                       number(part, "p_0"), fmt::join(member(part, "a").numbers(), ", "),
                       fmt::join(member(part, form->second == "simon" ? "c" : "t").numbers(), ", "));
  }
  return out;
}

std::string pressure_curve(const char* key, const Yaml& curve) {
  const Yaml has_tau = member(curve, "using_tau_r");
  if (!has_tau.boolean())
    has_tau.fail("only curves of the form ln(p/p_r) = (T_r/T) sum(...) can be imported");
  return fmt::format("  {}:\n    T_r: {}\n    p_r: {}\n    n: [{}]\n    t: [{}]\n", key, number(curve, "T_r"),
                     number(curve, "reducing_value"), fmt::join(member(curve, "n").numbers(), ", "),
                     fmt::join(member(curve, "t").numbers(), ", "));
}

/// The first item of a list, or a value that is not a list.
Yaml first(const Yaml& json) {
  const std::vector<Yaml> items = json.list();
  if (items.empty()) json.fail("is empty; give a fluid in the JSON format of CoolProp and teqp");
  return items.front();
}

}  // namespace

std::string import_fluid(const std::string& json_text, const std::string& source_name) {
  const Yaml json = first(Yaml::parse(json_text, source_name));
  const Yaml eos = first(member(json, "EOS"));
  std::string out = identity(member(json, "INFO")) + constants(member(json, "STATES"), eos) + equation(eos);
  if (const auto ancillaries = json.peek("ANCILLARIES")) {
    if (const auto line = ancillaries->peek("melting_line")) out += melting_line(*line);
  }
  if (const auto blend = eos.peek("pseudo_pure"); blend && blend->boolean()) {
    const Yaml ancillaries = member(json, "ANCILLARIES");
    out += "\npseudo_pure:\n" + pressure_curve("bubble_pressure", member(ancillaries, "pL")) +
           pressure_curve("dew_pressure", member(ancillaries, "pV"));
  }
  out += import_transport(json, eos);
  parse_fluid(out, source_name + " (as converted)");
  return out;
}

}  // namespace fluidtab::gen
