#pragma once

#include <optional>
#include <string>
#include <vector>

namespace fluidtab::gen {

/// The melting pressure of one solid phase, from the temperature at its lowest pressure to that at its
/// highest. T_from is above T_to for a solid that floats.
struct MeltingPart {
  enum class Form {
    simon,  ///< p = p0 + sum a ((T/T0)^t - 1)
    ratio,  ///< p / p0 = 1 + sum a ((T/T0)^t - 1)
    theta,  ///< p / p0 = 1 + sum a (T/T0 - 1)^t
  };
  Form form = Form::simon;
  double T_from = 0, T_to = 0, T0 = 0;  ///< K
  double p0 = 0;                        ///< Pa
  std::vector<double> a, t;

  [[nodiscard]] double p(double T) const;
};

struct MeltingLine {
  std::string citation;
  std::vector<MeltingPart> parts;  ///< in order of rising pressure

  /// Empty outside the pressures that the parts span.
  [[nodiscard]] std::optional<double> T(double p) const;
};

}  // namespace fluidtab::gen
