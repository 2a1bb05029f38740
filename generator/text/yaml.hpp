// A strict reader for recipes and fluid files. Every fault is an InputError that names the file and line.
//
//   const YamlMap fluid = Yaml::load(path).map({"name", "critical_pressure", "terms"});
//   const double pc = fluid["critical_pressure"].number(Dimension::pressure);
//   if (const auto terms = fluid.find("terms")) for (const Yaml& term : terms->list()) ...
#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "generator/text/units.hpp"

namespace fluidtab::gen {

inline constexpr std::size_t max_yaml_depth = 32;
inline constexpr std::size_t max_yaml_aliases = 100;
inline constexpr std::size_t max_yaml_values = 200'000;  ///< with every alias expanded

struct YamlNode;
class YamlMap;

/// One value of a document. Cheap to copy, and keeps its part of the document alive.
class Yaml {
 public:
  /// `source` names the text in messages. JSON is YAML too.
  static Yaml parse(std::string_view text, const std::string& source);
  static Yaml load(const std::filesystem::path& path);
  /// A flag's value as a scalar, so that the same code reads flags and keys. Messages name the flag.
  static Yaml from_flag(const std::string& flag, const std::string& value);

  [[nodiscard]] bool is_scalar() const;
  [[nodiscard]] bool is_list() const;
  [[nodiscard]] bool is_map() const;

  [[nodiscard]] const std::string& text() const;
  /// Finite and in SI. A unit may follow the number, unless `dimension` is `none`.
  [[nodiscard]] double number(Dimension dimension = Dimension::none) const;
  [[nodiscard]] int integer() const;
  [[nodiscard]] bool boolean() const;

  /// The items of a list. Any other value counts as a list of one, and no value as an empty list.
  [[nodiscard]] std::vector<Yaml> list() const;
  [[nodiscard]] std::vector<double> numbers(Dimension dimension = Dimension::none) const;
  [[nodiscard]] std::vector<std::string> texts() const;

  /// A mapping with no keys but `keys`, each at most once. Letter case is free, and a space or hyphen may
  /// stand for an underscore, unless that makes two of `keys` alike (as with "a" and "A").
  [[nodiscard]] YamlMap map(const std::vector<std::string>& keys) const;

  /// A mapping whose keys are data, in the file's order.
  [[nodiscard]] std::vector<std::pair<std::string, Yaml>> entries() const;

  /// One key's value, whatever the other keys: for a `type` that decides which keys `map` should allow.
  [[nodiscard]] std::optional<Yaml> peek(std::string_view key) const;

  /// This value as YAML text that `parse` reads back.
  [[nodiscard]] std::string raw() const;

  /// "file:line: key", as messages begin.
  [[nodiscard]] std::string where() const;

  /// Throws InputError: `where`, then `message`, which should give the cause and the fix.
  [[noreturn]] void fail(const std::string& message) const;

 private:
  Yaml(std::shared_ptr<const YamlNode> node, std::string key)
      : node_(std::move(node)), key_(std::move(key)) {}

  std::shared_ptr<const YamlNode> node_;
  std::string key_;
};

/// A mapping whose keys have been checked. Ask for a key as it was spelled to `Yaml::map`.
class YamlMap {
 public:
  /// Empty if the key is absent.
  [[nodiscard]] std::optional<Yaml> find(std::string_view key) const;
  [[nodiscard]] bool has(std::string_view key) const { return find(key).has_value(); }

  /// A key that must be there.
  [[nodiscard]] Yaml operator[](std::string_view key) const;

  [[nodiscard]] std::string text_or(std::string_view key, const std::string& otherwise) const;
  [[nodiscard]] double number_or(std::string_view key, double otherwise,
                                 Dimension dimension = Dimension::none) const;

  [[noreturn]] void fail(const std::string& message) const { whole_.fail(message); }

 private:
  friend class Yaml;
  explicit YamlMap(Yaml whole) : whole_(std::move(whole)) {}

  Yaml whole_;
  std::vector<std::pair<std::string, Yaml>> entries_;
};

/// `text` as a double-quoted YAML scalar on one line, which is also a JSON string.
std::string yaml_quote(std::string_view text);

}  // namespace fluidtab::gen
