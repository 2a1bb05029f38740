// A constant table against the equation of state, at the states that `verify` draws. The errors include the
// rounding of the inputs.
#include <fmt/core.h>

#include <algorithm>
#include <mutex>

#include "generator/exports/rom_table.hpp"
#include "generator/mesh/error_measure.hpp"
#include "generator/verification/sampler.hpp"
#include "generator/verification/tally.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::uint64_t chunk_size = 2048;
constexpr std::size_t on_kink_offset = quantity_count - error_viscosity;

class RomComparison {
 public:
  RomComparison(const RomTable& rom, const detail::Layout& layout, const Eos& eos)
      : rom_(rom),
        eos_(eos),
        lookup_(rom.precision == Precision::binary32 ? single_lookup(rom) : double_lookup(rom)),
        view_(layout) {
    for (const QuantityInfo& quantity : quantities)
      headings_.push_back({quantity.name, quantity.bound * k_.tolerance});
    for (const Quantity q : {error_viscosity, error_conductivity}) {
      headings_.push_back({headings_[q].name + "_on_kink", headings_[q].bound * kink_allowance});
    }
  }

  [[nodiscard]] const std::vector<Tally::Heading>& headings() const { return headings_; }

  void compare(const State& truth, Tally& tally) const {
    const State liquid = eos_.flash(Pair::p_quality, truth.p, 0);
    const bool saturated = truth.phase == Phase::two_phase || std::abs(truth.T / liquid.T - 1) < 1e-13;
    if (!saturated && view_.answers(Pair::T_p)) compare(Pair::T_p, truth, liquid, tally);
    if (std::isnan(truth.rho)) return;
    if (view_.answers(Pair::p_h)) compare(Pair::p_h, truth, liquid, tally);
    if (!saturated) return;
    compare(Pair::p_quality, truth, liquid, tally);
    compare(Pair::T_quality, truth, liquid, tally);
  }

 private:
  /// `liquid` is the saturated liquid at the state's pressure.
  void compare(Pair pair, const State& truth, const State& liquid, Tally& tally) const {
    const State got = lookup_(pair, truth[first_input(pair)], truth[second_input(pair)]);
    const auto complain = [&](const char* is, const char* should_be) {
      tally.add_wrong(pair, truth,
                      fmt::format("{} instead of {} {}", is, should_be, at_state(truth.T, truth.p)));
    };
    if (truth.status != Status::ok) {
      if (got.ok() && !on_edge(pair, truth, true)) complain(name(got.status), name(truth.status));
      return;
    }
    if (!got.ok()) {
      const bool excused = (got.status == Status::ambiguous && unresolved(pair, truth, liquid)) ||
                           (k_.pseudo_pure != 0 && on_edge(pair, truth, false));
      if (!excused) complain(name(got.status), "ok");
      return;
    }
    const bool in_core = got.status == Status::near_critical;
    if (in_core &&
        (std::abs(truth.T / k_.Tc - 1) > 1.02 * core_T || std::abs(truth.p / k_.pc - 1) > 1.02 * core_p))
      return complain("near_critical", "ok");
    if (!std::isfinite(got.rho + got.e + got.s + got.cp + got.cv + got.c)) return complain("NaN", "a number");
    if (in_core && pair != Pair::p_h) return;
    const bool same_side = (got.phase == Phase::two_phase) == (truth.phase == Phase::two_phase);
    if (!in_core && !same_side && !in_band(pair, truth, liquid))
      return complain(name(got.phase), name(truth.phase));
    measure(pair, truth, got, in_core || !same_side, tally);
  }

  /// Whether the full table answers, or else refuses, at inputs that rounding could turn these into.
  [[nodiscard]] bool on_edge(Pair pair, const State& truth, bool answered) const {
    const double blur = std::max(128 * epsilon(rom_.precision), 0.01 * k_.tolerance);
    const double first = truth[first_input(pair)];
    const double second = truth[second_input(pair)];
    const double reach = blur * (std::abs(second) + (pair == Pair::p_h ? k_.R * truth.T : 0));
    for (const double i : {-1, 0, 1}) {
      const double a = first * (1 + i * blur);
      if (pair == Pair::p_quality && view_.saturation_at_p(a).ok() == answered) return true;
      if (pair == Pair::T_quality && view_.saturation_at_T(a).ok() == answered) return true;
      for (const double j : {-1, 0, 1}) {
        if (pair < Pair::p_quality && view_.at(pair, a, second + j * reach).ok() == answered) return true;
      }
    }
    return false;
  }

