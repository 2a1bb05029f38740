// p = R T / (V - b) - a(T) / ((V + d1 b) (V + d2 b)), where V = v + c, with van der Waals' mixing rules.
#include <fmt/core.h>

#include <numbers>

#include "generator/models/makers.hpp"
#include "generator/models/mixing.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

/// The constants are the exact roots that put the critical point at (Tc, pc).
struct CubicForm {
  double d1, d2, omega_a, omega_b, Zc;
};
constexpr CubicForm redlich_kwong = {1, 0, 0.42748023354034140439, 0.086640349964957721589, 1.0 / 3};
constexpr CubicForm peng_robinson = {1 + std::numbers::sqrt2, 1 - std::numbers::sqrt2, 0.45723552892138218938,
                                     0.077796073903888455972, 0.30740130869870384801};

/// kappa = k0 + k1 omega + k2 omega^2. Without one, a is proportional to 1 / sqrt(T).
using Kappa = std::optional<std::array<double, 3>>;

std::vector<double> volume_shifts(const std::vector<Fluid>& fluids, const ModelOptions& options) {
  std::vector<double> c;
  c.reserve(fluids.size());
  std::vector<bool> given(fluids.size());
  for (const Fluid& fluid : fluids) c.push_back(fluid.volume_shift);
  for (const auto& shift : options.volume_shifts) {
    const std::size_t i = component_index(fluids, shift.fluid, "volume_shift");
    if (given[i])
      throw InputError(fmt::format("volume_shift: {} is given twice; give it once", fluids[i].name));
    given[i] = true;
    c[i] = shift.c;
  }
  return c;
}

class Cubic {
 public:
  Cubic(const CubicForm& form, const Kappa& kappa, const std::vector<Fluid>& fluids,
        const ModelOptions& options)
      : form_(form),
        soave_(kappa.has_value()),
        c_(volume_shifts(fluids, options)),
        one_minus_k_(interaction_matrix(fluids, options)) {
    for (const Fluid& fluid : fluids) {
      const double RTc = gas_constant * fluid.critical_temperature;
      const double omega = fluid.acentric_factor;
      const double omega_a = fluid.omega_a.value_or(form.omega_a);
      const double omega_b = fluid.omega_b.value_or(form.omega_b);
      const double b = omega_b * RTc / fluid.critical_pressure;
      if (const double c = c_[b_.size()]; !(std::abs(c) < b)) {
        throw InputError(
            fmt::format("volume_shift: {:g} for {} is not smaller than its covolume, {:.4g}; give m^3/mol", c,
                        fluid.name, b));
      }
      b_.push_back(b);
      root_a_c_.push_back(RTc * std::sqrt(omega_a / fluid.critical_pressure));
      root_Tc_.push_back(std::sqrt(fluid.critical_temperature));
      kappa_.push_back(kappa ? (*kappa)[0] + (*kappa)[1] * omega + (*kappa)[2] * omega * omega : 0);
      // Other constants move the critical point to where a(T) / (b R T) has its exact value.
      const double ratio = (omega_a / omega_b) / (form.omega_a / form.omega_b);
      const double root_Tr =
          soave_ ? (1 + kappa_.back()) / (kappa_.back() + 1 / std::sqrt(ratio)) : std::cbrt(ratio);
      Tc_.push_back(fluid.critical_temperature * root_Tr * root_Tr);
    }
  }

  template <class Scalar>
  [[nodiscard]] Scalar alpha_r(const Scalar& T, const Scalar& rho, std::span<const Scalar> x) const {
    std::vector<Scalar> x_root_a = root_a(T);
    for (std::size_t i = 0; i < x.size(); ++i) x_root_a[i] *= x[i];
    return one_fluid(T, rho, quadratic_sum<Scalar>(x_root_a, one_minus_k_), linear_sum(x, b_),
                     linear_sum(x, c_));
  }

