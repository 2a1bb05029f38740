#include "generator/properties/make_substance.hpp"

#include "generator/models/ideal_gas.hpp"
#include "generator/models/multiparameter.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {

namespace {

class ReferenceSubstance final : public Substance {
 public:
  ReferenceSubstance(const Fluid& fluid, const Equation& equation)
      : ideal_(equation),
        residual_(equation.residual),
        T_r_(equation.reducing_temperature),
        rho_r_(equation.reducing_density * fluid.molar_mass),
        constants_{fluid.molar_mass,
                   equation.gas_constant / fluid.molar_mass,
                   fluid.critical_temperature,
                   fluid.critical_density * fluid.molar_mass,
                   INFINITY,
                   true} {}

  [[nodiscard]] Point at(double T, double rho) const override {
    const Series<2> r = residual_.alpha_r<2>(T_r_ / T, rho / rho_r_);
    const Taylor<1, 2> ideal = ideal_.thermal_part<2>(T);
    const double R = constants_.R;
    const double Z = 1 + r.derivative({0, 1});
    const double energy = ideal[1] + r.derivative({1, 0});
    const double alpha = std::log(rho / constants_.molar_mass) + ideal.value() + r.value();
    return {.T = T,
            .rho = rho,
            .p = rho * R * T * Z,
            .e = R * T * energy,
            .s = R * (energy - alpha),
            .cv = -R * (ideal.derivative({2}) + r.derivative({2, 0})),
            .dp_dT = rho * R * (Z - r.derivative({1, 1})),
            .dp_drho = R * T * (1 + 2 * r.derivative({0, 1}) + r.derivative({0, 2}))};
  }
  [[nodiscard]] const SubstanceConstants& constants() const override { return constants_; }

 private:
  IdealGas ideal_;
  Multiparameter residual_;
  double T_r_, rho_r_;
  SubstanceConstants constants_;
};

}  // namespace

std::shared_ptr<const Substance> make_substance(const std::vector<Fluid>& fluids,
                                                const std::vector<double>& mole_fractions,
                                                const std::string& model) {
  if (model != "reference" || fluids.size() != 1 || mole_fractions.size() != 1 || !fluids[0].equation) {
    throw InputError("only the reference model of one fluid with an equation is available");
  }
  return std::make_shared<ReferenceSubstance>(fluids[0], *fluids[0].equation);
}

}  // namespace fluidtab::gen
