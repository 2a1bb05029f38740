// Each model is compiled in one source file, behind one of these functions. `model_kinds` lists them.
#pragma once

#include "generator/models/model.hpp"

namespace fluidtab::gen {

using ModelMaker = std::shared_ptr<const Residual>(const std::vector<Fluid>& fluids,
                                                   const ModelOptions& options);

ModelMaker make_multi_fluid;
ModelMaker make_redlich_kwong;
ModelMaker make_graboski_daubert;
ModelMaker make_soave;
ModelMaker make_peng_robinson;
ModelMaker make_lee_kesler;
ModelMaker make_lee_kesler_ploecker;

/// Lee and Kesler's estimate of the compressibility factor at the critical point.
template <class Scalar>
Scalar pitzer_critical_Z(const Scalar& acentric_factor) {
  return 0.2905 - 0.085 * acentric_factor;
}

/// m^3/mol
inline double pitzer_critical_volume(const Fluid& fluid) {
  return pitzer_critical_Z(fluid.acentric_factor) * gas_constant * fluid.critical_temperature /
         fluid.critical_pressure;
}

}  // namespace fluidtab::gen
