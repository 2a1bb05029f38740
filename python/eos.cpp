// States from the equation of state itself, with the property names of `fluidtab eval`.
#include "generator/equilibrium/eos.hpp"

#include <nanobind/stl/map.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <chrono>
#include <cmath>

#include "fluidtab.h"
#include "generator/catalogue/catalogue.hpp"
#include "generator/cli/columns.hpp"
#include "generator/cli/labels.hpp"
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

class Eos final : public gen::StateSource {
 public:
  explicit Eos(const std::map<std::string, std::string>& options)
      : input_(read_options(options)), eos_(input_.make_eos(input_.eos_spec())), catalogue_(eos_) {}

  [[nodiscard]] std::string name() const { return eos_.name(); }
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
        const State state = at(static_cast<Pair>(pair - FLUIDTAB_T_P), first(i), second(i), hint);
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

  [[nodiscard]] State at(Pair pair, double first, double second, Phase hint) const override {
    return eos_.flash(pair, first, second, hint);
  }

  [[nodiscard]] double molar_mass() const override { return eos_.fluid().substance().constants().molar_mass; }
  [[nodiscard]] std::string limits() const override { return ""; }

  [[nodiscard]] double dp_dT_saturation(double T) const override {
    const auto phases = saturation(T);
    return phases ? phases->dp_dT : NAN;
  }

  [[nodiscard]] double surface_tension(double T) const override {
    return saturation(T) ? eos_.transport().surface_tension(T).value_or(NAN) : NAN;
  }

  [[nodiscard]] std::optional<gen::Quantity> extra(const std::string& name) const override {
    if (gen::find_catalogue_entry(name) == nullptr || gen::parse_label(name)) return std::nullopt;
    const gen::CatalogueProperty property = catalogue_.find(name);
    return gen::Quantity{property.unit(), [this, property](const State& state) -> double {
                           if (state.phase != Phase::two_phase)
                             return property.at(state.T, state.rho, state.p, 1);
                           const auto phases = saturation(state.T);
                           return phases ? property(*phases, state.quality) : NAN;
                         }};
  }

  [[nodiscard]] Names extra_names() const override { return gen::catalogue_names(); }

 private:
  /// No name means no column here, and the standard ones on the command line.
  [[nodiscard]] std::vector<gen::Column> columns(const Names& names) const {
    return names.empty() ? std::vector<gen::Column>() : gen::find_columns(names, *this);
  }

  [[nodiscard]] std::optional<gen::Coexistence> saturation(double T) const {
    return eos_.pseudo_pure() || eos_.is_mixture() ? std::nullopt : eos_.fluid().saturation_at_T(T);
  }

  gen::RecipeInput input_;
  gen::Eos eos_;
  gen::Catalogue catalogue_;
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
