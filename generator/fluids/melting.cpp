#include "generator/fluids/melting.hpp"

#include <cmath>

#include "generator/fluids/fluid.hpp"

namespace fluidtab::gen {

double MeltingPart::p(double T) const {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    sum += a[i] * (form == Form::theta ? std::pow(T / T0 - 1, t[i]) : std::pow(T / T0, t[i]) - 1);
  }
  return form == Form::simon ? p0 + sum : p0 * (1 + sum);
}

std::optional<double> MeltingLine::T(double p) const {
  if (parts.empty() || !(p >= parts.front().p(parts.front().T_from))) return std::nullopt;
  for (const MeltingPart& part : parts) {
    if (p > part.p(part.T_to)) continue;
    // Bisection ends at T_from for a pressure in the small gap that rounded coefficients leave between
    // two parts.
    double below = part.T_from;
    double above = part.T_to;
    for (double T = (below + above) / 2; T != below && T != above; T = (below + above) / 2) {
      (part.p(T) <= p ? below : above) = T;
    }
    return below;
  }
  return std::nullopt;
}

std::optional<double> melting_T(const Fluid& fluid, double p) {
  return fluid.melting_line ? fluid.melting_line->T(p) : std::nullopt;
}

}  // namespace fluidtab::gen
