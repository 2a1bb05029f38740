#include "generator/equilibrium/flash.hpp"

#include <algorithm>
#include <cmath>

#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// Relative distances. Rounding may put a state this far past an edge of the range; a hint reaches this far
/// from the saturation line; and without a hint, a state this close is on the line.
constexpr double edge_slack = 1e-11;
constexpr double hint_reach = 1e-10;
constexpr double line_width = 1e-13;

/// A property that mixes linearly by mass (v for rho, e, h or s), and its derivatives in one phase.
struct Extensive {
  double value;
  double d_dT;    ///< at constant rho
  double d_drho;  ///< at constant T
  double scale;   ///< the size of the terms that it is made of

  Extensive(const Point& at, Property property, double R) {
    const double v = 1 / at.rho;
    if (property == Property::rho) {
      value = scale = v;
      d_dT = 0;
      d_drho = -v * v;
    } else if (property == Property::s) {
      value = at.s;
      d_dT = at.cv / at.T;
      d_drho = -at.dp_dT * v * v;
      scale = R + at.cv + std::abs(value);
    } else {
      const bool h = property == Property::h;
      value = h ? at.h() : at.e;
      d_dT = at.cv + (h ? at.dp_dT * v : 0);
      d_drho = h ? (at.dp_drho - at.T * at.dp_dT * v) * v : at.de_drho();
      scale = (R + at.cv) * at.T + std::abs(value);
    }
  }
};

bool stable(const Point& at) { return at.p > 0 && at.cv > 0 && at.dp_drho >= 0; }

/// Rules out most states without inverting the melting line.
bool may_be_solid(const MeltingLine& line, double T, double p) {
  for (const MeltingPart& part : line.parts) {
    if (T < part.T_from) return true;
    if (T <= part.T_to) return p > part.p(T);
  }
  return false;
}

/// The searches. Each is one-dimensional in a variable along which its target rises, so it keeps a bracket.
/// A search that runs into an edge of the range returns the state there, with the status of what lies beyond.
class Flash {
 public:
  Flash(const PureFluid& fluid, const std::optional<MeltingLine>& melting, const Range& range, Phase hint)
      : fluid_(fluid),
        melting_(melting),
        range_(range),
        hint_(hint),
        R_(fluid.substance().constants().R),
        Tc_(fluid.critical() ? fluid.critical()->T : fluid.substance().constants().Tc),
        T_min_(std::max(range.T_min, 1e-4 * Tc_)),
        T_max_(std::max(T_min_, std::min(range.T_max, 1e6 * Tc_))) {}

  [[nodiscard]] Equilibrium solve(Pair pair, double a, double b) const {
    switch (pair) {
      case Pair::T_p:
        return from_T_p(a, b);
      case Pair::p_h:
      case Pair::p_s:
      case Pair::p_e:
      case Pair::p_rho:
        if (!has_p(a) || (pair == Pair::p_rho && b <= 0)) return Equilibrium::failed(Status::out_of_range);
        return admit(on_isobar(a, second_input(pair), pair == Pair::p_rho ? 1 / b : b));
      case Pair::rho_e:
      case Pair::rho_T:
        if (a <= 0 || a >= fluid_.substance().constants().rho_limit || (pair == Pair::rho_T && !has_T(b))) {
          return Equilibrium::failed(Status::out_of_range);
        }
        return admit(pair == Pair::rho_e ? from_rho_e(a, b) : from_rho_T(a, b));
      case Pair::h_s:
        return admit(from_h_s(a, b));
      case Pair::p_quality:
        return from_quality(fluid_.saturation_at_p(a), b);
      case Pair::T_quality:
        return from_quality(fluid_.saturation_at_T(a), b);
    }
    return Equilibrium::failed(Status::invalid_input);
  }

 private:
  [[nodiscard]] bool has_T(double T) const {
    return T >= T_min_ * (1 - edge_slack) && T <= T_max_ * (1 + edge_slack);
  }

  /// `stiffness` is rho c^2, by which a density's rounding moves a computed pressure.
  [[nodiscard]] bool has_p(double p, double stiffness = 0) const {
    const double slack = edge_slack * (p + 0.2 * stiffness);
    return p + slack > 0 && p >= range_.p_min - slack && p <= range_.p_max + slack;
  }

  [[nodiscard]] std::optional<double> melting_T(double p) const {
    return liquid_melting_T(fluid_, melting_, p);
  }

