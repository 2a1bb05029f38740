// A complete (p,T) grid, one node a row: STAR-CCM+'s Table (T,P), and anything else that reads CSV.
#include "generator/exports/grid.hpp"

namespace fluidtab::gen {
namespace {

Export write_csv(const ExportRequest& request) {
  using enum Property;
  std::vector properties{rho, h, e, s, cp, cv, c, viscosity, conductivity};
  Consumer consumer = bilinear_consumer(request, properties);
  consumer.store = [values = consumer.store, n = properties.size()](const State& state) {
    Row row = values(state);
    row[n] = state.drho_dp_T();
    row[n + 1] = state.drho_dT_p();
    row[n + 2] = state.derivative(h, p, T);
    return row;
  };
  std::string heading = "p,T";
  for (const Property property : properties) heading += std::string(",") + name(property);
  Export result;
  result.text = comma_separated(resample(request, consumer, result), heading + ",drho_dp_T,drho_dT_p,dh_dp_T",
                                properties.size() + 3);
  return result;
}

}  // namespace

Format csv_format() { return {"csv", true, write_csv}; }

}  // namespace fluidtab::gen
