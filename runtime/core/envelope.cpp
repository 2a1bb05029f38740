// Every pair finds a mixture's two-phase state in the same way: a tree of boxes gives a start, and Newton's
// method on the two-phase mesh does the rest.
#include "runtime/core/envelope.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/core/direct.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab::detail {
namespace {

/// A place of the mesh. The quality may lie a little outside [0, 1], where the edge cells carry on.
using Place = Position<double>;

/// Null off the mesh.
Spot spot_at(const Layout& layout, Place at) noexcept {
  const Place inside{at_least(at.x, 1), within(at.y, 0, 1 - 0x1p-52)};
  const std::uint32_t entry = locate(layout.split, inside);
  if (kind_of(entry) == entry_empty) return {};
  Spot here = spot(layout.split, entry & entry_payload_mask, inside);
  here.x.t += (at.x - inside.x) / here.x.length;
  here.y.t += (at.y - inside.y) / here.y.length;
  return here;
}

/// The place nearest to `wanted` in the cell that serves `known`.
Place within_cell(const Layout& layout, Place known, Place wanted) noexcept {
  const Spot here = spot_at(layout, known);
  const auto nearest = [](double from, double to, auto span) {
    return from + within(to - from, (1e-9 - span.t) * span.length, (1 - 1e-9 - span.t) * span.length);
  };
  return {nearest(known.x, wanted.x, here.x), nearest(known.y, wanted.y, here.y)};
}

const Node* group_of(const Layout& layout, std::size_t group) noexcept {
  return layout.split.nodes.data + group * layout.split.node_count;
}

/// How many groups of lanes give T, p, rho, e and h; s too; and every property.
enum Depth : std::uint8_t { without_s = 1, with_s, with_all };

bool values_at(const Layout& layout, Place at, Depth depth, Values<Dual>& values) noexcept {
  const Spot here = spot_at(layout, at);
  if (here.cell == nullptr) return false;
  DualLanes groups[with_all]{};

  for (int group = 0; group < depth; ++group) groups[group] = dual_lanes(group_of(layout, group), here);
  const auto lane = [&groups](int n) { return groups[n / 4][n % 4]; };
  split_primary_values(Dual{at.x, 1, 0}, Dual{at.y, 0, 1}, lane, values);
  if (depth == with_all) split_secondary_values(layout.constants, Dual{at.x, 1, 0}, lane, values);
  return true;
}

struct Search {
  const Layout& layout;
  Pair pair;
  double first;
  double second;

  /// Moves `at` to the solution. The residuals are in volume, not density, which makes them nearly linear.
  bool converge(Place& at) const noexcept {
    const auto residual = [](const Values<Dual>& values, Property input, double wanted) {
      return input == Property::rho ? 1.0 / values.rho + -1 / wanted : of(values, input) + -wanted;
    };
    if (pair >= Pair::p_quality) at.y = second;
    double last = HUGE_VAL;
    int stopped = 0;
    int overshoots = 0;
    Place before = at;
    const Depth depth = second_input(pair) == Property::s ? with_s : without_s;
    for (int i = 0; i < 12; ++i) {
      Values<Dual> values;
      if (!values_at(layout, at, depth, values)) {
        // A step towards a solution beside the mesh's edge can overshoot it.
        if (i == 0 || ++overshoots == 3) return false;
        at = within_cell(layout, before, at);
        if (!values_at(layout, at, depth, values)) return false;
      }
      before = at;
      const Dual a = residual(values, first_input(pair), first);
      const Dual b = residual(values, second_input(pair), second);
      if (magnitude(determinant(a, b)) < least_positive) return false;
      const auto [dx, dy] = newton_step(a, b);
      // In the volume, so that a trace of vapour counts for what it fills.
      const double step = magnitude(dx) / at.x + magnitude(dy) * at.x / (1 + at_least(at.y, 0) * (at.x - 1));
      const double share =
          std::min({1.0, 0.5 * at.x / at_least(magnitude(dx), 1e-9), 0.5 / at_least(magnitude(dy), 1e-9)});
      const Place wanted{at.x + share * dx, at.y + share * dy};
      at = {at_least(wanted.x, 1 - 1e-3), within(wanted.y, -0.5 / at.x, 1.5)};
      if (step < 1e-8 || (step < 1e-6 && step > 0.5 * last)) return true;
      // The solution's own cell has a start too, which does not stray so far.
      stopped += at.x != wanted.x || at.y != wanted.y ? 1 : 0;
      if (stopped == 2) return false;
      last = step;
    }
    return false;
  }

