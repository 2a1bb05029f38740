#pragma once

#include <optional>

#include "generator/equilibrium/equilibrium.hpp"
#include "generator/equilibrium/pure_fluid.hpp"
#include "generator/equilibrium/range.hpp"
#include "generator/fluids/melting.hpp"

namespace fluidtab::gen {

/// Rounding may put a state this far past an edge, relatively.
inline constexpr double edge_slack = 1e-11;

/// The states among which a flash looks: those of a range that are not solid. Borrows the fluid and its line.
class Domain {
 public:
  Domain(const PureFluid& fluid, const std::optional<MeltingLine>& melting, const Range& range);

  [[nodiscard]] const PureFluid& fluid() const { return *fluid_; }

  /// The range, made finite.
  [[nodiscard]] const Range& range() const { return range_; }

  [[nodiscard]] Domain with_solid() const { return {*fluid_, std::nullopt, range_}; }

  [[nodiscard]] bool has_T(double T) const;

  /// `stiffness` is rho c^2, by which a density's rounding moves a computed pressure.
  [[nodiscard]] bool has_p(double p, double stiffness = 0) const;

  /// Empty where no melting line is known, or the fluid at that temperature is a vapour.
  [[nodiscard]] std::optional<double> melting_T(double p) const;
  [[nodiscard]] bool solid(double T, double p) const;

  /// Checks a state, and moves onto an edge one that rounding left beyond it.
  [[nodiscard]] Equilibrium admit(Equilibrium state) const;

 private:
  const PureFluid* fluid_;
  const MeltingLine* melting_;
  Range range_;
};

}  // namespace fluidtab::gen
