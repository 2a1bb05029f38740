#include "generator/fluids/own_pairs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/fluids/read_terms.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

constexpr const char* pairs_key = "binary_pairs";

YamlMap keys_of(const std::string& text, const std::string& name) {
  return Yaml::parse(text, "the file of " + name).map(fluid_file_keys());
}

/// A fluid's own name comes before another's alias or CAS number.
std::optional<std::size_t> place_of(const std::vector<Fluid>& fluids, const std::string& name) {
  const auto matches = [&](const std::string& known) { return lower_case(known) == lower_case(name); };
  auto found = std::ranges::find_if(fluids, matches, &Fluid::name);
  if (found == fluids.end()) {
    found = std::ranges::find_if(fluids, [&](const Fluid& fluid) {
      return matches(fluid.cas) || std::ranges::any_of(fluid.aliases, matches);
    });
  }
  if (found == fluids.end()) return std::nullopt;
  return static_cast<std::size_t>(found - fluids.begin());
}

/// Every number has the digits that read back as the same double.
std::string entry_text(const std::string& other, const BinaryPair& pair) {
  std::string text = fmt::format("  {}:\n    beta_T: {}\n    gamma_T: {}\n    beta_v: {}\n    gamma_v: {}\n",
                                 yaml_quote(other), pair.beta_T, pair.gamma_T, pair.beta_v, pair.gamma_v);
  if (!pair.departure_yaml.empty()) {
    // The terms hold only keys and numbers, which need no quotes.
    text += fmt::format("    F: {}\n    departure: {}\n", pair.F, replace_all(pair.departure_yaml, "\"", ""));
  }
  return text + fmt::format("    citation: {}\n", yaml_quote(pair.citation));
}

/// Whether `text` has the same values as `keys`, apart from its pairs.
bool reads_as(const std::string& text, const YamlMap& keys) {
  try {
    const YamlMap read = keys_of(text, "");
    return read.has(pairs_key) && std::ranges::all_of(fluid_file_keys(), [&](const std::string& key) {
             return !keys.has(key) || keys[key].raw() == read[key].raw();
           });
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

BinaryPair read_own_pair(const Yaml& yaml) {
  const YamlMap map = yaml.map({"beta_T", "gamma_T", "beta_v", "gamma_v", "F", "departure", "citation"});
  BinaryPair pair;
  pair.beta_T = read_positive(map["beta_T"]);
  pair.gamma_T = read_positive(map["gamma_T"]);
  pair.beta_v = read_positive(map["beta_v"]);
  pair.gamma_v = read_positive(map["gamma_v"]);
  if (map.has("F") || map.has("departure")) {
    pair.F = map["F"].number();
    pair.departure = read_residual_terms(map["departure"]);
    pair.departure_yaml = map["departure"].raw();
  }
  pair.citation = map.text_or("citation", "");
  return pair;
}

MixturePairs::MixturePairs(const std::vector<Fluid>& fluids) : fluids_(&fluids) {
  for (std::size_t i = 0; fluids.size() > 1 && i < fluids.size(); ++i) {
    if (fluids[i].text.empty()) continue;
    const std::optional<Yaml> block = keys_of(fluids[i].text, fluids[i].name).find(pairs_key);
    if (!block) continue;
    for (const auto& [name, entry] : block->entries()) {
      const std::optional<std::size_t> j = place_of(fluids, name);
      if (!j || *j == i) continue;
      BinaryPair pair = read_own_pair(entry);
      if (*j < i) {
        pair.beta_T = 1 / pair.beta_T;
        pair.beta_v = 1 / pair.beta_v;
      }
      if (!own_.emplace(std::pair(std::min(i, *j), std::max(i, *j)), std::move(pair)).second) {
        entry.fail(fmt::format("the pair with {} is given twice; keep it once, in either fluid's file",
                               in_quotes(fluids[*j].name)));
      }
    }
  }
}

std::optional<BinaryPair> MixturePairs::find(std::size_t i, std::size_t j) const {
  const auto own = own_.find({i, j});
  return own != own_.end() ? own->second : find_binary_pair((*fluids_)[i], (*fluids_)[j]);
}

std::string MixturePairs::complete_file(std::size_t i) const {
  const Fluid& fluid = (*fluids_)[i];
  BinaryPair estimate;
  estimate.citation = "Estimated by the Lorentz-Berthelot rules";
  std::string block;
  for (std::size_t j = i + 1; j < fluids_->size(); ++j)
    block += entry_text((*fluids_)[j].name, find(i, j).value_or(estimate));
  if (!block.empty()) block = fmt::format("{}:\n{}", pairs_key, block);

  const YamlMap keys = keys_of(fluid.text, fluid.name);
  if (!keys.has(pairs_key)) {
    if (block.empty()) return fluid.text;
    std::string longer = fluid.text + (fluid.text.ends_with('\n') ? "" : "\n") + block;
    if (reads_as(longer, keys)) return longer;
  }
  // A file that has pairs already, or takes no further lines (as JSON does not), is written afresh.
  std::string text;
  for (const std::string& key : fluid_file_keys()) {
    if (key != pairs_key && keys.has(key)) text += fmt::format("{}: {}\n", key, keys[key].raw());
  }
  return text + block;
}

}  // namespace fluidtab::gen
