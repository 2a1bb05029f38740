#include "generator/catalogue/registry.hpp"

#include "generator/catalogue/potential.hpp"

namespace fluidtab::gen {

namespace {

using Entries = std::vector<CatalogueEntry>;
using Shape = CatalogueEntry::Shape;
using Variants = CatalogueEntry::Variants;
using TwoPhase = CatalogueEntry::TwoPhase;
using A = const Potential&;
using I = std::size_t;

enum Trait : unsigned {
  linear = 1U,
  nonlinear = 2U,
  standard = 4U,
  lever = 8U,
  bulk = 16U,
  of_amounts = 32U,  // not intensive
  of_element = 64U,
  without_last = 128U,
};

CatalogueEntry entry(const std::string& name, const char* unit, const std::string& meaning, unsigned traits,
                     Shape shape, std::function<double(A, I, I)> formula) {
  const auto has = [=](Trait trait) { return (traits & trait) != 0; };
  CatalogueEntry result{name,           unit,           meaning,          shape,
                        Variants::none, TwoPhase::none, !has(of_amounts), std::move(formula)};
  if (has(linear)) result.variants = Variants::linear;
  if (has(nonlinear)) result.variants = Variants::nonlinear;
  if (has(standard)) result.variants = Variants::standard_states;
  if (has(lever)) result.two_phase = TwoPhase::lever;
  if (has(bulk)) result.two_phase = TwoPhase::bulk;
  if (has(of_element)) result.shape = Shape::element;
  if (has(without_last)) result.shape = Shape::reduced_matrix;
  return result;
}

// A formula's arguments give its shape.
CatalogueEntry row(const char* name, const char* unit, const char* meaning, unsigned traits,
                   double (*formula)(A)) {
  return entry(name, unit, meaning, traits, Shape::scalar, [=](A a, I, I) { return formula(a); });
}
CatalogueEntry row(const char* name, const char* unit, const char* meaning, unsigned traits,
                   double (*formula)(A, I)) {
  return entry(name, unit, meaning, traits, Shape::component, [=](A a, I i, I) { return formula(a, i); });
}
CatalogueEntry row(const char* name, const char* unit, const char* meaning, unsigned traits,
                   double (*formula)(A, I, I)) {
  return entry(name, unit, meaning, traits, Shape::matrix, formula);
}

Entries pressure() {
  return {
      row("T", "K", "temperature", bulk, [](A a) { return a.T(); }),
      row("p", "Pa", "pressure", linear | lever, [](A a) { return a.p(); }),
      row("Z", "1", "compressibility factor, pV/NRT", linear | lever, [](A a) { return a.L(0, 1); }),
      row("dp_dT", "Pa/K", "∂p/∂T at constant V", linear, [](A a) { return a.dp_dT(); }),
      row("dp_drho", "Pa m^3/kg", "∂p/∂ρ at constant T", linear, [](A a) { return a.dp_drho() / a.M(); }),
      row("dp_drho_molar", "Pa m^3/mol", "∂p/∂ρ at constant T, by molar density", linear,
          [](A a) { return a.dp_drho(); }),
      row("d2p_drho2", "Pa m^6/kg^2", "∂²p/∂ρ² at constant T", linear,
          [](A a) { return a.d2p_drho2() / square(a.M()); }),
      row("d2p_drho2_molar", "Pa m^6/mol^2", "∂²p/∂ρ² at constant T, by molar density", linear,
          [](A a) { return a.d2p_drho2(); }),
      row("dp_dV", "Pa/m^3", "∂p/∂V at constant T", linear | of_amounts, [](A a) { return a.dp_dV(); }),
      row("d2p_dV2", "Pa/m^6", "∂²p/∂V² at constant T", linear | of_amounts,
          [](A a) { return a.rho / square(a.V()) * (2 * a.dp_drho() + a.rho * a.d2p_drho2()); }),
      row("dp_dn", "Pa/mol", "∂p/∂n_i at constant T and V", linear | of_amounts,
          [](A a, I i) { return a.dp_dn(i); }),
  };
}

/// Each in specific, molar and extensive form.
Entries energies() {
  struct Units {
    const char *specific, *molar, *extensive;
  };
  constexpr Units energy = {"J/kg", "J/mol", "J"};
  constexpr Units entropy = {"J/(kg K)", "J/(mol K)", "J/K"};
  constexpr Units slope = {"J/(kg K^2)", "J/(mol K^2)", "J/K^2"};
  Entries entries;
  const auto add = [&](const std::string& name, Units units, const std::string& meaning, unsigned traits,
                       double (*molar)(A)) {
    entries.push_back(entry(name, units.specific, "specific " + meaning, traits, Shape::scalar,
                            [=](A a, I, I) { return molar(a) / a.M(); }));
    entries.push_back(entry(name + "_molar", units.molar, "molar " + meaning, traits, Shape::scalar,
                            [=](A a, I, I) { return molar(a); }));
    entries.push_back(entry(name + "_extensive", units.extensive, meaning, traits | of_amounts, Shape::scalar,
                            [=](A a, I, I) { return molar(a) * a.N(); }));
  };
  add("e", energy, "internal energy, U", linear | lever, [](A a) { return a.RT() * a.L(1, 0); });
  add("h", energy, "enthalpy, H", linear | lever, [](A a) { return a.RT() * (a.L(1, 0) + a.L(0, 1)); });
  add("a", energy, "Helmholtz energy, A", linear | lever, [](A a) { return a.RT() * a.L(0, 0); });
  add("g", energy, "Gibbs energy, G", linear | lever, [](A a) { return a.RT() * (a.L(0, 0) + a.L(0, 1)); });
  add("s", entropy, "entropy, S", linear | lever, [](A a) { return a.R() * (a.L(1, 0) - a.L(0, 0)); });
  add("cv", entropy, "isochoric heat capacity", linear | lever, [](A a) { return a.cv(); });
  add("cp", entropy, "isobaric heat capacity", nonlinear | lever, [](A a) { return a.cp(); });
  add("ds_dT", slope, "∂S/∂T at constant V", linear, [](A a) { return a.cv() / a.T(); });
  add("dcv_dT", slope, "∂Cv/∂T at constant V", linear,
      [](A a) { return a.R() * (2 * a.L(2, 0) + a.L(3, 0)) / a.T(); });
  return entries;
}

Entries responses() {
  return {
      row("c", "m/s", "speed of sound", 0, [](A a) { return std::sqrt(a.dp_drho_s() / a.M()); }),
      row("joule_thomson", "K/Pa", "∂T/∂p at constant H", 0,
          [](A a) {
            // T dp/dT - rho dp/drho, in which the ideal gas cancels.
            const Potential r{a.state, Potential::Ideal::none};
            return (a.T() * r.dp_dT() / a.rho - r.dp_drho()) / (a.rho * a.cv() * a.dp_drho_s());
          }),
      row("isothermal_compressibility", "1/Pa", "−(∂V/∂p at constant T)/V", 0,
          [](A a) { return 1 / (a.rho * a.dp_drho()); }),
      row("isentropic_compressibility", "1/Pa", "−(∂V/∂p at constant S)/V", 0,
          [](A a) { return 1 / (a.rho * a.dp_drho_s()); }),
      row("thermal_expansivity", "1/K", "(∂V/∂T at constant p)/V", 0,
          [](A a) { return a.dp_dT() / (a.rho * a.dp_drho()); }),
      row("structure_factor", "1", "S(0) = RT ∂ρ/∂p at constant T, by molar density", 0,
          [](A a) { return a.RT() / a.dp_drho(); }),
  };
}

Entries partial_properties() {
  return {
      row("chemical_potential", "J/mol", "μ_i = ∂A/∂n_i at constant T and V", linear | lever,
          [](A a, I i) { return a.mu(i); }),
      row("dmu_dT", "J/(mol K)", "∂μ_i/∂T at constant V", linear, [](A a, I i) { return a.dmu_dT(i); }),
      row("dmu_dn", "J/mol^2", "∂μ_i/∂n_j at constant T and V", linear | of_amounts,
          [](A a, I i, I j) { return a.dmu_dn(i, j); }),
      row("partial_molar_volume", "m^3/mol", "∂V/∂n_i at constant T and p", nonlinear,
          [](A a, I i) { return a.partial_volume(i); }),
      row("partial_molar_entropy", "J/(mol K)", "∂S/∂n_i at constant T and p", nonlinear,
          [](A a, I i) { return a.partial_volume(i) * a.dp_dT() - a.dmu_dT(i); }),
      row("partial_molar_enthalpy", "J/mol", "∂H/∂n_i at constant T and p", nonlinear,
          [](A a, I i) { return a.dU_dn(i) + a.T() * a.partial_volume(i) * a.dp_dT(); }),
  };
}

Entries fugacities() {
  return {
      row("fugacity", "Pa", "f_i = x_i φ_i p", lever,
          [](A a, I i) { return a.x(i) * std::exp(a.fugacities().ln_f_over_x(i)); }),
      row("ln_phi", "1", "logarithm of the fugacity coefficient", lever,
          [](A a, I i) { return a.ln_phi(i); }),
      row("dln_phi_dT", "1/K", "∂ln φ_i/∂T at constant p", 0,
          [](A a, I i) { return a.fugacities().dln_phi_dT(i); }),
      row("dln_phi_dp", "1/Pa", "∂ln φ_i/∂p at constant T", 0,
          [](A a, I i) { return a.partial_volume(i) / a.RT() - 1 / a.p(); }),
      row("dln_phi_dn", "1/mol", "∂ln φ_i/∂n_j at constant T and p", of_amounts,
          [](A a, I i, I j) { return a.fugacities().dln_phi_dn(i, j) / a.N(); }),
      row("thermodynamic_factor", "1",
          "Γ_ij = δ_ij + x_i ∂ln φ_i/∂x_j at constant T and p, the last fraction dependent", without_last,
          [](A a, I i, I j) {
            const Fugacities& f = a.fugacities();
            return (i == j ? 1 : 0) + a.x(i) * (f.dln_phi_dn(i, j) - f.dln_phi_dn(i, f.size() - 1));
          }),
      row("ln_phi_pure", "1", "ln(f/p) of the pure component in its standard state", standard,
          [](A a, I i) { return a.ln_phi_pure(i); }),
      row("ln_gamma", "1", "ln φ_i − ln φ_i,pure", standard, [](A a, I i) { return a.ln_gamma(i); }),
      row("activity_coefficient", "1", "γ_i", standard, [](A a, I i) { return std::exp(a.ln_gamma(i)); }),
      row("activity", "1", "a_x = γ_i x_i = exp((μ_i − μ_i°)/RT)", standard,
          [](A a, I i) { return a.x(i) * std::exp(a.ln_gamma(i)); }),
      row("activity_concentration", "mol/m^3", "a_c = γ_i n_i/V", standard,
          [](A a, I i) { return a.x(i) * a.rho * std::exp(a.ln_gamma(i)); }),
  };
}

Entries amounts() {
  return {
      row("moles", "mol", "N", bulk | of_amounts, [](A a) { return a.N(); }),
      row("mass", "kg", "total mass", bulk | of_amounts, [](A a) { return a.N() * a.M(); }),
      row("volume", "m^3", "V", bulk | of_amounts, [](A a) { return a.V(); }),
      row("v", "m^3/kg", "specific volume", bulk, [](A a) { return 1 / (a.rho * a.M()); }),
      row("v_molar", "m^3/mol", "molar volume", bulk, [](A a) { return 1 / a.rho; }),
      row("rho", "kg/m^3", "density", bulk, [](A a) { return a.rho * a.M(); }),
      row("rho_molar", "mol/m^3", "molar density", bulk, [](A a) { return a.rho; }),
      row("molar_mass", "kg/mol", "mean molar mass", bulk, [](A a) { return a.M(); }),
      row("component_moles", "mol", "n_i", bulk | of_amounts, [](A a, I i) { return a.N() * a.x(i); }),
      row("component_mass", "kg", "m_i", bulk | of_amounts, [](A a, I i) { return a.N() * a.x(i) * a.M(i); }),
      row("mole_fraction", "1", "x_i", bulk, [](A a, I i) { return a.x(i); }),
      row("mass_fraction", "1", "w_i", bulk, [](A a, I i) { return a.x(i) * a.M(i) / a.M(); }),
      row("concentration", "kg/m^3", "m_i/V", bulk, [](A a, I i) { return a.rho * a.x(i) * a.M(i); }),
      row("concentration_molar", "mol/m^3", "n_i/V", bulk, [](A a, I i) { return a.rho * a.x(i); }),
  };
}

const System::Element& element(A a, I i) { return a.state.system.elements()[i]; }

double over_elements(A a, double System::Element::*amount) {
  double sum = 0;
  for (const System::Element& one : a.state.system.elements()) sum += one.*amount;
  return sum;
}

Entries elements() {
  constexpr unsigned each = bulk | of_element;
  return {
      row("element_moles", "mol", "moles of an element's atoms", each | of_amounts,
          [](A a, I i) { return a.N() * element(a, i).moles; }),
      row("element_mass", "kg", "mass of an element", each | of_amounts,
          [](A a, I i) { return a.N() * element(a, i).mass; }),
      row("element_mole_fraction", "1", "an element's share of the atoms", each,
          [](A a, I i) { return element(a, i).moles / over_elements(a, &System::Element::moles); }),
      row("element_mass_fraction", "1", "an element's share of the mass", each,
          [](A a, I i) { return element(a, i).mass / over_elements(a, &System::Element::mass); }),
      row("element_moles_total", "mol", "moles of all atoms", bulk | of_amounts,
          [](A a) { return a.N() * over_elements(a, &System::Element::moles); }),
  };
}

}  // namespace

const std::vector<CatalogueSection>& catalogue_sections() {
  static const std::vector<CatalogueSection> sections = {
      {"Pressure", pressure()},
      {"Energy, entropy and heat capacity", energies()},
      {"Response to compression", responses()},
      {"Chemical potential and partial molar properties", partial_properties()},
      {"Fugacity and activity", fugacities()},
      {"Amounts and concentrations", amounts()},
      {"Elements", elements()},
  };
  return sections;
}

}  // namespace fluidtab::gen
