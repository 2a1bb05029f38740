// The C interface against the C++ one, and against bad arguments. Every test runs with traps on.
#include <array>
#include <cfenv>
#include <climits>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "fluidtab.h"
#include "fluidtab/table.hpp"
#include "tests/support/close.hpp"

using namespace fluidtab;
using test::close_to;

namespace {

const char* table_path(const char* variable = "FLUIDTAB_TABLE") {
  const char* path = std::getenv(variable);
  REQUIRE_MESSAGE(path != nullptr, "Run this test through ctest, which builds its table.");
  return path;
}

struct Traps {
#ifdef __GLIBC__
  Traps() { feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); }
  ~Traps() { fedisableexcept(FE_ALL_EXCEPT); }
#endif
};

struct Open : Traps {
  fluidtab_table* co2 = fluidtab_open(table_path(), nullptr, 0);
  Table table = load(table_path());
  View view = table.view();

  ~Open() { fluidtab_close(co2); }

  [[nodiscard]] double one(int output, int pair, double first, double second, int options = 0) const {
    double value = 0;
    fluidtab_lookup(co2, pair, first, second, options, 1, &output, &value);
    return value;
  }

  /// Single phases and two phases.
  [[nodiscard]] std::vector<State> states(std::size_t count) const {
    std::mt19937 random(1);
    const auto between = [&](double low, double high) {
      return std::uniform_real_distribution(low, high)(random);
    };
    std::vector<State> result(count);
    for (std::size_t i = 0; i < count; ++i) {
      result[i] = i % 3 == 0 ? view.at_T_quality(between(260, 300), between(0, 1))
                             : view.at_T_p(between(256, 339), between(2.1e6, 6.9e6));
    }
    return result;
  }
};

struct OpenMixture : Traps {
  fluidtab_table* mixture = fluidtab_open(table_path("FLUIDTAB_MIXTURE"), nullptr, 0);

  ~OpenMixture() { fluidtab_close(mixture); }
};

bool same(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

}  // namespace

TEST_CASE_FIXTURE(Open, "a lookup gives the values of CoolProp 8") {
  CHECK(one(FLUIDTAB_RHO, FLUIDTAB_T_P, 290, 6e6) == close_to(820.76532, 1e-4));
  CHECK(one(FLUIDTAB_PHASE, FLUIDTAB_T_P, 290, 6e6) == FLUIDTAB_LIQUID);
  CHECK(one(FLUIDTAB_P, FLUIDTAB_T_QUALITY, 280, 0.5) == close_to(4160739.1, 1e-6));
  CHECK(one(fluidtab_find(co2, "rho_molar"), FLUIDTAB_T_P, 290, 6e6) ==
        close_to(820.76532 / 0.0440098, 1e-4));
}

TEST_CASE_FIXTURE(Open, "single and batch calls give View's answers, for every pair and property") {
  const std::vector<State> states = this->states(4099);  // more than two chunks
  std::vector<int> outputs{FLUIDTAB_PHASE, FLUIDTAB_DRHO_DP_H, fluidtab_find(co2, "dh_dp_s"), FLUIDTAB_RHO};
  const std::size_t first_property = outputs.size();
  for (std::size_t k = 0; k < property_count; ++k) outputs.push_back(fluidtab_find(co2, name(Property(k))));

  for (std::size_t number = 0; number < pair_count; ++number) {
    const auto pair = static_cast<Pair>(number);
    const int code = FLUIDTAB_T_P + static_cast<int>(number);
    CAPTURE(std::string(name(pair)));
    CHECK(fluidtab_answers(co2, code) == 1);
    std::vector<double> a;
    std::vector<double> b;
    for (const State& state : states) {
      a.push_back(state[first_input(pair)]);
      b.push_back(state[second_input(pair)]);
    }
    a[7] = NAN;
    b[2050] = INFINITY;
    a[4098] = -1;

    std::vector<std::vector<double>> batch(outputs.size(), std::vector<double>(states.size()));
    std::vector<double*> columns(batch.size());
    for (std::size_t k = 0; k < batch.size(); ++k) columns[k] = batch[k].data();
    std::vector<int> statuses(states.size());
    const std::size_t failures =
        fluidtab_lookup_batch(co2, code, states.size(), a.data(), b.data(), 0, outputs.size(), outputs.data(),
                              columns.data(), statuses.data());
    std::size_t failed = 0;
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
      const State state = view.at(pair, a[i], b[i]);
      std::vector<double> expected{static_cast<double>(state.phase), state.drho_dp_h(), 1 / state.rho,
                                   state.rho};
      for (std::size_t k = 0; k < property_count; ++k) expected.push_back(state[Property(k)]);
      std::vector<double> values(outputs.size());
      const int status =
          fluidtab_lookup(co2, code, a[i], b[i], 0, outputs.size(), outputs.data(), values.data());
      failed += state.ok() ? 0 : 1;
      wrong += status != static_cast<int>(state.status) || statuses[i] != status;
      for (std::size_t k = 0; k < outputs.size(); ++k) {
        const auto near = [&](double value) {
          return same(value, expected[k]) || (!std::isnan(value) && !std::isnan(expected[k]) &&
                                              value == close_to(expected[k], 1e-9, 1e-3));
        };
        wrong += !near(batch[k][i]) || !(k < first_property ? near(values[k]) : same(values[k], expected[k]));
      }
    }
    CHECK(wrong == 0);
    CHECK(failures == failed);
    CHECK(failed >= 3);
    CHECK(failed < states.size() / 2);
  }
}