  [[nodiscard]] bool solid(double T, double p) const {
    return melting_ && may_be_solid(*melting_, T, p) && T < melting_T(p).value_or(0) * (1 - edge_slack);
  }

  /// Checks a state against the range, and moves onto an edge one that rounding left beyond it.
  [[nodiscard]] Equilibrium admit(Equilibrium state) const {
    if (state.status != Status::ok) return state;
    const Point at = state.bulk();
    const double stiffness = state.two_phase || !(at.c2() > 0) ? 0 : at.rho * at.c2();
    if (!has_T(at.T) || !has_p(at.p, stiffness)) return Equilibrium::failed(Status::out_of_range);
    if (!state.two_phase && solid(at.T, at.p)) return Equilibrium::failed(Status::solid);
    for (Point* phase : {&state.phases.liquid, &state.phases.vapor}) {
      phase->T = std::clamp(at.T, T_min_, T_max_);
      phase->p = std::min(std::max(at.p, range_.p_min), range_.p_max);
      if (!stable(*phase)) return Equilibrium::failed(Status::not_converged);
    }
    return state;
  }

  [[nodiscard]] Equilibrium from_T_p(double T, double p) const {
    if (!has_T(T) || !has_p(p)) return Equilibrium::failed(Status::out_of_range);
    if (solid(T, p)) return Equilibrium::failed(Status::solid);
    Phase branch = Phase::unknown;
    if (const std::optional<Saturation> line = fluid_.line().at(T); line && T < Tc_) {
      const double distance = std::abs(p / line->p - 1);
      if (distance <= hint_reach && (hint_ == Phase::liquid || hint_ == Phase::vapor)) {
        branch = hint_;
      } else if (distance <= (hint_ == Phase::two_phase ? hint_reach : line_width)) {
        return Equilibrium::failed(Status::ambiguous);
      }
    }
    std::optional<Point> at = fluid_.at_T_p(T, p, branch);
    if (!at && branch != Phase::unknown) at = fluid_.at_T_p(T, p);  // the spinodal is closer still
    return at && stable(*at) ? Equilibrium::single(*at) : Equilibrium::failed(Status::not_converged);
  }

  [[nodiscard]] Equilibrium from_quality(const std::optional<Coexistence>& phases, double quality) const {
    if (quality < 0 || quality > 1) return Equilibrium::failed(Status::invalid_input);
    if (!phases) return Equilibrium::failed(Status::out_of_range);
    Equilibrium state = admit(Equilibrium::mixture(*phases, quality));
    if (state.status != Status::ok || (quality > 0 && quality < 1 && phases->liquid.T < Tc_)) return state;
    return Equilibrium::single(quality == 0 ? state.phases.liquid : state.phases.vapor);
  }

  /// The state on the tie line at which `property` has the value `target`; empty if that is off its ends.
  [[nodiscard]] std::optional<Equilibrium> on_tie_line(const Coexistence& phases, Property property,
                                                       double target) const {
    const Extensive liquid(phases.liquid, property, R_);
    const Extensive vapor(phases.vapor, property, R_);
    const double span = vapor.value - liquid.value;
    if (!(span > 0)) return std::nullopt;
    // Near the critical point the rounding of T alone moves the ends.
    const double blur = span * std::min(0.1, 2e-16 / (1 - phases.liquid.T / Tc_));
    const double quality = (target - liquid.value) / span;
    const bool wet = quality < 0.5;
    const Extensive& end = wet ? liquid : vapor;
    const double distance = std::abs(target - end.value) - blur;
    if (distance <= hint_reach * end.scale && hint_ == Phase::two_phase) {
      return Equilibrium::mixture(phases, std::clamp(quality, 0.0, 1.0));
    }
    const bool inside = quality > 0 && quality < 1;
    const bool hinted = inside && hint_ == (wet ? Phase::liquid : Phase::vapor);
    if (distance <= (hinted ? hint_reach : 2 * line_width) * end.scale) {
      return Equilibrium::single(wet ? phases.liquid : phases.vapor);
    }
    return inside ? std::optional(Equilibrium::mixture(phases, quality)) : std::nullopt;
  }

