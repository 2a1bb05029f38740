#include "generator/verification/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "generator/text/error.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {

Sampler::Sampler(const Region& region, std::uint64_t seed, std::uint64_t stream)
    : region_(region), eos_(region.eos()), range_(region.range()), mixture_(eos_.mixture()) {
  std::seed_seq words{seed, seed >> 32, stream};
  random_.seed(words);
  for (std::size_t i = 0; region.envelope() && i < region.envelope()->split_outline().size(); ++i) {
    for (const double t : {0.0, 0.5, 1.0}) {
      const double ratio = region.envelope()->split_outline()[i](t).ratio();
      least_ratio_ = std::min(least_ratio_, std::max(ratio / 1.1, 1.0));
      most_ratio_ = std::max(most_ratio_, ratio * 1.1);
    }
  }
}

double Sampler::uniform() { return std::ldexp(static_cast<double>(random_() >> 11), -53); }
double Sampler::between(double a, double b) { return std::lerp(a, b, uniform()); }
double Sampler::geometric(double a, double b) { return std::clamp(a * std::pow(b / a, uniform()), a, b); }

double Sampler::offset(double from, double to) {
  const double size = std::pow(10, between(from, to));
  return uniform() < 0.5 ? size : -size;
}

double Sampler::any_T() {
  return uniform() < 0.5 ? between(range_.T_min, range_.T_max) : geometric(range_.T_min, range_.T_max);
}

double Sampler::any_p() {
  return uniform() < 0.5 ? between(range_.p_min, range_.p_max) : geometric(range_.p_min, range_.p_max);
}

State Sampler::labelled(State state) const {
  const std::optional<double> melting = eos_.melting_T(state.p);
  const std::optional<Eos::Glide> glide = eos_.glide(state.p);
  if (!range_.contains(state.T, state.p)) {
    state.status = Status::out_of_range;
  } else if (melting && state.T < *melting) {
    state.status = Status::solid;
  } else if (eos_.pseudo_pure() && (state.phase == Phase::two_phase ||
                                    (glide && state.T > glide->T_bubble && state.T < glide->T_dew))) {
    state.status = Status::blend_two_phase;
  }
  return state;
}

std::optional<State> Sampler::of_split(const std::optional<Split>& split) {
  if (!split) return std::nullopt;
  if (range_.contains(split->T, split->p)) splits_.push_back(*split);
  return labelled(eos_.state(*split));
}

std::optional<Split> Sampler::any_split(double quality) {
  if (most_ratio_ == 0) return std::nullopt;
  // Squared, for more states near the critical point, where a wide envelope spends most of its area.
  return mixture_->at(least_ratio_ * std::pow(most_ratio_ / least_ratio_, std::pow(uniform(), 2)), quality);
}

bool Sampler::in_reach(double T, double p) const {
  return Range{0.95 * range_.T_min, 1.05 * range_.T_max, 0.95 * range_.p_min, 1.05 * range_.p_max}.contains(
      T, p);
}

std::optional<State> Sampler::at_T_p(double T, double p) {
  if (!in_reach(T, p)) return std::nullopt;
  if (mixture_ != nullptr) {
    const std::optional<Mixture::Phases> phases = mixture_->flash_T_p(T, p);
    if (phases && std::holds_alternative<Split>(*phases)) return of_split(std::get<Split>(*phases));
    if (phases) return labelled(eos_.state(std::get<Point>(*phases)));
  } else if (const std::optional<Point> point = eos_.fluid().at_T_p(T, p); point && point->cv > 0) {
    return labelled(eos_.state(*point));
  }
  State unknown = failed_state(Status::ok);
  unknown.T = T;
  unknown.p = p;
  const Status status = labelled(unknown).status;
  if (status == Status::ok)
    throw ComputeError("the equation for " + eos_.name() + " has no stable state " + at_state(T, p));
  unknown.status = status;
  return unknown;
}

std::optional<State> Sampler::at_T_rho(double T, double rho) {
  if (mixture_ != nullptr) {
    return at_T_p(T, eos_.fluid().substance().at(T, rho).p);
  }
  if (!region_.metastable(T, rho)) {
    const Point point = eos_.fluid().substance().at(T, rho);
    if (!(point.dp_drho > 0 && point.p > 0 && point.cv > 0)) return std::nullopt;
    return labelled(eos_.state(point));
  }
  const std::optional<Coexistence> phases = eos_.fluid().saturation_at_T(T);
  if (!phases) return std::nullopt;
  const double v_liquid = 1 / phases->liquid.rho;
  return labelled(
      eos_.state(*phases, std::clamp((1 / rho - v_liquid) / (1 / phases->vapor.rho - v_liquid), 0.0, 1.0)));
}

