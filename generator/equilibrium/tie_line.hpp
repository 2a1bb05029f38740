// The equations of two phases of a mixture in equilibrium, and their solution by Newton's method.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "generator/equilibrium/mixture.hpp"

namespace fluidtab::gen {

/// Any two of these fix a two-phase state. The last four are of both phases together; e, h and s are made
/// dimensionless.
enum class Variable : std::uint8_t { ln_ratio, quality, ln_T, ln_p, ln_rho, e, h, s };

/// One number for each Variable.
struct Values {
  std::array<double, 8> all{};

  [[nodiscard]] double operator[](Variable variable) const { return all[static_cast<std::size_t>(variable)]; }
  [[nodiscard]] double& operator[](Variable variable) { return all[static_cast<std::size_t>(variable)]; }
};

struct Target {
  Variable variable;
  double value;
};

/// ln T, the quality, then the logarithms of the partial densities (kg/m^3) of the components that are
/// present, in the liquid and in the vapour. The model is explicit in these, so no density is solved for.
using Unknowns = std::vector<double>;

/// A change of a two-phase state that keeps it in equilibrium.
struct Direction {
  Unknowns unknowns;
  Values values;
};

/// A solution of the equations.
struct TieLine {
  Unknowns unknowns;
  Values values;
  std::array<Direction, 2> directions;  ///< every other is a combination of these

  [[nodiscard]] double operator[](Variable variable) const { return values[variable]; }

  /// The derivatives by `along` at constant `fixed`.
  [[nodiscard]] Direction direction(Variable along, Variable fixed) const;
};

/// The equations for one overall composition: equal fugacities, equal pressures and the material balance.
class TieLines {
 public:
  /// As for Mixture.
  TieLines(std::shared_ptr<const Model> model, std::vector<double> z, const Substance& homogeneous);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const std::vector<double>& z() const { return z_; }

  /// The overall mass fractions of the components that are present.
  [[nodiscard]] const std::vector<double>& w() const { return w_; }

  /// A property's value in SI as a Variable's.
  [[nodiscard]] Target target(Property property, double value) const;

  [[nodiscard]] Unknowns unknowns(const Split& split) const;
  [[nodiscard]] Split split(const TieLine& line) const;

  /// Newton's method, to rounding. Empty unless it converges to two distinct, mechanically stable phases.
  [[nodiscard]] std::optional<TieLine> solve(Unknowns start, Target a, Target b, int iterations = 20) const;

  /// One step of continuation from `line`: predicts along `direction` over `length`, then corrects.
  [[nodiscard]] std::optional<TieLine> step(const TieLine& line, const Direction& direction, double length,
                                            Target a, Target b) const;

  /// Moves `line` by continuation until both targets are met, and tells whether it got there. It gives up on
  /// cooling below `T_floor`.
  [[nodiscard]] bool follow(TieLine& line, Target a, Target b, double T_floor = 0) const;

  /// The longest step along `direction` over which a linear prediction can be trusted.
  [[nodiscard]] double reach(const Unknowns& from, const Unknowns& direction) const;

 private:
  struct PhaseTerms;
  struct Linearisation;

  [[nodiscard]] PhaseTerms phase_terms(const Unknowns& unknowns, std::size_t phase) const;
  void linearise(const Unknowns& unknowns, Linearisation& system) const;
  void advance(Unknowns& unknowns, const Unknowns& direction, double length) const;

  std::shared_ptr<const Model> model_;
  std::vector<double> z_;
  std::vector<std::size_t> present_;
  std::vector<double> w_;
  std::size_t major_ = 0;  // the component whose balance follows from the others'
  double s_unit_;
  double e_unit_;
  double e_shift_ = 0;
  double s_shift_ = 0;
};

}  // namespace fluidtab::gen
