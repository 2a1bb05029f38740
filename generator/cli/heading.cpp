#include "generator/cli/heading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <vector>

#include "generator/text/csv.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

using Input = Heading::Input;

std::vector<std::string> heading_fields(std::string_view line, char delimiter) {
  std::vector<std::string> words;
  split_row(line, delimiter, words);
  if (delimiter != ' ') return words;
  // Between spaces, "s [J/(kg K)]" is one field.
  std::vector<std::string> fields;
  std::ptrdiff_t open = 0;
  for (const std::string& word : words) {
    if (!fields.empty() && (open > 0 || word.starts_with('[') || word.starts_with('('))) {
      fields.back().append(" ").append(word);
    } else {
      fields.push_back(word);
    }
    for (const char letter : word)
      open += letter == '[' || letter == '(' ? 1 : letter == ']' || letter == ')' ? -1 : 0;
  }
  return fields;
}

std::vector<Input> named_inputs(const std::vector<std::string>& fields) {
  std::vector<Input> inputs;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const auto label = parse_label(fields[i]);
    if (label && is_input(label->property)) inputs.push_back({i, fields[i], *label, {}});
  }
  return inputs;
}

/// Drops the columns that must mean something else, such as the first two of "t [s], x, p, h".
void drop_lookalikes(std::vector<Input>& inputs) {
  const auto drop = [&](const auto& lookalike) {
    std::vector<Input> kept = inputs;
    std::erase_if(kept, lookalike);
    if (kept.size() >= 2) inputs = std::move(kept);
  };
  const auto is_letter = [](const Input& input) {
    return trim(input.written.substr(0, input.written.find_first_of("[("))).size() == 1;
  };
  drop([&](const Input& input) {
    const Label& label = input.label;
    return is_letter(input) && label.match != Label::Match::exact && !label.unit.empty() &&
           !fits(label, label.unit);
  });
  drop([](const Input& input) { return input.label.match == Label::Match::symbol_with_other_uses; });
  std::map<Property, Label::Match> best;
  for (const Input& input : inputs)
    best[input.label.property] = std::max(best[input.label.property], input.label.match);
  drop(
      [&](const Input& input) { return is_letter(input) && input.label.match < best[input.label.property]; });
}

std::string listed(const std::vector<Input>& inputs) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < inputs.size() && i < 10; ++i) names.push_back(in_quotes(inputs[i].written));
  return join(names, ", ");
}

void choose_two(std::vector<Input>& inputs, std::optional<Pair> chosen) {
  const std::string all = listed(inputs);
  if (chosen) {
    std::erase_if(inputs, [&](const Input& input) {
      return input.label.property != first_input(*chosen) && input.label.property != second_input(*chosen);
    });
  }
  drop_lookalikes(inputs);
  std::map<Property, std::vector<Input>> by_property;
  for (const Input& input : inputs) by_property[input.label.property].push_back(input);
  for (const auto& [property, same] : by_property) {
    if (same.size() > 1 && by_property.size() <= 2) {
      throw InputError(fmt::format("the columns {} each give {}. Keep one, or rename the others.",
                                   listed(same), name(property)));
    }
  }
  if (inputs.size() < 2) {
    throw InputError(
        fmt::format("the columns {} lack the pair {}. Change --inputs.", all, name(chosen.value())));
  }
  if (inputs.size() > 2) {
    throw InputError(
        fmt::format("the columns {} could all be inputs. Choose two, as with --inputs T-p.", listed(inputs)));
  }
}

}  // namespace

std::optional<Heading> parse_heading(std::string_view line, std::optional<Pair> chosen, double molar_mass,
                                     std::string_view delimiters) {
  if (line.size() > max_heading_bytes) return std::nullopt;
  if (line.starts_with('#')) line.remove_prefix(1);  // as NumPy and gnuplot write it
  for (const char delimiter : delimiters) {
    const std::vector<std::string> fields = heading_fields(line, delimiter);
    std::vector<Input> inputs = named_inputs(fields);
    if (inputs.size() < 2) continue;
    choose_two(inputs, chosen);
    const Pair pair = pair_of(inputs[0].label.property, inputs[1].label.property);
    if (inputs[0].label.property != first_input(pair)) std::swap(inputs[0], inputs[1]);
    for (Input& input : inputs) {
      try {
        input.conversion = Conversion(input.label, molar_mass);
      } catch (const InputError& error) {
        throw InputError(fmt::format("column {}: {}", in_quotes(input.written), error.what()));
      }
    }
    return Heading{delimiter, fields.size(), pair, {inputs[0], inputs[1]}};
  }
  return std::nullopt;
}

}  // namespace fluidtab::gen
