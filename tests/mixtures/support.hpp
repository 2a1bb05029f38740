#pragma once

#include <doctest/doctest.h>

#include <map>
#include <string>

#include "generator/recipes/options.hpp"
#include "tests/support/close.hpp"
#include "tests/support/csv.hpp"
#include "tests/support/mixture_survey.hpp"

namespace fluidtab::test {

/// `fluid` as --fluid takes it. Built once.
inline const gen::Eos& mixture_eos(const std::string& fluid, const std::string& model = "reference") {
  static std::map<std::pair<std::string, std::string>, gen::Eos> built;
  if (!built.contains({fluid, model})) {
    gen::RecipeInput input;
    input.set("fluid", fluid);
    input.set("model", model);
    built.emplace(std::pair{fluid, model}, gen::Eos(input.eos_spec()));
  }
  return built.at({fluid, model});
}

inline const gen::Mixture& mixture_of(const std::string& fluid, const std::string& model = "reference") {
  return *mixture_eos(fluid, model).mixture();
}

inline const std::string light_gas = "Methane=0.85,Ethane=0.1,n-Propane=0.05";
inline const std::string impure_co2 = "CarbonDioxide=0.95,Nitrogen=0.05";

inline void check_balanced(const Imbalance& worst) {
  CHECK(worst.fugacity < 1e-9);
  CHECK(worst.pressure < 1e-8);
  CHECK(worst.material < 1e-11);
}

}  // namespace fluidtab::test
