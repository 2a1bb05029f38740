#include "generator/catalogue/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/catalogue/potential.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {

namespace {

using Shape = CatalogueEntry::Shape;
using Variants = CatalogueEntry::Variants;

/// In the order of their names in `variant_names`.
enum class Contribution { total, ideal, residual_V, residual_p };

/// "dmu_dn.ideal[A][B]", in which the variant may also come last.
struct ParsedName {
  std::string base;
  std::string variant;
  std::vector<std::string> indices;
};

ParsedName parse_name(std::string_view name) {
  ParsedName parsed;
  std::string outside;
  for (std::string_view rest = trim(name); !rest.empty();) {
    const std::size_t open = rest.find('[');
    outside += rest.substr(0, open);
    if (open == std::string_view::npos) break;
    const std::size_t close = rest.find(']', open);
    if (close == std::string_view::npos)
      throw InputError("a ']' is missing. Write a pair as in dmu_dn[A][B].");
    parsed.indices.emplace_back(trim(rest.substr(open + 1, close - open - 1)));
    rest.remove_prefix(close + 1);
  }
  const std::size_t stop = outside.find('.');
  parsed.base = trim(outside.substr(0, stop));
  if (stop != std::string::npos) parsed.variant = trim(outside.substr(stop + 1));
  return parsed;
}

std::size_t find_variant(const CatalogueEntry& entry, const std::string& variant) {
  if (variant.empty()) return 0;
  const std::vector<std::string>& names = variant_names(entry);
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (lower_case(names[k]) == lower_case(variant)) return k;
  }
  throw InputError(fmt::format("{} has no variant {}. {}.", entry.name, in_quotes(variant),
                               names.empty() ? "Leave it out" : "Choose from " + join(names, ", ")));
}

/// What may stand in an entry's brackets.
std::vector<std::string> index_names(const CatalogueEntry& entry, const System& system) {
  std::vector<std::string> names;
  if (entry.shape == Shape::element) {
    for (const System::Element& element : system.elements()) names.push_back(element.symbol);
    return names;
  }
  for (const Fluid& fluid : system.model().fluids) names.push_back(fluid.name);
  if (entry.shape == Shape::reduced_matrix) names.pop_back();
  if (names.empty())
    throw InputError(fmt::format("{} needs a mixture. Give two components or more.", entry.name));
  return names;
}

std::size_t find_index(const CatalogueEntry& entry, const System& system, const std::string& given) {
  const std::vector<std::string> names = index_names(entry, system);
  const std::size_t index = entry.shape == Shape::element
                                ? static_cast<std::size_t>(std::ranges::find(names, given) - names.begin())
                                : component_index(system.model().fluids, given, entry.name);
  if (index >= names.size()) {
    throw InputError(fmt::format("{} has no value for {}. Choose from {}.", entry.name, in_quotes(given),
                                 join(names, ", ")));
  }
  return index;
}

std::size_t rank(Shape shape) {
  if (shape == Shape::scalar) return 0;
  return shape == Shape::matrix || shape == Shape::reduced_matrix ? 2 : 1;
}

void check_formulas(const CatalogueEntry& entry, const Model& model) {
  if (!entry.name.starts_with("element_")) return;
  for (const Fluid& fluid : model.fluids) {
    if (fluid.formula.empty()) {
      throw InputError(
          fmt::format("{} has no chemical formula. Add the key formula to its fluid file.", fluid.name));
    }
  }
}

}  // namespace

const std::vector<std::string>& variant_names(const CatalogueEntry& entry) {
  static const std::vector<std::string> none;
  static const std::vector<std::string> contributions = {"total", "ideal", "residual_V", "residual_p"};
  // In the order of StandardState.
  static const std::vector<std::string> standard_states = {"same_phase", "stable", "liquid", "vapor",
                                                           "ideal_gas"};
  if (entry.variants == Variants::none) return none;
  return entry.variants == Variants::standard_states ? standard_states : contributions;
}

const CatalogueEntry* find_catalogue_entry(std::string_view name) {
  const std::string base = lower_case(trim(name.substr(0, name.find_first_of(".["))));
  for (const CatalogueSection& section : catalogue_sections()) {
    for (const CatalogueEntry& entry : section.entries) {
      if (lower_case(entry.name) == base) return &entry;
    }
  }
  return nullptr;
}

std::vector<std::string> catalogue_names() {
  std::vector<std::string> names;
  for (const CatalogueSection& section : catalogue_sections()) {
    for (const CatalogueEntry& entry : section.entries) names.push_back(entry.name);
  }
  return names;
}

double CatalogueProperty::operator()(double T, double rho, double moles) const {
  return at(T, rho, NAN, moles);
}