std::optional<Coexistence> Sampler::any_saturation() {
  const SaturationLine& line = eos_.fluid().line();
  if (region_.T_line_high() == 0) return std::nullopt;
  const double low = std::max({range_.T_min, line.T_min(), line.T(range_.p_min).value_or(0)});
  const double high = std::min({range_.T_max, line.T_max(), line.T(range_.p_max).value_or(HUGE_VAL)});
  if (low > high) return std::nullopt;
  const double kind = uniform();
  double T = between(low, high);
  if (kind < 0.3) T = high - (high - low) * std::abs(offset(-6, 0));
  if (kind > 0.98) T = kind > 0.99 ? low : high;
  return eos_.fluid().saturation_at_T(T);
}

std::optional<State> Sampler::beside_saturation() {
  if (mixture_ != nullptr) {
    const std::optional<Split> edge = any_split(std::round(uniform()));
    return edge && range_.contains(edge->T, edge->p) ? at_T_p(edge->T * (1 + offset(-8, -1.5)), edge->p)
                                                     : std::nullopt;
  }
  const std::optional<Coexistence> phases = any_saturation();
  if (!phases) return std::nullopt;
  return at_T_p(phases->liquid.T * (1 + offset(-9, -1.5)), phases->liquid.p);
}

std::optional<State> Sampler::in_dome() {
  const double kind = uniform();
  const double near_end = offset(mixture_ != nullptr ? -7 : -9, 0);
  double quality = kind < 0.4 ? uniform() : (near_end > 0 ? near_end : 1 + near_end);
  if (mixture_ != nullptr) return of_split(any_split(quality));
  const std::optional<Coexistence> phases = any_saturation();
  if (!phases) return std::nullopt;
  if (kind > 0.94 && !eos_.pseudo_pure()) quality = std::round(quality);
  return labelled(eos_.state(*phases, quality));
}

std::optional<State> Sampler::near_critical_point() {
  const std::optional<Point>& critical = mixture_ != nullptr ? mixture_->critical() : eos_.fluid().critical();
  if (!critical) return std::nullopt;
  const double kind = uniform();
  if (kind < 0.1) return at_T_p(any_T(), critical->p * (1 + offset(-14, -3)));
  if (kind < 0.2) return at_T_rho(any_T(), critical->rho * (1 + offset(-14, -2)));
  const double T = critical->T * (1 + offset(kind < 0.4 ? -8 : -4, -1));
  if (kind > 0.8) return at_T_p(T, critical->p * (1 + offset(-4, -0.5)));
  return at_T_rho(T, critical->rho * (1 + offset(-2.5, -0.2)));
}

/// On, just inside or just outside one edge or two.
std::optional<State> Sampler::near_edge() {
  const auto near = [this](double edge) { return uniform() < 0.4 ? edge : edge * (1 + offset(-9, -1.5)); };
  const double kind = uniform();
  const double p = kind < 0.55 ? near(uniform() < 0.5 ? range_.p_min : range_.p_max) : any_p();
  const double T_cold = std::max(range_.T_min, eos_.melting_T(p).value_or(0));
  const double T = kind > 0.45 ? near(uniform() < 0.5 ? T_cold : range_.T_max) : any_T();
  return at_T_p(T, p);
}

std::optional<State> Sampler::draw() {
  const double kind = uniform();
  if (kind < 0.15) return beside_saturation();
  if (kind < 0.3) return in_dome();
  if (kind < 0.5) return near_critical_point();
  if (kind < 0.6) return near_edge();
  const double T = any_T();
  return at_T_p(T, any_p());
}

State Sampler::next() {
  while (true) {
    const std::optional<State> state = draw();
    if (state && in_reach(state->T, state->p)) return *state;
  }
}

std::optional<State> Sampler::in_cell(const detail::Layout& table, detail::Plane plane, const Box& cell) {
  if (plane == detail::plane_count) {
    const double ratio = between(cell.x0, cell.x1);
    const std::optional<Split> split = mixture_->at(ratio, between(cell.y0, cell.y1));
    return split && range_.contains(split->T, split->p) ? of_split(split) : std::nullopt;
  }
  const detail::Axes& axes = table.meshes[plane].axes;
  for (int attempt = 0; attempt < 20; ++attempt) {
    const double x = between(cell.x0, cell.x1);
    const double a = x / axes.x_scale;
    const double b = detail::b_at(axes, x, between(cell.y0, cell.y1));
    if (plane == detail::plane_p_T) {
      if (range_.contains(b, a)) return at_T_p(b, a);
      continue;
    }
    // The table only says where to look. T and p pin a stiff liquid, and T and rho anything else.
    State found{};
    if (!detail::probe(table, plane, a, b, true, found) || found.phase == Phase::two_phase) continue;
    if (!range_.contains(found.T, found.p)) continue;
    return found.rho * found.c * found.c > 20 * found.p ? at_T_p(found.T, found.p)
                                                        : at_T_rho(found.T, found.rho);
  }
  return std::nullopt;
}

}  // namespace fluidtab::gen
