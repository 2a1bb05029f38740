#include "generator/equilibrium/flash.hpp"

#include <algorithm>
#include <cmath>

#include "generator/equilibrium/isobar.hpp"
#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

Equilibrium from_T_p(const Domain& domain, double T, double p, Phase hint) {
  const PureFluid& fluid = domain.fluid();
  if (!domain.has_T(T) || !domain.has_p(p)) return Equilibrium::failed(Status::out_of_range);
  if (domain.solid(T, p)) return Equilibrium::failed(Status::solid);
  Phase branch = Phase::unknown;
  if (const std::optional<Saturation> line = fluid.line().at(T);
      line && T < fluid.Tc() && p < fluid.critical().value().p) {
    const double distance = std::abs(p / line->p - 1);
    if (distance <= hint_reach && (hint == Phase::liquid || hint == Phase::vapor)) {
      branch = hint;
    } else if (distance <= (hint == Phase::two_phase ? hint_reach : line_width)) {
      return Equilibrium::failed(Status::ambiguous);
    }
  }
  std::optional<Point> at = fluid.at_T_p(T, p, branch);
  if (!at && branch != Phase::unknown) {
    // Beside the critical point the spinodal is nearer than the hint's reach.
    if (const auto phases = fluid.saturation_at_T(T))
      at = hint == Phase::liquid ? phases->liquid : phases->vapor;
  }
  return at && stable(*at) ? Equilibrium::single(*at) : Equilibrium::failed(Status::not_converged);
}

Equilibrium from_quality(const Domain& domain, const std::optional<Coexistence>& phases, double quality) {
  if (quality < 0 || quality > 1) return Equilibrium::failed(Status::invalid_input);
  if (!phases) return Equilibrium::failed(Status::out_of_range);
  const Equilibrium state = domain.admit(Equilibrium::mixture(*phases, quality));
  const bool mixed = quality > 0 && quality < 1 && phases->liquid.T < domain.fluid().Tc();
  if (state.status != Status::ok || mixed) return state;
  return Equilibrium::single(quality == 0 ? state.phases.liquid : state.phases.vapor);
}

/// The state at any T and rho, with no regard to the domain, a hint or the saturation line's width.
Equilibrium at_rho_T(const PureFluid& fluid, double rho, double T) {
  const std::optional<Saturation> line = fluid.line().at(T);
  if (line && rho > line->rho_vapor && rho < line->rho_liquid) {
    const double void_fraction = (line->rho_liquid - rho) / (line->rho_liquid - line->rho_vapor);
    if (const std::optional<Coexistence> phases = fluid.saturation_at_T(T)) {
      return Equilibrium::mixture(*phases, void_fraction * line->rho_vapor / rho);
    }
  }
  Point at = fluid.substance().at(T, rho);
  if (!std::isfinite(at.p)) {
    const bool overflow = rho > 10 * fluid.substance().constants().rho_c;
    return Equilibrium::failed(overflow ? Status::out_of_range : Status::not_converged);
  }
  if (line && rho >= line->rho_liquid && at.p > line->p - edge_slack * rho * at.dp_drho) {
    at.p = std::max(at.p, line->p);  // a liquid's rounding can exceed a low vapour pressure
  }
  if (!line && fluid.critical() && T < fluid.Tc()) {
    // Where the line is not known, a state counts only if it is the stable one at its own pressure.
    const std::optional<Point> root = fluid.at_T_p(T, at.p);
    if (!root || std::abs(root->rho / rho - 1) > 1e-6) return Equilibrium::failed(Status::not_converged);
  }
  if (at.dp_drho > -1e-12 * fluid.substance().constants().R * T) at.dp_drho = std::max(at.dp_drho, 0.0);
  return Equilibrium::single(at);
}

/// Applies the hint, the line's width and the domain to a state of density `rho`.
Equilibrium settle(const Domain& domain, const Equilibrium& state, double rho, Phase hint) {
  if (state.status != Status::ok) return state;
  std::optional<Coexistence> phases;
  if (state.two_phase) {
    phases = state.phases;
  } else if (hint == Phase::two_phase) {
    phases = domain.fluid().saturation_at_T(state.phases.liquid.T);
  }
  const auto settled =
      phases ? on_tie_line(domain.fluid(), *phases, Property::rho, 1 / rho, hint) : std::nullopt;
  return domain.admit(settled.value_or(state));
}

