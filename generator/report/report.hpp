#pragma once

#include <string>
#include <vector>

#include "generator/files/table_file.hpp"

namespace fluidtab::gen {

/// One page that needs no other file, script or network. `facts` are rows of a label and a value.
std::string report_page(const StoredTable& table, const std::vector<std::vector<std::string>>& facts,
                        const Work& work);

}  // namespace fluidtab::gen
