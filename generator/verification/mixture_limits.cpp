#include "generator/verification/mixture_limits.hpp"

#include <algorithm>
#include <cmath>

#include "generator/mesh/split_surface.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab::gen {
namespace {

double bulk(const Split& split, Property property) {
  const std::array values{split.T, split.p, split.rho, split.e, split.h, split.s};
  return property == Property::quality ? split.quality : values.at(static_cast<std::size_t>(property));
}

/// The EOS's values, with their slopes by the density ratio and the quality.
std::optional<detail::Values<detail::Dual>> sloped(const Mixture& mixture, double ratio, double quality) {
  const double by_ratio = 1e-6 * ratio;
  const double by_quality = (quality < 0.5 ? 1e-5 : -1e-5) * (quality < 0.5 ? 1 / ratio : 0.1);
  const std::optional<Split> here = mixture.at(ratio, quality);
  const std::optional<Split> wider = here ? mixture.at(ratio + by_ratio, quality, &*here) : std::nullopt;
  const std::optional<Split> drier = here ? mixture.at(ratio, quality + by_quality, &*here) : std::nullopt;
  if (!wider || !drier) return std::nullopt;
  detail::Values<detail::Dual> values{};
  for (const Property property :
       {Property::T, Property::p, Property::rho, Property::e, Property::h, Property::s, Property::quality}) {
    const double value = bulk(*here, property);
    values.*detail::dual_members[static_cast<int>(property)] = {
        value, (bulk(*wider, property) - value) / by_ratio, (bulk(*drier, property) - value) / by_quality};
  }
  return values;
}

/// A two-phase state's density ratio, whose quality may have rounded to 0 or 1.
double ratio_of(const State& state) { return std::max(1.0, density_ratio(state)); }

}  // namespace

bool has_twin(const Region& region, const detail::Layout& table, Pair pair, const State& truth) {
  const Mixture& mixture = *region.eos().mixture();
  const Property given = first_input(pair);
  const double bound = 3 * detail::split_allowance * table.constants.tolerance;
  const auto in_table = [&](const Split& split) {
    return region.excess(region.eos().state(split), false) < bound;
  };
  // Every line of constant quality ends at the critical point.
  const std::optional<Point>& critical = mixture.critical();
  if (critical &&
      std::abs((given == Property::T ? critical->T : critical->p) / truth[given] - 1) <
          envelope_share * table.constants.tolerance &&
      region.excess(region.eos().state(*critical), false) < bound)
    return true;
  // The table only says where to look, which is far quicker than following the line of this quality.
  for (const auto which : {detail::Solution::outermost, detail::Solution::innermost}) {
    const State other =
        detail::quality_state(table, pair, truth[given], truth.quality, Phase::two_phase, which);
    if (!other.ok() || std::abs(ratio_of(other) / ratio_of(truth) - 1) < bound) continue;
    const std::optional<Split> split = mixture.at(ratio_of(other), truth.quality);
    if (split && std::abs(bulk(*split, given) / truth[given] - 1) < bound && in_table(*split)) return true;
  }
  const std::vector<Split> all = pair == Pair::p_quality ? mixture.at_p_quality(truth.p, truth.quality)
                                                         : mixture.at_T_quality(truth.T, truth.quality);
  return all.size() > 1 && std::ranges::any_of(all, [&](const Split& split) {
           return std::abs(split.rho / truth.rho - 1) > 1e-6 && in_table(split);
         });
}

bool on_envelope(const Mixture& mixture, const detail::Constants& k, Pair pair, const State& truth,
                 const State& got) {
  const State& wet = truth.phase == Phase::two_phase ? truth : got;
  const double edge = std::round(wet.quality);
  const auto values = sloped(mixture, ratio_of(wet), edge);
  if (!values) return false;
  // The least relative change in the inputs that puts them on the envelope's tangent.
  const detail::Dual a = of(*values, first_input(pair));
  const detail::Dual b = of(*values, second_input(pair));
  const double off =
      (truth[first_input(pair)] - a.value) * b.by_1 - (truth[second_input(pair)] - b.value) * a.by_1;
  const double unit = detail::error_scale(*values, first_input(pair), k.R) * std::abs(b.by_1) +
                      detail::error_scale(*values, second_input(pair), k.R) * std::abs(a.by_1);
  return std::abs(off) <= std::max(2 * envelope_share * k.tolerance, 2e-10) * unit;
}

bool ambiguous_in_mixture(const Region& region, const detail::Layout& table, Pair pair, const State& truth) {
  const Mixture& mixture = *region.eos().mixture();
  const detail::Constants& k = table.constants;
  if (pair >= Pair::p_quality && has_twin(region, table, pair, truth)) return true;
  // One phase within the table's resolution of the envelope is as ill-conditioned as the two beside it.
  std::optional<Split> beside;
  if (truth.phase != Phase::two_phase) {
    if (pair == Pair::p_rho && std::abs(detail::expansion(truth)) < 2 * detail::least_expansion) return true;
    for (const Split& edge : mixture.at_T_quality(truth.T, truth.quality)) {
      const double off =
          std::abs(edge.p - truth.p) / (pair == Pair::T_p ? truth.p : truth.rho * k.R * truth.T);
      if (off < 40 * envelope_share * k.tolerance) beside = edge;
    }
    if (!beside) return false;
  }
  const auto values = beside ? sloped(mixture, beside->ratio(), beside->quality)
                             : sloped(mixture, ratio_of(truth), truth.quality);
  double limit = 0.5 * detail::most_magnification(pair, k.tolerance);
  // At a loose tolerance, the table's own error decides from further off whether two solutions merge.
  if (pair >= Pair::p_quality) limit = std::min(limit, 0.5 / k.tolerance);
  return values && detail::magnification(*values, pair, k.R) > limit;
}

}  // namespace fluidtab::gen
