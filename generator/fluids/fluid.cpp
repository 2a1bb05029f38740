#include "generator/fluids/fluid.hpp"

#include <fmt/core.h>

#include "generator/fluids/formula.hpp"
#include "generator/fluids/own_pairs.hpp"
#include "generator/fluids/read_terms.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

/// A constant between bounds that every real fluid keeps, which catches a value in the wrong unit.
double read_constant(const Yaml& yaml, Dimension dimension, double lowest, double highest, const char* hint) {
  const double value = yaml.number(dimension);
  if (value < lowest || value > highest) {
    yaml.fail(fmt::format("{} is outside {:g} to {:g}; {}", yaml.text(), lowest, highest, hint));
  }
  return value;
}

/// Two lists of one length.
void read_columns(const YamlMap& map, const char* first_key, std::vector<double>& first,
                  std::vector<double>& t) {
  first = map[first_key].numbers();
  t = map["t"].numbers();
  if (first.empty() || first.size() != t.size()) {
    map.fail(fmt::format("{} has {} values and t has {}; give one of each for every term", first_key,
                         first.size(), t.size()));
  }
}

PressureCurve read_pressure_curve(const Yaml& yaml) {
  const YamlMap map = yaml.map({"T_r", "p_r", "n", "t"});
  PressureCurve curve;
  curve.T_r = read_positive(map["T_r"], Dimension::temperature);
  curve.p_r = read_positive(map["p_r"], Dimension::pressure);
  read_columns(map, "n", curve.n, curve.t);
  return curve;
}

MeltingPart read_melting_part(const Yaml& yaml) {
  const YamlMap map = yaml.map({"form", "T_from", "T_to", "T0", "p0", "a", "t"});
  MeltingPart part;
  const std::string form = map["form"].text();
  if (form == "ratio") {
    part.form = MeltingPart::Form::ratio;
  } else if (form == "theta") {
    part.form = MeltingPart::Form::theta;
  } else if (form != "simon") {
    map["form"].fail(fmt::format("unknown form '{}'; give simon, ratio or theta", form));
  }
  part.T_from = read_positive(map["T_from"], Dimension::temperature);
  part.T_to = read_positive(map["T_to"], Dimension::temperature);
  part.T0 = read_positive(map["T0"], Dimension::temperature);
  part.p0 = map["p0"].number(Dimension::pressure);
  read_columns(map, "a", part.a, part.t);
  if (!(part.p(part.T_from) < part.p(part.T_to))) {
    map.fail("the pressure must rise from T_from to T_to; check both, and the coefficients");
  }
  return part;
}

MeltingLine read_melting_line(const Yaml& yaml) {
  const YamlMap map = yaml.map({"citation", "parts"});
  MeltingLine line{map.text_or("citation", ""), {}};
  double highest = -INFINITY;
  for (const Yaml& item : map["parts"].list()) {
    const MeltingPart& part = line.parts.emplace_back(read_melting_part(item));
    if (part.p(part.T_to) <= highest) item.fail("list the parts in order of rising pressure");
    highest = part.p(part.T_to);
  }
  return line;
}

FluidLimits read_limits(const Yaml& yaml) {
  const YamlMap map = yaml.map({"T_min", "T_max", "p_max"});
  FluidLimits limits;
  if (const auto T = map.find("T_min")) limits.T_min = read_positive(*T, Dimension::temperature);
  if (const auto T = map.find("T_max")) limits.T_max = read_positive(*T, Dimension::temperature);
  if (const auto p = map.find("p_max")) limits.p_max = read_positive(*p, Dimension::pressure);
  if (limits.T_min >= limits.T_max) map.fail("T_min must be below T_max");
  return limits;
}

void read_constants(const YamlMap& map, Fluid& fluid) {
  fluid.molar_mass = read_constant(map["molar_mass"], Dimension::molar_mass, 1e-3, 1.5,
                                   "give kg/mol, or add the unit, as in 44.01 g/mol");
  fluid.critical_temperature = read_constant(map["critical_temperature"], Dimension::temperature, 1, 2e4,
                                             "give K, or add the unit, as in 31 degC");
  fluid.critical_pressure = read_constant(map["critical_pressure"], Dimension::pressure, 5e4, 1e10,
                                          "give Pa, or add the unit, as in 73.8 bar");
  fluid.acentric_factor = read_constant(map["acentric_factor"], Dimension::none, -0.6, 2.5,
                                        "it is -1 - log10(p_sat / pc) at 0.7 Tc");
  if (const auto rho = map.find("critical_density")) {
    fluid.critical_density = read_positive(*rho, Dimension::molar_density);
  }
  if (const auto T = map.find("triple_temperature")) {
    fluid.triple_temperature = read_positive(*T, Dimension::temperature);
    if (fluid.triple_temperature >= fluid.critical_temperature) T->fail("must be below critical_temperature");
  }
  if (const auto p = map.find("triple_pressure")) {
    fluid.triple_pressure = read_positive(*p, Dimension::pressure);
    if (fluid.triple_pressure >= fluid.critical_pressure) p->fail("must be below critical_pressure");
  }
  if (const auto omega = map.find("omega_a")) {
    fluid.omega_a = read_constant(*omega, Dimension::none, 0.2, 0.8, "it is about 0.43 to 0.46");
  }
  if (const auto omega = map.find("omega_b")) {
    fluid.omega_b = read_constant(*omega, Dimension::none, 0.04, 0.16, "it is about 0.08");
  }
  fluid.volume_shift = map.number_or("volume_shift", 0);
}

