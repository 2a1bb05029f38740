#pragma once

#include <mutex>

#include "generator/catalogue/catalogue.hpp"
#include "generator/cli/phase_columns.hpp"
#include "generator/cli/state_source.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/recipes/options.hpp"

namespace fluidtab::gen {

/// States from the equation of state itself, for `eval` and for Python. Threads may share it.
class EosSource final : public StateSource {
 public:
  /// `spec` is that of `input`. `amount`, such as "2kg", is for extensive properties. Throws InputError.
  EosSource(const RecipeInput& input, const EosSpec& spec, const std::string& amount);

  [[nodiscard]] std::string fluid_name() const { return eos_.name(); }

  [[nodiscard]] State at(Pair pair, double first, double second, Phase hint) const override;
  [[nodiscard]] double molar_mass() const override;
  [[nodiscard]] double dp_dT_saturation(double T) const override;
  [[nodiscard]] double surface_tension(double T) const override;
  [[nodiscard]] std::string limits() const override;
  [[nodiscard]] std::string advice() const override;
  [[nodiscard]] std::optional<Quantity> extra(const std::string& name) const override;
  [[nodiscard]] std::vector<std::string> extra_names() const override;
  [[nodiscard]] std::vector<std::string> expand(const std::string& name) const override;

 private:
  [[nodiscard]] std::optional<Coexistence> saturation(double T) const;
  /// The equation that has the two-phase states: for a pseudo-pure blend, its true mixture.
  [[nodiscard]] const Eos& splitting() const;
  [[nodiscard]] FluidsOf components() const;
  [[nodiscard]] std::optional<Split> phases_of(const State& state) const;

  Eos eos_;
  std::optional<EosSpec> true_spec_;
  mutable std::once_flag true_made_;
  mutable std::optional<Eos> true_eos_;
  Catalogue catalogue_;
  double moles_;
  bool extrapolate_;
};

}  // namespace fluidtab::gen
