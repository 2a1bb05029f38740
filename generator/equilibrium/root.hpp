#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace fluidtab::gen {

inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// What a search learns at one value of its variable.
struct Trial {
  /// Negative below the root and positive above it. Infinite where only the side is known, and NaN where
  /// not even that is.
  double residual = no_value;
  /// Where to look next, such as Newton's step; the same value again to stop, or NaN to bisect.
  double next = no_value;
};

/// How a search ended. Unless it was `blocked`, its last trial was at the root or at the end named.
enum class Search : std::uint8_t { found, below_range, above_range, blocked };

/// Finds the root of a rising function of a positive variable in [lowest, highest], from the start `x`, in
/// steps of at most the factor `growth`.
///
/// Boost's solvers need values at both ends. Here an end may be infinite, or lie where an equation of state
/// is nonsense, so it is tried only once the search runs into it, and a trial without a value is a wall.
template <class Function>
Search find_root(Function trial_at, double lowest, double highest, double x, double growth) {
  constexpr double rounding = 4 * std::numeric_limits<double>::epsilon();
  struct End {
    double x;
    bool tried = false;
    bool wall = false;
  };
  End low{lowest};
  End high{highest};
  double x_good = lowest > 0 ? infinity : 0;  // the side on which values are expected
  double step = infinity;
  double step_before = infinity;
  x = std::clamp(x, lowest, highest);
  for (int count = 0; count < 400; ++count) {
    const Trial trial = trial_at(x);
    const bool wall = !std::isfinite(trial.residual);
    if (!wall) {
      x_good = x;
      const double tolerance = step < 1e-9 * x ? 1e-14 : rounding;  // after so short a step, noise remains
      if (trial.residual == 0 || std::abs(trial.next - x) <= tolerance * x) return Search::found;
    }
    const bool rise = std::isnan(trial.residual) ? x < x_good : trial.residual < 0;
    if (rise && x >= highest) return wall ? Search::blocked : Search::above_range;
    if (!rise && x <= lowest) return wall ? Search::blocked : Search::below_range;
    (rise ? low : high) = End{x, true, wall};

    double next = std::clamp(trial.next, x / growth, x * growth);
    const bool inside = next > low.x && next < high.x;
    if (low.tried && high.tried) {
      const bool walled = low.wall || high.wall;
      if (high.x - low.x <= (walled ? 1e-12 : rounding) * x) return walled ? Search::blocked : Search::found;
      if (!inside || std::abs(next - x) > step_before / 2) next = std::sqrt(low.x) * std::sqrt(high.x);
    } else if (!inside) {
      next = rise ? std::min(highest, x * growth) : std::max(lowest, x / growth);
    }
    step_before = step;
    step = std::abs(next - x);
    x = next;
  }
  return Search::blocked;
}

}  // namespace fluidtab::gen
