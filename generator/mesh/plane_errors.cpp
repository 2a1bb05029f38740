// How well a patch of a plane serves each pair that reads it.
#include <algorithm>
#include <cmath>

#include "generator/mesh/plane.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

/// How far from the true place, in a and b, the search for an inverted pair ends: the sheet's error in the
/// given properties, over their slopes.
std::array<double, 2> root_shift(detail::Plane plane, Pair pair, const State& right, const State& got) {
  const double d_rho = got.rho - right.rho;
  const double d_e = got.e - right.e;
  const double T_ds = right.T * (got.s - right.s);
  switch (pair) {
    case Pair::p_s:
      return {0, -T_ds};
    case Pair::h_s:
      return {right.rho * T_ds, 0};
    case Pair::p_e:
      return {0, -d_e * right.c * right.c / right.dp_drho_e()};
    case Pair::p_rho: {
      const double expansion = detail::expansion(right);
      return {0, d_rho / right.rho * right.cp * right.T /
                     std::copysign(std::max(std::abs(expansion), detail::least_expansion), expansion)};
    }
    case Pair::rho_T:
      return {0, -right.cv * (got.T - right.T)};
    case Pair::p_h:
      return {0, plane == detail::plane_p_T ? -right.inverse_cp * (got.h - right.h) : 0};
    default:
      return {-(right.dp_drho_e() * d_rho + right.dp_de_rho() * d_e),
              -(right.dT_drho_e() * d_rho + right.dT_de_rho() * d_e)};
  }
}

/// The pairs that search a plane's sheet. (p,h) and (rho,e) search (p,T) for their exact inverse.
bool searches(detail::Plane plane, Pair pair) {
  if (plane == detail::plane_p_T) return pair == Pair::p_h || pair == Pair::rho_e;
  return pair > Pair::rho_e && detail::plane_of(pair) == plane;
}

}  // namespace

void PlaneSurface::note_full(const Sample& truth, const State& right, const LaneValues& lanes,
                             const Errors& errors, WorstError& worst) const {
  for (std::size_t q = 0; q < quantity_count; ++q) {
    double ratio = errors[q] * (1 / quantities[q].bound) * (1 / k_.tolerance);
    if (q >= error_viscosity && ratio > std::max(worst.ratio, 0.1)) {
      // A shorter reach than verification's, so that the places between samples lie within that; and only
      // part of the allowance, since a kink's error has a sharp peak.
      std::optional<bool>& kink = truth.on_kink[q - error_viscosity];
      if (!kink) kink = on_kink(region_.eos(), static_cast<Quantity>(q), right.T, right.rho, 0.6);
      if (*kink) ratio /= 0.6 * kink_allowance;
    }
    worst.note(ratio, quantities[q].name);
  }
  note_core_edge(k_, right, errors, worst);
  for (std::size_t i = 0; i < extras_.size(); ++i) {
    const std::size_t n = detail::standard_lanes + i;
    worst.note(extras_[i].error(truth.lanes[n], lanes[n]) / (extra_bound * k_.tolerance),
               extras_[i].name.c_str());
  }
}

/// No bound holds in the core but on the primary values. The rest should still fade into the singularity and
/// not swing around it, and each search should find its state.
void PlaneSurface::note_core(const Sample& truth, const State& right, const State& got, const Patch& patch,
                             WorstError& worst) const {
  const double distance = std::min(core_distance(k_, right.T, right.p), 1.0);
  const double loose = std::max(1e-2, 10 * k_.tolerance) / (distance * distance);
  if (distance > 2 * flat_distance) {
    // 1/cp is of the order of |T/Tc - 1| / R, but passes through zero on the spinodal.
    const double usual = std::abs(right.inverse_cp) + 0.1 * distance * core_T / k_.R;
    worst.note(std::abs(got.inverse_cp - right.inverse_cp) / (usual * loose), "cp in the critical core");
    worst.note(std::abs(got.c / right.c - 1) / loose, "c in the critical core");
  }
  // A correlation can have a singular point of its own in here, so its corners are all that can be asked for.
  for (const int n : {detail::lane_viscosity, detail::lane_conductivity}) {
    double least = HUGE_VAL;
    for (const NodeValues* corner : patch.corners) least = std::min(least, (*corner)[n / 4].f[n % 4]);
    const double value = n == detail::lane_viscosity ? got.viscosity : got.conductivity;
    if (least > 0)
      worst.note(2 * (1 - value / std::min(least, truth.lanes[n])), "transport in the critical core");
  }
  // The cells reach only a few tolerances past the range's edges, and a root must stay on them.
  for (const Pair other : {Pair::h_s, Pair::rho_T, Pair::p_rho}) {
    if (!answers(k_, other) || !searches(plane_, other)) continue;
    const auto [dp, db] = root_shift(plane_, other, right, got);
    const double shift = std::max(std::abs(dp) / right.p, std::abs(db) / (3 * k_.R * right.T));
    worst.note(shift / k_.tolerance, "an inverted pair in the critical core");
  }
}

