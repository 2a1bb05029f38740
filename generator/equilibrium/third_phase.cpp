// The search for states of a mixture that its envelope does not account for.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/equilibrium/mixture.hpp"

namespace fluidtab::gen {
namespace {

struct Fault {
  double T;
  double p;
  bool solved;  ///< to phases that are not stable
};

/// Tests a grid over the range, edges included, and the envelope, which a narrow three-phase region meets.
std::vector<Fault> find_faults(const Mixture& mixture, const Range& range, int intervals) {
  std::vector<Fault> faults;
  const auto test = [&](const Split& split) {
    if (range.contains(split.T, split.p) && !mixture.stable(split))
      faults.push_back({split.T, split.p, true});
  };
  const Envelope& envelope = mixture.envelope();
  for (const Envelope::Side* side : {&envelope.bubble, &envelope.dew})
    std::ranges::for_each(side->points, test);
  for (int i = 0; i <= intervals; ++i) {
    // Closer at the cold end, where liquids separate.
    const double T = std::lerp(range.T_min, range.T_max, std::pow(1.0 * i / intervals, 1.5));
    for (const double quality : {0.0, 0.5, 1.0})
      std::ranges::for_each(mixture.at_T_quality(T, quality), test);
    for (int j = 0; j <= intervals; ++j) {
      const double p = range.p_max * std::pow(range.p_min / range.p_max, std::pow(1.0 * j / intervals, 1.5));
      const std::optional<Mixture::Phases> phases = mixture.flash_T_p(T, p);
      if (!phases || !mixture.stable(*phases)) faults.push_back({T, p, phases.has_value()});
    }
  }
  return faults;
}

/// Moves one edge of `range` past the faults until none is left. Empty if no range is.
std::optional<Range> narrowed(const Mixture& mixture, Range range, std::vector<Fault> faults, bool by_T) {
  for (int count = 0; count < 8 && !faults.empty(); ++count) {
    if (by_T) {
      range.T_min = std::ceil(1.02 * std::ranges::max(faults, {}, &Fault::T).T);
    } else {
      const double p = 0.7 * std::ranges::min(faults, {}, &Fault::p).p;
      const double digit = std::pow(10, std::floor(std::log10(p)));
      range.p_max = digit * std::floor(p / digit);
    }
    if (range.T_min >= range.T_max || range.p_min >= range.p_max) return std::nullopt;
    faults = find_faults(mixture, range, 6);
    if (faults.empty()) faults = find_faults(mixture, range, 20);
  }
  return faults.empty() ? std::optional(range) : std::nullopt;
}

}  // namespace

std::optional<std::string> Mixture::third_phase(const Range& range) const {
  const std::vector<Fault> faults = find_faults(*this, range, 20);
  if (faults.empty()) return std::nullopt;
  const Fault fault = std::ranges::max(faults, {}, [](const Fault& f) { return std::pair(f.solved, f.T); });
  std::optional<Range> clear = narrowed(*this, range, faults, true);
  if (!clear) clear = narrowed(*this, range, faults, false);
  return fmt::format("the mixture {} at {:.5g} K and {:.5g} Pa, which a table cannot hold. {}",
                     fault.solved
                         ? "forms a second liquid or a third phase"
                         : "has phases that its envelope does not account for, such as a second liquid,",
                     fault.T, fault.p,
                     clear ? fmt::format("The range {:g} to {:g} K and {:g} to {:g} Pa has no such state.",
                                         clear->T_min, clear->T_max, clear->p_min, clear->p_max)
                           : "Choose a hotter range, or one at lower pressures.");
}

}  // namespace fluidtab::gen
