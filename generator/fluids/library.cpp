#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <unordered_map>

#include "generator/fluids/blend.hpp"
#include "generator/fluids/embedded.hpp"
#include "generator/fluids/fluid.hpp"
#include "generator/text/error.hpp"
#include "generator/text/suggest.hpp"
#include "generator/text/text_file.hpp"

namespace fluidtab::gen {

namespace {

/// A bundled file's name, aliases and CAS number, without parsing it: `import_fluid` writes them first, each
/// in double quotes.
std::vector<std::string> names_of(const EmbeddedFile& file) {
  std::vector<std::string> names;
  const std::string_view head =
      file.text.substr(0, std::min(file.text.find("\nformula:"), file.text.find("\nmolar_mass:")));
  for (std::size_t open = head.find('"'); open != std::string_view::npos;) {
    const std::size_t close = head.find('"', open + 1);
    if (close == std::string_view::npos) break;
    names.emplace_back(head.substr(open + 1, close - open - 1));
    open = head.find('"', close + 1);
  }
  return names;
}

const EmbeddedFile* find_bundled(std::string_view alias) {
  static const auto index = [] {
    std::unordered_map<std::string, const EmbeddedFile*> files;
    for (const EmbeddedFile& file : embedded_fluids()) {
      for (const std::string& name : names_of(file)) files.emplace(lower_case(name), &file);
    }
    return files;
  }();
  const auto found = index.find(lower_case(alias));
  return found != index.end() ? found->second : nullptr;
}

}  // namespace

std::vector<std::string> bundled_fluids() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_fluids()) names.emplace_back(file.name);
  return names;
}

std::string bundled_name(std::string_view alias) {
  const EmbeddedFile* file = find_bundled(alias);
  return file != nullptr ? std::string(file->name) : std::string();
}

Fluid find_fluid(const std::string& name_or_path) {
  if (const EmbeddedFile* file = find_bundled(name_or_path)) {
    return parse_fluid(std::string(file->text), std::string(file->name) + ".yaml");
  }
  const std::filesystem::path path = name_or_path;
  const std::string extension = lower_case(path.extension().string());
  if (extension == ".json") {
    throw InputError(fmt::format(
        "{0}: a fluid file is YAML; convert this one with: fluidtab import {0} -o fluid.yaml", name_or_path));
  }
  std::error_code ignored;
  if (path.has_parent_path() || extension == ".yaml" || extension == ".yml" ||
      std::filesystem::is_regular_file(path, ignored)) {
    return parse_fluid(read_text_file(path), name_or_path);
  }
  std::vector<std::string> known;
  for (const EmbeddedFile& file : embedded_fluids()) {
    for (std::string& name : names_of(file)) known.push_back(std::move(name));
  }
  for (const Blend& blend : bundled_blends()) known.push_back(blend.name);
  throw InputError(
      fmt::format("unknown fluid '{}'; did you mean {}? 'fluidtab fluids' lists them, and the path of a "
                  "fluid file works too",
                  name_or_path, nearest(name_or_path, known)));
}

}  // namespace fluidtab::gen
