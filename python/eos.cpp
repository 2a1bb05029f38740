// States from the equation of state itself, with the property names of `fluidtab eval`.
#include <nanobind/stl/map.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <chrono>
#include <cmath>

#include "fluidtab.h"
#include "generator/cli/columns.hpp"
#include "generator/cli/eos_source.hpp"
#include "generator/recipes/options.hpp"
#include "python/native.hpp"

namespace fluidtab::python {
namespace {

using Names = std::vector<std::string>;

gen::RecipeInput read_options(const std::map<std::string, std::string>& options) {
  gen::RecipeInput input;
  for (const auto& [key, value] : options) input.set(key, value);
  return input;
}

class Eos {
 public:
  explicit Eos(const std::map<std::string, std::string>& options)
      : input_(read_options(options)), source_(input_, input_.eos_spec(), "1 mol") {}

  [[nodiscard]] std::string name() const { return source_.fluid_name(); }
  [[nodiscard]] double molar_mass() const { return source_.molar_mass(); }
  [[nodiscard]] Names notes() const { return input_.notes(); }

  /// The rows that `evaluate` writes for these names.
  [[nodiscard]] Names headings(const Names& names) const {
    Names result;
    for (const gen::Column& column : columns(names)) result.push_back(column.heading);
    return result;
  }

  void evaluate(int pair, const Input& first, const Input& second, int options, const Names& names,
                const Values& values, const Statuses& statuses) const {
    const std::vector<gen::Column> wanted = columns(names);
    require_shape(first, wanted.size(), values, statuses);
    require_shape(second, wanted.size(), values, statuses);
    const Phase hint = options == FLUIDTAB_HINT_LIQUID  ? Phase::liquid
                       : options == FLUIDTAB_HINT_VAPOR ? Phase::vapor
                                                        : Phase::unknown;
    using Clock = std::chrono::steady_clock;
    for (std::size_t i = 0; i < first.size();) {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      const nb::gil_scoped_release release;
      for (const auto pause = Clock::now() + std::chrono::milliseconds(100);
           i < first.size() && Clock::now() < pause; ++i) {
        const State state = source_.at(static_cast<Pair>(pair - FLUIDTAB_T_P), first(i), second(i), hint);
        statuses(i) = static_cast<int>(state.status);
        for (std::size_t k = 0; k < wanted.size(); ++k) {
          const auto& value = wanted[k].quantity.value;
          values(k, i) = !value                   ? static_cast<double>(state.phase)
                         : gen::has_values(state) ? value(state)
                                                  : NAN;
        }
      }
    }
  }

 private:
  /// No name means no column here, and the standard ones on the command line.
  [[nodiscard]] std::vector<gen::Column> columns(const Names& names) const {
    return names.empty() ? std::vector<gen::Column>() : gen::find_columns(names, source_);
  }

  gen::RecipeInput input_;
  gen::EosSource source_;
};

}  // namespace

void bind_eos(nb::module_& module) {
  nb::class_<Eos>(module, "Eos")
      .def(nb::init<const std::map<std::string, std::string>&>())
      .def("name", &Eos::name)
      .def("notes", &Eos::notes)
      .def("molar_mass", &Eos::molar_mass)
      .def("headings", &Eos::headings)
      .def("evaluate", &Eos::evaluate);

  nb::list table_options;
  nb::list eos_options;
  for (const gen::RecipeOption& option : gen::recipe_options()) {
    (option.defines_eos ? eos_options : table_options).append(option.key);
  }
  module.attr("eos_options") = eos_options;
  module.attr("table_options") = table_options;
}

}  // namespace fluidtab::python
