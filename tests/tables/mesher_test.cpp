// The mesher on a surface whose lanes are a formula.
#include "generator/mesh/mesher.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "generator/mesh/differences.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::test {
namespace {

/// A constant over a rectangle, but for a step of `height` across its diagonal.
class SteppedSurface final : public gen::Surface {
 public:
  explicit SteppedSurface(double height) : height_(height) { axes_.octaves = 1; }

  [[nodiscard]] std::string name() const override { return "stepped"; }
  [[nodiscard]] const detail::Axes& axes() const override { return axes_; }
  [[nodiscard]] std::vector<gen::BoundaryCurve> boundary() const override {
    std::vector<gen::BoundaryCurve> curves;
    for (const double edge : {0.1, 0.9}) {
      curves.push_back({[this, edge](double t) { return at(1 + std::lerp(0.1, 0.9, t), edge); }});
      curves.push_back({[this, edge](double t) { return at(1 + edge, std::lerp(0.1, 0.9, t)); }});
    }
    return curves;
  }
  [[nodiscard]] Margin margin(const gen::Sample& /*sample*/) const override { return {1e-9, 1e-9}; }
  [[nodiscard]] bool has_two_branches() const override { return false; }
  [[nodiscard]] int branch_of(const gen::Sample& /*sample*/) const override { return 0; }
  [[nodiscard]] gen::Sample solve_inside(double x, double y, const gen::Sample& /*near*/) const override {
    return at(x, y);
  }
  [[nodiscard]] gen::Sample solve(int /*branch*/, double x, double y, const gen::Sample& /*near*/,
                                  bool /*close*/) const override {
    return at(x, y);
  }
  [[nodiscard]] gen::Sample solve_near(int /*branch*/, const gen::Sample& estimate,
                                       const gen::Box& /*cell*/) const override {
    return at(estimate.x, estimate.y);
  }
  [[nodiscard]] gen::NodeValues node(const gen::Sample& sample, double /*width*/,
                                     double /*height*/) const override {
    return gen::flat_node(sample.lanes);
  }
  [[nodiscard]] double error(const gen::Sample& truth, const gen::Patch& patch) const override {
    return mismatch(truth, patch.at(truth.x, truth.y)) / bound;
  }
  [[nodiscard]] double mismatch(const gen::Sample& truth, const gen::LaneValues& lanes) const override {
    return std::abs(lanes[0] - truth.lanes[0]);
  }
  [[nodiscard]] gen::LaneValues lane_bounds(const gen::Sample& /*truth*/) const override { return {bound}; }
  [[nodiscard]] std::string describe(const gen::Sample& /*truth*/,
                                     const gen::Patch* /*patch*/) const override {
    return "on the step";
  }

 private:
  static constexpr double bound = 1e-6;

  [[nodiscard]] gen::Sample at(double x, double y) const {
    return {x, y, {y > 0.7 * x - 0.6 ? 1 + height_ : 1, 0, 0, 0}, gen::Need::full};
  }

  double height_;
  detail::Axes axes_;
};

}  // namespace

TEST_CASE("the mesher gives up on a jump long before its limit on cells") {
  const gen::Work work;
  const SteppedSurface within_bound(1e-7);
  CHECK(gen::Mesher(within_bound, work).pack().cells.size() == 1);
  const SteppedSurface jumping(1e-3);
  CHECK_THROWS_WITH_AS(gen::Mesher(jumping, work),
                       doctest::Contains("on the step, and halving its cells does not help"),
                       gen::ComputeError);
}

}  // namespace fluidtab::test
