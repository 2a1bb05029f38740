// Tables, through the C interface.
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <string>
#include <vector>

#include "fluidtab.h"
#include "generator/text/error.hpp"
#include "python/native.hpp"

namespace fluidtab::python {
namespace {

constexpr std::size_t chunk_size = 2048;
using Chunk = std::array<double, chunk_size>;

/// `count` adjacent values from `start`: the input's own, or else a copy in `spare`.
const double* adjacent(const Input& input, std::size_t start, std::size_t count, Chunk& spare) {
  if (input.stride(0) == 1) return input.data() + start;
  for (std::size_t i = 0; i < count; ++i) spare[i] = input(start + i);
  return spare.data();
}

/// A file may hold any bytes where it should hold UTF-8.
nb::object text(const char* bytes) {
  return nb::steal(PyUnicode_DecodeUTF8(bytes, static_cast<Py_ssize_t>(std::strlen(bytes)), "replace"));
}

class Table {
 public:
  explicit Table(const nb::bytes& path) {
    const std::string name(path.c_str(), path.size());
    if (name.find('\0') != std::string::npos)
      throw gen::InputError("the table's path holds a null character.");
    std::string message(name.size() + 1024, '\0');
    {
      const nb::gil_scoped_release release;
      table_.reset(fluidtab_open(name.c_str(), message.data(), message.size()));
    }
    if (!table_) throw gen::InputError(nb::cast<std::string>(text(message.c_str())));
  }

  [[nodiscard]] const fluidtab_table* get() const { return table_.get(); }

  /// The values, then the status. Too quick to be worth releasing the interpreter for.
  [[nodiscard]] nb::list lookup_one(int pair, double first, double second, int options,
                                    const std::vector<int>& outputs) const {
    std::vector<double> values(outputs.size());
    const int status =
        fluidtab_lookup(get(), pair, first, second, options, outputs.size(), outputs.data(), values.data());
    nb::list result;
    for (const double value : values) result.append(value);
    result.append(status);
    return result;
  }

  void lookup(int pair, const Input& first, const Input& second, int options, const std::vector<int>& outputs,
              const Values& values, const Statuses& statuses) const {
    require_shape(first, outputs.size(), values, statuses);
    require_shape(second, outputs.size(), values, statuses);
    const nb::gil_scoped_release release;
    const std::size_t count = first.size();
    std::vector<double*> columns(outputs.size());
    Chunk a;
    Chunk b;
    for (std::size_t start = 0; start < count; start += chunk_size) {
      const std::size_t size = std::min(chunk_size, count - start);
      for (std::size_t k = 0; k < columns.size(); ++k) columns[k] = values.data() + k * count + start;
      fluidtab_lookup_batch(get(), pair, size, adjacent(first, start, size, a),
                            adjacent(second, start, size, b), options, outputs.size(), outputs.data(),
                            columns.data(), statuses.data() + start);
    }
  }

  /// `find(i, row)` writes the outputs of one state, and returns its status.
  template <class Find>
  static void state_by_state(const Input& input, std::size_t outputs, const Values& values,
                             const Statuses& statuses, const Find& find) {
    require_shape(input, outputs, values, statuses);
    const nb::gil_scoped_release release;
    std::vector<double> row(outputs);
    for (std::size_t i = 0; i < input.size(); ++i) {
      statuses(i) = find(i, row.data());
      for (std::size_t k = 0; k < outputs; ++k) values(k, i) = row[k];
    }
  }

  /// `values` holds the liquid's outputs, then the vapour's.
  void saturation(int given, const Input& input, const std::vector<int>& outputs, const Values& values,
                  const Statuses& statuses) const {
    state_by_state(input, 2 * outputs.size(), values, statuses, [&](std::size_t i, double* row) {
      return fluidtab_saturation(get(), given, input(i), outputs.size(), outputs.data(), row,
                                 row + outputs.size());
    });
  }

  void line_point(bool dew, int given, const Input& input, const std::vector<int>& outputs,
                  const Values& values, const Statuses& statuses) const {
    state_by_state(input, outputs.size(), values, statuses, [&](std::size_t i, double* row) {
      return (dew ? fluidtab_dew : fluidtab_bubble)(get(), given, input(i), outputs.size(), outputs.data(),
                                                    row);
    });
  }

  /// `values` holds the liquid's mole fractions, then the vapour's.
  void split(int pair, const Input& first, const Input& second, const Values& values,
             const Statuses& statuses) const {
    const std::size_t count = fluidtab_component_count(get());
    require_shape(second, 2 * count, values, statuses);
    state_by_state(first, 2 * count, values, statuses, [&](std::size_t i, double* row) {
      return fluidtab_split(get(), pair, first(i), second(i), 0, count, row, row + count);
    });
  }

  [[nodiscard]] nb::list components() const {
    nb::list names;
    for (std::size_t i = 0; const char* name = fluidtab_component_name(get(), i); ++i)
      names.append(text(name));
    return names;
  }

  [[nodiscard]] nb::dict extras() const {
    nb::dict units;
    for (std::size_t i = 0; const char* name = fluidtab_extra_name(get(), i); ++i) {
      units[text(name)] = text(fluidtab_extra_unit(get(), i));
    }
    return units;
  }

 private:
  std::unique_ptr<fluidtab_table, void (*)(fluidtab_table*)> table_{nullptr, fluidtab_close};
};

}  // namespace

void bind_table(nb::module_& module) {
  nb::class_<Table>(module, "Table")
      .def(nb::init<const nb::bytes&>())
      .def("lookup_one", &Table::lookup_one)
      .def("lookup", &Table::lookup)
      .def("saturation", &Table::saturation)
      .def("line_point", &Table::line_point)
      .def("split", &Table::split)
      .def("components", &Table::components)
      .def("extras", &Table::extras)
      .def("find", [](const Table& self, const char* name) { return fluidtab_find(self.get(), name); })
      .def("answers", [](const Table& self, int pair) { return fluidtab_answers(self.get(), pair) != 0; })
      .def("constant", [](const Table& self, int which) { return fluidtab_constant(self.get(), which); })
      .def("fluid", [](const Table& self) { return text(fluidtab_fluid(self.get())); })
      .def("recipe", [](const Table& self) { return text(fluidtab_recipe(self.get())); });
  module.def("slope", fluidtab_slope);

  const std::pair<const char*, int> constants[] = {{"CLAMP", FLUIDTAB_CLAMP},
                                                   {"EXACT_INVERSE", FLUIDTAB_EXACT_INVERSE},
                                                   {"HINT_LIQUID", FLUIDTAB_HINT_LIQUID},
                                                   {"HINT_VAPOR", FLUIDTAB_HINT_VAPOR},
                                                   {"T_MIN", FLUIDTAB_T_MIN},
                                                   {"BY_FIRST", FLUIDTAB_BY_FIRST},
                                                   {"BY_SECOND", FLUIDTAB_BY_SECOND},
                                                   {"ALONG_SATURATION", FLUIDTAB_ALONG_SATURATION}};
  for (const auto& [name, value] : constants) module.attr(name) = value;
}

}  // namespace fluidtab::python
