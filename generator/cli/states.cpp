#include "generator/cli/states.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/cli/columns.hpp"
#include "generator/cli/labels.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/state_reader.hpp"
#include "generator/recipes/values.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

/// What is asked of every state.
struct Request {
  const StateSource& source;
  std::vector<Column> columns;
  Phase hint;

  [[nodiscard]] State answer(const StateRow& row) const {
    return row.fault.empty() ? source.at(row.pair, row.values[0], row.values[1], hint)
                             : failed_state(Status::invalid_input);
  }
};

std::string explain(Status status, const StateSource& source) {
  switch (status) {
    case Status::out_of_range:
      return std::string(trim("no state in range has these inputs. " + source.limits()));
    case Status::invalid_input:
      return "the inputs must be finite, and a quality from 0 to 1.";
    case Status::solid:
      return "the state is past the melting line.";
    case Status::ambiguous:
      return "these inputs fit more than one state. Use another pair, or --phase on the saturation line.";
    case Status::unavailable:
      return "the table was built without this pair. Build it again with the pair among its --inputs.";
    case Status::blend_two_phase:
      return "a pseudo-pure blend has no states here between its bubble and dew lines.";
    default:
      return std::string(
          trim(fmt::format("the solution failed with the status {}. {}", name(status), source.advice())));
  }
}

Phase read_hint(const Arguments& arguments) {
  const auto given = arguments.value("--phase");
  if (!given) return Phase::unknown;
  const std::string word = lower_case(trim(*given));
  if (word == "liquid") return Phase::liquid;
  if (word == "vapor" || word == "vapour" || word == "gas") return Phase::vapor;
  throw InputError(
      fmt::format("--phase: {} is no side of the saturation line. Give liquid or vapor.", in_quotes(*given)));
}

std::vector<std::string> read_wanted(const Arguments& arguments) {
  std::vector<std::string> names = read_names(Yaml::from_flag("--get", join(arguments.values("--get"), ",")));
  if (names.empty() && arguments.has("--get"))
    throw InputError("--get names no property. Give some, as in rho,h,c.");
  return names;
}

std::optional<Pair> read_chosen_pair(const Arguments& arguments) {
  const auto given = arguments.value("--inputs");
  if (!given) return std::nullopt;
  const Yaml value = Yaml::from_flag("--inputs", *given);
  const std::vector<Pair> pairs = read_pairs(value);
  if (pairs.size() > 1) value.fail("a file is read as one pair. Give one, such as T-p.");
  return pairs.front();
}

int answer_one(const StateRow& row, const Request& request, TextOutput& output) {
  const State state = request.answer(row);
  std::size_t width = std::string_view("status").size();
  for (const Column& column : request.columns) width = std::max(width, column.heading.size());
  std::string text;
  for (const Column& column : request.columns) {
    text += fmt::format("{:<{}}  ", column.heading, width);
    column.append(state, text);
    if (column.quantity.unit != "1") text.append(" ").append(column.quantity.unit);
    text += '\n';
  }
  output.write(text + fmt::format("{:<{}}  {}\n", "status", width, name(state.status)));
  output.finish();
  if (has_values(state)) return exit_done;
  tell(explain(state.status, request.source));
  return exit_failed;
}

int answer_rows(StateReader& reader, const Request& request, TextOutput& output) {
  constexpr std::size_t max_messages = 10;
  constexpr std::size_t block = 65536;
  std::string text;
  for (const Column& column : request.columns) {
    // A component's name may hold anything.
    const bool plain = column.heading.find_first_of(",\"\r\n") == std::string::npos;
    text.append(plain ? column.heading : '"' + replace_all(column.heading, "\"", "\"\"") + '"')
        .push_back(',');
  }
  text += "status\n";
  std::size_t rows = 0;
  std::size_t failures = 0;
  for (StateRow row; reader.next(row); ++rows) {
    const State state = request.answer(row);
    for (const Column& column : request.columns) {
      column.append(state, text);
      text += ',';
    }
    text.append(name(state.status)).push_back('\n');
    if (!has_values(state) && ++failures <= max_messages) {
      tell(fmt::format("{}:{}: {}", reader.name(), row.line,
                       row.fault.empty() ? explain(state.status, request.source) : row.fault));
    }
    // A program on the far side of a pipe may wait for this answer before it asks again.
    if (text.size() >= block || !reader.buffered()) {
      output.write(text);
      text.clear();
    }
  }
  output.write(text);
  output.finish();
  if (failures > max_messages)
    tell(fmt::format("{} of {} states failed; the first {} are above.", failures, rows, max_messages));
  return failures == 0 ? exit_done : exit_failed;
}

}  // namespace

