// Reading the JSON format of CoolProp and teqp. Every fault is an InputError that names the line.
#pragma once

#include <string>

#include "generator/text/yaml.hpp"

namespace fluidtab::gen {

/// The value of a key that must be there, whatever the other keys.
Yaml member(const Yaml& json, std::string_view key);
double number(const Yaml& json, std::string_view key);

/// An equation's `ideal:` and `residual:` blocks, from the lists `alpha0` and `alphar`.
std::string import_ideal_terms(const Yaml& alpha0, double reducing_temperature);
std::string import_residual_terms(const Yaml& alphar);

}  // namespace fluidtab::gen
