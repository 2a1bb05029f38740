// How a mixture's phase envelope divides a range.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "generator/equilibrium/mixture.hpp"

namespace fluidtab::gen {

/// An edge of a range: an isotherm or an isobar, from `from` to `to` in the other of p and T.
struct RangeEdge {
  bool isotherm;
  double value;
  double from;
  double to;

  struct Place {
    double T;
    double p;
  };
  /// In equal ratios, with t from 0 to 1.
  [[nodiscard]] Place at(double t) const;
};

/// A stretch of the bubble or dew line.
struct EnvelopeStretch {
  std::function<Split(double t)> at;
  bool in_range;
};

class RangeEnvelope {
 public:
  /// Borrows `mixture`. This and its curves throw ComputeError where an equilibrium cannot be solved.
  RangeEnvelope(const Mixture& mixture, const Range& range);
  RangeEnvelope(const RangeEnvelope&) = delete;
  RangeEnvelope& operator=(const RangeEnvelope&) = delete;

  [[nodiscard]] const std::vector<RangeEdge>& single_phase_edges() const { return single_phase_edges_; }
  [[nodiscard]] const std::vector<EnvelopeStretch>& stretches() const { return stretches_; }

  /// Closed loops around the range's two-phase states; none if it has none.
  [[nodiscard]] const std::vector<std::function<Split(double t)>>& split_outline() const {
    return split_outline_;
  }

  /// Whether a homogeneous state lies inside the envelope, to about 1e-7 in T.
  [[nodiscard]] bool encloses(double T, double rho) const;

 private:
  [[nodiscard]] Split solve(double ratio, double quality) const;
  void divide_edge(const RangeEdge& edge, std::vector<Split>& crossings);
  void add_split_edge(const RangeEdge& edge, const Split* start, const Split* end);
  void divide_side(const Envelope::Side& side, double quality, const std::vector<Split>& crossings);
  void trace_T_of_rho();

  const Mixture& mixture_;
  Range range_;
  std::vector<RangeEdge> single_phase_edges_;
  std::vector<EnvelopeStretch> stretches_;
  std::vector<std::function<Split(double t)>> split_outline_;
  std::vector<std::array<double, 2>> T_of_ln_rho_;
};

/// From a to b in equal ratios; exactly a at t = 0 and b at t = 1.
double geometric(double a, double b, double t);

}  // namespace fluidtab::gen
