#include "generator/equilibrium/stability.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "generator/equilibrium/root.hpp"
#include "generator/properties/fugacity.hpp"

namespace fluidtab::gen {
namespace {

/// A phase counts as below the tangent plane from this Gibbs energy over RT, which is well above rounding.
constexpr double plane_thickness = 1e-9;

/// One composition's isotherm. Molar.
class Isotherm {
 public:
  Isotherm(const Model& model, double T, Fractions x)
      : model_(&model), T_(T), x_(x), scales_(model.scales(x)) {}

  [[nodiscard]] double rho_c() const { return scales_.rho_c; }

  /// Newton's method in steps too short to cross the unstable densities unnoticed.
  [[nodiscard]] std::optional<double> root(double p, double rho) const {
    double low = 0;
    double high = scales_.rho_limit;
    for (int count = 0; count < 60 && rho < scales_.rho_limit; ++count) {
      const auto [p_here, slope] = at(rho);
      if (!(slope > 0)) break;
      const double step = (p - p_here) / slope;
      if (std::abs(step) < 1e-4 * rho) return rho + step;
      (step > 0 ? low : high) = rho;
      rho += std::clamp(step, -0.25 * rho_c(), 0.25 * rho_c());
      if (!(rho > low && rho < high)) rho = (low + high) / 2;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<double> outer_root(double p, bool dense) const {
    if (!dense) return root(p, std::min(p / (model_->R * T_), 0.05 * rho_c()));
    // A little above a usual saturated liquid's density.
    const double reduced = std::max(2.0, 4.3 - 2.2 * T_ / scales_.Tc);
    return root(p, std::min(reduced * rho_c(), 0.95 * scales_.rho_limit));
  }

  /// Multiparameter equations rise for a stretch between their spinodals. A true root has no fall between it
  /// and one end of the isotherm.
  [[nodiscard]] bool spurious(double rho) const {
    const auto rises_to = [&](double end) {
      for (int k = 1; k <= 40; ++k) {
        if (!(at(std::lerp(rho, end, k / 40.0)).second > 0)) return false;
      }
      return true;
    };
    const double dense = std::max(rho, std::min(3 * rho_c(), 0.95 * scales_.rho_limit));
    return !rises_to(dense) && !rises_to(1e-3 * rho);
  }

 private:
  /// p and dp/drho.
  [[nodiscard]] std::pair<double, double> at(double rho) const {
    const Series<2> alpha = model_->residual->second_order(T_, rho, x_);
    const double RT = model_->R * T_;
    return {rho * RT * (1 + alpha.derivative({0, 1})),
            RT * (1 + 2 * alpha.derivative({0, 1}) + alpha.derivative({0, 2}))};
  }

  const Model* model_;
  double T_;
  Fractions x_;
  ModelScales scales_;
};

class TangentPlane {
 public:
  TangentPlane(const Model& model, const std::vector<double>& x, const Point& point)
      : model_(&model), T_(point.T), p_(point.p) {
    const Fugacities feed(model, T_, point.rho / model.molar_mass(x), x);
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (x[i] > 0) present_.push_back(i);
      ln_f_.push_back(std::log(x[i]) + feed.ln_f_over_x(i));
    }
  }

  /// Whether a descent from the trial amounts `w` finds a phase below the plane.
  [[nodiscard]] bool undercut(std::vector<double> w, bool dense) const {
    const auto n = static_cast<Eigen::Index>(present_.size());
    const double RT = model_->R * T_;
    Eigen::VectorXd excess(n);
    Eigen::VectorXd root_w(n);
    Eigen::MatrixXd hessian(n, n);
    std::vector<double> substituted;  // where to go on from if a Newton step proves bad
    double distance_before = infinity;
    double reduced_density = 0;
    for (int count = 0; count < 100; ++count) {
      const double total = std::accumulate(w.begin(), w.end(), 0.0);
      if (!(total > 0 && std::isfinite(total))) return false;
      for (double& amount : w) amount /= total;
      const Isotherm isotherm(*model_, T_, w);
      std::optional<double> rho =
          count > 0 ? isotherm.root(p_, reduced_density * isotherm.rho_c()) : std::nullopt;
      if (!rho) rho = isotherm.outer_root(p_, dense);
      if (!rho) rho = isotherm.outer_root(p_, !dense);
      if (!rho) return false;

      // Each fugacity is moved to the exact pressure, which makes up for a rough density.
      const Fugacities phase(*model_, T_, *rho, w);
      double distance = 0;  // from the plane, over RT
      for (Eigen::Index k = 0; k < n; ++k) {
        const std::size_t i = present_[k];
        const double ln_f_over_x = phase.ln_f_over_x(i) + phase.partial_volume(i) * (p_ - phase.p()) / RT;
        excess(k) = std::log(std::max(w[i], 1e-300)) + ln_f_over_x - ln_f_[i];
        root_w(k) = std::sqrt(std::max(w[i], 1e-300));
        distance += w[i] * excess(k);
      }
      if (distance < -plane_thickness) return !isotherm.spurious(*rho);
      if (distance > distance_before && !substituted.empty()) {
        w = std::exchange(substituted, {});
        continue;
      }
      distance_before = distance;
      reduced_density = *rho / isotherm.rho_c();
      excess.array() -= distance;
      const double gradient = root_w.cwiseProduct(excess).squaredNorm();
      if (excess.lpNorm<Eigen::Infinity>() < 0.1 && gradient < 1e-14 + 1e-6 * distance) return false;

      // Successive substitution, or once near a minimum Newton's method in Michelsen's symmetric form.
      substituted = w;
      for (Eigen::Index k = 0; k < n; ++k)
        substituted[present_[k]] = root_w(k) * root_w(k) * std::exp(-excess(k));
      for (Eigen::Index k = 0; k < n; ++k) {
        for (Eigen::Index l = 0; l < n; ++l) {
          hessian(k, l) =
              (k == l ? 1 : 0) + root_w(k) * root_w(l) * phase.dln_phi_dn(present_[k], present_[l]);
        }
      }
      const Eigen::LLT<Eigen::MatrixXd> factors(hessian);
      if (count < 2 || factors.info() != Eigen::Success) {
        w = std::exchange(substituted, {});
        continue;
      }
      const Eigen::VectorXd step = factors.solve(root_w.cwiseProduct(excess)).cwiseQuotient(root_w);
      const double length = std::min(1.0, 2 / step.lpNorm<Eigen::Infinity>());
      for (Eigen::Index k = 0; k < n; ++k) w[present_[k]] *= std::exp(-length * step(k));
    }
    return false;
  }

 private:
  const Model* model_;
  double T_;
  double p_;
  std::vector<std::size_t> present_;
  std::vector<double> ln_f_;
};

}  // namespace

double wilson_ln_K(const Fluid& fluid, double T, double p) {
  return std::log(fluid.critical_pressure / p) +
         5.373 * (1 + fluid.acentric_factor) * (1 - fluid.critical_temperature / T);
}

std::optional<double> outer_density(const Model& model, double T, double p, Fractions x, Phase end) {
  const Isotherm isotherm(model, T, x);
  std::optional<double> rho = isotherm.outer_root(p, end == Phase::liquid);
  for (int count = 0; count < 2 && rho; ++count) rho = isotherm.root(p, *rho);  // to rounding
  return rho && !isotherm.spurious(*rho) ? rho : std::nullopt;
}

bool splits(const Model& model, const std::vector<double>& x, const Point& point) {
  const TangentPlane plane(model, x, point);
  std::vector<double> light = x;
  std::vector<double> heavy = x;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double K = std::exp(wilson_ln_K(model.fluids[i], point.T, point.p));
    light[i] *= K;
    heavy[i] /= K;
  }
  if (plane.undercut(light, false) || plane.undercut(heavy, true)) return true;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (x[i] == 0 || point.T > 1.2 * model.fluids[i].critical_temperature) continue;
    std::vector<double> nearly_pure = x;
    nearly_pure[i] = 1000;
    if (plane.undercut(nearly_pure, true)) return true;
  }
  return false;
}

}  // namespace fluidtab::gen
