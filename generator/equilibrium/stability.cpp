#include "generator/equilibrium/stability.hpp"

#include <algorithm>
#include <numeric>

#include "generator/equilibrium/isotherm.hpp"
#include "generator/properties/fugacity.hpp"
#include "generator/properties/make_substance.hpp"

namespace fluidtab::gen {
namespace {

/// The root that is reached from the dense or the thin end of the isotherm, so never a spurious one.
std::optional<Point> outer_root(const Substance& substance, double T, double p, bool dense) {
  const SubstanceConstants& constants = substance.constants();
  double rho = std::min(p / (constants.R * T), 1e-3 * constants.rho_c);
  if (dense) {
    rho = std::min(2.8 * constants.rho_c, 0.8 * constants.rho_limit);
    for (int count = 0; count < 20 && substance.at(T, rho).p < p; ++count) {
      rho = std::min(1.05 * rho, (rho + constants.rho_limit) / 2);
    }
  }
  return density_along(substance, T, p, rho, 0.1 * constants.rho_c);
}

class TangentPlane {
 public:
  TangentPlane(std::shared_ptr<const Model> model, const std::vector<double>& x, const Point& point)
      : model_(std::move(model)), x_(x), point_(point) {
    const Fugacities feed(*model_, point.T, point.rho / model_->molar_mass(x), x);
    for (std::size_t i = 0; i < x.size(); ++i) ln_f_over_x_.push_back(feed.ln_f_over_x(i));
  }

  /// Whether the search from the trial amounts `w` finds a phase below the plane.
  [[nodiscard]] bool undercut(std::vector<double> w, bool dense) const {
    for (int count = 0; count < 300; ++count) {
      const double total = std::accumulate(w.begin(), w.end(), 0.0);
      if (!(total > 0 && std::isfinite(total))) return false;
      for (double& amount : w) amount /= total;
      const auto substance = make_substance(model_, w);
      std::optional<Point> trial = outer_root(*substance, point_.T, point_.p, dense);
      if (!trial) trial = outer_root(*substance, point_.T, point_.p, !dense);
      if (!trial) return false;

      const Fugacities phase(*model_, point_.T, trial->rho / model_->molar_mass(w), w);
      double distance = 0;  // from the plane, over RT
      double spread = 0;    // zero at a stationary point
      for (std::size_t i = 0; i < w.size(); ++i) {
        const double next = x_[i] * std::exp(ln_f_over_x_[i] - phase.ln_f_over_x(i));
        if (w[i] > 0) {
          const double excess = std::log(w[i] / next);
          distance += w[i] * excess;
          spread += w[i] * excess * excess;
        }
        w[i] = next;
      }
      if (distance < -1e-10) return true;
      if (spread - distance * distance < 1e-14) return false;
    }
    return false;
  }

 private:
  std::shared_ptr<const Model> model_;
  std::vector<double> x_;
  Point point_;
  std::vector<double> ln_f_over_x_;
};

}  // namespace

bool splits(const std::shared_ptr<const Model>& model, const std::vector<double>& x, const Point& point) {
  const TangentPlane plane(model, x, point);
  std::vector<double> light = x;
  std::vector<double> heavy = x;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Fluid& fluid = model->fluids[i];
    const double wilson_K =
        fluid.critical_pressure / point.p *
        std::exp(5.373 * (1 + fluid.acentric_factor) * (1 - fluid.critical_temperature / point.T));
    light[i] *= wilson_K;
    heavy[i] /= wilson_K;
  }
  if (plane.undercut(light, false) || plane.undercut(heavy, true)) return true;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (x[i] == 0 || model->fluids[i].critical_temperature < point.T) continue;
    std::vector<double> nearly_pure = x;
    nearly_pure[i] = 1000;
    if (plane.undercut(nearly_pure, true)) return true;
  }
  return false;
}

}  // namespace fluidtab::gen
