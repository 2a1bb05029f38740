#include "generator/equilibrium/critical_point.hpp"

#include <cmath>

#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// The minimum of dp/drho that lies within `reach` of `rho`.
Point flattest_near(const Substance& substance, double T, double rho, double reach) {
  // Differences of sixth order: at this spacing their truncation and their rounding are both near 1e-12.
  const double h = 1e-3 * rho;
  const auto trial = [&](double x) -> Trial {
    rho = x;
    const auto slope = [&](int k) { return substance.at(T, x + k * h).dp_drho; };
    const double above = slope(1);
    const double below = slope(-1);
    const double first =
        (45 * (above - below) - 9 * (slope(2) - slope(-2)) + (slope(3) - slope(-3))) / (60 * h);
    const double step = -first * h * h / (above - 2 * slope(0) + below);
    if (std::abs(step) >= 1e-9 * x) return {first, x + step};
    rho += step;
    return {first, x};
  };
  find_root(trial, rho - reach, rho + reach, rho, 1.1);
  return substance.at(T, rho);
}

/// The least dp/drho on an isotherm, among densities near the critical one.
std::optional<Point> flattest(const Substance& substance, double T) {
  const double spacing = 0.02 * substance.constants().rho_c;
  std::optional<Point> least;
  double before = -infinity;
  double here = -infinity;
  for (int i = 30; i <= 75; ++i) {
    const double after = substance.at(T, i * spacing).dp_drho;
    if (std::isnan(after)) return std::nullopt;
    if (here < before && here <= after) {
      const Point minimum = flattest_near(substance, T, (i - 1) * spacing, spacing);
      if (!least || minimum.dp_drho < least->dp_drho) least = minimum;
    }
    before = here;
    here = after;
  }
  return least;
}

}  // namespace

std::optional<Point> solve_critical_point(const Substance& substance) {
  Point point;
  const auto trial = [&](double T) -> Trial {
    const std::optional<Point> least = flattest(substance, T);
    if (!least) return {};
    point = *least;
    // At a minimum over density, its value changes with T as it does at constant density.
    const double dT = 1e-7 * T;
    const double slope = (substance.at(T + dT, point.rho).dp_drho - point.dp_drho) / dT;
    return {point.dp_drho, T - point.dp_drho / slope};
  };
  const double Tc = substance.constants().Tc;
  if (!flattest(substance, Tc)) return std::nullopt;
  if (find_root(trial, 0.8 * Tc, 1.25 * Tc, Tc, 1.02) != Search::found) return std::nullopt;
  point.dp_drho = 0;
  return point;
}

}  // namespace fluidtab::gen
