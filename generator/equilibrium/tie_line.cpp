#include "generator/equilibrium/tie_line.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "generator/equilibrium/root.hpp"
#include "generator/properties/fugacity.hpp"
#include "generator/properties/phase_model.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t ln_T = 0;
constexpr std::size_t quality = 1;

/// Where the unknowns of the liquid (0) or the vapour (1) start, among those of n components.
std::size_t first_of(std::size_t phase, std::size_t n) { return 2 + phase * n; }

/// The density of one phase, and the change of its logarithm along `direction`.
std::pair<double, double> density_of(const Unknowns& unknowns, const Unknowns& direction, std::size_t phase) {
  const std::size_t n = unknowns.size() / 2 - 1;
  double rho = 0;
  double change = 0;
  for (std::size_t k = first_of(phase, n); k < first_of(phase + 1, n); ++k) {
    const double part = std::exp(unknowns[k]);
    rho += part;
    change += part * direction[k];
  }
  return {rho, change / rho};
}

Direction combine(const std::array<Direction, 2>& directions, double first, double second) {
  Direction sum = directions[0];
  for (std::size_t k = 0; k < sum.unknowns.size(); ++k) {
    sum.unknowns[k] = first * sum.unknowns[k] + second * directions[1].unknowns[k];
  }
  for (std::size_t k = 0; k < sum.values.all.size(); ++k) {
    sum.values.all[k] = first * sum.values.all[k] + second * directions[1].values.all[k];
  }
  return sum;
}

/// The direction in which `a` and `b` change at the rates given.
Direction direction_towards(const TieLine& line, Target a, Target b) {
  const Values& u = line.directions[0].values;
  const Values& v = line.directions[1].values;
  const double determinant = u[a.variable] * v[b.variable] - v[a.variable] * u[b.variable];
  return combine(line.directions, (a.value * v[b.variable] - b.value * v[a.variable]) / determinant,
                 (b.value * u[a.variable] - a.value * u[b.variable]) / determinant);
}

Eigen::Index row(Variable variable) { return static_cast<Eigen::Index>(variable); }

}  // namespace

Direction TieLine::direction(Variable along, Variable fixed) const {
  return direction_towards(*this, {along, 1}, {fixed, 0});
}

/// One phase, with the model's own zero of energy and entropy.
struct TieLines::PhaseTerms {
  double T = 0;
  double rho = 0;
  double molar_mass = 0;
  std::vector<double> x;  ///< of every component
  std::vector<double> w;  ///< of those present
};

/// The equations and the Variables at one set of unknowns, with their derivatives by those.
struct TieLines::Linearisation {
  explicit Linearisation(std::size_t size) : residuals(size), jacobian(size, size), gradients(8, size) {}

  Eigen::VectorXd residuals;  ///< the last two rows are left for the targets
  Eigen::MatrixXd jacobian;
  Values values;
  Eigen::MatrixXd gradients;
  bool stable = false;  ///< both phases, at their own compositions
};

TieLines::TieLines(std::shared_ptr<const Model> model, std::vector<double> z, const Substance& homogeneous)
    : model_(std::move(model)),
      z_(std::move(z)),
      s_unit_(homogeneous.constants().R),
      e_unit_(s_unit_ * homogeneous.constants().Tc) {
  const SubstanceConstants& constants = homogeneous.constants();
  for (std::size_t i = 0; i < z_.size(); ++i) {
    if (z_[i] == 0) continue;
    present_.push_back(i);
    w_.push_back(z_[i] * model_->fluids[i].molar_mass / constants.molar_mass);
  }
  major_ = std::ranges::max_element(w_) - w_.begin();
  const Point given = homogeneous.at(1.5 * constants.Tc, 1e-2 * constants.rho_c);
  const Point own = PhaseModel(*model_, z_).at(given.T, given.rho);
  e_shift_ = given.e - own.e;
  s_shift_ = given.s - own.s;
}