WorstError PlaneSurface::worst(const Sample& truth, const Patch& patch) const {
  WorstError worst;
  if (truth.need == Need::none) return worst;
  const State right = state(truth.x, truth.y, truth.lanes);
  const LaneValues lanes = patch.at(truth.x, truth.y);
  const State got = state(truth.x, truth.y, lanes);
  const ErrorMeasure measure(right, k_.R, k_.transport != 0);
  const Errors errors = measure.of(got, pair());
  if (truth.need == Need::full) {
    note_full(truth, right, lanes, errors, worst);
    LaneValues shifted;
    for (std::size_t i = 0; i < pair_count && worst.ratio < 1e3; ++i) {
      const auto other = static_cast<Pair>(i);
      if (!answers(k_, other) || !searches(plane_, other)) continue;
      const auto [a, b] = inputs(truth.x, truth.y);
      const auto [da, db] = root_shift(plane_, other, right, got);
      const auto [x, y] = detail::position(axes_, a + da, b + db);
      // A stiff liquid's root can move by many cells of low pressure, in all of which the lanes are the same.
      const double x_near = std::clamp(x, patch.box.x0 - patch.box.width(), patch.box.x1 + patch.box.width());
      patch.at(x_near, y + detail::y_slope(axes_, x_near) * (x_near - x), shifted);
      note_full(truth, right, shifted, measure.of(state(x, y, shifted), other), worst);
    }
    return worst;
  }
  double allowed =
      allowed_error(truth.need, k_.tolerance, region_.excess(right, plane_ != detail::plane_rho_e));
  if (truth.need == Need::core) {
    const double distance = std::min(core_distance(k_, right.T, right.p), 1.0);
    note_core(truth, right, got, patch, worst);
    if (plane_ == detail::plane_p_T) {
      allowed = distance < 2 * flat_primary_distance ? HUGE_VAL
                                                     : std::max(1e-4, k_.tolerance) / (distance * distance);
    }
  }
  for (std::size_t q = 0; q < error_Z; ++q)
    worst.note(allowed < HUGE_VAL ? errors[q] / allowed : 0, quantities[q].name);
  return worst;
}

double PlaneSurface::error(const Sample& truth, const Patch& patch) const {
  return worst(truth, patch).ratio;
}

double PlaneSurface::mismatch(const Sample& truth, const LaneValues& lanes) const {
  const auto off = [&](int n) { return std::abs(lanes[n] / truth.lanes[n] - 1); };
  return std::max(plane_ == detail::plane_rho_e ? 0 : off(0), plane_ == detail::plane_p_T ? 0 : off(1));
}

LaneValues PlaneSurface::lane_bounds(const Sample& truth) const {
  const State x = state(truth.x, truth.y, truth.lanes);
  LaneValues bounds{plane_ == detail::plane_rho_e ? pressure_scale(x) : x.rho,
                    plane_ == detail::plane_p_T ? k_.R * x.T : x.T,
                    k_.R,
                    5 * x.c,
                    10 * std::abs(x.inverse_cp),
                    5 * std::max(std::abs(x.gruneisen), 0.01),
                    100 * x.viscosity,
                    100 * x.conductivity};
  for (std::size_t i = 0; i < extras_.size(); ++i) {
    bounds.push_back(extra_bound * (std::abs(truth.lanes[detail::standard_lanes + i]) + extras_[i].floor));
  }
  for (double& bound : bounds) bound *= k_.tolerance;
  return bounds;
}

std::string PlaneSurface::describe(const Sample& truth, const Patch* patch) const {
  const State right = state(truth.x, truth.y, truth.lanes);
  return describe_error(right, patch != nullptr ? std::optional(worst(truth, *patch)) : std::nullopt);
}

}  // namespace fluidtab::gen
