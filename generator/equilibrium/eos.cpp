#include "generator/equilibrium/eos.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "generator/equilibrium/flash.hpp"
#include "generator/equilibrium/reference_state.hpp"
#include "generator/equilibrium/root.hpp"
#include "generator/properties/make_substance.hpp"
#include "generator/transport/mixing_rule.hpp"

namespace fluidtab::gen {
namespace {

std::shared_ptr<const Model> model_of(const EosSpec& spec) {
  std::vector<Fluid> fluids;
  fluids.reserve(spec.components.size());
  for (const auto& component : spec.components)
    fluids.push_back(parse_fluid(component.fluid_file, "the fluid file"));
  return make_model(fluids, spec.model, spec.options);
}

std::vector<double> fractions_of(const EosSpec& spec) {
  std::vector<double> x;
  x.reserve(spec.components.size());
  for (const auto& component : spec.components) x.push_back(component.mole_fraction);
  return x;
}

/// A mixture as one fluid, for its name, its limits and the estimate of its transport properties.
Fluid as_one_fluid(const Model& model, const std::vector<double>& x) {
  if (model.size() == 1) return model.fluids.front();
  check_mole_fractions(model, x);
  Fluid whole = TransportMixingRule(model).equivalent_fluid(x);
  whole.limits = {0, 0, 0};
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Fluid& fluid = model.fluids[i];
    whole.name += fmt::format("{}{}={:g}", i == 0 ? "" : ",", fluid.name, x[i]);
    whole.limits.T_min += x[i] * fluid.limits.T_min;
    if (x[i] < 0.2 * std::ranges::max(x)) continue;
    whole.limits.T_max = std::max(whole.limits.T_max, fluid.limits.T_max);
    whole.limits.p_max = std::max(whole.limits.p_max, fluid.limits.p_max);
  }
  return whole;
}

/// The temperature at which a fitted curve has the pressure `p`, or its hot end if it stops short of `p`.
double curve_T(const PressureCurve& curve, double p) {
  const double slope = 7 / curve.T_r;  // of ln p against -T_r^2 / T: a typical one, then the secant's
  double T_last = 0;
  double residual_last = 0;
  const auto trial = [&](double T) -> Trial {
    const double residual = std::log(curve.p(T) / p);
    const double step = T_last > 0 ? residual * (1 / T_last - 1 / T) / (residual - residual_last)
                                   : residual / (slope * curve.T_r * curve.T_r);
    T_last = T;
    residual_last = residual;
    return {residual, 1 / (1 / T + step)};
  };
  find_root(trial, 0.1 * curve.T_r, curve.T_r, 0.8 * curve.T_r, 1.2);
  return T_last;
}

void set(State& state, Property property, double value) {
  constexpr std::array members{&State::T, &State::p, &State::rho, &State::e, &State::h, &State::s};
  if (const auto index = static_cast<std::size_t>(property); index < members.size()) {
    state.*members[index] = value;
  }
}

/// The properties that mean the same in one phase and in two.
State bulk_state(const Point& point, double R) {
  State state{};
  state.T = point.T;
  state.p = point.p;
  state.rho = point.rho;
  state.e = point.e;
  state.h = point.h();
  state.s = point.s;
  state.c = std::sqrt(point.c2());
  state.Z = point.p / (point.rho * R * point.T);
  state.gruneisen = point.gruneisen();
  state.inverse_cp = point.inverse_cp();
  state.status = Status::ok;
  return state;
}

/// Completes the bulk state of two phases with the means of what each has for itself.
State with_phases(State bulk, double quality, const Point& liquid, const TransportValues& of_liquid,
                  const Point& vapor, const TransportValues& of_vapor) {
  const auto mean = [](double first, double second, double share) {
    return (1 - share) * first + share * second;
  };
  bulk.quality = quality;
  bulk.void_fraction = quality * bulk.rho / vapor.rho;
  if (quality <= 1) bulk.void_fraction = std::min(1.0, bulk.void_fraction);
  bulk.cp = mean(1 / liquid.inverse_cp(), 1 / vapor.inverse_cp(), quality);
  bulk.cv = mean(liquid.cv, vapor.cv, quality);
  bulk.viscosity = 1 / mean(1 / of_liquid.viscosity, 1 / of_vapor.viscosity, quality);
  bulk.conductivity = mean(of_liquid.conductivity, of_vapor.conductivity, bulk.void_fraction);
  bulk.phase = Phase::two_phase;
  return bulk;
}

}  // namespace

