// Files of states: their encoding, headings, quotes and numbers.
#include <iconv.h>

#include <algorithm>
#include <bit>
#include <string>
#include <tuple>
#include <vector>

#include "generator/cli/state_reader.hpp"
#include "generator/text/error.hpp"
#include "tests/fuzz/fuzz.hpp"
#include "tests/support/scratch.hpp"

namespace {

using namespace fluidtab;

/// By the C library, with a byte-order mark.
std::string as_utf16(std::string text) {
  static auto* const converter = iconv_open("UTF-16LE", "UTF-8");
  std::string result(2 * text.size(), '\0');
  char* from = text.data();
  char* to = result.data();
  std::size_t left = text.size();
  std::size_t room = result.size();
  iconv(converter, &from, &left, &to, &room);
  expect(left == 0, "decoded text is UTF-8");
  return "\xFF\xFE" + result.substr(0, result.size() - room);
}

using Row = std::tuple<std::size_t, Pair, std::uint64_t, std::uint64_t, std::string>;

/// Up to the end or to a refusal.
std::vector<Row> read_rows(const std::string& path, std::optional<Pair> chosen) {
  std::vector<Row> rows;
  try {
    gen::StateReader reader(path, chosen, 0.04);
    for (gen::StateRow row; reader.next(row);) {
      expect(rows.empty() || row.line > std::get<0>(rows.back()), "each row has a later line");
      rows.emplace_back(row.line, row.pair, std::bit_cast<std::uint64_t>(row.values[0]),
                        std::bit_cast<std::uint64_t>(row.values[1]), row.fault);
    }
  } catch (const gen::InputError&) {
  }
  return rows;
}

}  // namespace

void fuzz(std::string_view input) {
  static const test::Scratch scratch;
  const auto save = [](const std::string& bytes) {
    std::filesystem::remove(scratch.path / "states.csv");  // to overwrite it would flush it to disk
    return scratch.write("states.csv", bytes);
  };
  const std::string path = save(std::string(input));
  const auto chosen = input.size() % 4 == 0 ? std::optional(Pair::T_p) : std::nullopt;
  const std::vector<Row> rows = read_rows(path, chosen);
  std::string text;
  try {
    gen::LineReader lines(path);
    for (std::string line; lines.next(line);) text += line + "\r\n";
  } catch (const gen::InputError&) {
    return;
  }
  expect(read_rows(save(as_utf16(text)), chosen) == rows, "UTF-16 with CRLF gives the same rows");
}
