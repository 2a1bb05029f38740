// SPDX-License-Identifier: GPL-3.0-or-later
//
// A thermophysical model for OpenFOAM v1912 that reads a fluidtab table. It is compiled with OpenFOAM's
// templates, so it falls under OpenFOAM's licence, unlike the rest of fluidtab.
#include <cmath>

#include "fluidtab/table.hpp"

// clang-format off
#include "rhoThermo.H"
#include "heRhoThermo.H"
#include "pureMixture.H"
#include "makeThermo.H"
// clang-format on

namespace Foam {
namespace {

fluidtab::Table open_table(const dictionary& dict) {
  fileName path = dict.get<fileName>("table");
  path.expand();
  try {
    return fluidtab::load(path);
  } catch (const fluidtab::LoadError& error) {
    FatalIOErrorInFunction(dict) << error.what() << exit(FatalIOError);
    throw;
  }
}

}  // namespace

/// What heRhoThermo asks of a fluid, in place of OpenFOAM's layers of transport, thermo and equation of
/// state. OpenFOAM names a state by (p, T), so the fluid must stay in one phase.
class fluidtabFluid {
 public:
  static constexpr bool incompressible = false;
  static constexpr bool isochoric = false;

  /// The words of the case's `thermoType`.
  static word typeName() { return "fluidtab<fluidtab<fluidtab<specie>>,sensibleEnthalpy>"; }
  static word heName() { return "h"; }

  explicit fluidtabFluid(const dictionary& dict) : table_(open_table(dict)), view_(table_.view()) {
    if (!view_.answers(fluidtab::Pair::T_p) || !view_.answers(fluidtab::Pair::p_h)) {
      FatalIOErrorInFunction(dict) << "The table lacks a pair. Build it with --inputs T-p,p-h."
                                   << exit(FatalIOError);
    }
    constant_transport_ = dict.found("mu") || dict.found("Pr");
    if (constant_transport_) {
      mu_ = dict.get<scalar>("mu");
      Pr_ = dict.get<scalar>("Pr");
      if (mu_ < 0 || Pr_ <= 0) {
        FatalIOErrorInFunction(dict) << "Give mu >= 0 and Pr > 0." << exit(FatalIOError);
      }
    }
  }

  scalar W() const { return 1000 * view_.molar_mass(); }  ///< kg/kmol
  static scalar Hc() { return 0; }

  scalar rho(scalar p, scalar T) const { return at(p, T).rho; }

  /// The pressure equation wants the derivative. It equals rho/p only in an ideal gas.
  scalar psi(scalar p, scalar T) const { return at(p, T).drho_dp_T(); }

  scalar HE(scalar p, scalar T) const { return at(p, T).h; }
  scalar Cp(scalar p, scalar T) const { return at(p, T).cp; }
  scalar Cv(scalar p, scalar T) const { return at(p, T).cv; }
  scalar Cpv(scalar p, scalar T) const { return Cp(p, T); }
  scalar gamma(scalar p, scalar T) const { return Cp(p, T) / Cv(p, T); }
  static scalar CpByCpv(scalar /*p*/, scalar /*T*/) { return 1; }

  scalar mu(scalar p, scalar T) const { return constant_transport_ ? mu_ : tabulated(at(p, T).viscosity); }

  scalar alphah(scalar p, scalar T) const {
    return constant_transport_ ? mu_ / Pr_ : tabulated(at(p, T).conductivity) / Cp(p, T);
  }

  /// The inverse of HE to rounding, so that a cell at rest does not drift.
  scalar THE(scalar h, scalar p, scalar /*guess*/) const {
    fluidtab::Options options;
    options.exact_inverse = true;
    const fluidtab::State state = view_.at_p_h(p, h, options);
    if (!state.ok()) refuse(name(state.status), p, "h", h);
    if (state.phase == fluidtab::Phase::two_phase) refuse(name(state.phase), p, "h", h);
    remember(p, state.T, state);
    return state.T;
  }

 private:
  /// OpenFOAM asks for a cell's properties one after another, on one thread; they share a lookup.
  const fluidtab::State& at(scalar p, scalar T) const {
    if (p != last_p_ || T != last_T_) {
      const fluidtab::State state = view_.at_T_p(T, p);
      if (!state.ok()) refuse(name(state.status), p, "T", T);
      remember(p, T, state);
    }
    return last_;
  }

  void remember(scalar p, scalar T, const fluidtab::State& state) const {
    last_p_ = p;
    last_T_ = T;
    last_ = state;
  }

  static scalar tabulated(double value) {
    if (std::isnan(value)) {
      FatalErrorInFunction << "The table has no transport properties. Build it with them, or give mu and Pr."
                           << exit(FatalError);
    }
    return value;
  }

  void refuse(const char* status, scalar p, const char* other, scalar value) const {
    FatalErrorInFunction << "The state p = " << p << ", " << other << " = " << value << " is " << status
                         << '.' << nl << "This model takes single phases of " << table_.fluid().c_str()
                         << " from " << view_.T_min() << " to " << view_.T_max() << " K and from "
                         << view_.p_min() << " to " << view_.p_max() << " Pa." << nl
                         << "Build a wider table, or keep the flow within these and out of the dome."
                         << exit(FatalError);
  }

  fluidtab::Table table_;
  fluidtab::View view_;
  bool constant_transport_ = false;
  scalar mu_ = 0;
  scalar Pr_ = 1;
  mutable scalar last_p_ = NAN;
  mutable scalar last_T_ = NAN;
  mutable fluidtab::State last_{};
};

makeThermoPhysicsThermos(rhoThermo, heRhoThermo, pureMixture, fluidtabFluid);

}  // namespace Foam
