#include "generator/equilibrium/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace fluidtab::gen {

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

Extensive::Extensive(const PureFluid& fluid, const Point& at, Property property) {
  const double R = fluid.substance().constants().R;
  const double cv = std::min(at.cv, 100 * R);  // it may diverge at the critical point; rounding does not
  const double v = 1 / at.rho;
  if (property == Property::rho) {
    value = scale = v;
    d_drho = -v * v;
  } else if (property == Property::s) {
    value = at.s;
    d_dT = at.cv / at.T;
    d_drho = -at.dp_dT * v * v;
    scale = R + cv + std::abs(value);
  } else {
    const bool h = property == Property::h;
    value = h ? at.h() : at.e;
    d_dT = at.cv + (h ? at.dp_dT * v : 0);
    d_drho = h ? (at.dp_drho - at.T * at.dp_dT * v) * v : at.de_drho();
    scale = (R + cv) * at.T + std::abs(value);
  }
}

std::optional<Equilibrium> on_tie_line(const PureFluid& fluid, const Coexistence& phases, Property property,
                                       double target, Phase hint) {
  const Extensive liquid(fluid, phases.liquid, property);
  const Extensive vapor(fluid, phases.vapor, property);
  const double span = vapor.value - liquid.value;
  if (!(span > 0)) return std::nullopt;
  const double quality = (target - liquid.value) / span;
  const bool wet = quality < 0.5;
  const Extensive& end = wet ? liquid : vapor;
  const double distance = std::abs(target - end.value) / end.scale;
  if (distance <= hint_reach && hint == Phase::two_phase) {
    return Equilibrium::mixture(phases, std::clamp(quality, 0.0, 1.0));
  }
  // Near the critical point the rounding of T alone moves the ends, and a stiff liquid's large terms round
  // too.
  const double stiffness =
      wet ? phases.liquid.dp_drho / (fluid.substance().constants().R * phases.liquid.T) : 0;
  const double blur = 2e-16 * span / vapor.scale / (1 - phases.liquid.T / fluid.Tc()) + 3e-14 * stiffness;
  const bool inside = quality > 0 && quality < 1;
  const bool hinted = inside && hint == (wet ? Phase::liquid : Phase::vapor);
  if (distance <= hint_reach && (hinted || distance <= 2 * line_width + blur)) {
    return Equilibrium::single(wet ? phases.liquid : phases.vapor);
  }
  return inside ? std::optional(Equilibrium::mixture(phases, quality)) : std::nullopt;
}

}  // namespace fluidtab::gen
