#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fluidtab/state.hpp"

namespace fluidtab::gen {

/// A number that --get can ask of a state.
struct Quantity {
  std::string unit;
  std::function<double(const State&)> value;  ///< never called on a state without values
};

/// Where `eval` and `lookup` get their states: an equation of state or a table. SI, per unit mass.
class StateSource {
 public:
  virtual ~StateSource() = default;

  [[nodiscard]] virtual State at(Pair pair, double first, double second, Phase hint) const = 0;

  /// kg/mol
  [[nodiscard]] virtual double molar_mass() const = 0;

  /// On the saturation line at `T`; NaN where there is none.
  [[nodiscard]] virtual double dp_dT_saturation(double T) const = 0;
  [[nodiscard]] virtual double surface_tension(double T) const = 0;

  /// A sentence on which states there are, for the message about one that is out of range; may be empty.
  [[nodiscard]] virtual std::string limits() const = 0;

  /// A sentence on what to try after a state that did not converge; may be empty.
  [[nodiscard]] virtual std::string advice() const { return ""; }

  /// A property beyond the standard ones, by the name given to --get.
  [[nodiscard]] virtual std::optional<Quantity> extra(const std::string& /*name*/) const {
    return std::nullopt;
  }

  /// The names of those properties, for suggestions.
  [[nodiscard]] virtual std::vector<std::string> extra_names() const { return {}; }

  /// The columns that a name given to --get stands for, such as one for each component.
  [[nodiscard]] virtual std::vector<std::string> expand(const std::string& name) const { return {name}; }
};

}  // namespace fluidtab::gen
