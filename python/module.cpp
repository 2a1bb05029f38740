#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "fluidtab.h"
#include "fluidtab/state.hpp"
#include "generator/text/error.hpp"
#include "generator/text/suggest.hpp"
#include "python/native.hpp"

NB_MODULE(_native, module) {
  using namespace fluidtab;
  namespace nb = nanobind;

  const nb::exception<gen::InputError> input_error(module, "InputError", PyExc_ValueError);
  const nb::exception<gen::ComputeError> compute_error(module, "ComputeError", PyExc_RuntimeError);

  nb::dict pairs;
  for (int i = 0; i < static_cast<int>(pair_count); ++i) pairs[name(static_cast<Pair>(i))] = FLUIDTAB_T_P + i;
  module.attr("pairs") = pairs;
  module.attr("version") = fluidtab_version();
  module.def("status_text", fluidtab_status_text);
  module.def("nearest", gen::nearest);

  python::bind_table(module);
  python::bind_eos(module);
}
