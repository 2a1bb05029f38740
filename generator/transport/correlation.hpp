#pragma once

#include <cstdint>
#include <vector>

#include "generator/transport/forms.hpp"

namespace fluidtab::gen::transport {

enum class Property : std::uint8_t { viscosity, conductivity };

/// A viscosity or a conductivity: the sum of its `dilute`, `residual` and `critical` terms.
class Correlation {
 public:
  /// Throws InputError.
  Correlation(const YamlMap& lists, Property property);

  /// Where the dilute and residual terms sum to less than `floor`, they are continued to stay positive.
  double operator()(Conditions& at, double floor) const;

 private:
  std::vector<Term> dilute_, residual_, critical_;
};

}  // namespace fluidtab::gen::transport
