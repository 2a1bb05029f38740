// Any range builds, and verification can tell a bad table from a good one.
#include <algorithm>
#include <cstring>

#include "generator/text/error.hpp"
#include "runtime/core/patch.hpp"
#include "tests/tables/tables.hpp"

namespace fluidtab::test {
namespace {

Flags quick(Flags flags) {
  flags.try_emplace("tolerance", "1e-3");
  return flags;
}

const Flags propane = quick({{"fluid", "Propane"}, {"T", "230:400"}, {"p", "1e5:6e6"}});

template <class T>
bool same_bytes(const std::vector<T>& a, const std::vector<T>& b) {
  const auto bytes = [](const std::vector<T>& items) {
    return std::string(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T));
  };
  return bytes(a) == bytes(b);
}

}  // namespace

TEST_CASE("ranges of every shape build and verify") {
  const std::vector<std::pair<std::string, Flags>> cases{
      {"all liquid", {{"fluid", "Water"}, {"T", "280:360"}, {"p", "1e5:1e6"}, {"tolerance", "1e-6"}}},
      {"an ideal gas, in cells wider than the range",
       {{"fluid", "CO2"}, {"model", "ideal"}, {"T", "310:400"}, {"p", "1e5:2e5"}}},
      {"all gas", {{"fluid", "Nitrogen"}, {"T", "250:350"}, {"p", "5e4:2e5"}, {"tolerance", "1e-8"}}},
      {"all supercritical", {{"fluid", "CO2"}, {"T", "320:600"}, {"p", "9e6:25e6"}}},
      {"below the triple-point pressure", {{"fluid", "CO2"}, {"T", "220:300"}, {"p", "10:4e5"}}},
      {"across the melting line", {{"fluid", "Nitrogen"}, {"T", "63.151:90"}, {"p", "1e4:2e8"}}},
      {"from the triple point, at a few pascals",
       {{"fluid", "Propane"}, {"T", "85.525:200"}, {"p", "1e-4:1e5"}}},
      {"just above a density maximum",
       {{"fluid", "Helium"}, {"T", "2.2:1200"}, {"p", "1e5:1e6"}, {"inputs", "p-rho"}}},
      {"thin in T", {{"fluid", "R134a"}, {"T", "300:300.01"}, {"p", "1e5:3e6"}}},
      {"thin in p", {{"fluid", "R134a"}, {"T", "250:400"}, {"p", "1e6:1.0001e6"}}},
      {"ending at the critical point", {{"fluid", "Argon"}, {"T", "120:150.687"}, {"p", "1e6:4.863e6"}}},
      {"extrapolated", {{"fluid", "R134a"}, {"T", "300:600"}, {"p", "1e5:3e6"}, {"extrapolate", "true"}}},
      {"another reference state",
       {{"fluid", "Ammonia"}, {"T", "250:350"}, {"p", "1e5:3e6"}, {"reference_state", "NBP"}}},
  };
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    const Built built(quick(entry.second));
    CHECK(built.made.verification.passed());
    CHECK(built.made.verification.states >= 20'000);
  }
}

TEST_CASE("every model builds and verifies in every pair") {
  for (const std::string model : {"ideal", "rk", "srk", "srk72", "pr", "lkp", "lk"}) {
    CAPTURE(model);
    const bool lk = model == "lk";
    const Built built(quick({{"fluid", "CO2"},
                             {"model", model},
                             {"T", lk ? "230:260" : "220:500"},
                             {"p", lk ? "1e6:4e6" : "1e5:2e7"}}));
    CHECK(built.made.verification.passed());
    CHECK(built.view.saturation_at_T(250).ok() == (model != "ideal"));
  }
  CHECK_THROWS_WITH_AS(Built(quick({{"fluid", "CO2"}, {"model", "lk"}, {"T", "290:320"}, {"p", "5e6:9e6"}})),
                       doctest::Contains("lkp"), gen::ComputeError);
}

TEST_CASE("a range that is all solid is refused") {
  CHECK_THROWS_WITH_AS(Built(quick({{"fluid", "CO2"}, {"T", "217:219"}, {"p", "5e7:1e8"}})),
                       doctest::Contains("solid"), gen::InputError);
}

