#include "generator/verification/tally.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "runtime/core/numbers.hpp"

namespace fluidtab::gen {
namespace {

// An error's bin is the top bits of its double: sixteen bins an octave, from 2^-56 to 1.
constexpr int bin_shift = detail::mantissa_bits - 4;
constexpr std::size_t bins = std::size_t{56} * 16;
constexpr std::size_t most_wrong = 10;

std::uint64_t first_bin() { return detail::to_bits(0x1p-56) >> bin_shift; }

std::size_t bin_of(double error) {
  return std::clamp(detail::to_bits(error) >> bin_shift, first_bin(), first_bin() + bins - 1) - first_bin();
}

double top_of(std::size_t bin) { return detail::from_bits((first_bin() + bin + 1) << bin_shift); }

}  // namespace

void Tally::Cell::note(double error, const std::array<double, 3>& at) {
  if (std::tie(error, at) > std::tie(worst, where)) {
    worst = error;
    where = at;
  }
  histogram.resize(bins);
}

void Tally::add(Pair pair, std::size_t quantity, double error, const State& truth) {
  Cell& cell = cells_[static_cast<std::size_t>(pair) * headings_.size() + quantity];
  if (error >= cell.worst) cell.note(error, {truth.T, truth.p, truth.rho});
  ++cell.histogram[bin_of(error)];
  if (error > crowding * headings_[quantity].bound) crowded_.emplace_back(pair, truth);
}

void Tally::add_wrong(Pair pair, const State& truth, std::string what) {
  ++wrong_count_;
  if (wrong_.size() < most_wrong)
    wrong_.push_back({pair, truth[first_input(pair)], truth[second_input(pair)], std::move(what)});
}

void Tally::merge(const Tally& other) {
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const Cell& cell = other.cells_[i];
    if (cell.histogram.empty()) continue;
    cells_[i].note(cell.worst, cell.where);
    std::ranges::transform(cells_[i].histogram, cell.histogram, cells_[i].histogram.begin(), std::plus{});
  }
  wrong_count_ += other.wrong_count_;
  wrong_.insert(wrong_.end(), other.wrong_.begin(), other.wrong_.end());
  std::ranges::sort(wrong_, {}, &WrongAnswer::what);
  wrong_.resize(std::min(wrong_.size(), most_wrong));
  crowded_.insert(crowded_.end(), other.crowded_.begin(), other.crowded_.end());
}

Verification Tally::result() const {
  Verification result;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const Cell& cell = cells_[i];
    if (cell.histogram.empty()) continue;
    const std::uint64_t states =
        std::accumulate(cell.histogram.begin(), cell.histogram.end(), std::uint64_t{0});
    std::size_t bin = 0;
    for (std::uint64_t below = cell.histogram[0]; 100 * below < 99 * states;) below += cell.histogram[++bin];
    const Heading& heading = headings_[i % headings_.size()];
    result.errors.push_back({static_cast<Pair>(i / headings_.size()), heading.name, heading.bound, cell.worst,
                             std::min(top_of(bin), cell.worst), cell.where[0], cell.where[1], cell.where[2],
                             states});
  }
  result.wrong_count = wrong_count_;
  result.wrong = wrong_;
  return result;
}

std::vector<std::pair<Pair, State>> Tally::crowded() const {
  std::vector<std::pair<Pair, State>> states = crowded_;
  std::ranges::sort(
      states, {}, [](const auto& entry) { return std::tie(entry.first, entry.second.T, entry.second.rho); });
  return states;
}

}  // namespace fluidtab::gen