TEST_CASE_FIXTURE(Open, "each derivative's constant, name and parts agree with a difference of lookups") {
  const State x = view.at_T_p(320, 6e6);
  struct Case {
    int constant;
    const char* name;
    int of, by, fixed, pair;
    double first, second;
    bool by_first;
  };
  for (const Case& d : std::initializer_list<Case>{{FLUIDTAB_DP_DRHO_E, "dp_drho_e", FLUIDTAB_P, FLUIDTAB_RHO,
                                                    FLUIDTAB_E, FLUIDTAB_RHO_E, x.rho, x.e, true},
                                                   {FLUIDTAB_DP_DE_RHO, "dp_de_rho", FLUIDTAB_P, FLUIDTAB_E,
                                                    FLUIDTAB_RHO, FLUIDTAB_RHO_E, x.rho, x.e, false},
                                                   {FLUIDTAB_DT_DRHO_E, "dT_drho_e", FLUIDTAB_T, FLUIDTAB_RHO,
                                                    FLUIDTAB_E, FLUIDTAB_RHO_E, x.rho, x.e, true},
                                                   {FLUIDTAB_DT_DE_RHO, "dT_de_rho", FLUIDTAB_T, FLUIDTAB_E,
                                                    FLUIDTAB_RHO, FLUIDTAB_RHO_E, x.rho, x.e, false},
                                                   {FLUIDTAB_DRHO_DP_H, "drho_dp_h", FLUIDTAB_RHO, FLUIDTAB_P,
                                                    FLUIDTAB_H, FLUIDTAB_P_H, x.p, x.h, true},
                                                   {FLUIDTAB_DRHO_DH_P, "drho_dh_p", FLUIDTAB_RHO, FLUIDTAB_H,
                                                    FLUIDTAB_P, FLUIDTAB_P_H, x.p, x.h, false},
                                                   {FLUIDTAB_DRHO_DT_P, "drho_dT_p", FLUIDTAB_RHO, FLUIDTAB_T,
                                                    FLUIDTAB_P, FLUIDTAB_T_P, x.T, x.p, true},
                                                   {FLUIDTAB_DRHO_DP_T, "drho_dp_T", FLUIDTAB_RHO, FLUIDTAB_P,
                                                    FLUIDTAB_T, FLUIDTAB_T_P, x.T, x.p, false}}) {
    CAPTURE(std::string(d.name));
    CHECK(fluidtab_find(co2, d.name) == d.constant);
    CHECK(fluidtab_derivative(d.of, d.by, d.fixed) == d.constant);
    const double da = d.by_first ? 1e-6 * d.first : 0;
    const double db = d.by_first ? 0 : 1e-6 * d.second;
    const double difference =
        (one(d.of, d.pair, d.first + da, d.second + db) - one(d.of, d.pair, d.first - da, d.second - db)) /
        (2 * (da + db));
    const int slope = fluidtab_slope(d.of, d.by_first ? FLUIDTAB_BY_FIRST : FLUIDTAB_BY_SECOND);
    const std::array outputs{d.constant, slope};
    std::array<double, 2> values{};
    const std::array columns{&values[0], &values[1]};
    CHECK(fluidtab_lookup_batch(co2, d.pair, 1, &d.first, &d.second, 0, 2, outputs.data(), columns.data(),
                                nullptr) == 0);
    CHECK(values[0] == close_to(difference, 5e-3));
    CHECK(values[1] == close_to(difference, 1e-7));
    CHECK(one(d.constant, d.pair, d.first, d.second) == close_to(values[0], 1e-12));
    CHECK(one(slope, d.pair, d.first, d.second) == values[1]);
  }
}

