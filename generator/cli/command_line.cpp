// The only file that sees CLI11, which is slow to compile.
#include "generator/cli/command_line.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "generator/cli/command.hpp"
#include "generator/cli/output.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

using Count = Parameter::Count;

std::string overview(const std::vector<Command>& all) {
  std::string text =
      "fluidtab builds real-fluid property tables with a verified error bound.\n\n"
      "Usage: fluidtab COMMAND [OPTIONS]\n\nCommands:\n";
  for (const Command& command : all) text += fmt::format("  {:<12}{}\n", command.name, command.summary);
  return text +
         "\n'fluidtab COMMAND --help' describes a command, and 'fluidtab --version' gives the version.\n";
}

void declare(const Parameter& parameter, CLI::App& app) {
  const std::string names = parameter.name == "--output" ? "-o,--output" : parameter.name;
  const bool is_flag = parameter.name.starts_with("--");
  if (is_flag && parameter.placeholder.empty()) {
    app.add_flag(names, parameter.help)->disable_flag_override();
    return;
  }
  // Repeats are taken here and refused later, in our own words.
  CLI::Option* option = app.add_option(names, CLI::callback_t(), parameter.help)->take_all();
  option->option_text(is_flag ? parameter.placeholder : " ");
  if (!is_flag && parameter.count == Count::any) option->expected(1, -1)->allow_extra_args();
}

[[noreturn]] void refuse(const Command& command, const std::string& message) {
  throw InputError(fmt::format("{} See 'fluidtab {} --help'.", message, command.name));
}

void refuse_leftovers(const Command& command, const std::vector<std::string>& leftovers) {
  std::vector<std::string> flags;
  for (const Parameter& parameter : command.parameters) {
    if (parameter.name.starts_with("--")) flags.push_back(parameter.name);
  }
  for (const std::string& word : leftovers) {
    if (word == "--") continue;
    if (word.starts_with('-') && !flags.empty()) {
      const std::string flag = word.substr(0, word.find('='));
      refuse(command,
             fmt::format("unknown option {}. Did you mean {}?", in_quotes(flag), nearest(flag, flags)));
    }
    refuse(command, fmt::format("{} is one argument too many. Put quotes around a value with spaces.",
                                in_quotes(word)));
  }
}

int run(const Command& command, const std::vector<std::string>& words) {
  CLI::App app(command.summary, "fluidtab " + command.name);
  app.allow_extras();
  app.set_help_flag("-h,--help", "Print this help");
  app.footer("Examples:\n  " + join(command.examples, "\n  "));
  for (const Parameter& parameter : command.parameters) declare(parameter, app);
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend() - 1));
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return exit_done;
  } catch (const CLI::ParseError& error) {
    refuse(command, fmt::format("{}.", error.what()));
  }
  refuse_leftovers(command, app.remaining());

  Arguments arguments;
  for (const Parameter& parameter : command.parameters) {
    const std::vector<std::string>& values = app.get_option(parameter.name)->results();
    if (values.empty() && parameter.count == Count::required) {
      refuse(command, fmt::format("{} is missing. {}.", parameter.name, parameter.help));
    }
    if (values.size() > 1 && parameter.count != Count::any) {
      refuse(command, fmt::format("{} is given {} times. Give it once.", parameter.name, values.size()));
    }
    if (values.empty()) continue;
    if (values.back().starts_with("--") && !parameter.placeholder.empty()) {
      refuse(command,
             fmt::format("{} has no value. Put {} after it.", parameter.name, parameter.placeholder));
    }
    arguments.given[parameter.name] = values;
  }
  return command.run(arguments);
}

int dispatch(std::vector<std::string> words) {
  const std::vector<Command> all = commands();
  if (words.empty()) {
    fmt::print(stderr, "{}", overview(all));
    return exit_bad_input;
  }
  if (words[0] == "help" && words.size() > 1) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    print(overview(all));
    return exit_done;
  }
  if (words[0] == "--version") {
    print("fluidtab " FLUIDTAB_VERSION "\n");
    return exit_done;
  }
  std::vector<std::string> names;
  for (const Command& command : all) {
    if (command.name == words[0]) return run(command, words);
    names.push_back(command.name);
  }
  throw InputError(fmt::format("unknown command {}. Did you mean '{}'? The commands are {}.",
                               in_quotes(words[0]), nearest(words[0], names), join(names, ", ")));
}

}  // namespace

int run_command_line(const std::vector<std::string>& words) {
  try {
    return dispatch(words);
  } catch (const InputError& error) {
    tell(error.what());
    return exit_bad_input;
  } catch (const std::bad_alloc&) {
    tell("out of memory. Free some, or ask for a smaller table.");
  } catch (const std::exception& error) {
    tell(error.what());
  }
  return exit_failed;
}

}  // namespace fluidtab::gen
