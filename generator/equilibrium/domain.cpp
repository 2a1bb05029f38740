#include "generator/equilibrium/domain.hpp"

#include <algorithm>

namespace fluidtab::gen {
namespace {

/// Rules out most states without inverting the melting line.
bool may_be_solid(const MeltingLine& line, double T, double p) {
  for (const MeltingPart& part : line.parts) {
    if (T < part.T_from) return true;
    if (T <= part.T_to) return p > part.p(T);
  }
  return false;
}

}  // namespace

Domain::Domain(const PureFluid& fluid, const std::optional<MeltingLine>& melting, const Range& range)
    : fluid_(&fluid), melting_(melting ? &*melting : nullptr) {
  range_.T_min = std::max(range.T_min, 1e-4 * fluid.Tc());
  range_.T_max = std::max(range_.T_min, std::min(range.T_max, 1e6 * fluid.Tc()));
  range_.p_min = std::max(range.p_min, 1e-100);
  range_.p_max = std::max(range_.p_min, std::min(range.p_max, 1e15));
}

bool Domain::has_T(double T) const {
  return T >= range_.T_min * (1 - edge_slack) && T <= range_.T_max * (1 + edge_slack);
}

bool Domain::has_p(double p, double stiffness) const {
  const double slack = edge_slack * (0.2 * stiffness + std::min(p, range_.p_max));
  return p >= range_.p_min - slack && p <= range_.p_max + slack;
}

std::optional<double> Domain::melting_T(double p) const {
  const std::optional<double> T = melting_ != nullptr ? melting_->T(p) : std::nullopt;
  const std::optional<Point>& critical = fluid_->critical();
  if (!T || !critical || p > critical->p) return T;
  // A fitted melting line need not start exactly on the equation's saturation line.
  const std::optional<Saturation> saturation = fluid_->line().at(*T);
  return saturation && p < saturation->p ? std::nullopt : T;
}

bool Domain::solid(double T, double p) const {
  return melting_ != nullptr && may_be_solid(*melting_, T, p) &&
         T < melting_T(p).value_or(0) * (1 - edge_slack);
}

Equilibrium Domain::admit(Equilibrium state) const {
  if (state.status != Status::ok) return state;
  const Point at = state.phases.liquid;
  const double stiffness = !state.two_phase && at.c2() > 0 ? at.rho * at.c2() : 0;
  if (!has_T(at.T) || !has_p(at.p, stiffness)) {
    return Equilibrium::failed(Status::out_of_range);
  }
  if (!state.two_phase && solid(at.T, at.p)) return Equilibrium::failed(Status::solid);
  for (Point* phase : {&state.phases.liquid, &state.phases.vapor}) {
    phase->T = std::clamp(at.T, range_.T_min, range_.T_max);
    phase->p = std::clamp(at.p, range_.p_min, range_.p_max);
    if (!stable(*phase)) return Equilibrium::failed(Status::not_converged);
  }
  return state;
}

}  // namespace fluidtab::gen
