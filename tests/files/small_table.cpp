#include "tests/files/small_table.hpp"

#include <array>
#include <cmath>

#include "generator/mesh/builder.hpp"
#include "generator/recipes/options.hpp"

namespace fluidtab::test {
namespace {

SmallTable build() {
  gen::RecipeInput input;
  input.set("fluid", "CO2");
  input.set("T", "217:290");
  input.set("p", "3MPa:6MPa");
  input.set("tolerance", "1e-3");
  SmallTable small{input.recipe(), {}, {}};
  const gen::Eos eos(small.recipe.eos);
  const gen::Work work;
  gen::BuiltTable& table = small.built.table = gen::TableBuilder(small.recipe, eos, work).table();
  small.built.verification = gen::verify(table.layout(), eos, {.states = 500}, work);
  table.extra_names = {"rho_or_p"};
  table.extra_units = {"kg/m^3 or Pa"};
  for (gen::BuiltMesh& mesh : table.meshes) {
    for (std::size_t i = 0; i < mesh.node_count; ++i) mesh.nodes.push_back(mesh.nodes[i]);
  }
  small.image = gen::table_image(small.built, small.recipe);
  return small;
}

constexpr std::size_t state_count = 24;

std::array<State, state_count> spread_states() {
  gen::BuiltTable table = small_table().built.table;
  const detail::Layout layout = table.layout();
  const View view(layout);
  std::array<State, state_count> states{};
  for (std::size_t i = 0; i < state_count; ++i) {
    const double share = (static_cast<double>(i) + 0.5) / state_count;
    const double p = 3e6 + 3e6 * std::fmod(7 * share, 1);
    states[i] =
        i % 4 == 0 ? view.at_p_quality(0.5 * (p + 3e6), share) : view.at_T_p(219 + 71 * std::sqrt(share), p);
  }
  states[1].p *= 3;  // out of range, to be clamped
  states[1].h *= 3;
  states[1].T *= 3;
  return states;
}

}  // namespace

const SmallTable& small_table() {
  static const SmallTable small = build();
  return small;
}

std::string exercise(const View& view) {
  static const std::array<State, state_count> states = spread_states();
  std::string results;
  const auto keep = [&](double value) {
    results.append(reinterpret_cast<const char*>(&value), sizeof value);
  };
  for (std::size_t number = 0; number < pair_count; ++number) {
    const auto pair = static_cast<Pair>(number);
    std::array<double, state_count> first{}, second{}, rho{}, cp{};
    for (std::size_t i = 0; i < state_count; ++i) {
      first[i] = states[i][first_input(pair)];
      second[i] = states[i][second_input(pair)];
      const Options options{.clamp = true, .exact_inverse = i % 2 == 0};
      const State state = view.at(pair, first[i], second[i], options);
      for (const double value : {state.T, state.rho, state.viscosity}) keep(value);
      keep(view.extra(Extra{0}, pair, state));
      keep(view.slopes(pair, first[i], second[i]).by_first.s);
    }
    view.lookup(pair, state_count, first.data(), second.data(), {.rho = rho.data(), .cp = cp.data()});
    for (std::size_t i = 0; i < state_count; ++i) keep(rho[i] * cp[i]);
  }
  keep(view.saturation_at_T(280).surface_tension);
  return results;
}

std::string load_message(const std::string& path) {
  try {
    static_cast<void>(load(path));
  } catch (const LoadError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace fluidtab::test
