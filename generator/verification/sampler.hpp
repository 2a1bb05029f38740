// Fresh states for verification. All come from the EOS in its forward direction, from (T,p), (T,rho) or
// (T,quality), so their values owe nothing to the table or to an inversion.
#pragma once

#include <optional>
#include <random>

#include "generator/mesh/cells.hpp"
#include "generator/mesh/region.hpp"

namespace fluidtab::gen {

class Sampler {
 public:
  /// Each `stream` of a seed gives its own states, the same on every platform.
  Sampler(const Region& region, std::uint64_t seed, std::uint64_t stream);

  /// A state of the range, or of just outside it. Its status is the one that a lookup should give,
  /// `near_critical` aside; its values are set whatever the status.
  State next();

  /// The mixture's two-phase states behind those given so far.
  [[nodiscard]] const std::vector<Split>& splits() const { return splits_; }

  /// A state in a cell of the table, if the places tried find one. `plane_count` stands for the two-phase
  /// mesh.
  std::optional<State> in_cell(const detail::Layout& table, detail::Plane plane, const Box& cell);

 private:
  double uniform();
  double between(double a, double b);
  double geometric(double a, double b);
  /// Between 10^from and 10^to in magnitude, of either sign.
  double offset(double from, double to);
  double any_T();
  double any_p();
  std::optional<Coexistence> any_saturation();

  [[nodiscard]] bool in_reach(double T, double p) const;
  std::optional<State> draw();
  std::optional<State> beside_saturation();
  std::optional<State> in_dome();
  std::optional<State> near_critical_point();
  std::optional<State> near_edge();
  std::optional<Split> any_split(double quality);
  std::optional<State> of_split(const std::optional<Split>& split);
  std::optional<State> at_T_p(double T, double p);
  std::optional<State> at_T_rho(double T, double rho);
  [[nodiscard]] State labelled(State state) const;

  const Region& region_;
  const Eos& eos_;
  Range range_;
  const Mixture* mixture_;
  std::mt19937_64 random_;
  std::vector<Split> splits_;
  double least_ratio_ = HUGE_VAL;  ///< around the density ratios of a mixture's two-phase states in the range
  double most_ratio_ = 0;
};

}  // namespace fluidtab::gen
