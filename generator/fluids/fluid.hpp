#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generator/fluids/equation.hpp"
#include "generator/fluids/melting.hpp"

namespace fluidtab::gen {

/// A fitted pressure curve: ln(p / p_r) = (T_r / T) sum n (1 - T / T_r)^t.
struct PressureCurve {
  double T_r = 0;  ///< K
  double p_r = 0;  ///< Pa
  std::vector<double> n, t;

  /// Pa; NaN above T_r.
  [[nodiscard]] double p(double T) const;
};

/// Where an equation is valid; 0 or infinity where no limit is given.
struct FluidLimits {
  double T_min = 0;         ///< K
  double T_max = INFINITY;  ///< K
  double p_max = INFINITY;  ///< Pa
};

/// The contents of a fluid file. SI, molar.
struct Fluid {
  std::string name;
  std::vector<std::string> aliases;
  std::string cas;      ///< may be empty
  std::string formula;  ///< such as CO2; may be empty

  double molar_mass = 0;            ///< kg/mol
  double critical_temperature = 0;  ///< K, as published
  double critical_pressure = 0;     ///< Pa, as published
  double critical_density = 0;      ///< mol/m^3, as published; 0 if not given
  double acentric_factor = 0;
  double triple_temperature = 0;  ///< K; 0 if not given
  double triple_pressure = 0;     ///< Pa; 0 if not given
  FluidLimits limits;

  /// J/(mol K): a + bT + cT^2 + ... Where given, the classic models use it in place of the ideal part of
  /// `equation`. A fluid has at least one of the two.
  std::vector<double> ideal_cp;

  /// For the cubic models: constants in place of the exact ones, and c in v = v_cubic - c (m^3/mol).
  std::optional<double> omega_a, omega_b;
  double volume_shift = 0;

  std::optional<Equation> equation;
  std::optional<MeltingLine> melting_line;

  /// A blend of fixed composition with an equation of its own; it has both curves.
  bool pseudo_pure = false;
  std::optional<PressureCurve> bubble_pressure, dew_pressure;

  std::string transport_yaml;  ///< the value of the key `transport`, as YAML; empty if there is none
  std::string text;            ///< the whole file
};

/// The keys at the top of a fluid file.
const std::vector<std::string>& fluid_file_keys();

/// Reads a fluid file's text. Throws InputError, naming `source_name` and the line.
Fluid parse_fluid(const std::string& text, const std::string& source_name);

/// A bundled fluid by name, alias or CAS number in any letter case, or else the fluid file at that path.
/// Throws InputError.
Fluid find_fluid(const std::string& name_or_path);

/// The names of the bundled fluids, in alphabetical order.
std::vector<std::string> bundled_fluids();

/// The bundled fluid's own name for a name, alias or CAS number; empty if there is no such fluid.
std::string bundled_name(std::string_view alias);

/// Converts a fluid in the JSON format of CoolProp and teqp into the text of a fluid file. Throws
/// InputError.
std::string import_fluid(const std::string& json_text, const std::string& source_name);

/// K; the fluid is solid below it. Empty where no melting line is known at `p`.
std::optional<double> melting_T(const Fluid& fluid, double p);

}  // namespace fluidtab::gen
