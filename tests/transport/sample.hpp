#pragma once

#include <map>
#include <string>

#include "generator/fluids/fluid.hpp"
#include "generator/properties/make_substance.hpp"
#include "generator/transport/transport.hpp"

namespace fluidtab::test {

/// A fluid with one model's transport properties.
struct Sample {
  explicit Sample(const gen::Fluid& data, const std::string& model = "reference")
      : fluid(data),
        substance(gen::make_substance({data}, {1.0}, model)),
        transport(data, substance, model == "reference") {}

  [[nodiscard]] gen::TransportValues at(double T, double rho) const {
    return transport.at(substance->at(T, rho));
  }

  gen::Fluid fluid;
  std::shared_ptr<const gen::Substance> substance;
  gen::Transport transport;
};

inline const Sample& bundled(const std::string& name) {
  static std::map<std::string, Sample> samples;
  if (!samples.contains(name)) samples.emplace(name, gen::find_fluid(name));
  return samples.at(name);
}

/// The smallest fluid file, and then `more`.
inline gen::Fluid six_line_fluid(const std::string& more = "") {
  return gen::parse_fluid(
      "name: CO2\nmolar_mass: 0.04401\ncritical_temperature: 304.25\ncritical_pressure: 7.38e6\n"
      "acentric_factor: 0.228\nideal_cp: [22.26, 5.981e-2, -3.501e-5, 7.469e-9]\n" +
          more,
      "co2.yaml");
}

}  // namespace fluidtab::test
