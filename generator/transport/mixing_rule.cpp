#include "generator/transport/mixing_rule.hpp"

#include <cmath>

#include "generator/properties/phase_model.hpp"
#include "generator/transport/chung.hpp"

namespace fluidtab::gen {

using transport::square;

TransportMixingRule::TransportMixingRule(const Model& model) : model_(&model) {
  for (const Fluid& a : model.fluids) {
    for (const Fluid& b : model.fluids) {
      const double V = 1 / std::sqrt(transport::critical_density(a) * transport::critical_density(b));
      const double T = std::sqrt(a.critical_temperature * b.critical_temperature);
      const double M = 2 * a.molar_mass * b.molar_mass / (a.molar_mass + b.molar_mass);
      pairs_.push_back({.volume = V,
                        .energy = T * V,
                        .omega = (a.acentric_factor + b.acentric_factor) / 2 * V,
                        .mass = T * square(std::cbrt(V)) * std::sqrt(M)});
    }
  }
}

Fluid TransportMixingRule::equivalent_fluid(Fractions x) const {
  Pair sum{};
  for (std::size_t k = 0; k < pairs_.size(); ++k) {
    const double weight = x[k / x.size()] * x[k % x.size()];
    sum.volume += weight * pairs_[k].volume;
    sum.energy += weight * pairs_[k].energy;
    sum.omega += weight * pairs_[k].omega;
    sum.mass += weight * pairs_[k].mass;
  }
  Fluid fluid;
  fluid.critical_density = 1 / sum.volume;
  fluid.critical_temperature = sum.energy / sum.volume;
  fluid.acentric_factor = sum.omega / sum.volume;
  fluid.molar_mass = square(sum.mass / (fluid.critical_temperature * square(std::cbrt(sum.volume))));
  return fluid;
}

TransportValues TransportMixingRule::at(const Point& phase, const std::vector<double>& x) const {
  const Fluid fluid = equivalent_fluid(x);
  const transport::Chung chung(fluid.molar_mass, fluid.critical_temperature, fluid.critical_density,
                               fluid.acentric_factor);
  const PhaseModel substance(*model_, x);
  transport::Conditions conditions(phase, substance);
  TransportValues values;
  values.viscosity = chung.viscosity(conditions);
  values.viscosity_piece = conditions.piece();
  values.conductivity = chung.conductivity(conditions);
  values.conductivity_piece = conditions.piece();
  return values;
}

}  // namespace fluidtab::gen
