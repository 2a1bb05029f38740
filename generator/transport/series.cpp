#include "generator/transport/series.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace fluidtab::gen::transport {

double positive(const Yaml& value) {
  const double x = value.number();
  if (x <= 0) value.fail(fmt::format("{} is not above zero; give a positive number", x));
  return x;
}

std::vector<double> exactly(std::size_t count, const Yaml& list) {
  std::vector<double> numbers = list.numbers();
  if (numbers.size() != count) list.fail(fmt::format("has {} numbers; give {}", numbers.size(), count));
  return numbers;
}

Scales::Scales(const YamlMap& term, bool needs_density)
    : T_r_(positive(term["T_r"])), molar_(term.has("rho_r_molar")) {
  if (molar_ && term.has("rho_r")) term.fail("has both rho_r and rho_r_molar; give one");
  if (molar_ || needs_density || term.has("rho_r")) rho_r_ = positive(term[molar_ ? "rho_r_molar" : "rho_r"]);
}

Reduced Scales::reduce(const Conditions& at) const { return {std::log(tau(at)), std::log(delta(at))}; }

Series::Series(const Yaml& lists) {
  const YamlMap map = lists.map({"n", "t", "d", "l"});
  const std::vector<double> n = map["n"].numbers();
  if (n.empty()) map["n"].fail("is empty; give at least one coefficient");
  const auto exponents = [&](const char* key) {
    return map.has(key) ? exactly(n.size(), map[key]) : std::vector<double>(n.size());
  };
  const std::vector<double> t = exponents("t");
  const std::vector<double> d = exponents("d");
  const std::vector<double> l = exponents("l");
  for (std::size_t i = 0; i < n.size(); ++i) terms_.push_back({n[i], t[i], d[i], l[i]});
}

double Series::operator()(Reduced x) const {
  double sum = 0;
  for (const auto& [n, t, d, l] : terms_) {
    const double decay = l == 0 ? 0 : std::exp(l * x.ln_delta);
    sum += n * std::exp(t * x.ln_tau + d * x.ln_delta - decay);
  }
  return sum;
}

double Series::at_zero_density(Reduced x) const {
  double sum = 0;
  for (const Power& term : terms_) {
    if (term.d == 0) sum += term.n * std::exp(term.t * x.ln_tau);
  }
  return sum;
}

bool Series::uses_density() const {
  return std::ranges::any_of(terms_, [](const Power& term) { return term.d != 0 || term.l != 0; });
}

}  // namespace fluidtab::gen::transport