Target TieLines::target(Property property, double value) const {
  switch (property) {
    case Property::T:
      return {Variable::ln_T, std::log(value)};
    case Property::p:
      return {Variable::ln_p, std::log(value)};
    case Property::rho:
      return {Variable::ln_rho, std::log(value)};
    case Property::e:
      return {Variable::e, (value - e_shift_) / e_unit_};
    case Property::h:
      return {Variable::h, (value - e_shift_) / e_unit_};
    case Property::s:
      return {Variable::s, (value - s_shift_) / s_unit_};
    default:
      return {Variable::quality, value};
  }
}

TieLines::PhaseTerms TieLines::phase_terms(const Unknowns& unknowns, std::size_t phase) const {
  const std::size_t n = w_.size();
  PhaseTerms terms{std::exp(unknowns[ln_T]), 0, 0, std::vector<double>(z_.size()), std::vector<double>(n)};
  double moles = 0;
  for (std::size_t i = 0; i < n; ++i) {
    terms.rho += terms.w[i] = std::exp(unknowns[first_of(phase, n) + i]);
    moles += terms.x[present_[i]] = terms.w[i] / model_->fluids[present_[i]].molar_mass;
  }
  for (double& x : terms.x) x /= moles;
  for (double& w : terms.w) w /= terms.rho;
  terms.molar_mass = terms.rho / moles;
  return terms;
}

Unknowns TieLines::unknowns(const Split& split) const {
  Unknowns unknowns{std::log(split.T > 0 ? split.T : split.liquid.T), split.quality};
  for (const auto& [rho, x] : {std::pair{split.liquid.rho, &split.x}, {split.vapor.rho, &split.y}}) {
    const double moles = rho / model_->molar_mass(*x);
    for (const std::size_t i : present_) {
      // An interpolated start may hold a trace that is slightly negative.
      const double fraction = (*x)[i] > 0 ? (*x)[i] : 1e-12 * z_[i];
      unknowns.push_back(std::log(moles * fraction * model_->fluids[i].molar_mass));
    }
  }
  return unknowns;
}

Split TieLines::split(const TieLine& line) const {
  Split split;
  split.p = std::exp(line[Variable::ln_p]);
  std::array<double, 2> moles{};
  const double q = split.quality = line[Variable::quality];
  for (const std::size_t phase : {0, 1}) {
    PhaseTerms terms = phase_terms(line.unknowns, phase);
    Point& point = phase == 0 ? split.liquid : split.vapor;
    point = PhaseModel(*model_, terms.x).at(terms.T, terms.rho);
    point.p = split.p;
    point.e += e_shift_;
    point.s += s_shift_;
    moles[phase] = (phase == 0 ? 1 - q : q) / terms.molar_mass;
    (phase == 0 ? split.x : split.y) = std::move(terms.x);
  }
  split.quality_molar = moles[1] / (moles[0] + moles[1]);
  split.T = split.liquid.T;
  split.rho = 1 / std::lerp(1 / split.liquid.rho, 1 / split.vapor.rho, q);
  split.e = std::lerp(split.liquid.e, split.vapor.e, q);
  split.h = split.e + split.p / split.rho;
  split.s = std::lerp(split.liquid.s, split.vapor.s, q);

  const Values by_T = line.direction(Variable::ln_T, Variable::ln_rho).values;
  const Values by_rho = line.direction(Variable::ln_rho, Variable::ln_T).values;
  const Point bulk{.T = split.T,
                   .rho = split.rho,
                   .cv = by_T[Variable::s] * s_unit_,
                   .dp_dT = by_T[Variable::ln_p] * split.p / split.T,
                   .dp_drho = by_rho[Variable::ln_p] * split.p / split.rho};
  split.c = std::sqrt(bulk.c2());
  split.inverse_cp = bulk.inverse_cp();
  split.gruneisen = bulk.gruneisen();
  return split;
}

