#include "generator/exports/export.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/text/error.hpp"

namespace fluidtab::gen {

Format rgp_format();
Format su2_format();
Format openfoam_format();
Format moose_format();
Format csv_format();
Format c_format();

const std::vector<Format>& formats() {
  static const std::vector<Format> all{
      rgp_format(), su2_format(), openfoam_format(), moose_format(), csv_format(), c_format(),
  };
  return all;
}

namespace {

bool is_letter_or_digit(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

}  // namespace

std::string plain_text(std::string_view text) {
  const auto* const first = std::ranges::find_if(text, is_letter_or_digit);
  std::string plain(std::string_view(first, text.end()).substr(0, 50));
  std::ranges::replace_if(
      plain,
      [](char c) {
        return !is_letter_or_digit(c) && std::string_view(" .()-").find(c) == std::string_view::npos;
      },
      '_');
  return plain.empty() ? "fluid" : plain;
}

std::string plain_word(std::string_view text) {
  std::string word = plain_text(text);
  std::ranges::replace_if(
      word, [](char c) { return !is_letter_or_digit(c); }, '_');
  return word;
}

std::string ExportRequest::label() const {
  return plain_text(table.recipe.name.empty() ? table.data->fluid : table.recipe.name);
}

std::string ExportRequest::title() const {
  return fmt::format("Table {} of {} (model {}) from {}", label(), plain_text(table.data->fluid),
                     plain_text(table.recipe.eos.model), plain_text(table.generator));
}

void ExportRequest::need_transport() const {
  if (!transport()) {
    throw InputError(
        "this format needs viscosity and conductivity, and the table has none. Build it with them");
  }
}

}  // namespace fluidtab::gen
