// What the runtime promises beyond accuracy.
#include <algorithm>
#include <cfenv>
#include <limits>
#include <thread>
#include <type_traits>

#include "generator/mesh/cells.hpp"
#include "runtime/core/patch.hpp"
#include "tests/tables/tables.hpp"

namespace fluidtab::test {
namespace {

static_assert(std::is_trivially_copyable_v<View> && std::is_trivially_copyable_v<State>);

constexpr double infinity = std::numeric_limits<double>::infinity();
const std::vector<InstructionSet> instruction_sets{InstructionSet::baseline, InstructionSet::avx2,
                                                   InstructionSet::avx512, InstructionSet::neon};

/// A batch lookup of everything.
struct Batch {
  std::vector<std::vector<double>> values;
  std::vector<double> dp_drho_e;
  std::vector<Phase> phases;
  std::vector<Status> statuses;
  std::size_t failures;

  Batch(const View& view, Pair pair, const std::vector<double>& a, const std::vector<double>& b,
        Options options = {})
      : values(property_count, a), dp_drho_e(a), phases(a.size()), statuses(a.size()) {
    Outputs out;
    for (std::size_t k = 0; k < property_count; ++k) out[static_cast<Property>(k)] = values[k].data();
    out.dp_drho_e = dp_drho_e.data();
    out.phase = phases.data();
    out.status = statuses.data();
    failures = view.lookup(pair, a.size(), a.data(), b.data(), out, options);
  }
};

std::vector<double> column(const std::vector<State>& states, Property property) {
  std::vector<double> values(states.size());
  std::ranges::transform(states, values.begin(), [&](const State& state) { return state[property]; });
  return values;
}

bool agree(double a, double b, double within) {
  return (std::isnan(a) && std::isnan(b)) || std::abs(a - b) <= within * std::abs(b);
}

}  // namespace

TEST_CASE("every instruction set's batch agrees with single calls, to rounding") {
  const View& view = co2().view;
  const std::vector<State> states = varied_states(view, 2003);
  int sets = 0;
  for (const InstructionSet set : instruction_sets) {
    if (!supported(set)) continue;
    ++sets;
    REQUIRE(view.with(set).instruction_set() == set);
    for (const Pair pair : {Pair::T_p, Pair::p_h, Pair::rho_e, Pair::p_s}) {
      std::vector<double> a = column(states, first_input(pair));
      std::vector<double> b = column(states, second_input(pair));
      for (std::size_t i = 0; i < a.size(); i += 17) (i % 2 != 0 ? a : b)[i] = i % 3 != 0 ? 1e9 : NAN;
      for (const bool clamp : {false, true}) {
        const Options options{clamp, false, Phase::liquid};
        const Batch batch(view.with(set), pair, a, b, options);
        std::size_t failures = 0;
        std::size_t differences = 0;
        for (std::size_t i = 0; i < a.size(); ++i) {
          const State one = view.at(pair, a[i], b[i], options);
          failures += one.ok() ? 0 : 1;
          bool same = one.status == batch.statuses[i] && one.phase == batch.phases[i];
          // Rounding is magnified by the singularity in the core, and by a clamp's search for the edge.
          const double within = one.status == Status::ok ? 1e-10 : 1e-6;
          for (std::size_t k = 0; k < property_count; ++k)
            same &= agree(batch.values[k][i], one[static_cast<Property>(k)], within);
          differences += same && agree(batch.dp_drho_e[i], one.dp_drho_e(), within) ? 0 : 1;
        }
        CAPTURE(std::string(name(set)));
        CAPTURE(std::string(name(pair)));
        CHECK(differences == 0);
        CHECK(batch.failures == failures);
        CHECK(failures > 100);
      }
    }
  }
  CHECK(sets >= 1);
}

TEST_CASE("a batch writes only what is asked for, and no further") {
  const std::vector<double> T(67, 300);
  const std::vector<double> p(67, 8e6);
  for (const std::size_t count : {0, 1, 7, 8, 9, 64, 66}) {
    std::vector<double> c(67, -1);
    Outputs out;
    out.c = c.data();
    CHECK(co2().view.lookup(Pair::T_p, count, T.data(), p.data(), out) == 0);
    CHECK(std::ranges::count(c, -1) == 67 - count);
  }
}

TEST_CASE("no input raises a floating-point exception, and no bad one gives a number") {
  const View& view = co2().view;
  const std::vector<double> odd{NAN,     infinity, -infinity, 0,      -0.0, -1,   5e-324,
                                -5e-324, 1e-300,   1e300,     -1e300, 1e49, 1e-49};
  const std::vector<State> states = varied_states(view, 500);
  for (const InstructionSet set : instruction_sets) {
    for (std::size_t number = 0; number < pair_count && supported(set); ++number) {
      const auto pair = static_cast<Pair>(number);
      CAPTURE(std::string(name(pair)));
      std::vector<double> a = column(states, first_input(pair));
      std::vector<double> b = column(states, second_input(pair));
      const std::size_t valid = a.size();
      for (const double x : odd) {
        for (const double y : odd) {
          a.insert(a.end(), {x, x, a[0]});
          b.insert(b.end(), {y, b[0], y});
        }
      }
      std::feclearexcept(FE_ALL_EXCEPT);
      const Batch batch(view.with(set), pair, a, b);
      const Batch clamped(view.with(set), pair, a, b, {true, true, Phase::unknown});
      for (std::size_t i = 0; i < a.size(); ++i) (void)view.with(set).slopes(pair, a[i], b[i]);
      CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
      for (std::size_t i = valid; i < a.size(); ++i) {
        if (!std::isfinite(a[i]) || !std::isfinite(b[i])) CHECK(clamped.statuses[i] == Status::invalid_input);
        // Zero is a fair value for an energy, an entropy or a quality.
        const auto bad = [&](double x, Property property) {
          return property <= Property::rho ? x < 1e-3 || x > 1e40 : std::abs(x) > 1e40;
        };
        if (bad(a[i], first_input(pair)) || bad(b[i], second_input(pair)))
          CHECK(batch.statuses[i] > Status::clamped);
        CHECK(std::isnan(batch.values[2][i]) == (batch.statuses[i] > Status::clamped));
      }
    }
  }
}

TEST_CASE("states outside the table are refused, unless the caller asks to clamp") {
  const View& view = co2().view;
  const gen::Eos& eos = co2().eos;
  const Options clamp{true, false, Phase::unknown};
  CHECK(view.at_T_p(221, 39e6).status == Status::solid);
  CHECK(view.at_T_p(221, 39e6, clamp).T == doctest::Approx(*eos.melting_T(39e6)).epsilon(1e-6));
  CHECK(view.at_T_quality(250, 1.01).status == Status::invalid_input);
  CHECK(view.at_T_quality(310, 0.5, clamp).T == doctest::Approx(view.critical_T()));
  for (const State& outside : {eos.flash(Pair::T_p, 900, 5e6), eos.flash(Pair::T_p, 217, 1e5),
                               eos.flash(Pair::T_p, 217.5, 2e6), eos.flash(Pair::T_p, 400, 60e6),
                               eos.flash(Pair::T_p, 400, 500), eos.flash(Pair::T_quality, 218, 0.5)}) {
    for (const Pair pair : single_phase_pairs) {
      CAPTURE(std::string(name(pair)));
      CAPTURE(outside.T);
      CAPTURE(outside.p);
      CHECK(look_up(view, pair, outside).status == Status::out_of_range);
      const State edge = look_up(view, pair, outside, clamp);
      REQUIRE(edge.status == Status::clamped);
      CHECK_FALSE(edge.ok());
      const double off_edge = std::min(
          {relative(edge.T, 220), relative(edge.T, 800), relative(edge.p, 1e3), relative(edge.p, 40e6)});
      CHECK(off_edge < 1e-5);
      CHECK(relative(eos.flash(Pair::rho_T, edge.rho, edge.T).h, edge.h) < 1e-5);
    }
  }
}

TEST_CASE("quality 0 or 1, fed back as (p,h), is that saturated state") {
  for (const Built* built : {&co2(), &water()}) {
    const View& view = built->view;
    for (double share = 0.02; share < 0.9995; share += 0.00713) {
      for (const double quality : {0.0, 1.0}) {
        const State saturated = view.at_T_quality(std::lerp(view.T_min(), view.critical_T(), share), quality);
        const State back = view.at_p_h(saturated.p, saturated.h);
        CHECK(back.phase == (quality == 0 ? Phase::liquid : Phase::vapor));
        CHECK(back.quality == quality);
        CHECK(relative(back.rho, saturated.rho) < 1e-13);
        CHECK(relative(back.c, saturated.c) < 1e-13);
      }
    }
  }
}

TEST_CASE("a hint settles states on the line and changes no other") {
  const View& view = co2().view;
  const Saturation line = view.saturation_at_T(270);
  const auto hint = [](Phase phase) { return Options{false, false, phase}; };
  CHECK(relative(view.at_T_p(270, line.liquid.p, hint(Phase::liquid)).rho, line.liquid.rho) < 1e-6);
  CHECK(relative(view.at_T_p(270, line.liquid.p, hint(Phase::vapor)).rho, line.vapor.rho) < 1e-6);
  const State wet = view.at_p_h(line.liquid.p, line.liquid.h, hint(Phase::two_phase));
  CHECK(wet.phase == Phase::two_phase);
  CHECK(relative(wet.c, view.at_T_quality(270, 1e-10).c) < 1e-7);
  std::vector<State> others = varied_states(view, 300);
  others.insert(others.end(),
                {view.at_T_p(270 * (1 + 1e-8), line.liquid.p), view.at_T_p(270 * (1 - 1e-8), line.liquid.p)});
  for (const State& state : others) {
    for (const Pair pair : single_phase_pairs) {
      if (pair == Pair::T_p && state.phase == Phase::two_phase) continue;
      for (const Phase phase : {Phase::liquid, Phase::vapor, Phase::two_phase}) {
        CHECK(look_up(view, pair, state, hint(phase)).c == look_up(view, pair, state).c);
      }
    }
  }
}

TEST_CASE("slopes are those of the lookups themselves") {
  const View& view = co2().view;
  for (const State& state :
       {view.at_T_p(250, 10e6), view.at_T_p(310, 8e6), view.at_T_p(600, 2e4), view.at_T_quality(260, 0.3)}) {
    for (std::size_t number = 0; number < pair_count; ++number) {
      const auto pair = static_cast<Pair>(number);
      if (state.phase == Phase::two_phase ? pair == Pair::T_p : pair >= Pair::p_quality) continue;
      CAPTURE(std::string(name(pair)));
      CAPTURE(state.T);
      const double a = state[first_input(pair)];
      const double b = state[second_input(pair)];
      const Slopes slopes = view.slopes(pair, a, b);
      const double step = 1e-7;
      for (std::size_t k = 0; k < property_count; ++k) {
        const auto of = static_cast<Property>(k);
        const double by_a =
            (view.at(pair, a * (1 + step), b)[of] - view.at(pair, a * (1 - step), b)[of]) / (2 * step);
        const double by_b =
            (view.at(pair, a, b * (1 + step))[of] - view.at(pair, a, b * (1 - step))[of]) / (2 * step);
        const double within = 1e-6 * (std::abs(by_a) + std::abs(by_b) + std::abs(state[of]));
        CHECK(std::abs(slopes.by_first[of] * a - by_a) <= within);
        CHECK(std::abs(slopes.by_second[of] * b - by_b) <= within);
      }
    }
  }
}

TEST_CASE("values and slopes are continuous across every cell's edges") {
  const View& view = co2().view;
  for (const Pair pair : {Pair::T_p, Pair::p_h, Pair::rho_e}) {
    const detail::Mesh& mesh = co2().layout.meshes[static_cast<int>(pair)];
    const auto at = [&](double x, double y) {
      const double a = x / mesh.axes.x_scale;
      const double b = detail::b_at(mesh.axes, x, y);
      return pair == Pair::T_p ? view.slopes(pair, b, a) : view.slopes(pair, a, b);
    };
    const Property of = pair == Pair::rho_e ? Property::T : Property::rho;
    double worst_value = 0;
    double worst_slope = 0;
    std::size_t edges = 0;
    for (const gen::PlacedCell& cell : gen::placed_cells(mesh)) {
      const gen::Box& box = cell.box;
      const double x = box.x0 + 0.3 * box.width();
      const double y = box.y0 + 0.3 * box.height();
      for (const auto& [one, other] : {std::pair{at(box.x0 * (1 - 1e-15), y), at(box.x0 * (1 + 1e-15), y)},
                                       std::pair{at(x, box.y0 - 1e-15), at(x, box.y0 + 1e-15)}}) {
        if (one.state.status != Status::ok || other.state.status != Status::ok ||
            one.state.phase == Phase::two_phase)
          continue;
        ++edges;
        worst_value = std::max(worst_value, relative(one.state[of], other.state[of]));
        worst_slope = std::max(worst_slope, relative(one.by_second[of], other.by_second[of]));
      }
    }
    CAPTURE(std::string(name(pair)));
    CHECK(edges > mesh.cells.size);
    // A step of the size of the error would show as 1e-7 in the value and 1e-5 in the slope. Beside the
    // critical core the true slope changes by 4e-8 between the two places.
    CHECK(worst_value < 1e-10);
    CHECK(worst_slope < 2e-7);
  }
}

TEST_CASE("rho and h are monotone along isobars and isotherms where the equation's are") {
  for (const Built* built : {&co2(), &water()}) {
    const View& view = built->view;
    std::size_t reversals = 0;
    std::size_t steps = 0;
    for (const State& state : varied_states(view, 60'000)) {
      if (state.phase == Phase::two_phase) continue;
      CHECK((state.cv > 0 && state.c > 0 && state.cp > 0));
      const Slopes slopes = view.slopes(Pair::T_p, state.T, state.p);
      if (slopes.state.status != Status::ok) continue;
      const State truth = built->eos.state(*built->eos.fluid().at_T_p(state.T, state.p));
      const double expansion = -truth.drho_dT_p() * truth.T / truth.rho;
      reversals += slopes.by_first.h > 0 && slopes.by_second.rho > 0 ? 0 : 1;
      // Right at a density maximum or an inversion curve the sign is lost in the error.
      if (std::abs(expansion) > 1e-4) reversals += slopes.by_first.rho * expansion < 0 ? 0 : 1;
      if (std::abs(1 - expansion) * truth.p > 1e-3 * truth.p * std::min(1.0, truth.p / view.critical_p())) {
        reversals += slopes.by_second.h * (1 - expansion) > 0 ? 0 : 1;
      }
      ++steps;
    }
    CHECK(steps > 30'000);
    CHECK(reversals == 0);
  }
}

TEST_CASE("threads share a view") {
  const View view = co2().view;
  const std::vector<State> states = varied_states(view, 5000);
  const std::vector<double> rho = column(states, Property::rho);
  const std::vector<double> e = column(states, Property::e);
  const Batch alone(view, Pair::rho_e, rho, e);
  std::vector<std::vector<double>> T(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(T.size());
    for (auto& result : T) threads.emplace_back([&] { result = Batch(view, Pair::rho_e, rho, e).values[0]; });
  }
  for (const auto& result : T) CHECK(result == alone.values[0]);
}

}  // namespace fluidtab::test