StateRow read_state(const std::vector<std::string>& words, double molar_mass) {
  std::vector<std::string> inputs;
  for (const std::string& word : words) {
    if (word.find('=') != std::string::npos || inputs.empty()) {
      inputs.push_back(word);
    } else {
      inputs.back().append(" ").append(word);
    }
  }
  if (inputs.size() != 2) {
    throw InputError(
        fmt::format("{} is not a state. Give two inputs, as in T=300 p=8MPa, or a file with --input.",
                    in_quotes(join(words, " "))));
  }
  StateRow row;
  std::array<Property, 2> given{};
  for (std::size_t i = 0; i < 2; ++i) {
    try {
      const std::vector<std::string> sides = split(inputs[i], "=");
      if (sides.size() != 2) throw InputError("this is not an input. Write it like T=300.");
      const auto label = parse_label(sides[0]);
      if (!label || !is_input(label->property)) {
        throw InputError(
            "unknown input. Use T, p, rho, e, h, s, quality, or a molar form such as rho_molar.");
      }
      given[i] = label->property;
      row.values[i] = read_value(*label, sides[1], molar_mass);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", in_quotes(inputs[i]), error.what()));
    }
  }
  row.pair = pair_of(given[0], given[1]);
  if (given[0] != first_input(row.pair)) std::swap(row.values[0], row.values[1]);
  return row;
}

std::vector<Parameter> state_parameters() {
  return {{"STATE", "", "Two inputs, such as T=300 p=8MPa", Parameter::Count::any},
          {"--input", "FILE", "A CSV file of states, whose heading names the pair; - is standard input"},
          {"--inputs", "PAIR", "The pair to read, such as p-h, from a file whose heading names several"},
          {"--get", "NAMES", "The properties to give, such as rho,h,c (default: the standard ones)",
           Parameter::Count::any},
          {"--phase", "PHASE", "liquid or vapor: the side to take for a state on the saturation line"},
          {"--output", "FILE", "The file to write (default: standard output)"}};
}

int answer_states(const Arguments& arguments, const StateSource& source) {
  const auto file = arguments.value("--input");
  if (file.has_value() == arguments.has("STATE")) {
    throw InputError("Give either a state, as in T=300 p=8MPa, or a file of states with --input.");
  }
  if (!file && arguments.has("--inputs")) {
    throw InputError("--inputs picks columns of a file. Leave it out, or give the file with --input.");
  }
  refuse_output_over(arguments, "--input");
  const Request request{source, find_columns(read_wanted(arguments), source), read_hint(arguments)};
  TextOutput output(arguments);
  if (!file) return answer_one(read_state(arguments.values("STATE"), source.molar_mass()), request, output);
  StateReader reader(*file, read_chosen_pair(arguments), source.molar_mass());
  return answer_rows(reader, request, output);
}

std::string describe(const Range& range) {
  const auto span = [](double low, double high, const char* unit) {
    if (std::isinf(high)) return fmt::format("{:.10g} {} and up", low, unit);
    return fmt::format("{:.10g} to {:.10g} {}", low, high, unit);
  };
  return fmt::format("{}, at {}", span(range.T_min, range.T_max, "K"),
                     span(range.p_min / 1e6, range.p_max / 1e6, "MPa"));
}

}  // namespace fluidtab::gen
