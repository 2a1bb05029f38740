// The states that a table holds: a range of T and p, less the solid, divided by the saturation line or a
// mixture's envelope.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/mesh/envelope.hpp"
#include "generator/mesh/error_measure.hpp"

namespace fluidtab::gen {

/// A curve of single-phase states; see BoundaryCurve.
struct StateCurve {
  std::function<Point(double t)> at;
  bool bounds = true;
  bool cuts = false;
};

class Region {
 public:
  /// `melting` is borrowed. Throws InputError if the whole range is solid.
  Region(const Eos& eos, const Range& range, detail::Span<detail::LinePoint> melting);
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  [[nodiscard]] const Eos& eos() const { return eos_; }

  /// The recipe's range, less the pressures at which all of it is solid.
  [[nodiscard]] const Range& range() const { return range_; }

  /// The cold edge: T_min or the melting line.
  [[nodiscard]] double T_cold(double p) const;

  /// The edges of the range, both sides of the saturation line, and the core's hot edge. Their `at` throws
  /// ComputeError where the model has no stable state.
  [[nodiscard]] const std::vector<StateCurve>& curves() const { return curves_; }

  /// The stretch of the saturation line that the table keeps: from just below T_min, as far up as the line
  /// goes. Both are 0 if the range lies above it.
  [[nodiscard]] double T_line_low() const { return T_line_low_; }
  [[nodiscard]] double T_line_high() const { return T_line_high_; }

  /// Whether a homogeneous state lies inside the dome.
  [[nodiscard]] bool metastable(double T, double rho) const;

  /// How far a state lies outside the range, relative to the scale of an error in T or p; negative inside.
  [[nodiscard]] double excess(const State& state, bool p_given) const;

  /// Empty for a pure fluid.
  [[nodiscard]] const std::optional<RangeEnvelope>& envelope() const { return envelope_; }

  using Place = RangeEdge::Place;

  /// The single phase on `branch`, or for `unknown` the stable one. Throws ComputeError if it is none.
  [[nodiscard]] Point state(Place place, Phase branch) const;

 private:
  using Edge = std::function<Place(double t)>;

  [[nodiscard]] Phase side(Place place) const;
  void outline_pure_fluid();
  void outline_mixture();
  void add_line_ends();
  void add_core_edge();
  void add_edge(const Edge& edge, std::vector<double>& crossings);
  void add_saturation(double T_from, double T_to, bool bounds);

  const Eos& eos_;
  Range range_;
  detail::Span<detail::LinePoint> melting_;
  double T_line_low_ = 0;
  double T_line_high_ = 0;
  std::vector<StateCurve> curves_;
  std::optional<RangeEnvelope> envelope_;
};

}  // namespace fluidtab::gen
