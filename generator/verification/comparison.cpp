#include "generator/verification/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generator/mesh/error_measure.hpp"
#include "generator/verification/mixture_limits.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::gen {
namespace {

/// What is tallied after the quantities of error_measure.hpp.
enum : std::size_t {
  viscosity_on_kink = quantity_count,
  conductivity_on_kink,
  closure,
  exact_closure,
  phase_composition,
  phase_density,
  first_two_phase,
  first_extra = first_two_phase + std::size_t{quantity_count}
};

constexpr double exact_closure_bound = 1e-12;

/// Inputs this close to the saturation line, relatively, do not settle which side a state is on.
constexpr double line_resolution = 1e-10;

bool is_given(Pair pair, std::size_t quantity) {
  return quantity <= error_s && (quantity == static_cast<std::size_t>(first_input(pair)) ||
                                 quantity == static_cast<std::size_t>(second_input(pair)));
}

std::vector<State> batch_lookup(const View& view, Pair pair, const std::vector<double>& first,
                                const std::vector<double>& second) {
  const std::size_t count = first.size();
  std::vector<double> values(property_count * count);
  std::vector<Phase> phases(count);
  std::vector<Status> statuses(count);
  Outputs outputs;
  for (std::size_t k = 0; k < property_count; ++k)
    outputs[static_cast<Property>(k)] = values.data() + k * count;
  outputs.phase = phases.data();
  outputs.status = statuses.data();
  view.lookup(pair, count, first.data(), second.data(), outputs);
  std::vector<State> states(count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t k = 0; k < property_count; ++k)
      states[i][static_cast<Property>(k)] = values[k * count + i];
    states[i].phase = phases[i];
    states[i].status = statuses[i];
  }
  return states;
}

std::string wrong(const State& truth, const std::string& got, const std::string& expected) {
  return fmt::format("{} instead of {} {}, rho = {:.9g} kg/m^3", got, expected, at_state(truth.T, truth.p),
                     truth.rho);
}

}  // namespace

Comparison::Comparison(const detail::Layout& table, const Region& region)
    : table_(table),
      k_(table.constants),
      mixture_(region.eos().mixture()),
      view_(table),
      region_(region),
      extras_(extra_properties(region,
                               {table.extra_names.data, table.extra_names.data + table.extra_names.size})) {
  for (const QuantityInfo& quantity : quantities)
    headings_.push_back({quantity.name, quantity.bound * k_.tolerance});
  for (const Quantity q : {error_viscosity, error_conductivity}) {
    headings_.push_back({headings_[q].name + "_on_kink", headings_[q].bound * kink_allowance});
  }
  headings_.push_back({"closure", 2 * k_.tolerance});
  headings_.push_back({"exact_closure", exact_closure_bound});
  for (const char* name : {"phase_composition", "phase_density"})
    headings_.push_back({name, split_bound(error_rho) * k_.tolerance});
  for (std::size_t q = 0; q < quantity_count; ++q)
    headings_.push_back({headings_[q].name + "_in_two_phases", split_bound(q) * k_.tolerance});
  for (const ExtraProperty& extra : extras_) headings_.push_back({extra.name, extra_bound * k_.tolerance});
}

void Comparison::compare(std::span<const State> states, bool batch, Tally& tally) const {
  for (std::size_t number = 0; number < pair_count; ++number) {
    const auto pair = static_cast<Pair>(number);
    if (!view_.answers(pair)) continue;
    std::vector<const State*> named;
    std::vector<double> first;
    std::vector<double> second;
    for (const State& truth : states) {
      const bool saturated = truth.phase == Phase::two_phase || on_line(Pair::T_p, truth);
      if (pair == Pair::T_p ? saturated && mixture_ == nullptr
                            : (pair >= Pair::p_quality && !saturated) || std::isnan(truth.rho))
        continue;
      named.push_back(&truth);
      first.push_back(truth[first_input(pair)]);
      second.push_back(truth[second_input(pair)]);
    }
    const std::vector<State> results =
        batch ? batch_lookup(view_, pair, first, second) : std::vector<State>{};
    for (std::size_t i = 0; i < named.size(); ++i) {
      compare(pair, *named[i], batch ? results[i] : view_.at(pair, first[i], second[i]), tally);
    }
  }
}

