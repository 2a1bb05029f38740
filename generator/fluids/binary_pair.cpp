#include "generator/fluids/binary_pair.hpp"

#include <algorithm>
#include <cmath>

#include "generator/fluids/embedded.hpp"
#include "generator/fluids/read_terms.hpp"

namespace fluidtab::gen {

namespace {

std::string_view bundled_text(std::string_view name) {
  return std::ranges::find(embedded_mixtures(), name, &EmbeddedFile::name)->text;
}

/// Parses only the one line of pairs.yaml that is wanted.
std::optional<Yaml> find_line(const std::string& first, const std::string& second) {
  const std::string_view text = bundled_text("pairs");
  const std::string key = "\n" + first + " + " + second + ": ";
  const std::size_t start = text.find(key);
  if (start == std::string_view::npos) return std::nullopt;
  const std::string_view rest = text.substr(start + key.size());
  return Yaml::parse(rest.substr(0, rest.find('\n')), "pairs.yaml");
}

std::string library_name(const Fluid& fluid) {
  const std::string by_cas = bundled_name(fluid.cas);
  return by_cas.empty() ? bundled_name(fluid.name) : by_cas;
}

}  // namespace

double mean_reducing_temperature(const Equation& a, const Equation& b) {
  return std::sqrt(a.reducing_temperature * b.reducing_temperature);
}

double mean_reducing_volume(const Equation& a, const Equation& b) {
  return std::pow(1 / std::cbrt(a.reducing_density) + 1 / std::cbrt(b.reducing_density), 3) / 8;
}

std::optional<BinaryPair> find_binary_pair(const Fluid& first, const Fluid& second) {
  if (!first.equation || !second.equation) return std::nullopt;
  const std::string first_name = library_name(first);
  const std::string second_name = library_name(second);
  std::optional<Yaml> line = find_line(first_name, second_name);
  const bool swapped = !line;
  if (swapped) line = find_line(second_name, first_name);  // NOLINT(*-suspicious-call-argument)
  if (!line) return std::nullopt;

  const YamlMap map =
      line->map({"beta_T", "gamma_T", "beta_v", "gamma_v", "xi", "zeta", "F", "departure", "source"});
  BinaryPair pair;
  if (map.has("xi")) {
    // Lemmon & Jacobsen (2004) add x_i x_j xi and x_i x_j zeta to the linear means.
    const Equation& a = *first.equation;
    const Equation& b = *second.equation;
    pair.gamma_T = (a.reducing_temperature + b.reducing_temperature + map["xi"].number()) /
                   (2 * mean_reducing_temperature(a, b));
    pair.gamma_v = (1 / a.reducing_density + 1 / b.reducing_density + map["zeta"].number()) /
                   (2 * mean_reducing_volume(a, b));
  } else {
    pair.gamma_T = map["gamma_T"].number();
    pair.gamma_v = map["gamma_v"].number();
    pair.beta_T = swapped ? 1 / map["beta_T"].number() : map["beta_T"].number();
    pair.beta_v = swapped ? 1 / map["beta_v"].number() : map["beta_v"].number();
  }
  if (map.has("F")) {
    static const Yaml departures = Yaml::parse(bundled_text("departures"), "departures.yaml");
    pair.F = map["F"].number();
    const Yaml terms = departures.peek(map["departure"].text()).value();
    pair.departure = read_residual_terms(terms);
    pair.departure_yaml = terms.raw();
  }
  static const Yaml sources = Yaml::parse(bundled_text("sources"), "sources.yaml");
  pair.citation = sources.peek(map["source"].text()).value().text();
  return pair;
}

}  // namespace fluidtab::gen
