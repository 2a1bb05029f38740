// Pairs without a mesh of their own: a bracketed Newton search along one column of a mesh.
#pragma once

#include <cmath>

#include "runtime/core/direct.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::detail {

inline constexpr int most_steps = 100;

/// A search for the place on a column where a rising function of the state is zero.
struct Column {
  const Layout& layout;
  Plane plane;
  double a;

  struct Miss {
    double residual;  ///< relative
    double slope;     ///< by b; 0 to bisect
  };

  /// Leaves in `state` the root, or else the end of the bracket nearest to it. Returns the residual there,
  /// or NaN if the column has no state at all.
  template <class Function>
  double search(double low, double high, double b, Function miss, State& state) const noexcept {
    double remaining = not_a_number;
    bool low_tried = false;
    bool high_tried = false;
    double last_step = high - low;
    for (int i = 0; i < most_steps; ++i) {
      State trial;
      Miss here{-1, 0};
      double scale = layout.constants.R * layout.constants.T_min;
      const double wanted = b;
      if (probe_at_or_below(layout, plane, a, low, b, plane == plane_rho_e || is_mixture(layout), trial)) {
        here = miss(state = trial);
        scale = layout.constants.R * state.T;
        remaining = here.residual;
        if (std::abs(remaining) < 4e-15) break;
      } else if (is_mixture(layout) && probe(layout, plane, a, b, false, trial)) {
        // A metastable phase, where the two phases lie outside the range. It shows the way, but is no answer.
        here.residual = miss(trial).residual;
      }
      if (here.residual < 0) b = wanted;
      (here.residual < 0 ? low : high) = b;
      (here.residual < 0 ? low_tried : high_tried) = true;
      if (high - low <= 1e-15 * (scale + std::abs(b))) break;
      double next = here.slope > 0 ? b - here.residual / here.slope : 0.5 * (low + high);
      if (next <= low && !low_tried) {
        next = low;
      } else if (next >= high && !high_tried) {
        next = high;
      } else if (next <= low || next >= high || (i > 4 && std::abs(next - b) > 0.7 * last_step)) {
        next = 0.5 * (low + high);
      }
      last_step = std::abs(next - b);
      b = next;
    }
    return remaining;
  }

  /// `sign` is -1 for a target that falls along the column.
  double search(double low, double high, double start, Property target, double value, double sign,
                State& state) const noexcept {
    const Property by = plane == plane_p_h ? Property::h : Property::e;
    const Property fixed = plane == plane_p_h ? Property::p : Property::rho;
    const double R = layout.constants.R;
    const double unit = target == Property::s ? R : (target == Property::e ? R * layout.constants.T_min : 0);
    const double weight = sign / (unit + std::abs(value));
    const auto miss = [&](const State& x) {
      // Cells can reach past a density maximum below the range, as helium's do. The root lies above it.
      if (sign < 0 && x.gruneisen < 0) return Miss{-1, 0};
      return Miss{weight * (x[target] - value), weight * x.derivative(target, by, fixed)};
    };
    return search(low, high, start, miss, state);
  }
};

/// Whether a search ended on its root.
inline bool settled(double remaining) noexcept {
  return is_finite(remaining) && std::abs(remaining) <= 1e-12;
}

/// The state with its input exactly as given, if it was found and belongs to the table.
inline State judged(const Layout& layout, Slack slack, bool found, State state, Property input,
                    double value) noexcept {
  if (!found) return failed_state(Status::out_of_range);
  state[input] = value;
  judge(layout, slack, state);
  return state;
}

/// For a search that ended in the dome or on its edge, though the state is known to be one phase: the sheet's
/// error has put the root just inside. Finds it on the phase's own patch.
bool leave_dome(const Layout& layout, Plane plane, Property target, double value, State& state) noexcept;

/// The state on an isobar whose `target` (s, e or rho) has `value`, in the range or not. False if there is
/// none; `state` is then the nearest that the table has, if its status is `ok`.
bool solve_isobar(const Layout& layout, double p, Property target, double value, Phase hint,
                  State& state) noexcept;

/// The same, as a lookup.
State on_isobar(const Layout& layout, double p, Property target, double value, Phase hint) noexcept;

State at_h_s(const Layout& layout, double h, double s, Phase hint) noexcept;

}  // namespace fluidtab::detail
