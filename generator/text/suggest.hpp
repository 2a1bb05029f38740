#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fluidtab::gen {

/// `text` with its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The candidate that takes the fewest edits to reach from `word`, ignoring case; empty if there is none.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace fluidtab::gen
