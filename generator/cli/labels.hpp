// Labels such as "Temperature [°C]" or "h_molar": the names that people give properties, with units.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fluidtab/state.hpp"
#include "generator/text/units.hpp"

namespace fluidtab::gen {

struct Label {
  /// How surely the name means the property. A surer label wins over another in the same heading.
  enum class Match { symbol_with_other_uses, other_spelling, exact };

  Property property = Property::T;
  Match match = Match::exact;
  bool molar = false;  ///< by its name
  std::string unit;    ///< as written; may be empty
};

/// Empty if `text` names no property.
std::optional<Label> parse_label(std::string_view text);

/// Converts between a label's numbers and SI per unit mass.
class Conversion {
 public:
  Conversion() = default;
  /// A molar unit makes the numbers molar. Throws InputError for a unit that does not fit the label.
  Conversion(const Label& label, double molar_mass);

  /// Empty if `text` is not just a number.
  [[nodiscard]] std::optional<double> read(std::string_view text) const;
  [[nodiscard]] double write(double si) const;

 private:
  Unit unit_;
  double molar_per_mass_ = 1;
};

/// A finite number with the label's unit or one of its own, in SI per unit mass. Throws InputError.
double read_value(Label label, std::string_view text, double molar_mass);

/// Whether `unit` fits the label's property, per mole or per mass.
bool fits(const Label& label, std::string_view unit);

/// The label's unit, or else the SI one.
std::string unit_of(const Label& label);

/// Whether `property` is an input of some pair.
bool is_input(Property property);

/// The pair of two inputs in either order. Throws InputError if they are none.
Pair pair_of(Property a, Property b);

}  // namespace fluidtab::gen
