// The header that seals a file, in HDF5's user block. libhdf5 can crash or hang on corrupt metadata, so it
// sees no file whose seal is broken. The header is the same in every format, past and future.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace fluidtab::detail {

/// The format that this release writes, and the newest that it reads.
inline constexpr std::uint64_t format_version = 1;

inline constexpr std::size_t user_block_size = 512;
inline constexpr std::uint64_t max_file_size = std::uint64_t{16} << 30;

struct Header {
  char magic[8];
  std::uint64_t format;
  std::uint64_t length;         ///< of the whole file
  std::uint64_t body_checksum;  ///< of all that follows the header
  std::uint64_t
      header_checksum;  ///< of the fields above; it tells a damaged length or format from a true one
};

/// Writes the header over the start of a file's image.
void seal(std::string& image, std::uint64_t format = format_version);

/// Checks a file's first bytes, `user_block_size` or all it has, against its length. Throws Refusal.
Header check_header(std::string_view start, std::uint64_t length);

/// Throws Refusal.
void check_body(const Header& header, std::string_view file);

}  // namespace fluidtab::detail
