#include "generator/cli/long_job.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <charconv>
#include <cmath>
#include <cstdio>

#include "generator/cli/table_text.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/units.hpp"

namespace fluidtab::gen {

std::optional<std::uint64_t> whole_number(const Arguments& arguments, const std::string& flag,
                                          std::uint64_t least, std::uint64_t most) {
  const auto given = arguments.value(flag);
  if (!given) return std::nullopt;
  const std::string_view text = trim(*given);
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  bool whole = error == std::errc() && end == text.data() + text.size();
  if (const double real = parse_number(text).value_or(-1); !whole && real >= 0 && real < 0x1p53) {
    number = static_cast<std::uint64_t>(real);
    whole = real == std::floor(real);
  }
  if (!whole || number < least || number > most) {
    throw InputError(fmt::format("{}: {} will not do. Give a whole number from {} to {}.", flag,
                                 in_quotes(*given), least, most));
  }
  return number;
}

Parameter threads_parameter() {
  return {"--threads", "NUMBER",
          "How many threads to use (default: one for each core); the result is the same"};
}

LongJob::LongJob(const Arguments& arguments) {
  constexpr std::uint64_t max_threads = 1024;
  work_.threads = whole_number(arguments, "--threads", 1, max_threads).value_or(0);
  if (::isatty(STDERR_FILENO) != 0) {
    work_.progress = [this](const std::string& stage, const std::string& detail) { show(stage, detail); };
  }
}

double LongJob::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void LongJob::show(const std::string& stage, const std::string& detail) {
  winsize window{};
  const std::size_t columns =
      ::ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
  // A line that wraps could not be overwritten.
  const std::string line =
      fmt::format("{:5.1f} s  {}{}{}", seconds(), stage, detail.empty() ? "" : ": ", detail);
  const std::string fitted = printable(std::string_view(line).substr(0, columns - 1));
  std::fprintf(stderr, "\r%-*s", static_cast<int>(shown_), fitted.c_str());
  shown_ = fitted.size();
}

double LongJob::finish() {
  if (shown_ != 0) std::fprintf(stderr, "\r%*s\r", static_cast<int>(shown_), "");
  shown_ = 0;
  return seconds();
}

}  // namespace fluidtab::gen
