#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "generator/fluids/fluid.hpp"
#include "generator/models/ideal_gas.hpp"
#include "generator/models/model_options.hpp"
#include "generator/models/residual.hpp"

namespace fluidtab::gen {

/// The Helmholtz energy of some fluids at any composition:
///
///     A / (N R T) = sum x_i (ln(x_i rho) + ideal[i].thermal_part(T)) + residual(T, rho, x)
///
/// Safe to share between threads.
struct Model {
  std::string name;
  std::vector<Fluid> fluids;
  double R = gas_constant;  ///< J/(mol K); a pure fluid's reference equation has its own
  std::vector<IdealGas> ideal;
  std::shared_ptr<const Residual> residual;

  [[nodiscard]] std::size_t size() const { return fluids.size(); }
  [[nodiscard]] double molar_mass(Fractions x) const;  ///< kg/mol
  [[nodiscard]] ModelScales scales(Fractions x) const;
};

/// One entry of the list of models.
struct ModelKind {
  enum class Options { none, pairs, k_ij, k_ij_and_shift };

  const char* name;
  const char* description;
  Options options;
  std::shared_ptr<const Residual> (*make)(const std::vector<Fluid>& fluids, const ModelOptions& options);
};
const std::vector<ModelKind>& model_kinds();

/// Throws InputError if there is no such model, the fluids lack what it needs, or an option does not apply.
std::shared_ptr<const Model> make_model(const std::vector<Fluid>& fluids, const std::string& name,
                                        const ModelOptions& options = {});

/// A model with a residual of the caller's own.
std::shared_ptr<const Model> make_model(const std::vector<Fluid>& fluids, const std::string& name,
                                        std::shared_ptr<const Residual> residual);

/// The place of the fluid that has this name, alias or CAS number. Throws InputError, beginning with `where`.
std::size_t component_index(const std::vector<Fluid>& fluids, std::string_view name, std::string_view where);

/// 1 - k_ij, row by row. Throws InputError.
std::vector<double> interaction_matrix(const std::vector<Fluid>& fluids, const ModelOptions& options);

}  // namespace fluidtab::gen
