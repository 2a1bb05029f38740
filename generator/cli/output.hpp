// Results go to standard output or a file, and messages to standard error.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "generator/cli/command.hpp"
#include "generator/text/output_file.hpp"

namespace fluidtab::gen {

/// Writes results to standard output, at once. Throws InputError if they cannot be written.
void print(std::string_view text);

/// Writes "fluidtab: message" as one line to standard error.
void tell(std::string_view message);

/// Throws InputError if --output names the same file as the parameter `input`, which would be lost.
void refuse_output_over(const Arguments& arguments, const std::string& input);

/// The file that --output names, or else standard output.
class TextOutput {
 public:
  explicit TextOutput(const Arguments& arguments);

  void write(std::string_view text);

  /// Without this call no file appears.
  void finish();

 private:
  std::optional<OutputFile> file_;
};

}  // namespace fluidtab::gen
