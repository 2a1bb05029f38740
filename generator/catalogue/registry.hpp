// The one list of properties behind `eval`, recipes and docs/properties.md.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace fluidtab::gen {

struct Potential;

struct CatalogueEntry {
  /// What follows the name in brackets.
  enum class Shape {
    scalar,
    component,
    matrix,          ///< two components
    reduced_matrix,  ///< two components, neither of them the last
    element,
  };
  /// What may follow the name after a full stop.
  enum class Variants {
    none,
    linear,     ///< contributions, and the formula is linear in A
    nonlinear,  ///< contributions
    standard_states,
  };
  /// How a pure fluid's two phases give a value.
  enum class TwoPhase {
    none,
    lever,  ///< the mean by mass
    bulk,   ///< the formula needs only amounts and the mean density
  };

  std::string name;
  std::string unit;
  std::string meaning;
  Shape shape = Shape::scalar;
  Variants variants = Variants::none;
  TwoPhase two_phase = TwoPhase::none;
  bool intensive = true;
  std::function<double(const Potential&, std::size_t i, std::size_t j)> formula;
};

struct CatalogueSection {
  std::string title;
  std::vector<CatalogueEntry> entries;
};

const std::vector<CatalogueSection>& catalogue_sections();

}  // namespace fluidtab::gen
