#include "generator/mesh/envelope.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/mesh/error_measure.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

Mixture::Phases flash(const Mixture& mixture, RangeEdge::Place place) {
  std::optional<Mixture::Phases> phases = mixture.flash_T_p(place.T, place.p);
  if (!phases)
    throw ComputeError("the mixture's phases cannot be solved " + at_state(place.T, place.p) +
                       ". Narrow the range");
  return std::move(*phases);
}

}  // namespace

double geometric(double a, double b, double t) { return t == 1 ? b : a * std::pow(b / a, t); }

RangeEdge::Place RangeEdge::at(double t) const {
  const double other = geometric(from, to, t);
  return isotherm ? Place{value, other} : Place{other, value};
}

RangeEnvelope::RangeEnvelope(const Mixture& mixture, const Range& range) : mixture_(mixture), range_(range) {
  std::vector<Split> crossings;
  for (const double T : {range.T_min, range.T_max})
    divide_edge({true, T, range.p_min, range.p_max}, crossings);
  for (const double p : {range.p_min, range.p_max})
    divide_edge({false, p, range.T_min, range.T_max}, crossings);
  divide_side(mixture.envelope().bubble, 0, crossings);
  divide_side(mixture.envelope().dew, 1, crossings);
  if (const std::optional<Point>& critical = mixture.critical();
      critical && range.contains(critical->T, critical->p)) {
    split_outline_.emplace_back([this](double t) { return solve(1, t); });
  }
  trace_T_of_rho();
}

Split RangeEnvelope::solve(double ratio, double quality) const {
  std::optional<Split> split = mixture_.at(ratio, quality);
  if (!split) {
    throw ComputeError(
        fmt::format("the mixture's two phases cannot be solved at a density ratio of {:.6g} and a quality of "
                    "{:.6g}. Narrow the range",
                    ratio, quality));
  }
  return std::move(*split);
}

void RangeEnvelope::divide_edge(const RangeEdge& edge, std::vector<Split>& crossings) {
  const auto along = [&](const Split& split) { return edge.isotherm ? split.p : split.T; };
  std::vector<Split> here;
  for (const double quality : {0.0, 1.0}) {
    for (Split& split : edge.isotherm ? mixture_.at_T_quality(edge.value, quality)
                                      : mixture_.at_p_quality(edge.value, quality)) {
      if (along(split) > edge.from && along(split) < edge.to) here.push_back(std::move(split));
    }
  }
  std::ranges::sort(here, {}, along);
  for (std::size_t i = 0; i <= here.size(); ++i) {
    const Split* start = i > 0 ? &here[i - 1] : nullptr;
    const Split* end = i < here.size() ? &here[i] : nullptr;
    const RangeEdge part{edge.isotherm, edge.value, start != nullptr ? along(*start) : edge.from,
                         end != nullptr ? along(*end) : edge.to};
    const bool crosses_dome = start != nullptr && end != nullptr && start->quality != end->quality;
    if (crosses_dome || std::holds_alternative<Split>(flash(mixture_, part.at(0.5)))) {
      add_split_edge(part, start, end);
    } else {
      single_phase_edges_.push_back(part);
    }
  }
  crossings.insert(crossings.end(), here.begin(), here.end());
}

void RangeEnvelope::add_split_edge(const RangeEdge& edge, const Split* start, const Split* end) {
  const auto place = [](const Split* split) {
    return split != nullptr ? std::optional(*split) : std::nullopt;
  };
  split_outline_.emplace_back([this, edge, start = place(start), end = place(end)](double t) {
    // An azeotrope's T and p say nothing of its quality, but then the ratio hardly changes across the dome.
    if (start && end && edge.to < edge.from * (1 + 1e-5)) {
      return solve(std::lerp(start->ratio(), end->ratio(), t), std::lerp(start->quality, end->quality, t));
    }
    const std::optional<Split>& nearer = t < 0.5 ? start : end;
    if (nearer && (t == 0 || t == 1)) return *nearer;
    Mixture::Phases phases = flash(mixture_, edge.at(t));
    // A corner of the range on the envelope can round to either side.
    if (!nearer && std::holds_alternative<Point>(phases))
      phases = flash(mixture_, edge.at(std::clamp(t, 1e-3, 1 - 1e-3)));
    if (Split* split = std::get_if<Split>(&phases)) return std::move(*split);
    if (!nearer)
      throw ComputeError("the mixture's envelope was not traced as far as the state " +
                         at_state(edge.at(t).T, edge.at(t).p));
    return *nearer;
  });
}

void RangeEnvelope::divide_side(const Envelope::Side& side, double quality,
                                const std::vector<Split>& crossings) {
  if (side.points.empty()) return;
  std::vector<double> ratios{side.ratio_min, side.ratio_max};
  for (const Split& crossing : crossings) {
    if (crossing.quality == quality) ratios.push_back(crossing.ratio());
  }
  std::ranges::sort(ratios);
  for (std::size_t i = 1; i < ratios.size(); ++i) {
    const auto at = [this, from = ratios[i - 1], to = ratios[i], quality](double t) {
      return solve(geometric(from, to, t), quality);
    };
    const Split middle = at(0.5);
    stretches_.push_back({at, range_.contains(middle.T, middle.p)});
    if (stretches_.back().in_range) split_outline_.emplace_back(at);
  }
}

/// The density rises all along the envelope, from the cold end of the dew line to that of the bubble line.
void RangeEnvelope::trace_T_of_rho() {
  constexpr int steps = 1500;
  for (const bool dew : {true, false}) {
    const Envelope::Side& side = dew ? mixture_.envelope().dew : mixture_.envelope().bubble;
    std::optional<Split> last;
    for (int i = 0; !side.points.empty() && i <= steps; ++i) {
      // Closer together towards the critical point.
      const double t = std::pow(static_cast<double>(dew ? steps - i : i) / steps, 2);
      last = mixture_.at(geometric(side.ratio_min, side.ratio_max, t), dew ? 1 : 0, last ? &*last : nullptr);
      if (last && (T_of_ln_rho_.empty() || std::log(last->rho) > T_of_ln_rho_.back()[0])) {
        T_of_ln_rho_.push_back({std::log(last->rho), last->T});
      }
    }
  }
}

bool RangeEnvelope::encloses(double T, double rho) const {
  if (T_of_ln_rho_.empty()) return false;
  const double ln_rho = std::log(rho);
  const auto after =
      std::ranges::upper_bound(T_of_ln_rho_, ln_rho, {}, [](const auto& point) { return point[0]; });
  if (after == T_of_ln_rho_.begin() || after == T_of_ln_rho_.end()) return false;
  const auto& [x0, T0] = after[-1];
  const auto& [x1, T1] = after[0];
  return T < std::lerp(T0, T1, (ln_rho - x0) / (x1 - x0));
}

}  // namespace fluidtab::gen
