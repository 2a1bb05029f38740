// The states of a block that may lie in a pure fluid's dome, in stages like those of block.hpp.
#pragma once

#include "runtime/core/block_parts.hpp"
#include "runtime/core/two_phase.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

template <Plane plane>
class DomeBlock {
 public:
  enum Kind : std::int8_t { one_phase = 0, two_phases = 1, unclear = 2 };

  FLUIDTAB_INLINE explicit DomeBlock(const Layout& layout) noexcept : layout_(layout) {}

  /// Takes the block's state number i, if a tie line can pass through it.
  FLUIDTAB_INLINE void offer(std::size_t i, double a, double b) noexcept {
    const double key = plane == plane_p_h ? a : 1 / a;
    a_[states_.size] = a;
    b_[states_.size] = b;
    key_[states_.size] = key;
    states_.add_if(plane == plane_p_h ? line_covers_p(layout_, key) : line_covers_v_e(layout_, key, b), i);
  }

  /// Calls `route(i, kind)` for each state taken. Those on the line itself are `unclear`.
  template <class Route>
  FLUIDTAB_INLINE void sort(Route route) noexcept {
    if (states_.size == 0) return;
    for (count_ = states_.size; count_ % width != 0; ++count_) {
      a_[count_] = a_[0];
      b_[count_] = b_[0];
      key_[count_] = key_[0];
    }
    find_pieces();
    find_places();
    for (std::size_t k = 0; k < count_; ++k) T_[k] = temperature_at(layout_, {piece_[k], t_[k]});
    evaluate(group_volume);
    for (std::size_t k = 0; k < count_; k += width) {
      const Transposed volume(lanes_[group_volume] + k);
      const auto value = load<Vector>((plane == plane_p_h ? b_ : key_) + k);
      const Vector to_liquid = value - volume.lane[plane == plane_p_h ? 2 : 0];
      const Vector to_vapor = volume.lane[plane == plane_p_h ? 3 : 1] - value;
      // Wider than any band of `lever`.
      const Vector band =
          3e-10 *
          (plane == plane_p_h ? layout_.constants.R * load<Vector>(T_ + k) + magnitude(value) : value);
      const auto inside = (to_liquid > band) & (to_vapor > band);
      const auto outside = (to_liquid < -band) | (to_vapor < -band);
      store(quality_ + k, (inside ? to_liquid : Vector{}) / (inside ? to_liquid + to_vapor : Vector{} + 1.0));
      store(kind_ + k, flags_of((inside & int{two_phases}) | (~(inside | outside) & int{unclear})));
    }
    for (std::size_t k = 0; k < states_.size; ++k) {
      route(states_.item[k], static_cast<Kind>(kind_[k]));
      inside_.add_if(kind_[k] == two_phases, k);
    }
  }

  [[nodiscard]] FLUIDTAB_INLINE std::size_t two_phase_count() const noexcept { return inside_.size; }

  /// Writes the two-phase states, and calls `doubt(i)` for those whose status may not be `ok`.
  template <class Doubt>
  FLUIDTAB_INLINE void write(const BlockOutputs& out, bool secondary, Doubt doubt) noexcept {
    if (inside_.size == 0) return;
    const Constants k = layout_.constants;
    evaluate(group_entropy);
    if (secondary || plane == plane_rho_e) evaluate(group_line);
    for (int group = group_sound; secondary && group < saturation_groups; ++group)
      evaluate(static_cast<SaturationGroup>(group));
    alignas(64) double results[property_count][block_size];
    std::int8_t unsure[block_size];
    for (std::size_t i = 0; i < count_; i += width) {
      const auto lanes = [&](SaturationGroup group) __attribute__((always_inline)) {
        return Transposed(lanes_[group] + i);
      };
      const auto keep = [&](Property property, Vector value) __attribute__((always_inline)) {
        store(results[static_cast<int>(property)] + i, value);
      };
      const auto a = load<Vector>(a_ + i);
      Values<Vector> x;
      mixed_primary_values(k.R, load<Vector>(T_ + i), plane == plane_p_h ? a : lanes(group_line)[0],
                           load<Vector>(quality_ + i), lanes, x);
      if (secondary) {
        mixed_secondary_values<Vector>(k, Phase::two_phase, lanes, x);
        each_secondary(x, keep);
      }
      (plane == plane_p_h ? x.h : x.e) = load<Vector>(b_ + i);
      if (plane == plane_rho_e) x.rho = a;
      each_primary(x, keep);
      store(unsure + i, flags_of(may_fail(k, x) | is_blurred(k, x)));
    }
    for (std::size_t property = 0; property < property_count; ++property) {
      double* column = out.values[property];
      if (column == nullptr) continue;
      for (const std::size_t i : inside_) column[states_.item[i]] = results[property][i];
    }
    for (const std::size_t i : inside_) {
      if (out.phase != nullptr) out.phase[states_.item[i]] = Phase::two_phase;
      if (unsure[i] != 0) doubt(states_.item[i]);
    }
  }

 private:
  /// `last_reached` for all the states, a step at a time, so that no load waits for the one before.
  FLUIDTAB_INLINE void find_pieces() noexcept {
    const TieLine* lines = layout_.tie_lines.data;
    for (std::size_t k = 0; k < count_; ++k) piece_[k] = 0;
    for (auto left = static_cast<std::uint32_t>(layout_.saturation.size); left > 1; left -= left / 2) {
      const std::uint32_t half = left / 2;
      for (std::size_t k = 0; k < count_; ++k) {
        const TieLine& line = lines[piece_[k] + half];
        const bool reached = plane == plane_p_h ? line.p <= key_[k] : tie_line_e(line, key_[k]) <= b_[k];
        piece_[k] += half & -static_cast<std::uint32_t>(reached);
      }
    }
  }

  FLUIDTAB_INLINE void find_places() noexcept {
    if (plane == plane_p_h) {
      for (std::size_t k = 0; k < count_; ++k) t_[k] = place_at_p(layout_, piece_[k], key_[k]).t;
      return;
    }
    alignas(64) double terms[saturation_terms][block_size];
    for (std::size_t k = 0; k < count_; ++k) {
      for (int n = 0; n < saturation_terms; ++n) terms[n][k] = tie_line_term(layout_, piece_[k], n, key_[k]);
    }
    for (std::size_t k = 0; k < count_; k += width) {
      const auto term = [&](int n) __attribute__((always_inline)) { return load<Vector>(terms[n] + k); };
      store(t_ + k, tie_line_root(term, load<Vector>(b_ + k)));
    }
  }

  FLUIDTAB_INLINE void evaluate(SaturationGroup group) noexcept {
    for (std::size_t k = 0; k < count_; ++k)
      lanes_[group][k] = saturation_lanes(layout_, {piece_[k], t_[k]}, group);
  }

  // Indexed by a state's place in `states_`, and left unset: each stage fills what the next reads.
  alignas(64) double a_[block_size];
  alignas(64) double b_[block_size];
  alignas(64) double key_[block_size];  ///< p or v
  alignas(64) double t_[block_size];
  alignas(64) double T_[block_size];
  alignas(64) double quality_[block_size];
  alignas(64) Lanes lanes_[saturation_groups][block_size];
  std::uint32_t piece_[block_size];
  std::int8_t kind_[block_size];
  Selection states_;
  Selection inside_;
  std::size_t count_ = 0;  ///< filled up to whole vectors
  const Layout& layout_;
};

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
