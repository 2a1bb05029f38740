#include "generator/mesh/region.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "generator/text/error.hpp"
#include "runtime/core/verdict.hpp"

namespace fluidtab::gen {
namespace {

/// The two ends of the smallest stretch of t in which `changed` turns true.
template <class Changed>
std::array<double, 2> bisect(Changed changed) {
  std::array<double, 2> ends{0, 1};
  for (int i = 0; i < 60; ++i) {
    const double middle = std::midpoint(ends[0], ends[1]);
    ends[changed(middle) ? 1 : 0] = middle;
  }
  return ends;
}

}  // namespace

Region::Region(const Eos& eos, const Range& range, detail::Span<detail::LinePoint> melting)
    : eos_(eos), range_(range), melting_(melting) {
  const auto p_at = [range](double t) { return geometric(range.p_min, range.p_max, t); };
  const auto frozen = [&](double t) { return detail::line_T(melting_, p_at(t), 0) >= range.T_max; };
  if (frozen(0) && frozen(1)) {
    throw InputError(
        fmt::format("{} is solid over the whole range: it melts at {:.6g} K at {:.6g} Pa. Raise T or lower p",
                    eos.name(), detail::line_T(melting_, range.p_min, 0), range.p_min));
  }
  if (frozen(1)) range_.p_max = p_at(bisect(frozen)[0]);
  if (frozen(0)) range_.p_min = p_at(bisect([&](double t) { return !frozen(t); })[1]);

  if (eos.mixture() != nullptr) {
    outline_mixture();
  } else {
    outline_pure_fluid();
    add_core_edge();
  }
}

void Region::outline_mixture() {
  envelope_.emplace(*eos_.mixture(), range_);
  for (const RangeEdge& edge : envelope_->single_phase_edges()) {
    curves_.push_back({[this, edge](double t) {
      // At an azeotrope both roots are stable to rounding, so an end takes the root of its neighbours.
      const bool at_end = t < 1e-6 || t > 1 - 1e-6;
      const Point inner = state(edge.at(std::clamp(t, 1e-6, 1 - 1e-6)), Phase::unknown);
      return at_end
                 ? state(edge.at(t), inner.rho > eos_.fluid().critical()->rho ? Phase::liquid : Phase::vapor)
                 : inner;
    }});
  }
  for (const EnvelopeStretch& stretch : envelope_->stretches()) {
    const auto at = [&stretch](double t) {
      const Split split = stretch.at(t);
      return split.quality == 0 ? split.liquid : split.vapor;
    };
    curves_.push_back({at, stretch.in_range, true});
  }
}

void Region::outline_pure_fluid() {
  const SaturationLine& line = eos_.fluid().line();
  // Past the widest slack that a lookup allows at T_min.
  if (const double coldest = 0.96 * range_.T_min; !line.empty() && coldest < line.T_max()) {
    T_line_low_ = std::max(line.T_min(), coldest);
    T_line_high_ = line.T_max();
  }

  std::vector<double> crossings;
  const Range r = range_;
  add_edge(
      [this, r](double t) {
        return Place{T_cold(geometric(r.p_min, r.p_max, t)), geometric(r.p_min, r.p_max, t)};
      },
      crossings);
  add_edge([r](double t) { return Place{r.T_max, geometric(r.p_min, r.p_max, t)}; }, crossings);
  for (const double p : {r.p_min, r.p_max}) {
    add_edge([r, p, T = T_cold(p)](double t) { return Place{geometric(T, r.T_max, t), p}; }, crossings);
  }
  if (T_line_high_ == 0) return;
  crossings.resize(2, T_line_high_);
  std::ranges::sort(crossings);
  add_saturation(T_line_low_, crossings[0], false);
  add_saturation(crossings[0], crossings[1], true);
  add_saturation(crossings[1], T_line_high_, false);
  add_line_ends();
}

/// Where a corner of the range lies on the saturation line, one phase has no area. It still needs cells.
void Region::add_line_ends() {
  const PureFluid& fluid = eos_.fluid();
  const Range near{range_.T_min * (1 - 1e-9), range_.T_max * (1 + 1e-9), range_.p_min * (1 - 1e-8),
                   range_.p_max * (1 + 1e-8)};
  for (const double T : {range_.T_min, range_.T_max}) {
    const std::optional<Coexistence> phases = fluid.saturation_at_T(T);
    if (!phases || !near.contains(T, phases->liquid.p)) continue;
    for (const Point& point : {phases->liquid, phases->vapor})
      curves_.push_back({[point](double) { return point; }, true, true});
  }
}

/// Here 1/cp is least outside the core, in a valley narrow enough to pass between a cell's own samples.
void Region::add_core_edge() {
  const std::optional<Point>& critical = eos_.fluid().critical();
  if (!critical) return;
  const auto at = [this, T = critical->T * (1 + 0.99 * core_T), rho = critical->rho](double t) {
    return eos_.fluid().substance().at(T, rho * std::lerp(0.8, 1.2, t));
  };
  curves_.push_back({at, false, false});
}

double Region::T_cold(double p) const {
  return std::clamp(detail::line_T(melting_, p, 0), range_.T_min, range_.T_max);
}

double Region::excess(const State& state, bool p_given) const {
  const double p_beyond = std::max(range_.p_min - state.p, state.p - range_.p_max);
  const double T_beyond =
      std::max(T_cold(std::clamp(state.p, range_.p_min, range_.p_max)) - state.T, state.T - range_.T_max);
  return std::max(T_beyond / state.T, p_beyond / (p_given ? state.p : pressure_scale(state)));
}

bool Region::metastable(double T, double rho) const {
  if (envelope_) return envelope_->encloses(T, rho);
  const std::optional<Saturation> line = eos_.fluid().line().at(T);
  return line && rho < line->rho_liquid && rho > line->rho_vapor;
}

/// The side of the saturation line, which is carried on beyond its ends at constant pressure.
Phase Region::side(Place place) const {
  const SaturationLine& line = eos_.fluid().line();
  if (line.empty()) return Phase::vapor;
  return place.p > line.at(std::clamp(place.T, line.T_min(), line.T_max()))->p ? Phase::liquid : Phase::vapor;
}

Point Region::state(Place place, Phase branch) const {
  const std::optional<Point> point = branch == Phase::unknown ? eos_.fluid().at_T_p(place.T, place.p)
                                                              : eos_.fluid().at_T_p(place.T, place.p, branch);
  if (const SaturationLine& line = eos_.fluid().line(); !point && !line.empty() && place.T < line.T_min()) {
    throw ComputeError(fmt::format("the model has no saturated states of {} below {:.6g} K. Raise T",
                                   eos_.name(), line.T_min()));
  }
  if (!point) {
    throw ComputeError(fmt::format(
        "the model has no {} root for {} {}. Narrow the range; or if the model is lk, use lkp, "
        "which has a root everywhere",
        branch == Phase::unknown ? "stable" : name(branch), eos_.name(), at_state(place.T, place.p)));
  }
  if (!(point->cv > 0)) {
    throw ComputeError(
        fmt::format("the equation for {} is unstable {}, where cv = {:.3g} J/(kg K). Narrow the range",
                    eos_.name(), at_state(place.T, place.p), point->cv));
  }
  return *point;
}

void Region::add_edge(const Edge& edge, std::vector<double>& crossings) {
  const auto add = [&](double from, double to) {
    curves_.push_back({[this, edge, from, to, branch = side(edge(from))](double t) {
      return state(edge(std::lerp(from, to, t)), branch);
    }});
  };
  const Phase first = side(edge(0));
  if (first == side(edge(1))) return add(0, 1);
  const auto [before, after] = bisect([&](double t) { return side(edge(t)) != first; });
  add(0, before);
  add(after, 1);
  if (const double T = edge(before).T; T < T_line_high_) crossings.push_back(std::max(T, T_line_low_));
}

void Region::add_saturation(double T_from, double T_to, bool bounds) {
  if (T_from >= T_to) return;
  // The densities are about linear in this cube root.
  const double from = std::cbrt(1 - T_from / T_line_high_);
  const double to = std::cbrt(1 - T_to / T_line_high_);
  for (const bool liquid : {true, false}) {
    const auto at = [this, T_from, T_to, from, to, liquid](double t) {
      const double T = std::clamp(T_line_high_ * (1 - std::pow(std::lerp(from, to, t), 3)), T_from, T_to);
      const std::optional<Coexistence> phases = eos_.fluid().saturation_at_T(T);
      if (!phases)
        throw ComputeError(fmt::format("the model has no saturated states of {} at {} K", eos_.name(), T));
      return liquid ? phases->liquid : phases->vapor;
    };
    curves_.push_back({at, bounds, true});
  }
}

}  // namespace fluidtab::gen
