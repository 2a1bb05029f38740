// Which parts of a surface's boundary touch a rectangle.
#pragma once

#include <memory>
#include <vector>

#include "generator/mesh/surface.hpp"

namespace fluidtab::gen {

/// A stretch of a boundary curve, and a box that holds it.
struct Segment {
  const BoundaryCurve* curve = nullptr;
  double t0 = 0;
  double t1 = 0;
  std::array<std::shared_ptr<const Sample>, 3> points;  ///< at its start, middle and end
  Box box;
  Box tight;  ///< without the margins
};

class Outline {
 public:
  explicit Outline(const Surface& surface);

  [[nodiscard]] const std::vector<Segment>& segments() const { return segments_; }

  /// The parts of `segments` that touch `box`, cut to a quarter of its size.
  [[nodiscard]] std::vector<Segment> touching(const std::vector<Segment>& segments, const Box& box) const;

  /// Whether a box that touches no bounding segment lies inside the region.
  [[nodiscard]] bool encloses(const Box& box) const;

 private:
  [[nodiscard]] Segment segment(const BoundaryCurve& curve, double t0, double t1,
                                std::shared_ptr<const Sample> start, std::shared_ptr<const Sample> end) const;
  [[nodiscard]] Surface::Margin margin_of(const BoundaryCurve& curve, const Sample& sample) const;
  [[nodiscard]] std::array<Segment, 2> halves(const Segment& whole) const;
  void collect(const Segment& segment, const Box& box, std::vector<Segment>& found) const;
  [[nodiscard]] int crossings_above(const Segment& segment, double x, double y) const;

  const Surface& surface_;
  std::vector<BoundaryCurve> curves_;
  std::vector<Segment> segments_;
};

}  // namespace fluidtab::gen
