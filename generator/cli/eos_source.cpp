#include "generator/cli/eos_source.hpp"

#include <cmath>
#include <map>

#include "generator/cli/labels.hpp"
#include "generator/cli/states.hpp"
#include "generator/models/model.hpp"
#include "generator/recipes/blends.hpp"

namespace fluidtab::gen {
namespace {

/// In mol, from "2", "2kmol" or "500 g".
double read_amount(const std::string& text, double molar_mass) {
  const Yaml given = Yaml::from_flag("--amount", text);
  const std::map<std::string_view, double> units = {
      {"", 1}, {"mol", 1}, {"kmol", 1e3}, {"g", 1e-3 / molar_mass}, {"kg", 1 / molar_mass}};
  const auto [number, unit] = split_unit(text);
  const double moles = units.contains(unit) ? parse_number(number).value_or(0) * units.at(unit) : 0;
  if (!(moles > 0 && std::isfinite(moles)))
    given.fail("give an amount above zero in mol, kmol, g or kg, such as 2kg.");
  return moles;
}

/// The standard properties keep their own spellings and units.
bool in_catalogue(const std::string& name) {
  return find_catalogue_entry(name) != nullptr && !parse_label(name);
}

}  // namespace

EosSource::EosSource(const RecipeInput& input, const EosSpec& spec, const std::string& amount)
    : eos_(input.make_eos(spec)),
      true_spec_(true_mixture(spec, eos_)),
      catalogue_(eos_),
      moles_(read_amount(amount, molar_mass())),
      extrapolate_(spec.extrapolate) {}

State EosSource::at(Pair pair, double first, double second, Phase hint) const {
  if (true_spec_ && second_input(pair) == Property::quality) return splitting().flash(pair, first, second);
  const State state = eos_.flash(pair, first, second, hint);
  return true_spec_ && state.status == Status::blend_two_phase ? splitting().flash(pair, first, second, hint)
                                                               : state;
}

double EosSource::molar_mass() const { return eos_.fluid().substance().constants().molar_mass; }

double EosSource::dp_dT_saturation(double T) const {
  const auto phases = saturation(T);
  return phases ? phases->dp_dT : NAN;
}

double EosSource::surface_tension(double T) const {
  return saturation(T) ? eos_.transport().surface_tension(T).value_or(NAN) : NAN;
}

std::string EosSource::limits() const {
  std::string liquids = eos_.mixture() != nullptr ? "States with a second liquid are not covered. " : "";
  if (extrapolate_) return liquids;
  return liquids + "The equation for " + eos_.name() + " covers " + describe(eos_.limits()) +
         "; --extrapolate goes past that.";
}

std::string EosSource::advice() const {
  return eos_.model()->name == "lk"
             ? "Where one of its two fluids has no root, lk has no value; try --model lkp."
             : "";
}

std::optional<Quantity> EosSource::extra(const std::string& name) const {
  if (!in_catalogue(name)) {
    return phase_column(name, components(), [this](const State& state) { return phases_of(state); });
  }
  const CatalogueProperty property = catalogue_.find(name);
  return Quantity{property.unit(), [this, property](const State& state) -> double {
                    if (state.phase != Phase::two_phase)
                      return property.at(state.T, state.rho, state.p, moles_);
                    if (const auto split = eos_.mixture() != nullptr ? phases_of(state) : std::nullopt)
                      return property(*split, moles_);
                    const auto phases = saturation(state.T);
                    return phases ? property(*phases, state.quality, moles_) : NAN;
                  }};
}

std::vector<std::string> EosSource::extra_names() const {
  std::vector<std::string> names = catalogue_names();
  names.insert(names.end(), phase_column_names().begin(), phase_column_names().end());
  return names;
}

std::vector<std::string> EosSource::expand(const std::string& name) const {
  std::vector<std::string> names = expand_phase_column(name, components());
  if (!names.empty()) return names;
  if (in_catalogue(name)) {
    for (const CatalogueProperty& property : catalogue_.find_all(name)) names.push_back(property.name());
  }
  return names.size() > 1 ? names : std::vector{name};
}

std::optional<Coexistence> EosSource::saturation(double T) const {
  return eos_.pseudo_pure() || eos_.is_mixture() ? std::nullopt : eos_.fluid().saturation_at_T(T);
}

const Eos& EosSource::splitting() const {
  if (!true_spec_) return eos_;
  std::call_once(true_made_, [&] { true_eos_.emplace(*true_spec_); });
  return *true_eos_;
}

FluidsOf EosSource::components() const {
  return [this]() -> const std::vector<Fluid>& { return splitting().model()->fluids; };
}

std::optional<Split> EosSource::phases_of(const State& state) const {
  if (const Mixture* mixture = splitting().mixture()) {
    const auto [status, phases] =
        mixture->flash(Pair::rho_T, state.rho, state.T, {0, INFINITY, 0, INFINITY}, Phase::two_phase);
    const Split* split = std::get_if<Split>(&phases);
    return split != nullptr ? std::optional(*split) : std::nullopt;
  }
  const auto phases = saturation(state.T);
  if (!phases || !(std::abs(state.p / phases->liquid.p - 1) < 1e-9)) return std::nullopt;
  return Split{phases->liquid, phases->vapor, {1}, {1}, state.quality, state.quality};
}

}  // namespace fluidtab::gen
