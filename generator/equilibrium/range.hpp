#pragma once

namespace fluidtab::gen {

/// A rectangle of states in K and Pa, edges included.
struct Range {
  double T_min = 0;
  double T_max = 0;
  double p_min = 0;
  double p_max = 0;

  [[nodiscard]] bool contains(double T, double p) const {
    return T >= T_min && T <= T_max && p >= p_min && p <= p_max;
  }
};

}  // namespace fluidtab::gen
