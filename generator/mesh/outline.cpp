#include "generator/mesh/outline.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fluidtab::gen {
namespace {

/// Enough that no segment doubles back on itself.
constexpr int segments_per_curve = 64;

bool divisible(const Segment& segment) { return segment.t1 - segment.t0 > 1e-14; }

}  // namespace

Outline::Outline(const Surface& surface) : surface_(surface), curves_(surface.boundary()) {
  for (const BoundaryCurve& curve : curves_) {
    auto start = std::make_shared<const Sample>(curve.at(0));
    for (int i = 0; i < segments_per_curve; ++i) {
      const double t1 = (i + 1.0) / segments_per_curve;
      const auto end = std::make_shared<const Sample>(curve.at(t1));
      segments_.push_back(segment(curve, static_cast<double>(i) / segments_per_curve, t1, start, end));
      start = end;
    }
  }
}

Segment Outline::segment(const BoundaryCurve& curve, double t0, double t1,
                         std::shared_ptr<const Sample> start, std::shared_ptr<const Sample> end) const {
  const auto middle = std::make_shared<const Sample>(curve.at(0.5 * (t0 + t1)));
  const auto [x0, x1] = std::minmax({start->x, middle->x, end->x});
  const auto [y0, y1] = std::minmax({start->y, middle->y, end->y});
  // A parabola leaves the box of three of its points by at most an eighth of that box.
  const Surface::Margin margin = margin_of(curve, *middle);
  const double by_x = 0.2 * (x1 - x0) + margin.x * x1;
  const double by_y = 0.2 * (y1 - y0) + margin.y;
  return {&curve,
          t0,
          t1,
          {std::move(start), middle, std::move(end)},
          {x0 - by_x, x1 + by_x, y0 - by_y, y1 + by_y},
          {x0, x1, y0, y1}};
}

/// Past a phase boundary the lanes soon end at a spinodal, so there the margin cannot grow with the
/// tolerance.
Surface::Margin Outline::margin_of(const BoundaryCurve& curve, const Sample& sample) const {
  const Surface::Margin margin = surface_.margin(sample);
  const double share = curve.cuts ? std::min(1.0, 4e-6 / margin.x) : 1;
  return {share * margin.x, share * margin.y};
}

std::array<Segment, 2> Outline::halves(const Segment& whole) const {
  const double middle = 0.5 * (whole.t0 + whole.t1);
  return {segment(*whole.curve, whole.t0, middle, whole.points[0], whole.points[1]),
          segment(*whole.curve, middle, whole.t1, whole.points[1], whole.points[2])};
}

void Outline::collect(const Segment& segment, const Box& box, std::vector<Segment>& found) const {
  if (!segment.box.touches(box)) return;
  // A segment that lies within its margin of a line needs no cutting across that line.
  const Surface::Margin margin = margin_of(*segment.curve, *segment.points[1]);
  const bool wide = segment.tight.width() > std::max(box.width() / 4, margin.x * box.x0);
  const bool high = segment.tight.height() > std::max(box.height() / 4, margin.y);
  if (!divisible(segment) || (!wide && !high)) {
    found.push_back(segment);
    return;
  }
  for (const Segment& half : halves(segment)) collect(half, box, found);
}

std::vector<Segment> Outline::touching(const std::vector<Segment>& segments, const Box& box) const {
  std::vector<Segment> found;
  for (const Segment& segment : segments) collect(segment, box, found);
  return found;
}

int Outline::crossings_above(const Segment& segment, double x, double y) const {
  // Without the margin, within which every half of every half would hold the place.
  const Box& tight = segment.tight;
  const bool near = std::abs(x - std::midpoint(tight.x0, tight.x1)) <= 0.7 * tight.width() &&
                    std::abs(y - std::midpoint(tight.y0, tight.y1)) <= 0.7 * tight.height();
  if (near && divisible(segment)) {
    const auto parts = halves(segment);
    return crossings_above(parts[0], x, y) + crossings_above(parts[1], x, y);
  }
  return (segment.points[0]->x <= x) != (segment.points[2]->x <= x) && segment.points[1]->y > y ? 1 : 0;
}

bool Outline::encloses(const Box& box) const {
  // Off centre, so that the ray does not run along an edge of a range in round numbers.
  const double x = box.x0 + 0.4812118 * box.width();
  const double y = box.y0 + 0.5 * box.height();
  int crossings = 0;
  for (const Segment& segment : segments_) {
    if (segment.curve->bounds) crossings += crossings_above(segment, x, y);
  }
  return crossings % 2 == 1;
}

}  // namespace fluidtab::gen