/// Whether a state that should be refused is so near to the table that the pair's error hides the edge.
bool Comparison::within_slack(Pair pair, const State& truth) const {
  const Eos& eos = region_.eos();
  const double blur =
      3 * k_.tolerance * (mixture_ != nullptr && truth.phase == Phase::two_phase ? split_bound(error_T) : 1);
  const double T_blur = blur * truth.T;
  const double p_blur = blur * pressure_scale(truth);
  const double T_slack = is_given(pair, error_T) ? 2e-12 * truth.T : T_blur;
  const double p_slack = is_given(pair, error_p) ? 2e-12 * truth.p : p_blur;
  if (truth.T + T_slack < k_.T_min || truth.T - T_slack > k_.T_max) return false;
  if (truth.p + p_slack < k_.p_min || truth.p - p_slack > k_.p_max) return false;
  const double p_low = std::max(truth.p - p_slack, k_.p_min);
  const double p_high = truth.p + p_slack;
  const double line_slack = T_slack + 0.2 * k_.tolerance * truth.T;
  if (truth.T + line_slack < std::min(eos.melting_T(p_low).value_or(0), eos.melting_T(p_high).value_or(0)))
    return false;
  if (eos.pseudo_pure() && truth.phase == Phase::two_phase)
    return on_line(pair, truth) || on_tip_of_line(truth);
  const std::optional<Eos::Glide> low = eos.glide(p_low);
  const std::optional<Eos::Glide> high = eos.glide(p_high);
  return !low || !high || truth.T - line_slack < high->T_bubble || truth.T + line_slack > low->T_dew;
}

/// Whether the pair's inputs are, to rounding, those of a saturated phase.
bool Comparison::on_line(Pair pair, const State& truth) const {
  const SaturationLine& line = region_.eos().fluid().line();
  const std::optional<Saturation> at_T = line.at(truth.T);
  if (!at_T || mixture_ != nullptr) return false;
  const double off_p = truth.p / at_T->p - 1;
  if (pair == Pair::T_p) return std::abs(off_p) < 1e-13;
  const double rho_line = truth.quality < 0.5 ? at_T->rho_liquid : at_T->rho_vapor;
  if (pair == Pair::rho_e || pair == Pair::rho_T) return std::abs(truth.rho / rho_line - 1) < line_resolution;
  const double gap = 1 / at_T->rho_vapor - 1 / at_T->rho_liquid;
  const double latent = truth.T * at_T->dp_dT * gap;
  const double wet = truth.phase == Phase::two_phase ? std::min(truth.quality, 1 - truth.quality) : 0;
  const double dT = off_p * at_T->p / at_T->dp_dT;
  const double RT = k_.R * truth.T;
  if (pair == Pair::p_rho) {
    const double off =
        truth.phase == Phase::two_phase ? wet * gap * truth.rho : detail::expansion(truth) * dT / truth.T;
    return std::abs(off) < line_resolution;
  }
  // From (h,s) the distance to the line is that along the isentrope, v dp.
  if (pair == Pair::h_s && truth.quality < 0.5) {
    const double dp =
        truth.phase == Phase::two_phase ? wet * latent / truth.cp * at_T->dp_dT : off_p * at_T->p;
    return std::abs(dp) / truth.rho < line_resolution * RT;
  }
  return wet * latent + std::abs(truth.cp * dT) < line_resolution * RT;
}

/// The same in the critical core, where rounding moves the phases' densities far more.
bool Comparison::on_tip_of_line(const State& truth) const {
  const std::optional<Saturation> line = region_.eos().fluid().line().at(truth.T);
  if (!line || core_distance(k_, truth.T, truth.p) > 1) return false;
  return std::min(std::abs(truth.rho / line->rho_liquid - 1), std::abs(truth.rho / line->rho_vapor - 1)) <
         1e-6;
}

/// Whether the inputs truly fail to fix the state to the tolerance.
bool Comparison::may_be_ambiguous(Pair pair, const State& truth) const {
  if (mixture_ != nullptr) return ambiguous_in_mixture(region_, table_, pair, truth);
  const bool wet = truth.phase == Phase::two_phase || on_line(pair, truth);
  if (pair == Pair::p_rho) {
    if (std::abs(detail::expansion(truth)) < (1.01 + 300 * k_.tolerance) * detail::least_expansion &&
        truth.phase == Phase::liquid)
      return true;
    // Or another state of the isobar has this density. A wider range than the table's allows for its slack.
    Range range = region_.range();
    range.T_min *= 1 - 3 * k_.tolerance;
    range.T_max *= 1 + 3 * k_.tolerance;
    const auto twin = [&](double by) {
      return region_.eos().flash(pair, truth.p, truth.rho * (1 + by), range).status == Status::ambiguous;
    };
    return twin(0) || twin(-2 * k_.tolerance * detail::least_expansion) ||
           twin(2 * k_.tolerance * detail::least_expansion);
  }
  if (!wet || detail::plane_of(pair) != detail::plane_p_h) return false;
  const std::optional<Coexistence> phases = region_.eos().fluid().saturation_at_T(truth.T);
  const State mixture = region_.eos().state(*phases, std::clamp(truth.quality, 1e-300, 1 - 1e-16));
  const double magnification =
      (pair == Pair::h_s ? 1 : mixture.gruneisen) * k_.R * truth.T / (mixture.c * mixture.c);
  // The large terms of a few equations, such as R22's, cancel and leave more rounding than that.
  return magnification * std::clamp(1.1 * k_.line_error, line_resolution, 4 * line_resolution) > k_.tolerance;
}

