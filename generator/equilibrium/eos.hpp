#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "fluidtab/state.hpp"
#include "generator/equilibrium/mixture.hpp"
#include "generator/equilibrium/pure_fluid.hpp"
#include "generator/equilibrium/range.hpp"
#include "generator/models/model_options.hpp"
#include "generator/transport/transport.hpp"

namespace fluidtab::gen {

struct Model;

/// What is added to a model's energies and entropies to move their zero.
struct EnergyShift {
  double e = 0;  ///< J/kg
  double s = 0;  ///< J/(kg K)
};

/// Where h and s have their zero.
struct ReferenceState {
  enum class Kind { equation, iir, nbp, ashrae, point };
  Kind kind = Kind::equation;
  double T = 0, p = 0, h = 0, s = 0;  ///< for `point`: the state (T, p) has this h and s
};

/// All that defines an equation of state. A table stores it, and `verify` rebuilds the EOS from it.
struct EosSpec {
  struct Component {
    std::string fluid_file;  ///< the whole text of a fluid file
    double mole_fraction = 1;
  };
  std::vector<Component> components;
  std::string model = "reference";
  ReferenceState reference;
  bool extrapolate = false;  ///< answer outside the equation's limits
  ModelOptions options{};
};

/// The full equation of state of one fluid: what `eval` answers from and tables are checked against.
/// Safe to share between threads.
///
/// A mixture's states with a second liquid or a third phase are `out_of_range`.
class Eos {
 public:
  /// Throws InputError for a spec that names no usable model.
  explicit Eos(const EosSpec& spec);

  [[nodiscard]] const std::string& name() const;

  /// The model at any composition, with its own zero of h and s; and the spec's composition and zero.
  [[nodiscard]] const std::shared_ptr<const Model>& model() const;
  [[nodiscard]] const std::vector<double>& mole_fractions() const;
  [[nodiscard]] const EnergyShift& shift() const;
  [[nodiscard]] bool is_mixture() const { return mole_fractions().size() > 1; }

  /// Null for a pure fluid, and for a model that does not condense.
  [[nodiscard]] const Mixture* mixture() const;

  /// The solvers, on a substance that already has the spec's reference state. For a mixture that is one
  /// homogeneous phase, whose critical point and saturation line lie inside the true envelope.
  [[nodiscard]] const PureFluid& fluid() const;
  [[nodiscard]] const Transport& transport() const;

  /// The published limits, or a mixture's by the rule in docs/mixtures.md; 0 or infinity where there is none.
  [[nodiscard]] const Range& limits() const;

  /// The fluid is solid below this temperature. Empty where no melting line is known at `p`.
  [[nodiscard]] std::optional<double> melting_T(double p) const;

  /// For a pseudo-pure blend, its bubble and dew temperatures. Empty for a pure fluid, or with no dome at
  /// `p`.
  struct Glide {
    double T_bubble;
    double T_dew;
  };
  [[nodiscard]] bool pseudo_pure() const;
  [[nodiscard]] std::optional<Glide> glide(double p) const;
  [[nodiscard]] std::optional<double> bubble_p(double T) const;

  /// Every property of a homogeneous state, with status `ok`.
  [[nodiscard]] State state(const Point& point) const;

  /// The same for two phases. Quality 0 or 1 gives that saturated phase, as a single phase.
  [[nodiscard]] State state(const Coexistence& phases, double quality) const;

  /// The same for a mixture's two phases. It is `two_phase` at any quality, and at 0 and 1 has the limits
  /// from inside the envelope.
  [[nodiscard]] State state(const Split& split) const;

  /// The equilibrium state with the inputs `a` and `b`, or a status that says why there is none.
  [[nodiscard]] State flash(Pair pair, double a, double b, Phase hint = Phase::unknown) const;

  /// The same, among the states of `range` alone, whatever the equation's limits.
  [[nodiscard]] State flash(Pair pair, double a, double b, const Range& range) const;

 private:
  struct Parts;

  [[nodiscard]] State two_phase_state(const Coexistence& phases, double quality) const;
  [[nodiscard]] State solve_pure(Pair pair, double a, double b, const Range& range, Phase hint) const;
  [[nodiscard]] State solve_mixture(Pair pair, double a, double b, const Range& range, Phase hint) const;
  [[nodiscard]] State solve(Pair pair, double a, double b, const Range& range, Phase hint) const;

  std::shared_ptr<const Parts> parts_;
};

}  // namespace fluidtab::gen
