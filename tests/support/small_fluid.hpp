#pragma once

#include <string>

namespace fluidtab::test {

/// The smallest fluid file. tests/data/classic.csv is for this fluid.
inline const std::string small_co2 =
    "name: CO2\nmolar_mass: 0.04401\ncritical_temperature: 304.25\ncritical_pressure: 7.38e6\n"
    "acentric_factor: 0.228\nideal_cp: [22.26, 5.981e-2, -3.501e-5, 7.469e-9]\n";

}  // namespace fluidtab::test
