#include "generator/equilibrium/isotherm.hpp"

#include <algorithm>
#include <cmath>

#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// The step in density from `at` to the pressure `p`: Newton's, or, where it is safe, that of the cubic
/// rho(p) through `at` and `before`.
double density_step(const Point& at, const std::optional<Point>& before, double p) {
  const double dp = p - at.p;
  const double newton = dp / at.dp_drho;
  if (!before) return newton;
  const double span = at.p - before->p;
  const double secant = (at.rho - before->rho) / span;
  const double second = (1 / at.dp_drho - secant) / span;
  const double third = (second - (secant - 1 / before->dp_drho) / span) / span;
  const double correction = dp * dp * (second + third * (p - before->p));
  return std::abs(correction) < std::abs(newton) / 2 ? newton + correction : newton;
}

/// Moves `at` by `step` in density without the model, if that is exact to rounding.
bool finish(Point& at, const std::optional<Point>& before, double step) {
  const double span = before ? at.rho - before->rho : 0;
  if (std::abs(step) < 1e-2 * std::abs(span) && std::abs(step * span) < 1e-16 * at.rho * at.rho &&
      std::abs(step) < 1e-10 * at.rho) {
    const double fraction = step / span;
    at.cv += fraction * (at.cv - before->cv);
    at.dp_dT += fraction * (at.dp_dT - before->dp_dT);
    at.dp_drho += fraction * (at.dp_drho - before->dp_drho);
  } else if (std::abs(step) > 1e-14 * at.rho) {
    return false;
  }
  at.e += at.de_drho() * step;
  at.s -= at.dp_dT / at.rho * (step / at.rho);
  at.rho += step;
  return true;
}

/// Whether the isotherm rises all the way between two nearby points, as far as they can tell.
bool rises_between(const Point& a, const Point& b) {
  if (!(b.dp_drho > 0)) return false;
  const double span = std::abs(b.rho - a.rho);
  const double rise = b.rho > a.rho ? b.p - a.p : a.p - b.p;
  const double noise = 1e-12 * (std::abs(a.p) + a.rho * a.dp_drho);
  return rise + noise > 0.7 * span * std::min(a.dp_drho, b.dp_drho);
}

}  // namespace

std::optional<Point> density_between(const Substance& substance, double T, double p, double rho_low,
                                     double rho_high, double rho_start) {
  const SubstanceConstants& constants = substance.constants();
  const double rho_limit = constants.rho_limit * (1 - 1e-12);
  Point at;
  std::optional<Point> before;
  const auto trial = [&](double rho) -> Trial {
    at = substance.at(T, rho);
    const double residual = at.p - p;
    if (!(at.dp_drho > 0)) {
      // Either rounding at the critical point, or an isotherm that turns over far past its data.
      return {at.dp_drho <= 0 && rho > 2 * constants.rho_c ? infinity : residual, no_value};
    }
    const double step = density_step(at, before, p);
    if (finish(at, before, step) || std::abs(residual) < 4e-16 * p) return {residual, rho};
    before = at;
    return {residual, std::min(rho + step, (rho + rho_limit) / 2)};
  };
  rho_high = std::max(rho_low, std::min(rho_high, rho_limit));
  const Search outcome = find_root(trial, rho_low, rho_high, rho_start, 1.5);
  if (outcome == Search::blocked) return std::nullopt;
  if (outcome != Search::found && std::abs(at.p - p) > 1e-9 * (std::abs(p) + at.rho * at.dp_drho)) {
    return std::nullopt;
  }
  at.p = p;
  at.dp_drho = std::max(at.dp_drho, 0.0);
  return at;
}

std::optional<Point> density_along(const Substance& substance, double T, double p, double rho_start,
                                   double max_step) {
  const double RT = substance.constants().R * T;
  Point at = substance.at(T, rho_start);
  if (!(at.dp_drho > 0)) return std::nullopt;
  for (int count = 0; count < 400; ++count) {
    const double newton = (p - at.p) / at.dp_drho;
    if (std::abs(newton) < 1e-13 * at.rho) {
      return density_between(substance, T, p, at.rho * (1 - 1e-12), at.rho * (1 + 1e-12), at.rho);
    }
    // Aim past the root, to bracket it. A nearly ideal gas is far from its spinodal.
    const bool ideal = newton > 0 && std::abs(at.dp_drho / RT - 1) < 1e-2 && at.p > 0.99 * at.rho * RT;
    const double size = std::min({1.5 * std::abs(newton), max_step, at.rho * (ideal ? 3 : 0.25)});
    const Point next = substance.at(T, at.rho + std::copysign(size, newton));
    if (!rises_between(at, next)) {
      // The branch ends within this step, well short of p.
      if (!(next.dp_drho > 0) && std::abs(newton) > 4 * size) return std::nullopt;
      max_step = size / 2;
    } else if ((next.p - p) * newton >= 0) {
      const auto [low, high] = std::minmax(at.rho, next.rho);
      return density_between(substance, T, p, low, high, at.rho + newton);
    } else {
      at = next;
    }
  }
  return std::nullopt;
}

}  // namespace fluidtab::gen
