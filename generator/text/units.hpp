// Numbers with units. Messages from here name the value and the fix; the caller adds the file or option.
#pragma once

#include <optional>
#include <string_view>

namespace fluidtab::gen {

enum class Dimension {
  none,
  fraction,  ///< a pure number that may be given in per cent
  temperature,
  pressure,
  density,
  specific_energy,
  specific_entropy,
  molar_density,
  molar_energy,
  molar_entropy,
  molar_mass,
};

/// SI value = number * scale + offset. The extra precision makes "8.1 MPa" the same double as 8.1e6, and
/// "-53.15 degC" exactly 220, which matters on a table's edge.
struct Unit {
  long double scale = 1;
  long double offset = 0;

  bool operator==(const Unit&) const = default;
};

/// The unit spelled `text`; SI if that is empty. Letter case is free where it cannot change the meaning.
/// Throws InputError for a unit that is unknown, ambiguous ("mPa", "psig") or of another dimension.
Unit parse_unit(std::string_view text, Dimension dimension);

/// Whether `text` spells a unit of `dimension`.
bool is_unit(std::string_view text, Dimension dimension);

/// The SI value of a number in `unit`, or empty if `text` is not just a number. Takes Fortran's "1.0D5"
/// and "1.0+105", and "nan" and "inf".
std::optional<double> parse_number(std::string_view text, const Unit& unit = {});

/// The SI value of a finite number with an optional unit: "8MPa", "80 bar", "25 degC". Throws InputError.
double parse_quantity(std::string_view text, Dimension dimension);

/// "8 MPa" as "8" and "MPa". The number is empty if `text` does not start with one.
struct NumberAndUnit {
  std::string_view number;
  std::string_view unit;
};
NumberAndUnit split_unit(std::string_view text);

}  // namespace fluidtab::gen
