#include "generator/text/csv.hpp"

#include <algorithm>

#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool all_digits(std::string_view text) {
  return std::ranges::all_of(text, [](char letter) { return letter >= '0' && letter <= '9'; });
}

/// What may stand before the first mark of thousands.
bool is_leading_group(std::string_view text) {
  if (text.starts_with("−")) text.remove_prefix(3);
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && text.size() <= 3 && text.front() != '0' && all_digits(text);
}

/// Takes the quoted text from the start of `row`. False if the quote does not close.
bool take_quoted(std::string_view& row, std::string& field) {
  while (true) {
    const std::size_t close = row.find('"', 1);
    field.append(row.substr(1, close - 1));
    if (close == npos) return false;
    row.remove_prefix(close + 1);
    if (!row.starts_with('"')) return true;
    field += '"';
  }
}

}  // namespace

Quotes split_row(std::string_view row, char delimiter, std::vector<std::string>& fields) {
  const bool spaces = delimiter == ' ';
  if (spaces) row = trim(row);
  Quotes quotes = Quotes::sound;
  std::size_t count = 0;
  while (true) {
    if (count == fields.size()) fields.emplace_back();
    std::string& field = fields[count++];
    field.clear();
    while (row.starts_with(' ') || (row.starts_with('\t') && delimiter != '\t')) row.remove_prefix(1);
    const bool quoted = row.starts_with('"');
    if (quoted && !take_quoted(row, field)) {
      quotes = Quotes::open;
      break;
    }
    const std::size_t end = spaces ? row.find_first_of(" \t") : row.find(delimiter);
    const std::string_view rest = trim(row.substr(0, end));
    if (quoted) field = std::string(trim(field));
    if (quoted && !rest.empty()) {
      quotes = Quotes::stray;
      field += '"';
    }
    field.append(rest);
    if (end == npos) break;
    row.remove_prefix(end + 1);
  }
  fields.resize(count);
  return quotes;
}

char doubtful_mark(std::string_view number) {
  if (number.size() < 5) return 0;
  const std::size_t at = number.size() - 4;
  const bool doubtful = (number[at] == '.' || number[at] == ',') && all_digits(number.substr(at + 1)) &&
                        is_leading_group(number.substr(0, at));
  return doubtful ? number[at] : '\0';
}

char proven_decimal_mark(std::string_view number) {
  const std::size_t last = number.find_last_of(".,");
  if (last == npos || doubtful_mark(number) != 0) return 0;
  const bool repeated = number.find(number[last]) != last;  // so it marks thousands
  return (number[last] == ',') != repeated ? ',' : '.';
}

std::optional<std::string> with_decimal_point(std::string_view number, char decimal_mark) {
  std::string text(number);
  const auto is_gap = [&](char letter) {
    return letter != decimal_mark && (letter < '+' || letter > 'e' || letter == ',' || letter == '.');
  };
  if (std::ranges::none_of(text, is_gap)) {
    std::ranges::replace(text, decimal_mark, '.');
    return text;
  }
  for (const char* gap : {decimal_mark == ',' ? "." : ",", "'", "’", "\u00A0", "\u202F", "\u2009"}) {
    text = replace_all(std::move(text), gap, " ");
  }
  const std::size_t end = std::min(text.find(decimal_mark), text.size());
  if (text.find(' ', end) != npos) return std::nullopt;
  const std::vector<std::string> groups = split(std::string_view(text).substr(0, end), " ");
  for (std::size_t i = 1; i < groups.size(); ++i) {
    if (groups[i].size() != 3 || !all_digits(groups[i]) || !is_leading_group(groups[0])) return std::nullopt;
  }
  if (end < text.size()) text[end] = '.';
  std::erase(text, ' ');
  return text;
}

}  // namespace fluidtab::gen
