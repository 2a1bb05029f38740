// Reads the CSV files in tests/data: a heading, quoted fields, and comment lines that start with '#'.
#pragma once

#include <cstdlib>
#include <fstream>
#include <limits>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace fluidtab::test {

struct CsvRow {
  std::map<std::string, std::string> fields;

  /// Throws for a column that the file lacks.
  [[nodiscard]] const std::string& text(const std::string& column) const { return fields.at(column); }
  [[nodiscard]] bool has(const std::string& column) const { return !text(column).empty(); }

  /// NaN for an empty field.
  [[nodiscard]] double number(const std::string& column) const {
    if (!has(column)) return std::numeric_limits<double>::quiet_NaN();
    char* end = nullptr;
    const double value = std::strtod(text(column).c_str(), &end);
    if (*end != 0) throw std::runtime_error(column + " is not a number: " + text(column));
    return value;
  }
};

inline std::vector<std::string> csv_fields(const std::string& line) {
  std::vector<std::string> fields(1);
  bool quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"') {
      if (!quoted && i > 0 && line[i - 1] == '"') fields.back() += '"';
      quoted = !quoted;
    } else if (line[i] == ',' && !quoted) {
      fields.emplace_back();
    } else if (line[i] != '\r') {
      fields.back() += line[i];
    }
  }
  return fields;
}

/// The rows of tests/data/`name`. Throws if there are none, so that a loop over them cannot pass idly.
inline std::vector<CsvRow> read_csv(const std::string& name) {
  std::ifstream file(FLUIDTAB_SOURCE_DIR "/tests/data/" + name);
  std::vector<std::string> heading;
  std::vector<CsvRow> rows;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line.front() == '#') continue;
    const std::vector<std::string> fields = csv_fields(line);
    if (heading.empty()) {
      heading = fields;
      continue;
    }
    CsvRow& row = rows.emplace_back();
    for (std::size_t i = 0; i < heading.size(); ++i) row.fields[heading[i]] = fields.at(i);
  }
  if (rows.empty()) throw std::runtime_error("no rows in tests/data/" + name);
  return rows;
}

}  // namespace fluidtab::test
