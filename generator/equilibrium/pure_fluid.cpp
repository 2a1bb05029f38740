#include "generator/equilibrium/pure_fluid.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "generator/equilibrium/critical_point.hpp"
#include "generator/equilibrium/isotherm.hpp"
#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// A substance with another zero of energy and entropy.
class ShiftedSubstance final : public Substance {
 public:
  ShiftedSubstance(std::shared_ptr<const Substance> base, double e, double s)
      : base_(std::move(base)), e_(e), s_(s) {}

  [[nodiscard]] Point at(double T, double rho) const override {
    Point point = base_->at(T, rho);
    point.e += e_;
    point.s += s_;
    return point;
  }
  [[nodiscard]] const SubstanceConstants& constants() const override { return base_->constants(); }

 private:
  std::shared_ptr<const Substance> base_;
  double e_;
  double s_;
};

/// The constants' critical point, for a model that has no values around it: the critical isochore, continued
/// down from the nearest temperature at which there are some.
Point nominal_critical_point(const Substance& substance) {
  const SubstanceConstants& constants = substance.constants();
  Point point;
  for (const double excess : {0.0, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1}) {
    point = substance.at(constants.Tc * (1 + excess), constants.rho_c);
    if (std::isfinite(point.p)) break;
  }
  const double dT = constants.Tc - point.T;
  point.p += point.dp_dT * dT;
  point.e += point.cv * dT;
  point.s += point.cv * dT / point.T;
  point.T = constants.Tc;
  point.dp_drho = 0;
  return point;
}

/// A start for the stable liquid: Murnaghan's isotherm, with a typical exponent.
double liquid_start(const Saturation& saturation, double p) {
  constexpr double n = 9.5;
  const double modulus = saturation.rho_liquid * saturation.liquid_dp_drho;
  return saturation.rho_liquid *
         std::pow(1 + n * (p - saturation.p) / std::max(modulus, saturation.p), 1 / n);
}

/// A start for the stable vapour: Z linear in p, between the ideal gas and the saturated vapour.
double vapor_start(const Saturation& saturation, double p, double RT) {
  const double Z_saturated = saturation.p / (saturation.rho_vapor * RT);
  return p / (RT * std::lerp(1.0, Z_saturated, p / saturation.p));
}

/// The root on the branch that holds `rho`, which has no spinodal on its outer side.
std::optional<Point> on_branch_from(const Substance& substance, double T, double p, double rho, bool liquid) {
  if ((p > substance.at(T, rho).p) != liquid)
    return density_along(substance, T, p, rho, 0.03 * substance.constants().rho_c);
  return liquid ? density_between(substance, T, p, rho, infinity, rho)
                : density_between(substance, T, p, 0, rho, std::min(rho, p / (substance.constants().R * T)));
}

}  // namespace

double isentropic_dv_dp(const Point& phase, double dp_dT) {
  // Along the line, drho/dT = (dp_dT - phase.dp_dT) / phase.dp_drho.
  const double excess = (dp_dT - phase.dp_dT) / phase.rho;
  const double expansion = phase.dp_drho > 0 ? excess * excess / phase.dp_drho : 0;
  return -(phase.cv / phase.T + expansion) / (dp_dT * dp_dT);
}

PureFluid::PureFluid(std::shared_ptr<const Substance> substance, double T_lowest, bool mixture)
    : substance_(std::move(substance)) {
  if (!substance_->constants().condenses) return;
  const std::optional<Point> solved = solve_critical_point(*substance_);
  critical_ = solved ? *solved : nominal_critical_point(*substance_);
  // Much colder than this, saturation pressures leave the range of a double.
  const double T_end = std::max(0.9 * T_lowest, 0.08 * critical_->T);
  line_ = SaturationLine(substance_, *critical_, solved.has_value(), T_end, mixture);
  supercritical_ = DensityMap(*substance_, *critical_);
}

PureFluid PureFluid::shifted(double e, double s) const {
  PureFluid fluid = *this;
  fluid.substance_ = std::make_shared<ShiftedSubstance>(substance_, e, s);
  if (fluid.critical_) {
    fluid.critical_->e += e;
    fluid.critical_->s += s;
  }
  return fluid;
}

const Substance& PureFluid::substance() const { return *substance_; }

const std::optional<Point>& PureFluid::critical() const { return critical_; }

Coexistence PureFluid::phases(double T, const Saturation& saturation) const {
  if (critical_ && T == critical_->T) return {*critical_, *critical_, saturation.dp_dT};
  const auto phase = [&](double rho) {
    Point point = substance_->at(T, rho);
    point.p = saturation.p;
    point.dp_drho = std::max(point.dp_drho, 0.0);  // rounding, within 1e-15 of Tc
    return point;
  };
  return {phase(saturation.rho_liquid), phase(saturation.rho_vapor), saturation.dp_dT};
}

