// The true lanes of a plane.
#include "generator/mesh/plane.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/text/error.hpp"
#include "runtime/core/patch.hpp"
#include "runtime/core/verdict.hpp"

namespace fluidtab::gen {

using detail::plane_p_h;
using detail::plane_p_T;
using detail::plane_rho_e;

PlaneSurface::PlaneSurface(const Region& region, const detail::Constants& constants,
                           const std::vector<ExtraProperty>& extras, detail::Plane plane)
    : region_(region),
      k_(constants),
      extras_(extras),
      plane_(plane),
      finest_(allowed_error(Need::core, constants.tolerance, 0)),
      critical_(region.eos().fluid().critical().value_or(Point{})) {
  choose_axes();
}

Pair PlaneSurface::pair() const { return detail::pair_of(plane_); }

std::string PlaneSurface::name() const { return fluidtab::name(pair()); }

PlaneSurface::Inputs PlaneSurface::inputs(double x, double y) const {
  return {x / axes_.x_scale, detail::b_at(axes_, x, y)};
}

PlaneSurface::Inputs PlaneSurface::inputs(const Point& point) const {
  if (plane_ == plane_rho_e) return {point.rho, point.e};
  return {point.p, plane_ == plane_p_T ? point.T : point.h()};
}

std::array<double, 2> PlaneSurface::place_of(double T, double p, double rho, double e) const {
  const auto [a, b] = inputs(Point{.T = T, .rho = rho, .p = p, .e = e});
  const auto [x, y] = detail::position(axes_, a, b);
  return {x, y};
}

void PlaneSurface::choose_axes() {
  axes_.x_scale = 1 / (plane_ == plane_rho_e ? k_.rho_max : k_.p_max);
  if (const std::optional<Point>& critical = region_.eos().fluid().critical()) {
    axes_.x_scale = 1 / inputs(*critical).a;
    // The thin features near the critical point follow the isochore in (p,T) and the isotherm in (rho,e).
    double slope = 0;
    if (plane_ == plane_p_T) slope = critical->p / critical->dp_dT;
    if (plane_ == plane_rho_e) slope = critical->rho * critical->de_drho();
    const bool in_reach = k_.T_min < 1.05 * critical->T && k_.T_max > 0.95 * critical->T &&
                          k_.p_min < 1.4 * critical->p && k_.p_max > 0.7 * critical->p;
    if (in_reach && std::isfinite(slope)) {
      // In (p,T) the knee gives the shear about the curvature of the saturation line, and bounds it.
      axes_.knee = plane_ == plane_p_T ? 0.6 : 0;
      axes_.shear = slope * (1 + axes_.knee) * (1 + axes_.knee);
    }
  }
  Box box{HUGE_VAL, 0, HUGE_VAL, -HUGE_VAL};
  double slack = 0;
  for (const StateCurve& curve : region_.curves()) {
    for (int i = 0; curve.bounds && i <= 256; ++i) {
      const Point point = curve.at(i / 256.0);
      const auto [x, y] = place_of(point.T, point.p, point.rho, point.e);
      box = {std::min(box.x0, x), std::max(box.x1, x), std::min(box.y0, y), std::max(box.y1, y)};
      slack = std::max(slack, 8 * k_.tolerance * point.T * (plane_ == plane_p_T ? 1 : k_.R));
    }
  }
  // A mixture's range can be all two phases, which leaves this mesh empty.
  if (box.x0 > box.x1) box = {1, 1, 0, 1};
  const double room = 0.002 * box.height() + slack;
  axes_.y_origin = box.y0 - room;
  axes_.y_scale = 1 / (box.height() + 2 * room);
  axes_.first_octave = std::ilogb(box.x0 * (0.999 - 4 * k_.tolerance));
  axes_.octaves = std::ilogb(box.x1 * (1.001 + 4 * k_.tolerance)) + 1 - axes_.first_octave;
}

std::vector<BoundaryCurve> PlaneSurface::boundary() const {
  std::vector<BoundaryCurve> curves;
  for (const StateCurve& curve : region_.curves()) {
    const auto at = [this, &curve](double t) {
      const Point point = curve.at(t);
      const auto [x, y] = place_of(point.T, point.p, point.rho, point.e);
      Sample on_curve = sample(x, y, point);
      if (!on_curve.solved()) {
        throw ComputeError("a property of " + region_.eos().name() + " has no finite value " +
                           at_state(point.T, point.p) + ". Narrow the range");
      }
      if (curve.bounds) on_curve.need = core_distance(k_, point.T, point.p) < 1 ? Need::core : Need::full;
      return on_curve;
    };
    curves.push_back({at, curve.bounds, curve.cuts});
  }
  return curves;
}

Surface::Margin PlaneSurface::margin(const Sample& sample) const {
  if (plane_ == plane_p_T) {
    // The error in where a lookup puts the phase boundary.
    const double blur = region_.envelope() ? std::min(0.02 * k_.tolerance, 1e-6) : 1e-9;
    return {blur, blur * inputs(sample.x, sample.y).b * axes_.y_scale};
  }
  // An inverted pair's root can miss the true place by the sheet's error.
  return {4 * k_.tolerance, 4 * k_.tolerance * k_.R * sample.lanes[1] * axes_.y_scale};
}

int PlaneSurface::branch_of(const Sample& sample) const { return sample.lanes[0] > critical_.rho ? 0 : 1; }

std::optional<Point> PlaneSurface::newton(Inputs wanted, double T, double rho, double precision) const {
  const Substance& substance = region_.eos().fluid().substance();
  if (plane_ == plane_p_T) T = wanted.b;
  if (plane_ == plane_rho_e) rho = wanted.a;
  double last_step = HUGE_VAL;
  for (int i = 0; i < 50 && T > 0 && rho > 0; ++i) {
    const Point point = substance.at(T, rho);
    if (!(point.cv > 0) || !(plane_ == plane_p_T ? point.dp_drho > 0 : point.c2() > 0)) break;
    double dT = 0;
    double drho = 0;
    if (plane_ == plane_p_T) {
      drho = (wanted.a - point.p) / point.dp_drho;
    } else if (plane_ == plane_rho_e) {
      dT = (wanted.b - point.e) / point.cv;
    } else {
      const double dp = wanted.a - point.p;
      const double T_ds = wanted.b - point.h() - dp / rho;
      drho = (dp - point.gruneisen() * rho * T_ds) / point.c2();
      dT = point.gruneisen() * T * drho / rho + T_ds / point.cv;
    }
    const double step = std::max(std::abs(dT / T), std::abs(drho / rho));
    if (step < precision || (step < 1e-9 && step > 0.5 * last_step)) return point;
    last_step = step;
    // Short steps, so as not to leap a spinodal onto a spurious root.
    const double longest = rho > critical_.rho && critical_.rho > 0 ? 0.1 : (drho > 0 ? 1 : 0.6);
    const double share = std::min({1.0, 0.2 * T / std::abs(dT), longest * rho / std::abs(drho)});
    T += share * dT;
    rho += share * drho;
  }
  return std::nullopt;
}

LaneValues PlaneSurface::lanes(const Point& point) const {
  LaneValues lanes(detail::standard_lanes + (extras_.size() + 3) / 4 * 4);
  lanes[0] = plane_ == plane_rho_e ? point.p : point.rho;
  lanes[1] = plane_ == plane_p_T ? point.h() : point.T;
  lanes[detail::lane_entropy] = point.s + k_.R * std::log(point.rho);
  lanes[detail::lane_c] = std::sqrt(point.c2());
  lanes[detail::lane_inverse_cp] = point.inverse_cp();
  lanes[detail::lane_gruneisen] = point.gruneisen();
  if (k_.transport != 0) {
    // The critical enhancements diverge on the spinodal.
    Point tame = point;
    tame.dp_drho = std::max(point.dp_drho, 1e-7 * k_.R * point.T);
    const TransportValues values = region_.eos().transport().at(tame);
    lanes[detail::lane_viscosity] = values.viscosity;
    lanes[detail::lane_conductivity] = values.conductivity;
  }
  for (std::size_t i = 0; i < extras_.size(); ++i)
    lanes[detail::standard_lanes + i] = extras_[i].at(point.T, point.rho);
  for (std::size_t i = 0; i < lanes.size(); ++i) {
    if (std::isfinite(lanes[i])) continue;
    if (i < detail::lane_c || core_distance(k_, point.T, point.p) >= 1) return {};
    lanes[i] = 0;
  }
  return lanes;
}

Sample PlaneSurface::sample(double x, double y, Point point) const {
  // A stiff liquid's pressure is lost in the rounding of its density.
  if (plane_ != plane_rho_e) point.p = inputs(x, y).a;
  Sample sample{x, y, lanes(point)};
  if (!sample.solved() || region_.metastable(point.T, point.rho)) return sample;
  const State here = state(x, y, sample.lanes);
  const double distance = core_distance(k_, point.T, point.p);
  // Near the critical point a lookup's slack past an edge is a long, thin strip, which the samples would
  // miss.
  const double slack = plane_ == plane_p_T ? 0 : (distance < 30 ? HUGE_VAL : 3 * k_.tolerance);
  if (region_.excess(here, plane_ != plane_rho_e) <= slack) {
    sample.need = distance < 1 ? Need::core : Need::full;
  } else if (plane_ != plane_p_T) {
    const bool column_used = plane_ == plane_rho_e || (point.p > k_.p_min * (1 - 4 * k_.tolerance) &&
                                                       point.p < k_.p_max * (1 + 4 * k_.tolerance));
    sample.need = column_used ? Need::outside : Need::none;
  }
  return sample;
}

State PlaneSurface::state(double x, double y, const LaneValues& lanes) const {
  const auto [a, b] = inputs(x, y);
  State state{};
  state.p = plane_ == plane_rho_e ? lanes[0] : a;
  state.rho = plane_ == plane_rho_e ? a : lanes[0];
  state.T = plane_ == plane_p_T ? b : lanes[1];
  const double pv = state.p / state.rho;
  state.h = plane_ == plane_p_T ? lanes[1] : (plane_ == plane_p_h ? b : b + pv);
  state.e = state.h - pv;
  state.s = lanes[detail::lane_entropy] - k_.R * std::log(state.rho);
  state.Z = pv / (k_.R * state.T);
  state.c = lanes[detail::lane_c];
  state.inverse_cp = lanes[detail::lane_inverse_cp];
  state.gruneisen = lanes[detail::lane_gruneisen];
  state.cp = 1 / state.inverse_cp;
  state.cv = 1 / state.dT_de_rho();
  state.viscosity = lanes[detail::lane_viscosity];
  state.conductivity = lanes[detail::lane_conductivity];
  return state;
}

Sample PlaneSurface::solve_inside(double x, double y, const Sample& near) const {
  const auto [a, b] = inputs(x, y);
  const Eos& eos = region_.eos();
  if (plane_ == plane_p_T) return sample(x, y, region_.state({b, a}, Phase::unknown));
  const State found = eos.flash(pair(), a, b, region_.range());
  if (!found.ok()) {
    Sample continued = solve(0, x, y, near, false);
    if (continued.solved() || found.status != Status::not_converged) return continued;
    throw ComputeError(
        fmt::format("the model has no stable state of {} for {} = ({:.9g}, {:.9g}). Narrow the range; or if "
                    "the model is lk, use lkp, which has a root everywhere",
                    eos.name(), name(), a, b));
  }
  return sample(x, y, eos.fluid().substance().at(found.T, found.rho));
}

Sample PlaneSurface::solve(int branch, double x, double y, const Sample& near, bool close) const {
  const Inputs wanted = inputs(x, y);
  const State start = state(near.x, near.y, near.lanes);
  std::optional<Point> point;
  if (close || plane_ != plane_p_T) point = newton(wanted, start.T, start.rho, 1e-5 * finest_);
  if (plane_ == plane_p_T) {
    const PureFluid& fluid = region_.eos().fluid();
    const bool liquid = x >= 1 || branch == 0;
    if (point && !on_branch(branch, x, *point)) point.reset();
    if (!point) point = fluid.at_T_p(wanted.b, wanted.a, liquid ? Phase::liquid : Phase::vapor);
    // Both branches end at the critical point, so the cells around it borrow the stable root.
    if (!point && core_distance(k_, wanted.b, wanted.a) < 1) point = fluid.at_T_p(wanted.b, wanted.a);
  }
  return point ? sample(x, y, *point) : Sample{x, y, {}};
}

bool PlaneSurface::on_branch(int branch, double x, const Point& point) const {
  return plane_ != plane_p_T || point.T >= critical_.T ||
         (point.rho > critical_.rho) == (x >= 1 || branch == 0);
}

Sample PlaneSurface::solve_near(int branch, const Sample& estimate, const Box& cell) const {
  // The estimate's own T and rho are an exact state, usually so close to the place that it will do.
  const State start = state(estimate.x, estimate.y, estimate.lanes);
  const Point point = region_.eos().fluid().substance().at(start.T, start.rho);
  const auto [x, y] = place_of(point.T, point.p, point.rho, point.e);
  const bool close =
      std::abs(x - estimate.x) < 1e-3 * cell.width() && std::abs(y - estimate.y) < 1e-3 * cell.height();
  if (close && point.cv > 0 && point.dp_drho > 0 && on_branch(branch, estimate.x, point))
    return sample(x, y, point);
  return solve(branch, estimate.x, estimate.y, estimate, true);
}

std::optional<Corners> PlaneSurface::around(const Sample& sample, double step_x, double step_y) const {
  const State middle = state(sample.x, sample.y, sample.lanes);
  Corners corners{step_x, step_y, {}};
  double T = middle.T;
  double rho = middle.rho;
  for (int i = 0; i < 4; ++i) {
    const Inputs wanted = inputs(sample.x + corners.offset_x(i), sample.y + corners.offset_y(i));
    std::optional<Point> point = newton(wanted, T, rho, std::max(2e-7 * finest_, 4e-15));
    if (!point) return std::nullopt;
    // The second of two opposite corners starts from the reflection of the first.
    T = i % 2 == 0 ? 2 * middle.T - point->T : middle.T;
    rho = i % 2 == 0 ? 2 * middle.rho - point->rho : middle.rho;
    if (plane_ != plane_rho_e) point->p = wanted.a;
    corners.lanes[i] = lanes(*point);
    if (corners.lanes[i].empty()) return std::nullopt;
  }
  return corners;
}

/// Near the critical point the density's rounding reaches 1e-10. There, and at a tight tolerance, differences
/// need longer steps and have to be redone more often.
double PlaneSurface::size_span(const Sample& sample) const {
  const State here = state(sample.x, sample.y, sample.lanes);
  return k_.tolerance < 1e-6 || (plane_ == plane_p_T && core_distance(k_, here.T, here.p) < 10) ? 2 : 16;
}

NodeValues PlaneSurface::node(const Sample& sample, double width, double height) const {
  const double share = size_span(sample) < 16 ? 16 * step_share : step_share;
  NodeValues node = flat_node(sample.lanes);
  // Lanes that are singular at the critical point get no slopes beside it, so that they cannot overshoot.
  const State middle = state(sample.x, sample.y, sample.lanes);
  const double distance = core_distance(k_, middle.T, middle.p);
  if (distance < flat_primary_distance && plane_ == plane_p_T) return node;
  const std::optional<Corners> close = around(sample, share * width, share * height);
  if (!close) return distance < 1 ? node : NodeValues{};
  const std::size_t sloped = distance < flat_distance ? detail::lane_c : sample.lanes.size();
  for (std::size_t n = 0; n < sloped; ++n) close->set_slopes(n, node);
  // Beside a kink of a transport correlation the true slope can be infinite, and a chord serves far better.
  for (const int n : {detail::lane_viscosity, detail::lane_conductivity}) {
    const double bend = close->bend(n, sample.lanes[n]) / (share * share);
    if (distance < 1 || bend <= 1000 * k_.tolerance * sample.lanes[n]) continue;
    const Quantity quantity = n == detail::lane_viscosity ? error_viscosity : error_conductivity;
    if (!on_kink(region_.eos(), quantity, middle.T, middle.rho, 0.2)) continue;
    if (const std::optional<Corners> wide = around(sample, width / 8, height / 8)) wide->set_slopes(n, node);
  }
  return node;
}

}  // namespace fluidtab::gen
