#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "generator/equilibrium/eos.hpp"
#include "generator/fluids/formula.hpp"
#include "generator/models/model.hpp"

namespace fluidtab::gen {

/// The state of a pure component that its activity refers to. All but the last are at the mixture's T and p.
enum class StandardState {
  same_phase,  ///< the root on the mixture's side of the critical density, or else the only one
  stable,
  liquid,  ///< metastable if need be; none past the spinodal
  vapor,
  ideal_gas,  ///< at the mixture's T and 100 kPa
};

/// A model at one composition, with all that the catalogue needs beside a state. Safe to share between
/// threads.
class System {
 public:
  /// `shift` is added to the specific energy and entropy of every component. Throws InputError.
  System(std::shared_ptr<const Model> model, std::vector<double> mole_fractions, EnergyShift shift);

  /// The same model and zero at another composition.
  [[nodiscard]] std::shared_ptr<const System> at(const std::vector<double>& x) const {
    return std::make_shared<const System>(model_, x, shift_);
  }

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const std::vector<double>& x() const { return x_; }
  [[nodiscard]] double molar_mass() const { return molar_mass_; }

  /// Component i's `IdealGas::thermal_part`, shifted.
  [[nodiscard]] Taylor<1, 3> thermal_part(std::size_t i, double T) const;

  /// ln(f / p) of component i in a standard state; `rho` is the mixture's, in mol/m^3. NaN if there is none.
  [[nodiscard]] double ln_phi_pure(std::size_t i, double T, double p, double rho,
                                   StandardState standard) const;

  /// In one mole of the mixture, over the components that have a formula.
  struct Element {
    std::string symbol;
    double moles;
    double mass;  ///< kg
  };
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }

 private:
  [[nodiscard]] std::vector<double> only(std::size_t i) const;
  [[nodiscard]] const PureFluid& pure(std::size_t i) const;

  std::shared_ptr<const Model> model_;
  std::vector<double> x_;
  EnergyShift shift_;
  double molar_mass_ = 0;
  double rho_c_ = 0;
  std::vector<Element> elements_;

  // Tracing a saturation line takes milliseconds, so each waits for its first use.
  mutable std::vector<std::once_flag> traced_;
  mutable std::vector<std::optional<PureFluid>> pure_;
};

}  // namespace fluidtab::gen
