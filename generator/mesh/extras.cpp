#include "generator/mesh/extras.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "generator/catalogue/catalogue.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

double ExtraProperty::error(double truth, double got) const {
  const double error = got == truth ? 0 : std::abs(got - truth) / (std::abs(truth) + floor);
  return std::isnan(error) ? std::numeric_limits<double>::infinity() : error;
}

std::vector<ExtraProperty> extra_properties(const Region& region, const std::vector<std::string>& names) {
  std::vector<ExtraProperty> extras;
  if (names.empty()) return extras;
  const Catalogue catalogue(region.eos());
  for (const std::string& name : names) {
    for (const CatalogueProperty& property : catalogue.find_all(name)) {
      if (!property.intensive())
        throw InputError("properties: " + property.name() +
                         " depends on the amount, so a table cannot hold it");
      if (std::ranges::count(extras, property.name(), &ExtraProperty::name) != 0) continue;
      std::vector<double> sizes;
      for (const StateCurve& curve : region.curves()) {
        for (int i = 0; curve.bounds && i < 16; ++i) {
          const Point point = curve.at((i + 0.5) / 16);
          if (const double value = property(point.T, point.rho); std::isfinite(value))
            sizes.push_back(std::abs(value));
        }
      }
      std::ranges::sort(sizes);
      extras.push_back({property.name(), property.unit(),
                        [property](double T, double rho) { return property(T, rho); },
                        sizes.empty() ? 0 : 0.01 * sizes[sizes.size() / 2]});
    }
  }
  return extras;
}

}  // namespace fluidtab::gen
