#include "generator/text/yaml.hpp"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"
#include "generator/text/text_file.hpp"

namespace fluidtab::gen {

struct YamlNode {
  enum class Kind { null, scalar, list, map };
  Kind kind = Kind::null;
  std::shared_ptr<const std::string> source;
  int line = 0;    // 0 for a flag
  int offset = 0;  // bytes from the start of the text
  std::string text;
  std::vector<std::shared_ptr<const YamlNode>> children;  // a mapping's keys and values alternate
  std::size_t values = 1;                                 // in this subtree, with aliases expanded
  std::size_t height = 0;
};

namespace {

using Kind = YamlNode::Kind;

[[noreturn]] void fail_at(const std::string& source, int line, const std::string& message) {
  throw InputError(fmt::format("{}:{}: {}", source, line, message));
}

std::string too_deep() {
  return fmt::format("the nesting is over the limit of {} levels. Flatten it.", max_yaml_depth);
}

/// Builds the tree from yaml-cpp's events, so that a limit stops the parser as soon as it is passed.
class TreeBuilder : public YAML::EventHandler {
 public:
  explicit TreeBuilder(const std::string& source) : source_(std::make_shared<const std::string>(source)) {}

  [[nodiscard]] const std::shared_ptr<const YamlNode>& root() const { return root_; }

  void OnDocumentStart(const YAML::Mark& mark) override {
    // On a stray comma yaml-cpp reports empty documents for ever.
    if (std::exchange(document_start_, mark.pos) == mark.pos) {
      fail_at(*source_, mark.line + 1, "this is not valid YAML: a stray comma or bracket. Remove it.");
    }
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    open(Kind::null, mark, anchor);
    // The parser marks a missing value where the next one starts; its key is the better place.
    if (open_.size() > 1 && open_.end()[-2].node.kind == Kind::map) {
      const auto& siblings = open_.end()[-2].node.children;
      if (siblings.size() % 2 == 1) open_.back().node.line = siblings.back()->line;
    }
    close();
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    open(Kind::scalar, mark, anchor);
    open_.back().node.text = value;
    close();
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (++aliases_ > max_yaml_aliases) {
      fail_at(*source_, mark.line + 1,
              fmt::format("the aliases are over the limit of {}. Write the values out.", max_yaml_aliases));
    }
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      fail_at(*source_, mark.line + 1, "an alias stands inside its own value. Remove it.");
    count(found->second->values, found->second->height, mark);
    attach(found->second);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Kind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Kind::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    YamlNode node;
    YAML::anchor_t anchor = YAML::NullAnchor;
  };

  void count(std::size_t values, std::size_t height, const YAML::Mark& mark) {
    values_ += values;
    if (open_.size() + height > max_yaml_depth) fail_at(*source_, mark.line + 1, too_deep());
    if (values_ > max_yaml_values) {
      fail_at(*source_, mark.line + 1,
              fmt::format("the file is over the limit of {} values, aliases expanded. Shorten it.",
                          max_yaml_values));
    }
  }

  void open(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    count(1, 0, mark);
    Open& entry = open_.emplace_back();
    entry.anchor = anchor;
    entry.node.kind = kind;
    entry.node.source = source_;
    entry.node.line = mark.line + 1;
    entry.node.offset = mark.pos;
  }

  void close() {
    const auto node = std::make_shared<const YamlNode>(std::move(open_.back().node));
    if (open_.back().anchor != YAML::NullAnchor) anchors_[open_.back().anchor] = node;
    open_.pop_back();
    attach(node);
  }

  void attach(const std::shared_ptr<const YamlNode>& node) {
    if (!open_.empty()) {
      YamlNode& parent = open_.back().node;
      parent.children.push_back(node);
      parent.values += node->values;
      parent.height = std::max(parent.height, node->height + 1);
    } else if (node->kind != Kind::null) {
      if (root_) fail_at(*source_, node->line, "a second document starts here. Keep one document to a file.");
      root_ = node;
    }
  }

