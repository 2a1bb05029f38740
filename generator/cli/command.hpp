// A command is one file that returns a Command, and one line in commands.cpp.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fluidtab::gen {

inline constexpr int exit_done = 0;
inline constexpr int exit_failed = 1;     ///< a check or a state failed; ComputeError gives it too
inline constexpr int exit_bad_input = 2;  ///< InputError gives it

/// A flag such as "--get", or a positional argument such as "TABLE". "--output" also answers to "-o".
struct Parameter {
  enum class Count { optional, required, any };

  std::string name;
  std::string placeholder;  ///< for a flag's value in the help; a flag without one is a switch
  std::string help;
  Count count = Count::optional;
};

/// What the user gave, by the names of the parameters.
struct Arguments {
  std::map<std::string, std::vector<std::string>> given;

  [[nodiscard]] bool has(const std::string& name) const { return given.contains(name); }

  [[nodiscard]] std::optional<std::string> value(const std::string& name) const {
    return has(name) ? std::optional(given.at(name).front()) : std::nullopt;
  }

  [[nodiscard]] std::vector<std::string> values(const std::string& name) const {
    return has(name) ? given.at(name) : std::vector<std::string>();
  }
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  ///< whole command lines, for the help
  std::vector<Parameter> parameters;
  std::function<int(const Arguments&)> run;  ///< returns the exit status

  /// This command with further parameters.
  [[nodiscard]] Command with(const std::vector<Parameter>& more) && {
    parameters.insert(parameters.end(), more.begin(), more.end());
    return std::move(*this);
  }
};

/// Every command, in the order of the help.
std::vector<Command> commands();

}  // namespace fluidtab::gen
