#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/hdf5/library.hpp"

namespace fluidtab::gen {

/// Builds an HDF5 file in memory, with an empty user block. The same calls give the same bytes. Each dataset
/// is contiguous and aligned, and says what it is in the attributes `description` and `fields`.
class Writer {
 public:
  Writer();

  void group(const std::string& path, const std::string& description);

  template <class Record>
  void record(const std::string& path, const std::string& description, const Record& value) {
    dataset(path, description, pack(&value, 1), {});
  }

  /// In two dimensions if `columns` is not 0. An empty array is left out.
  template <class Record>
  void array(const std::string& path, const std::string& description, const Record* records,
             std::size_t count, std::size_t columns = 0) {
    if (count == 0) return;
    dataset(path, description, pack(records, count),
            columns == 0 ? Shape{count} : Shape{count / columns, columns});
  }

  template <class Record>
  void array(const std::string& path, const std::string& description, const std::vector<Record>& records) {
    array(path, description, records.data(), records.size());
  }

  /// An attribute of the whole file.
  template <class Value>
  void attribute(const char* name, const Value& value) {
    attach(*file_, name, pack(&value, 1), {});
  }

  /// Closes the file, and returns its bytes.
  std::string finish();

 private:
  using Shape = std::vector<hsize_t>;

  /// Records as a file holds them: field after field, without padding.
  struct Packed {
    detail::Fields fields;
    detail::Handle type;
    std::string bytes;
  };

  template <class Record>
  static Packed pack(const Record* records, std::size_t count) {
    return pack(detail::fields_of<Record>(), reinterpret_cast<const char*>(records), sizeof(Record), count);
  }
  static Packed pack(detail::Fields fields, const char* records, std::size_t record_size, std::size_t count);
  static void attach(hid_t object, const char* name, const Packed& packed, const Shape& shape);
  void dataset(const std::string& path, const std::string& description, const Packed& packed,
               const Shape& shape);

  detail::Hdf5Turn turn_;
  std::string image_;
  std::optional<detail::Handle> file_;
};

}  // namespace fluidtab::gen
