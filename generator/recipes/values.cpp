#include "generator/recipes/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

/// In the order of ReferenceState::Kind.
const std::vector<std::string> reference_names{"equation", "IIR", "NBP", "ASHRAE"};

/// A part of `value`, which messages name as its place.
double quantity_in(const Yaml& value, const std::string& text, Dimension dimension) {
  return Yaml::from_flag(value.where(), text).number(dimension);
}

std::vector<std::string> interval_ends(const Yaml& value) {
  if (value.is_map()) {
    const YamlMap ends = value.map({"min", "max"});
    return {ends["min"].text(), ends["max"].text()};
  }
  return value.is_list() ? value.texts() : split(value.text(), ":");
}

std::map<std::string, std::string> point_values(const Yaml& value) {
  std::map<std::string, std::string> values;
  if (value.is_map()) {
    const YamlMap point = value.map({"T", "p", "h", "s"});
    for (const char* key : {"T", "p", "h", "s"}) {
      if (const auto found = point.find(key)) values[lower_case(key)] = found->text();
    }
    return values;
  }
  for (const std::string& part : split(value.text(), ",")) {
    const std::vector<std::string> sides = split(part, "=");
    const std::string key = lower_case(sides.front());
    const bool known = key == "t" || key == "p" || key == "h" || key == "s";
    if (sides.size() != 2 || !known || !values.emplace(key, sides.back()).second) {
      value.fail(fmt::format("{} is unknown or repeated. Write a point like T=298.15,p=1bar,h=0,s=0.",
                             in_quotes(part)));
    }
  }
  return values;
}

}  // namespace

std::string read_model(const Yaml& value) { return lower_case(trim(value.text())); }

Interval read_interval(const Yaml& value, Dimension dimension) {
  const bool is_T = dimension == Dimension::temperature;
  const char* si = is_T ? "K" : "Pa";
  const std::vector<std::string> ends = interval_ends(value);
  if (ends.size() != 2) {
    value.fail(fmt::format("a range needs two ends. Write it like {}.", is_T ? "220:800" : "1kPa:30MPa"));
  }
  const Interval range{quantity_in(value, ends[0], dimension), quantity_in(value, ends[1], dimension)};

  // In "1:30MPa" the 1 is SI by rule, but was surely meant as MPa. In "1000:30MPa" it cannot have been.
  const NumberAndUnit high = split_unit(ends[1]);
  if (split_unit(ends[0]).unit.empty() && parse_unit(high.unit, dimension) != Unit{} &&
      range.low < parse_number(high.number)) {
    value.fail(
        fmt::format("{} could be in {} or in {}. Give both ends a unit.", in_quotes(ends[0]), si, high.unit));
  }
  if (range.low <= 0) {
    value.fail(fmt::format("the range starts at {} {}. Start it above 0 {}.", range.low, si, si));
  }
  if (range.low >= range.high) {
    value.fail(
        fmt::format("{} {} is not below {} {}. Give the low end first.", range.low, si, range.high, si));
  }
  return range;
}

double read_tolerance(const Yaml& value) {
  const double tolerance = value.number(Dimension::fraction);
  if (tolerance < min_tolerance || tolerance > max_tolerance) {
    value.fail(fmt::format("{} is outside the limits. Give a tolerance from {} to {}.", tolerance,
                           min_tolerance, max_tolerance));
  }
  return tolerance;
}

std::vector<std::string> read_names(const Yaml& value) {
  std::vector<std::string> names = value.is_scalar() ? split(value.text(), ",") : value.texts();
  std::erase(names, "");
  return names;
}

std::vector<Pair> all_pairs() {
  std::vector<Pair> pairs(pair_count);
  for (std::size_t i = 0; i < pair_count; ++i) pairs[i] = static_cast<Pair>(i);
  return pairs;
}

std::vector<Pair> read_pairs(const Yaml& value) {
  const std::vector<Pair> every = all_pairs();
  std::vector<std::string> known(every.size());
  std::ranges::transform(every, known.begin(), [](Pair pair) { return name(pair); });

  std::vector<Pair> pairs;
  for (const std::string& written : read_names(value)) {
    const std::vector<std::string> inputs = split(lower_case(written), "-_");
    const auto found = std::ranges::find_if(every, [&](Pair pair) {
      return std::ranges::is_permutation(inputs, split(lower_case(name(pair)), "-"));
    });
    if (found == every.end()) {
      value.fail(fmt::format("unknown pair {}. Did you mean '{}'? The pairs are {}.", in_quotes(written),
                             nearest(written, known), join(known, ", ")));
    }
    if (std::ranges::find(pairs, *found) == pairs.end()) pairs.push_back(*found);
  }
  if (pairs.empty()) value.fail("no pair is named. Give one, such as T-p.");
  std::ranges::sort(pairs);
  return pairs;
}

ReferenceState read_reference_state(const Yaml& value) {
  if (!value.is_map() && value.text().find('=') == std::string::npos) {
    for (std::size_t i = 0; i < reference_names.size(); ++i) {
      if (lower_case(trim(value.text())) == lower_case(reference_names[i])) {
        return {.kind = static_cast<ReferenceState::Kind>(i)};
      }
    }
    value.fail(
        fmt::format("unknown reference state {}. Use one of {}, or a point like T=298.15,p=1bar,h=0,s=0.",
                    in_quotes(value.text()), join(reference_names, ", ")));
  }
  const auto values = point_values(value);
  const auto get = [&](const char* key, Dimension dimension) {
    return values.contains(key) ? quantity_in(value, values.at(key), dimension) : 0.0;
  };
  const ReferenceState point{ReferenceState::Kind::point, get("t", Dimension::temperature),
                             get("p", Dimension::pressure), get("h", Dimension::specific_energy),
                             get("s", Dimension::specific_entropy)};
  if (point.T <= 0 || point.p <= 0) value.fail("a point needs T and p, both above 0. Give them.");
  return point;
}

std::string to_yaml(const ReferenceState& reference) {
  if (reference.kind != ReferenceState::Kind::point)
    return reference_names.at(static_cast<std::size_t>(reference.kind));
  return fmt::format("{{T: {}, p: {}, h: {}, s: {}}}", reference.T, reference.p, reference.h, reference.s);
}

}  // namespace fluidtab::gen
