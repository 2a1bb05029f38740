// A format is one file that returns a Format, and one line in export.cpp.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generator/exports/rom_table.hpp"
#include "generator/files/table_file.hpp"

namespace fluidtab::gen {

struct ExportRequest {
  const StoredTable& table;
  const Work& work;
  Range range;  ///< inside the table's
  /// What the consumer's interpolation should keep. If it is given, a grid that misses it is a failure.
  std::optional<double> tolerance;
  std::size_t most_points = 400;  ///< on each axis
  Precision precision = Precision::binary32;

  [[nodiscard]] View view() const { return View(table.data->layout); }
  [[nodiscard]] bool transport() const { return table.recipe.transport; }

  /// The user's name for the table, or else the fluid's, as plain_text.
  [[nodiscard]] std::string label() const;

  /// One line of plain_text that says what the file is.
  [[nodiscard]] std::string title() const;

  /// Throws InputError if the table has no viscosity and conductivity.
  void need_transport() const;
};

struct Export {
  using Rows = std::vector<std::vector<std::string>>;

  std::string text;
  Rows facts;   ///< a label and a value
  Rows errors;  ///< under a heading
  std::vector<std::string> warnings;
  std::string failure;  ///< if there is one, the text is not to be used
};

struct Format {
  const char* name;
  bool resamples;  ///< so it takes a range, a tolerance and a number of points, and no precision
  Export (*write)(const ExportRequest&);
};

const std::vector<Format>& formats();

/// At most 50 ASCII letters, digits, spaces and `.()-_`, starting with a letter or digit. No format, compiler
/// or spreadsheet takes that for anything but text.
std::string plain_text(std::string_view text);

/// The same with letters, digits and underscores alone.
std::string plain_word(std::string_view text);

}  // namespace fluidtab::gen
