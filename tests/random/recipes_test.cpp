// Whatever the fluid, model, range and tolerance, the table builds and keeps its bound at fresh states.
//
// FLUIDTAB_SEEDS=FIRST:LAST tries other recipes than the default ones.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "generator/fluids/fluid.hpp"
#include "tests/random/fault.hpp"

namespace fluidtab::test {
namespace {

class RecipeDraw {
 public:
  explicit RecipeDraw(std::uint64_t seed) : random_(seed) {}

  Flags pure_fluid() {
    Flags flags{{"fluid", pick(gen::bundled_fluids())},
                {"model", chance(0.5) ? "reference" : pick({"ideal", "rk", "srk", "srk72", "pr", "lkp"})}};
    const gen::Eos eos = eos_of(flags);
    // Its name stands for a mixture wherever it condenses.
    if (eos.pseudo_pure()) return pure_fluid();
    const gen::Fluid fluid = gen::find_fluid(flags["fluid"]);
    limits_ = {fluid.limits.T_min, fluid.limits.T_max, 100, std::min(fluid.limits.p_max, 1e8)};
    if (flags["model"] == "lkp") {
      // Its liquid is unstable when cold, and far outside the acentric factors that it was fitted to.
      if (fluid.acentric_factor < -0.05 || fluid.acentric_factor > 0.5) return pure_fluid();
      limits_.T_min = std::max(limits_.T_min, 0.4 * fluid.critical_temperature);
    }
    return add_range(eos, corner(eos.fluid().line()), 2e-5, flags) ? flags : pure_fluid();
  }

  /// From azeotropes to wide boilers, above any second liquid.
  Flags mixture() {
    const std::string pair =
        pick({"R32={},R125={}", "R125={},R143a={}", "R32={},R1234yf={}", "Methane={},Ethane={}",
              "Nitrogen={},Oxygen={}", "n-Propane={},n-Butane={}"});
    const double share = std::round(5 + 90 * uniform()) / 100;
    Flags flags{{"fluid", fmt::format(fmt::runtime(pair), share, 1 - share)},
                {"model", pick({"reference", "pr", "srk"})}};
    const gen::Eos eos = eos_of(flags);
    const gen::Point critical = *eos.mixture()->critical();
    limits_ = {0.65 * critical.T, std::min(1.15 * critical.T, eos.limits().T_max), 0.01 * critical.p,
               3 * critical.p};
    Corner corner = anywhere();
    const std::vector<gen::Split> edges = eos.mixture()->at_T_quality(corner.T, std::round(uniform()));
    if (!edges.empty() && chance(0.6)) corner.p = edges.front().p;
    if (chance(0.25)) corner = {critical.T, critical.p};
    return add_range(eos, corner, 1e-4, flags) ? flags : mixture();
  }

 private:
  struct Corner {
    double T;
    double p;
  };

  // The standard's distributions differ between libraries.
  double uniform() { return std::ldexp(static_cast<double>(random_() >> 11), -53); }
  bool chance(double share) { return uniform() < share; }
  double geometric(double a, double b) { return a * std::pow(b / a, uniform()); }
  std::string pick(const std::vector<std::string>& names) { return names[random_() % names.size()]; }

  static gen::Eos eos_of(const Flags& flags) {
    gen::RecipeInput input;
    for (const auto& [key, value] : flags) input.set(key, value);
    return gen::Eos(input.eos_spec());
  }

  Corner anywhere() {
    return {geometric(limits_.T_min, limits_.T_max), geometric(limits_.p_min, limits_.p_max)};
  }

  /// The critical point, the triple point, a point of the saturation line, or any state.
  Corner corner(const gen::SaturationLine& line) {
    const double kind = uniform();
    if (line.empty() || kind > 0.7) return anywhere();
    const double coldest = std::max(limits_.T_min, line.T_min());
    const double T = kind < 0.3 ? line.T_max() : (kind < 0.45 ? coldest : geometric(coldest, line.T_max()));
    const double p = line.at(T)->p;
    limits_.p_min = std::clamp(p, 1e-3, limits_.p_min);
    return {T, p};
  }

  /// An interval, wide or thin, that ends on `value` or holds it.
  std::pair<double, double> interval(double value, double widest, double low, double high) {
    const double ratio = chance(0.3) ? 1 + geometric(1e-6, 1e-2) : geometric(1.01, widest);
    const double share = chance(0.75) ? std::round(uniform()) : uniform();
    return {std::clamp(value / std::pow(ratio, share), low, high),
            std::clamp(value * std::pow(ratio, 1 - share), low, high)};
  }

  /// False if the range came out empty at the limits, or solid. A small range may be far tighter than
  /// `tightest`.
  bool add_range(const gen::Eos& eos, Corner corner, double tightest, Flags& flags) {
    const auto [T_min, T_max] = interval(corner.T, 3, limits_.T_min, limits_.T_max);
    const auto [p_min, p_max] = interval(corner.p, 1e3, limits_.p_min, limits_.p_max);
    if (T_min == T_max || p_min == p_max || T_max <= 1.000001 * eos.melting_T(p_min).value_or(0))
      return false;
    const bool small = T_max < 1.02 * T_min && p_max < 1.5 * p_min;
    flags["T"] = fmt::format("{}:{}", T_min, T_max);
    flags["p"] = fmt::format("{}:{}", p_min, p_max);
    flags["tolerance"] = fmt::format("{:.1e}", geometric(small ? tightest / 200 : tightest, 1e-2));
    return true;
  }

  std::mt19937_64 random_;
  gen::Range limits_;
};

void check_seeds(Flags (RecipeDraw::*draw)(), const char* by_default) {
  const char* chosen = std::getenv("FLUIDTAB_SEEDS");
  const std::string seeds = chosen != nullptr ? chosen : by_default;
  const std::uint64_t last = std::stoull(seeds.substr(seeds.find(':') + 1));
  for (std::uint64_t seed = std::stoull(seeds); seed <= last; ++seed) {
    const Flags flags = (RecipeDraw(seed).*draw)();
    INFO("seed ", seed, ": ", command(flags));
    CHECK(fault(flags, seed) == "");
  }
}

}  // namespace

TEST_CASE("random recipes of pure fluids build and verify") { check_seeds(&RecipeDraw::pure_fluid, "1:50"); }

TEST_CASE("random recipes of mixtures build and verify") { check_seeds(&RecipeDraw::mixture, "1:6"); }

}  // namespace fluidtab::test
