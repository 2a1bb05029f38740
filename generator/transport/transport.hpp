#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "generator/properties/substance.hpp"

namespace fluidtab::gen {

struct Fluid;

struct TransportValues {
  double viscosity = 0;     ///< Pa s
  double conductivity = 0;  ///< W/(m K)
  /// Which pieces of piecewise formulas gave each value. Between two states that differ in it lies a
  /// kink of the correlation.
  std::uint32_t viscosity_piece = 0;
  std::uint32_t conductivity_piece = 0;
};

/// Where a transport property comes from.
struct TransportSource {
  std::string citation;
  bool estimate = false;  ///< a general method, not a correlation fitted to this fluid
};

/// Viscosity, thermal conductivity and surface tension of one fluid. Safe to share between threads.
class Transport {
 public:
  /// Uses the fluid's own correlations if `reference_model` and it has them, else Chung's method.
  /// Throws InputError if the fluid's `transport` block is malformed.
  Transport(const Fluid& fluid, std::shared_ptr<const Substance> substance, bool reference_model);

  /// Never throws. Continues smoothly into metastable states, and may be NaN past the spinodal.
  [[nodiscard]] TransportValues at(const Point& point) const;

  /// N/m on the saturation line; empty for a fluid without a correlation.
  [[nodiscard]] std::optional<double> surface_tension(double T) const;

  [[nodiscard]] const TransportSource& viscosity_source() const;
  [[nodiscard]] const TransportSource& conductivity_source() const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace fluidtab::gen
