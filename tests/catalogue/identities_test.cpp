// One suite of identities, over every model.
#include <numeric>

#include "generator/catalogue/catalogue.hpp"
#include "generator/properties/composition_derivative.hpp"
#include "generator/properties/make_substance.hpp"
#include "generator/text/text_file.hpp"
#include "tests/catalogue/van_der_waals.hpp"
#include "tests/support/close.hpp"

using namespace fluidtab::gen;
using namespace fluidtab::test;

namespace {

/// A state in the natural variables of the Helmholtz energy.
struct Case {
  std::shared_ptr<const Model> model;
  double T, V;
  std::vector<double> n;

  [[nodiscard]] double N() const { return std::accumulate(n.begin(), n.end(), 0.0); }
  [[nodiscard]] std::vector<double> x() const {
    std::vector<double> fractions = n;
    for (double& fraction : fractions) fraction /= N();
    return fractions;
  }
  [[nodiscard]] double rho() const { return N() * model->molar_mass(x()) / V; }

  /// Element `k` of a property.
  double operator()(const std::string& name, std::size_t k = 0) const {
    return Catalogue(model, x(), {1e4, 300}).find_all(name).at(k)(T, rho(), N());
  }
  [[nodiscard]] double weighted(const std::string& name) const {
    double sum = 0;
    for (std::size_t i = 0; i < n.size(); ++i) sum += n[i] * (*this)(name, i);
    return sum;
  }
};

/// Central differences of eighth order, good to some 1e-11 with steps of a thousandth.
double slope(const std::function<double(double)>& f, double step) {
  double sum = 0;
  int k = 0;
  for (const double weight : {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280}) {
    ++k;
    sum += weight * (f(k * step) - f(-k * step));
  }
  return sum / step;
}

enum class Hold { V, p };
constexpr int by_T = -2;
constexpr int by_V = -1;

/// The derivative of a property by T, V or the amount with the index `by`.
double slope(const Case& state, const std::string& name, std::size_t k, int by, Hold hold = Hold::V) {
  const auto variable = [by](Case& of) -> double& {
    return by == by_T ? of.T : by == by_V ? of.V : of.n[by];
  };
  const double p = state("p");
  const auto changed = [&](double change) {
    Case near = state;
    variable(near) += change;
    for (int step = 0; hold == Hold::p && step < 5; ++step) near.V -= (near("p") - p) / near("dp_dV");
    return near(name, k);
  };
  Case copy = state;
  return slope(changed, 1e-3 * variable(copy));
}

/// Every model as a gas and as a dense fluid: pure, and as a mixture where it can be one.
void for_each_case(const std::function<void(const Case&)>& check) {
  static const std::vector<Case> cases = [] {
    const std::vector<Fluid> three = {find_fluid("CO2"), find_fluid("Methane"), find_fluid("Ethane")};
    std::vector<std::shared_ptr<const Model>> models = {van_der_waals(three)};
    for (const ModelKind& kind : model_kinds()) {
      ModelOptions options;
      if (kind.options >= ModelKind::Options::k_ij) options.k_ij = {{"CO2", "Ethane", 0.13}};
      if (kind.options == ModelKind::Options::k_ij_and_shift)
        options.volume_shifts = {{"CO2", 3e-6}, {"CH4", -2e-6}};
      models.push_back(make_model({three[0]}, kind.name));
      if (kind.name != std::string("lk")) models.push_back(make_model(three, kind.name, options));
    }
    std::vector<Case> all;
    for (const auto& model : models) {
      const std::vector<double> n = model->size() == 1 ? std::vector{5.0} : std::vector{3.0, 1.25, 0.75};
      all.push_back({model, 340, 5.0 / 2000, n});
      all.push_back({model, 260,
                     5.0 / (model->name == "vdw" ? 15000
                            : model->size() == 1 ? 24500
                                                 : 21000),
                     n});
    }
    return all;
  }();
  for (const Case& state : cases) {
    INFO(state.model->name, " with ", state.n.size(), " components at ", state.T, " K");
    REQUIRE(state("p") > 0);
    check(state);
  }
}

constexpr double tolerance = 1e-9;

}  // namespace

