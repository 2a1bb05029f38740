#include <doctest/doctest.h>

#include <cfenv>
#include <limits>

#include "tests/stress/samples.hpp"

namespace fluidtab::test {
namespace {

using Limits = std::numeric_limits<double>;

const std::vector<double> odd_numbers{Limits::quiet_NaN(),
                                      Limits::infinity(),
                                      -Limits::infinity(),
                                      0.0,
                                      -0.0,
                                      -1.0,
                                      Limits::denorm_min(),
                                      -Limits::denorm_min(),
                                      Limits::min(),
                                      Limits::max(),
                                      Limits::lowest()};

/// Zero is a fair energy, entropy or quality, and the first two may be negative.
bool is_impossible(Property property, double value) {
  if (!std::isfinite(value) || std::abs(value) == Limits::max()) return true;
  return property <= Property::rho || (property == Property::quality && value < 0);
}

void check_pair(const View& view, Pair pair, const State& good, Options options) {
  std::vector<double> a;
  std::vector<double> b;
  std::vector<bool> impossible;
  for (const double x : odd_numbers) {
    const bool bad_first = is_impossible(first_input(pair), x);
    a.insert(a.end(), {x, good[first_input(pair)]});
    b.insert(b.end(), {good[second_input(pair)], x});
    impossible.insert(impossible.end(), {bad_first, is_impossible(second_input(pair), x)});
    for (const double y : odd_numbers) {
      a.push_back(x);
      b.push_back(y);
      impossible.push_back(bad_first || is_impossible(second_input(pair), y));
    }
  }
  std::feclearexcept(FE_ALL_EXCEPT);
  const std::vector<Answers> ways = answer_every_way(view, pair, a, b, options);
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  for (const Answers& way : ways) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      INFO("inputs ", a[i], " and ", b[i]);
      const Status status = way.statuses[i];
      CHECK(status == ways[0].statuses[i]);
      CHECK((status <= Status::clamped ? std::isfinite(way.rho[i]) : std::isnan(way.rho[i])));
      if (impossible[i]) CHECK(status >= (options.clamp ? Status::clamped : Status::out_of_range));
      if (!std::isfinite(a[i]) || !std::isfinite(b[i])) CHECK(status == Status::invalid_input);
    }
  }
}

}  // namespace

TEST_CASE("NaN, infinities, zeros, negatives and denormals get a status in every call, and spring no trap") {
  for (const gen::Recipe& recipe : sample_recipes()) {
    gen::BuiltTable table = build_sample(recipe);
    const detail::Layout layout = table.layout();
    const View view(layout);
    CAPTURE(table.component_names.front());
    const State good = sample_states(view, 1).front();
    for (std::size_t number = 0; number < pair_count; ++number) {
      const auto pair = static_cast<Pair>(number);
      CAPTURE(std::string(name(pair)));
      check_pair(view, pair, good, {});
      check_pair(view, pair, good, {.clamp = true, .exact_inverse = true, .hint = Phase::liquid});
    }
    for (const double x : odd_numbers) {
      CAPTURE(x);
      std::feclearexcept(FE_ALL_EXCEPT);
      const std::vector<State> states = line_states(view, x, x);
      CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
      for (const State& state : states) CHECK((state.status > Status::clamped && std::isnan(state.rho)));
    }
  }
}

}  // namespace fluidtab::test
