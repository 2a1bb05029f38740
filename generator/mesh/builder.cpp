#include "generator/mesh/builder.hpp"

#include <algorithm>
#include <cmath>

#include "generator/mesh/saturation_fit.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::gen {
namespace {

using detail::LinePoint;
using Curve = std::function<double(double p)>;

/// Appends the vertices after `from`, up to `to`.
void extend_polyline(const Curve& T, LinePoint from, LinePoint to, double tolerance,
                     std::vector<LinePoint>& line) {
  const auto strays = [&](double share) {
    return std::abs(T(std::lerp(from.p, to.p, share)) / std::lerp(from.T, to.T, share) - 1) > tolerance;
  };
  if (to.p > from.p * (1 + 1e-12) && (to.p > 2 * from.p || strays(0.5) || strays(0.1) || strays(0.9))) {
    const double p = std::sqrt(from.p * to.p);
    const LinePoint middle{p, T(p)};
    extend_polyline(T, from, middle, tolerance, line);
    extend_polyline(T, middle, to, tolerance, line);
  } else {
    line.push_back(to);
  }
}

/// Within a tenth of the table's tolerance of the curve, with room for a kink between the places tried.
std::vector<LinePoint> polyline(const Curve& T, double p_min, double p_max, double tolerance) {
  std::vector<LinePoint> line{{p_min, T(p_min)}};
  extend_polyline(T, line.front(), {p_max, T(p_max)}, 0.04 * tolerance, line);
  return line;
}

double highest_T(const std::vector<LinePoint>& line) {
  return line.empty() ? 0 : std::ranges::max(line, {}, &LinePoint::T).T;
}

/// The melting line and a pseudo-pure blend's glide, where they enter the range.
void trace_lines(const Recipe& recipe, const Eos& eos, BuiltTable& table) {
  const Range& range = recipe.range;
  const double below_range = 0.9 * range.T_min;
  const auto melting = [&](double p) { return std::max(eos.melting_T(p).value_or(0), below_range); };
  table.melting = polyline(melting, range.p_min, range.p_max, recipe.tolerance);
  if (highest_T(table.melting) <= range.T_min) table.melting.clear();
  if (eos.glide(range.p_min)) {
    double p_top = range.p_max;
    for (double p_low = range.p_min, p_high = p_top; !eos.glide(p_high) && p_high > p_low * (1 + 1e-13);) {
      const double p = std::sqrt(p_low * p_high);
      (eos.glide(p) ? p_low : p_high) = p;
      p_top = p_low;
    }
    table.bubble =
        polyline([&](double p) { return eos.glide(p)->T_bubble; }, range.p_min, p_top, recipe.tolerance);
    table.dew = polyline([&](double p) { return eos.glide(p)->T_dew; }, range.p_min, p_top, recipe.tolerance);
  }
  detail::Constants& k = table.constants;
  k.T_check = std::max({highest_T(table.melting), highest_T(table.dew), eos.pseudo_pure() ? k.Tc : 0});
}

}  // namespace

TableBuilder::TableBuilder(const Recipe& recipe, const Eos& eos, const Work& work) {
  set_constants(recipe, eos);
  trace_lines(recipe, eos, table_);
  region_.emplace(eos, recipe.range, table_.layout().melting);
  survey_region();
  extras_ = extra_properties(*region_, recipe.properties);
  for (const ExtraProperty& extra : extras_) {
    table_.extra_names.push_back(extra.name);
    table_.extra_units.push_back(extra.unit);
  }
  work.report("saturation line", "");
  fit_saturation(*region_, work, table_);
  for (const Pair pair : recipe.inputs) {
    const detail::Plane plane = detail::plane_of(pair);
    if (plane == detail::plane_count || meshers_[plane]) continue;
    surfaces_[plane].emplace(*region_, table_.constants, extras_, plane);
    table_.meshes[plane] = meshers_[plane].emplace(*surfaces_[plane], work).pack();
  }
}

void TableBuilder::set_constants(const Recipe& recipe, const Eos& eos) {
  detail::Constants& k = table_.constants;
  k.R = eos.fluid().substance().constants().R;
  k.molar_mass = eos.fluid().substance().constants().molar_mass;
  if (const std::optional<Point>& critical = eos.fluid().critical()) {
    k.Tc = critical->T;
    k.pc = critical->p;
    k.rho_c = critical->rho;
    k.core_T = core_T;
    k.core_p = core_p;
    k.surface_tension = eos.transport().surface_tension(0.8 * k.Tc) ? 1 : 0;
  }
  k.T_min = recipe.range.T_min;
  k.T_max = recipe.range.T_max;
  k.p_min = recipe.range.p_min;
  k.p_max = recipe.range.p_max;
  k.tolerance = recipe.tolerance;
  for (const Pair pair : recipe.inputs) k.pairs |= 1U << static_cast<int>(pair);
  k.transport = recipe.transport ? 1 : 0;
  k.pseudo_pure = eos.pseudo_pure() ? 1 : 0;
}

void TableBuilder::survey_region() {
  detail::Constants& k = table_.constants;
  k.rho_min = HUGE_VAL;
  for (const StateCurve& curve : region_->curves()) {
    for (int i = 0; curve.bounds && i <= 256; ++i) {
      const Point point = curve.at(i / 256.0);
      k.rho_min = std::min(k.rho_min, point.rho);
      k.rho_max = std::max(k.rho_max, point.rho);
      if (point.T * point.dp_dT < 2 * detail::least_expansion * point.rho * point.dp_drho)
        k.density_maximum = 1;
    }
  }
}

void TableBuilder::refine_at(detail::Plane plane, const std::vector<State>& states) {
  std::vector<std::array<double, 2>> places;
  places.reserve(states.size());
  for (const State& state : states)
    places.push_back(surfaces_[plane]->place_of(state.T, state.p, state.rho, state.e));
  meshers_[plane]->refine_at(places);
  table_.meshes[plane] = meshers_[plane]->pack();
}

}  // namespace fluidtab::gen