TEST_CASE("every derivative by T or V is the slope of its property") {
  for_each_case([](const Case& s) {
    CHECK(s("p") == close_to(-slope(s, "a_extensive", 0, by_V), tolerance));
    CHECK(s("s_extensive") == close_to(-slope(s, "a_extensive", 0, by_T), tolerance));
    CHECK(s("dp_dT") == close_to(slope(s, "p", 0, by_T), tolerance));
    CHECK(s("dp_dV") == close_to(slope(s, "p", 0, by_V), tolerance));
    CHECK(s("d2p_dV2") == close_to(slope(s, "dp_dV", 0, by_V), tolerance));
    CHECK(s("d2p_drho2") ==
          close_to(-slope(s, "dp_drho", 0, by_V) * s.V / s.rho(), tolerance, s("dp_drho") / s.rho()));
    CHECK(s("cv") == close_to(slope(s, "e", 0, by_T), tolerance));
    CHECK(s("ds_dT") == close_to(slope(s, "s", 0, by_T), tolerance));
    CHECK(s("dcv_dT") == close_to(slope(s, "cv", 0, by_T), tolerance, s("cv") / s.T));
    CHECK(s("cp") == close_to(slope(s, "h", 0, by_T, Hold::p), tolerance));
    CHECK(s("cp.residual_p") == close_to(slope(s, "h.residual_p", 0, by_T, Hold::p), tolerance, s("cp")));
    CHECK(s("thermal_expansivity") == close_to(slope(s, "volume", 0, by_T, Hold::p) / s.V, tolerance));
    CHECK(s("joule_thomson") == close_to(-slope(s, "h", 0, by_V) / s("dp_dV") / s("cp"), tolerance, 1e-6));
  });
}

TEST_CASE("every derivative by an amount is the slope of its property") {
  for_each_case([](const Case& s) {
    const double RT = s.model->R * s.T;
    const std::size_t n = s.n.size();
    for (std::size_t i = 0; i < n; ++i) {
      const int by = static_cast<int>(i);
      CHECK(s("chemical_potential", i) == close_to(slope(s, "a_extensive", 0, by), tolerance, RT));
      CHECK(s("dp_dn", i) == close_to(slope(s, "p", 0, by), tolerance));
      CHECK(s("partial_molar_volume", i) == close_to(slope(s, "volume", 0, by, Hold::p), tolerance));
      CHECK(s("partial_molar_enthalpy", i) ==
            close_to(slope(s, "h_extensive", 0, by, Hold::p), tolerance, RT));
      CHECK(s("partial_molar_entropy", i) ==
            close_to(slope(s, "s_extensive", 0, by, Hold::p), tolerance, 10));
      CHECK(s("dln_phi_dT", i) == close_to(slope(s, "ln_phi", i, by_T, Hold::p), tolerance, 1 / s.T));
      CHECK(s("dmu_dn", i) == close_to(slope(s, "chemical_potential", 0, by), tolerance, RT));
      CHECK(s("dln_phi_dn", (n - 1) * n + i) ==
            close_to(slope(s, "ln_phi", n - 1, by, Hold::p), tolerance, 1));
    }
  });
}

TEST_CASE("Maxwell's relations hold") {
  for_each_case([](const Case& s) {
    CHECK(s("dp_dT") == close_to(slope(s, "s_extensive", 0, by_V), tolerance));
    CHECK(s("dmu_dT") == close_to(-slope(s, "s_extensive", 0, 0), tolerance, 10));
    CHECK(s("dp_dn") == close_to(-slope(s, "chemical_potential", 0, by_V), tolerance));
  });
}

TEST_CASE("Euler's theorem and the Gibbs-Duhem equation hold") {
  for_each_case([](const Case& s) {
    const double NRT = s.N() * s.model->R * s.T;
    for (const std::string part : {".total", ".ideal", ".residual_V", ".residual_p"}) {
      CAPTURE(part);
      CHECK(s.weighted("chemical_potential" + part) == close_to(s("g_extensive" + part), 1e-12, NRT));
      CHECK(s.weighted("partial_molar_entropy" + part) ==
            close_to(s("s_extensive" + part), 1e-12, NRT / s.T));
      CHECK(s.weighted("partial_molar_enthalpy" + part) == close_to(s("h_extensive" + part), 1e-12, NRT));
    }
    CHECK(s.weighted("partial_molar_volume") == close_to(s.V, 1e-12));
    CHECK(s.weighted("dmu_dn[CO2]") == close_to(s.V * s("dp_dn"), 1e-12));
    CHECK(s.weighted("dln_phi_dn[CO2]") == close_to(0, 1e-12, 1));
  });
}