TEST_CASE("a table answers only the pairs that it was built for") {
  Flags flags = propane;
  flags["inputs"] = "p-s";
  flags["transport"] = "false";
  const View& view = table(flags).view;
  const State state = view.at_p_s(1e6, 2500);
  CHECK(state.ok());
  CHECK(std::isnan(state.viscosity));
  CHECK(view.at_p_h(1e6, state.h).status == Status::unavailable);
  CHECK(view.at_T_p(300, 1e6).status == Status::unavailable);
  CHECK(view.at(static_cast<Pair>(200), 300, 1e6).status == Status::unavailable);
}

TEST_CASE("a table can hold properties of the catalogue") {
  const Built built({{"fluid", "Nitrogen"},
                     {"T", "90:300"},
                     {"p", "1e5:2e6"},
                     {"tolerance", "1e-5"},
                     {"inputs", "T-p,p-h,rho-e,p-s"},
                     {"properties", "joule_thomson,ln_phi[Nitrogen]"}});
  const Extra joule_thomson = built.view.find("joule_thomson");
  REQUIRE(joule_thomson);
  CHECK(built.view.find("ln_phi[Nitrogen]"));
  CHECK_FALSE(built.view.find("nothing"));
  const State truth = built.eos.flash(Pair::T_p, 200, 1e6);
  for (const Pair pair : built.recipe.inputs) {
    const double got = built.view.extra(joule_thomson, pair, look_up(built.view, pair, truth));
    CHECK(relative(got, truth.derivative(Property::T, Property::p, Property::h)) < 1e-4);
  }
  CHECK(std::isnan(built.view.extra(joule_thomson, Pair::p_h, built.view.at_T_quality(100, 0.5))));
}

TEST_CASE("the table is the same for any number of threads") {
  const Built one(propane, 1);
  const Built many(propane, 5);
  for (std::size_t i = 0; i < one.made.table.meshes.size(); ++i) {
    CHECK(same_bytes(one.made.table.meshes[i].nodes, many.made.table.meshes[i].nodes));
    CHECK(same_bytes(one.made.table.meshes[i].cells, many.made.table.meshes[i].cells));
    CHECK(one.made.table.meshes[i].index == many.made.table.meshes[i].index);
  }
  CHECK(same_bytes(one.made.table.saturation, many.made.table.saturation));
  CHECK(std::ranges::equal(one.made.verification.errors, many.made.verification.errors,
                           [](const auto& a, const auto& b) {
                             return a.worst == b.worst && a.percentile_99 == b.percentile_99 && a.T == b.T;
                           }));
}

TEST_CASE("verification finds a fault in one node, in the saturation line, or a hole") {
  const Built& good = table(propane);
  const auto verdict = [&](auto spoil) {
    gen::BuiltTable copy = good.made.table;
    spoil(copy);
    return gen::verify(copy.layout(), good.eos, {5000, 99}, {});
  };
  CHECK(verdict([](gen::BuiltTable&) {}).passed());
  for (const Pair pair : {Pair::T_p, Pair::p_h, Pair::rho_e}) {
    const int plane = static_cast<int>(pair);
    const gen::Verification found = verdict([&](gen::BuiltTable& table) {
      gen::BuiltMesh& mesh = table.meshes[plane];
      const State gas = good.view.at_T_p(350, 1e6);
      const double a = pair == Pair::rho_e ? gas.rho : gas.p;
      const double b = pair == Pair::T_p ? gas.T : gas[second_input(pair)];
      const std::uint32_t cell = detail::locate(good.layout.meshes[plane], detail::position(mesh.axes, a, b));
      for (const std::uint32_t node : mesh.cells[cell & detail::entry_payload_mask].node)
        mesh.nodes[node].f[detail::lane_c] *= 1.05;
    });
    CHECK_FALSE(found.passed());
    CHECK(found.failure().find("times its bound") != std::string::npos);
  }
  CHECK_FALSE(verdict([](gen::BuiltTable& table) {
                table.saturation[5].group[detail::group_volume][0][1] *= 1.01;
              }).passed());
  const gen::Verification hole = verdict([](gen::BuiltTable& table) {
    for (std::uint32_t& entry : table.meshes[detail::plane_p_h].index) {
      if (entry >> detail::entry_kind_shift == detail::entry_cut)
        entry = std::uint32_t{detail::entry_empty} << detail::entry_kind_shift | 12;
    }
  });
  CHECK(hole.wrong_count > 0);
}

}  // namespace fluidtab::test
