#pragma once

#include <array>
#include <memory>
#include <optional>

#include "generator/mesh/mesher.hpp"
#include "generator/mesh/plane.hpp"
#include "generator/mesh/split_surface.hpp"
#include "generator/recipes/recipe.hpp"

namespace fluidtab::gen {

/// Makes a recipe's table, and can refine it further.
class TableBuilder {
 public:
  /// Borrows `eos` and `work`. Throws ComputeError, saying where, if the bound cannot be met.
  TableBuilder(const Recipe& recipe, const Eos& eos, const Work& work);

  [[nodiscard]] BuiltTable& table() { return table_; }

  /// Refines the meshes that answer these states from these pairs. False if none does.
  bool refine_at(const std::vector<std::pair<Pair, State>>& states);

 private:
  void set_constants(const Recipe& recipe, const Eos& eos);
  void survey_region();
  void pack_split();

  BuiltTable table_;
  std::optional<Region> region_;
  std::vector<ExtraProperty> extras_;
  std::array<std::optional<PlaneSurface>, detail::plane_count> surfaces_;
  std::array<std::optional<Mesher>, detail::plane_count> meshers_;
  std::optional<SplitSurface> split_surface_;
  std::optional<Mesher> split_mesher_;
};

}  // namespace fluidtab::gen