  /// Calls `visit(place)` with the middle of each cell whose box holds the inputs, until it returns true. The
  /// first input may miss the box by `slack`.
  template <class Visit>
  void each_start(double slack, Visit visit) const noexcept {
    const auto slot = [](Property input) { return input == Property::quality ? 6 : static_cast<int>(input); };
    const int a = slot(first_input(pair));
    const int b = slot(second_input(pair));
    for (std::size_t i = 0; i < layout.split_boxes.size;) {
      const SplitBox& box = layout.split_boxes.data[i];
      const bool holds = first + slack >= box.low[a] && first - slack <= box.high[a] &&
                         second >= box.low[b] && second <= box.high[b];
      if (holds && box.next == i + 1 && visit(Place{box.x, box.y})) return;
      i = holds ? i + 1 : box.next;
    }
  }

  /// For a quality pair: where the quality line comes closest to the given T or p. False if it misses by more
  /// than the mesh's error could explain.
  bool near_miss(Place& closest) const noexcept {
    const double slack = 2 * layout.constants.tolerance * first;
    double least = slack;
    each_start(slack, [&](Place middle) {
      const Spot here = spot_at(layout, middle);
      if (here.cell == nullptr) return false;
      double low = middle.x - 0.5 * here.x.length;
      double high = middle.x + 0.5 * here.x.length;
      Values<Dual> values;
      for (int i = 0; i < 30 && values_at(layout, {0.5 * (low + high), second}, without_s, values); ++i) {
        const Place at{0.5 * (low + high), second};
        const Dual miss = of(values, first_input(pair)) + -first;
        (miss.value * miss.by_1 < 0 ? low : high) = at.x;
        if (magnitude(miss.value) >= least) continue;
        least = magnitude(miss.value);
        closest = at;
      }
      return false;
    });
    return least < slack;
  }

  /// The solution of a pair that has at most one. It may lie outside the envelope.
  bool only_solution(Place& solution, Starts starts = Starts::all) const noexcept {
    bool any = false;
    each_start(0, [&](Place at) {
      if (!converge(at)) return starts == Starts::first;
      solution = at;
      any = true;
      // Beside the critical point the mesh's continuation folds, so a miss there is not the last word.
      return starts == Starts::first || at.x > 1.3 || (at.x >= 1 && at.y >= 0 && at.y <= 1);
    });
    return any && solution.x >= 1 - 1e-9;
  }

  /// False off the mesh.
  bool state_at(Place at, State& state) const noexcept {
    Values<Dual> values;
    if (!values_at(layout, {at_least(at.x, 1), within(at.y, 0, 1)}, with_all, values)) return false;
    fill(
        values, [](Dual f) { return f.value; }, state);
    state[first_input(pair)] = first;
    state[second_input(pair)] = second;
    state.phase = Phase::two_phase;
    const Constants& k = layout.constants;
    state.status = magnification(values, pair, k.R) > most_magnification(pair, k.tolerance)
                       ? Status::ambiguous
                       : Status::ok;
    return true;
  }
};

/// The place of a two-phase or saturated state that the table gave.
bool place_of(const Layout& layout, const State& state, Place& at) noexcept {
  if (layout.split_boxes.size == 0 || !Search{layout, Pair::p_h, state.p, state.h}.only_solution(at))
    return false;
  at = {at_least(at.x, 1), within(at.y, 0, 1)};
  return true;
}

/// A bubble or dew point as one phase. A mixture's table always has the (p,h) sheet.
State as_single_phase(const Layout& layout, const State& edge) noexcept {
  State state{};
  const bool found = probe(layout, plane_p_h, edge.p, edge.h, false, state);
  if (!found) return failed_state(Status::out_of_range);
  state.T = edge.T;
  state.quality = state.void_fraction = edge.quality;
  state.status = edge.status;
  return state;
}

}  // namespace

bool split_state(const Layout& layout, Pair pair, double first, double second, Phase hint, State& state,
                 Starts starts) noexcept {
  const Search search{layout, pair, first, second};
  Place at{};
  if (!search.only_solution(at, starts)) return false;
  // Rounding alone leaves a bubble or dew point in one phase.
  const double band = hint == Phase::unknown ? 1e-12 : (hint == Phase::two_phase ? -1e-9 : 1e-9);
  return at.y > band && at.y < 1 - band && search.state_at(at, state);
}

bool is_split(const Layout& layout, double T, double p) noexcept {
  Place at{};
  return Search{layout, Pair::T_p, T, p}.only_solution(at) && at.y > 0 && at.y < 1;
}

