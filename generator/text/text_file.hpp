// Text files as people save them. Every reader of the generator decodes its input here.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace fluidtab::gen {

/// The largest recipe, fluid file or imported JSON file, and the longest line of any file.
inline constexpr std::size_t max_text_bytes = std::size_t{2} << 20;

/// Reads a file line by line, in constant memory, as UTF-8. Takes UTF-8 and UTF-16 with or without a
/// byte-order mark, and LF, CRLF or CR line ends. A line that is not valid UTF-8 is read as Latin-1.
/// Throws InputError for a file that cannot be read, is not text, or is past a limit.
class LineReader {
 public:
  /// The path "-" is standard input. `max_bytes` limits the whole file; 0 is no limit.
  explicit LineReader(const std::filesystem::path& path, std::size_t max_bytes = 0);
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  /// The next line, without its end. False after the last.
  bool next(std::string& line);

  /// Whether `next` has input in hand. If not, it may have to wait for a pipe.
  [[nodiscard]] bool buffered() const;

  /// The file, as messages name it.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Of the line last read, counting from 1.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }

  /// Whether the line last read was taken for Latin-1.
  [[nodiscard]] bool was_latin1() const { return was_latin1_; }

 private:
  enum class Encoding { unknown, bytes, utf16_little, utf16_big };

  bool read_more();
  bool decode_more();
  void detect_encoding();
  void decode_utf16();

  std::string name_;
  int descriptor_ = 0;
  std::size_t max_bytes_;
  std::size_t bytes_read_ = 0;
  std::size_t line_number_ = 0;
  Encoding encoding_ = Encoding::unknown;
  std::string raw_;      // read, but not yet decoded
  std::string decoded_;  // handed out up to `position_`
  std::size_t position_ = 0;
  std::size_t whole_lines_end_ = 0;
  bool after_return_ = false;
  bool was_latin1_ = false;
};

/// A whole file as UTF-8 with LF line ends, decoded as by LineReader. Its words may be stored, so text in
/// a code page that is plainly not Latin-1 is refused.
std::string read_text_file(const std::filesystem::path& path, std::size_t max_bytes = max_text_bytes);

}  // namespace fluidtab::gen