TEST_CASE_FIXTURE(Open, "the saturation line obeys Clapeyron's equation, and has its slopes") {
  const std::array<int, 6> outputs{FLUIDTAB_P,
                                   FLUIDTAB_RHO,
                                   FLUIDTAB_S,
                                   FLUIDTAB_DP_DT_SATURATION,
                                   FLUIDTAB_SURFACE_TENSION,
                                   fluidtab_slope(FLUIDTAB_RHO, FLUIDTAB_ALONG_SATURATION)};
  std::array<double, 6> liquid{};
  std::array<double, 6> vapor{};
  REQUIRE(fluidtab_saturation(co2, FLUIDTAB_T, 280, 6, outputs.data(), liquid.data(), vapor.data()) ==
          FLUIDTAB_OK);
  CHECK(liquid[3] == close_to((vapor[2] - liquid[2]) / (1 / vapor[1] - 1 / liquid[1]), 1e-4));
  CHECK(liquid[4] == view.saturation_at_T(280).surface_tension);
  const Saturation above = view.saturation_at_T(280.01);
  const Saturation below = view.saturation_at_T(279.99);
  CHECK(liquid[5] == close_to((above.liquid.rho - below.liquid.rho) / 0.02, 1e-3));
  CHECK(vapor[5] == close_to((above.vapor.rho - below.vapor.rho) / 0.02, 1e-3));

  const double rho = vapor[1];
  CHECK(fluidtab_saturation(co2, FLUIDTAB_P, liquid[0], 6, outputs.data(), nullptr, vapor.data()) ==
        FLUIDTAB_OK);
  CHECK(vapor[1] == close_to(rho, 1e-7));
  CHECK(fluidtab_saturation(co2, FLUIDTAB_T, 320, 6, outputs.data(), liquid.data(), nullptr) ==
        FLUIDTAB_OUT_OF_RANGE);
  for (const double value : liquid) CHECK(std::isnan(value));
}

TEST_CASE_FIXTURE(OpenMixture, "a mixture has the bubble and dew points of CoolProp 8") {
  const std::array<int, 3> outputs{FLUIDTAB_T, FLUIDTAB_P, FLUIDTAB_RHO};
  using Values = std::array<double, 3>;
  const auto check = [&](const auto& call, int given, const Values& expected) {
    Values values{};
    CHECK(call(mixture, given, expected[given - FLUIDTAB_T], 3, outputs.data(), values.data()) ==
          FLUIDTAB_OK);
    for (std::size_t i = 0; i < values.size(); ++i) CHECK(values[i] == close_to(expected[i], 1e-4));
    CHECK(call(mixture, given, 1, 3, outputs.data(), values.data()) == FLUIDTAB_OUT_OF_RANGE);
    for (const double value : values) CHECK(std::isnan(value));
  };
  check(fluidtab_bubble, FLUIDTAB_P, {297.56358, 5e5, 546.58822});
  check(fluidtab_bubble, FLUIDTAB_T, {300, 533283.53, 543.48077});
  check(fluidtab_dew, FLUIDTAB_P, {310.33153, 5e5, 11.467949});
  check(fluidtab_dew, FLUIDTAB_T, {310, 495382.54, 11.364867});
}

TEST_CASE_FIXTURE(OpenMixture, "a mixture's phases have the compositions of CoolProp 8") {
  REQUIRE(fluidtab_component_count(mixture) == 2);
  CHECK(std::string(fluidtab_component_name(mixture, 1)) == "n-Butane");
  std::array<double, 2> x{};
  std::array<double, 2> y{};
  CHECK(fluidtab_split(mixture, FLUIDTAB_T_P, 304.91884, 5e5, 0, 2, x.data(), y.data()) == FLUIDTAB_OK);
  CHECK(x[0] == close_to(0.266933, 1e-3));
  CHECK(y[1] == close_to(0.466933, 1e-3));
  CHECK(fluidtab_split(mixture, FLUIDTAB_T_P, 320, 5e5, 0, 2, nullptr, y.data()) == FLUIDTAB_OK);
  CHECK(y[0] == close_to(0.4, 1e-12));
  CHECK(fluidtab_split(mixture, FLUIDTAB_T_P, 999, 5e5, 0, 2, x.data(), nullptr) == FLUIDTAB_OUT_OF_RANGE);
  CHECK(std::isnan(x[1]));
  CHECK(fluidtab_split(mixture, FLUIDTAB_T_P, 305, 5e5, 0, 1, x.data(), y.data()) == FLUIDTAB_BAD_ARGUMENT);
}

