#pragma once

#include <array>
#include <memory>
#include <optional>

#include "generator/mesh/mesher.hpp"
#include "generator/mesh/plane.hpp"
#include "generator/recipes/recipe.hpp"

namespace fluidtab::gen {

/// Makes a recipe's table, and can refine it further.
class TableBuilder {
 public:
  /// Borrows `eos` and `work`. Throws ComputeError, saying where, if the bound cannot be met.
  TableBuilder(const Recipe& recipe, const Eos& eos, const Work& work);

  [[nodiscard]] BuiltTable& table() { return table_; }

  /// Refines a plane's mesh at these states, of which only T, p, rho and e are read.
  void refine_at(detail::Plane plane, const std::vector<State>& states);

 private:
  void set_constants(const Recipe& recipe, const Eos& eos);
  void survey_region();

  BuiltTable table_;
  std::optional<Region> region_;
  std::vector<ExtraProperty> extras_;
  std::array<std::optional<PlaneSurface>, detail::plane_count> surfaces_;
  std::array<std::optional<Mesher>, detail::plane_count> meshers_;
};

}  // namespace fluidtab::gen
