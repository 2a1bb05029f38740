#include <fmt/core.h>

#include <limits>
#include <random>

#include "generator/cli/long_job.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/exports/rom_table.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::uint64_t default_states = 1'000'000;
constexpr std::uint64_t max_states = 1'000'000'000;

std::string errors_by_pair(const Verification& verification) {
  TextRows rows{{"pair", "quantity", "worst", "99%", "bound", "at T [K]", "p [Pa]", "rho [kg/m^3]"}};
  for (const MeasuredError& error : verification.errors) {
    rows.push_back({name(error.pair), error.quantity, fmt::format("{:.2e}", error.worst),
                    fmt::format("{:.2e}", error.percentile_99), fmt::format("{:.1e}", error.bound),
                    fmt::format("{:.9g}", error.T), fmt::format("{:.9g}", error.p),
                    fmt::format("{:.9g}", error.rho)});
    if (!(error.worst <= error.bound)) rows.back().emplace_back("PAST THE BOUND");
  }
  return aligned(rows);
}

std::string wrong_answers(const Verification& verification) {
  if (verification.wrong_count == 0) return "";
  std::string text =
      fmt::format("\n{} lookups gave a wrong status or phase, among them:\n", verification.wrong_count);
  for (const WrongAnswer& wrong : verification.wrong) {
    text += fmt::format("  {}={} {}={}: {}\n", name(first_input(wrong.pair)), wrong.first,
                        name(second_input(wrong.pair)), wrong.second, printable(wrong.what));
  }
  return text;
}

int run_verify(const Arguments& arguments) {
  LongJob job(arguments);
  VerifyOptions options;
  options.states = whole_number(arguments, "--states", 1, max_states).value_or(default_states);
  options.seed = whole_number(arguments, "--seed", 0, std::numeric_limits<std::uint64_t>::max())
                     .value_or(std::random_device()());
  const std::string path = *arguments.value("TABLE");
  const StoredTable table = read_table(path);

  const std::optional<std::string> precision = arguments.value("--precision");
  const Verification verification =
      precision ? verify(make_rom_table(table, read_precision(*precision)), table, options, job.work())
                : verify(table.data->layout, Eos(table.recipe.eos), options, job.work());
  const double seconds = job.finish();
  print(errors_by_pair(verification) + wrong_answers(verification) + "\n" +
        aligned({{"table", path},
                 {"states", fmt::format("{}", verification.states)},
                 {"seed", fmt::format("{}", options.seed)},
                 {"time", fmt::format("{:.1f} s", seconds)},
                 {"result", verification.passed() ? "passed: every error is within its bound" : "FAILED"}}));
  if (verification.passed()) return exit_done;
  tell(printable(path + ": " + verification.failure()));
  return exit_failed;
}

}  // namespace

Command verify_command() {
  return {.name = "verify",
          .summary = "Compare a table with its equation of state, at fresh states",
          .examples = {"fluidtab verify co2.h5", "fluidtab verify co2.h5 --states 1e5 --seed 7"},
          .parameters =
              {table_parameter(),
               {"--states", "NUMBER", "How many states to draw, besides one in each cell (default: 1e6)"},
               {"--seed", "NUMBER", "Repeats the run that printed this seed (default: a fresh one)"},
               {"--precision", "NAME", "Verify the table as 'export --format c' writes it: single or double"},
               threads_parameter()},
          .run = run_verify};
}

}  // namespace fluidtab::gen