/// Along an isochore e rises with T, in one phase and in two. But an equation may be nonsense inside the
/// solid and far above its pressures, so a search that fails after meeting either is repeated `warily`: no
/// value from there may then send it further out.
Equilibrium from_rho_e(const Domain& domain, double rho, double e, Phase hint, bool warily = false) {
  const PureFluid& fluid = domain.fluid();
  const Range& range = domain.range();
  Equilibrium state;
  bool doubtful = false;
  Status wall = Status::not_converged;
  const auto trial = [&](double T) -> Trial {
    state = at_rho_T(fluid, rho, T);
    if (state.status == Status::out_of_range) wall = state.status;
    if (state.status != Status::ok) return {};
    const Point at = state.bulk();
    const double residual = at.e - e;
    if (!state.two_phase) {
      const bool crushed = at.p > range.p_max * (1 + 1e-3);
      const bool solid = (residual > 0 || !stable(at)) && domain.solid(T * (1 + edge_slack), at.p);
      doubtful = doubtful || solid || !stable(at);
      if (warily && solid) {
        wall = crushed ? Status::out_of_range : Status::solid;
        return {-infinity, no_value};
      }
      if (warily && crushed && at.dp_dT > 0 && (residual < 0 || !stable(at))) {
        wall = Status::out_of_range;
        return {infinity, no_value};
      }
      if (!stable(at) && !domain.has_p(at.p)) wall = Status::out_of_range;
    }
    return stable(at) ? Trial{residual, T - residual / at.cv} : Trial{};
  };
  const double lowest = std::max(range.T_min * (1 - edge_slack), std::min(range.T_min, fluid.line().T_min()));
  const double start = (warily ? 0.5 : 1.05) * fluid.Tc();
  const Search outcome = find_root(trial, lowest, range.T_max * (1 + edge_slack), start, 2);
  const Equilibrium result =
      outcome == Search::found
          ? settle(domain, state, rho, hint)
          : Equilibrium::failed(outcome == Search::blocked ? wall : Status::out_of_range);
  if (result.status == Status::ok || warily || !doubtful) return result;
  const Equilibrium again = from_rho_e(domain, rho, e, hint, true);
  return again.status == Status::not_converged ? result : again;
}

/// Along an isentrope h rises with p, since dh = v dp.
Equilibrium from_h_s(const Domain& domain, double h, double s, Phase hint) {
  const PureFluid& fluid = domain.fluid();
  Equilibrium state;
  Status wall = Status::not_converged;
  const auto trial = [&](double p) -> Trial {
    state = on_isobar(domain, p, Property::s, s, hint);
    if (state.phases.liquid.rho == 0) {  // not even an edge
      if (state.status != Status::solid) return {};
      wall = Status::solid;
      return {infinity, no_value};
    }
    // Where the isentrope has left the domain, g + T s at the edge continues h, and still rises with p.
    const Point at = state.bulk();
    const double residual = at.h() + at.T * (s - at.s) - h;
    const double scale = Extensive(fluid, state.phases.liquid, Property::h).scale + at.T * std::abs(s);
    if (std::abs(residual) < 1e-15 * scale) return {residual, p};
    // The step that is exact if p v^k is constant.
    const double m = 1 - p / (at.rho * at.c2());
    const double change = -residual * at.rho / p;
    return {residual, m * change > -1 ? p * std::exp(std::log1p(m * change) / m) : no_value};
  };
  const std::optional<Point>& critical = fluid.critical();
  const Search outcome =
      find_root(trial, domain.range().p_min, domain.range().p_max, critical ? critical->p / 2 : 1e6, 100);
  if (outcome == Search::blocked) return Equilibrium::failed(wall);
  if (outcome != Search::found) {
    const Point at = state.bulk();
    const double scale = Extensive(fluid, state.phases.liquid, Property::h).scale + 0.2 * at.c2();
    if (std::abs(at.h() + at.T * (s - at.s) - h) > edge_slack * scale)
      return Equilibrium::failed(Status::out_of_range);
  }
  return domain.admit(state);
}

}  // namespace

Equilibrium find_equilibrium(const Domain& domain, Pair pair, double a, double b, Phase hint) {
  if (!std::isfinite(a) || !std::isfinite(b)) return Equilibrium::failed(Status::invalid_input);
  const PureFluid& fluid = domain.fluid();
  const auto is_density = [&](double rho) {
    return rho > 0 && rho < fluid.substance().constants().rho_limit;
  };
  switch (pair) {
    case Pair::T_p:
      return from_T_p(domain, a, b, hint);
    case Pair::p_h:
    case Pair::p_s:
    case Pair::p_e:
      if (!domain.has_p(a)) break;
      return domain.admit(on_isobar(domain, a, second_input(pair), b, hint));
    case Pair::p_rho:
      if (!domain.has_p(a) || !is_density(b)) break;
      return domain.admit(on_isobar(domain, a, Property::rho, 1 / b, hint));
    case Pair::rho_e:
      if (!is_density(a)) break;
      return from_rho_e(domain, a, b, hint);
    case Pair::rho_T:
      if (!is_density(a) || !domain.has_T(b)) break;
      return settle(domain, at_rho_T(fluid, a, b), a, hint);
    case Pair::h_s: {
      // A melting line that starts above the triple point hides the states beside its start.
      const Equilibrium state = from_h_s(domain, a, b, hint);
      if (state.status != Status::solid) return state;
      const Equilibrium again = domain.admit(from_h_s(domain.with_solid(), a, b, hint));
      return again.status == Status::ok ? again : state;
    }
    case Pair::p_quality:
      return from_quality(domain, fluid.saturation_at_p(a), b);
    case Pair::T_quality:
      return from_quality(domain, fluid.saturation_at_T(a), b);
  }
  return Equilibrium::failed(Status::out_of_range);
}

}  // namespace fluidtab::gen
