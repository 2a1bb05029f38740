#include "generator/properties/composition_derivative.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

void check(const Model& model, const DerivativeOrders& orders) {
  const auto total = static_cast<long>(orders.components.size()) + orders.temperature + orders.density;
  if (orders.temperature < 0 || orders.density < 0 || total > max_order) {
    throw InputError(fmt::format(
        "give orders of differentiation that are not negative and add up to at most {}", max_order));
  }
  if (!orders.components.empty() && model.name == "lk") {
    throw InputError(
        "the model lk is for pure fluids and has no mole fractions to differentiate by; choose lkp");
  }
  for (const std::size_t i : orders.components) {
    if (i >= model.size())
      throw InputError(fmt::format("there is no component {} among {}", i, model.size()));
    if (orders.last_dependent && i + 1 == model.size()) {
      throw InputError(
          fmt::format("the fraction of {}, the last component, depends on the others; "
                      "differentiate by another, or list it earlier",
                      model.fluids[i].name));
    }
  }
}

}  // namespace

double composition_derivative(const Model& model, double T, double rho, Fractions x,
                              const DerivativeOrders& orders) {
  check(model, orders);
  std::vector<DeepSeries> fractions(x.begin(), x.end());
  DeepSeries::Powers powers{orders.temperature, orders.density};
  int variable = 2;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto times = static_cast<int>(std::ranges::count(orders.components, i));
    if (times == 0) continue;
    if (variable == std::ssize(powers))
      throw InputError("differentiate by at most three different mole fractions");
    fractions[i] += DeepSeries::variable(variable, 0);
    if (orders.last_dependent) fractions.back() -= DeepSeries::variable(variable, 0);
    powers[variable++] = times;
  }
  // At a fixed composition both pairs of variables give the same derivatives.
  if (orders.variables == DerivativeOrders::Variables::inverse_T_rho || orders.components.empty()) {
    return model.residual->deep(T, rho, fractions).derivative(powers);
  }
  const std::optional<DeepSeries> reduced = model.residual->deep_reduced(T, rho, fractions);
  if (!reduced) {
    throw InputError(
        fmt::format("the model {} has no tau and delta to hold fixed; differentiate in 1/T and rho "
                    "(--inverse-T, --rho)",
                    model.name));
  }
  return reduced->derivative(powers);
}

}  // namespace fluidtab::gen
