#include "generator/text/text_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstring>
#include <string_view>
#include <utility>

#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

void append_utf8(std::string& text, char32_t code) {
  constexpr std::array<char32_t, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(lead[tail] | code >> (6 * tail));
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

bool is_utf8(std::string_view text) {
  int owed = 0;
  unsigned char last = 0;
  for (const unsigned char byte : text) {
    if (byte < 0x80 && owed == 0) continue;
    // Overlong forms, surrogates, and codes past U+10FFFF (RFC 3629, section 4).
    const unsigned char lead = std::exchange(last, byte);
    if (lead == (byte < 0xA0 ? 0xE0 : 0xED) || lead == (byte < 0x90 ? 0xF0 : 0xF4)) return false;
    const int ones = std::countl_one(byte);
    if ((ones == 1) != (owed > 0) || byte == 0xC0 || byte == 0xC1 || byte > 0xF4) return false;
    owed = ones == 1 ? owed - 1 : std::max(ones - 1, 0);
  }
  return owed == 0;
}

/// Windows saves "Latin-1" as code page 1252, which has quotes and dashes where Latin-1 has control codes.
std::string from_latin1(std::string_view text) {
  constexpr std::u32string_view windows = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  std::string result;
  for (const unsigned char byte : text) {
    append_utf8(result, byte >= 0x80 && byte < 0xA0 ? windows[byte - 0x80] : byte);
  }
  return result;
}

/// Western words do not have four accented letters in a row; Cyrillic or CJK text read as Latin-1 does.
bool is_garbled(std::string_view utf8) {
  int run = 0;
  for (const unsigned char byte : utf8) {
    run = byte < 0x80 ? 0 : run + (byte >= 0xC0 ? 1 : 0);
    if (run == 4) return true;
  }
  return false;
}

}  // namespace

LineReader::LineReader(const std::filesystem::path& path, std::size_t max_bytes)
    : name_(path == "-" ? "standard input" : path.string()), max_bytes_(max_bytes) {
  descriptor_ = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) {
    throw InputError(
        fmt::format("{}: cannot open the file: {}. Check its path.", name_, std::strerror(errno)));
  }
}

LineReader::~LineReader() { ::close(descriptor_); }

bool LineReader::read_more() {
  constexpr std::size_t block = 65536;
  const std::size_t kept = raw_.size();
  raw_.resize(kept + block);
  ssize_t count = 0;
  do {
    count = ::read(descriptor_, &raw_[kept], block);
  } while (count < 0 && errno == EINTR);
  if (count < 0) {
    throw InputError(
        fmt::format("{}: cannot read the file: {}. Check its path.", name_, std::strerror(errno)));
  }
  raw_.resize(kept + count);
  bytes_read_ += count;
  if (max_bytes_ != 0 && bytes_read_ > max_bytes_) {
    throw InputError(fmt::format(
        "{}: the file is over the limit of {} bytes. Check that it is the right file.", name_, max_bytes_));
  }
  return count > 0;
}

void LineReader::detect_encoding() {
  while (raw_.size() < 3 && read_more()) {
  }
  encoding_ = Encoding::bytes;
  if (raw_.starts_with("\xEF\xBB\xBF")) {
    raw_.erase(0, 3);
  } else if (raw_.starts_with("\xFF\xFE") || raw_.starts_with("\xFE\xFF")) {
    encoding_ = raw_[0] == '\xFF' ? Encoding::utf16_little : Encoding::utf16_big;
    raw_.erase(0, 2);
  } else if (raw_.size() >= 2 && (raw_[0] == 0) != (raw_[1] == 0)) {
    encoding_ = raw_[1] == 0 ? Encoding::utf16_little : Encoding::utf16_big;
  }
}

void LineReader::decode_utf16() {
  const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
  const auto unit = [&](std::size_t at) -> char32_t {
    return static_cast<unsigned char>(raw_[at + high]) << 8 | static_cast<unsigned char>(raw_[at + 1 - high]);
  };
  std::size_t at = 0;
  for (; at + 2 <= raw_.size(); at += 2) {
    char32_t code = unit(at);
    if (code >> 10 == 0x36) {  // the first of a surrogate pair
      if (at + 4 > raw_.size()) break;
      if (unit(at + 2) >> 10 == 0x37) {
        at += 2;
        code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
      }
    }
    append_utf8(decoded_, code >> 11 == 0x1B ? U'\uFFFD' : code);
  }
  raw_.erase(0, at);
}

bool LineReader::decode_more() {
  decoded_.clear();
  position_ = whole_lines_end_ = 0;
  if (encoding_ == Encoding::unknown) {
    detect_encoding();
  } else if (!read_more()) {
    if (raw_.empty()) return false;
    throw InputError(fmt::format("{}: the file ends inside a UTF-16 character. Save it again.", name_));
  }
  if (encoding_ == Encoding::bytes) {
    decoded_.swap(raw_);
  } else {
    decode_utf16();
  }
  if (decoded_.find('\0') != std::string::npos) {
    throw InputError(fmt::format("{}: this is not a text file. Save it as plain text in UTF-8.", name_));
  }
  whole_lines_end_ = decoded_.find_last_of("\r\n") + 1;  // 0 if there is none
  return true;
}

bool LineReader::buffered() const {
  const std::size_t start = position_ + (after_return_ && decoded_[position_] == '\n' ? 1 : 0);
  return start < whole_lines_end_;
}

bool LineReader::next(std::string& line) {
  line.clear();
  for (bool ended = false; !ended;) {
    if (position_ == decoded_.size()) {
      if (decode_more()) continue;
      if (line.empty()) return false;
      break;
    }
    if (std::exchange(after_return_, false) && decoded_[position_] == '\n') {
      ++position_;
      continue;
    }
    std::size_t end = position_;
    while (end < decoded_.size() && decoded_[end] != '\n' && decoded_[end] != '\r') ++end;
    line.append(decoded_, position_, end - position_);
    ended = end < decoded_.size();
    after_return_ = ended && decoded_[end] == '\r';
    position_ = end + (ended ? 1 : 0);
    if (line.size() > max_text_bytes) {
      throw InputError(
          fmt::format("{}:{}: the line is over the limit of {} bytes. Check that it is the right file.",
                      name_, line_number_ + 1, max_text_bytes));
    }
  }
  ++line_number_;
  was_latin1_ = !is_utf8(line);
  if (was_latin1_) line = from_latin1(line);
  return true;
}

std::string read_text_file(const std::filesystem::path& path, std::size_t max_bytes) {
  LineReader reader(path, max_bytes);
  std::string text;
  for (std::string line; reader.next(line);) {
    if (reader.was_latin1() && is_garbled(std::string_view(line).substr(0, line.find('#')))) {
      throw InputError(fmt::format("{}:{}: the text is neither UTF-8 nor Latin-1. Save the file as UTF-8.",
                                   reader.name(), reader.line_number()));
    }
    text.append(line).push_back('\n');
  }
  return text;
}

}  // namespace fluidtab::gen
