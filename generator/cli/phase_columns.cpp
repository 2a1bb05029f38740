#include "generator/cli/phase_columns.hpp"

#include <cmath>

#include "generator/models/model.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

bool is_composition(const std::string& lower_name) {
  return lower_name == "x_liquid" || lower_name == "x_vapor";
}

}  // namespace

const std::vector<std::string>& phase_column_names() {
  static const std::vector<std::string> names{"quality_molar", "rho_liquid", "rho_vapor", "x_liquid",
                                              "x_vapor"};
  return names;
}

std::optional<Quantity> phase_column(const std::string& name, const FluidsOf& fluids,
                                     const PhasesOf& phases_of) {
  const std::size_t bracket = name.ends_with(']') ? name.find('[') : std::string::npos;
  const std::string base = lower_case(name.substr(0, bracket));
  const bool liquid = base.ends_with("_liquid");
  if (bracket != std::string::npos) {
    if (!is_composition(base)) return std::nullopt;
    const std::size_t i =
        component_index(fluids(), name.substr(bracket + 1, name.size() - bracket - 2), base);
    return Quantity{"1", [=](const State& state) -> double {
                      const std::optional<Split> split = phases_of(state);
                      return split ? (liquid ? split->x : split->y)[i] : NAN;
                    }};
  }
  if (base == "rho_liquid" || base == "rho_vapor") {
    return Quantity{"kg/m^3", [=](const State& state) -> double {
                      const std::optional<Split> split = phases_of(state);
                      return split ? (liquid ? split->liquid : split->vapor).rho : NAN;
                    }};
  }
  if (base != "quality_molar") return std::nullopt;
  return Quantity{"1", [=](const State& state) -> double {
                    if (state.phase != Phase::two_phase) return state.quality;
                    const std::optional<Split> split = phases_of(state);
                    return split ? split->quality_molar : NAN;
                  }};
}

std::vector<std::string> expand_phase_column(const std::string& name, const FluidsOf& fluids) {
  std::vector<std::string> names;
  if (!is_composition(lower_case(name))) return names;
  for (const Fluid& fluid : fluids()) names.push_back(lower_case(name) + "[" + fluid.name + "]");
  return names;
}

}  // namespace fluidtab::gen
