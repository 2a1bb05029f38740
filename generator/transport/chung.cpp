#include "generator/transport/chung.hpp"

#include <algorithm>
#include <cmath>

#include "generator/fluids/fluid.hpp"
#include "generator/transport/forms.hpp"

namespace fluidtab::gen::transport {
namespace {

constexpr double T_star_critical = 1.2593;

/// constant + slope omega
struct Linear {
  double constant, slope;
};

constexpr std::array<Linear, 10> viscosity_coefficients{{{6.32402, 50.41190},
                                                         {0.12102e-2, -0.11536e-2},
                                                         {5.28346, 254.20900},
                                                         {6.62263, 38.09570},
                                                         {19.74540, 7.63034},
                                                         {-1.89992, -12.53670},
                                                         {24.27450, 3.44945},
                                                         {0.79716, 1.11764},
                                                         {-0.23816, 0.67695e-1},
                                                         {0.68629e-1, 0.34793}}};

constexpr std::array<Linear, 7> conductivity_coefficients{{{2.4166, 0.74824},
                                                           {-0.50924, -1.5094},
                                                           {6.6107, 5.6207},
                                                           {14.543, -8.9139},
                                                           {0.79274, 0.82019},
                                                           {-5.8634, 12.801},
                                                           {91.089, 128.11}}};

/// The paper's G2 and H2: a modified radial distribution function at contact.
template <std::size_t count>
double contact(const std::array<double, count>& a, double y) {
  const double G1 = (1 - y / 2) / cube(1 - y);
  return (-a[0] * std::expm1(-a[3] * y) / y + G1 * (a[1] * std::exp(a[4] * y) + a[2])) /
         (a[0] * a[3] + a[1] + a[2]);
}

}  // namespace

double critical_density(const Fluid& fluid) {
  if (fluid.critical_density > 0) return fluid.critical_density;
  const double Z_c = 0.291 - 0.080 * fluid.acentric_factor;
  return fluid.critical_pressure / (Z_c * avogadro * boltzmann * fluid.critical_temperature);
}

Chung::Chung(double molar_mass, double T_c, double rho_c, double omega)
    : molar_mass_(molar_mass),
      T_c_(T_c),
      rho_c_(rho_c),
      omega_(omega),
      size_(square(std::cbrt(1e6 / rho_c))) {
  // G2 passes through zero in the dense fluid if omega is below -0.02 or above 1.05.
  const auto evaluate = [w = std::clamp(omega, 0.0, 1.0)](Linear c) { return c.constant + c.slope * w; };
  std::ranges::transform(viscosity_coefficients, A_.begin(), evaluate);
  std::ranges::transform(conductivity_coefficients, B_.begin(), evaluate);
}

double Chung::packing(Conditions& at) const {
  // G1 has a pole at y = 1. Past the densest liquids of the fit, y levels off short of it.
  constexpr double onset = 0.6, room = 0.1;
  const double y = at.rho_molar / (6 * rho_c_);
  return at.branch(y < onset) ? y : onset + room * std::tanh((y - onset) / room);
}

double Chung::dilute_viscosity(double T) const {
  const double T_star = T_star_critical * T / T_c_;
  const double ripple = std::pow(T_star, 0.14874) * std::sin(18.0323 * std::pow(T_star, -0.76830) - 7.27371);
  const double Omega = omega_22(T_star) - 6.435e-4 * ripple;
  return 4.0785e-6 * (1 - 0.2756 * omega_) * std::sqrt(1e3 * molar_mass_ * T) / (size_ * Omega);
}

double Chung::viscosity(Conditions& at) const {
  const double T_star = T_star_critical * at.point.T / T_c_;
  const double y = packing(at);
  const double G2 = contact(A_, y);
  const double kinetic = dilute_viscosity(at.point.T) * (1 / G2 + A_[5] * y);
  const double potential = 3.6344e-6 * std::sqrt(1e3 * molar_mass_ * T_c_) / size_ * A_[6] * y * y * G2 *
                           std::exp(A_[7] + A_[8] / T_star + A_[9] / square(T_star));
  return at.at_least(kinetic + potential, viscosity_floor(at));
}

double Chung::conductivity(Conditions& at) const {
  const double Tr = at.point.T / T_c_;
  const double alpha = at.internal_cv();
  const double beta = 0.7862 - 0.7109 * omega_ + 1.3168 * square(omega_);
  const double Z = 2 + 10.5 * square(Tr);
  const double Psi = 1 + alpha * (0.215 + 0.28288 * alpha - 1.061 * beta + 0.26665 * Z) /
                             (0.6366 + beta * Z + 1.061 * alpha * beta);
  const double y = packing(at);
  const double H2 = contact(B_, y);
  const double kinetic = 31.2 * dilute_viscosity(at.point.T) * Psi / molar_mass_ * (1 / H2 + B_[5] * y);
  const double potential = 3.586e-3 * std::sqrt(at.point.T / molar_mass_) / size_ * B_[6] * y * y * H2;
  return at.at_least(kinetic + potential, 3.75 * at.R * viscosity_floor(at));
}

double Chung::viscosity_floor(const Conditions& at) const {
  const double hard_spheres = 4.0785e-6 * std::sqrt(1e3 * molar_mass_ * at.point.T) / size_;
  return hard_spheres * (0.01 + 0.05 * square(at.rho_molar / rho_c_));
}

}  // namespace fluidtab::gen::transport
