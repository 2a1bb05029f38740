// What the commands that run for a long time share.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "generator/cli/command.hpp"
#include "generator/mesh/work.hpp"

namespace fluidtab::gen {

/// The value of a flag, which may be written as 1e6; empty if it is not given. Throws InputError.
std::optional<std::uint64_t> whole_number(const Arguments& arguments, const std::string& flag,
                                          std::uint64_t least, std::uint64_t most);

Parameter threads_parameter();

/// Reads --threads, keeps time, and shows progress on one line of standard error if that is a terminal. The
/// line is wiped when the job ends, in any way.
class LongJob {
 public:
  explicit LongJob(const Arguments& arguments);
  LongJob(const LongJob&) = delete;
  LongJob& operator=(const LongJob&) = delete;
  ~LongJob() { finish(); }

  [[nodiscard]] const Work& work() const { return work_; }

  /// Returns the seconds since the start.
  double finish();

 private:
  [[nodiscard]] double seconds() const;
  void show(const std::string& stage, const std::string& detail);

  Work work_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::size_t shown_ = 0;  // the length of the line
};

}  // namespace fluidtab::gen
