#include <fmt/core.h>

#include "generator/cli/output.hpp"
#include "generator/fluids/blend.hpp"
#include "generator/fluids/fluid.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

const char* basis(const Blend& blend) { return blend.by_mass ? "mass" : "mole"; }

std::string recipe_keys(const Blend& blend) {
  return fmt::format("# {}: {}\nfluid: {}\nfractions: {}\n", blend.name, blend.source, blend.composition(),
                     basis(blend));
}

int run_fluids(const Arguments& arguments) {
  if (const auto name = arguments.value("FLUID")) {
    const Blend* blend = bundled_name(*name).empty() ? find_blend(*name) : nullptr;
    print(blend != nullptr ? recipe_keys(*blend) : find_fluid(*name).text);
    return exit_done;
  }
  std::string text = fmt::format("{:<21}{:>9}{:>10}{:>11}{:>11}{:>13}  {}\n", "name", "Tc [K]", "pc [MPa]",
                                 "T_min [K]", "T_max [K]", "p_max [MPa]", "aliases");
  for (const std::string& name : bundled_fluids()) {
    const Fluid fluid = find_fluid(name);
    text += trim(fmt::format("{:<21}{:>9.6g}{:>10.5g}{:>11g}{:>11g}{:>13g}  {}", name,
                             fluid.critical_temperature, fluid.critical_pressure / 1e6, fluid.limits.T_min,
                             fluid.limits.T_max, fluid.limits.p_max / 1e6, join(fluid.aliases, "; ")));
    text += '\n';
  }
  text += fmt::format("\n{:<21}{:<6}{}\n", "mixture", "by", "fractions");
  for (const Blend& blend : bundled_blends()) {
    const std::string_view suffix = bundled_name(blend.name).empty() ? "" : mixture_suffix;
    text +=
        fmt::format("{:<21}{:<6}{}\n", blend.name + std::string(suffix), basis(blend), blend.composition());
  }
  print(text);
  return exit_done;
}

}  // namespace

Command fluids_command() {
  return {.name = "fluids",
          .summary = "List the bundled fluids, or print one's fluid file",
          .examples = {"fluidtab fluids", "fluidtab fluids CO2"},
          .parameters = {{"FLUID", "", "The fluid whose file to print"}},
          .run = run_fluids};
}

}  // namespace fluidtab::gen
