// The tabulated thermophysical dictionary of openfoam.org's OpenFOAM, version 9 and later.
#include <fmt/format.h>

#include "generator/exports/grid.hpp"

namespace fluidtab::gen {
namespace {

std::string uniform_table(const char* key, const Grid& grid, std::size_t column) {
  std::string text = fmt::format(
      "        {}\n        {{\n            low ({} {});\n            high ({} {});\n            values {} "
      "{}\n            (\n",
      key, grid.slow.front(), grid.fast.front(), grid.slow.back(), grid.fast.back(), grid.slow.size(),
      grid.fast.size());
  for (std::size_t i = 0; i < grid.slow.size(); ++i) {
    for (std::size_t j = 0; j < grid.fast.size(); ++j)
      fmt::format_to(std::back_inserter(text), "{}{:.12g}", j == 0 ? '(' : ' ', grid.at(i, j).row[column]);
    text += ")\n";
  }
  return text + "            );\n        }\n";
}

Export write_openfoam(const ExportRequest& request) {
  using enum Property;
  request.need_transport();
  std::vector properties{rho, h, e, cp, cv, viscosity, conductivity};
  Consumer consumer = bilinear_consumer(request, properties);
  consumer.uniform = true;
  Export result;
  const Grid grid = resample(request, consumer, result);
  // Versions 9 to 11 know only the capitalised keys, and later ones still take them.
  result.text = fmt::format(R"(// {}

FoamFile
{{
    version 2.0;
    format ascii;
    class dictionary;
    object physicalProperties;
}}

thermoType
{{
    type heRhoThermo;
    mixture pureMixture;
    transport tabulated;
    thermo hTabulated;
    equationOfState rhoTabulated;
    specie specie;
    energy sensibleEnthalpy;
}}

mixture
{{
    specie
    {{
        molWeight {:.12g};
    }}
    equationOfState
    {{
{}    }}
    thermodynamics
    {{
        Hf 0;
        Sf 0;
{}{}{}{}    }}
    transport
    {{
{}{}    }}
}}
)",
                            request.title(), 1e3 * request.view().molar_mass(), uniform_table("rho", grid, 0),
                            uniform_table("Hs", grid, 1), uniform_table("Es", grid, 2),
                            uniform_table("Cp", grid, 3), uniform_table("Cv", grid, 4),
                            uniform_table("mu", grid, 5), uniform_table("kappa", grid, 6));
  return result;
}

}  // namespace

Format openfoam_format() { return {"openfoam", true, write_openfoam}; }

}  // namespace fluidtab::gen
