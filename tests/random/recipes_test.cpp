// Whatever the fluid, model, range and tolerance, the table builds and keeps its bound at fresh states.
//
// FLUIDTAB_SEEDS=FIRST:LAST tries other recipes than the default ones.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "generator/fluids/fluid.hpp"
#include "tests/tables/tables.hpp"

namespace fluidtab::test {
namespace {

class RecipeDraw {
 public:
  explicit RecipeDraw(std::uint64_t seed) : random_(seed) {}

  Flags flags() {
    Flags flags{{"fluid", pick(gen::bundled_fluids())},
                {"model", chance(0.5) ? "reference" : pick({"ideal", "rk", "srk", "srk72", "pr", "lkp"})}};
    gen::RecipeInput input;
    for (const auto& [key, value] : flags) input.set(key, value);
    const gen::Eos eos(input.eos_spec());
    // Its name stands for a mixture wherever it condenses.
    if (eos.pseudo_pure()) return this->flags();

    const gen::Fluid fluid = gen::find_fluid(flags["fluid"]);
    limits_ = {fluid.limits.T_min, fluid.limits.T_max, 100, std::min(fluid.limits.p_max, 1e8)};
    if (flags["model"] == "lkp") {
      // Its liquid is unstable when cold, and far outside the acentric factors that it was fitted to.
      if (fluid.acentric_factor < -0.05 || fluid.acentric_factor > 0.5) return this->flags();
      limits_.T_min = std::max(limits_.T_min, 0.4 * fluid.critical_temperature);
    }
    const gen::Range range = range_from(corner(eos));
    // A range can be empty at the limits, or solid.
    const bool usable = range.T_min < range.T_max && range.p_min < range.p_max &&
                        range.T_max > 1.000001 * eos.melting_T(range.p_min).value_or(0);
    if (!usable) return this->flags();
    const bool small = range.T_max < 1.02 * range.T_min && range.p_max < 1.5 * range.p_min;
    flags["T"] = fmt::format("{}:{}", range.T_min, range.T_max);
    flags["p"] = fmt::format("{}:{}", range.p_min, range.p_max);
    flags["tolerance"] = fmt::format("{:.1e}", geometric(small ? 1e-7 : 2e-5, 1e-2));
    return flags;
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

  /// The critical point, the triple point, a point of the saturation line, or any state.
  Corner corner(const gen::Eos& eos) {
    const gen::SaturationLine& line = eos.fluid().line();
    const double kind = uniform();
    if (line.empty() || kind > 0.7) {
      const double T = geometric(limits_.T_min, limits_.T_max);
      return {T, geometric(limits_.p_min, limits_.p_max)};
    }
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

  gen::Range range_from(Corner corner) {
    const auto [T_min, T_max] = interval(corner.T, 3, limits_.T_min, limits_.T_max);
    const auto [p_min, p_max] = interval(corner.p, 1e3, limits_.p_min, limits_.p_max);
    return {T_min, T_max, p_min, p_max};
  }

  std::mt19937_64 random_;
  gen::Range limits_;
};

std::string command(const Flags& flags) {
  std::string text = "fluidtab build";
  for (const auto& [key, value] : flags) text += fmt::format(" --{} '{}'", key, value);
  return text;
}

/// Empty if the table builds, and passes a verification that played no part in that.
std::string fault(const Flags& flags, std::uint64_t seed) {
  try {
    const gen::Recipe wanted = recipe(flags);
    gen::VerifiedTable made = gen::build_verified(wanted, {}, {4000, 1});
    const gen::Verification fresh =
        gen::verify(made.table.layout(), gen::Eos(wanted.eos), {4000, 100 + seed}, {});
    return fresh.passed() ? "" : "at fresh states, " + fresh.failure();
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("random recipes build and verify") {
  const char* chosen = std::getenv("FLUIDTAB_SEEDS");
  const std::string seeds = chosen != nullptr ? chosen : "1:60";
  const std::uint64_t last = std::stoull(seeds.substr(seeds.find(':') + 1));
  for (std::uint64_t seed = std::stoull(seeds); seed <= last; ++seed) {
    const Flags flags = RecipeDraw(seed).flags();
    INFO("seed ", seed, ": ", command(flags));
    CHECK(fault(flags, seed) == "");
  }
}

}  // namespace fluidtab::test