  /// Whether the state is as close to a saturated phase as the export says it may be.
  [[nodiscard]] bool in_band(Pair pair, const State& truth, const State& liquid) const {
    if (pair == Pair::T_p) return std::abs(truth.T / liquid.T - 1) <= 2 * rom_.band_T;
    if (pair != Pair::p_h) return 1 - truth.quality < epsilon(rom_.precision);
    const double h_vapor = eos_.flash(Pair::p_quality, truth.p, 1).h;
    return k_.pseudo_pure != 0 ||
           std::min(std::abs(truth.h - liquid.h), std::abs(truth.h - h_vapor)) <= 2 * rom_.band_h(truth.p);
  }

  /// Whether rounding leaves open the phase, a wet state's density, or h around the critical point.
  [[nodiscard]] bool unresolved(Pair pair, const State& truth, const State& liquid) const {
    if (k_.pseudo_pure != 0) return true;
    const bool steep = std::abs(truth.T / k_.Tc - 1) < 0.011 &&
                       20 * epsilon(rom_.precision) * truth.cp > k_.tolerance * k_.R;
    if (pair != Pair::p_h) return in_band(pair, truth, liquid) || (pair == Pair::T_p && steep);
    const State vapor = eos_.flash(Pair::p_quality, truth.p, 1);
    const double blur = rom_.band_h(truth.p) / (vapor.h - liquid.h) * truth.rho / vapor.rho;
    return in_band(pair, truth, liquid) || (truth.phase == Phase::two_phase && 4 * blur > k_.tolerance);
  }

  void measure(Pair pair, const State& truth, State got, bool primary_only, Tally& tally) const {
    got.void_fraction = truth.void_fraction;
    const Errors errors = ErrorMeasure(truth, k_.R, k_.transport != 0).of(got, pair);
    const std::size_t end = primary_only ? error_Z : (k_.transport != 0 ? quantity_count : error_viscosity);
    for (std::size_t q = 0; q < end; ++q) {
      if (q == error_Z || q == error_derivatives || (q == error_quality && pair != Pair::p_h)) continue;
      const bool kink = q >= error_viscosity && errors[q] > headings_[q].bound && at_kink(Quantity{q}, truth);
      tally.add(pair, kink ? q + on_kink_offset : q, errors[q], truth);
    }
  }

  [[nodiscard]] bool at_kink(Quantity q, const State& truth) const {
    if (truth.phase != Phase::two_phase) return on_kink(eos_, q, truth.T, truth.rho, 1);
    const auto line = view_.saturation_at_T(truth.T);
    return on_kink(eos_, q, truth.T, line.liquid.rho, 1) || on_kink(eos_, q, truth.T, line.vapor.rho, 1);
  }

  const RomTable& rom_;
  const detail::Constants& k_ = rom_.constants;
  const Eos& eos_;
  RomLookup lookup_;
  View view_;
  std::vector<Tally::Heading> headings_;
};

}  // namespace

Verification verify(const RomTable& rom, const StoredTable& table, const VerifyOptions& options,
                    const Work& work) {
  const detail::Layout& layout = table.data->layout;
  const Eos eos(table.recipe.eos);
  const Region region(eos, table.recipe.range, layout.melting);
  const RomComparison comparison(rom, layout, eos);
  Tally tally(comparison.headings());
  std::mutex guard;
  work.report("verifying", "");
  work.for_each((options.states + chunk_size - 1) / chunk_size, [&](std::size_t chunk) {
    Sampler sampler(region, options.seed, chunk);
    Tally part(comparison.headings());
    for (std::uint64_t i = chunk * chunk_size; i < std::min(options.states, (chunk + 1) * chunk_size); ++i)
      comparison.compare(sampler.next(), part);
    const std::scoped_lock lock(guard);
    tally.merge(part);
  });
  Verification verification = tally.result();
  verification.seed = options.seed;
  verification.states = options.states;
  return verification;
}

}  // namespace fluidtab::gen
