#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace fluidtab::gen {

/// A file that appears under its name only when it is complete. It is written under a temporary name
/// beside the target, and removed unless `commit` succeeds; until then an existing file stays as it was.
/// A target that is a device or a pipe is written directly. Throws InputError with the path and the cause.
class OutputFile {
 public:
  /// Creates the temporary file at once, so that a bad path is refused before any long work.
  explicit OutputFile(const std::filesystem::path& target);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

  /// For a library that opens the file itself. It must close the file before `commit`.
  [[nodiscard]] const std::filesystem::path& temporary_path() const { return temporary_; }

  /// Flushes the file to the disk and gives it its name.
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  int descriptor_ = -1;
  bool unfinished_ = false;
};

/// Writes a whole file through OutputFile.
void write_file(const std::filesystem::path& target, std::string_view bytes);

/// Makes an interrupt, a hang-up or a termination remove the newest unfinished OutputFile. For `main`.
void remove_unfinished_output_on_signals();

}  // namespace fluidtab::gen
