#include "generator/transport/transport.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "generator/fluids/fluid.hpp"
#include "generator/transport/chung.hpp"
#include "generator/transport/correlation.hpp"
#include "generator/transport/series.hpp"

namespace fluidtab::gen {
namespace {

using transport::Chung;
using transport::Conditions;
using transport::Correlation;
using transport::critical_density;
using transport::positive;
using transport::Property;

/// sum n (1 - T / T_c)^t
class SurfaceTension {
 public:
  explicit SurfaceTension(const YamlMap& map)
      : T_c_(positive(map["T_c"])), n_(map["n"].numbers()), t_(transport::exactly(n_.size(), map["t"])) {
    if (n_.empty()) map["n"].fail("is empty; give at least one coefficient");
  }

  double operator()(double T) const {
    if (T >= T_c_) return 0;
    double sigma = 0;
    for (std::size_t i = 0; i < n_.size(); ++i) sigma += n_[i] * std::pow(1 - T / T_c_, t_[i]);
    return std::max(sigma, 0.0);  // some fits dip below zero just short of T_c
  }

 private:
  double T_c_;
  std::vector<double> n_, t_;
};

Chung read_chung(const Fluid& fluid, const std::optional<Yaml>& constants) {
  if (!constants) {
    return {fluid.molar_mass, fluid.critical_temperature, critical_density(fluid), fluid.acentric_factor};
  }
  const YamlMap map = constants->map({"T_c", "rho_c_molar", "acentric_factor"});
  return {fluid.molar_mass, positive(map["T_c"]), positive(map["rho_c_molar"]),
          map["acentric_factor"].number()};
}

/// Taken from the whole file where possible, so that a message gives the file's own line.
Yaml transport_block(const Fluid& fluid) {
  const std::string source = "fluid " + fluid.name;
  if (fluid.transport_yaml.empty()) return Yaml::parse("{}", source);
  if (!fluid.text.empty()) {
    const auto block = Yaml::parse(fluid.text, source).peek("transport");
    if (block && block->raw() == fluid.transport_yaml) return *block;
  }
  return Yaml::parse(fluid.transport_yaml, source);
}

TransportSource chung_source() {
  return {.citation = "Chung, Ajlan, Lee & Starling (1988), doi:10.1021/ie00076a024", .estimate = true};
}

}  // namespace

struct Transport::Parts {
  /// Reads the whole block whatever the model, so that a fault in it is always reported.
  Parts(const Fluid& fluid, const YamlMap& block, std::shared_ptr<const Substance> model,
        bool reference_model)
      : substance(std::move(model)), chung(read_chung(fluid, block.find("chung"))) {
    if (const auto yaml = block.find("viscosity")) {
      const YamlMap map = yaml->map({"citation", "dilute", "residual", "critical"});
      viscosity.emplace(map, Property::viscosity);
      viscosity_source = {.citation = map["citation"].text()};
    }
    if (const auto yaml = block.find("conductivity")) {
      const YamlMap map = yaml->map({"citation", "viscosity", "dilute", "residual", "critical"});
      conductivity.emplace(map, Property::conductivity);
      conductivity_source = {.citation = map["citation"].text()};
      if (const auto own = map.find("viscosity")) {
        viscosity_of_fit.emplace(own->map({"dilute", "residual"}), Property::viscosity);
      }
    }
    if (const auto yaml = block.find("surface_tension")) {
      surface_tension.emplace(yaml->map({"citation", "T_c", "n", "t"}));
    }
    if (!reference_model) {
      viscosity = conductivity = viscosity_of_fit = std::nullopt;
      viscosity_source = conductivity_source = chung_source();
    }
  }

  std::shared_ptr<const Substance> substance;
  Chung chung;
  std::optional<Correlation> viscosity, conductivity;
  std::optional<Correlation> viscosity_of_fit;  ///< an older viscosity that the conductivity was fitted with
  std::optional<SurfaceTension> surface_tension;
  TransportSource viscosity_source = chung_source();
  TransportSource conductivity_source = chung_source();
};

Transport::Transport(const Fluid& fluid, std::shared_ptr<const Substance> substance, bool reference_model) {
  const Yaml block = transport_block(fluid);
  parts_ = std::make_shared<const Parts>(fluid,
                                         block.map({"viscosity", "conductivity", "surface_tension", "chung"}),
                                         std::move(substance), reference_model);
}

TransportValues Transport::at(const Point& point) const {
  const Parts& parts = *parts_;
  Conditions at(point, *parts.substance);
  const double floor = parts.chung.viscosity_floor(at);

  TransportValues values;
  values.viscosity = parts.viscosity ? (*parts.viscosity)(at, floor) : parts.chung.viscosity(at);
  values.viscosity_piece = at.piece();

  // The conductivity's piece includes the viscosity's, since its enhancement divides by that.
  if (parts.conductivity) {
    at.eta = parts.viscosity_of_fit ? (*parts.viscosity_of_fit)(at, floor) : values.viscosity;
    at.eta0 = parts.viscosity || parts.viscosity_of_fit ? at.dilute : parts.chung.dilute_viscosity(point.T);
    values.conductivity = (*parts.conductivity)(at, 3.75 * at.R * floor);
  } else {
    values.conductivity = parts.chung.conductivity(at);
  }
  values.conductivity_piece = at.piece();
  return values;
}

std::optional<double> Transport::surface_tension(double T) const {
  if (!parts_->surface_tension) return std::nullopt;
  return (*parts_->surface_tension)(T);
}

const TransportSource& Transport::viscosity_source() const { return parts_->viscosity_source; }

const TransportSource& Transport::conductivity_source() const { return parts_->conductivity_source; }

}  // namespace fluidtab::gen
