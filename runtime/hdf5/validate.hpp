#pragma once

#include <optional>
#include <string>

#include "fluidtab/detail/layout.hpp"

namespace fluidtab::detail {

/// The first thing found that could make a lookup read outside the arrays or never end; empty if there is
/// none. It trusts only that each Span has the items it claims, and takes time in proportion to them.
std::optional<std::string> find_fault(const Layout& layout);

}  // namespace fluidtab::detail