  [[nodiscard]] CompositionSeries by_composition(double T, double rho, Fractions x) const {
    const Sums sums = {quadratic_series(x, one_minus_k_, root_a(state_variables<Series<2>>(T, rho).first)),
                       linear_series(x, b_), linear_series(x, c_)};
    return one_fluid_series(T, rho, sums,
                            [this](const auto&... variables) { return one_fluid(variables...); });
  }

  [[nodiscard]] ModelScales scales(Fractions x) const {
    const double b = linear_sum(x, b_);
    const double c = linear_sum(x, c_);
    return {linear_sum(x, Tc_), 1 / (form_.Zc / form_.omega_b * b - c), 1 / (b - c)};
  }

 private:
  template <class Scalar>
  [[nodiscard]] Scalar one_fluid(const Scalar& T, const Scalar& rho, const Scalar& a, const Scalar& b,
                                 const Scalar& c) const {
    const Scalar b_rho = b * rho;
    const Scalar c_rho = c * rho;
    if (b_rho.value() - c_rho.value() >= 1) return rho * NAN;
    const Scalar attraction = a / (b * T * ((form_.d1 - form_.d2) * gas_constant));
    return -log1p(c_rho - b_rho) -
           attraction * (log1p(c_rho + form_.d1 * b_rho) - log1p(c_rho + form_.d2 * b_rho));
  }

  /// sqrt(a_i(T)) for each component.
  template <class Scalar>
  [[nodiscard]] std::vector<Scalar> root_a(const Scalar& T) const {
    const Scalar root_T = sqrt(T);
    std::vector<Scalar> result(b_.size());
    for (std::size_t i = 0; i < b_.size(); ++i) {
      const Scalar root_Tr = root_T * (1 / root_Tc_[i]);
      const Scalar m = soave_ ? 1.0 + kappa_[i] * (1.0 - root_Tr) : 1.0 / sqrt(root_Tr);
      result[i] = std::copysign(root_a_c_[i], m.value()) * m;
    }
    return result;
  }

  CubicForm form_;
  bool soave_;
  std::vector<double> c_;  // m^3/mol
  std::vector<double> one_minus_k_;
  std::vector<double> b_;  // m^3/mol
  std::vector<double> root_a_c_, root_Tc_, kappa_;
  std::vector<double> Tc_;  // K, the model's own
};

std::shared_ptr<const Residual> make_cubic(const CubicForm& form, const Kappa& kappa,
                                           const std::vector<Fluid>& fluids, const ModelOptions& options) {
  return std::make_shared<ResidualOf<Cubic>>(Cubic(form, kappa, fluids, options));
}

}  // namespace

/// Redlich & Kwong (1949), doi:10.1021/cr60137a013.
std::shared_ptr<const Residual> make_redlich_kwong(const std::vector<Fluid>& fluids,
                                                   const ModelOptions& options) {
  return make_cubic(redlich_kwong, std::nullopt, fluids, options);
}

/// Soave (1972), doi:10.1016/0009-2509(72)80096-4.
std::shared_ptr<const Residual> make_soave(const std::vector<Fluid>& fluids, const ModelOptions& options) {
  return make_cubic(redlich_kwong, {{0.480, 1.574, -0.176}}, fluids, options);
}

/// Soave's equation with the kappa of Graboski & Daubert (1978).
std::shared_ptr<const Residual> make_graboski_daubert(const std::vector<Fluid>& fluids,
                                                      const ModelOptions& options) {
  return make_cubic(redlich_kwong, {{0.48508, 1.55171, -0.15613}}, fluids, options);
}

/// Peng & Robinson (1976), doi:10.1021/i160057a011.
std::shared_ptr<const Residual> make_peng_robinson(const std::vector<Fluid>& fluids,
                                                   const ModelOptions& options) {
  return make_cubic(peng_robinson, {{0.37464, 1.54226, -0.26992}}, fluids, options);
}

}  // namespace fluidtab::gen
