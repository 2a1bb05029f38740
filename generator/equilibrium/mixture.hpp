#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "generator/equilibrium/pure_fluid.hpp"
#include "generator/equilibrium/range.hpp"

namespace fluidtab::gen {

struct Model;

/// Two phases of a mixture in equilibrium. SI, per unit mass.
struct Split {
  Point liquid;  ///< the denser phase, with its derivatives at its own fixed composition
  Point vapor;
  std::vector<double> x;  ///< the liquid's mole fractions
  std::vector<double> y;  ///< the vapour's
  double quality = 0;     ///< the vapour's share of the mass
  double quality_molar = 0;

  /// Both phases together.
  ///@{
  double T = 0;
  double p = 0;
  double rho = 0;
  double e = 0;
  double h = 0;
  double s = 0;
  ///@}

  /// The response of the whole, with its phases staying in equilibrium. At quality 0 or 1 it is the limit
  /// from inside the envelope.
  ///@{
  double c = 0;
  double inverse_cp = 0;
  double gruneisen = 0;
  ///@}

  [[nodiscard]] double ratio() const { return liquid.rho / vapor.rho; }

  /// The whole as one state, whose derivatives are those at equilibrium.
  [[nodiscard]] Point bulk() const;
};

/// The boundary of the two-phase states. Each side runs from low pressure towards the critical point, in
/// order of falling `ratio`, and ends on it (at ratio 1) if it gets there. A side whose ratio turns back at
/// low temperature, as with dissolved hydrogen, is listed from that turn.
struct Envelope {
  struct Side {
    std::vector<Split> points;  ///< empty for a side that was not found
    double ratio_min = 0;       ///< of the last point
    double ratio_max = 0;       ///< of the first
  };
  Side bubble;                          ///< quality 0
  Side dew;                             ///< quality 1
  std::optional<Split> cricondenbar;    ///< the highest pressure; empty if the envelope is open
  std::optional<Split> cricondentherm;  ///< the highest temperature
};

/// The phase behaviour of a mixture of fixed overall composition. Safe to share between threads, and no call
/// depends on an earlier one. No call throws or applies limits; an empty result means no solution.
class Mixture {
 public:
  /// `homogeneous` is the same model at the mole fractions `z`, of which two or more are positive; every
  /// state returned has its zero of energy and entropy. Traces the envelope down to `T_lowest` or a little
  /// below.
  Mixture(std::shared_ptr<const Model> model, std::vector<double> z, const PureFluid& homogeneous,
          double T_lowest);

  [[nodiscard]] const Model& model() const;
  [[nodiscard]] const std::vector<double>& mole_fractions() const;

  /// The true critical point, if the envelope has one.
  [[nodiscard]] const std::optional<Point>& critical() const;
  [[nodiscard]] const Envelope& envelope() const;

  /// The equilibrium in which the liquid is `ratio` times as dense as the vapour, by mass, and the vapour has
  /// the share `quality` of the mass. These two map the inside of the envelope to a rectangle, whose edge at
  /// ratio 1 is the critical point. The quality may lie a little outside [0, 1]. Of `near`, a start, only T,
  /// x, y and the phases' rho are read. The phases are not tested against a third one.
  [[nodiscard]] std::optional<Split> at(double ratio, double quality, const Split* near = nullptr) const;

  /// Every equilibrium of this quality at a temperature or a pressure, in order of falling ratio: bubble
  /// points at quality 0 and dew points at 1. Where condensation is retrograde there are two.
  ///@{
  [[nodiscard]] std::vector<Split> at_T_quality(double T, double quality) const;
  [[nodiscard]] std::vector<Split> at_p_quality(double p, double quality) const;
  ///@}

  /// The tangent-plane test of Michelsen (1982), doi:10.1016/0378-3812(82)85001-2: whether no other phase
  /// would form in one of these mole fractions at this state.
  [[nodiscard]] bool stable(const Point& phase, const std::vector<double>& x) const;

  using Phases = std::variant<Point, Split>;
  [[nodiscard]] bool stable(const Phases& phases) const;

  /// The state of `range` with the inputs `a` and `b`, or the reason why there is none. It does not look for
  /// a second liquid: `stable` and `third_phase` do.
  struct Outcome {
    Status status;
    Phases phases;
  };
  [[nodiscard]] Outcome flash(Pair pair, double a, double b, const Range& range,
                              Phase hint = Phase::unknown) const;

  /// The same in any range. The phases carry the given T and p exactly.
  [[nodiscard]] std::optional<Phases> flash_T_p(double T, double p) const;

  /// If a second liquid or a third phase forms inside `range`, a message that gives one such state and a
  /// range without any.
  [[nodiscard]] std::optional<std::string> third_phase(const Range& range) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace fluidtab::gen
