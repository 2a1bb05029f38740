// The options of a recipe. One table of them drives the YAML keys, the flags and the stored form.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "generator/recipes/recipe.hpp"
#include "generator/text/yaml.hpp"

namespace fluidtab::gen {

/// One option's value, as the user gave it.
struct GivenValue {
  Yaml value;
  std::filesystem::path folder;  ///< what a path in the value is relative to
};

struct RecipeOption {
  std::string key;
  std::string placeholder;  ///< for the value in the help; empty for a switch
  std::string help;
  bool required = false;
  bool defines_eos = false;  ///< so `eval` takes it too
  /// Throws InputError, naming the flag or the file and line.
  std::function<void(const GivenValue&, Recipe&)> read;
  /// The value as YAML that `read` takes back exactly; empty to leave the key out.
  std::function<std::string(const Recipe&)> write;

  /// "--reference-state" for the key "reference_state".
  [[nodiscard]] std::string flag() const;
};

/// Every option, in the order in which they are read and written.
const std::vector<RecipeOption>& recipe_options();

/// Collects options from a file and from flags, and checks them. Throws InputError.
class RecipeInput {
 public:
  RecipeInput() = default;
  explicit RecipeInput(const std::filesystem::path& recipe_file);

  /// Gives an option as a flag would, in place of the file's key.
  void set(const std::string& key, const std::string& value);

  /// What the user should be told about how the options are taken.
  [[nodiscard]] std::vector<std::string> notes() const;

  /// From the options that define the equation of state; the rest are not needed.
  [[nodiscard]] EosSpec eos_spec() const;

  /// The equation of state of `eos_spec`. A refusal names the option that it comes from.
  [[nodiscard]] Eos make_eos(const EosSpec& spec) const;

  /// The whole recipe, with its range checked against the equation's limits.
  [[nodiscard]] Recipe recipe() const;

 private:
  [[nodiscard]] Recipe read(bool eos_only) const;
  void check_limits(const Recipe& recipe) const;

  std::string file_;
  std::map<std::string, GivenValue> values_;
};

/// The recipe as a recipe file, in SI, with every default written out. A table stores this text.
std::string to_yaml(const Recipe& recipe);

/// The inverse of `to_yaml`. It opens no file: the fluid comes from the `components` stored beside the
/// text. `source` names the text in messages.
Recipe from_yaml(const std::string& text, std::vector<EosSpec::Component> components,
                 const std::string& source);

}  // namespace fluidtab::gen
