#pragma once

#include "generator/mesh/built_table.hpp"
#include "generator/mesh/region.hpp"
#include "generator/mesh/surface.hpp"

namespace fluidtab::gen {

/// The bubble and dew lines decide a state's phase, so they are fitted to this share of the tolerance.
inline constexpr double envelope_share = 0.01;

/// The liquid's density over the vapour's, for a quality strictly between 0 and 1.
inline double density_ratio(const State& x) {
  return x.void_fraction * (1 - x.quality) / (x.quality * (1 - x.void_fraction));
}

/// A mixture's two-phase states, over the ratio of the phases' densities and the quality. Every quality line
/// ends at the critical point, at ratio 1, so the envelope becomes two straight edges of the mesh whatever
/// its glide or its retrograde part.
class SplitSurface final : public Surface {
 public:
  /// Borrows both. The region must have two-phase states.
  SplitSurface(const Region& region, const detail::Constants& constants);

  [[nodiscard]] std::string name() const override { return "two-phase"; }
  [[nodiscard]] const detail::Axes& axes() const override { return axes_; }
  [[nodiscard]] std::vector<BoundaryCurve> boundary() const override;
  [[nodiscard]] Margin margin(const Sample& sample) const override;
  [[nodiscard]] bool has_two_branches() const override { return false; }
  [[nodiscard]] int branch_of(const Sample& /*sample*/) const override { return 0; }
  [[nodiscard]] Sample solve_inside(double x, double y, const Sample& near) const override;
  [[nodiscard]] Sample solve(int branch, double x, double y, const Sample& near, bool close) const override;
  [[nodiscard]] Sample solve_near(int branch, const Sample& estimate, const Box& cell) const override;
  [[nodiscard]] NodeValues node(const Sample& sample, double width, double height) const override;
  [[nodiscard]] double error(const Sample& truth, const Patch& patch) const override;
  [[nodiscard]] double mismatch(const Sample& truth, const LaneValues& lanes) const override;
  [[nodiscard]] LaneValues lane_bounds(const Sample& truth) const override;
  [[nodiscard]] std::string describe(const Sample& truth, const Patch* patch) const override;

 private:
  [[nodiscard]] Sample sample(double x, double y, const Split& split) const;
  [[nodiscard]] Split estimate(const Sample& sample) const;
  [[nodiscard]] State state(double x, double y, const LaneValues& lanes) const;
  [[nodiscard]] WorstError worst(const Sample& truth, const Patch& patch) const;
  void note_pairs(const Sample& truth, const State& right, const Patch& patch, WorstError& worst) const;

  const Region& region_;
  const Mixture& mixture_;
  const detail::Constants& k_;
  std::size_t components_;
  detail::Axes axes_;
};

/// The tree of boxes for a finished two-phase mesh.
std::vector<detail::SplitBox> split_boxes(const detail::Mesh& mesh);

}  // namespace fluidtab::gen
