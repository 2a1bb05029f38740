// A table's file, with all that explains it. schemas/table-format.md describes the layout.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "generator/recipes/recipe.hpp"
#include "generator/verification/verify.hpp"
#include "runtime/hdf5/table_data.hpp"

namespace fluidtab::gen {

/// Where a transport property of a table comes from.
struct StoredSource {
  std::string property;
  std::uint32_t estimate = 0;  ///< 1 for a general method, not a correlation fitted to this fluid
  std::string citation;
};

/// The sources of the transport properties that the recipe tabulates.
std::vector<StoredSource> transport_sources(const Recipe& recipe, const Eos& eos);

/// The bytes of a table's file. They depend on nothing but the arguments and the release.
std::string table_image(VerifiedTable& built, const Recipe& recipe);

/// What a file holds.
struct StoredTable {
  std::shared_ptr<const detail::TableData> data;  ///< as fluidtab::load gives it to users
  std::string generator;                          ///< such as "fluidtab 0.1.0"
  Recipe recipe;                                  ///< with the fluids' files, so enough to rebuild the EOS
  std::vector<StoredSource> sources;
  Verification verification;  ///< as measured by the build
};

/// Throws InputError, naming the file and the cause.
StoredTable read_table(const std::filesystem::path& path);

}  // namespace fluidtab::gen