TEST_CASE_FIXTURE(Open, "options reach the lookup") {
  CHECK(one(FLUIDTAB_T, FLUIDTAB_T_P, 500, 5e6, FLUIDTAB_CLAMP) == close_to(340, 1e-9));
  const Saturation line = view.saturation_at_T(280);
  CHECK(one(FLUIDTAB_RHO, FLUIDTAB_T_P, 280, line.liquid.p, FLUIDTAB_HINT_LIQUID) ==
        close_to(line.liquid.rho, 2e-4));
  CHECK(one(FLUIDTAB_RHO, FLUIDTAB_T_P, 280, line.liquid.p, FLUIDTAB_HINT_VAPOR) ==
        close_to(line.vapor.rho, 2e-4));
  CHECK(one(FLUIDTAB_T, FLUIDTAB_P_H, 6e6, view.at_T_p(320, 6e6).h, FLUIDTAB_EXACT_INVERSE) ==
        close_to(320, 1e-12));
}

TEST_CASE_FIXTURE(Open, "a bad argument gives its status and NaN") {
  const auto refused = [](const fluidtab_table* handle, int pair, int options, int output) {
    const std::array<int, 2> outputs{FLUIDTAB_T, output};
    std::array<double, 2> values{};
    const double T = 300;
    const double p = 6e6;
    const bool single = fluidtab_lookup(handle, pair, T, p, options, 2, outputs.data(), values.data()) ==
                            FLUIDTAB_BAD_ARGUMENT &&
                        std::isnan(values[0]) && std::isnan(values[1]);
    values = {};
    const std::array columns{&values[0], &values[1]};
    int status = 0;
    return single &&
           fluidtab_lookup_batch(handle, pair, 1, &T, &p, options, 2, outputs.data(), columns.data(),
                                 &status) == 1 &&
           status == FLUIDTAB_BAD_ARGUMENT && std::isnan(values[0]) && std::isnan(values[1]);
  };
  CHECK_FALSE(refused(co2, FLUIDTAB_T_P, 0, FLUIDTAB_H));
  CHECK(refused(nullptr, FLUIDTAB_T_P, 0, FLUIDTAB_H));
  for (const int pair :
       std::initializer_list<int>{0, -1, FLUIDTAB_T_QUALITY + 1, FLUIDTAB_RHO, INT_MAX, INT_MIN}) {
    CHECK(refused(co2, pair, 0, FLUIDTAB_H));
  }
  for (const int options :
       std::initializer_list<int>{1, -1, FLUIDTAB_VAPOR, FLUIDTAB_HINT_LIQUID | FLUIDTAB_HINT_VAPOR}) {
    CHECK(refused(co2, FLUIDTAB_T_P, options, FLUIDTAB_H));
  }
  for (const int output :
       std::initializer_list<int>{0, -1000, FLUIDTAB_T_P, FLUIDTAB_INVERSE_CP + 1, 2999, 3999, 99999, 100999,
                                  INT_MAX, INT_MIN, fluidtab_slope(FLUIDTAB_H, FLUIDTAB_ALONG_SATURATION)}) {
    CHECK(refused(co2, FLUIDTAB_T_P, 0, output));
  }

  double value = 0;
  int output = FLUIDTAB_H;
  double* no_column = nullptr;
  CHECK(fluidtab_lookup(co2, FLUIDTAB_T_P, 300, 6e6, 0, 1, nullptr, &value) == FLUIDTAB_BAD_ARGUMENT);
  CHECK(fluidtab_lookup(co2, FLUIDTAB_T_P, 300, 6e6, 0, 1, &output, nullptr) == FLUIDTAB_BAD_ARGUMENT);
  CHECK(fluidtab_lookup(co2, FLUIDTAB_T_P, 300, 6e6, 0, 0, nullptr, nullptr) == FLUIDTAB_OK);
  CHECK(fluidtab_lookup_batch(co2, FLUIDTAB_T_P, 1, &value, &value, 0, 1, &output, &no_column, nullptr) == 1);
  CHECK(fluidtab_lookup_batch(co2, FLUIDTAB_T_P, 0, nullptr, nullptr, 0, 1, &output, &no_column, nullptr) ==
        0);
  CHECK(fluidtab_saturation(co2, FLUIDTAB_H, 280, 1, &output, &value, nullptr) == FLUIDTAB_BAD_ARGUMENT);
  output = fluidtab_slope(FLUIDTAB_H, FLUIDTAB_BY_FIRST);
  CHECK(fluidtab_saturation(co2, FLUIDTAB_T, 280, 1, &output, &value, nullptr) == FLUIDTAB_BAD_ARGUMENT);

  for (const char* unknown : {"", "Rho", "rho ", "T_molar", "dp_dT_T", "dcp_dT_p"})
    CHECK(fluidtab_find(co2, unknown) == 0);
  CHECK(fluidtab_find(co2, nullptr) == FLUIDTAB_NO_OUTPUT);
  CHECK(fluidtab_derivative(FLUIDTAB_CP, FLUIDTAB_T, FLUIDTAB_P) == FLUIDTAB_NO_OUTPUT);
  CHECK(fluidtab_slope(FLUIDTAB_CP, FLUIDTAB_ALONG_SATURATION) == FLUIDTAB_NO_OUTPUT);
  CHECK(fluidtab_slope(FLUIDTAB_H, FLUIDTAB_T) == FLUIDTAB_NO_OUTPUT);
}

