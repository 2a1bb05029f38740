#include <fmt/core.h>

#include "generator/cli/output.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/recipes/values.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

int run_info(const Arguments& arguments) {
  const StoredTable table = read_table(*arguments.value("TABLE"));
  const detail::TableData& data = *table.data;
  const detail::Constants& k = data.layout.constants;
  TextRows rows;
  if (!table.recipe.name.empty()) rows.push_back({"name", table.recipe.name});
  if (!table.recipe.description.empty())
    rows.push_back({"description", std::string(trim(table.recipe.description))});
  const TextRows facts = table_facts(data.fluid, table.recipe, data.layout, data.file.bytes().size());
  rows.insert(rows.end(), facts.begin(), facts.end());
  rows.push_back({"molar mass", fmt::format("{:.10g} kg/mol", k.molar_mass)});
  rows.push_back({"reference state", to_yaml(table.recipe.eos.reference)});
  if (k.Tc > 0) {
    rows.push_back(
        {"critical point", fmt::format("{:.9g} K, {:.9g} MPa, {:.9g} kg/m^3", k.Tc, k.pc / 1e6, k.rho_c)});
    rows.push_back(
        {"critical core", fmt::format("|T/Tc - 1| < {:g} and |p/pc - 1| < {:g}", k.core_T, k.core_p)});
  }
  for (const StoredSource& source : table.sources) {
    rows.push_back({source.property, (source.estimate != 0 ? "estimate: " : "") + source.citation});
  }
  if (table.sources.empty()) rows.push_back({"transport", "not tabulated"});
  for (const ExtraName& extra : data.extras)
    rows.push_back({"extra", fmt::format("{} [{}]", extra.name, extra.unit)});
  rows.push_back({"built by", fmt::format("{}, in format {}", table.generator, data.file.format())});
  rows.push_back({"verified", fmt::format("at {} states", table.verification.states)});
  print(aligned(rows) + "\n" + worst_errors(table.verification) + estimate_note(table.sources));
  return exit_done;
}

}  // namespace

Command info_command() {
  return {.name = "info",
          .summary = "Describe a table: its fluid, range, sources and measured errors",
          .examples = {"fluidtab info co2.h5"},
          .parameters = {table_parameter()},
          .run = run_info};
}

}  // namespace fluidtab::gen
