// Small tables that between them have every kind of part, and every kind of lookup to make in them.
#pragma once

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "fluidtab/view.hpp"
#include "generator/mesh/builder.hpp"
#include "generator/recipes/options.hpp"

namespace fluidtab::test {

/// A pure fluid with its critical point and its melting line, a mixture with its critical point,
/// and a pseudo-pure blend with an extra property.
inline std::vector<gen::Recipe> sample_recipes() {
  using Flags = std::map<std::string, std::string>;
  std::vector<gen::Recipe> recipes;
  for (const Flags& flags :
       {Flags{{"fluid", "Argon"}, {"T", "84:160"}, {"p", "3e6:6e6"}},
        Flags{{"fluid", "Ethane=0.5,Propane=0.5"}, {"model", "pr"}, {"T", "300:360"}, {"p", "3e6:6e6"}},
        Flags{{"fluid", "R410A"}, {"T", "320:360"}, {"p", "1e5:2e6"}, {"properties", "joule_thomson"}}}) {
    gen::RecipeInput input;
    input.set("tolerance", "1e-3");
    for (const auto& [key, value] : flags) input.set(key, value);
    recipes.push_back(input.recipe());
  }
  return recipes;
}

/// Not verified: these tests are not of accuracy.
inline gen::BuiltTable build_sample(const gen::Recipe& recipe, const gen::Work& work = {}) {
  const gen::Eos eos(recipe.eos);
  return gen::TableBuilder(recipe, eos, work).table();
}

/// States from all over a table: one phase, two phases, and beside the critical point.
inline std::vector<State> sample_states(const View& view, std::size_t count) {
  std::vector<State> states;
  for (int i = 1; states.size() < count; ++i) {
    // Multiples of two irrational numbers spread evenly over the square.
    const double u = std::fmod(i * 0.754877666, 1);
    const double v = std::fmod(i * 0.569840291, 1);
    const double p = std::lerp(view.p_min(), view.p_max(), u);
    const State state = i % 7 == 0   ? view.at_rho_T(view.critical_rho() * (0.8 + 0.4 * v),
                                                     view.critical_T() * (0.999 + 0.002 * u))
                        : i % 3 == 0 ? view.at_p_quality(p, v)
                                     : view.at_T_p(std::lerp(view.T_min(), view.T_max(), v), p);
    if (state.ok()) states.push_back(state);
  }
  return states;
}

inline std::vector<double> sample_column(const std::vector<State>& states, Property property) {
  std::vector<double> values(states.size());
  for (std::size_t i = 0; i < states.size(); ++i) values[i] = states[i][property];
  return values;
}

/// One way's answers, for each of the inputs.
struct Answers {
  std::vector<double> rho;
  std::vector<Status> statuses;
};

/// Looks the inputs up one by one, with all that follows from a state, then in a batch on each instruction
/// set.
inline std::vector<Answers> answer_every_way(const View& view, Pair pair, const std::vector<double>& first,
                                             const std::vector<double>& second, Options options) {
  const std::size_t count = first.size();
  std::vector<Answers> ways(1, {std::vector<double>(count), std::vector<Status>(count)});
  std::vector<double> x(view.component_count());
  std::vector<double> y(view.component_count());
  for (std::size_t i = 0; i < count; ++i) {
    const State state = view.at(pair, first[i], second[i], options);
    ways[0].rho[i] = state.rho;
    ways[0].statuses[i] = state.status;
    static_cast<void>(view.slopes(pair, first[i], second[i], options));
    static_cast<void>(view.split(state, x.data(), y.data()));
    static_cast<void>(view.extra(Extra{0}, pair, state));
  }
  std::vector<double> rest(property_count * count);
  Outputs outputs;
  for (std::size_t k = 0; k < property_count; ++k) outputs[static_cast<Property>(k)] = &rest[k * count];
  for (const InstructionSet set :
       {InstructionSet::baseline, InstructionSet::avx2, InstructionSet::avx512, InstructionSet::neon}) {
    if (!supported(set)) continue;
    ways.push_back({std::vector<double>(count), std::vector<Status>(count)});
    outputs.rho = ways.back().rho.data();
    outputs.status = ways.back().statuses.data();
    view.with(set).lookup(pair, count, first.data(), second.data(), outputs, options);
  }
  return ways;
}

/// Every call that takes one input.
inline std::vector<State> line_states(const View& view, double T, double p) {
  return {view.saturation_at_T(T).liquid, view.bubble_at_T(T), view.dew_at_T(T),
          view.saturation_at_p(p).vapor,  view.bubble_at_p(p), view.dew_at_p(p)};
}

}  // namespace fluidtab::test
