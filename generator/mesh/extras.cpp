#include "generator/mesh/extras.hpp"

#include <cmath>
#include <limits>

#include "generator/text/error.hpp"

namespace fluidtab::gen {

double ExtraProperty::error(double truth, double got) const {
  const double error = got == truth ? 0 : std::abs(got - truth) / (std::abs(truth) + floor);
  return std::isnan(error) ? std::numeric_limits<double>::infinity() : error;
}

std::vector<ExtraProperty> extra_properties(const Region&, const std::vector<std::string>& names) {
  if (!names.empty()) throw InputError("properties: '" + names.front() + "' is not in the catalogue");
  return {};
}

}  // namespace fluidtab::gen
