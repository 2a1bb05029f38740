// The files under tables/ that embed.cmake compiles into the program.
#pragma once

#include <span>
#include <string_view>

namespace fluidtab::gen {

struct EmbeddedFile {
  std::string_view name;  ///< without folder or extension
  std::string_view text;
};

std::span<const EmbeddedFile> embedded_fluids();
std::span<const EmbeddedFile> embedded_mixtures();

}  // namespace fluidtab::gen
