// Lee and Kesler's two fluids, blended at equal reduced temperature and density, with the mixing rules of
// Ploecker, Knapp & Prausnitz (1978).
#include "generator/models/lee_kesler_fluid.hpp"
#include "generator/models/makers.hpp"
#include "generator/models/mixing.hpp"

namespace fluidtab::gen {

namespace {

/// teqp's form of this model has d1 = 0.155428e-4, where Lee and Kesler have 0.155488e-4.
constexpr LeeKeslerFluid simple = [] {
  LeeKeslerFluid fluid = lee_kesler_simple;
  fluid.d1 = 0.155428e-4;
  return fluid;
}();

class LeeKeslerPloecker {
 public:
  LeeKeslerPloecker(const std::vector<Fluid>& fluids, const ModelOptions& options) {
    const std::vector<double> one_minus_k = interaction_matrix(fluids, options);
    for (const Fluid& a : fluids) {
      omega_.push_back(a.acentric_factor);
      for (const Fluid& b : fluids) {
        const double Tc =
            one_minus_k[vc_.size()] * std::sqrt(a.critical_temperature * b.critical_temperature);
        vc_.push_back(
            std::pow(std::cbrt(pitzer_critical_volume(a)) + std::cbrt(pitzer_critical_volume(b)), 3) / 8);
        weighted_Tc_.push_back(std::pow(vc_.back(), 0.25) * Tc);
      }
    }
  }

  template <class Scalar>
  [[nodiscard]] Scalar alpha_r(const Scalar& T, const Scalar& rho, std::span<const Scalar> x) const {
    return one_fluid(T, rho, quadratic_sum(x, vc_), quadratic_sum(x, weighted_Tc_), linear_sum(x, omega_));
  }

  [[nodiscard]] CompositionSeries by_composition(double T, double rho, Fractions x) const {
    const Sums sums = {quadratic_series(x, vc_), quadratic_series(x, weighted_Tc_), linear_series(x, omega_)};
    return one_fluid_series(T, rho, sums, one_fluid<OneFluidSeries>);
  }

  [[nodiscard]] ModelScales scales(Fractions x) const {
    const double vc = quadratic_sum(x, vc_);
    return {quadratic_sum(x, weighted_Tc_) / std::pow(vc, 0.25), 1 / vc};
  }

 private:
  template <class Scalar>
  static Scalar one_fluid(const Scalar& T, const Scalar& rho, const Scalar& vc, const Scalar& weighted_Tc,
                          const Scalar& omega) {
    const Scalar tau = weighted_Tc / (sqrt(sqrt(vc)) * T);
    const Scalar delta = rho * vc / pitzer_critical_Z(omega);
    const Scalar of_simple = simple.alpha_r(simple.isotherm(tau), delta);
    const Scalar of_reference = lee_kesler_reference.alpha_r(lee_kesler_reference.isotherm(tau), delta);
    return of_simple + omega * (1 / lee_kesler_omega) * (of_reference - of_simple);
  }

  std::vector<double> omega_;
  std::vector<double> vc_;           // m^3/mol, for each pair
  std::vector<double> weighted_Tc_;  // vc_ij^(1/4) Tc_ij
};

}  // namespace

std::shared_ptr<const Residual> make_lee_kesler_ploecker(const std::vector<Fluid>& fluids,
                                                         const ModelOptions& options) {
  return std::make_shared<ResidualOf<LeeKeslerPloecker>>(LeeKeslerPloecker(fluids, options));
}

}  // namespace fluidtab::gen