void Comparison::compare_refused(Pair pair, const State& truth, const State& got, Tally& tally) const {
  if (!got.ok()) {
    const bool named_right = got.status == truth.status || within_slack(pair, truth) || pair != Pair::T_p ||
                             got.status == Status::solid || got.status == Status::blend_two_phase;
    if (!named_right) tally.add_wrong(pair, truth, wrong(truth, name(got.status), name(truth.status)));
    return;
  }

  // Inputs on the bubble line name its liquid as well, which has a far wider slack in p.
  if (truth.phase == Phase::two_phase && got.phase == Phase::liquid && on_line(pair, truth)) {
    State liquid = truth;
    liquid.rho = got.rho;
    liquid.c = got.c;
    if (within_slack(pair, liquid)) return;
  }
  // The equations say nothing reliable far inside the solid.
  if (pair != Pair::T_p && truth.T < 0.97 * region_.eos().melting_T(truth.p).value_or(0)) return;
  tally.add_wrong(pair, truth, wrong(truth, name(got.status), name(truth.status)));
}

void Comparison::compare(Pair pair, const State& truth, const State& got, Tally& tally) const {
  // Cold water outside the range can share its p and rho with a state inside.
  if (truth.status != Status::ok && pair == Pair::p_rho && got.ok() && got.gruneisen * truth.gruneisen < 0)
    return;
  // So can a mixture's state share its quality and its T or p.
  if (truth.status != Status::ok && pair >= Pair::p_quality && got.ok() && mixture_ != nullptr &&
      has_twin(region_, table_, pair, truth))
    return;
  if (truth.status != Status::ok && !(got.ok() && within_slack(pair, truth)))
    return compare_refused(pair, truth, got, tally);
  const auto in_core = [&](double share) {
    // The widest core that a table may have, whatever this one claims.
    const double in_T = mixture_ != nullptr ? mixture_core_kelvin / k_.Tc : core_T;
    const double in_p = mixture_ != nullptr ? mixture_core_p : core_p;
    return std::abs(truth.T / k_.Tc - 1) < share * in_T && std::abs(truth.p / k_.pc - 1) < share * in_p;
  };
  const auto complain = [&](const char* is, const char* should_be) {
    tally.add_wrong(pair, truth, wrong(truth, is, should_be));
  };
  if (!got.ok()) {
    if (got.status == Status::ambiguous && may_be_ambiguous(pair, truth)) return;
    const bool saturated =
        on_line(pair >= Pair::p_quality ? Pair::T_p : pair, truth) || on_tip_of_line(truth);
    if (got.status == Status::blend_two_phase && saturated) return;
    return complain(name(got.status), "ok");
  }
  if (got.status == Status::near_critical) {
    if (!in_core(1.02)) return complain("near_critical", "ok");
    for (std::size_t k = 0; k < property_count; ++k) {
      const auto property = static_cast<Property>(k);
      const bool absent =
          k_.transport == 0 && (property == Property::viscosity || property == Property::conductivity);
      if (!absent && !std::isfinite(got[property])) return complain("NaN or infinity", name(property));
    }
    if (pair == Pair::p_h || pair == Pair::rho_e) measure(pair, truth, got, true, tally);
    return;
  }
  const bool same_side = (got.phase == Phase::two_phase) == (truth.phase == Phase::two_phase);
  if (!same_side &&
      !(mixture_ != nullptr ? on_envelope(*mixture_, k_, pair, truth, got) : on_line(pair, truth)))
    return complain(name(got.phase), name(truth.phase));
  // On the line a wet state's density can change faster than the inputs resolve.
  if (!same_side && (mixture_ != nullptr || may_be_ambiguous(pair, truth))) return;
  measure(pair, truth, got, !same_side, tally);
  if (pair == Pair::T_p && truth.status == Status::ok && truth.phase != Phase::two_phase && !in_core(1.02))
    close_loops(truth, got, tally);
}

