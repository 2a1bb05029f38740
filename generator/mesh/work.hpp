#pragma once

#include <functional>
#include <string>

namespace fluidtab::gen {

/// How to run a long job. Neither member changes its result.
struct Work {
  unsigned threads = 0;  ///< 0 for all cores
  /// Called on the caller's thread with a stage, such as "p-h mesh", and how far it has come.
  std::function<void(const std::string& stage, const std::string& detail)> progress;
};

}  // namespace fluidtab::gen
