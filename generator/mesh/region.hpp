// The states that a table holds: a range of T and p, less the solid, divided by the saturation line.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fluidtab/detail/layout.hpp"
#include "generator/equilibrium/eos.hpp"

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

  /// The edges of the range and both sides of the saturation line. Their `at` throws ComputeError where
  /// the model has no stable state.
  [[nodiscard]] const std::vector<StateCurve>& curves() const { return curves_; }

  /// The stretch of the saturation line that the table keeps: from just below T_min, as far up as the line
  /// goes. Both are 0 if the range lies above it.
  [[nodiscard]] double T_line_low() const { return T_line_low_; }
  [[nodiscard]] double T_line_high() const { return T_line_high_; }

  /// Whether a homogeneous state lies inside the dome.
  [[nodiscard]] bool metastable(double T, double rho) const;

 private:
  struct Place {
    double T;
    double p;
  };
  using Edge = std::function<Place(double t)>;

  [[nodiscard]] Phase side(Place place) const;
  [[nodiscard]] Point state(Place place, Phase branch) const;
  void add_edge(const Edge& edge, std::vector<double>& crossings);
  void add_saturation(double T_from, double T_to, bool bounds);

  const Eos& eos_;
  Range range_;
  detail::Span<detail::LinePoint> melting_;
  double T_line_low_ = 0;
  double T_line_high_ = 0;
  std::vector<StateCurve> curves_;
};

/// "at T = 300 K, p = 8e+06 Pa"
std::string at_state(double T, double p);

}  // namespace fluidtab::gen
