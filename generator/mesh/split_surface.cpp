#include "generator/mesh/split_surface.hpp"

#include <algorithm>
#include <cmath>

#include "generator/mesh/differences.hpp"
#include "generator/mesh/error_measure.hpp"
#include "generator/text/error.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab::gen {
namespace {

using detail::Dual;

detail::Values<Dual> patch_values(const Patch& patch, double x, double y) {
  const NodeValues node = patch.node_at(x, y, 2);
  const auto lane = [&](int n) {
    return Dual{node[n / 4].f[n % 4], node[n / 4].f_x[n % 4], node[n / 4].f_y[n % 4]};
  };
  detail::Values<Dual> values{};
  detail::split_primary_values(Dual{x, 1, 0}, Dual{y, 0, 1}, lane, values);
  return values;
}

}  // namespace

SplitSurface::SplitSurface(const Region& region, const detail::Constants& constants)
    : region_(region),
      mixture_(*region.eos().mixture()),
      k_(constants),
      components_(mixture_.mole_fractions().size()) {
  double most = 1;
  for (const auto& curve : region.envelope()->split_outline()) {
    for (int i = 0; i <= 32; ++i) most = std::max(most, curve(i / 32.0).ratio());
  }
  axes_.octaves = std::ilogb(1.05 * most) + 1;
}

std::vector<BoundaryCurve> SplitSurface::boundary() const {
  std::vector<BoundaryCurve> curves;
  for (const auto& curve : region_.envelope()->split_outline()) {
    curves.push_back({[this, &curve](double t) {
      const Split split = curve(t);
      Sample on_curve = sample(split.ratio(), split.quality, split);
      if (!on_curve.solved())
        throw ComputeError("a property of the mixture has no finite value " + at_state(split.T, split.p));
      on_curve.need =
          std::max(on_curve.need, core_distance(k_, split.T, split.p) < 1 ? Need::core : Need::full);
      return on_curve;
    }});
  }
  return curves;
}

Surface::Margin SplitSurface::margin(const Sample& /*sample*/) const {
  return {std::min(100 * k_.tolerance, 0.01), 1e-9};
}

Sample SplitSurface::sample(double x, double y, const Split& split) const {
  const State bulk = region_.eos().state(split);
  const double v = 1 / split.rho;
  const bool transport = k_.transport != 0;
  LaneValues lanes{split.T,
                   split.p * x,
                   1 / split.liquid.rho,
                   split.h,
                   split.s,
                   -v * v / (split.c * split.c),
                   split.gruneisen * v / (split.c * split.c),
                   split.inverse_cp,
                   bulk.cp,
                   bulk.cv,
                   transport ? 1 / bulk.viscosity : 0,
                   transport ? bulk.conductivity * v * split.liquid.rho : 0,
                   split.quality_molar};
  lanes.insert(lanes.end(), split.x.begin(), split.x.end());
  lanes.insert(lanes.end(), split.y.begin(), split.y.end());
  lanes.resize((lanes.size() + 3) / 4 * 4);
  const bool in_core = core_distance(k_, split.T, split.p) < 1;
  for (std::size_t n = 0; n < lanes.size(); ++n) {
    if (std::isfinite(lanes[n])) continue;
    if (!in_core || n <= detail::split_s) return {x, y, {}};
    lanes[n] = 0;
  }
  const bool inside = region_.excess(bulk, false) <= 4 * detail::split_allowance * k_.tolerance;
  return {x, y, std::move(lanes), inside ? (in_core ? Need::core : Need::full) : Need::outside};
}

Split SplitSurface::estimate(const Sample& sample) const {
  Split split;
  split.T = sample.lanes[detail::split_T];
  split.liquid.rho = 1 / sample.lanes[detail::split_v_liquid];
  split.vapor.rho = split.liquid.rho / sample.x;
  for (std::size_t i = 0; i < components_; ++i) {
    split.x.push_back(std::max(sample.lanes[detail::split_fractions + i], 1e-12));
    split.y.push_back(std::max(sample.lanes[detail::split_fractions + components_ + i], 1e-12));
  }
  return split;
}

Sample SplitSurface::solve(int /*branch*/, double x, double y, const Sample& near, bool close) const {
  if (x < 1) {
    // The same equilibrium with the phases' names exchanged carries the lanes on through the critical point.
    std::optional<Split> split = mixture_.at(1 / x, 1 - y);
    if (!split) return {x, y, {}};
    std::swap(split->liquid, split->vapor);
    std::swap(split->x, split->y);
    split->quality = y;
    split->quality_molar = 1 - split->quality_molar;
    return sample(x, y, *split);
  }
  const Split start = estimate(near);
  std::optional<Split> split = close ? mixture_.at(x, y, &start) : std::nullopt;
  if (!split) split = mixture_.at(x, y);
  return split ? sample(x, y, *split) : Sample{x, y, {}};
}

Sample SplitSurface::solve_inside(double x, double y, const Sample& near) const {
  Sample inside = solve(0, x, y, near, false);
  if (!inside.solved())
    throw ComputeError("the mixture's two phases cannot be solved near the state " + describe(near, nullptr));
  return inside;
}

Sample SplitSurface::solve_near(int branch, const Sample& estimate, const Box& /*cell*/) const {
  return solve(branch, estimate.x, estimate.y, estimate, true);
}

