#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace fluidtab::detail {

/// A file whose header and checksum are right, mapped read-only. Copies share the mapping.
class SealedFile {
 public:
  /// Opens the path once, so a file that is replaced meanwhile is read whole. Throws Refusal.
  explicit SealedFile(const std::string& path);

  [[nodiscard]] std::string_view bytes() const { return {start_.get(), size_}; }
  [[nodiscard]] std::uint64_t format() const { return format_; }

 private:
  std::shared_ptr<char> start_;
  std::size_t size_ = 0;
  std::uint64_t format_ = 0;
};

}  // namespace fluidtab::detail
