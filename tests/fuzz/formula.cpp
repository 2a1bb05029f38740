// Chemical formulae.
#include "generator/fluids/formula.hpp"

#include <cmath>

#include "generator/text/error.hpp"
#include "tests/fuzz/fuzz.hpp"

void fuzz(std::string_view input) {
  using namespace fluidtab::gen;
  Atoms atoms;
  try {
    atoms = parse_formula(input);
  } catch (const InputError&) {
    return;
  }
  expect(!atoms.empty(), "a formula has atoms");
  for (const auto& [symbol, count] : atoms) {
    const double mass = count * atomic_weight(symbol);
    expect(std::isfinite(mass) && mass > 0, "each element has a finite, positive mass");
  }
}