  /// Newton's method in T and rho together, which unlike T alone is regular at the critical point.
  [[nodiscard]] Point polish(Point at, double p, Property property, double target) const {
    for (int count = 0; count < 10; ++count) {
      const Extensive y(at, property, R_);
      const double determinant = at.dp_dT * y.d_drho - at.dp_drho * y.d_dT;
      const double dT = ((p - at.p) * y.d_drho - at.dp_drho * (target - y.value)) / determinant;
      const double drho = (at.dp_dT * (target - y.value) - (p - at.p) * y.d_dT) / determinant;
      const double size = std::max(std::abs(dT) / at.T, std::abs(drho) / at.rho);
      if (!(size > 1e-15 && size < 0.1)) break;
      at = fluid_.substance().at(at.T + dT, at.rho + drho);
      if (size < 1e-9) break;
    }
    at.p = p;
    at.dp_drho = std::max(at.dp_drho, 0.0);
    return at;
  }

  /// A stretch of an isobar in one phase.
  struct Stretch {
    double p;
    double T_low;
    double T_high;
    Phase branch = Phase::unknown;
    Status below = Status::out_of_range;  ///< what lies below T_low
  };

  [[nodiscard]] Equilibrium on_stretch(const Stretch& stretch, Property property, double target,
                                       double T_start, double direction = 1) const {
    Point at;
    const auto trial = [&](double T) -> Trial {
      const std::optional<Point> point = at_on(stretch, T);
      if (!point || !stable(*point)) return {};
      at = *point;
      const Extensive y(at, property, R_);
      const double residual = y.value - target;
      const double step = -residual * at.dp_drho / (y.d_dT * at.dp_drho - y.d_drho * at.dp_dT);
      if (std::abs(step) < 1e-6 * T && std::abs(residual) < 1e-4 * y.scale) return {residual, T};
      if (std::abs(step) < 1e-9 * T) return {direction * residual, no_value};  // cp is all but infinite
      return {direction * residual, property == Property::s ? T * std::exp(step / T) : T + step};
    };
    const Search outcome = find_root(trial, stretch.T_low, stretch.T_high, T_start, 2);
    if (outcome == Search::blocked) return Equilibrium::failed(Status::not_converged);
    if (outcome == Search::found) return Equilibrium::single(polish(at, stretch.p, property, target));
    Equilibrium edge = Equilibrium::single(at);
    edge.status = outcome == Search::below_range ? stretch.below : Status::out_of_range;
    return edge;
  }

  [[nodiscard]] std::optional<Point> at_on(const Stretch& stretch, double T) const {
    const std::optional<Point> point = fluid_.at_T_p(T, stretch.p, stretch.branch);
    // Beside the critical point, the rounding of the boiling temperature may pass the spinodal.
    return point || stretch.branch == Phase::unknown ? point : fluid_.at_T_p(T, stretch.p);
  }

  /// The whole isobar's fluid states within the range.
  [[nodiscard]] Stretch isobar(double p) const {
    const double T_melt = melting_T(p).value_or(0);
    return {p, std::max(T_min_, T_melt), T_max_, Phase::unknown,
            T_melt > T_min_ ? Status::solid : Status::out_of_range};
  }

  /// `target` is the volume if `property` is rho.
  [[nodiscard]] Equilibrium on_isobar(double p, Property property, double target) const {
    Stretch stretch = isobar(p);
    if (stretch.T_low > stretch.T_high * (1 + edge_slack)) return Equilibrium::failed(Status::solid);
    stretch.T_low = std::min(stretch.T_low, stretch.T_high);
    const std::optional<Coexistence> phases = fluid_.saturation_at_p(p);
    if (property == Property::rho) {
      if (auto state = near_density_maximum(stretch, phases, target)) return *state;
    }
    if (!phases || !has_T(phases->liquid.T)) return on_stretch(stretch, property, target, 1.1 * Tc_);
    if (auto state = on_tie_line(*phases, property, target)) return *state;

    const bool liquid = target < Extensive(phases->liquid, property, R_).value;
    const Point& end = liquid ? phases->liquid : phases->vapor;
    stretch.branch = liquid ? Phase::liquid : Phase::vapor;
    stretch.T_low = liquid ? std::min(stretch.T_low, end.T) : end.T;
    stretch.T_high = liquid ? end.T : std::max(stretch.T_high, end.T);
    // Newton's step from saturation, kept from vanishing near the critical point.
    const Extensive y(end, property, R_);
    const double slope = y.d_dT - y.d_drho * end.dp_dT / std::max(end.dp_drho, 0.1 * R_ * end.T);
    const double start = end.T + std::clamp((target - y.value) / slope, -end.T / 2, 2 * end.T);
    return on_stretch(stretch, property, target, start);
  }

