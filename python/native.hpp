// fluidtab._native: loops over states. The package checks and shapes the arguments.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <cstddef>

namespace fluidtab::python {

namespace nb = nanobind;

/// Any stride, 0 included.
using Input = nb::ndarray<const double, nb::ndim<1>, nb::device::cpu>;

/// A row for each output.
using Values = nb::ndarray<double, nb::ndim<2>, nb::c_contig, nb::device::cpu>;
using Statuses = nb::ndarray<int, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

inline void require_shape(const Input& input, std::size_t outputs, const Values& values,
                          const Statuses& statuses) {
  if (values.shape(0) != outputs || values.shape(1) != input.size() || statuses.size() != input.size()) {
    throw nb::value_error("the arrays differ in size");
  }
}

void bind_table(nb::module_& module);
void bind_eos(nb::module_& module);

}  // namespace fluidtab::python
