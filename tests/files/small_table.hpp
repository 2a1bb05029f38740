// A small table with every kind of part but a blend's lines, built once.
#pragma once

#include <string>

#include "generator/files/table_file.hpp"

namespace fluidtab::test {

struct SmallTable {
  gen::Recipe recipe;
  gen::VerifiedTable built;  ///< with one extra property, "rho_or_p", a copy of lane 0
  std::string image;
};

const SmallTable& small_table();

/// Makes every kind of lookup at states all over the small table, and returns the bytes of the results.
std::string exercise(const View& view);

/// The message of the LoadError for a file, or "accepted".
std::string load_message(const std::string& path);

}  // namespace fluidtab::test
