#include "generator/cli/state_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "generator/cli/output.hpp"
#include "generator/text/csv.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t max_lines_ahead = 1000;
constexpr std::size_t max_lines_in_field = 50;
constexpr std::string_view any_delimiter = "\t;,| ";

bool is_blank(const std::vector<std::string>& fields) {
  return std::ranges::all_of(fields, &std::string::empty);
}

/// The number of a cell such as "1 234,5 kPa", with the marks between its thousands, and what follows it.
NumberAndUnit split_cell(std::string_view cell) {
  for (std::size_t start = 0;;) {
    const auto [number, rest] = split_unit(cell.substr(start));
    const std::size_t end = number.data() + number.size() - cell.data();
    const std::size_t digit = rest.starts_with("’") || rest.starts_with("\u2009") ? 3
                              : rest.starts_with('\'')                            ? 1
                                                                                  : 0;
    if (number.empty() || rest.find_first_of("0123456789") != digit) return {cell.substr(0, end), rest};
    start = rest.data() + digit - cell.data();
  }
}

bool has_numbers(const Heading& heading, const std::vector<std::string>& fields) {
  return std::ranges::all_of(heading.inputs, [&](const Heading::Input& input) {
    return input.field < fields.size() && !split_cell(fields[input.field]).number.empty();
  });
}

/// Warns of a reading that the heading allows, but does not make certain.
void tell_guesses(const Heading& heading) {
  for (const Heading::Input& input : heading.inputs) {
    if (input.label.match != Label::Match::symbol_with_other_uses) continue;
    tell(fmt::format("note: reading the column {} as {}.", in_quotes(input.written),
                     name(input.label.property)));
  }
}

}  // namespace

StateReader::StateReader(const std::string& path, std::optional<Pair> chosen, double molar_mass)
    : lines_(path), chosen_(chosen), molar_mass_(molar_mass) {
  skip_titles();
  take_line();
  take_heading(any_delimiter);
  tell_guesses(heading_);
}

void StateReader::fail(std::size_t line, const std::string& message) const {
  throw InputError(fmt::format("{}:{}: {}", name(), line, message));
}

/// A line after the current one; null past the end of the file, or past what we will hold.
const std::string* StateReader::peek(std::size_t index) {
  for (std::string line; index >= ahead_.size();) {
    if (index >= max_lines_ahead || bytes_ahead_ > max_text_bytes || !lines_.next(line)) return nullptr;
    bytes_ahead_ += line.size();
    ahead_.push_back(line);
  }
  return &ahead_[index];
}

bool StateReader::take_line() {
  if (ahead_.empty()) return lines_.next(line_);
  line_ = std::move(ahead_.front());
  ahead_.pop_front();
  bytes_ahead_ -= line_.size();
  return true;
}

/// A title may read like a heading ("Temperature and pressure"), so the heading is the last such line
/// before the numbers start.
void StateReader::skip_titles() {
  std::optional<std::size_t> last;
  std::optional<Heading> heading;
  for (std::size_t i = 0; peek(i) != nullptr; ++i) {
    if (heading) {
      split_row(ahead_[i], heading->delimiter, fields_);
      if (has_numbers(*heading, fields_)) break;
      if (!ahead_[*last].starts_with('#') && ahead_[i].starts_with('#') && heading->delimiter != ' ')
        continue;
    }
    try {
      const auto found = parse_heading(ahead_[i], chosen_, molar_mass_, any_delimiter);
      if (!found) continue;
      heading = found;
    } catch (const InputError&) {
      heading.reset();  // take_heading reports it, unless a later line is the real heading
    }
    last = i;
  }
  if (!last) {
    const auto wide =
        std::ranges::find_if(ahead_, [](const auto& line) { return line.size() > max_heading_bytes; });
    if (wide != ahead_.end()) {
      fail(wide - ahead_.begin() + 1,
           fmt::format("the line is over the limit of {} bytes for a heading. Leave out some columns.",
                       max_heading_bytes));
    }
    const auto first =
        std::ranges::find_if(ahead_, [](const std::string& line) { return !trim(line).empty(); });
    throw InputError(fmt::format(
        "{}: {}. Start the file with a heading that names a pair of inputs, such as 'T [K],p [bar]'.", name(),
        first == ahead_.end()
            ? "the file is empty"
            : fmt::format(
                  "no line{} names two of T, p, rho, e, h, s and quality; the first is {}",
                  ahead_.size() < max_lines_ahead ? "" : fmt::format(" of the first {}", max_lines_ahead),
                  in_quotes(*first))));
  }
  for (std::size_t i = 0; i < *last; ++i) take_line();
}

bool StateReader::take_heading(std::string_view delimiters) {
  try {
    const auto found = parse_heading(line_, chosen_, molar_mass_, delimiters);
    if (!found) return false;
    heading_ = *found;
  } catch (const InputError& error) {
    fail(line_number(), error.what());
  }
  units_may_follow_ = true;
  decimal_mark_ = 0;
  sought_decimal_mark_ = false;
  return true;
}

/// Takes a row of units under the heading. To fail it as a row would leave all the others in wrong units.
bool StateReader::take_units() {
  const auto unit_under = [&](const Heading::Input& input) {
    return input.field < fields_.size() ? fields_[input.field] : "";
  };
  const auto names_unit = [&](const Heading::Input& input) {
    const std::string text = unit_under(input);
    return text.starts_with('[') || (fits(input.label, text) && text != "1" && text != "-");
  };
  if (!std::ranges::any_of(heading_.inputs, names_unit)) return false;
  for (Heading::Input& input : heading_.inputs) {
    if (unit_under(input).empty()) continue;
    input.label.unit = unit_under(input);
    try {
      input.conversion = Conversion(input.label, molar_mass_);
    } catch (const InputError& error) {
      fail(line_number(), fmt::format("column {}: {}", in_quotes(input.written), error.what()));
    }
  }
  return true;
}

