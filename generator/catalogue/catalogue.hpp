// Any property of docs/properties.md, by name:
//
//   const Catalogue catalogue(make_model({methane, ethane}, "pr"), {0.9, 0.1});
//   const CatalogueProperty ln_phi = catalogue.find("ln_phi[Methane]");
//   const double value = ln_phi(T, rho);
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "generator/catalogue/registry.hpp"
#include "generator/equilibrium/eos.hpp"

namespace fluidtab::gen {

class System;

/// One number of the catalogue. It keeps its model alive, and is safe to share between threads.
class CatalogueProperty {
 public:
  /// In one spelling, such as "chemical_potential.residual_p[Methane]".
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& unit() const { return entry_->unit; }
  [[nodiscard]] bool intensive() const { return entry_->intensive; }

  /// Of the homogeneous state at T in K and rho in kg/m^3, stable or not. Never throws; NaN where there is no
  /// value.
  [[nodiscard]] double operator()(double T, double rho, double moles = 1) const;

  /// The same where the pressure is known too. A liquid's density fixes a low pressure only roughly, and with
  /// it the logarithms in fugacity coefficients and residuals at constant p.
  [[nodiscard]] double at(double T, double rho, double p, double moles = 1) const;

  /// Of a pure fluid's two phases. NaN for a property that only a single phase has.
  [[nodiscard]] double operator()(const Coexistence& phases, double quality, double moles = 1) const;

  /// The same for a mixture's.
  [[nodiscard]] double operator()(const Split& split, double moles = 1) const;

 private:
  friend class Catalogue;
  CatalogueProperty() = default;

  std::shared_ptr<const System> system_;
  const CatalogueEntry* entry_ = nullptr;
  std::string name_;
  std::size_t variant_ = 0;  // among `variant_names`
  std::size_t i_ = 0, j_ = 0;
};

/// The properties of one model at one composition.
class Catalogue {
 public:
  /// `shift` is added to the specific energy and entropy of every component. Throws InputError.
  Catalogue(std::shared_ptr<const Model> model, std::vector<double> mole_fractions, EnergyShift shift = {});

  /// With the composition and the zero of h and s that `eos` has.
  explicit Catalogue(const Eos& eos) : Catalogue(eos.model(), eos.mole_fractions(), eos.shift()) {}

  /// Letter case is free, and a component goes by any of its names. Throws InputError, also for a name that
  /// lacks its brackets.
  [[nodiscard]] CatalogueProperty find(std::string_view name) const;

  /// The same, but a name without its brackets stands for every component, pair or element.
  [[nodiscard]] std::vector<CatalogueProperty> find_all(std::string_view name) const;

 private:
  std::shared_ptr<const System> system_;
};

/// The entry that `name` refers to, whatever its variant and brackets; null if there is none.
const CatalogueEntry* find_catalogue_entry(std::string_view name);

std::vector<std::string> catalogue_names();

/// The variants that an entry has; the first is the default.
const std::vector<std::string>& variant_names(const CatalogueEntry& entry);

}  // namespace fluidtab::gen