  std::shared_ptr<const std::string> source_;
  std::shared_ptr<const YamlNode> root_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, std::shared_ptr<const YamlNode>> anchors_;
  int document_start_ = -1;
  std::size_t aliases_ = 0;
  std::size_t values_ = 0;
};

/// yaml-cpp holds every token of an open bracket in memory before it reports the first, so a flood of
/// brackets or commas must be refused before it sees them.
void refuse_floods(std::string_view text, const std::string& source) {
  if (text.size() > max_text_bytes) {
    throw InputError(
        fmt::format("{}: the text is over the limit of {} bytes. Shorten it.", source, max_text_bytes));
  }
  std::size_t depth = 0;
  std::size_t marks = 0;
  int line = 1;
  for (const char letter : text) {
    if (letter == '\n') ++line;
    if (letter == '[' || letter == '{') ++depth;
    if ((letter == ']' || letter == '}') && depth > 0) --depth;
    if (letter == '[' || letter == '{' || letter == ',') ++marks;
    if (depth > 1000) fail_at(source, line, too_deep());
    if (marks > max_yaml_values) {
      fail_at(source, line,
              fmt::format("the file is over the limit of {} values. Shorten it.", max_yaml_values));
    }
  }
}

/// Text copied from a web page has no-break spaces in its indentation and after its keys.
std::string with_plain_spaces(std::string_view text) {
  std::string result;
  bool in_value = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool no_break = !in_value && text.substr(i).starts_with("\u00A0");
    result += no_break ? ' ' : text[i];
    if (no_break) ++i;
    const bool after_colon = result.size() > 1 && result[result.size() - 2] == ':';
    in_value = text[i] != '\n' && (in_value || after_colon || text[i] == '"' || text[i] == '\'');
  }
  return result;
}

std::string loose(std::string_view key) {
  std::string text = lower_case(trim(key));
  std::ranges::replace_if(
      text, [](char letter) { return letter == ' ' || letter == '-'; }, '_');
  return text;
}

/// The one of `keys` that `written` spells, or null.
const std::string* match(const std::string& written, const std::vector<std::string>& keys) {
  if (const auto exact = std::ranges::find(keys, written); exact != keys.end()) return &*exact;
  const auto alike = [wanted = loose(written)](const std::string& key) { return loose(key) == wanted; };
  return std::ranges::count_if(keys, alike) == 1 ? &*std::ranges::find_if(keys, alike) : nullptr;
}

[[noreturn]] void fail_repeated(const YamlNode& key, int first_line) {
  fail_at(
      *key.source, key.line,
      fmt::format("the key {} is repeated from line {}. Keep one of them.", in_quotes(key.text), first_line));
}

/// In "[22,26, 5,98]" the commas without a space may be decimal commas, and the list two numbers or four.
bool has_decimal_comma(const YamlNode& list) {
  bool tight = false;
  bool spaced = false;
  for (std::size_t i = 1; i < list.children.size(); ++i) {
    const YamlNode& left = *list.children[i - 1];
    const YamlNode& right = *list.children[i];
    if (right.offset != left.offset + std::ssize(left.text) + 1) {
      spaced = spaced || right.line == left.line;
    } else if (left.text.find_first_not_of("+-0123456789") == std::string::npos &&
               right.text.find_first_of("0123456789") == 0 && right.text.find('.') == std::string::npos) {
      tight = true;
    }
  }
  return tight && spaced;
}

}  // namespace

Yaml Yaml::parse(std::string_view text, const std::string& source) {
  refuse_floods(text, source);
  std::istringstream stream(with_plain_spaces(text));
  TreeBuilder builder(source);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    fail_at(source, std::max(error.mark.line, 0) + 1,
            fmt::format(
                "this is not valid YAML: {}. Check the indentation (spaces, not tabs), brackets and quotes.",
                error.msg));
  }
  if (!builder.root())
    throw InputError(fmt::format("{}: the file is empty. Write 'key: value' lines in it.", source));
  return {builder.root(), ""};
}

Yaml Yaml::load(const std::filesystem::path& path) { return parse(read_text_file(path), path.string()); }

Yaml Yaml::from_flag(const std::string& flag, const std::string& value) {
  auto node = std::make_shared<YamlNode>();
  node->kind = Kind::scalar;
  node->source = std::make_shared<const std::string>(flag);
  node->text = value;
  return {std::move(node), ""};
}

bool Yaml::is_scalar() const { return node_->kind == Kind::scalar; }
bool Yaml::is_list() const { return node_->kind == Kind::list; }
bool Yaml::is_map() const { return node_->kind == Kind::map; }

std::string Yaml::where() const {
  if (node_->line == 0) return *node_->source;
  return fmt::format("{}:{}{}{}", *node_->source, node_->line, key_.empty() ? "" : ": ", key_);
}

void Yaml::fail(const std::string& message) const {
  throw InputError(fmt::format("{}: {}", where(), message));
}

const std::string& Yaml::text() const {
  if (node_->kind == Kind::null) fail("the value is missing. Give one, or remove the key.");
  if (!is_scalar()) fail(fmt::format("this is a {}. Give a single value.", is_list() ? "list" : "mapping"));
  return node_->text;
}

double Yaml::number(Dimension dimension) const {
  const std::string& written = text();
  try {
    return parse_quantity(written, dimension);
  } catch (const InputError& error) {
    fail(error.what());
  }
}

