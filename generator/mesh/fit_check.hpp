// Samples one patch, and says whether it fits and if not, which way to halve it.
#pragma once

#include <cmath>
#include <vector>

#include "generator/mesh/outline.hpp"
#include "generator/mesh/tree.hpp"

namespace fluidtab::gen {

/// A patch passes when its samples' errors are below this share of the bound. The rest of the bound is
/// for the places between them.
inline constexpr double accepted_error = 0.8;

/// The same, once hanging nodes have taken their values from their hosts.
inline constexpr double accepted_hanging_error = 0.82;

struct FitCheck {
  bool passed = false;
  /// Whether the patch is near enough to the truth to start its halves' solutions.
  bool resembles = false;
  double error = HUGE_VAL;            ///< the worst, over its bound
  Direction halve = Direction::none;  ///< `none` if the errors point to neither direction
  /// If it passed, all that had a need; if not, the worst one, or none if the lanes could not be had.
  std::vector<Sample> samples;
};

/// `segments` are the boundary segments that touch the patch.
FitCheck check_fit(const Surface& surface, int branch, const Patch& patch,
                   const std::array<const Sample*, 4>& corners, const std::vector<Segment>& segments);

/// The largest of the errors at `samples`.
double worst_error(const Surface& surface, const std::vector<Sample>& samples, const Patch& patch);

}  // namespace fluidtab::gen