TEST_CASE("a residual is the total less the ideal gas at the same volume, or at the same pressure") {
  for_each_case([](const Case& s) {
    Case same_p = s;
    same_p.V *= 1 / s("Z");
    for (const std::string& name : catalogue_names()) {
      const std::vector<std::string>& variants = variant_names(*find_catalogue_entry(name));
      if (variants.empty() || variants.front() != "total") continue;
      CAPTURE(name);
      const double scale =
          std::abs(s(name)) + std::abs(s(name + ".ideal")) + std::abs(same_p(name + ".ideal"));
      CHECK(s(name + ".residual_V") == close_to(s(name) - s(name + ".ideal"), 1e-12, scale));
      CHECK(s(name + ".residual_p") == close_to(s(name) - same_p(name + ".ideal"), 1e-12, scale));
    }
    const double RT = s.model->R * s.T;
    CHECK(s("chemical_potential.residual_p") == close_to(RT * s("ln_phi"), 1e-12, RT));
    CHECK(s("partial_molar_volume.residual_p") == close_to(RT * s("dln_phi_dp"), 1e-12, s.V));
  });
}

TEST_CASE("a thin gas is ideal") {
  for_each_case([](Case s) {
    s.V = 1e9;
    CHECK(s("Z") == close_to(1, 1e-11));
    CHECK(s("ln_phi") == close_to(0, 1e-11, 1));
    CHECK(s("cp_molar") - s("cv_molar") == close_to(s.model->R, 1e-10));
    CHECK(s("h") == close_to(s("h.ideal"), 1e-11));
  });
}

TEST_CASE("the solvers' fast path gives the catalogue's values") {
  for_each_case([](const Case& s) {
    const Point at = make_substance(s.model, s.x())->at(s.T, s.rho());
    CHECK(at.p == close_to(s("p"), 1e-12));
    CHECK(at.e + 1e4 == close_to(s("e"), 1e-12));
    CHECK(at.s + 300 == close_to(s("s"), 1e-12, 1e3));
    CHECK(at.cv == close_to(s("cv"), 1e-12));
    CHECK(at.c2() == close_to(square(s("c")), 1e-12));
  });
}

TEST_CASE("each composition derivative is the slope of the one before, up to the highest order") {
  using Variables = DerivativeOrders::Variables;
  for_each_case([](const Case& s) {
    if (s.n.size() == 1 || s.T < 300) return;
    for (const DerivativeOrders& orders :
         {DerivativeOrders{Variables::inverse_T_rho, 2, 2, {1, 1, 1}, false},
          DerivativeOrders{Variables::inverse_T_rho, 1, 1, {0, 1, 2}, false},
          DerivativeOrders{Variables::inverse_T_rho, 1, 1, {0, 0, 1}, true}}) {
      DerivativeOrders lower = orders;
      lower.components.pop_back();
      const auto changed = [&](double change) {
        std::vector<double> x = s.x();
        x[orders.components.back()] += change;
        if (orders.last_dependent) x.back() -= change;
        return composition_derivative(*s.model, s.T, 6000, x, lower);
      };
      CHECK(composition_derivative(*s.model, s.T, 6000, s.x(), orders) ==
            close_to(slope(changed, 2e-4), 1e-8, 1));
    }
  });
}

TEST_CASE("absent components change nothing, and are at infinite dilution") {
  for_each_case([](Case s) {
    if (s.n.size() == 1) return;
    s.V = 5.0 / 2000;
    s.n = {5, 0, 0};
    Case trace = s;
    trace.n = {5, 1e-12, 1e-12};
    for (const char* name : {"p", "s", "ln_phi[Ethane]", "partial_molar_enthalpy[Ethane]",
                             "dmu_dT.residual_p[Ethane]", "dln_phi_dn[CO2][Ethane]"}) {
      CAPTURE(name);
      CHECK(s(name) == close_to(trace(name), 1e-9, 1));
    }
    CHECK(s("fugacity[Ethane]") == 0);
  });
}

TEST_CASE("the manual's new model is this one, and has van der Waals' critical point") {
  const std::string code = read_text_file(FLUIDTAB_SOURCE_DIR "/tests/catalogue/van_der_waals.hpp");
  CHECK(read_text_file(FLUIDTAB_SOURCE_DIR "/docs/models.md").find(code) != std::string::npos);
  const Fluid argon = find_fluid("Argon");
  const PureFluid fluid(make_substance(van_der_waals({argon}), {1}), 90);
  const Point& critical = fluid.critical().value();
  CHECK(critical.T == close_to(argon.critical_temperature, 1e-9));
  CHECK(critical.p / (critical.rho * fluid.substance().constants().R * critical.T) == close_to(0.375, 1e-7));
}
