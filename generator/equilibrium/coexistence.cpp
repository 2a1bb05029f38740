#include "generator/equilibrium/coexistence.hpp"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <cmath>

namespace fluidtab::gen {
namespace {

/// Liquid minus vapour.
struct Differences {
  double p = 0;
  double g = 0;
  double s = 0;
};

using Rule = boost::math::quadrature::gauss<double, 20>;

/// Adds to `sum` the integrals along the isotherm over rho = centre + reach z^3, from z_from to z_to.
/// Non-analytic terms hold powers of |rho - rho_c|^(1/3), which are smooth in z.
void integrate(const Substance& substance, double T, double centre, double reach, double z_from, double z_to,
               Differences& sum) {
  const double half = (z_to - z_from) / 2;
  Differences part;
  double size = 0;
  double even_tail = 0;
  double odd_tail = 0;
  for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
    const double x = Rule::abscissa()[i];
    const double P18 = boost::math::legendre_p(18, x);
    const double P19 = boost::math::legendre_p(19, x);
    for (const double side : {-1.0, 1.0}) {
      const double z = z_from + half * (1 + side * x);
      const Point at = substance.at(T, centre + reach * z * z * z);
      const double drho = Rule::weights()[i] * half * 3 * std::abs(reach) * z * z;
      const double dp = at.dp_drho * drho;
      part.p += dp;
      part.g += dp / at.rho;
      part.s -= at.dp_dT / (at.rho * at.rho) * drho;
      size += std::abs(dp);
      even_tail += dp * P18;
      odd_tail += dp * P19 * side;
    }
  }
  // The rule is exact to twice the degree of the integrand's last Legendre coefficients, so its relative
  // error is about their square.
  const double tail = 20 * std::max(std::abs(even_tail), std::abs(odd_tail));
  const double rounding = 1e-16 * substance.constants().R * T * std::abs(reach);
  if (tail * tail > size * rounding && tail > 1e3 * rounding && half > 1e-3) {
    integrate(substance, T, centre, reach, z_from, z_from + half, sum);
    integrate(substance, T, centre, reach, z_from + half, z_to, sum);
    return;
  }
  sum = {sum.p + part.p, sum.g + part.g, sum.s + part.s};
}

/// The differences as integrals along the isotherm. For a dome of relative width x, rounding of size eps
/// then moves the densities by eps / x; subtracting the phases' own values moves them by eps / x^3.
Differences integrate(const Substance& substance, const Point& liquid, const Point& vapor) {
  const double centre = std::clamp(substance.constants().rho_c, vapor.rho, liquid.rho);
  Differences sum;
  integrate(substance, liquid.T, centre, liquid.rho - centre, 0, 1, sum);
  integrate(substance, liquid.T, centre, vapor.rho - centre, 0, 1, sum);
  return sum;
}

}  // namespace

std::optional<SolvedSaturation> solve_saturation(const Substance& substance, double T, double rho_liquid,
                                                 double rho_vapor) {
  const double x = (rho_liquid - rho_vapor) / (rho_liquid + rho_vapor);
  // The integrals cost twenty times as much, so in all but the narrowest dome they only refine the answer.
  bool by_integral = x < 0.02;
  const bool refined = !by_integral && x < 0.15;
  bool close = false;
  for (int count = 0; count < 30; ++count) {
    const Point liquid = substance.at(T, rho_liquid);
    const Point vapor = substance.at(T, rho_vapor);
    const double gap = rho_liquid - rho_vapor;
    if (!(liquid.dp_drho > 0 && vapor.dp_drho > 0 && gap > x * (rho_liquid + rho_vapor) / 3)) break;
    const Differences delta =
        by_integral ? integrate(substance, liquid, vapor)
                    : Differences{liquid.p - vapor.p, liquid.g() - vapor.g(), liquid.s - vapor.s};
    if (std::isnan(delta.g)) break;

    // Each phase's change of pressure, from dg = v dp.
    const double dv = gap / rho_liquid / rho_vapor;
    const double dp_vapor = (delta.g - delta.p / rho_liquid) / dv;
    const double dp_liquid = dp_vapor - delta.p;
    const double liquid_step = dp_liquid / (rho_liquid * liquid.dp_drho);
    const double vapor_step = dp_vapor / (rho_vapor * vapor.dp_drho);
    // A thin vapour's g is linear in ln rho, so it may take long steps.
    const double vapor_limit = x > 0.99 ? 3 : 0.3 * x;
    rho_liquid *= 1 + std::clamp(liquid_step, -0.1 * x, 0.1 * x);
    rho_vapor += rho_vapor * std::expm1(std::clamp(vapor_step, -vapor_limit, vapor_limit));

    const double size = std::max(std::abs(liquid_step), std::abs(vapor_step));
    if (close) {
      return SolvedSaturation{{rho_liquid, rho_vapor, vapor.p + dp_vapor, -delta.s / dv, liquid.dp_drho},
                              refined ? size * x * x : size};
    }
    // After a step this short, the next one measures the noise alone.
    close = size < 1e-8 * x + 1e-14 / (by_integral ? x : x * x * x) || (count >= 12 && size < 1e-3 * x);
    by_integral = by_integral || (close && refined);
  }
  return std::nullopt;
}

}  // namespace fluidtab::gen
