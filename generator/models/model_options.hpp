#pragma once

#include <string>
#include <vector>

namespace fluidtab::gen {

/// What a user may add to a model. Components go by any of their names.
struct ModelOptions {
  /// For the cubic models, a_ij = (1 - k) sqrt(a_i a_j); for `lkp`, Tc_ij = (1 - k) sqrt(Tc_i Tc_j).
  struct Interaction {
    std::string first, second;
    double k = 0;
    bool operator==(const Interaction&) const = default;
  };
  /// For the cubic models, v = v_cubic - c, in m^3/mol. It replaces the fluid file's own.
  struct VolumeShift {
    std::string fluid;
    double c = 0;
    bool operator==(const VolumeShift&) const = default;
  };

  std::vector<Interaction> k_ij;
  std::vector<VolumeShift> volume_shifts;
  /// For `reference`: mix a pair that has no bundled data by the Lorentz-Berthelot rules.
  bool estimate_pairs = false;

  bool operator==(const ModelOptions&) const = default;
};

}  // namespace fluidtab::gen
