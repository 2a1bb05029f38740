#include "generator/cli/output.hpp"
#include "generator/fluids/fluid.hpp"
#include "generator/text/text_file.hpp"

namespace fluidtab::gen {
namespace {

int run_import(const Arguments& arguments) {
  refuse_output_over(arguments, "JSON");
  const std::string path = *arguments.value("JSON");
  const std::string fluid_file = import_fluid(read_text_file(path), path);
  TextOutput output(arguments);
  output.write(fluid_file);
  output.finish();
  return exit_done;
}

}  // namespace

Command import_command() {
  return {.name = "import",
          .summary = "Convert a fluid from the JSON of CoolProp and teqp into a fluid file",
          .examples = {"fluidtab import Fluid.json -o fluid.yaml"},
          .parameters = {{"JSON", "", "The file to convert", Parameter::Count::required},
                         {"--output", "FILE", "The fluid file to write (default: standard output)"}},
          .run = run_import};
}

}  // namespace fluidtab::gen
