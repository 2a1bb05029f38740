#include "generator/cli/output.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "generator/text/error.hpp"

namespace fluidtab::gen {

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError(
        fmt::format("cannot write to standard output: {}. Send it elsewhere.", std::strerror(errno)));
  }
}

void tell(std::string_view message) {
  std::fprintf(stderr, "fluidtab: %.*s\n", static_cast<int>(message.size()), message.data());
}

void refuse_output_over(const Arguments& arguments, const std::string& input) {
  const auto from = arguments.value(input);
  const auto to = arguments.value("--output");
  std::error_code absent;
  if (from && to && std::filesystem::equivalent(*from, *to, absent)) {
    throw InputError(
        fmt::format("--output: {} is the input file, which would be lost. Choose another name.", *to));
  }
}

TextOutput::TextOutput(const Arguments& arguments) {
  if (const auto path = arguments.value("--output"); path && *path != "-") file_.emplace(*path);
}

void TextOutput::write(std::string_view text) {
  if (file_) {
    file_->write(text);
  } else {
    print(text);
  }
}

void TextOutput::finish() {
  if (file_) file_->commit();
}

}  // namespace fluidtab::gen
