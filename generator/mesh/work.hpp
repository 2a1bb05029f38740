#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace fluidtab::gen {

/// How to run a long job. Neither member changes its result.
struct Work {
  unsigned threads = 0;  ///< 0 for all cores
  /// Called on the caller's thread with a stage, such as "p-h mesh", and how far it has come.
  std::function<void(const std::string& stage, const std::string& detail)> progress;

  /// Calls `task` once for each number below `count`, in any order. If tasks throw, the exception of the
  /// lowest number is rethrown.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& task) const;

  void report(const std::string& stage, const std::string& detail) const {
    if (progress) progress(stage, detail);
  }
};

}  // namespace fluidtab::gen
