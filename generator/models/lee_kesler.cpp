// Lee and Kesler blend Z of two fluids at equal reduced T and p, with the weight w = omega / 0.3978. That
// blends volumes and Gibbs energies, so the Helmholtz energy at v is (1 - w) a_0(v_0) + w a_1(v_1), where
// (1 - w) v_0 + w v_1 = v and both fluids have one pressure. Everything here is in reduced units.
#include "generator/models/lee_kesler_fluid.hpp"
#include "generator/models/makers.hpp"
#include "generator/models/residual_of.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

enum class Branch { vapor, liquid, supercritical };

/// A density on an isotherm, and the slope there of P = delta Z = p_r / T_r.
struct Root {
  double delta = NAN;
  double slope = NAN;
};

/// One fluid's isotherm.
class Curve {
 public:
  Curve(const LeeKeslerFluid& fluid, double critical_delta, double tau)
      : fluid_(fluid), at_(fluid.isotherm(tau)), critical_delta_(critical_delta) {}

  /// NaN if the branch does not reach P.
  [[nodiscard]] Root root(double P, Branch branch) const {
    if (branch == Branch::supercritical) return only_root(P);
    // The vapour branch is concave and the liquid branch convex, so from its far end Newton's method closes
    // in from one side on a falling slope. Anything else means that the branch has ended.
    const bool liquid = branch == Branch::liquid;
    double delta = liquid ? dense(P) : 0;
    double last_slope = INFINITY;
    for (int count = 0; count < 100; ++count) {
      const Taylor<1, 1> here = pressure(delta);
      const double step = (P - here.value()) / here[1];
      if (!(here[1] > 0) || liquid != (delta > critical_delta_)) break;
      if (std::abs(step) <= 1e-10 * delta) return {delta + step, here[1]};
      if (here[1] > last_slope * (1 + 1e-12) || liquid != (step < 0)) break;
      last_slope = here[1];
      delta += step;
    }
    return {};
  }

 private:
  [[nodiscard]] Taylor<1, 1> pressure(double delta) const {
    const auto variable = Taylor<1, 1>::variable(0, delta);
    return variable * fluid_.Z(at_, variable);
  }

  /// A density above every loop of the isotherm, at a pressure above P.
  [[nodiscard]] double dense(double P) const {
    double delta = 16;
    for (int count = 0; count < 40; ++count, delta *= 1.5) {
      const Taylor<1, 1> here = pressure(delta);
      if (here.value() > std::max(P, 0.0) && here[1] > 0) break;
    }
    return delta;
  }

  [[nodiscard]] Root only_root(double P) const {
    double low = 0;
    double high = dense(P);
    double delta = std::min(P, high / 2);
    for (int count = 0; count < 200; ++count) {
      const Taylor<1, 1> here = pressure(delta);
      (here.value() < P ? low : high) = delta;
      const double next = delta + (P - here.value()) / here[1];
      if (std::abs(next - delta) <= 1e-10 * delta) return {next, here[1]};
      if (high - low <= 1e-14 * delta) return {delta, here[1]};
      delta = next > low && next < high ? next : (low + high) / 2;
    }
    return {};
  }

  LeeKeslerFluid fluid_;
  LeeKeslerFluid::Isotherm<double> at_;
  double critical_delta_;
};

struct LeeKesler {
  double Tc;     // K
  double scale;  // m^3/mol: R Tc / pc
  double w;

  static constexpr double simple_Zc = 0.2905;
  static constexpr double reference_Zc = 0.2560;