struct Eos::Parts {
  std::shared_ptr<const Model> model;
  std::vector<double> x;
  EnergyShift shift;
  Fluid data;
  double T_lowest;  // of the phase boundaries that are traced
  PureFluid fluid;
  std::optional<Mixture> mixture;
  Transport transport;
  TransportMixingRule mixing_rule;
  Range limits;
  Range domain;  // where `flash` answers

  explicit Parts(const EosSpec& spec)
      : model(model_of(spec)),
        x(fractions_of(spec)),
        data(as_one_fluid(*model, x)),
        T_lowest(data.limits.T_min * (spec.extrapolate ? 0.75 : 1)),
        fluid(make_substance(model, x), T_lowest, std::ranges::max(x) < 1),
        transport(data, fluid.shared_substance(), model->name == "reference" && x.size() == 1),
        mixing_rule(*model),
        limits{data.limits.T_min, data.limits.T_max, 0, data.limits.p_max},
        domain(spec.extrapolate ? Range{0, infinity, 0, infinity} : limits) {
    if (fluid.critical() && std::ranges::count_if(x, [](double share) { return share > 0; }) > 1) {
      mixture.emplace(model, x, fluid, T_lowest);
    }
    if (fluid.critical()) return;
    // A gas that never condenses has no solid and no glide.
    data.melting_line.reset();
    data.pseudo_pure = false;
  }
};

Eos::Eos(const EosSpec& spec) {
  const auto parts = std::make_shared<Parts>(spec);
  parts_ = parts;
  if (spec.reference.kind == ReferenceState::Kind::equation) return;
  parts->shift = reference_shift(*this, spec.reference);
  parts->fluid = parts->fluid.shifted(parts->shift.e, parts->shift.s);
  if (parts->mixture) parts->mixture.emplace(parts->model, parts->x, parts->fluid, parts->T_lowest);
}

const std::string& Eos::name() const { return parts_->data.name; }
const std::shared_ptr<const Model>& Eos::model() const { return parts_->model; }
const std::vector<double>& Eos::mole_fractions() const { return parts_->x; }
const EnergyShift& Eos::shift() const { return parts_->shift; }
const Mixture* Eos::mixture() const { return parts_->mixture ? &*parts_->mixture : nullptr; }
const PureFluid& Eos::fluid() const { return parts_->fluid; }
const Transport& Eos::transport() const { return parts_->transport; }
const Range& Eos::limits() const { return parts_->limits; }
bool Eos::pseudo_pure() const { return parts_->data.pseudo_pure; }

std::optional<double> Eos::melting_T(double p) const {
  return Domain(fluid(), parts_->data.melting_line, limits()).melting_T(p);
}

std::optional<Eos::Glide> Eos::glide(double p) const {
  const Fluid& data = parts_->data;
  if (!data.pseudo_pure || !data.bubble_pressure || !data.dew_pressure || !(p > 0)) return std::nullopt;
  if (p >= std::max(data.bubble_pressure->p_r, data.dew_pressure->p_r)) return std::nullopt;
  const double T_bubble = curve_T(*data.bubble_pressure, p);
  return Glide{T_bubble, std::max(T_bubble, curve_T(*data.dew_pressure, p))};
}

std::optional<double> Eos::bubble_p(double T) const {
  const Fluid& data = parts_->data;
  if (!data.pseudo_pure || !data.bubble_pressure || !(T <= data.bubble_pressure->T_r)) return std::nullopt;
  return data.bubble_pressure->p(T);
}