int Yaml::integer() const {
  const double value = number();
  if (value != std::trunc(value) || std::abs(value) > 1e9) {
    fail(fmt::format("{} is not a whole number of at most nine digits. Give one.", in_quotes(text())));
  }
  return static_cast<int>(value);
}

bool Yaml::boolean() const {
  const std::string word = lower_case(trim(text()));
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0") return false;
  fail(fmt::format("{} is neither true nor false. Write one of them.", in_quotes(text())));
}

std::vector<Yaml> Yaml::list() const {
  if (is_scalar() || is_map()) return {*this};
  std::vector<Yaml> items;
  items.reserve(node_->children.size());
  for (const auto& child : node_->children) items.push_back({child, key_});
  return items;
}

std::vector<double> Yaml::numbers(Dimension dimension) const {
  if (is_list() && has_decimal_comma(*node_)) {
    fail("a comma between digits could mark decimals. Use decimal points, and a space after each comma.");
  }
  std::vector<double> values;
  for (const Yaml& item : list()) values.push_back(item.number(dimension));
  return values;
}

std::vector<std::string> Yaml::texts() const {
  std::vector<std::string> values;
  for (const Yaml& item : list()) values.push_back(item.text());
  return values;
}

std::vector<std::pair<std::string, Yaml>> Yaml::entries() const {
  if (!is_map()) fail("expected 'key: value' lines here. Put a colon and a space after each key.");
  std::vector<std::pair<std::string, Yaml>> result;
  std::map<std::string_view, int> lines;
  for (std::size_t i = 0; i < node_->children.size(); i += 2) {
    const YamlNode& key = *node_->children[i];
    if (key.kind != Kind::scalar)
      fail_at(*key.source, key.line, "this value has no plain key. Write 'key: value'.");
    if (const auto [first, fresh] = lines.emplace(key.text, key.line); !fresh)
      fail_repeated(key, first->second);
    result.emplace_back(key.text, Yaml(node_->children[i + 1], key.text));
  }
  return result;
}

YamlMap Yaml::map(const std::vector<std::string>& keys) const {
  YamlMap result(*this);
  std::map<const std::string*, int> lines;
  for (const auto& [written, value] : entries()) {
    const YamlNode& key = *node_->children[2 * result.entries_.size()];
    const std::string* known = match(written, keys);
    if (known == nullptr) {
      fail_at(*key.source, key.line,
              fmt::format("unknown key {}. Did you mean '{}'? The keys here are {}.", in_quotes(written),
                          nearest(written, keys), join(keys, ", ")));
    }
    if (const auto [first, fresh] = lines.emplace(known, key.line); !fresh) fail_repeated(key, first->second);
    result.entries_.emplace_back(*known, value);
  }
  return result;
}

std::optional<Yaml> Yaml::peek(std::string_view key) const {
  std::optional<Yaml> alike;
  for (const auto& [written, value] : entries()) {
    if (written == key) return value;
    if (loose(written) == loose(key)) alike = value;
  }
  return alike;
}

std::string Yaml::raw() const {
  if (is_scalar()) return yaml_quote(node_->text);
  if (node_->kind == Kind::null) return "null";
  std::string text = is_map() ? "{" : "[";
  for (std::size_t i = 0; i < node_->children.size(); ++i) {
    if (i > 0) text += is_map() && i % 2 == 1 ? ": " : ", ";
    text += Yaml(node_->children[i], "").raw();
  }
  return text.append(is_map() ? "}" : "]");
}

std::optional<Yaml> YamlMap::find(std::string_view key) const {
  for (const auto& [name, value] : entries_) {
    if (name == key) return value;
  }
  return std::nullopt;
}

Yaml YamlMap::operator[](std::string_view key) const {
  if (auto value = find(key)) return *std::move(value);
  fail(fmt::format("the key '{}' is missing. Add it.", key));
}

std::string YamlMap::text_or(std::string_view key, const std::string& otherwise) const {
  const auto value = find(key);
  return value ? value->text() : otherwise;
}

double YamlMap::number_or(std::string_view key, double otherwise, Dimension dimension) const {
  const auto value = find(key);
  return value ? value->number(dimension) : otherwise;
}

std::string yaml_quote(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    if (letter == '\n') {
      quoted += "\\n";
    } else if (static_cast<unsigned char>(letter) < ' ' || letter == '\x7F') {
      quoted += fmt::format("\\u{:04x}", static_cast<int>(letter));
    } else {
      quoted += letter;
    }
  }
  return quoted.append("\"");
}

}  // namespace fluidtab::gen
