// Binary data that fluid files hold themselves, under the key binary_pairs. They take precedence over the
// bundled data, which is how a table keeps its mixture's equation whatever becomes of the library.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "generator/fluids/binary_pair.hpp"
#include "generator/text/yaml.hpp"

namespace fluidtab::gen {

/// One entry of binary_pairs, in which the file's own fluid is the first. Throws InputError.
BinaryPair read_own_pair(const Yaml& yaml);

/// The data for each two fluids of a mixture.
class MixturePairs {
 public:
  /// Borrows `fluids`. Throws InputError if their files give one pair twice.
  explicit MixturePairs(const std::vector<Fluid>& fluids);

  /// For i < j: the files' own data, or else the bundled data.
  [[nodiscard]] std::optional<BinaryPair> find(std::size_t i, std::size_t j) const;

  /// The file of fluid `i`, with its pairs with all later fluids written out. A pair without data gets the
  /// Lorentz-Berthelot rules. Together, these files need no bundled data.
  [[nodiscard]] std::string complete_file(std::size_t i) const;

 private:
  const std::vector<Fluid>* fluids_;
  std::map<std::pair<std::size_t, std::size_t>, BinaryPair> own_;
};

}  // namespace fluidtab::gen
