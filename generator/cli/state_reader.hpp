#pragma once

#include <array>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "generator/cli/heading.hpp"
#include "generator/text/text_file.hpp"

namespace fluidtab::gen {

/// One row of inputs, in SI per unit mass.
struct StateRow {
  Pair pair = Pair::T_p;
  std::array<double, 2> values{};
  std::size_t line = 0;
  std::string fault;  ///< why the row cannot be read; empty if it can
};

/// Streams the states of a CSV file, in constant memory. Titles, comments, blank rows and headings give no
/// row; a bad row comes with its fault. Throws InputError for what would spoil every row.
class StateReader {
 public:
  /// Reads up to the first row. `chosen` picks a pair where the heading offers several.
  StateReader(const std::string& path, std::optional<Pair> chosen, double molar_mass);

  /// False after the last row.
  bool next(StateRow& row);

  /// Whether `next` has input in hand. If not, it may have to wait for a pipe.
  [[nodiscard]] bool buffered() const { return !ahead_.empty() || lines_.buffered(); }

  [[nodiscard]] const std::string& name() const { return lines_.name(); }

 private:
  const std::string* peek(std::size_t index);
  bool take_line();
  [[nodiscard]] std::size_t line_number() const { return lines_.line_number() - ahead_.size(); }
  [[noreturn]] void fail(std::size_t line, const std::string& message) const;

  void skip_titles();
  bool take_heading(std::string_view delimiters);
  bool take_units();
  bool split_line();
  [[nodiscard]] bool is_comment() const;
  void read_values(StateRow& row);
  double read_cell(const Heading::Input& input);
  char decimal_mark_of(const std::string& number);

  LineReader lines_;
  std::optional<Pair> chosen_;
  double molar_mass_;
  std::deque<std::string> ahead_;  // lines that were looked at before their turn
  std::size_t bytes_ahead_ = 0;
  std::string line_;
  std::vector<std::string> fields_;
  Heading heading_;
  bool units_may_follow_ = false;
  char decimal_mark_ = 0;  // that a number of the file has proven
  bool sought_decimal_mark_ = false;
};

}  // namespace fluidtab::gen
