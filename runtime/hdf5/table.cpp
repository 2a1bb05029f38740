#include "fluidtab/table.hpp"

#include <new>

#include "runtime/hdf5/format.hpp"
#include "runtime/hdf5/reader.hpp"
#include "runtime/hdf5/table_data.hpp"
#include "runtime/hdf5/validate.hpp"

namespace fluidtab {
namespace detail {
namespace {

template <class Record>
void read_part(const Reader& reader, const Part& part, Record& record) {
  record = reader.record<Record>(part.path);
}

template <class Record>
void read_part(const Reader& reader, const Part& part, Span<Record>& span) {
  span = reader.borrow<Record>(part.path, part.columns);
}

void read_contents(TableData& table, const std::function<void(const Reader&)>& read_more) {
  try {
    const Reader reader(table.file.bytes());
    for_each_part(table.layout, [&](const Part& part, auto& member) { read_part(reader, part, member); });
    table.fluid = reader.record<std::string>(fluid_path);
    table.recipe = reader.record<std::string>(recipe_path);
    table.extras = reader.records<ExtraName>(extras_path);
    table.components = reader.records<std::string>(component_names_path);
    if (read_more) read_more(reader);
  } catch (const Hdf5Failure&) {
    refuse_as_damaged("HDF5 cannot read its structure");
  }
  for (const ExtraName& extra : table.extras) table.extra_names.push_back(extra.name.c_str());
  table.layout.extra_names = {table.extra_names.data(), table.extra_names.size()};
  for (const std::string& name : table.components) table.component_names.push_back(name.c_str());
  table.layout.component_names = {table.component_names.data(), table.component_names.size()};
}

/// The start of a message, on one line.
std::string naming(std::string path) {
  for (char& letter : path) {
    if (static_cast<unsigned char>(letter) < ' ' || letter == '\x7F') letter = '?';
  }
  return (path.empty() ? "''" : path) + ": ";
}

}  // namespace

std::shared_ptr<const TableData> open_table(const std::string& path,
                                            const std::function<void(const Reader&)>& read_more) {
  try {
    auto table = std::make_shared<TableData>(path);
    read_contents(*table, read_more);
    if (const auto fault = find_fault(table->layout)) refuse_as_damaged(*fault);
    return table;
  } catch (const Refusal& refusal) {
    throw LoadError(naming(path) + refusal.what());
  } catch (const std::bad_alloc&) {
    throw LoadError(naming(path) + "out of memory while opening the table. Free some.");
  }
}

}  // namespace detail

Table load(const std::string& path) { return Table(detail::open_table(path)); }

Table::Table(std::shared_ptr<const detail::TableData> data) noexcept : data_(std::move(data)) {}

View Table::view() const& noexcept { return View(data_->layout); }
const std::string& Table::fluid() const noexcept { return data_->fluid; }
const std::string& Table::recipe() const noexcept { return data_->recipe; }
const std::vector<ExtraName>& Table::extras() const noexcept { return data_->extras; }

}  // namespace fluidtab
