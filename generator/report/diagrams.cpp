#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/mesh/cells.hpp"
#include "generator/report/figures.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

using detail::Plane;
constexpr std::array plane_pairs{Pair::T_p, Pair::p_h, Pair::rho_e};

struct Diagram {
  Property x, y;
  Plane mesh;  ///< the one to draw, if the table has it
};

State in_range(const View& view, const State& state) {
  const Range range{view.T_min(), view.T_max(), view.p_min(), view.p_max()};
  return state.ok() && range.contains(state.T, state.p) ? state : failed_state(Status::out_of_range);
}

State critical_state(const View& view, const Eos& eos) {
  if (view.critical_T() == 0) return failed_state(Status::out_of_range);
  return in_range(view, eos.flash(Pair::rho_T, view.critical_rho(), view.critical_T() * (1 + 1e-9)));
}

/// The four sides of a range, moved off the solid, and the tie lines along which they cross the dome.
std::vector<Trace> sides(const Eos& eos, const Range& range) {
  const auto at = [&eos, range](double T_share, double p_share) {
    const double p = PlotAxis{Property::p, true, range.p_min, range.p_max}.value(p_share);
    const double T_cold = std::max(range.T_min, eos.melting_T(p).value_or(0) * (1 + 1e-9));
    if (T_cold > range.T_max) return failed_state(Status::solid);
    return eos.flash(Pair::T_p, std::lerp(T_cold, range.T_max, T_share), p);
  };
  std::vector<Trace> lines;
  for (const double end : {0, 1}) {
    lines.emplace_back([at, end](double t) { return at(t, end); });
    lines.emplace_back([at, end](double t) { return at(end, t); });
    for (const Pair pair : {Pair::T_quality, Pair::p_quality}) {
      const double given = pair == Pair::T_quality ? std::lerp(range.T_min, range.T_max, end)
                                                   : std::lerp(range.p_min, range.p_max, end);
      lines.emplace_back([&eos, range, pair, given](double t) {
        const State wet = eos.flash(pair, given, t * t * t, Phase::two_phase);
        return range.contains(wet.T, wet.p) ? wet : failed_state(Status::out_of_range);
      });
    }
  }
  return lines;
}

/// An axis that holds all the states of a range.
PlotAxis axis_over(Property property, const std::vector<Trace>& outline, double margin) {
  PlotAxis axis{property, property == Property::p || property == Property::rho, HUGE_VAL, -HUGE_VAL};
  for (const Trace& side : outline) {
    for (int i = 0; i <= 32; ++i) {
      const State state = side(i / 32.0);
      if (!state.ok()) continue;
      axis.low = std::min(axis.low, state[property]);
      axis.high = std::max(axis.high, state[property]);
    }
  }
  return {property, axis.logarithmic, axis.value(-margin), axis.value(1 + margin)};
}

/// Each cell's two sides at its first corner; its neighbours draw the others.
void draw_mesh(const detail::Layout& layout, Plane plane, Plot& plot) {
  const View view(layout);
  const detail::Axes& axes = layout.meshes[plane].axes;
  const auto at = [&](double x, double y) {
    const double a = x / axes.x_scale;
    const double b = detail::b_at(axes, x, y);
    const State state = plane == detail::plane_p_T ? view.at_T_p(b, a) : view.at(plane_pairs[plane], a, b);
    return state.phase == Phase::two_phase ? failed_state(Status::out_of_range) : state;
  };
  for (const PlacedCell& cell : placed_cells(layout.meshes[plane])) {
    const Box& box = cell.box;
    plot.trace([&](double t) { return at(std::lerp(box.x0, box.x1, t), box.y0); }, 4, true);
    plot.trace([&](double t) { return at(box.x0, std::lerp(box.y0, box.y1, t)); }, 4, true);
  }
  plot.stroke("mesh");
}

}  // namespace

void draw_saturation(const View& view, const Eos& eos, Plot& plot) {
  // A pure fluid's line ends at pc, where its phases meet as the square root of the distance.
  const double p_top = eos.is_mixture() ? view.p_max() : std::min(view.p_max(), view.critical_p());
  for (const double quality : {0, 1}) {
    const auto saturated = [&](double t) {
      const double p = std::max(p_top * std::pow(view.p_min() / p_top, t * t), view.p_min());
      if (const std::optional<Eos::Glide> glide = eos.glide(p)) {
        const double T = quality == 0 ? glide->T_bubble * (1 - 1e-9) : glide->T_dew * (1 + 1e-9);
        return in_range(view, eos.flash(Pair::T_p, T, p));
      }
      return quality == 0 ? view.bubble_at_p(p) : view.dew_at_p(p);
    };
    if (p_top > view.p_min()) plot.trace(saturated, 200, false);
    // Above its critical pressure a mixture can have two dew points on an isobar, and T finds the other.
    const auto by_T = [&](double t) {
      const double T = std::lerp(view.T_min(), view.T_max(), t);
      return quality == 0 ? view.bubble_at_T(T) : view.dew_at_T(T);
    };
    if (eos.is_mixture()) plot.trace(by_T, 200, false);
  }
  plot.stroke("saturation");
  plot.mark(critical_state(view, eos), "critical");
}

Diagrams diagrams(const StoredTable& table, const Eos& eos) {
  using enum Property;
  const detail::Layout& layout = table.data->layout;
  const detail::Constants& k = layout.constants;
  const View view(layout);
  const std::vector<Trace> outline = sides(eos, table.recipe.range);
  const auto has_mesh = [&](Plane plane) { return view.answers(plane_pairs[plane]); };
  const auto around = [&](double by_T, double by_p) {
    return sides(eos, {k.Tc * (1 - by_T), k.Tc * (1 + by_T), k.pc * (1 - by_p), k.pc * (1 + by_p)});
  };
  Diagrams figures;
  for (const Diagram& diagram : {Diagram{T, p, detail::plane_p_T}, Diagram{h, p, detail::plane_p_h},
                                 Diagram{s, T, detail::plane_p_h}, Diagram{rho, e, detail::plane_rho_e}}) {
    const Plane plane = diagram.x == s && !has_mesh(diagram.mesh) ? detail::plane_p_T : diagram.mesh;
    const bool by_p_or_s = diagram.x == h || diagram.x == s;
    const std::string caption = fmt::format(
        "({}, {}){}", name(by_p_or_s ? diagram.y : diagram.x), name(by_p_or_s ? diagram.x : diagram.y),
        has_mesh(plane) ? fmt::format(", with the {} mesh", name(plane_pairs[plane])) : "");
    const auto draw = [&](const std::vector<Trace>& window, double margin, bool with_core) {
      Plot plot(axis_over(diagram.x, window, margin), axis_over(diagram.y, window, margin));
      if (has_mesh(plane)) draw_mesh(layout, plane, plot);
      for (const Trace& side : outline) plot.trace(side, 32, true);
      plot.stroke("edge");
      for (const Trace& side : with_core ? around(k.core_T, k.core_p) : std::vector<Trace>())
        plot.trace(side, 32, true);
      plot.stroke("core");
      draw_saturation(view, eos, plot);
      return plot.figure(caption);
    };
    if (diagram.x == rho && !has_mesh(plane)) continue;
    figures.whole += draw(outline, 0.02, false);
    if (critical_state(view, eos).ok()) figures.close_up += draw(around(0.008, 0.05), 0, true);
  }
  return figures;
}

}  // namespace fluidtab::gen
