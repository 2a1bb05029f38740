// Tables for the tests, each built once.
#pragma once

#include <doctest/doctest.h>

#include <cmath>
#include <map>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "fluidtab/view.hpp"
#include "generator/recipes/options.hpp"
#include "generator/verification/verify.hpp"

namespace fluidtab::test {

using Flags = std::map<std::string, std::string>;

inline gen::Recipe recipe(const Flags& flags) {
  gen::RecipeInput input;
  for (const auto& [key, value] : flags) input.set(key, value);
  return input.recipe();
}

struct Built {
  gen::Recipe recipe;
  gen::Eos eos;
  gen::VerifiedTable made;
  detail::Layout layout;
  View view;

  explicit Built(const Flags& flags, unsigned threads = 0)
      : recipe(test::recipe(flags)),
        eos(recipe.eos),
        made(gen::build_verified(recipe, {threads, {}},
                                 {eos.is_mixture() || recipe.eos.model == "lk" ? 4000U : 20000U, 1})),
        layout(made.table.layout()),
        view(layout) {}
};

inline const Built& table(const Flags& flags) {
  static std::map<Flags, std::unique_ptr<Built>> tables;
  auto& slot = tables[flags];
  if (!slot) slot = std::make_unique<Built>(flags);
  return *slot;
}

inline const Built& co2() { return table({{"fluid", "CO2"}, {"T", "220:800"}, {"p", "1e3:40e6"}}); }
inline const Built& water() { return table({{"fluid", "Water"}, {"T", "273.16:1073"}, {"p", "1e3:100e6"}}); }

inline const std::vector<Pair> single_phase_pairs{Pair::T_p,   Pair::p_h, Pair::rho_e, Pair::p_s,
                                                  Pair::rho_T, Pair::h_s, Pair::p_rho, Pair::p_e};

inline State look_up(const View& view, Pair pair, const State& state, Options options = {}) {
  return view.at(pair, state[first_input(pair)], state[second_input(pair)], options);
}

inline double relative(double got, double expected) { return std::abs(got / expected - 1); }

/// States from all over a table: one phase, two phases, and around the critical point.
inline std::vector<State> varied_states(const View& view, std::size_t count) {
  std::mt19937_64 random(7);
  const auto between = [&](double a, double b) {
    return std::uniform_real_distribution<double>(a, b)(random);
  };
  std::vector<State> states;
  while (states.size() < count) {
    const double p = std::exp(between(std::log(view.p_min()), std::log(view.p_max())));
    const double kind = between(0, 1);
    const State state = kind < 0.6 ? view.at_T_p(between(view.T_min(), view.T_max()), p)
                        : kind < 0.8
                            ? view.at_T_quality(between(view.T_min(), view.critical_T()), between(0, 1))
                            : view.at_rho_T(view.critical_rho() * between(0.6, 1.4),
                                            view.critical_T() * between(0.998, 1.002));
    if (state.ok()) states.push_back(state);
  }
  return states;
}

}  // namespace fluidtab::test