void TieLines::linearise(const Unknowns& unknowns, Linearisation& system) const {
  const std::size_t n = w_.size();
  const double T = std::exp(unknowns[ln_T]);
  const double RT = model_->R * T;
  const double q = unknowns[quality];
  const std::array<PhaseTerms, 2> phases{phase_terms(unknowns, 0), phase_terms(unknowns, 1)};
  const double rho = 1 / ((1 - q) / phases[0].rho + q / phases[1].rho);
  const double p_unit = phases[0].rho / phases[0].molar_mass * RT;
  std::vector<Taylor<1, 2>> thermal(n);
  for (std::size_t i = 0; i < n; ++i) thermal[i] = model_->ideal[present_[i]].thermal_part<2>(T);

  Eigen::VectorXd& residuals = system.residuals.setZero();
  Eigen::MatrixXd& jacobian = system.jacobian.setZero();
  Values& values = system.values = {};
  system.gradients.setZero();
  const auto gradient = [&](Variable variable) { return system.gradients.row(row(variable)); };
  system.stable = true;

  // Rows 0 to n - 1 equate the fugacities, and row n the pressures.
  for (const std::size_t k : {0, 1}) {
    const PhaseTerms& phase = phases[k];
    const double sign = k == 0 ? 1 : -1;
    const double share = k == 0 ? 1 - q : q;
    const std::size_t first = first_of(k, n);
    const double M = phase.molar_mass;
    const Fugacities f(*model_, T, phase.rho / M, phase.x);
    std::vector<double> ln_moles(n);
    Taylor<1, 2> ideal = 0.0;
    for (std::size_t i = 0; i < n; ++i) {
      ln_moles[i] = unknowns[first + i] - std::log(model_->fluids[present_[i]].molar_mass);
      ideal += phase.x[present_[i]] * (thermal[i] + ln_moles[i]);
    }
    const Point point = helmholtz_point(T, phase.rho, model_->R / M, ideal, f.alpha_r());
    system.stable = system.stable && point.dp_drho > 0 && point.cv > 0;

    residuals(n) += sign * point.p / p_unit;
    jacobian(n, ln_T) += sign * T * point.dp_dT / p_unit;
    values[Variable::ln_ratio] += sign * std::log(phase.rho);
    values[Variable::e] += share * point.e / e_unit_;
    values[Variable::s] += share * point.s / s_unit_;
    gradient(Variable::e)(ln_T) += share * T * point.cv / e_unit_;
    gradient(Variable::s)(ln_T) += share * point.cv / s_unit_;
    gradient(Variable::e)(quality) -= sign * point.e / e_unit_;
    gradient(Variable::s)(quality) -= sign * point.s / s_unit_;
    gradient(Variable::ln_rho)(quality) += sign * rho / phase.rho;
    if (k == 1) {  // a liquid's pressure is mostly rounding when it is low
      values[Variable::ln_p] = std::log(point.p);
      gradient(Variable::ln_p)(ln_T) = T * point.dp_dT / point.p;
    }
    for (std::size_t j = 0; j < n; ++j) {
      const std::size_t J = present_[j];
      const double x = phase.x[J];
      residuals(j) += sign * (unknowns[first + j] + f.mu_r(J));
      jacobian(j, ln_T) += sign * T * f.dmu_r_dT(J);
      jacobian(j, first + j) = sign;
      for (std::size_t i = 0; i < n; ++i) jacobian(i, first + j) += sign * x * f.dmu_r_dn(present_[i], J);
      jacobian(n, first + j) = sign * x * f.dp_dn(J) / p_unit;

      // What a mole of the component adds to the energy and the entropy of a fixed volume.
      const double mu = RT * (ln_moles[j] + 1 + thermal[j].value() + f.mu_r(J));
      const double energy = RT * (thermal[j].derivative({1}) - T * f.dmu_r_dT(J));
      const double entropy = (energy - mu) / T;
      gradient(Variable::e)(first + j) = share * (x * energy / M - phase.w[j] * point.e) / e_unit_;
      gradient(Variable::s)(first + j) = share * (x * entropy / M - phase.w[j] * point.s) / s_unit_;
      gradient(Variable::ln_ratio)(first + j) = sign * phase.w[j];
      gradient(Variable::ln_rho)(first + j) = share * rho / phase.rho * phase.w[j];
      if (k == 1) gradient(Variable::ln_p)(first + j) = x * f.dp_dn(J) / point.p;
    }
  }

  // Each balance as the logarithm of a ratio of positive sums: a negative share changes sides.
  for (std::size_t i = 0, at = n + 1; i < n; ++i) {
    if (i == major_) continue;
    const std::array<double, 2> parts{(1 - q) * phases[0].w[i], q * phases[1].w[i]};
    const double held = std::max(parts[0], 0.0) + std::max(parts[1], 0.0);
    const double given = w_[i] - std::min(parts[0], 0.0) - std::min(parts[1], 0.0);
    residuals(at) = std::log(held / given);
    for (const std::size_t k : {0, 1}) {
      const double sum = parts[k] >= 0 ? held : given;
      jacobian(at, quality) += (k == 0 ? -1 : 1) * phases[k].w[i] / sum;
      for (std::size_t j = 0; j < n; ++j) {
        jacobian(at, first_of(k, n) + j) = parts[k] / sum * ((i == j ? 1 : 0) - phases[k].w[j]);
      }
    }
    ++at;
  }

  values[Variable::quality] = q;
  values[Variable::ln_T] = unknowns[ln_T];
  values[Variable::ln_rho] = std::log(rho);
  gradient(Variable::quality)(quality) = gradient(Variable::ln_T)(ln_T) = 1;
  const double work = std::exp(values[Variable::ln_p]) / (rho * e_unit_);
  values[Variable::h] = values[Variable::e] + work;
  gradient(Variable::h) =
      gradient(Variable::e) + work * (gradient(Variable::ln_p) - gradient(Variable::ln_rho));
  if (!(rho > 0)) {
    // A negative quality at low pressure gives a negative volume. Its size serves for derivatives.
    values[Variable::ln_rho] = std::log(-rho);
  }
}

