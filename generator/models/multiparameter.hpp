#pragma once

#include <vector>

#include "generator/fluids/equation.hpp"
#include "generator/models/series.hpp"

namespace fluidtab::gen {

/// The residual part of a multiparameter equation, or a weighted sum of several, arranged for speed.
class Multiparameter {
 public:
  Multiparameter() = default;
  explicit Multiparameter(const ResidualTerms& terms) { add(terms, 1); }

  void add(const ResidualTerms& terms, double weight);

  /// For Order 2, 3 and `max_order`. At tau = delta = 1 a non-analytic term has an infinite second
  /// derivative by tau; the result is then that of the nearest tau below 1.
  template <int Order>
  [[nodiscard]] Series<Order> alpha_r(double tau, double delta) const;

 private:
  /// exp(-g delta^l), which many terms share.
  struct Decay {
    int l;
    double g;
    bool operator==(const Decay&) const = default;
  };
  /// tau^t times the sum of its terms, each n delta^d times a decay.
  struct TauPower {
    struct Term {
      double n;
      int d;
      std::size_t decay;
    };
    double t;
    int whole;  ///< tau^t is tau^whole, from a table, times tau^rest, which its neighbours may share
    double rest;
    std::vector<Term> terms;
  };
  static constexpr std::size_t max_decays = 12;
  static constexpr int max_tau_power = 63;

  void add(const PowerTerm& term);

  std::vector<Decay> decays_;
  std::vector<TauPower> tau_powers_;  // in order of `rest`
  ResidualTerms unshared_;            // every term that is not in tau_powers_
  int highest_delta_power_ = 0;
  int highest_tau_power_ = 0;
};

}  // namespace fluidtab::gen
