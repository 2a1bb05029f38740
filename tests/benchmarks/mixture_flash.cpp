// Flashes the mixture of each bundled recipe at seeded states, and checks every answer.
//
//     benchmark_mixture_flash [COUNT [RECIPE]]     100000 states of every recipe by default
#include <fmt/core.h>

#include <ctime>

#include "generator/recipes/options.hpp"
#include "tests/support/mixture_survey.hpp"

int main(int argc, char** argv) {
  using namespace fluidtab;
  const std::size_t count = argc > 1 ? std::stoul(argv[1]) : 100000;
  bool sound = true;
  for (const std::string& stem : argc > 2 ? std::vector<std::string>{argv[2]} : test::mixture_recipes) {
    const gen::Recipe recipe = gen::RecipeInput(FLUIDTAB_SOURCE_DIR "/tables/" + stem + ".yaml").recipe();
    const gen::Eos eos(recipe.eos);
    const gen::Mixture& mixture = *eos.mixture();
    test::Survey survey;
    std::clock_t ticks = 0;
    std::size_t index = 0;
    for (const auto& [T, p] : test::survey_states(mixture, recipe.range, count)) {
      const std::clock_t start = std::clock();
      const auto phases = mixture.flash_T_p(T, p);
      ticks += std::clock() - start;
      const std::size_t faults = survey.failed + survey.unstable;
      // The stability test costs several flashes.
      survey.include(mixture, phases, index++ % 11 == 0);
      if (survey.failed + survey.unstable > faults) fmt::print("fault at {} K, {} Pa\n", T, p);
    }
    const test::Imbalance& worst = survey.worst;
    fmt::print(
        "{}: {} states, {} with two phases, {} failed, {} of {} unstable; worst fugacity {:.1e}, pressure "
        "{:.1e}, material balance {:.1e}; {:.0f} us each\n",
        stem, count, survey.two_phase, survey.failed, survey.unstable, survey.tested, worst.fugacity,
        worst.pressure, worst.material,
        1e6 * static_cast<double>(ticks) / CLOCKS_PER_SEC / static_cast<double>(count));
    sound = sound && survey.failed + survey.unstable == 0 && worst.fugacity < 1e-9 && worst.material < 1e-11;
  }
  return sound ? 0 : 1;
}
