// Readers of the options' values. Each throws InputError, naming the flag or the file and line.
#pragma once

#include <string>
#include <vector>

#include "generator/recipes/options.hpp"

namespace fluidtab::gen {

inline constexpr double min_tolerance = 1e-9;
inline constexpr double max_tolerance = 1e-2;

std::string read_model(const Yaml& value);

struct Interval {
  double low;
  double high;
};

/// "1kPa:30MPa", [1 kPa, 30 MPa] or {min: 1 kPa, max: 30 MPa}; positive and rising.
Interval read_interval(const Yaml& value, Dimension dimension);

double read_tolerance(const Yaml& value);

/// The names in a list, or between commas.
std::vector<std::string> read_names(const Yaml& value);

/// Pairs such as "T-p" or "h-p", without repeats and in the order of `Pair`.
std::vector<Pair> read_pairs(const Yaml& value);
std::vector<Pair> all_pairs();

/// A name, or a point as "T=298.15,p=1bar,h=0,s=0" or as a mapping with those keys.
ReferenceState read_reference_state(const Yaml& value);
std::string to_yaml(const ReferenceState& reference);

}  // namespace fluidtab::gen
