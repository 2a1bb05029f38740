#include "generator/verification/verify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>

#include "generator/mesh/builder.hpp"
#include "generator/text/error.hpp"
#include "generator/verification/comparison.hpp"
#include "generator/verification/sampler.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t chunk_size = 2048;

/// How often a build may refine where its verification came too close to the bound.
constexpr int most_repairs = 6;

struct Findings {
  Verification verification;
  std::vector<std::pair<Pair, State>> crowded;
};

Findings examine(const detail::Layout& table, const Eos& eos, const VerifyOptions& options,
                 const Work& work) {
  const detail::Constants& k = table.constants;
  const Region region(eos, {k.T_min, k.T_max, k.p_min, k.p_max}, table.melting);
  const Comparison comparison(table, region);
  std::vector<std::pair<detail::Plane, Box>> cells;
  for (const detail::Plane plane : {detail::plane_p_T, detail::plane_p_h, detail::plane_rho_e}) {
    for (const PlacedCell& cell : placed_cells(table.meshes[plane])) cells.emplace_back(plane, cell.box);
  }
  for (const PlacedCell& cell : placed_cells(table.split)) cells.emplace_back(detail::plane_count, cell.box);
  const std::uint64_t total = cells.size() + options.states;
  const std::uint64_t chunks = (total + chunk_size - 1) / chunk_size;
  Tally tally(comparison.headings());
  std::uint64_t count = 0;
  std::mutex guard;
  const auto run_chunk = [&](std::uint64_t chunk) {
    Sampler sampler(region, options.seed, chunk);
    std::vector<State> states;
    for (std::uint64_t i = chunk * chunk_size; i < std::min(total, (chunk + 1) * chunk_size); ++i) {
      const std::optional<State> state =
          i < cells.size() ? sampler.in_cell(table, cells[i].first, cells[i].second) : sampler.next();
      if (state) states.push_back(*state);
    }
    Tally part(comparison.headings());
    comparison.compare(states, chunk % 2 == 0, part);
    for (const Split& split : sampler.splits()) comparison.compare_phases(split, part);
    const std::scoped_lock lock(guard);
    tally.merge(part);
    count += states.size();
  };
  const std::uint64_t step = std::max<std::uint64_t>(chunks / 20, 64);
  for (std::uint64_t first = 0; first < chunks; first += step) {
    work.report("verifying", fmt::format("{} of {} states", first * chunk_size, total));
    work.for_each(std::min(step, chunks - first), [&](std::size_t i) { run_chunk(first + i); });
  }
  Findings findings{tally.result(), tally.crowded()};
  findings.verification.seed = options.seed;
  findings.verification.states = count;
  return findings;
}

}  // namespace

bool Verification::passed() const {
  return wrong_count == 0 &&
         std::ranges::all_of(errors, [](const MeasuredError& error) { return error.worst <= error.bound; });
}

std::string Verification::failure() const {
  if (!wrong.empty()) {
    const WrongAnswer& first = wrong.front();
    return fmt::format("{} lookups gave a wrong status or phase; {} = ({}, {}) gave {}", wrong_count,
                       name(first.pair), first.first, first.second, first.what);
  }
  const auto worst = std::ranges::max_element(
      errors, {}, [](const MeasuredError& error) { return error.worst / error.bound; });
  if (worst == errors.end()) return {};
  return fmt::format("from {}, the error in {} is {:.3g}, {:.3g} times its bound, {}, rho = {:.9g} kg/m^3",
                     name(worst->pair), worst->quantity, worst->worst, worst->worst / worst->bound,
                     at_state(worst->T, worst->p), worst->rho);
}

Verification verify(const detail::Layout& table, const Eos& eos, const VerifyOptions& options,
                    const Work& work) {
  return examine(table, eos, options, work).verification;
}

VerifiedTable build_verified(const Recipe& recipe, const Work& work, VerifyOptions options) {
  const Eos eos(recipe.eos);
  TableBuilder builder(recipe, eos, work);
  // Each round has a seed of its own, so the errors that the table records come from states that played
  // no part in making it.
  for (int repairs = 0;; ++repairs, ++options.seed) {
    const Findings findings = examine(builder.table().layout(), eos, options, work);
    const Verification& verification = findings.verification;
    if (verification.passed()) return {std::move(builder.table()), verification};
    if (repairs == most_repairs || verification.wrong_count != 0 || !builder.refine_at(findings.crowded)) {
      throw ComputeError("the table does not meet its bound: " + verification.failure());
    }
  }
}

}  // namespace fluidtab::gen
