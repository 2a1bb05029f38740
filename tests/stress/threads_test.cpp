// `make sanitize` runs these under ThreadSanitizer too. The threads go first in each, so that they are the
// ones to meet whatever is made on first use.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <thread>

#include "fluidtab/table.hpp"
#include "generator/verification/verify.hpp"
#include "tests/stress/samples.hpp"

namespace fluidtab::test {
namespace {

/// The densities of every kind of lookup, with 0 for a failure.
std::vector<double> densities(const View& view) {
  const std::vector<State> states = sample_states(view, 40);
  std::vector<double> all;
  for (std::size_t number = 0; number < pair_count; ++number) {
    const auto pair = static_cast<Pair>(number);
    for (const Answers& way : answer_every_way(view, pair, sample_column(states, first_input(pair)),
                                               sample_column(states, second_input(pair)), {true, true})) {
      all.insert(all.end(), way.rho.begin(), way.rho.end());
    }
  }
  for (const State& state : states) {
    for (const State& on_line : line_states(view, state.T, state.p)) all.push_back(on_line.rho);
  }
  std::ranges::replace_if(
      all, [](double rho) { return std::isnan(rho); }, 0);
  return all;
}

template <class Task>
void check_threads_agree(const Task& task) {
  std::array<std::vector<double>, 4> results;
  {
    std::array<std::jthread, results.size()> threads;
    for (std::size_t i = 0; i < threads.size(); ++i)
      threads[i] = std::jthread([&, i] { results[i] = task(); });
  }
  const std::vector<double> alone = task();
  CHECK(std::ranges::count(alone, 0) < std::ssize(alone) / 2);
  for (const std::vector<double>& result : results) CHECK(result == alone);
}

}  // namespace

TEST_CASE("threads load one file and look states up in it") {
  check_threads_agree([] {
    const Table table = load(FLUIDTAB_SOURCE_DIR "/tests/files/format_1/sample.h5");
    return densities(table.view());
  });
}

TEST_CASE("threads build and verify a table, and then share its view") {
  const gen::Work work{.threads = 4, .progress = {}};
  for (const gen::Recipe& recipe : sample_recipes()) {
    gen::BuiltTable table = build_sample(recipe, work);
    CAPTURE(table.component_names.front());
    const detail::Layout layout = table.layout();
    // Threads take states 2048 at a time.
    CHECK(gen::verify(layout, gen::Eos(recipe.eos), {.states = 2200}, work).states > 2048);
    const View view(layout);
    check_threads_agree([&] { return densities(view); });
  }
}

}  // namespace fluidtab::test