  /// Cold water shrinks as it warms, so a volume below that at the isobar's cold end occurs twice or not at
  /// all, unless the range ends first. Empty for every other volume and fluid.
  [[nodiscard]] std::optional<Equilibrium> near_density_maximum(Stretch stretch,
                                                                const std::optional<Coexistence>& phases,
                                                                double v) const {
    if (v * fluid_.substance().constants().rho_c > 0.7) return std::nullopt;
    const bool boils = phases && phases->liquid.T <= stretch.T_high;
    if (boils) stretch.T_high = phases->liquid.T;
    if (stretch.T_low > stretch.T_high) return std::nullopt;
    if (phases) stretch.branch = Phase::liquid;
    const std::optional<Point> cold = at_on(stretch, stretch.T_low);
    if (!cold || cold->dp_dT >= 0) return std::nullopt;
    const std::optional<Point> hot = at_on(stretch, stretch.T_high);
    const bool reached_when_hot = boils || !hot || v * hot->rho <= 1;
    if (v * cold->rho > 1 + line_width) return std::nullopt;

    Point densest = *cold;
    const auto trial = [&](double T) -> Trial {
      const Point before = densest;
      const std::optional<Point> point = at_on(stretch, T);
      if (!point) return {};
      densest = *point;
      return {densest.dp_dT, T - densest.dp_dT * (T - before.T) / (densest.dp_dT - before.dp_dT)};
    };
    find_root(trial, stretch.T_low, stretch.T_high, 1.01 * stretch.T_low, 1.05);
    if (v * densest.rho < 1 - line_width) return Equilibrium::failed(Status::out_of_range);
    if (reached_when_hot && (boils || densest.T < stretch.T_high))
      return Equilibrium::failed(Status::ambiguous);
    stretch.T_high = densest.T;
    return on_stretch(stretch, Property::rho, v, stretch.T_low, -1);
  }

  /// The state at any T and rho, with no regard to the range or to rounding at the saturation line.
  [[nodiscard]] Equilibrium at_rho_T(double rho, double T) const {
    const std::optional<Saturation> line = fluid_.line().at(T);
    if (line && rho > line->rho_vapor && rho < line->rho_liquid) {
      const double quality =
          (line->rho_liquid - rho) / (line->rho_liquid - line->rho_vapor) * line->rho_vapor / rho;
      if (const auto phases = fluid_.saturation_at_T(T)) return Equilibrium::mixture(*phases, quality);
    }
    Point at = fluid_.substance().at(T, rho);
    if (std::isnan(at.p)) return Equilibrium::failed(Status::not_converged);
    if (line && rho >= line->rho_liquid && at.p > line->p - edge_slack * rho * at.dp_drho) {
      at.p = std::max(at.p, line->p);  // a liquid's rounding can exceed a low vapour pressure
    }
    if (!line && fluid_.critical() && T < Tc_) {
      const std::optional<Point> root = fluid_.at_T_p(T, at.p);
      if (!root || std::abs(root->rho / rho - 1) > 1e-6) return Equilibrium::failed(Status::not_converged);
    }
    if (at.dp_drho > -1e-12 * R_ * T) at.dp_drho = std::max(at.dp_drho, 0.0);
    return Equilibrium::single(at);
  }

  /// Applies the hint, or the width of the line, to a state of density `rho`.
  [[nodiscard]] Equilibrium settle(const Equilibrium& state, double rho) const {
    if (state.status != Status::ok) return state;
    if (state.two_phase) return on_tie_line(state.phases, Property::rho, 1 / rho).value_or(state);
    if (hint_ != Phase::two_phase) return state;
    const std::optional<Coexistence> phases = fluid_.saturation_at_T(state.phases.liquid.T);
    return phases ? on_tie_line(*phases, Property::rho, 1 / rho).value_or(state) : state;
  }

  [[nodiscard]] Equilibrium from_rho_T(double rho, double T) const { return settle(at_rho_T(rho, T), rho); }

  /// Along an isochore e rises with T, in one phase and in two.
  [[nodiscard]] Equilibrium from_rho_e(double rho, double e) const {
    Equilibrium state;
    Status wall = Status::not_converged;
    const auto trial = [&](double T) -> Trial {
      state = at_rho_T(rho, T);
      if (state.status != Status::ok) return {};
      const Point at = state.bulk();
      const double residual = at.e - e;
      // Inside the solid an equation may be nonsense, so no value there may send the search colder.
      if (!state.two_phase && residual > 0 && solid(T * (1 + edge_slack), at.p)) {
        wall = has_p(at.p) ? Status::solid : Status::out_of_range;
        return {-infinity, no_value};
      }
      if (stable(at)) return {residual, T - residual / at.cv};
      if (wall != Status::solid && !has_p(at.p)) wall = Status::out_of_range;
      return {};
    };
    const double lowest = std::max(T_min_ * (1 - edge_slack), std::min(T_min_, fluid_.line().T_min()));
    const Search outcome = find_root(trial, lowest, T_max_ * (1 + edge_slack), 1.05 * Tc_, 2);
    if (outcome == Search::found) return settle(state, rho);
    return Equilibrium::failed(outcome == Search::blocked ? wall : Status::out_of_range);
  }

