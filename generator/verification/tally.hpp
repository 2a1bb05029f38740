// Collects errors. Merging tallies gives the same result in any order.
#pragma once

#include <array>
#include <map>
#include <vector>

#include "generator/verification/verify.hpp"

namespace fluidtab::gen {

class Tally {
 public:
  /// What is counted: a name and a bound for each quantity.
  struct Heading {
    std::string name;
    double bound;
  };

  explicit Tally(const std::vector<Heading>& headings)
      : headings_(headings), cells_(pair_count * headings.size()) {}

  void add(Pair pair, std::size_t quantity, double error, const State& truth);
  void add_wrong(Pair pair, const State& truth, std::string what);
  void merge(const Tally& other);

  [[nodiscard]] Verification result() const;

  /// The states at which a pair came within `crowding` of a bound, in a fixed order.
  [[nodiscard]] std::vector<std::pair<Pair, State>> crowded() const;
  static constexpr double crowding = 0.95;

 private:
  struct Cell {
    double worst = -1;
    std::array<double, 3> where{};  ///< T, p, rho
    std::vector<std::uint64_t> histogram;

    void note(double error, const std::array<double, 3>& at);
  };

  const std::vector<Heading>& headings_;
  std::vector<Cell> cells_;
  std::uint64_t wrong_count_ = 0;
  std::vector<WrongAnswer> wrong_;
  std::vector<std::pair<Pair, State>> crowded_;
};

}  // namespace fluidtab::gen
