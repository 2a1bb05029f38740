// Reads datasets from a file in memory. libhdf5 only says where each one lies and what type it has: it
// converts nothing, runs no filter and follows no link to another file.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "runtime/hdf5/library.hpp"
#include "runtime/hdf5/refusal.hpp"

namespace fluidtab::detail {

/// Throws Refusal or Hdf5Failure. A dataset that the file lacks reads as empty.
class Reader {
 public:
  explicit Reader(std::string_view file);

  /// Copies. A field that the file lacks keeps its default.
  template <class Record>
  [[nodiscard]] std::vector<Record> records(const std::string& path) const {
    const std::optional<Dataset> dataset = find(path);
    if (!dataset) return {};
    const Fields fields = fields_of<Record>();
    std::vector<Record> all(dataset->count);
    dataset->copy(fields, reinterpret_cast<char*>(all.data()), sizeof(Record));
    return all;
  }

  template <class Record>
  [[nodiscard]] Record record(const std::string& path) const {
    std::vector<Record> all = records<Record>(path);
    if (all.size() > 1) refuse_as_damaged(path + " has the wrong shape");
    return all.empty() ? Record{} : std::move(all.front());
  }

  /// Borrows an array where it lies. With `columns` it has two dimensions, and the second is stored there.
  template <class Record>
  [[nodiscard]] Span<Record> borrow(const std::string& path, std::size_t* columns) const {
    const std::optional<Dataset> dataset = find(path);
    if (!dataset) return {};
    dataset->check_in_place(fields_of<Record>(), sizeof(Record), columns != nullptr ? 2 : 1);
    if (columns != nullptr) *columns = dataset->shape[1];
    return {reinterpret_cast<const Record*>(dataset->data), dataset->count};
  }

 private:
  struct Dataset {
    /// Where a field lies in each element.
    struct Place {
      std::size_t offset;
      std::size_t size;
    };

    std::string path;
    Handle type;
    std::vector<hsize_t> shape;
    const char* data;
    std::size_t count;
    std::size_t element_size;

    [[nodiscard]] std::optional<Place> place_of(const Field& field) const;
    void copy(const Fields& fields, char* records, std::size_t record_size) const;
    void check_in_place(const Fields& fields, std::size_t record_size, std::size_t rank) const;
  };

  [[nodiscard]] Handle open();
  [[nodiscard]] bool has(const std::string& path) const;
  [[nodiscard]] std::optional<Dataset> find(const std::string& path) const;

  Hdf5Turn turn_;
  std::string_view bytes_;
  Handle file_;
  mutable std::set<std::string> links_seen_;  // asking libhdf5 again would be much of a load's time
};

/// Every dataset starts at a multiple of this in the file.
inline constexpr std::size_t dataset_alignment = 64;

}  // namespace fluidtab::detail