double CatalogueProperty::at(double T, double rho, double p, double moles) const {
  using Ideal = Potential::Ideal;
  const SystemState state(*system_, T, rho / system_->molar_mass(), moles, p);
  const auto of = [&](const Potential& potential) { return entry_->formula(potential, i_, j_); };
  if (entry_->variants == Variants::standard_states) {
    return of({.state = state, .standard = static_cast<StandardState>(variant_)});
  }
  switch (static_cast<Contribution>(variant_)) {
    case Contribution::total:
      return of({state});
    case Contribution::ideal:
      return of({state, Ideal::whole, false});
    case Contribution::residual_V:
      if (entry_->variants == Variants::linear) return of({state, Ideal::none});
      return of({state, Ideal::bare}) - of({state, Ideal::bare, false});
    case Contribution::residual_p:
      return of({state, Ideal::bare}) - of({state, Ideal::bare, false, state.rho * state.Z()});
  }
  return NAN;
}

double CatalogueProperty::operator()(const Coexistence& phases, double quality, double moles) const {
  const auto of = [&](const Point& phase) { return at(phase.T, phase.rho, phase.p, moles); };
  if (quality == 0 || quality == 1) return of(quality == 0 ? phases.liquid : phases.vapor);
  if (entry_->two_phase == CatalogueEntry::TwoPhase::bulk) {
    return (*this)(phases.liquid.T, 1 / std::lerp(1 / phases.liquid.rho, 1 / phases.vapor.rho, quality),
                   moles);
  }
  if (entry_->two_phase == CatalogueEntry::TwoPhase::none || variant_ != 0) return NAN;
  return std::lerp(of(phases.liquid), of(phases.vapor), quality);
}

double CatalogueProperty::operator()(const Split& split, double moles) const {
  if (entry_->two_phase == CatalogueEntry::TwoPhase::bulk) return (*this)(split.T, split.rho, moles);
  // A mixture's phases share their fugacities, but not their fugacity coefficients.
  if (entry_->two_phase == CatalogueEntry::TwoPhase::none || variant_ != 0 || entry_->name == "ln_phi")
    return NAN;
  const auto of = [&](const Point& phase, const std::vector<double>& x) {
    CatalogueProperty of_phase = *this;
    of_phase.system_ = system_->at(x);
    return of_phase.at(phase.T, phase.rho, phase.p, moles);
  };
  const bool specific = unit().find("kg") != std::string::npos;
  return std::lerp(of(split.liquid, split.x), of(split.vapor, split.y),
                   specific ? split.quality : split.quality_molar);
}

Catalogue::Catalogue(std::shared_ptr<const Model> model, std::vector<double> mole_fractions,
                     EnergyShift shift)
    : system_(std::make_shared<System>(std::move(model), std::move(mole_fractions), shift)) {}

std::vector<CatalogueProperty> Catalogue::find_all(std::string_view name) const {
  const ParsedName parsed = parse_name(name);
  const CatalogueEntry* entry = find_catalogue_entry(parsed.base);
  if (entry == nullptr) {
    throw InputError(fmt::format("unknown property {}. Did you mean '{}'?", in_quotes(parsed.base),
                                 nearest(parsed.base, catalogue_names())));
  }
  check_formulas(*entry, system_->model());
  CatalogueProperty whole;
  whole.system_ = system_;
  whole.entry_ = entry;
  whole.variant_ = find_variant(*entry, parsed.variant);
  whole.name_ = entry->name + (whole.variant_ == 0 ? "" : "." + variant_names(*entry)[whole.variant_]);

  const std::size_t brackets = rank(entry->shape);
  if (parsed.indices.size() > brackets) {
    throw InputError(fmt::format("{} takes {} in brackets.", entry->name,
                                 brackets == 0   ? "nothing"
                                 : brackets == 1 ? "one name"
                                                 : "two names"));
  }
  std::vector<CatalogueProperty> found = {whole};
  for (std::size_t place = 0; place < brackets; ++place) {
    const std::vector<std::string> names = index_names(*entry, *system_);
    const bool given = place < parsed.indices.size();
    const std::size_t first = given ? find_index(*entry, *system_, parsed.indices[place]) : 0;
    std::vector<CatalogueProperty> indexed;
    for (const CatalogueProperty& property : found) {
      for (std::size_t index = first; index < (given ? first + 1 : names.size()); ++index) {
        CatalogueProperty& one = indexed.emplace_back(property);
        (place == 0 ? one.i_ : one.j_) = index;
        one.name_ += "[" + names[index] + "]";
      }
    }
    found = std::move(indexed);
  }
  return found;
}

CatalogueProperty Catalogue::find(std::string_view name) const {
  const std::vector<CatalogueProperty> found = find_all(name);
  if (found.size() > 1) {
    throw InputError(
        fmt::format("{} has several values. Name one, as in {}.", in_quotes(name), found.front().name()));
  }
  return found.front();
}

}  // namespace fluidtab::gen