/// Splits the line, with the next ones if a quoted field runs on into them. False if a quote never closes.
bool StateReader::split_line() {
  if (split_row(line_, heading_.delimiter, fields_) != Quotes::open) return true;
  std::string row = line_;
  for (std::size_t i = 0; i < max_lines_in_field && peek(i) != nullptr; ++i) {
    row.append("\n").append(ahead_[i]);
    if (ahead_[i].find('"') == std::string::npos) continue;
    const Quotes quotes = split_row(row, heading_.delimiter, fields_);
    if (quotes == Quotes::open) continue;
    if (quotes == Quotes::stray || !has_numbers(heading_, fields_)) break;
    for (std::size_t taken = 0; taken <= i; ++taken) take_line();
    return true;
  }
  return false;
}

/// Spreadsheets' errors ("#N/A", "#DIV/0!", "####") and labels such as "#12" are rows, not comments.
bool StateReader::is_comment() const {
  if (!line_.starts_with('#')) return false;
  const std::string_view first = std::string_view(line_).substr(0, line_.find(heading_.delimiter));
  if (first.size() == line_.size() || first.size() == 1 || first[1] == ' ') return true;
  const bool first_is_input = heading_.inputs[0].field == 0 || heading_.inputs[1].field == 0;
  if (first[1] >= '0' && first[1] <= '9') return first_is_input;
  return first.find_first_of("abcdefghijklmnopqrstuvwxyz") != std::string_view::npos;
}

/// "1,234" is read by what the file's other numbers prove, and refused if they leave it in doubt.
char StateReader::decimal_mark_of(const std::string& number) {
  const char doubtful = doubtful_mark(number);
  if (doubtful == 0) return proven_decimal_mark(number) == ',' ? ',' : '.';
  if (decimal_mark_ == 0 && !std::exchange(sought_decimal_mark_, true)) {
    std::vector<std::string> fields = fields_;
    for (std::size_t i = 0; decimal_mark_ == 0; ++i) {
      for (const std::string& field : fields) {
        const char mark = proven_decimal_mark(field);
        const auto plain = mark != 0 ? with_decimal_point(field, mark) : std::nullopt;
        if (plain && parse_number(*plain)) decimal_mark_ = mark;
      }
      if (peek(i) == nullptr) break;
      split_row(ahead_[i], heading_.delimiter, fields);
    }
    if (decimal_mark_ == 0 && doubtful == '.' && heading_.delimiter == ';') {
      tell(fmt::format("note: {}:{}: reading the point in {} as a decimal point, not as a mark of thousands.",
                       name(), line_number(), in_quotes(number)));
    }
  }
  if (heading_.delimiter == ',' && decimal_mark_ == '.') return '.';
  const bool usual = doubtful == '.' || heading_.delimiter == ';';
  if (decimal_mark_ == doubtful || (decimal_mark_ == 0 && usual)) return doubtful;
  throw InputError(
      fmt::format("in {} the '{}' could mark decimals or thousands. Save the file without thousands "
                  "separators, and with one decimal mark.",
                  in_quotes(number), doubtful));
}

double StateReader::read_cell(const Heading::Input& input) {
  if (input.field >= fields_.size() || fields_[input.field].empty())
    throw InputError("the value is missing. Give one.");
  const std::string& cell = fields_[input.field];
  if (const auto value = input.conversion.read(cell)) {
    if (decimal_mark_ == 0) decimal_mark_ = proven_decimal_mark(cell);
    if ((heading_.delimiter == ',' && decimal_mark_ != ',') || doubtful_mark(cell) == 0) return *value;
  }
  const auto [number, unit] = split_cell(cell);
  const auto plain = with_decimal_point(number, decimal_mark_of(std::string(number)));
  if (!plain || !parse_number(*plain)) {
    throw InputError(fmt::format("{} is not a number. Write it like 1234.5 or 1.2e5.", in_quotes(cell)));
  }
  if (decimal_mark_ == 0) decimal_mark_ = proven_decimal_mark(number);
  if (unit.empty()) return input.conversion.read(*plain).value();
  return read_value(input.label, fmt::format("{} {}", *plain, unit), molar_mass_);
}

void StateReader::read_values(StateRow& row) {
  std::size_t width = fields_.size();
  while (width > heading_.width && fields_[width - 1].empty()) --width;
  if (width > heading_.width || (heading_.delimiter == ' ' && width != heading_.width)) {
    row.fault =
        fmt::format("the row has {} fields and the heading {}. Look for a stray or missing separator.", width,
                    heading_.width);
    return;
  }
  for (std::size_t i = 0; i < 2 && row.fault.empty(); ++i) {
    try {
      row.values[i] = read_cell(heading_.inputs[i]);
    } catch (const InputError& error) {
      row.fault = fmt::format("column {}: {}", in_quotes(heading_.inputs[i].written), error.what());
    }
  }
}

bool StateReader::next(StateRow& row) {
  while (take_line()) {
    if (is_comment()) continue;
    row.line = line_number();
    row.pair = heading_.pair;
    row.fault.clear();
    if (!split_line()) {
      row.fault = "a quote is not closed. Close it.";
      return true;
    }
    if (is_blank(fields_)) continue;
    if (std::exchange(units_may_follow_, false) && take_units()) continue;
    read_values(row);
    // Files that were joined end to end have further headings, perhaps in other units.
    if (row.fault.empty() || has_numbers(heading_, fields_) ||
        !take_heading(std::string(1, heading_.delimiter)))
      return true;
  }
  return false;
}

}  // namespace fluidtab::gen
