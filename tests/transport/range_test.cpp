// What the mesher relies on: positive values everywhere, no jumps, and a change of piece at every kink.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "generator/equilibrium/pure_fluid.hpp"
#include "sample.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

using Path = std::function<TransportValues(double)>;

bool positive(const TransportValues& values) {
  return values.viscosity > 0 && values.conductivity > 0 &&
         std::isfinite(values.viscosity * values.conductivity);
}

/// Whether the cubic through four of five equally spaced values meets the middle one.
bool cubic_fits(const std::array<TransportValues, 5>& values, double TransportValues::*property,
                std::uint32_t TransportValues::*piece) {
  constexpr std::array<double, 5> weights{1, -4, 6, -4, 1};
  double miss = 0;
  bool kink = false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    miss += weights.at(i) * std::log(values.at(i).*property) / 6;
    kink = kink || values.at(i).*piece != values[0].*piece;
  }
  return std::abs(miss) < (kink ? 1e-3 : 1e-4);
}

/// Whether cubics can follow `path` from a to b, on intervals of at least a ten-thousandth of their position.
bool tabulable(const Path& path, double a, double b) {
  std::array<TransportValues, 5> values;
  for (std::size_t i = 0; i < values.size(); ++i) values.at(i) = path(std::lerp(a, b, i / 4.0));
  if (!std::ranges::all_of(values, positive)) return false;
  if (b < 1.3 * a && cubic_fits(values, &TransportValues::viscosity, &TransportValues::viscosity_piece) &&
      cubic_fits(values, &TransportValues::conductivity, &TransportValues::conductivity_piece)) {
    return true;
  }
  const double middle = std::sqrt(a * b);
  return b > 1.0002 * a && tabulable(path, a, middle) && tabulable(path, middle, b);
}

void check_isobars(const Sample& sample, double T_min, double T_max, double p_max) {
  const PureFluid fluid(sample.substance, T_min);
  const double pc = sample.fluid.critical_pressure;
  for (const double p : {1e3, 0.6 * pc, 1.5 * pc, std::sqrt(pc * p_max), p_max}) {
    if (p > p_max || std::abs(p / pc - 1) < 0.3) continue;
    CAPTURE(p);
    const Path isobar = [&](double T) { return sample.transport.at(fluid.at_T_p(T, p).value()); };
    const double T_low = std::max(T_min, melting_T(sample.fluid, p).value_or(0));
    double T_from = T_low;
    if (const auto saturation = fluid.saturation_at_p(p); saturation && saturation->liquid.T > T_low) {
      CHECK(tabulable(isobar, T_low, std::min(T_max, saturation->liquid.T * (1 - 1e-7))));
      T_from = saturation->liquid.T * (1 + 1e-7);
    }
    if (T_from < T_max) CHECK(tabulable(isobar, T_from, T_max));
  }
  if (fluid.critical()) CHECK(positive(sample.transport.at(*fluid.critical())));
}

}  // namespace

TEST_CASE("every bundled fluid can be tabulated over its whole range") {
  for (const std::string& name : bundled_fluids()) {
    CAPTURE(name);
    const FluidLimits& limits = bundled(name).fluid.limits;
    check_isobars(bundled(name), limits.T_min, limits.T_max, limits.p_max);
  }
}

TEST_CASE("Chung's estimate can be tabulated with the classic models, cold dense liquids included") {
  for (const char* model : {"ideal", "rk", "srk", "pr", "lk"}) {
    INFO(std::string(model));
    check_isobars(Sample(six_line_fluid(), model), 150, 1500, 1e8);
  }
  for (const std::string& name : bundled_fluids()) {
    CAPTURE(name);
    const Fluid& fluid = bundled(name).fluid;
    check_isobars(Sample(fluid, "pr"), fluid.limits.T_min, fluid.limits.T_max, 1e8);
  }
}

TEST_CASE("the jumps and cusps of published formulas are bridged") {
  const auto isochore = [](const char* name, double rho) -> Path {
    return [=](double T) { return bundled(name).at(T, rho); };
  };
  const auto isotherm = [](const char* name, double T) -> Path {
    return [=](double rho) { return bundled(name).at(T, rho); };
  };
  CHECK(tabulable(isochore("Helium", 1), 90, 320));
  CHECK(tabulable(isochore("Helium", 3), 3.3, 13));
  CHECK(tabulable(isochore("Ammonia", 100), 403, 410));
  CHECK(tabulable(isochore("Methane", 80), 188, 193));
  CHECK(tabulable(isochore("Methane", 163), 191, 200));
  CHECK(tabulable(isotherm("Methane", 191), 150, 175));
}

TEST_CASE("the piece changes where the critical enhancement ends, and not within a smooth region") {
  const Sample& co2 = bundled("CO2");
  CHECK(co2.at(450, 100).conductivity_piece != co2.at(460, 100).conductivity_piece);
  CHECK(co2.at(450, 100).conductivity_piece == co2.at(320, 400).conductivity_piece);
  CHECK(co2.at(450, 100).viscosity_piece == co2.at(460, 100).viscosity_piece);
}

TEST_CASE("values continue smoothly into metastable states") {
  const Sample& co2 = bundled("CO2");
  const Path isotherm = [&](double rho) { return co2.at(280, rho); };
  CHECK(tabulable(isotherm, 100, 140));  // saturated at 122 kg/m^3
  CHECK(tabulable(isotherm, 850, 920));  // and at 884
}