bool past_envelope(const Layout& layout, Plane plane, const State& state) noexcept {
  const Constants& k = layout.constants;
  const bool dense = is_dense(k, state.rho);
  const auto past = [&](double T, double p) {
    const double divide = line_T(layout.divide, p, 0);
    const bool beyond_dome =
        divide > 0 ? dense == (T > divide) : dense && layout.divide.size != 0 && p < layout.divide.data[0].p;
    return beyond_dome || is_split(layout, T, p);
  };
  // Only if it stays past wherever its errors could put it.
  const double dT = 2 * k.tolerance * state.T;
  const double dp =
      plane == plane_p_h ? 0 : 2 * k.tolerance * (state.p + 0.01 * state.rho * state.c * state.c);
  const double side = dense ? 1 : -1;
  return past(state.T - side * dT, state.p + side * dp) && past(state.T + side * dT, state.p + side * dp) &&
         past(state.T + dT, state.p - dp) && past(state.T - dT, state.p + dp) &&
         past(state.T + dT, state.p + dp);
}

State mixture_quality_state(const Layout& layout, Pair pair, double given, double quality, Phase hint,
                            Solution which) noexcept {
  if (screen(given, 0) != Status::ok) return failed_state(Status::out_of_range);
  const Search search{layout, pair, given, quality};
  State answer = failed_state(Status::out_of_range);
  double ratio = 0;
  bool several = false;
  const auto try_from = [&](Place at) {
    State state{};
    if (!search.converge(at) || at.x < 1 - 1e-9 || magnitude(at.x - ratio) < 1e-6 * at.x ||
        !search.state_at(at, state))
      return;
    // Verification asks for each solution by name, however close they are.
    if (which != Solution::only && hint == Phase::two_phase) state.status = Status::ok;
    if (hint != Phase::two_phase && (quality == 0 || quality == 1)) state = as_single_phase(layout, state);
    if (state.status != Status::out_of_range) judge(layout, slack_for(layout.constants, pair), state);
    if (state.status == Status::out_of_range) return;
    several = several || ratio != 0;
    if (ratio == 0 || (at.x > ratio) != (which == Solution::innermost)) {
      ratio = at.x;
      answer = state;
    }
  };
  search.each_start(0, [&](Place middle) {
    // A cell in which the quality line turns back can hold two solutions, so start from both its ends.
    const double reach = 0.499 * spot_at(layout, middle).x.length;
    for (const double x : {middle.x - reach, middle.x + reach}) try_from({x, middle.y});
    return false;
  });
  // Where two solutions merge, or one ends at the critical point, the table's own error decides whether there
  // are any.
  if (Place at{}; ratio == 0 && search.near_miss(at) && search.state_at(at, answer)) {
    if (hint != Phase::two_phase && (quality == 0 || quality == 1)) answer = as_single_phase(layout, answer);
    if (answer.status == Status::out_of_range) return answer;
    answer.status = Status::ambiguous;
    judge(layout, slack_for(layout.constants, pair), answer);
  }
  // Every quality line ends at the critical point, where rounding can hide that solution.
  const Constants& k = layout.constants;
  if (answer.status == Status::ok &&
      magnitude(given - (pair == Pair::T_quality ? k.Tc : k.pc)) < 0.005 * k.tolerance * given)
    several =
        several || verdict(layout, slack_for(k, pair), k.Tc, k.pc, 0, 0, false) == Status::near_critical;
  return several && which == Solution::only ? failed_state(Status::ambiguous) : answer;
}

bool split_values_at(const Layout& layout, const State& state, Values<Dual>& values) noexcept {
  Place at{};
  return place_of(layout, state, at) && values_at(layout, at, with_all, values);
}

PhaseSplit mixture_split(const Layout& layout, const State& state, double* x, double* y) noexcept {
  Place at{not_a_number, not_a_number};
  const Spot here = place_of(layout, state, at) ? spot_at(layout, at) : Spot{};
  const auto lane = [&](std::size_t n) {
    if (here.cell == nullptr) return not_a_number;
    return at_least(bicubic(group_of(layout, n / 4), *here.cell, hermite(here.x),
                            hermite(here.y))[static_cast<int>(n % 4)],
                    0);
  };
  const std::size_t count = layout.mole_fractions.size;
  for (std::size_t i = 0; i < count; ++i) {
    if (x != nullptr) x[i] = lane(split_fractions + i);
    if (y != nullptr) y[i] = lane(split_fractions + count + i);
  }
  const double rho_liquid = 1 / lane(split_v_liquid);
  return {lane(split_quality_molar), rho_liquid, rho_liquid / at.x};
}

}  // namespace fluidtab::detail
