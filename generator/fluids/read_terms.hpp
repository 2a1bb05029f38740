// The parts of a fluid file that the file of binary pairs shares.
#pragma once

#include "generator/fluids/equation.hpp"
#include "generator/text/yaml.hpp"

namespace fluidtab::gen {

ResidualTerms read_residual_terms(const Yaml& yaml);
Equation read_equation(const Yaml& yaml);

/// A number above zero.
double read_positive(const Yaml& yaml, Dimension dimension = Dimension::none);

}  // namespace fluidtab::gen
