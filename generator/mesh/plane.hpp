#pragma once

#include <cmath>
#include <optional>

#include "generator/mesh/differences.hpp"
#include "generator/mesh/error_measure.hpp"
#include "generator/mesh/extras.hpp"
#include "generator/mesh/region.hpp"
#include "generator/mesh/surface.hpp"

namespace fluidtab::gen {

/// A region's single-phase states in one plane, carried on into metastable states past the saturation line.
class PlaneSurface final : public Surface {
 public:
  /// Borrows all three.
  PlaneSurface(const Region& region, const detail::Constants& constants,
               const std::vector<ExtraProperty>& extras, detail::Plane plane);

  [[nodiscard]] std::string name() const override;
  [[nodiscard]] const detail::Axes& axes() const override { return axes_; }
  [[nodiscard]] std::vector<BoundaryCurve> boundary() const override;
  [[nodiscard]] Margin margin(const Sample& sample) const override;
  [[nodiscard]] bool has_two_branches() const override { return plane_ == detail::plane_p_T; }
  [[nodiscard]] double size_span(const Sample& sample) const override;
  [[nodiscard]] int branch_of(const Sample& sample) const override;
  [[nodiscard]] Sample solve_inside(double x, double y, const Sample& near) const override;
  [[nodiscard]] Sample solve(int branch, double x, double y, const Sample& near, bool close) const override;
  [[nodiscard]] Sample solve_near(int branch, const Sample& estimate, const Box& cell) const override;
  [[nodiscard]] NodeValues node(const Sample& sample, double width, double height) const override;

  // In plane_errors.cpp.
  [[nodiscard]] double error(const Sample& truth, const Patch& patch) const override;
  [[nodiscard]] double mismatch(const Sample& truth, const LaneValues& lanes) const override;
  [[nodiscard]] LaneValues lane_bounds(const Sample& truth) const override;
  [[nodiscard]] std::string describe(const Sample& truth, const Patch* patch) const override;

  /// A state's place in the mesh.
  [[nodiscard]] std::array<double, 2> place_of(double T, double p, double rho, double e) const;

 private:
  /// Nearer than these to the critical point, in core_distance, the lanes from c on and then all the lanes
  /// of (p,T) are neither sloped nor checked.
  static constexpr double flat_distance = 0.1;
  static constexpr double flat_primary_distance = 0.02;

  struct Inputs {
    double a;
    double b;
  };

  [[nodiscard]] Pair pair() const;
  [[nodiscard]] Inputs inputs(double x, double y) const;
  [[nodiscard]] Inputs inputs(const Point& point) const;
  void choose_axes();
  [[nodiscard]] std::optional<Point> newton(Inputs wanted, double T, double rho, double precision) const;
  [[nodiscard]] bool on_branch(int branch, double x, const Point& point) const;
  [[nodiscard]] std::optional<Corners> around(const Sample& sample, double step_x, double step_y) const;
  [[nodiscard]] Sample sample(double x, double y, Point point) const;
  [[nodiscard]] LaneValues lanes(const Point& point) const;

  /// The state that lanes stand for, without the floors that a lookup applies.
  [[nodiscard]] State state(double x, double y, const LaneValues& lanes) const;

  [[nodiscard]] WorstError worst(const Sample& truth, const Patch& patch) const;
  void note_full(const Sample& truth, const State& right, const LaneValues& lanes, const Errors& errors,
                 WorstError& worst) const;

  void note_core(const Sample& truth, const State& right, const State& got, const Patch& patch,
                 WorstError& worst) const;

  const Region& region_;
  const detail::Constants& k_;
  const std::vector<ExtraProperty>& extras_;
  detail::Plane plane_;
  double finest_;  ///< the least error that is asked for anywhere, which sets how far states are converged
  /// Of the one phase, where its two branches meet: for a mixture, not the true critical point.
  Point critical_;
  detail::Axes axes_;
};

}  // namespace fluidtab::gen