NodeValues SplitSurface::node(const Sample& sample, double width, double height) const {
  NodeValues node = flat_node(sample.lanes);
  // Near the critical point the equilibria carry rounding errors of up to 1e-8, but change slowly.
  const double noise = std::pow(0.1 / std::max(sample.x - 1, 0.1), 3);
  Corners corners{
      std::max(step_share * width, 1e-3 * noise), std::max(step_share * height, 1e-2 * noise), {}};
  for (int i = 0; i < 4; ++i) {
    corners.lanes[i] =
        solve(0, sample.x + corners.offset_x(i), sample.y + corners.offset_y(i), sample, true).lanes;
    if (corners.lanes[i].empty()) return {};
  }
  // A nearly pure fluid's heat capacities and response are all but singular at the critical point.
  const bool flat = sample.x == 1;
  for (std::size_t n = 0; n < sample.lanes.size(); ++n) {
    if (!flat || n <= detail::split_s || n >= detail::split_quality_molar) corners.set_slopes(n, node);
  }
  return node;
}

State SplitSurface::state(double x, double y, const LaneValues& lanes) const {
  const auto lane = [&](int n) { return lanes[n]; };
  State state{};
  detail::split_primary_values(x, y, lane, state);
  detail::split_secondary_values(k_, x, lane, state);
  state.phase = Phase::two_phase;
  return state;
}

/// Each pair's search ends a little off the true place, by the lanes' errors over their slopes.
void SplitSurface::note_pairs(const Sample& truth, const State& right, const Patch& patch,
                              WorstError& worst) const {
  const double bound = detail::split_allowance * k_.tolerance;
  const ErrorMeasure measure(right, k_.R, k_.transport != 0);
  const detail::Values<Dual> values = patch_values(patch, truth.x, truth.y);
  const std::array ends{patch_values(patch, patch.box.x0, truth.y),
                        patch_values(patch, patch.box.x1, truth.y)};
  LaneValues lanes;
  for (std::size_t number = 0; number < pair_count && worst.ratio < 1e3; ++number) {
    const auto pair = static_cast<Pair>(number);
    // (p,h) also finds the place of a state whose phases or slopes are asked for.
    if (!detail::answers(k_, pair) && pair != Pair::p_h) continue;
    const Property first = first_input(pair);
    const Dual a = of(values, first) + -right[first];
    const Dual b = of(values, second_input(pair)) + -right[second_input(pair)];
    if (determinant(a, b) == 0) continue;
    const double most = detail::most_magnification(pair, k_.tolerance);
    const double share = std::min(1.0, most / detail::magnification(values, pair, k_.R));
    if (pair >= Pair::p_quality) {
      // Where the quality line turns back the magnification has a pole, which can lie between the samples.
      const bool turns = of(ends[0], first).by_1 * of(ends[1], first).by_1 <= 0;
      const double nearby =
          std::max(detail::magnification(ends[0], pair, k_.R), detail::magnification(ends[1], pair, k_.R));
      worst.note(std::abs(a.value / right[first]) * (turns ? most : std::min(nearby, most)) / bound,
                 fluidtab::name(first));
    }
    const auto [dx, dy] = newton_step(a, b);
    const double x = truth.x + share * dx;
    const double y = truth.y + share * dy;
    patch.at(x, y, lanes);
    const Errors errors = measure.of(state(x, y, lanes), pair);
    for (std::size_t q = 0; q < quantity_count; ++q)
      worst.note(errors[q] / (split_bound(q) * k_.tolerance), quantities[q].name);
    note_core_edge(k_, right, errors, worst);
    for (std::size_t n = detail::split_quality_molar; n < lanes.size(); ++n) {
      worst.note(std::abs(lanes[n] - truth.lanes[n]) / bound, "a mole fraction");
    }
    worst.note(
        std::abs(lanes[detail::split_v_liquid] * x / (truth.lanes[detail::split_v_liquid] * truth.x) - 1) /
            bound,
        "a phase's density");
    worst.note(std::abs(lanes[detail::split_v_liquid] / truth.lanes[detail::split_v_liquid] - 1) / bound,
               "a phase's density");
  }
}

WorstError SplitSurface::worst(const Sample& truth, const Patch& patch) const {
  WorstError worst;
  if (truth.need == Need::none) return worst;
  const State right = state(truth.x, truth.y, truth.lanes);
  Errors errors =
      ErrorMeasure(right, k_.R, false).of(state(truth.x, truth.y, patch.at(truth.x, truth.y)), Pair::p_h);
  errors[error_p] *= pressure_scale(right) / right.p;
  double allowed = allowed_error(truth.need, k_.tolerance, region_.excess(right, false));
  if (truth.need == Need::full && (truth.y == 0 || truth.y == 1))
    allowed = std::max(envelope_share * allowed, 1e-10);
  for (std::size_t q = 0; q < error_Z; ++q) worst.note(errors[q] / allowed, quantities[q].name);
  if (truth.need == Need::full) note_pairs(truth, right, patch, worst);
  return worst;
}

double SplitSurface::error(const Sample& truth, const Patch& patch) const {
  return worst(truth, patch).ratio;
}

double SplitSurface::mismatch(const Sample& truth, const LaneValues& lanes) const {
  const auto off = [&](int n) { return std::abs(lanes[n] / truth.lanes[n] - 1); };
  return std::max(off(detail::split_T), off(detail::split_v_liquid));
}

/// Only transport has kinks.
LaneValues SplitSurface::lane_bounds(const Sample& truth) const {
  LaneValues bounds(detail::split_conductivity + 1, HUGE_VAL);
  for (const int n : {detail::split_fluidity, detail::split_conductivity}) {
    bounds[n] = split_bound(error_viscosity) * k_.tolerance * truth.lanes[n];
  }
  return bounds;
}

std::string SplitSurface::describe(const Sample& truth, const Patch* patch) const {
  const State right = state(truth.x, truth.y, truth.lanes);
  return describe_error(right, patch != nullptr ? std::optional(worst(truth, *patch)) : std::nullopt);
}

}  // namespace fluidtab::gen
