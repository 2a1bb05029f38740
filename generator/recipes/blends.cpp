#include "generator/recipes/blends.hpp"

#include <fmt/core.h>

#include <cmath>

#include "generator/fluids/fluid.hpp"

namespace fluidtab::gen {
namespace {

/// Every pseudo-pure blend is a nearly ideal gas here, so its two equations differ by little but their zeros.
constexpr double T_anchor = 300;
constexpr double p_anchor = 1e5;

/// Both lines rise with T, so the range's isobars meet them if the coldest corner is not all vapour and the
/// hottest is not all liquid.
bool reaches_two_phases(const Eos& eos, const Range& range) {
  constexpr int intervals = 200;
  std::optional<Eos::Glide> before;
  for (int k = 0; k <= intervals; ++k) {
    const double p = range.p_min * std::pow(range.p_max / range.p_min, 1.0 * k / intervals);
    std::optional<Eos::Glide> glide = eos.glide(p);
    if (!glide && !before) return false;
    // Past the last isobar that meets them, the lines run on to the critical point.
    const double T_dew = glide ? glide->T_dew : eos.fluid().Tc() + 0.5;
    if (T_dew >= range.T_min && (before ? before : glide)->T_bubble <= range.T_max) return true;
    before = glide;
  }
  return false;
}

}  // namespace

std::vector<EosSpec::Component> components_of(const Blend& blend) {
  std::vector<EosSpec::Component> components;
  double moles = 0;
  for (const auto& [name, fraction] : blend.fractions) {
    const Fluid fluid = find_fluid(name);
    components.push_back({fluid.text, blend.by_mass ? fraction / fluid.molar_mass : fraction});
    moles += components.back().mole_fraction;
  }
  for (EosSpec::Component& component : components) component.mole_fraction /= moles;
  return components;
}

std::optional<EosSpec> true_mixture(const EosSpec& spec, const Eos& eos) {
  const Blend* blend = eos.pseudo_pure() ? find_blend(eos.name()) : nullptr;
  if (blend == nullptr || spec.components.front().fluid_file != find_fluid(blend->name).text)
    return std::nullopt;
  EosSpec mixture = spec;
  mixture.components = components_of(*blend);
  if (spec.reference.kind == ReferenceState::Kind::equation) {
    const State anchor = eos.flash(Pair::T_p, T_anchor, p_anchor);
    mixture.reference = {ReferenceState::Kind::point, T_anchor, p_anchor, anchor.h, anchor.s};
  }
  return mixture;
}

void choose_blend_equation(Recipe& recipe, const Eos& eos) {
  std::optional<EosSpec> mixture = true_mixture(recipe.eos, eos);
  if (!mixture) return;
  if (!reaches_two_phases(eos, recipe.range)) {
    recipe.notes.push_back(fmt::format(
        "{0}: the range has one phase, so the pseudo-pure equation is used; {0}{1} names the true mixture.",
        eos.name(), mixture_suffix));
    return;
  }
  const Blend& blend = *find_blend(eos.name());
  recipe.notes.push_back(
      fmt::format("{}: the range reaches two phases, so the true mixture is used ({} by {}), not the "
                  "pseudo-pure equation.",
                  eos.name(), blend.composition(), blend.by_mass ? "mass" : "mole"));
  recipe.eos = *std::move(mixture);
}

}  // namespace fluidtab::gen
