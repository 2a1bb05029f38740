#include <cmath>

#include "generator/cli/output.hpp"
#include "generator/cli/recipe_flags.hpp"
#include "generator/cli/states.hpp"
#include "generator/equilibrium/eos.hpp"

namespace fluidtab::gen {
namespace {

class EosSource final : public StateSource {
 public:
  EosSource(const RecipeInput& input, const EosSpec& spec)
      : eos_(input.make_eos(spec)), extrapolate_(spec.extrapolate) {}

  [[nodiscard]] State at(Pair pair, double first, double second, Phase hint) const override {
    return eos_.flash(pair, first, second, hint);
  }

  [[nodiscard]] double molar_mass() const override { return eos_.fluid().substance().constants().molar_mass; }

  [[nodiscard]] double dp_dT_saturation(double T) const override {
    const auto phases = saturation(T);
    return phases ? phases->dp_dT : NAN;
  }

  [[nodiscard]] double surface_tension(double T) const override {
    return saturation(T) ? eos_.transport().surface_tension(T).value_or(NAN) : NAN;
  }

  [[nodiscard]] std::string limits() const override {
    if (extrapolate_) return "";
    return "The equation for " + eos_.name() + " covers " + describe(eos_.limits()) +
           "; --extrapolate goes past that.";
  }

 private:
  [[nodiscard]] std::optional<Coexistence> saturation(double T) const {
    return eos_.pseudo_pure() ? std::nullopt : eos_.fluid().saturation_at_T(T);
  }

  Eos eos_;
  bool extrapolate_;
};

int run(const Arguments& arguments) {
  refuse_output_over(arguments, "--fluid");
  const RecipeInput input = recipe_input(arguments);
  return answer_states(arguments, EosSource(input, input.eos_spec()));
}

}  // namespace

Command eval_command() {
  return Command{.name = "eval",
                 .summary = "Evaluate states from the equation of state itself",
                 .examples = {"fluidtab eval --fluid CO2 T=300 p=8MPa",
                              "fluidtab eval --fluid Water --input states.csv --get rho,h,c"},
                 .parameters = eos_parameters(),
                 .run = run}
      .with(state_parameters());
}

}  // namespace fluidtab::gen
