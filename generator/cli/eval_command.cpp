#include "generator/cli/eos_source.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/recipe_flags.hpp"
#include "generator/cli/states.hpp"

namespace fluidtab::gen {
namespace {

int run_eval(const Arguments& arguments) {
  refuse_output_over(arguments, "--fluid");
  const RecipeInput input = recipe_input(arguments);
  return answer_states(arguments,
                       EosSource(input, input.eos_spec(), arguments.value("--amount").value_or("1")));
}

}  // namespace

Command eval_command() {
  return Command{.name = "eval",
                 .summary = "Evaluate states from the equation of state itself",
                 .examples = {"fluidtab eval --fluid CO2 T=300 p=8MPa",
                              "fluidtab eval --fluid Water --input states.csv --get rho,h,c"},
                 .parameters = eos_parameters(),
                 .run = run_eval}
      .with(state_parameters())
      .with({{"--amount", "AMOUNT", "The amount for extensive properties, such as 2kg (default: 1 mol)"}});
}

}  // namespace fluidtab::gen
