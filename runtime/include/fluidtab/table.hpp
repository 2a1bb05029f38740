// Opens a table's file. Link fluidtab::hdf5.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "fluidtab/view.hpp"

namespace fluidtab {

namespace detail {
struct TableData;
}

/// Why a file cannot be opened. The message names the file, the cause and the fix.
class LoadError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A property that the recipe tabulated beside the standard ones; View::find takes its name.
struct ExtraName {
  std::string name;
  std::string unit;
};

class Table;

/// Maps the file read-only, so that processes on one machine share its memory, and checks all of it. Any
/// number of threads may call this at once. Throws LoadError.
///
/// The file may be removed, or replaced by renaming another over it as `fluidtab build` does, at any time.
/// It must not be overwritten in place, as by `cp`, while a Table has it.
[[nodiscard]] Table load(const std::string& path);

/// An open table. Copies share the data, which lives until the last of them is gone.
class Table {
 public:
  // No moves, so no Table is ever empty.
  Table(const Table&) = default;
  Table& operator=(const Table&) = default;
  ~Table() = default;

  [[nodiscard]] View view() const& noexcept;
  [[nodiscard]] View view() const&& = delete;  ///< the View would outlive its data

  /// The fluid's name, such as "CarbonDioxide".
  [[nodiscard]] const std::string& fluid() const noexcept;

  /// The recipe that built the table, as YAML with every default written out.
  [[nodiscard]] const std::string& recipe() const noexcept;

  /// In the order of Extra::index.
  [[nodiscard]] const std::vector<ExtraName>& extras() const noexcept;

 private:
  friend Table load(const std::string& path);
  explicit Table(std::shared_ptr<const detail::TableData> data) noexcept;

  std::shared_ptr<const detail::TableData> data_;
};

}  // namespace fluidtab
