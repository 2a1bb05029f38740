#include "runtime/hdf5/header.hpp"

#define XXH_INLINE_ALL  // so that users link no further library
#include <xxhash.h>

#include <cstring>

#include "runtime/hdf5/refusal.hpp"

static_assert(XXH_VERSION_NUMBER >= 800, "XXH3 gave other values before xxHash 0.8");
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "files are little-endian, and used in place");

namespace fluidtab::detail {
namespace {

constexpr std::string_view magic = "FLUIDTAB";
constexpr std::string_view hdf5_magic = "\x89HDF\r\n\x1a\n";

/// As if the magic were whole.
std::uint64_t checksum_of(Header header) {
  magic.copy(header.magic, magic.size());
  return XXH3_64bits(&header, offsetof(Header, header_checksum));
}

std::uint64_t body_checksum(std::string_view file) {
  return XXH3_64bits(file.data() + sizeof(Header), file.size() - sizeof(Header));
}

[[noreturn]] void refuse_as_truncated(const std::string& cause) {
  throw Refusal("the table is truncated: " + cause + ". Copy or build it again.");
}

[[noreturn]] void refuse_as_foreign(std::string_view start) {
  if (start.substr(0, hdf5_magic.size()) == hdf5_magic) {
    throw Refusal(
        "not a fluidtab table: it is HDF5 from another program, or a table that one has rewritten. Give a "
        "file as 'fluidtab build' wrote it.");
  }
  throw Refusal("not a fluidtab table. Give a file that 'fluidtab build' wrote.");
}

}  // namespace

void seal(std::string& image, std::uint64_t format) {
  Header header{{}, format, image.size(), body_checksum(image), 0};
  magic.copy(header.magic, magic.size());
  header.header_checksum = checksum_of(header);
  std::memcpy(image.data(), &header, sizeof header);
}

Header check_header(std::string_view start, std::uint64_t length) {
  const bool marked = start.substr(0, magic.size()) == magic.substr(0, start.size());
  if (start.size() < sizeof(Header)) {
    if (!marked) refuse_as_foreign(start);
    refuse_as_truncated(start.empty() ? "the file is empty" : "the file ends inside its header");
  }
  Header header{};
  std::memcpy(&header, start.data(), sizeof header);
  const bool whole = header.header_checksum == checksum_of(header);
  if (!marked && !whole) refuse_as_foreign(start);
  if (!marked || !whole || header.format == 0) refuse_as_damaged("its header is corrupt");
  if (header.format > format_version) {
    throw Refusal("the table has the newer format " + std::to_string(header.format) +
                  ", and this release reads up to format " + std::to_string(format_version) +
                  ". Update fluidtab, or build the table with this release.");
  }
  const std::string sizes = "the file has " + std::to_string(length) + " bytes, and was written with " +
                            std::to_string(header.length);
  if (length < header.length) refuse_as_truncated(sizes);
  if (length > header.length) refuse_as_damaged(sizes);
  if (length > max_file_size) {
    throw Refusal("the table is past the limit of " + std::to_string(max_file_size >> 30) +
                  " GiB. Build it with a narrower range or a looser tolerance.");
  }
  return header;
}

void check_body(const Header& header, std::string_view file) {
  if (body_checksum(file) != header.body_checksum) {
    refuse_as_damaged("its checksum shows that it has changed since it was built");
  }
}

}  // namespace fluidtab::detail
