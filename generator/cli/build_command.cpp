#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "generator/cli/long_job.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/recipe_flags.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/text/error.hpp"
#include "generator/text/text_file.hpp"

namespace fluidtab::gen {
namespace {

/// A recipe keeps its fluid files' texts, not their paths.
bool holds_a_fluid(const std::filesystem::path& path, const Recipe& recipe) {
  try {
    std::error_code absent;
    if (!std::filesystem::is_regular_file(path, absent)) return false;
    const auto& components = recipe.eos.components;
    return std::ranges::find(components, read_text_file(path), &EosSpec::Component::fluid_file) !=
           components.end();
  } catch (const InputError&) {
    return false;  // it is no text file
  }
}

/// Refuses an output that cannot be written, or that would replace an input.
void check_output(const Arguments& arguments, const Recipe& recipe) {
  namespace fs = std::filesystem;
  const fs::path output = *arguments.value("--output");
  if (output == "-") throw InputError("--output: a table is a binary file. Give it a name, as in -o co2.h5.");
  refuse_output_over(arguments, "RECIPE");
  if (holds_a_fluid(output, recipe)) {
    throw InputError(
        fmt::format("--output: {} is the fluid's file, which would be lost. Choose another name.",
                    printable(output.string())));
  }
  // A trial, undone at once, so that a build that is killed leaves nothing behind. A pipe opens only once.
  std::error_code absent;
  if (!fs::is_fifo(output, absent)) const OutputFile trial(output);
}

bool is_standard_output(const std::string& path) {
  struct stat file {};
  struct stat standard {};
  return ::stat(path.c_str(), &file) == 0 && ::fstat(STDOUT_FILENO, &standard) == 0 &&
         file.st_dev == standard.st_dev && file.st_ino == standard.st_ino && !S_ISCHR(file.st_mode);
}

int run_build(const Arguments& arguments) {
  LongJob job(arguments);
  const Recipe recipe = recipe_input(arguments).recipe();
  check_output(arguments, recipe);
  for (const std::string& note : recipe.notes) tell(note);
  const std::string output = *arguments.value("--output");
  const bool piped = is_standard_output(output);

  VerifiedTable built = build_verified(recipe, job.work());
  const std::string image = table_image(built, recipe);
  write_file(output, image);
  const double seconds = job.finish();

  const Eos eos(recipe.eos);
  TextRows facts = table_facts(eos.name(), recipe, built.table.layout(), image.size());
  facts.insert(facts.begin(), {"table", output});
  facts.push_back({"time", fmt::format("{:.1f} s", seconds)});
  facts.push_back({"verified", fmt::format("at {} states", built.verification.states)});
  const std::string summary = aligned(facts) + "\n" + worst_errors(built.verification) +
                              estimate_note(transport_sources(recipe, eos));
  if (piped) {
    fmt::print(stderr, "{}", summary);  // or it would run into the table
  } else {
    print(summary);
  }
  return exit_done;
}

}  // namespace

Command build_command() {
  return Command{.name = "build",
                 .summary = "Build a table, and verify it against the equation of state",
                 .examples = {"fluidtab build recipe.yaml -o co2.h5",
                              "fluidtab build --fluid CO2 --T 220:800 --p 1kPa:30MPa -o co2.h5"},
                 .parameters = recipe_parameters(),
                 .run = run_build}
      .with({{"--output", "FILE", "Name the table's file, as in -o co2.h5", Parameter::Count::required},
             threads_parameter()});
}

}  // namespace fluidtab::gen
