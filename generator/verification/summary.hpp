#pragma once

#include <algorithm>
#include <vector>

#include "generator/verification/verify.hpp"

namespace fluidtab::gen {

/// For each quantity, its errors from the pair that comes closest to the bound.
inline std::vector<MeasuredError> worst_by_quantity(const Verification& verification) {
  std::vector<MeasuredError> worst;
  for (const MeasuredError& error : verification.errors) {
    const auto known = std::ranges::find(worst, error.quantity, &MeasuredError::quantity);
    if (known == worst.end()) {
      worst.push_back(error);
    } else if (error.worst * known->bound > known->worst * error.bound) {
      *known = error;
    }
  }
  return worst;
}

}  // namespace fluidtab::gen