State Eos::state(const Point& point) const {
  const SubstanceConstants& constants = fluid().substance().constants();
  State state = bulk_state(point, constants.R);
  state.cp = 1 / state.inverse_cp;
  state.cv = point.cv;
  const TransportValues values = transport().at(point);
  state.viscosity = values.viscosity;
  state.conductivity = values.conductivity;

  const std::optional<Point>& critical =
      mixture() != nullptr && mixture()->critical() ? mixture()->critical() : fluid().critical();
  const bool dense = critical && point.rho > critical->rho;
  state.quality = state.void_fraction = dense ? 0 : 1;
  if (critical && point.T >= critical->T && point.p >= critical->p) {
    state.phase = Phase::supercritical;
  } else {
    state.phase = dense && point.T < critical->T ? Phase::liquid : Phase::vapor;
  }
  return state;
}

State Eos::state(const Coexistence& phases, double quality) const {
  if (!(quality >= 0 && quality <= 1)) return failed_state(Status::invalid_input);
  if (quality == 1) return state(phases.vapor);
  if (quality == 0 || phases.liquid.rho == phases.vapor.rho) return state(phases.liquid);
  return two_phase_state(phases, quality);
}

State Eos::two_phase_state(const Coexistence& phases, double quality) const {
  const State bulk =
      bulk_state(Equilibrium::mixture(phases, quality).bulk(), fluid().substance().constants().R);
  return with_phases(bulk, quality, phases.liquid, transport().at(phases.liquid), phases.vapor,
                     transport().at(phases.vapor));
}

State Eos::state(const Split& split) const {
  const TransportMixingRule& rule = parts_->mixing_rule;
  return with_phases(bulk_state(split.bulk(), fluid().substance().constants().R), split.quality, split.liquid,
                     rule.at(split.liquid, split.x), split.vapor, rule.at(split.vapor, split.y));
}

State Eos::flash(Pair pair, double a, double b, Phase hint) const {
  return solve(pair, a, b, parts_->domain, hint);
}

State Eos::flash(Pair pair, double a, double b, const Range& range) const {
  return solve(pair, a, b, range, Phase::unknown);
}

State Eos::solve(Pair pair, double a, double b, const Range& range, Phase hint) const {
  State result =
      mixture() != nullptr ? solve_mixture(pair, a, b, range, hint) : solve_pure(pair, a, b, range, hint);
  if (!result.ok()) return result;
  // The inputs come back as they were given, not as rounding left them.
  set(result, first_input(pair), a);
  set(result, second_input(pair), b);
  return result;
}

State Eos::solve_mixture(Pair pair, double a, double b, const Range& range, Phase hint) const {
  const auto [status, phases] = mixture()->flash(pair, a, b, range, hint);
  if (status != Status::ok) return failed_state(status);
  if (!mixture()->stable(phases)) return failed_state(Status::out_of_range);
  return std::visit([&](const auto& found) { return state(found); }, phases);
}

State Eos::solve_pure(Pair pair, double a, double b, const Range& range, Phase hint) const {
  const Equilibrium found =
      find_equilibrium(Domain(fluid(), parts_->data.melting_line, range), pair, a, b, hint);
  const bool blend = pseudo_pure();
  if (blend && found.status == Status::ambiguous && pair == Pair::T_p) {
    return failed_state(Status::blend_two_phase);
  }
  if (found.status != Status::ok) return failed_state(found.status);
  const Point& point = found.phases.liquid;
  if (blend) {
    if (found.two_phase || second_input(pair) == Property::quality)
      return failed_state(Status::blend_two_phase);
    const std::optional<Glide> ends = glide(point.p);
    if (ends && point.T > ends->T_bubble * (1 + 1e-11) && point.T < ends->T_dew * (1 - 1e-11)) {
      return failed_state(Status::blend_two_phase);
    }
  }
  return found.two_phase ? two_phase_state(found.phases, found.quality) : state(point);
}

}  // namespace fluidtab::gen
