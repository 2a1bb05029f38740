// The (p,T) file of MOOSE's TabulatedFluidProperties.
#include "generator/exports/grid.hpp"

namespace fluidtab::gen {
namespace {

Export write_moose(const ExportRequest& request) {
  using enum Property;
  std::vector properties{rho, h, e, s, cp, cv, c, viscosity, conductivity};
  Export result;
  const Grid grid = resample(request, bilinear_consumer(request, properties), result);
  const std::string heading = "# " + request.title() +
                              "\npressure,temperature,density,enthalpy,internal_energy,entropy,cp,cv,c" +
                              (request.transport() ? ",viscosity,k" : "");
  result.text = comma_separated(grid, heading, properties.size());
  return result;
}

}  // namespace

Format moose_format() { return {"moose", true, write_moose}; }

}  // namespace fluidtab::gen