void Comparison::measure(Pair pair, const State& truth, const State& got, bool primary_only,
                         Tally& tally) const {
  const Errors errors = ErrorMeasure(truth, k_.R, k_.transport != 0).of(got, pair);
  const bool two_phase = truth.phase == Phase::two_phase;
  const std::size_t end = primary_only ? error_Z : (k_.transport != 0 ? quantity_count : error_viscosity);
  for (std::size_t q = 0; q < end; ++q) {
    if (is_given(pair, q) || (q == error_quality && !two_phase)) continue;
    std::size_t heading = two_phase && mixture_ != nullptr ? first_two_phase + q : q;
    if (heading == q && q >= error_viscosity && errors[q] > 0.5 * headings_[q].bound) {
      const auto kink = [&](double rho) {
        // A piece can be narrower than the reach.
        return std::ranges::any_of(std::array{1.0, 0.8, 0.6, 0.4, 0.2}, [&](double reach) {
          return on_kink(region_.eos(), static_cast<Quantity>(q), truth.T, rho, reach);
        });
      };
      const std::optional<Saturation> line = region_.eos().fluid().line().at(truth.T);
      if (two_phase ? kink(line->rho_liquid) || kink(line->rho_vapor) : kink(truth.rho))
        heading = viscosity_on_kink + (q - error_viscosity);
    }
    tally.add(pair, heading, errors[q], truth);
  }
  for (std::size_t i = 0; i < extras_.size() && !primary_only && !two_phase && pair < Pair::p_quality; ++i) {
    const double value = view_.extra({static_cast<int>(i)}, pair, got);
    tally.add(pair, first_extra + i, extras_[i].error(extras_[i].at(truth.T, truth.rho), value), truth);
  }
}

void Comparison::compare_phases(const Split& truth, Tally& tally) const {
  const State bulk = region_.eos().state(truth);
  for (const Pair pair : {Pair::T_p, Pair::p_h, Pair::rho_e}) {
    const State got = view_.at(pair, bulk[first_input(pair)], bulk[second_input(pair)]);
    if (got.status != Status::ok || got.phase != Phase::two_phase) continue;
    std::vector<double> x(truth.x.size());
    std::vector<double> y(truth.y.size());
    const PhaseSplit split = view_.split(got, x.data(), y.data());
    WorstError composition;
    WorstError density;
    composition.note(std::abs(split.quality_molar - truth.quality_molar), "");
    for (std::size_t i = 0; i < x.size(); ++i) composition.note(std::abs(x[i] - truth.x[i]), "");
    for (std::size_t i = 0; i < y.size(); ++i) composition.note(std::abs(y[i] - truth.y[i]), "");
    density.note(std::abs(split.rho_liquid / truth.liquid.rho - 1), "");
    density.note(std::abs(split.rho_vapor / truth.vapor.rho - 1), "");
    tally.add(pair, phase_composition, composition.ratio, bulk);
    tally.add(pair, phase_density, density.ratio, bulk);
  }
}

/// Whether a liquid's looked-up rho and e truly are those of a wet state below the range's pressures.
bool Comparison::below_range_in_dome(const State& truth, const State& from_T_p) const {
  const std::optional<Saturation> line = region_.eos().fluid().line().at(truth.T);
  return line && line->p < k_.p_min && truth.p - line->p < k_.tolerance * pressure_scale(truth) &&
         !region_.eos().flash(Pair::rho_e, from_T_p.rho, from_T_p.e, region_.range()).ok();
}

/// (T,p) to (p,h) or (rho,e), and back to T.
void Comparison::close_loops(const State& truth, const State& from_T_p, Tally& tally) const {
  for (const Pair pair : {Pair::p_h, Pair::rho_e}) {
    // A liquid at a few pascals, or a range as thin: the error in p spans it all, so (T,p) has no one
    // inverse.
    const bool unresolved = pair == Pair::rho_e &&
                            std::min(truth.p, k_.p_max - k_.p_min) < 4 * k_.tolerance * pressure_scale(truth);
    for (const bool exact : {false, true}) {
      if (exact && unresolved) continue;
      Options options;
      options.exact_inverse = exact;
      const State back = view_.at(pair, from_T_p[first_input(pair)], from_T_p[second_input(pair)], options);
      if (back.status == Status::unavailable) continue;
      // The error in its density can even carry it into the dome, at a pressure below the range.
      if (back.status == Status::out_of_range && pair == Pair::rho_e && below_range_in_dome(truth, from_T_p))
        continue;
      if (back.ok()) {
        tally.add(pair, exact ? exact_closure : closure, std::abs(back.T / truth.T - 1), truth);
      } else if (back.status != Status::ambiguous && back.status != Status::blend_two_phase) {
        tally.add_wrong(pair, from_T_p, wrong(truth, name(back.status), "ok, on the way back from (T,p),"));
      }
    }
  }
}

}  // namespace fluidtab::gen
