#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace fluidtab::gen {

/// A named mixture of bundled fluids, from tables/mixtures/blends.yaml.
struct Blend {
  std::string name;
  std::vector<std::pair<std::string, double>> fractions;
  bool by_mass = false;
  std::string source;

  /// As --fluid takes it: "R32=0.5,R125=0.5".
  [[nodiscard]] std::string composition() const;
};

/// After a blend's name, this asks for the mixture even where a pseudo-pure fluid has the same name.
inline constexpr std::string_view mixture_suffix = ".mix";

const std::vector<Blend>& bundled_blends();

/// In any letter case, with or without the suffix. Null if there is no such blend.
const Blend* find_blend(std::string_view name);

}  // namespace fluidtab::gen
