// Temporary files, and the messages of refusals.
#pragma once

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "generator/text/error.hpp"

namespace fluidtab::test {

/// An empty folder that is removed with this object.
class Scratch {
 public:
  Scratch() { std::filesystem::create_directories(path); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { std::filesystem::remove_all(path); }

  /// Writes a file in the folder, and returns its path.
  std::filesystem::path write(const std::string& name, std::string_view bytes) const {
    std::filesystem::create_directories((path / name).parent_path());
    std::ofstream(path / name, std::ios::binary) << bytes;
    return path / name;
  }

  const std::filesystem::path path =
      std::filesystem::temp_directory_path() /
      ("fluidtab-test-" + std::to_string(::getpid()) + "-" + std::to_string(count++));

 private:
  static inline int count = 0;
};

/// The message of the InputError that `action` throws, or "accepted".
template <class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const gen::InputError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace fluidtab::test

/// Checks that `expression` throws an InputError whose message holds `part`.
#define CHECK_REFUSED(expression, part)                                                           \
  do {                                                                                            \
    const std::string message_ = fluidtab::test::refusal([&] { static_cast<void>(expression); }); \
    CHECK_MESSAGE(message_.find(part) != std::string::npos, message_);                            \
  } while (false)
