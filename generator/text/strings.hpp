#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fluidtab::gen {

/// `text` without the spaces, tabs, line ends and no-break spaces around it.
std::string_view trim(std::string_view text);

/// The trimmed parts of `text` between any of the `separators`, empty ones included.
std::vector<std::string> split(std::string_view text, std::string_view separators);

std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// `text` with every `from` replaced by `to`.
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// A user's text for a message: in quotes, on one line, and cut short if it is long.
std::string in_quotes(std::string_view text);

}  // namespace fluidtab::gen
