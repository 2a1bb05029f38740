#pragma once

#include <optional>
#include <span>
#include <vector>

#include "generator/equilibrium/critical_region.hpp"
#include "generator/equilibrium/quality_line.hpp"
#include "generator/equilibrium/tie_line.hpp"

namespace fluidtab::gen {

/// A mixture's two-phase states: its envelope, and every state inside by continuation from there. A state
/// found that way has the roots of the envelope's own phases, so it is never trivial or spurious.
class Dome {
 public:
  /// Traces the envelope down to `T_end`.
  Dome(TieLines equations, double T_end);
  Dome(const Dome&) = delete;
  Dome& operator=(const Dome&) = delete;

  [[nodiscard]] const TieLines& equations() const { return equations_; }
  [[nodiscard]] const QualityLine& bubble() const { return bubble_; }
  [[nodiscard]] const QualityLine& dew() const { return dew_; }
  [[nodiscard]] const std::optional<CriticalRegion>& critical_region() const { return region_; }

  /// The nodes of `side` along which the ratio falls: up to the critical point, if the side gets there.
  [[nodiscard]] static std::span<const QualityLine::Node> charted(const QualityLine& side);

  /// Whether the envelope is closed, and known down to `T`.
  [[nodiscard]] bool known_at(double T) const;

  [[nodiscard]] std::optional<TieLine> at(double ln_ratio, double quality, const Split* near) const;

  /// Every state of this quality that meets `target`.
  [[nodiscard]] std::vector<TieLine> at(Target target, double quality) const;

  /// Whether a state lies well inside the envelope. It solves nothing.
  [[nodiscard]] bool holds(Target a, Target b) const;

  /// Where a state lies, given `a` and `b`; `b` must be monotonic at constant `a`.
  struct Place {
    enum class Kind { outside, edge, inside, too_cold, unsolved };
    Kind kind = Kind::outside;
    TieLine line;            ///< for `edge` and `inside`
    bool azeotrope = false;  ///< on both edges at once
  };
  /// A state within `edge_width` of the envelope, in `b`, is on its edge.
  [[nodiscard]] Place locate(Target a, Target b, double edge_width, double T_floor) const;

 private:
  void trace(QualityLine& side, const TieLine& start);
  [[nodiscard]] bool enter(TieLine& line, Target a, Target b, double T_floor) const;

  TieLines equations_;
  double T_end_;
  std::optional<CriticalRegion> region_;
  QualityLine bubble_;
  QualityLine dew_;
};

}  // namespace fluidtab::gen