TEST_CASE_FIXTURE(Open, "a table tells its facts, and every status has its words") {
  CHECK(std::string(fluidtab_fluid(co2)) == "CarbonDioxide");
  CHECK(fluidtab_recipe(co2) == table.recipe());
  const std::array<std::pair<int, double>, 10> constants{{{FLUIDTAB_T_MIN, 255},
                                                          {FLUIDTAB_T_MAX, 340},
                                                          {FLUIDTAB_P_MIN, 2e6},
                                                          {FLUIDTAB_P_MAX, 7e6},
                                                          {FLUIDTAB_TOLERANCE, 1e-4},
                                                          {FLUIDTAB_MOLAR_MASS, 0.0440098},
                                                          {FLUIDTAB_GAS_CONSTANT, 188.9241},
                                                          {FLUIDTAB_CRITICAL_T, 304.1282},
                                                          {FLUIDTAB_CRITICAL_P, 7.3773e6},
                                                          {FLUIDTAB_CRITICAL_RHO, 467.6}}};
  for (const auto& constant : constants)
    CHECK(fluidtab_constant(co2, constant.first) == close_to(constant.second, 1e-5));
  CHECK(std::isnan(fluidtab_constant(co2, FLUIDTAB_T)));
  CHECK(std::isnan(fluidtab_constant(nullptr, FLUIDTAB_T_MIN)));

  CHECK(std::string(fluidtab_status_name(FLUIDTAB_OUT_OF_RANGE)) == "out_of_range");
  CHECK(std::string(fluidtab_phase_name(FLUIDTAB_TWO_PHASE)) == "two_phase");
  for (int status = -300; status < 300; ++status) {
    const bool named = std::string(fluidtab_status_name(status)) != "?";
    CHECK(named == (std::string(fluidtab_status_text(status)) != fluidtab_status_text(-1)));
  }
}

TEST_CASE_FIXTURE(Traps, "a file that cannot be opened gives NULL and a message that fits") {
  std::array<char, 256> message{};
  CHECK(fluidtab_open("absent.h5", message.data(), message.size()) == nullptr);
  CHECK(std::string(message.data()).rfind("absent.h5: cannot open", 0) == 0);
  CHECK(fluidtab_open(FLUIDTAB_SOURCE_DIR "/LICENSE", nullptr, 99) == nullptr);
  CHECK(fluidtab_open(nullptr, message.data(), 0) == nullptr);
  message.fill('x');
  CHECK(fluidtab_open("absent.h5", message.data(), 7) == nullptr);
  CHECK(std::string(message.data()) == "absent");
  CHECK(message[7] == 'x');
  fluidtab_close(nullptr);
}