  /// Along an isentrope h rises with p, since dh = v dp.
  [[nodiscard]] Equilibrium from_h_s(double h, double s) const {
    Equilibrium state;
    Status wall = Status::not_converged;
    const auto trial = [&](double p) -> Trial {
      state = on_isobar(p, Property::s, s);
      if (state.status == Status::solid) wall = Status::solid;
      if (state.phases.liquid.rho == 0)
        return {state.status == Status::solid ? infinity : no_value, no_value};
      // Where the isentrope has left the range, g + T s at the edge continues h, and still rises with p.
      const Point at = state.bulk();
      const double residual = at.h() + at.T * (s - at.s) - h;
      if (state.status == Status::solid && residual < 0 && melting_T(1.001 * p).value_or(infinity) > at.T) {
        return {infinity, no_value};
      }
      const double scale = Extensive(at, Property::h, R_).scale + at.T * std::abs(s);
      if (std::abs(residual) < 4e-15 * scale) return {residual, p};
      // The step that is exact if p v^k is constant.
      const double m = 1 - p / (at.rho * at.c2());
      const double change = -residual * at.rho / p;
      return {residual, m * change > -1 ? p * std::exp(std::log1p(m * change) / m) : no_value};
    };
    const double p_start = fluid_.critical() ? 0.5 * fluid_.critical()->p : 1e6;
    const double p_min = std::max(range_.p_min, 1e-100);
    const Search outcome = find_root(trial, p_min, std::clamp(range_.p_max, p_min, 1e15), p_start, 100);
    if (outcome == Search::blocked) return Equilibrium::failed(wall);
    if (state.status != Status::ok) return state;
    const Point at = state.bulk();
    const double slack = edge_slack * (Extensive(at, Property::h, R_).scale + 0.2 * at.c2());
    return outcome == Search::found || std::abs(at.h() - h) < slack
               ? state
               : Equilibrium::failed(Status::out_of_range);
  }

  const PureFluid& fluid_;
  const std::optional<MeltingLine>& melting_;
  const Range& range_;
  Phase hint_;
  double R_;
  double Tc_;
  double T_min_;  // the range's, made finite
  double T_max_;
};

}  // namespace

Point Equilibrium::bulk() const {
  if (!two_phase) return phases.liquid;
  const auto& [liquid, vapor, dp_dT] = phases;
  const auto mean = [&](double of_liquid, double of_vapor) {
    return std::lerp(of_liquid, of_vapor, quality);
  };
  const double a = mean(isentropic_dv_dp(liquid, dp_dT), isentropic_dv_dp(vapor, dp_dT));
  return {.T = liquid.T,
          .rho = 1 / mean(1 / liquid.rho, 1 / vapor.rho),
          .p = liquid.p,
          .e = mean(liquid.e, vapor.e),
          .s = mean(liquid.s, vapor.s),
          .cv = -liquid.T * dp_dT * dp_dT * a,
          .dp_dT = dp_dT,
          .dp_drho = 0};
}

std::optional<double> liquid_melting_T(const PureFluid& fluid, const std::optional<MeltingLine>& line,
                                       double p) {
  const std::optional<double> T = line ? line->T(p) : std::nullopt;
  if (!T || !fluid.critical() || p > fluid.critical()->p) return T;
  // A fitted melting line need not start exactly on the equation's saturation line.
  const std::optional<Saturation> saturation = fluid.line().at(*T);
  return saturation && p < saturation->p ? std::nullopt : T;
}

Equilibrium find_equilibrium(const PureFluid& fluid, const std::optional<MeltingLine>& melting,
                             const Range& range, Pair pair, double a, double b, Phase hint) {
  if (!std::isfinite(a) || !std::isfinite(b)) return Equilibrium::failed(Status::invalid_input);
  return Flash(fluid, melting, range, hint).solve(pair, a, b);
}

}  // namespace fluidtab::gen
