#include "generator/models/model.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/models/makers.hpp"
#include "generator/models/residual_of.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {

namespace {

ModelScales published_scales(const std::vector<Fluid>& fluids, Fractions x) {
  double Tc = 0;
  double vc = 0;
  for (std::size_t i = 0; i < fluids.size(); ++i) {
    const Fluid& fluid = fluids[i];
    Tc += x[i] * fluid.critical_temperature;
    vc += x[i] * (fluid.critical_density > 0 ? 1 / fluid.critical_density : pitzer_critical_volume(fluid));
  }
  return {Tc, 1 / vc};
}

struct NoResidual {
  std::vector<Fluid> fluids;

  template <class Scalar>
  [[nodiscard]] Scalar alpha_r(const Scalar& /*T*/, const Scalar& /*rho*/,
                               std::span<const Scalar> /*x*/) const {
    return 0.0;
  }
  [[nodiscard]] static CompositionSeries by_composition(double /*T*/, double /*rho*/, Fractions x) {
    return CompositionSeries(x.size());
  }
  [[nodiscard]] ModelScales scales(Fractions x) const {
    ModelScales result = published_scales(fluids, x);
    result.condenses = false;
    return result;
  }
};

std::shared_ptr<const Residual> make_ideal(const std::vector<Fluid>& fluids,
                                           const ModelOptions& /*options*/) {
  return std::make_shared<ResidualOf<NoResidual>>(NoResidual{fluids});
}

const ModelKind& find_kind(const std::string& name) {
  std::vector<std::string> names;
  for (const ModelKind& kind : model_kinds()) {
    if (lower_case(name) == kind.name) return kind;
    names.emplace_back(kind.name);
  }
  throw InputError(fmt::format("unknown model {}; did you mean {}? The models are {}", in_quotes(name),
                               nearest(name, names), join(names, ", ")));
}

void check_options(const ModelKind& kind, const ModelOptions& options) {
  using Options = ModelKind::Options;
  const auto refuse = [&](const char* option, const char* models) {
    throw InputError(fmt::format("{}: the model {} does not use it; leave it out, or choose {}", option,
                                 kind.name, models));
  };
  const bool cubic = kind.options == Options::k_ij_and_shift;
  if (!options.k_ij.empty() && !cubic && kind.options != Options::k_ij)
    refuse("k_ij", "a cubic model or lkp");
  if (!options.volume_shifts.empty() && !cubic) refuse("volume_shift", "a cubic model");
  if (options.estimate_pairs && kind.options != Options::pairs) refuse("estimate_pairs", "reference");
}

void check_fluids(const std::vector<Fluid>& fluids) {
  if (fluids.empty()) throw InputError("a model needs at least one fluid");
  for (std::size_t i = 0; i < fluids.size(); ++i) {
    if (fluids[i].ideal_cp.empty() && !fluids[i].equation) {
      throw InputError(fmt::format("{} has no ideal-gas heat capacity; give it ideal_cp", fluids[i].name));
    }
    for (std::size_t j = 0; j < i; ++j) {
      if (lower_case(fluids[i].name) == lower_case(fluids[j].name)) {
        throw InputError(fmt::format("{} is in the mixture twice; give each component once", fluids[i].name));
      }
    }
  }
}

}  // namespace

const std::vector<ModelKind>& model_kinds() {
  using Options = ModelKind::Options;
  static const std::vector<ModelKind> kinds = {
      {"reference", "multiparameter Helmholtz equation; multi-fluid for mixtures", Options::pairs,
       make_multi_fluid},
      {"ideal", "ideal gas", Options::none, make_ideal},
      {"rk", "Redlich-Kwong", Options::k_ij_and_shift, make_redlich_kwong},
      {"srk", "Soave-Redlich-Kwong with Graboski and Daubert's kappa", Options::k_ij_and_shift,
       make_graboski_daubert},
      {"srk72", "Soave-Redlich-Kwong with Soave's kappa", Options::k_ij_and_shift, make_soave},
      {"pr", "Peng-Robinson", Options::k_ij_and_shift, make_peng_robinson},
      {"lk", "Lee-Kesler", Options::none, make_lee_kesler},
      {"lkp", "Lee-Kesler-Ploecker", Options::k_ij, make_lee_kesler_ploecker},
  };
  return kinds;
}

double Model::molar_mass(Fractions x) const {
  double sum = 0;
  for (std::size_t i = 0; i < size(); ++i) sum += x[i] * fluids[i].molar_mass;
  return sum;
}

ModelScales Model::scales(Fractions x) const {
  const std::optional<ModelScales> own = residual->scales(x);
  return own ? *own : published_scales(fluids, x);
}

std::shared_ptr<const Model> make_model(const std::vector<Fluid>& fluids, const std::string& name,
                                        std::shared_ptr<const Residual> residual) {
  check_fluids(fluids);
  Model model{name, fluids, gas_constant, {}, std::move(residual)};
  for (const Fluid& fluid : fluids) {
    const bool from_equation = fluid.equation && (name == "reference" || fluid.ideal_cp.empty());
    model.ideal.push_back(from_equation ? IdealGas(*fluid.equation) : IdealGas(fluid.ideal_cp));
    if (from_equation && name == "reference" && fluids.size() == 1) model.R = fluid.equation->gas_constant;
  }
  return std::make_shared<const Model>(std::move(model));
}

std::shared_ptr<const Model> make_model(const std::vector<Fluid>& fluids, const std::string& name,
                                        const ModelOptions& options) {
  const ModelKind& kind = find_kind(name);
  check_fluids(fluids);
  check_options(kind, options);
  return make_model(fluids, kind.name, kind.make(fluids, options));
}

std::size_t component_index(const std::vector<Fluid>& fluids, std::string_view name, std::string_view where) {
  std::vector<std::string> names;
  names.reserve(fluids.size());
  for (const Fluid& fluid : fluids) names.push_back(fluid.name);
  const auto matches = [wanted = lower_case(trim(name))](const std::string& candidate) {
    return !candidate.empty() && lower_case(candidate) == wanted;
  };
  if (const auto found = std::ranges::find_if(names, matches); found != names.end()) {
    return static_cast<std::size_t>(found - names.begin());
  }
  for (std::size_t i = 0; i < fluids.size(); ++i) {
    if (matches(fluids[i].cas) || std::ranges::any_of(fluids[i].aliases, matches)) return i;
  }
  throw InputError(
      fmt::format("{}: {} is not a component; choose from {}", where, in_quotes(name), join(names, ", ")));
}

std::vector<double> interaction_matrix(const std::vector<Fluid>& fluids, const ModelOptions& options) {
  const std::size_t n = fluids.size();
  std::vector<double> matrix(n * n, 1);
  std::vector<bool> given(n * n);
  for (const auto& [first, second, k] : options.k_ij) {
    const std::size_t i = component_index(fluids, first, "k_ij");
    const std::size_t j = component_index(fluids, second, "k_ij");
    const std::string pair = fmt::format("k_ij: {} with {}", fluids[i].name, fluids[j].name);
    if (i == j) throw InputError(pair + "; name two different components");
    if (given[i * n + j]) throw InputError(pair + " is given twice; k_ji equals k_ij, so give it once");
    if (!(k > -2 && k < 1)) {
      throw InputError(
          fmt::format("{} is {:g}; give a value between -2 and 1, where 0 is no correction", pair, k));
    }
    given[i * n + j] = given[j * n + i] = true;
    matrix[i * n + j] = matrix[j * n + i] = 1 - k;
  }
  return matrix;
}

}  // namespace fluidtab::gen
