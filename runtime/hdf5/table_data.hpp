#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/table.hpp"
#include "runtime/hdf5/sealed_file.hpp"

namespace fluidtab::detail {

class Reader;

/// What a Table holds. `layout` borrows from the other members.
struct TableData {
  explicit TableData(const std::string& path) : file(path) {}
  TableData(const TableData&) = delete;
  TableData& operator=(const TableData&) = delete;

  SealedFile file;
  std::string fluid;
  std::string recipe;
  std::vector<ExtraName> extras;
  std::vector<const char*> extra_names;
  std::vector<std::string> components;
  std::vector<const char*> component_names;
  Layout layout;
};

/// All of `load`. `read_more` may take further datasets from the same file. Throws LoadError.
std::shared_ptr<const TableData> open_table(const std::string& path,
                                            const std::function<void(const Reader&)>& read_more = {});

}  // namespace fluidtab::detail
