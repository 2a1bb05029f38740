#include "generator/mesh/builder.hpp"

#include <algorithm>
#include <cmath>

#include "generator/mesh/saturation_fit.hpp"
#include "generator/models/model.hpp"
#include "generator/text/error.hpp"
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

/// A lookup may pass an edge by twice its bound. A pure fluid's dome goes on past the range, but a mixture's
/// two-phase mesh has to be told to, even where the envelope misses the range itself.
Range with_slack(const Mixture& mixture, const Range& range, double tolerance) {
  const auto p_slack = [&](double p) {
    double stiffness = 0;
    for (const Split& bubble : mixture.at_p_quality(p, 0))
      stiffness = std::max(stiffness, bubble.liquid.rho * bubble.liquid.c2());
    return 3 * tolerance * (p + 0.01 * stiffness);
  };
  const double factor = 1 + 3 * tolerance;
  return {range.T_min / factor, range.T_max * factor,
          std::max(range.p_min - p_slack(range.p_min), 0.5 * range.p_min),
          range.p_max + p_slack(range.p_max)};
}

/// The table's polylines, where they enter the range.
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
  if (const SaturationLine& line = eos.fluid().line(); eos.mixture() != nullptr && !line.empty()) {
    // The one phase's own saturation line runs inside the envelope, however narrow that is.
    const double p_low = std::max(line.at(line.T_min())->p, 0.5 * range.p_min);
    const double p_high = line.at(line.T_max())->p;
    const auto T = [&](double p) {
      return line.T(p).value_or(p < 0.5 * p_high ? line.T_min() : line.T_max());
    };
    if (p_low < p_high) table.divide = polyline(T, p_low, p_high, std::min(0.2 * recipe.tolerance, 1e-5));
  }
  detail::Constants& k = table.constants;
  k.T_check = std::max({highest_T(table.melting), highest_T(table.dew), eos.pseudo_pure() ? k.Tc : 0});
}

}  // namespace

TableBuilder::TableBuilder(const Recipe& recipe, const Eos& eos, const Work& work) {
  if (eos.mixture() != nullptr) {
    work.report("looking for a third phase", "");
    if (const std::optional<std::string> found = eos.mixture()->third_phase(recipe.range))
      throw InputError(*found);
  }
  set_constants(recipe, eos);
  trace_lines(recipe, eos, table_);
  region_.emplace(
      eos,
      eos.mixture() != nullptr ? with_slack(*eos.mixture(), recipe.range, recipe.tolerance) : recipe.range,
      table_.layout().melting);
  survey_region();
  extras_ = extra_properties(*region_, recipe.properties);
  for (const ExtraProperty& extra : extras_) {
    table_.extra_names.push_back(extra.name);
    table_.extra_units.push_back(extra.unit);
  }
  work.report("saturation line", "");
  fit_saturation(*region_, work, table_);
  std::vector<Pair> pairs = recipe.inputs;
  // A mixture's bubble and dew points take their single-phase properties from the (p,h) sheet.
  if (eos.mixture() != nullptr) pairs.push_back(Pair::p_h);
  for (const Pair pair : pairs) {
    const detail::Plane plane = detail::plane_of(pair);
    if (plane == detail::plane_count || meshers_[plane]) continue;
    surfaces_[plane].emplace(*region_, table_.constants, extras_, plane);
    table_.meshes[plane] = meshers_[plane].emplace(*surfaces_[plane], work).pack();
  }
  if (!region_->envelope() || region_->envelope()->split_outline().empty()) return;
  split_mesher_.emplace(split_surface_.emplace(*region_, table_.constants), work);
  pack_split();
}

void TableBuilder::pack_split() {
  table_.split = split_mesher_->pack();
  table_.split_boxes = split_boxes(table_.layout().split);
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
  if (eos.mixture() != nullptr) {
    const std::optional<Point>& critical = eos.mixture()->critical();
    k.core_T = critical ? mixture_core_kelvin / critical->T : 0;
    k.core_p = critical ? mixture_core_p : 0;
    k.surface_tension = 0;
    if (critical) std::tie(k.Tc, k.pc, k.rho_c) = std::tie(critical->T, critical->p, critical->rho);
  }
  for (const Fluid& fluid : eos.model()->fluids) table_.component_names.push_back(fluid.name);
  table_.mole_fractions = eos.mole_fractions();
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
  for (std::size_t i = 0; region_->envelope() && i < region_->envelope()->split_outline().size(); ++i) {
    for (const double t : {0.0, 1.0}) {
      const double rho = region_->envelope()->split_outline()[i](t).rho;
      k.rho_min = std::min(k.rho_min, rho);
      k.rho_max = std::max(k.rho_max, rho);
    }
  }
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

bool TableBuilder::refine_at(const std::vector<std::pair<Pair, State>>& states) {
  // The last is for the two-phase mesh.
  std::array<std::vector<std::array<double, 2>>, detail::plane_count + 1> places;
  for (const auto& [pair, x] : states) {
    const detail::Plane plane = detail::plane_of(pair);
    if (x.phase == Phase::two_phase) {
      if (split_mesher_) places.back().push_back({density_ratio(x), x.quality});
    } else if (plane != detail::plane_count) {
      places[plane].push_back(surfaces_[plane]->place_of(x.T, x.p, x.rho, x.e));
    }
  }
  for (std::size_t plane = 0; plane < detail::plane_count; ++plane) {
    if (places[plane].empty()) continue;
    meshers_[plane]->refine_at(places[plane]);
    table_.meshes[plane] = meshers_[plane]->pack();
  }
  if (!places.back().empty()) {
    split_mesher_->refine_at(places.back());
    pack_split();
  }
  return !std::ranges::all_of(places, [](const auto& some) { return some.empty(); });
}

}  // namespace fluidtab::gen
