#include "generator/cli/table_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>

#include "generator/cli/states.hpp"
#include "generator/text/strings.hpp"
#include "generator/verification/summary.hpp"

namespace fluidtab::gen {
namespace {

/// The length of the character that starts `text`; 0 if it is a control character or not UTF-8.
std::size_t printable_length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t length = std::countl_one(first);
  if (length == 0) return first >= ' ' && first != 0x7F ? 1 : 0;
  if (length == 1 || length > 4 || length > text.size()) return 0;
  char32_t code = first & (0x7FU >> length);
  for (const unsigned char next : text.substr(1, length - 1)) {
    if (std::countl_one(next) != 1) return 0;
    code = code << 6 | (next & 0x3FU);
  }
  const char32_t least = length == 2 ? 0xA0 : (length == 3 ? 0x800 : 0x10000);
  const bool reorders_line = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code < least || code > 0x10FFFF || surrogate || reorders_line ? 0 : length;
}

std::string cell_counts(const detail::Layout& layout) {
  constexpr std::array planes{Pair::T_p, Pair::p_h, Pair::rho_e};
  std::vector<std::string> counts;
  for (std::size_t plane = 0; plane < planes.size(); ++plane) {
    const std::size_t cells = layout.meshes[plane].cells.size;
    if (cells != 0) counts.push_back(fmt::format("{} in {}", cells, name(planes[plane])));
  }
  if (layout.split.cells.size != 0)
    counts.push_back(fmt::format("{} in two phases", layout.split.cells.size));
  if (layout.saturation.size != 0)
    counts.push_back(fmt::format("{} on the saturation line", layout.saturation.size));
  return counts.empty() ? "none" : join(counts, ", ");
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    const bool blank = text.front() == '\n' || text.front() == '\r' || text.front() == '\t';
    shown += length != 0 ? text.substr(0, length) : (blank ? " " : "?");
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return shown;
}

std::string aligned(const TextRows& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      text += fmt::format("{:<{}}", printable(row[i]), i + 1 < row.size() ? widths[i] + 2 : 0);
    }
    text += '\n';
  }
  return text;
}

TextRows table_facts(const std::string& fluid, const Recipe& recipe, const detail::Layout& layout,
                     std::size_t bytes) {
  std::vector<std::string> inputs;
  inputs.reserve(recipe.inputs.size());
  for (const Pair pair : recipe.inputs) inputs.emplace_back(name(pair));
  const double kilobytes = static_cast<double>(bytes) / 1e3;
  return {
      {"fluid", fluid},
      {"model", recipe.eos.model + (recipe.eos.extrapolate ? ", allowed past its published limits" : "")},
      {"range", describe(recipe.range)},
      {"tolerance", fmt::format("{:g}", recipe.tolerance)},
      {"inputs", join(inputs, ", ")},
      {"cells", cell_counts(layout)},
      {"size",
       kilobytes < 1e3 ? fmt::format("{:.0f} kB", kilobytes) : fmt::format("{:.2f} MB", kilobytes / 1e3)},
  };
}

std::string worst_errors(const Verification& verification) {
  TextRows rows{{"quantity", "worst error", "bound", "from"}};
  for (const MeasuredError& error : worst_by_quantity(verification)) {
    rows.push_back({error.quantity, fmt::format("{:.2e}", error.worst), fmt::format("{:.1e}", error.bound),
                    name(error.pair)});
  }
  return aligned(rows);
}

std::string estimate_note(const std::vector<StoredSource>& sources) {
  std::vector<std::string> estimates;
  for (const StoredSource& source : sources) {
    if (source.estimate != 0) estimates.push_back(printable(source.property));
  }
  if (estimates.empty()) return "";
  return fmt::format(
      "\nNote: {} {} from a general method, not from a correlation fitted to this fluid.\n"
      "The bound is on the distance from that estimate; the real fluid may lie much further off.\n",
      join(estimates, " and "), estimates.size() == 1 ? "is an estimate" : "are estimates");
}

}  // namespace fluidtab::gen