void TieLines::advance(Unknowns& unknowns, const Unknowns& direction, double length) const {
  // The logarithm of each phase's whole density moves linearly too: a liquid would not bear its overshoot.
  const std::array before{density_of(unknowns, direction, 0), density_of(unknowns, direction, 1)};
  for (std::size_t k = 0; k < unknowns.size(); ++k) unknowns[k] += length * direction[k];
  for (const std::size_t phase : {0, 1}) {
    const auto [rho, change] = before[phase];
    const double excess = std::log(density_of(unknowns, direction, phase).first / rho) - length * change;
    for (std::size_t i = 0; i < w_.size(); ++i) unknowns[first_of(phase, w_.size()) + i] -= excess;
  }
}

double TieLines::reach(const Unknowns& from, const Unknowns& direction) const {
  const std::size_t n = w_.size();
  const std::array phases{density_of(from, direction, 0), density_of(from, direction, 1)};
  const double ln_ratio = std::log(phases[0].first / phases[1].first);
  double rate = std::max({std::abs(direction[ln_T]) / 0.05, std::abs(phases[0].second) / 0.1,
                          std::abs(phases[0].second - phases[1].second) / (0.4 * std::abs(ln_ratio))});
  for (const std::size_t phase : {0, 1}) {
    const auto [rho, change] = phases[phase];
    double variance = 0;  // of the changes of ln w
    for (std::size_t k = first_of(phase, n); k < first_of(phase + 1, n); ++k) {
      variance += std::exp(from[k]) / rho * (direction[k] - change) * (direction[k] - change);
      rate = std::max(rate, std::abs(direction[k]) / 3);
    }
    rate = std::max(rate, std::sqrt(variance) / 0.4);
  }
  return 1 / rate;
}

