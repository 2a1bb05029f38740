#include "fluidtab/view.hpp"

#include <algorithm>
#include <cstring>

#include "runtime/core/kernels.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/saturation.hpp"
#include "runtime/core/split.hpp"

namespace fluidtab {
namespace {

using detail::plane_of;

/// Whether a call asks for the (T,p) sheet's polish.
bool wants_polish(Pair pair, Options options) noexcept {
  return options.exact_inverse && (pair == Pair::p_h || pair == Pair::rho_e);
}

State saturated(const detail::Layout& layout, Pair pair, double value, double quality) noexcept {
  return detail::quality_state(layout, pair, value, quality, Phase::unknown, detail::Solution::outermost);
}

Saturation saturation(const detail::Layout& layout, Pair pair, double value) noexcept {
  Saturation line{saturated(layout, pair, value, 0),
                  saturated(layout, pair, value, 1),
                  detail::not_a_number,
                  detail::not_a_number,
                  {}};
  line.status = std::max(line.liquid.status, line.vapor.status);
  if (!line.ok() || detail::is_mixture(layout)) return line;
  const detail::LinePlace place =
      detail::place_at_T(layout, std::min(line.liquid.T, detail::hottest(layout).T));
  line.dp_dT = detail::saturation_lanes(layout, place, detail::group_line)[1];
  if (layout.constants.surface_tension != 0) {
    line.surface_tension = std::max(detail::saturation_lanes(layout, place, detail::group_thermal)[2], 0.0);
  }
  return line;
}

}  // namespace

double Saturation::slope(Property of, Phase side) const noexcept {
  const State& state = side == Phase::vapor ? vapor : liquid;
  return state.derivative(of, Property::T, Property::p) +
         state.derivative(of, Property::p, Property::T) * dp_dT;
}

bool View::answers(Pair pair) const noexcept { return detail::answers(layout_->constants, pair); }

State View::at(Pair pair, double first, double second, Options options) const noexcept {
  if (!answers(pair) || (wants_polish(pair, options) && !answers(Pair::T_p)))
    return failed_state(Status::unavailable);
  State state = pair == Pair::T_p ? kernels_->state[detail::plane_p_T](*layout_, second, first, options.hint)
                : pair <= Pair::rho_e ? kernels_->state[plane_of(pair)](*layout_, first, second, options.hint)
                                      : detail::indirect_state(*layout_, pair, first, second, options.hint);
  if (wants_polish(pair, options)) detail::polish(*layout_, pair, state);
  if (options.clamp && (state.status == Status::out_of_range || state.status == Status::solid)) {
    state = detail::clamped_state(*layout_, *this, pair, first, second, options.hint);
  }
  return state;
}

Saturation View::saturation_at_T(double T) const noexcept { return saturation(*layout_, Pair::T_quality, T); }
Saturation View::saturation_at_p(double p) const noexcept { return saturation(*layout_, Pair::p_quality, p); }
State View::bubble_at_T(double T) const noexcept { return saturated(*layout_, Pair::T_quality, T, 0); }
State View::bubble_at_p(double p) const noexcept { return saturated(*layout_, Pair::p_quality, p, 0); }
State View::dew_at_T(double T) const noexcept { return saturated(*layout_, Pair::T_quality, T, 1); }
State View::dew_at_p(double p) const noexcept { return saturated(*layout_, Pair::p_quality, p, 1); }

PhaseSplit View::split(const State& state, double* x, double* y) const noexcept {
  const detail::Span<double> z = layout_->mole_fractions;
  if (state.phase == Phase::two_phase && detail::is_mixture(*layout_))
    return detail::mixture_split(*layout_, state, x, y);
  for (double* fractions : {x, y}) {
    for (std::size_t i = 0; fractions != nullptr && i < z.size; ++i)
      fractions[i] = state.status <= Status::clamped ? z.data[i] : detail::not_a_number;
  }
  if (state.phase != Phase::two_phase) return {state.quality, state.rho, state.rho};
  const detail::Lanes volume =
      detail::saturation_lanes(*layout_, detail::place_at_p(*layout_, state.p), detail::group_volume);
  return {state.quality, 1 / volume[0], 1 / volume[1]};
}

std::size_t View::component_count() const noexcept { return layout_->component_names.size; }

const char* View::component_name(std::size_t index) const noexcept {
  return index < component_count() ? layout_->component_names.data[index] : nullptr;
}

Slopes View::slopes(Pair pair, double first, double second, Options options) const noexcept {
  const bool exact = wants_polish(pair, options);
  if (exact && !answers(Pair::T_p))
    return detail::slopes_at(*layout_, {}, pair, failed_state(Status::unavailable));
  options.exact_inverse = false;
  State state = at(pair, first, second, options);
  const bool polished = exact && detail::polish(*layout_, pair, state);
  return detail::slopes_at(*layout_, polished ? detail::plane_p_T : plane_of(pair), pair, state);
}

Extra View::find(const char* name) const noexcept {
  for (std::size_t i = 0; name != nullptr && i < layout_->extra_names.size; ++i) {
    if (std::strcmp(layout_->extra_names.data[i], name) == 0) return {static_cast<int>(i)};
  }
  return {};
}

double View::extra(Extra property, Pair pair, const State& state) const noexcept {
  const auto index = static_cast<std::size_t>(property.index);
  if (index >= layout_->extra_names.size || state.status > Status::clamped ||
      state.phase == Phase::two_phase || !answers(pair) || plane_of(pair) == detail::plane_count) {
    return detail::not_a_number;
  }
  return detail::extra_lane(*layout_, plane_of(pair), detail::standard_lanes + index, state);
}

double View::T_min() const noexcept { return layout_->constants.T_min; }
double View::T_max() const noexcept { return layout_->constants.T_max; }
double View::p_min() const noexcept { return layout_->constants.p_min; }
double View::p_max() const noexcept { return layout_->constants.p_max; }
double View::tolerance() const noexcept { return layout_->constants.tolerance; }
double View::molar_mass() const noexcept { return layout_->constants.molar_mass; }
double View::gas_constant() const noexcept { return layout_->constants.R; }
double View::critical_T() const noexcept { return layout_->constants.Tc; }
double View::critical_p() const noexcept { return layout_->constants.pc; }
double View::critical_rho() const noexcept { return layout_->constants.rho_c; }

}  // namespace fluidtab
