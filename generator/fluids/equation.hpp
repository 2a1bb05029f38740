#pragma once

#include <string>
#include <vector>

// The coefficients of a multiparameter equation for the Helmholtz energy over RT, in tau = T_r / T and
// delta = rho / rho_r.

namespace fluidtab::gen {

/// n delta^d tau^t exp(-g delta^l - h tau^m)
struct PowerTerm {
  double n = 0, t = 0;
  int d = 0, l = 0;
  double g = 0, h = 0, m = 0;
};

/// n delta^d tau^t exp(-eta (delta - epsilon)^2 + f), where f depends on the list that holds the term.
struct BellTerm {
  double n = 0, t = 0;
  int d = 0;
  double eta = 0, epsilon = 0, beta = 0, gamma = 0, b = 0;
};

/// n Delta^b delta exp(-C (delta - 1)^2 - D (tau - 1)^2), where Delta = theta^2 + B |delta - 1|^(2a) and
/// theta = 1 - tau + A |delta - 1|^(1/beta). Span & Wagner (1996), doi:10.1063/1.555991.
struct NonAnalyticTerm {
  double n = 0, a = 0, b = 0, beta = 0, A = 0, B = 0, C = 0, D = 0;
};

struct ResidualTerms {
  std::vector<PowerTerm> power;
  std::vector<BellTerm> gaussian;     ///< f = -beta (tau - gamma)^2
  std::vector<BellTerm> association;  ///< f = 1 / (beta (tau - gamma)^2 + b); Gao et al.'s ammonia
  std::vector<BellTerm> gerg;         ///< f = -beta (delta - gamma); GERG's departure functions
  std::vector<NonAnalyticTerm> non_analytic;
};

/// ln delta + a1 + a2 tau + log_tau ln tau, and the terms listed.
struct IdealTerms {
  /// n tau^t
  struct Power {
    double n = 0, t = 0;
  };
  /// n ln(c + d exp(-theta tau))
  struct PlanckEinstein {
    double n = 0, theta = 0, c = 1, d = -1;
  };
  /// Adds c (T/K)^t to cp/R, and nothing to h and s at T0.
  struct HeatCapacity {
    double c = 0, t = 0, T0 = 0;
  };

  double a1 = 0, a2 = 0, log_tau = 0;
  std::vector<Power> power;
  std::vector<PlanckEinstein> planck_einstein;
  std::vector<HeatCapacity> heat_capacity;
};

struct Equation {
  std::string citation;
  std::string ideal_citation;       ///< empty unless the ideal part has a source of its own
  double gas_constant = 0;          ///< J/(mol K), the value the equation was fitted with
  double reducing_temperature = 0;  ///< K
  double reducing_density = 0;      ///< mol/m^3
  IdealTerms ideal;
  ResidualTerms residual;
};

/// The highest power of delta that a term may have, as d or l.
inline constexpr int max_delta_power = 31;

}  // namespace fluidtab::gen
