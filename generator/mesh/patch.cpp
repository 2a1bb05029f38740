#include "generator/mesh/patch.hpp"

#include <algorithm>

#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

using Weights = detail::Weights<double>;

detail::Fraction<double> along(double value, double start, double length) {
  return {(value - start) / length, length};
}

void evaluate(const Patch& patch, std::size_t group, const Weights& x, const Weights& y, double* lanes) {
  const auto corner = [&](int i) -> const detail::Node& { return (*patch.corners[i])[group]; };
  detail::store(lanes, detail::bicubic(corner(0), corner(1), corner(2), corner(3), x, y));
}

}  // namespace

LaneValues Patch::at(double x, double y) const {
  LaneValues lanes;
  at(x, y, lanes);
  return lanes;
}

void Patch::at(double x, double y, LaneValues& lanes) const {
  const Weights by_x = detail::hermite(along(x, box.x0, box.width()));
  const Weights by_y = detail::hermite(along(y, box.y0, box.height()));
  lanes.resize(4 * corners[0]->size());
  for (std::size_t group = 0; group < corners[0]->size(); ++group)
    evaluate(*this, group, by_x, by_y, &lanes[4 * group]);
}

NodeValues Patch::node_at(double x, double y, std::size_t most_groups) const {
  const auto u = along(x, box.x0, box.width());
  const auto v = along(y, box.y0, box.height());
  NodeValues node(std::min(corners[0]->size(), most_groups));
  for (std::size_t group = 0; group < node.size(); ++group) {
    evaluate(*this, group, detail::hermite(u), detail::hermite(v), node[group].f);
    evaluate(*this, group, detail::hermite_slope(u), detail::hermite(v), node[group].f_x);
    evaluate(*this, group, detail::hermite(u), detail::hermite_slope(v), node[group].f_y);
    evaluate(*this, group, detail::hermite_slope(u), detail::hermite_slope(v), node[group].f_xy);
  }
  return node;
}

}  // namespace fluidtab::gen