void read_formula(const Yaml& yaml, Fluid& fluid) {
  fluid.formula = yaml.text();
  double molar_mass = 0;
  try {
    for (const auto& [symbol, count] : parse_formula(fluid.formula))
      molar_mass += count * atomic_weight(symbol);
  } catch (const InputError& error) {
    yaml.fail(error.what());
  }
  if (std::abs(molar_mass / fluid.molar_mass - 1) > 0.02) {
    yaml.fail(
        fmt::format("weighs {:.5g} kg/mol, but molar_mass is {:g}; correct one, or leave the formula out",
                    molar_mass, fluid.molar_mass));
  }
}

void read_ideal_cp(const Yaml& yaml, Fluid& fluid) {
  fluid.ideal_cp = yaml.numbers();
  if (fluid.ideal_cp.empty() || fluid.ideal_cp.size() > 8) {
    yaml.fail("give 1 to 8 coefficients, as [a, b, c, d] for a + bT + cT^2 + dT^3 in J/(mol K)");
  }
  double cp = 0;
  for (std::size_t k = fluid.ideal_cp.size(); k-- > 0;)
    cp = cp * fluid.critical_temperature + fluid.ideal_cp[k];
  // A monatomic gas has 20.8; the margin is for a fit used below its range.
  if (!(cp > 12 && cp < 1e4)) {
    yaml.fail(
        fmt::format("gives {:g} J/(mol K) at the critical temperature, which no gas has; give "
                    "a + bT + cT^2 + dT^3 in J/(mol K), with T in K",
                    cp));
  }
}

}  // namespace

double PressureCurve::p(double T) const {
  if (T > T_r) return NAN;
  double sum = 0;
  for (std::size_t i = 0; i < n.size(); ++i) sum += n[i] * std::pow(1 - T / T_r, t[i]);
  return p_r * std::exp(T_r / T * sum);
}

const std::vector<std::string>& fluid_file_keys() {
  static const std::vector<std::string> keys = {"name",
                                                "aliases",
                                                "cas",
                                                "formula",
                                                "molar_mass",
                                                "critical_temperature",
                                                "critical_pressure",
                                                "critical_density",
                                                "acentric_factor",
                                                "triple_temperature",
                                                "triple_pressure",
                                                "limits",
                                                "ideal_cp",
                                                "omega_a",
                                                "omega_b",
                                                "volume_shift",
                                                "equation",
                                                "melting_line",
                                                "pseudo_pure",
                                                "transport",
                                                "binary_pairs"};
  return keys;
}

Fluid parse_fluid(const std::string& text, const std::string& source_name) {
  const YamlMap map = Yaml::parse(text, source_name).map(fluid_file_keys());
  Fluid fluid;
  fluid.text = text;
  fluid.name = map["name"].text();
  if (fluid.name.empty()) map["name"].fail("is empty; give the fluid a name");
  if (const auto aliases = map.find("aliases")) fluid.aliases = aliases->texts();
  fluid.cas = map.text_or("cas", "");
  read_constants(map, fluid);
  if (const auto formula = map.find("formula")) read_formula(*formula, fluid);
  if (const auto limits = map.find("limits")) fluid.limits = read_limits(*limits);

  if (const auto cp = map.find("ideal_cp")) read_ideal_cp(*cp, fluid);
  if (const auto equation = map.find("equation")) fluid.equation = read_equation(*equation);
  if (fluid.ideal_cp.empty() && !fluid.equation) {
    map.fail(
        "the ideal gas's heat capacity is missing; add ideal_cp: [a, b, c, d], for a + bT + cT^2 + dT^3 "
        "in J/(mol K)");
  }
  if (fluid.equation && fluid.critical_density == 0)
    fluid.critical_density = fluid.equation->reducing_density;

  if (const auto line = map.find("melting_line")) fluid.melting_line = read_melting_line(*line);
  if (const auto blend = map.find("pseudo_pure")) {
    const YamlMap curves = blend->map({"bubble_pressure", "dew_pressure"});
    fluid.pseudo_pure = true;
    fluid.bubble_pressure = read_pressure_curve(curves["bubble_pressure"]);
    fluid.dew_pressure = read_pressure_curve(curves["dew_pressure"]);
  }
  if (const auto transport = map.find("transport")) fluid.transport_yaml = transport->raw();
  if (const auto pairs = map.find("binary_pairs")) {
    // MixturePairs reads them; a fault is reported here, where the file has its name.
    for (const auto& [other, entry] : pairs->entries()) read_own_pair(entry);
  }
  return fluid;
}

}  // namespace fluidtab::gen
