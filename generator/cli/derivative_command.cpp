#include <fmt/core.h>

#include <cmath>

#include "generator/cli/output.hpp"
#include "generator/cli/recipe_flags.hpp"
#include "generator/cli/states.hpp"
#include "generator/properties/composition_derivative.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

DerivativeOrders read_orders(const Arguments& arguments, const Model& model) {
  const bool reduced = arguments.has("--tau") || arguments.has("--delta");
  const bool plain = arguments.has("--inverse-T") || arguments.has("--rho");
  if (reduced && plain) {
    throw InputError(
        "--tau and --delta do not mix with --inverse-T and --rho. Differentiate in one pair of variables.");
  }
  const auto order = [&](const char* flag) {
    const auto value = arguments.value(flag);
    return value ? Yaml::from_flag(flag, *value).integer() : 0;
  };
  using Variables = DerivativeOrders::Variables;
  DerivativeOrders orders{plain ? Variables::inverse_T_rho : Variables::tau_delta,
                          order(plain ? "--inverse-T" : "--tau"),
                          order(plain ? "--rho" : "--delta"),
                          {},
                          arguments.has("--last-dependent")};
  for (const std::string& name : arguments.values("--x"))
    orders.components.push_back(component_index(model.fluids, name, "--x"));
  return orders;
}

/// T and rho. Given as such, they may be those of any homogeneous state.
std::pair<double, double> homogeneous_state(const Eos& eos, const StateRow& row) {
  const auto [first, second] = row.values;
  if (row.pair == Pair::rho_T) {
    if (first <= 0 || second <= 0) throw InputError("T and rho must be above zero.");
    return {second, first};
  }
  const State state = eos.flash(row.pair, first, second);
  if (!state.ok() || state.phase == Phase::two_phase) {
    throw ComputeError(fmt::format(
        "these inputs give no single phase ({}). Give T and rho, which may be those of any state.",
        state.ok() ? name(state.phase) : name(state.status)));
  }
  return {state.T, state.rho};
}

int run_derivative(const Arguments& arguments) {
  if (!arguments.has("STATE"))
    throw InputError("The state is missing. Give one, as in T=300 rho_molar=3000.");
  const RecipeInput input = recipe_input(arguments);
  const Eos eos = input.make_eos(input.eos_spec());
  const Model& model = *eos.model();
  const DerivativeOrders orders = read_orders(arguments, model);
  const double molar_mass = model.molar_mass(eos.mole_fractions());
  const auto [T, rho] = homogeneous_state(eos, read_state(arguments.values("STATE"), molar_mass));
  const double value = composition_derivative(model, T, rho / molar_mass, eos.mole_fractions(), orders);
  if (!std::isfinite(value)) {
    throw ComputeError(fmt::format("the model {} has no such derivative at {} K and {} kg/m^3.{}", model.name,
                                   T, rho, model.name == "lk" ? " The model lkp has one everywhere." : ""));
  }
  print(fmt::format("{}\n", value + 0.0));  // never "-0"
  return exit_done;
}

}  // namespace

Command derivative_command() {
  return Command{
      .name = "derivative",
      .summary = "Give one derivative of the residual Helmholtz energy",
      .examples =
          {"fluidtab derivative --fluid Methane=0.3,Nitrogen=0.7 T=300 rho_molar=3000 --tau 1 --x Methane"},
      .parameters = eos_parameters(),
      .run = run_derivative}
      .with({{"STATE", "", "Two inputs, such as T=300 rho_molar=3000", Parameter::Count::any},
             {"--tau", "ORDER", "The order in tau = T_r/T (default: 0)"},
             {"--delta", "ORDER", "The order in delta = rho/rho_r (default: 0)"},
             {"--inverse-T", "ORDER", "The order in 1/T, in place of tau"},
             {"--rho", "ORDER", "The order in molar density, in place of delta"},
             {"--x", "NAME", "Differentiate once by this component's mole fraction; may be repeated",
              Parameter::Count::any},
             {"--last-dependent", "",
              "The last mole fraction is 1 less the others (default: all are independent)"}});
}

}  // namespace fluidtab::gen
