#include <doctest/doctest.h>

#include <iterator>

#include "generator/text/output_file.hpp"
#include "generator/text/text_file.hpp"
#include "tests/support/scratch.hpp"

using namespace fluidtab::gen;
using fluidtab::test::Scratch;
namespace fs = std::filesystem;

namespace {

std::string utf16(std::u16string_view text, bool little) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(little ? unit & 0xFF : unit >> 8);
    bytes += static_cast<char>(little ? unit >> 8 : unit & 0xFF);
  }
  return bytes;
}

std::string decoded(std::string_view bytes) { return read_text_file(Scratch().write("file", bytes)); }

auto file_count(const Scratch& folder) { return std::distance(fs::directory_iterator(folder.path), {}); }

}  // namespace

TEST_CASE("every encoding and line end gives the same text") {
  const std::string expected = "T [°C]\n\n25 – 30\n";
  CHECK(decoded(expected) == expected);
  CHECK(decoded("\xEF\xBB\xBFT [°C]\r\n\r\n25 – 30") == expected);
  CHECK(decoded("T [\xB0"
                "C]\r\r25 \x96 30\r") == expected);
  for (const bool little : {true, false}) {
    CHECK(decoded(utf16(u"\uFEFFT [°C]\r\n\r\n25 – 30\r\n", little)) == expected);
    CHECK(decoded(utf16(u"T [°C]\n\n25 – 30", little)) == expected);
  }
  CHECK(decoded("").empty());
  CHECK(decoded("a") == "a\n");
}

TEST_CASE("Latin-1 that has only the shape of UTF-8 is read as Latin-1") {
  CHECK(decoded("\xE0\x80\xB0") == "à€°\n");
  CHECK(decoded("\xED\xB0\xB1") == "í°±\n");
  CHECK(decoded("#\xF0\x80\xB0\xB1") == "#ð€°±\n");
  CHECK(decoded("#\xF4\xB0\xB1\xB2") == "#ô°±²\n");
  CHECK(decoded("\u0800\uD7FF\U00010000\U0010FFFF") == "\u0800\uD7FF\U00010000\U0010FFFF\n");
}

TEST_CASE("line ends and surrogate pairs survive the seams between blocks") {
  std::u16string wide = u"\uFEFF";
  std::string expected;
  for (int i = 0; i < 50'000; ++i) {
    wide += u"a𝜌\r\n";  // five units, so every offset meets a seam
    expected += "a𝜌\n";
  }
  CHECK((decoded(utf16(wide, true)) == expected));
}

TEST_CASE("what is not a text file is refused") {
  const Scratch folder;
  CHECK_REFUSED(read_text_file(folder.path / "absent"), "absent: cannot open");
  CHECK_REFUSED(read_text_file(folder.path), "directory");
  CHECK_REFUSED(decoded(std::string("\x89HDF\r\n\x1A\n\0\0", 10)), "not a text file");
  CHECK_REFUSED(decoded("# \xE2\xEE\xE4\xE0\nname: \xE2\xEE\xE4\xE0"),
                "file:2: the text is neither");  // Windows-1251
  CHECK_REFUSED(decoded(utf16(u"\uFEFFab", true) + "c"), "inside a UTF-16 character");
  CHECK_REFUSED(decoded(std::string(max_text_bytes + 1, '\n')), "file is over the limit");
  LineReader endless(folder.write("line", std::string(max_text_bytes + 1, 'x')));
  std::string line;
  CHECK_REFUSED(endless.next(line), "line:1: the line is over the limit");
}

TEST_CASE("an output file replaces the old one only on commit") {
  const Scratch folder;
  const fs::path target = folder.write("table", "old\n");
  {
    OutputFile abandoned(target);
    abandoned.write("half");
  }
  CHECK(read_text_file(target) == "old\n");
  CHECK(file_count(folder) == 1);

  OutputFile file(target);
  file.write("new\n");
  CHECK(read_text_file(target) == "old\n");
  file.commit();
  CHECK(read_text_file(target) == "new\n");
  CHECK(file_count(folder) == 1);
}

TEST_CASE("an output file keeps a link, and names a bad path") {
  const Scratch folder;
  const fs::path target = folder.write("table", "old\n");
  fs::create_symlink(target, folder.path / "link");
  write_file(folder.path / "link", "new\n");
  CHECK(fs::is_symlink(folder.path / "link"));
  CHECK(read_text_file(target) == "new\n");
  CHECK_REFUSED(write_file(folder.path / "no/table", ""), "Create its folder");
  CHECK_REFUSED(write_file(folder.path, ""), "directory");
}
