#pragma once

#include <span>

#include "fluidtab/view.hpp"
#include "generator/mesh/extras.hpp"
#include "generator/verification/tally.hpp"

namespace fluidtab::gen {

/// Looks true states up from every pair that the table answers, and tallies the errors.
class Comparison {
 public:
  Comparison(const detail::Layout& table, const Region& region);

  [[nodiscard]] const std::vector<Tally::Heading>& headings() const { return headings_; }

  /// By batch calls or by single calls.
  void compare(std::span<const State> states, bool batch, Tally& tally) const;

  /// A mixture's phase compositions and densities.
  void compare_phases(const Split& truth, Tally& tally) const;

 private:
  void compare(Pair pair, const State& truth, const State& got, Tally& tally) const;
  void compare_refused(Pair pair, const State& truth, const State& got, Tally& tally) const;
  void measure(Pair pair, const State& truth, const State& got, bool primary_only, Tally& tally) const;
  [[nodiscard]] bool below_range_in_dome(const State& truth, const State& from_T_p) const;
  [[nodiscard]] bool on_tip_of_line(const State& truth) const;
  void close_loops(const State& truth, const State& from_T_p, Tally& tally) const;
  [[nodiscard]] bool within_slack(Pair pair, const State& truth) const;
  [[nodiscard]] bool on_line(Pair pair, const State& truth) const;
  [[nodiscard]] bool may_be_ambiguous(Pair pair, const State& truth) const;

  const detail::Layout& table_;
  const detail::Constants& k_;
  const Mixture* mixture_;
  View view_;
  const Region& region_;
  std::vector<ExtraProperty> extras_;
  std::vector<Tally::Heading> headings_;
};

}  // namespace fluidtab::gen
