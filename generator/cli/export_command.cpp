#include <fmt/core.h>

#include <algorithm>

#include "generator/cli/long_job.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/exports/export.hpp"
#include "generator/recipes/values.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::uint64_t least_points = 16;
constexpr std::uint64_t most_points = 2000;

std::string format_names() {
  std::vector<std::string> names;
  for (const Format& format : formats()) names.emplace_back(format.name);
  return join(names, ", ");
}

const Format& chosen_format(const Arguments& arguments) {
  const std::string name = *arguments.value("--format");
  const auto format =
      std::ranges::find_if(formats(), [&](const Format& known) { return name == known.name; });
  if (format == formats().end())
    throw InputError(
        fmt::format("--format: {} is not a format. Give one of {}", in_quotes(name), format_names()));
  for (const std::string flag : {"--T", "--p", "--tolerance", "--points", "--precision"}) {
    if (arguments.has(flag) && format->resamples == (flag == "--precision"))
      throw InputError(fmt::format("{} does not apply to --format {}. Leave it out", flag, name));
  }
  return *format;
}

void narrow(const Arguments& arguments, const std::string& flag, Dimension dimension, double& low,
            double& high) {
  if (!arguments.has(flag)) return;
  const Interval wanted = read_interval(Yaml::from_flag(flag, *arguments.value(flag)), dimension);
  if (wanted.low < low || wanted.high > high)
    throw InputError(
        fmt::format("{}: the table covers only {:g}:{:g}. Give a range inside that", flag, low, high));
  low = wanted.low;
  high = wanted.high;
}

int run_export(const Arguments& arguments) {
  const Format& format = chosen_format(arguments);
  refuse_output_over(arguments, "TABLE");
  LongJob job(arguments);
  const std::string path = *arguments.value("TABLE");
  const StoredTable table = read_table(path);
  ExportRequest request{table, job.work(), table.recipe.range, {}};
  narrow(arguments, "--T", Dimension::temperature, request.range.T_min, request.range.T_max);
  narrow(arguments, "--p", Dimension::pressure, request.range.p_min, request.range.p_max);
  if (const auto text = arguments.value("--tolerance"))
    request.tolerance = read_tolerance(Yaml::from_flag("--tolerance", *text));
  request.most_points =
      whole_number(arguments, "--points", least_points, most_points).value_or(request.most_points);
  request.precision = read_precision(arguments.value("--precision").value_or("single"));
  const std::string target = *arguments.value("--output");
  OutputFile file(target);

  Export result;
  try {
    result = format.write(request);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", path, error.what()));
  }
  job.finish();
  if (result.failure.empty()) {
    file.write(result.text);
    file.commit();
    result.facts.insert(result.facts.begin(),
                        {"wrote", fmt::format("{} ({} bytes)", target, result.text.size())});
  }
  print(aligned(result.facts) + "\n" + aligned(result.errors));
  for (const std::string& warning : result.warnings) tell("warning: " + warning);
  if (result.failure.empty()) return exit_done;
  tell(printable(fmt::format("{} was not written: {}", target, result.failure)));
  return exit_failed;
}

}  // namespace

Command export_command() {
  return {.name = "export",
          .summary = "Write a table in another solver's format, or as C source for firmware",
          .examples = {"fluidtab export co2.h5 --format rgp --T 320:800 -o co2.rgp",
                       "fluidtab export heat-pump.h5 --format c --precision single -o heat_pump.c"},
          .parameters = {table_parameter(),
                         {"--format", "NAME", "One of " + format_names(), Parameter::Count::required},
                         {"--output", "FILE", "The file to write", Parameter::Count::required},
                         {"--T", "MIN:MAX", "A part of the table's temperatures"},
                         {"--p", "MIN:MAX", "A part of the table's pressures"},
                         {"--tolerance", "NUMBER",
                          "The error that the solver's interpolation must keep (default: aim at 1e-4)"},
                         {"--points", "NUMBER", "The most points on each axis (default: 400)"},
                         {"--precision", "NAME", "For the format c: single (the default) or double"},
                         threads_parameter()},
          .run = run_export};
}

}  // namespace fluidtab::gen
