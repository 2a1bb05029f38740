#pragma once

#include <doctest/doctest.h>

#include <cmath>

namespace fluidtab::test {

/// For `CHECK(value == close_to(expected, 1e-9))`: within `tolerance` times (|expected| + `scale`).
inline doctest::Approx close_to(double expected, double tolerance, double scale = 0) {
  return doctest::Approx(expected).epsilon(tolerance).scale(std::abs(scale) + 1e-300);
}

}  // namespace fluidtab::test
