// The fields and numbers of CSV files, as spreadsheets and programs write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluidtab::gen {

enum class Quotes {
  sound,
  open,   ///< the last field's quote is not closed; it may go on in the next line
  stray,  ///< text follows a closing quote
};

/// Splits a row into trimmed, unquoted `fields`, whose memory it reuses. The delimiter ' ' stands for
/// any run of spaces and tabs.
Quotes split_row(std::string_view row, char delimiter, std::vector<std::string>& fields);

/// The decimal mark, '.' or ',', that `number` proves its writer to use; 0 if it proves none, as in
/// "1234" and "1,234".
char proven_decimal_mark(std::string_view number);

/// The '.' or ',' in a number such as "1,234", where it could mark decimals or thousands; else 0.
char doubtful_mark(std::string_view number);

/// `number` with a point for `decimal_mark`, and without the marks or spaces between its thousands. Empty
/// if those are out of place.
std::optional<std::string> with_decimal_point(std::string_view number, char decimal_mark);

}  // namespace fluidtab::gen