  template <class Scalar>
  [[nodiscard]] Scalar alpha_r(const Scalar& T, const Scalar& rho, std::span<const Scalar> /*x*/) const {
    const Scalar tau = Tc / T;
    const Scalar delta = scale * rho;
    const auto simple = lee_kesler_simple.isotherm(tau);
    const auto reference = lee_kesler_reference.isotherm(tau);

    // v_0 = v (1 - w s) and v_1 = v (1 + (1 - w) s). Each chord step makes s right to one more order, and
    // since the energy is stationary in s, half its order is enough.
    const auto [root_0, root_1] = roots(tau.value(), delta.value());
    const double slope =
        w * root_0.slope * square(root_0.delta) + (1 - w) * root_1.slope * square(root_1.delta);
    Scalar s = delta.value() / root_1.delta - delta.value() / root_0.delta;
    for (int order = 0; order <= Scalar::order / 2; ++order) {
      const Scalar delta_0 = delta / (1.0 - w * s);
      const Scalar delta_1 = delta / (1.0 + (1 - w) * s);
      const Scalar excess = delta_0 * lee_kesler_simple.Z(simple, delta_0) -
                            delta_1 * lee_kesler_reference.Z(reference, delta_1);
      s -= excess * (delta.value() / slope);
    }
    return (1 - w) * (lee_kesler_simple.alpha_r(simple, delta / (1.0 - w * s)) - log1p(-w * s)) +
           w * (lee_kesler_reference.alpha_r(reference, delta / (1.0 + (1 - w) * s)) - log1p((1 - w) * s));
  }

  [[nodiscard]] CompositionSeries by_composition(double T, double rho, Fractions /*x*/) const {
    const auto [T_series, rho_series] = state_variables<Series<2>>(T, rho);
    CompositionSeries result(1);
    result.value = alpha_r<Series<2>>(T_series, rho_series, {});
    return result;
  }

  [[nodiscard]] double critical_delta() const { return 1 / ((1 - w) * simple_Zc + w * reference_Zc); }
  [[nodiscard]] ModelScales scales(Fractions /*x*/) const { return {Tc, critical_delta() / scale}; }

  /// Both fluids at the pressure at which the blend has the density `delta`, on the branch that it implies.
  [[nodiscard]] std::pair<Root, Root> roots(double tau, double delta) const {
    const Branch branch = tau <= 1                   ? Branch::supercritical
                          : delta > critical_delta() ? Branch::liquid
                                                     : Branch::vapor;
    const Curve simple(lee_kesler_simple, 1 / simple_Zc, tau);
    const Curve reference(lee_kesler_reference, 1 / reference_Zc, tau);
    double low = branch == Branch::liquid ? -INFINITY : 0;
    double high = INFINITY;
    double P = branch == Branch::liquid ? tau : delta;
    for (int count = 0; count < 120 && high - low > 1e-15 * std::abs(P); ++count) {
      const Root a = simple.root(P, branch);
      const Root b = reference.root(P, branch);
      const double v = (1 - w) / a.delta + w / b.delta;
      const double minus_dv_dP = (1 - w) / (a.slope * square(a.delta)) + w / (b.slope * square(b.delta));
      const bool usable = v > 0 && minus_dv_dP > 0;
      if (usable && std::abs(v * delta - 1) < 1e-9) return {a, b};
      const bool too_low =
          usable || branch == Branch::supercritical ? v * delta > 1 : branch == Branch::liquid;
      (too_low ? low : high) = P;
      const double next = P + (delta * v - 1) * v / minus_dv_dP;  // Newton's step on the density
      if (usable && next > low && next < high) {
        P = next;
      } else {
        P = std::isfinite(high) ? (low + high) / 2 : 2 * std::abs(P) + 1;
      }
    }
    return {};
  }
};

}  // namespace

std::shared_ptr<const Residual> make_lee_kesler(const std::vector<Fluid>& fluids,
                                                const ModelOptions& /*options*/) {
  if (fluids.size() != 1) throw InputError("the model lk is for pure fluids; for a mixture choose lkp");
  const Fluid& fluid = fluids.front();
  return std::make_shared<ResidualOf<LeeKesler>>(LeeKesler{
      fluid.critical_temperature, gas_constant * fluid.critical_temperature / fluid.critical_pressure,
      fluid.acentric_factor / lee_kesler_omega});
}

}  // namespace fluidtab::gen
