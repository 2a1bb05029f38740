// Times the equation of state for eos.py. Reads lines of "T p rho", and prints nanoseconds a state.
#include "generator/equilibrium/eos.hpp"

#include <algorithm>
#include <chrono>
#include <iostream>

#include "generator/fluids/fluid.hpp"

using namespace fluidtab;

int main(int count, char** words) {
  if (count != 2) return 2;
  gen::EosSpec spec;
  spec.components = {{gen::find_fluid(words[1]).text}};
  const gen::Eos eos(spec);
  std::vector<gen::Point> states;
  for (gen::Point state; std::cin >> state.T >> state.p >> state.rho;) states.push_back(state);

  bool agrees = true;
  const auto time = [&](const auto& pressure_or_density_ratio) {
    double best = INFINITY;
    for (int run = 0; run < 5; ++run) {
      const auto start = std::chrono::steady_clock::now();
      for (const gen::Point& state : states) agrees &= std::abs(pressure_or_density_ratio(state) - 1) < 1e-6;
      best = std::min(
          best, std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
    }
    std::cout << best / static_cast<double>(states.size()) << '\n';
  };
  time([&](const gen::Point& at) { return eos.fluid().substance().at(at.T, at.rho).p / at.p; });
  time([&](const gen::Point& at) { return eos.flash(Pair::rho_T, at.rho, at.T).p / at.p; });
  time([&](const gen::Point& at) { return eos.flash(Pair::T_p, at.T, at.p).rho / at.rho; });
  return agrees ? 0 : 1;
}