std::optional<TieLine> TieLines::solve(Unknowns start, Target a, Target b, int iterations) const {
  const std::size_t size = start.size();
  Linearisation system(size);
  Eigen::PartialPivLU<Eigen::MatrixXd> lu(static_cast<Eigen::Index>(size));
  Unknowns change(size);
  const auto as_vector = [](Unknowns& unknowns) {
    return Eigen::Map<Eigen::VectorXd>(unknowns.data(), static_cast<Eigen::Index>(unknowns.size()));
  };
  double length_before = infinity;
  for (int count = 0; count < iterations; ++count) {
    for (const Target& target : {a, b}) {
      if (target.variable == Variable::quality) start[quality] = target.value;
    }
    linearise(start, system);
    for (const auto& [at, target] : {std::pair{size - 2, a}, {size - 1, b}}) {
      system.residuals(at) = system.values[target.variable] - target.value;
      system.jacobian.row(at) = system.gradients.row(row(target.variable));
    }
    lu.compute(system.jacobian);
    as_vector(change) = -lu.solve(system.residuals);
    if (!as_vector(change).allFinite()) break;
    const double length = as_vector(change).lpNorm<Eigen::Infinity>();
    // Near the critical point and near an azeotrope, rounding alone makes longer steps.
    const double rounding = 1e-13 * (1 + system.values[Variable::ln_ratio]);
    const bool stalled =
        system.residuals.lpNorm<Eigen::Infinity>() < rounding && length > 0.2 * length_before;
    if (length > 1e-10 && !stalled) {
      advance(start, change, std::min(1.0, reach(start, change)));
      length_before = length;
      continue;
    }
    if (!system.stable || !(system.values[Variable::ln_ratio] > 1e-3)) break;

    TieLine line{std::move(start), system.values, {}};
    const auto add_change = [&](Values& values, Unknowns& unknowns) {
      Eigen::Map<Eigen::VectorXd>(values.all.data(), 8) += system.gradients.lazyProduct(as_vector(unknowns));
    };
    as_vector(line.unknowns) += as_vector(change);
    add_change(line.values, change);
    line.values[a.variable] = a.value;
    line.values[b.variable] = b.value;
    for (const std::size_t k : {0, 1}) {
      system.residuals.setZero()(size - 2 + k) = 1;
      as_vector(change) = -lu.solve(-system.residuals);
      line.directions[k].unknowns = change;
      add_change(line.directions[k].values, change);
    }
    return line;
  }
  return std::nullopt;
}

std::optional<TieLine> TieLines::step(const TieLine& line, const Direction& direction, double length,
                                      Target a, Target b) const {
  Unknowns predicted = line.unknowns;
  advance(predicted, direction.unknowns, length);
  std::optional<TieLine> next = solve(predicted, a, b, 9);
  if (!next) return next;
  // A long correction may have ended on another branch of solutions.
  for (std::size_t k = 0; k < predicted.size(); ++k) predicted[k] -= next->unknowns[k];
  return reach(next->unknowns, predicted) > 1.5 ? next : std::nullopt;
}

bool TieLines::follow(TieLine& line, Target a, Target b, double T_floor) const {
  double caution = 1;
  for (int count = 0; count < 400 && caution > 1e-7; ++count) {
    const Target to_a{a.variable, a.value - line[a.variable]};
    const Target to_b{b.variable, b.value - line[b.variable]};
    if (to_a.value == 0 && to_b.value == 0) return true;
    const Direction direction = direction_towards(line, to_a, to_b);
    if (direction.values[Variable::ln_T] < 0 && std::exp(line[Variable::ln_T]) < T_floor) return false;
    const double length = std::min(1.0, caution * reach(line.unknowns, direction.unknowns));
    const auto part_way = [&](Target end, Target to) {
      return Target{end.variable, end.value - (1 - length) * to.value};
    };
    if (std::optional<TieLine> next = step(line, direction, length, part_way(a, to_a), part_way(b, to_b))) {
      line = std::move(*next);
      caution = std::min(1.0, 2 * caution);
    } else {
      caution = length / reach(line.unknowns, direction.unknowns) / 3;
    }
  }
  return false;
}

}  // namespace fluidtab::gen