std::optional<Coexistence> PureFluid::saturation_at_T(double T) const {
  const std::optional<Saturation> saturation = line_.at(T);
  if (!saturation) return std::nullopt;
  return phases(T, *saturation);
}

std::optional<Coexistence> PureFluid::saturation_at_p(double p) const {
  const std::optional<double> T = line_.T(p);
  std::optional<Coexistence> result = T ? saturation_at_T(*T) : std::nullopt;
  if (result) result->liquid.p = result->vapor.p = p;
  return result;
}

std::optional<Point> PureFluid::at_T_p(double T, double p) const { return at_T_p(T, p, Phase::unknown); }

std::optional<Point> PureFluid::at_T_p(double T, double p, Phase branch) const {
  if (!(T > 0 && std::isfinite(T) && std::isfinite(p)) || (p <= 0 && branch != Phase::liquid)) {
    return std::nullopt;
  }
  if (!critical_ || T >= critical_->T) {
    if (p <= 0) return std::nullopt;
    if (critical_ && T == critical_->T && p == critical_->p) return critical_;
    const double start = critical_ ? supercritical_.density(T, p) : p / (substance_->constants().R * T);
    return density_between(*substance_, T, p, 0, infinity, start);
  }
  const std::optional<Saturation> saturation = line_.at(T);
  if (!saturation) return off_line(T, p, branch);
  const bool liquid = branch == Phase::liquid || (branch != Phase::vapor && p >= saturation->p);
  if (T > line_.T_bridge()) return on_bridge(T, p, liquid, branch == Phase::unknown);
  return on_branch(T, p, *saturation, liquid);
}

/// The bridge's densities may lie between the spinodals, so each branch is followed from the bridge's start.
/// Neither need reach a pressure deep inside the true envelope, where `any_root` lets a search pass.
std::optional<Point> PureFluid::on_bridge(double T, double p, bool liquid, bool any_root) const {
  const Saturation start = line_.at(line_.T_bridge()).value();
  const std::optional<Point> point =
      on_branch_from(*substance_, T, p, liquid ? start.rho_liquid : start.rho_vapor, liquid);
  return point || !any_root
             ? point
             : density_between(*substance_, T, p, start.rho_vapor, start.rho_liquid, critical_->rho);
}

std::optional<Point> PureFluid::on_branch(double T, double p, const Saturation& saturation,
                                          bool liquid) const {
  const SubstanceConstants& constants = substance_->constants();
  // The stable root lies beyond the saturated density; spurious roots lie inside the dome.
  if (liquid && p >= saturation.p) {
    const double start =
        std::min(liquid_start(saturation, p), (saturation.rho_liquid + constants.rho_limit) / 2);
    return density_between(*substance_, T, p, saturation.rho_liquid, infinity, start);
  }
  if (!liquid && p <= saturation.p) {
    return density_between(*substance_, T, p, 0, saturation.rho_vapor,
                           vapor_start(saturation, p, constants.R * T));
  }
  return density_along(*substance_, T, p, liquid ? saturation.rho_liquid : saturation.rho_vapor,
                       0.04 * (saturation.rho_liquid - saturation.rho_vapor));
}

/// Below Tc, where the line is not known: each branch is followed from a density that is surely on it, and
/// the lower Gibbs energy decides.
std::optional<Point> PureFluid::off_line(double T, double p, Phase branch) const {
  const SubstanceConstants& constants = substance_->constants();
  const bool cold = T < line_.T_min();
  const std::optional<Saturation> end = line_.at(cold ? line_.T_min() : line_.T_max());
  if (!end) return std::nullopt;
  if (branch != Phase::liquid && branch != Phase::vapor) {
    if (cold && p >= end->p) branch = Phase::liquid;
    if (!cold && p <= end->p) branch = Phase::vapor;
  }
  const double max_step = 0.05 * constants.rho_c;
  std::optional<Point> liquid;
  std::optional<Point> vapor;
  if (branch != Phase::vapor) {
    const double shrinkage = cold ? 2 * constants.rho_c * (line_.T_min() - T) / constants.Tc : 0;
    const double dense =
        std::min(end->rho_liquid + shrinkage, (end->rho_liquid + 9 * constants.rho_limit) / 10);
    liquid = density_along(*substance_, T, p, dense, max_step);
  }
  if (branch != Phase::liquid) {
    const double thin = std::min(p / (constants.R * T), end->rho_vapor / 2);
    vapor = density_along(*substance_, T, p, thin, max_step);
  }
  if (liquid && vapor) return liquid->g() <= vapor->g() ? liquid : vapor;
  if (cold && vapor && branch != Phase::vapor) {
    // With no liquid to compare, a vapour is surely stable only far below the line's continuation.
    const double slope = end->dp_dT * line_.T_min() / end->p;
    if (p > end->p * std::exp(2 * slope * (1 - line_.T_min() / T))) return std::nullopt;
  }
  return liquid ? liquid : vapor;
}

}  // namespace fluidtab::gen
