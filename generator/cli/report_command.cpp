#include <fmt/core.h>

#include "generator/cli/long_job.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/report/report.hpp"

namespace fluidtab::gen {
namespace {

int run_report(const Arguments& arguments) {
  refuse_output_over(arguments, "TABLE");
  LongJob job(arguments);
  const StoredTable table = read_table(*arguments.value("TABLE"));
  const detail::TableData& data = *table.data;
  const std::string target = *arguments.value("--output");
  OutputFile file(target);
  const std::string page = report_page(
      table, table_facts(data.fluid, table.recipe, data.layout, data.file.bytes().size()), job.work());
  file.write(page);
  file.commit();
  job.finish();
  print(aligned({{"wrote", fmt::format("{} ({} bytes)", target, page.size())}}));
  return exit_done;
}

}  // namespace

Command report_command() {
  return {.name = "report",
          .summary = "Write a page that shows a table's mesh, errors and sources",
          .examples = {"fluidtab report co2.h5 -o co2.html"},
          .parameters = {table_parameter(),
                         {"--output", "FILE", "The page to write", Parameter::Count::required},
                         threads_parameter()},
          .run = run_report};
}

}  // namespace fluidtab::gen
