#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "generator/mesh/patch.hpp"

namespace fluidtab::gen {

/// A curve in the mesh's plane. One that neither bounds nor cuts only adds samples to the cells along it.
struct BoundaryCurve {
  std::function<Sample(double t)> at;  ///< t runs from 0 to 1
  /// Whether it bounds the states to be tabulated. Together, the curves that do form closed loops.
  bool bounds = true;
  bool cuts = false;  ///< whether it is a phase boundary, which trims the cells that it touches
};

/// All that the mesher knows of what it tabulates: smooth lanes over a region of a plane. The lanes must
/// carry on a little way past the region's edge, since cells do. Safe to share between threads.
class Surface {
 public:
  virtual ~Surface() = default;

  [[nodiscard]] virtual std::string name() const = 0;

  /// The grid bits are not read.
  [[nodiscard]] virtual const detail::Axes& axes() const = 0;

  [[nodiscard]] virtual std::vector<BoundaryCurve> boundary() const = 0;

  /// How near to a curve a cell must be to count as touching it: relative in x, absolute in y.
  struct Margin {
    double x;
    double y;
  };
  [[nodiscard]] virtual Margin margin(const Sample& sample) const = 0;

  /// Where x < 1 the surface may have two branches, 0 and 1, one on each side of a phase boundary.
  [[nodiscard]] virtual bool has_two_branches() const = 0;
  [[nodiscard]] virtual int branch_of(const Sample& sample) const = 0;

  /// The lanes at a place inside the region. `near` is a solved sample, perhaps far away.
  [[nodiscard]] virtual Sample solve_inside(double x, double y, const Sample& near) const = 0;

  /// The lanes of a branch, reached from `near`; `close` if that is a good estimate at this very place.
  [[nodiscard]] virtual Sample solve(int branch, double x, double y, const Sample& near,
                                     bool close) const = 0;

  /// The lanes of a branch at, or within a thousandth of the `cell` of, a good `estimate`. Cheaper than
  /// `solve`.
  [[nodiscard]] virtual Sample solve_near(int branch, const Sample& estimate, const Box& cell) const = 0;

  /// The values and slopes at a solved sample, for cells of this size and up to `size_span` times smaller.
  /// Empty on failure.
  [[nodiscard]] virtual NodeValues node(const Sample& sample, double width, double height) const = 0;
  [[nodiscard]] virtual double size_span(const Sample& /*sample*/) const { return 16; }

  /// The patch's worst error at a sample, over its bound.
  [[nodiscard]] virtual double error(const Sample& truth, const Patch& patch) const = 0;

  /// The relative error of `lanes` as an estimate of the truth for `solve`.
  [[nodiscard]] virtual double mismatch(const Sample& truth, const LaneValues& lanes) const = 0;

  /// About the largest error that each lane may have on its own.
  [[nodiscard]] virtual LaneValues lane_bounds(const Sample& truth) const = 0;

  /// For a message: the state at a sample, and if there is a patch, which quantity it fits worst.
  [[nodiscard]] virtual std::string describe(const Sample& truth, const Patch* patch) const = 0;
};

}  // namespace fluidtab::gen
