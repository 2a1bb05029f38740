#include "generator/equilibrium/isobar.hpp"

#include <algorithm>
#include <cmath>

#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// A stretch of an isobar in one phase, and what is sought on it.
struct Stretch {
  const PureFluid* fluid;
  double p;
  Property property;
  double target;
  double T_low;
  double T_high;
  /// What lies past each end: `ok` for the saturation line, which only rounding can make a search pass.
  Status below;
  Status above = Status::out_of_range;
  Phase branch = Phase::unknown;

  [[nodiscard]] std::optional<Point> at(double T) const {
    const std::optional<Point> point = fluid->at_T_p(T, p, branch);
    // Beside the critical point, the rounding of the boiling temperature may pass the spinodal.
    return point || branch == Phase::unknown ? point : fluid->at_T_p(T, p);
  }

  /// Newton's method in T and rho together, which unlike T alone is regular at the critical point.
  [[nodiscard]] Point polish(Point at) const {
    for (int count = 0; count < 10; ++count) {
      const Extensive y(*fluid, at, property);
      const double determinant = at.dp_dT * y.d_drho - at.dp_drho * y.d_dT;
      const double dT = ((p - at.p) * y.d_drho - at.dp_drho * (target - y.value)) / determinant;
      const double drho = (at.dp_dT * (target - y.value) - (p - at.p) * y.d_dT) / determinant;
      const double size = std::max(std::abs(dT) / at.T, std::abs(drho) / at.rho);
      if (!(size > 1e-15 && size < 0.1)) break;
      at = fluid->substance().at(at.T + dT, at.rho + drho);
      if (size < 1e-9) break;
    }
    at.p = p;
    at.dp_drho = std::max(at.dp_drho, 0.0);
    return at;
  }

  /// `direction` is -1 where the property falls with T.
  [[nodiscard]] Equilibrium search(double T_start, double direction = 1) const {
    Point last;
    bool on_edge = false;
    const auto trial = [&](double T) -> Trial {
      const std::optional<Point> point = at(T);
      if (!point || !stable(*point)) return {};
      last = *point;
      const Extensive y(*fluid, last, property);
      const double residual = y.value - target;
      const double step = -residual * last.dp_drho / (y.d_dT * last.dp_drho - y.d_drho * last.dp_dT);
      on_edge = (T == T_low || T == T_high) && std::abs(residual) < line_width * y.scale;
      if (on_edge || (std::abs(step) < 1e-6 * T && std::abs(residual) < 1e-4 * y.scale)) return {residual, T};
      if (std::abs(step) < 1e-9 * T) return {direction * residual, no_value};  // cp is all but infinite
      return {direction * residual, property == Property::s ? T * std::exp(step / T) : T + step};
    };
    const Search outcome = find_root(trial, T_low, T_high, T_start, 2);
    if (outcome == Search::blocked) return Equilibrium::failed(Status::not_converged);
    const Status beyond = outcome == Search::below_range ? below : above;
    const Status status = outcome == Search::found ? Status::ok : beyond;
    Equilibrium state = Equilibrium::single(status == Status::ok && !on_edge ? polish(last) : last);
    // A search may pass the saturation line only by rounding; a model with holes can leave it far short.
    const Extensive y(*fluid, state.phases.liquid, property);
    const bool missed = status == Status::ok && !(std::abs(y.value - target) < 1e-8 * y.scale);
    state.status = missed ? Status::not_converged : status;
    return state;
  }
};

/// Cold water shrinks as it warms, so a volume below that at the isobar's cold end occurs twice or not at
/// all, unless the range ends first. Empty for every other volume and fluid.
std::optional<Equilibrium> near_density_maximum(Stretch stretch, const std::optional<Coexistence>& phases) {
  const double v = stretch.target;
  if (v * stretch.fluid->substance().constants().rho_c > 0.7) return std::nullopt;
  const bool boils = phases && phases->liquid.T <= stretch.T_high;
  if (boils) stretch.T_high = phases->liquid.T;
  if (stretch.T_low > stretch.T_high) return std::nullopt;
  if (phases) stretch.branch = Phase::liquid;
  const std::optional<Point> cold = stretch.at(stretch.T_low);
  if (!cold || cold->dp_dT >= 0 || v * cold->rho > 1 + line_width) return std::nullopt;

  Point densest = *cold;
  const auto trial = [&](double T) -> Trial {
    const Point before = densest;
    const std::optional<Point> point = stretch.at(T);
    if (!point) return {};
    densest = *point;
    const double step = -densest.dp_dT * (T - before.T) / (densest.dp_dT - before.dp_dT);
    return {densest.dp_dT, std::abs(step) < 1e-9 * T ? T : T + step};
  };
  find_root(trial, stretch.T_low, stretch.T_high, 1.01 * stretch.T_low, 1.05);
  if (v * densest.rho < 1 - line_width) return Equilibrium::failed(Status::out_of_range);
  const std::optional<Point> hot = stretch.at(stretch.T_high);
  if (boils || !hot || (densest.T < stretch.T_high && v * hot->rho <= 1 + line_width)) {
    return Equilibrium::failed(Status::ambiguous);
  }
  stretch.T_high = densest.T;
  return stretch.search(stretch.T_low, -1);
}

}  // namespace

Equilibrium on_isobar(const Domain& domain, double p, Property property, double target, Phase hint) {
  const PureFluid& fluid = domain.fluid();
  const Range& range = domain.range();
  const double T_melt = domain.melting_T(p).value_or(0);
  if (T_melt > range.T_max * (1 + edge_slack)) return Equilibrium::failed(Status::solid);
  Stretch stretch{.fluid = &fluid,
                  .p = p,
                  .property = property,
                  .target = target,
                  .T_low = std::clamp(T_melt, range.T_min, range.T_max),
                  .T_high = range.T_max,
                  .below = T_melt > range.T_min ? Status::solid : Status::out_of_range};
  const std::optional<Coexistence> phases = fluid.saturation_at_p(p);
  if (property == Property::rho) {
    if (const auto state = near_density_maximum(stretch, phases)) return *state;
  }
  if (!phases || !domain.has_T(phases->liquid.T)) return stretch.search(1.1 * fluid.Tc());
  if (const auto state = on_tie_line(fluid, *phases, property, target, hint)) return *state;

  const bool liquid = target < Extensive(fluid, phases->liquid, property).value;
  const Point& end = liquid ? phases->liquid : phases->vapor;
  stretch.branch = liquid ? Phase::liquid : Phase::vapor;
  stretch.T_low = liquid ? std::min(stretch.T_low, end.T) : end.T;
  stretch.T_high = liquid ? end.T : std::max(stretch.T_high, end.T);
  (liquid ? stretch.above : stretch.below) = Status::ok;
  // Newton's step from saturation, kept from vanishing near the critical point.
  const Extensive y(fluid, end, property);
  const double dp_drho = std::max(end.dp_drho, 0.1 * fluid.substance().constants().R * end.T);
  const double step = (target - y.value) / (y.d_dT - y.d_drho * end.dp_dT / dp_drho);
  return stretch.search(end.T + std::clamp(step, -end.T / 2, 2 * end.T));
}

}  // namespace fluidtab::gen
