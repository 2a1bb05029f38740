#include "generator/fluids/blend.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/fluids/embedded.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"
#include "generator/text/yaml.hpp"

namespace fluidtab::gen {
namespace {

std::vector<Blend> read_blends() {
  const std::string text(std::ranges::find(embedded_mixtures(), "blends", &EmbeddedFile::name)->text);
  std::vector<Blend> blends;
  for (const auto& [name, value] : Yaml::parse(text, "blends.yaml").entries()) {
    const YamlMap keys = value.map({"mass", "mole", "source"});
    Blend& blend = blends.emplace_back(Blend{name, {}, keys.has("mass"), keys["source"].text()});
    for (const auto& [fluid, fraction] : keys[blend.by_mass ? "mass" : "mole"].entries()) {
      blend.fractions.emplace_back(fluid, fraction.number());
    }
  }
  return blends;
}

}  // namespace

std::string Blend::composition() const {
  std::vector<std::string> parts;
  parts.reserve(fractions.size());
  for (const auto& [fluid, fraction] : fractions) parts.push_back(fmt::format("{}={}", fluid, fraction));
  return join(parts, ",");
}

const std::vector<Blend>& bundled_blends() {
  static const std::vector<Blend> blends = read_blends();
  return blends;
}

const Blend* find_blend(std::string_view name) {
  std::string wanted = lower_case(name);
  if (wanted.ends_with(mixture_suffix)) wanted.resize(wanted.size() - mixture_suffix.size());
  for (const Blend& blend : bundled_blends()) {
    if (lower_case(blend.name) == wanted) return &blend;
  }
  return nullptr;
}

}  // namespace fluidtab::gen
