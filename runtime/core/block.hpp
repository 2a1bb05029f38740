// A block of states, in stages. Each stage is a short loop with no dependence between states, so the
// processor overlaps their cache misses. Coordinates and formulas run across states in SIMD lanes; the
// bicubics run across properties, which needs no gathers.
#pragma once

#include "runtime/core/direct.hpp"
#include "runtime/core/dome_block.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

template <Plane plane>
class Block {
 public:
  /// `count` is a multiple of `width`.
  static std::size_t run(const Layout& layout, std::size_t count, const double* a, const double* b,
                         Phase hint, const BlockOutputs& out) noexcept {
    Block block(layout, count, a, b, hint, out);
    block.find_entries();
    block.sort_boundary_states();
    if (block.dome_.two_phase_count() + block.doubtful_.size < count) {
      block.weigh();
      block.interpolate();
      block.write_single_phase();
    }
    if (plane != plane_p_T)
      block.dome_.write(out, block.secondary_, [&block](std::size_t i) { block.doubt(i); });
    block.write_doubtful();
    return block.failures_;
  }

 private:
  using Dome = DomeBlock<plane>;

  FLUIDTAB_INLINE Block(const Layout& layout, std::size_t count, const double* a, const double* b, Phase hint,
                        const BlockOutputs& out) noexcept
      : dome_(layout),
        layout_(layout),
        mesh_(layout.meshes[plane]),
        out_(out),
        count_(count),
        given_a_(a),
        given_b_(b),
        hint_(hint) {
    each_secondary(Values<double>{},
                   [&](Property property, double) { secondary_ |= wanted(property) != nullptr; });
    __builtin_memset(out.status, 0, block_size);
    __builtin_memset(route_, route_patch, block_size);
  }

  [[nodiscard]] FLUIDTAB_INLINE double* wanted(Property property) const noexcept {
    return out_.values[static_cast<int>(property)];
  }

  /// Fills a_, b_, x_, y_ and entry_. A state off the mesh gets harmless stand-ins.
  FLUIDTAB_INLINE void find_entries() noexcept {
    const Axes axes = mesh_.axes;
    alignas(64) std::uint64_t slot[block_size];
    alignas(64) std::uint64_t lost[block_size];
    for (std::size_t i = 0; i < count_; i += width) {
      // Screened as integers, since comparing a NaN would trap.
      const auto a_bits = load<VectorBits>(given_a_ + i);
      const auto b_bits = load<VectorBits>(given_b_ + i);
      const auto sane = (a_bits - to_bits(least_input) < to_bits(greatest_input) - to_bits(least_input)) &
                        ((b_bits & ~sign_bit) < to_bits(greatest_input));
      const Vector a = from_bits(sane ? a_bits : VectorBits{} + bits_of_one);
      const Vector b = from_bits(sane ? b_bits : VectorBits{} + bits_of_one);
      const Position<Vector> at = position(axes, a, b);
      const VectorBits x = fixed_x(axes, at.x);
      const VectorBits y = fixed_y(at.y);
      const auto found = sane & on_mesh(axes, x, y);
      store(a_ + i, a);
      store(b_ + i, plane == plane_p_T ? at_least(b, least_input) : b);
      store(x_ + i, found ? at.x : Vector{} + 1.0);
      store(y_ + i, found ? at.y : Vector{});
      store(slot + i, found ? top_slot(axes, x, y) : VectorBits{});
      store(lost + i, ~found);
    }
    const std::uint32_t* index = mesh_.index.data;
    Selection unsettled;
    for (std::size_t i = 0; i < count_; ++i) {
      entry_[i] = index[slot[i]] | static_cast<std::uint32_t>(lost[i]);
      unsettled.add_if(kind_of(entry_[i]) != entry_plain, i);
    }
    for (const std::size_t i : unsettled) {
      entry_[i] = lost[i] != 0 ? off_mesh : descend(mesh_, entry_[i], fixed_x(axes, x_[i]), fixed_y(y_[i]));
      boundary_.add_if(kind_of(entry_[i]) != entry_plain, i);
    }
  }

  /// Routes each state whose entry is not plain, and leaves a cell's number in every entry_.
  FLUIDTAB_INLINE void sort_boundary_states() noexcept {
    const bool mixture = is_mixture(layout_);
    if (plane != plane_p_T && !mixture) find_dome_states();
    for (const std::size_t i : boundary_) {
      if (kind_of(entry_[i]) == entry_cut && route_[i] == route_patch && !mixture) {
        entry_[i] = cell_of(layout_, plane, entry_[i], a_[i], b_[i], hint_);
      } else {
        entry_[i] = 0;
        if (route_[i] == route_patch) doubt(i);
      }
    }
  }

  FLUIDTAB_INLINE void find_dome_states() noexcept {
    for (const std::size_t i : boundary_) {
      if (to_bits(a_[i]) == to_bits(given_a_[i]) && to_bits(b_[i]) == to_bits(given_b_[i]))
        dome_.offer(i, a_[i], b_[i]);
    }
    dome_.sort([this](std::size_t i, auto kind) {
      route_[i] = kind == Dome::two_phases ? route_dome : route_patch;
      if (kind == Dome::unclear) doubt(i);
    });
  }

  FLUIDTAB_INLINE void weigh() noexcept {
    alignas(64) std::uint64_t levels[block_size];
    const Cell* cells = mesh_.cells.data;
    for (std::size_t i = 0; i < count_; ++i) {
      levels[i] = cells[entry_[i]].level_x | std::uint32_t{cells[entry_[i]].level_y} << 16;
    }
    for (std::size_t i = 0; i < count_; i += width) {
      const auto both = load<VectorBits>(levels + i);
      store_weights(weight_x_, i, hermite(fraction_x(load<Vector>(x_ + i), both & 0xFFFF)));
      store_weights(weight_y_, i, hermite(fraction_y(load<Vector>(y_ + i), both >> 16)));
    }
  }

  FLUIDTAB_INLINE void interpolate() noexcept {
    const Cell* cells = mesh_.cells.data;
    for (std::size_t group = 0; group < (secondary_ ? 2 : 1); ++group) {
      const Node* nodes = mesh_.nodes.data + group * mesh_.node_count;
      for (std::size_t i = 0; i < count_; ++i) {
        lanes_[group][i] =
            bicubic(nodes, cells[entry_[i]], weights_of(weight_x_, i), weights_of(weight_y_, i));
      }
    }
  }

  FLUIDTAB_INLINE void write_single_phase() noexcept {
    const Constants k = layout_.constants;

    const double dense = k.rho_c > 0 ? k.rho_c : greatest_input;
    const double p_liquid = lowest_liquid_p(layout_, plane);
    const bool entropy = wanted(Property::s) != nullptr;
    for (std::size_t i = 0; i < count_; i += width) {
      const auto write = [&](Property property, Vector value) __attribute__((always_inline)) {
        if (double* column = wanted(property)) store(column + i, value);
      };
      const Transposed primary(lanes_[0] + i);
      Values<Vector> x;
      primary_values(plane, k.R, load<Vector>(a_ + i), load<Vector>(b_ + i), primary.lane, x);
      if (!entropy) x.s = Vector{};  // lets the compiler skip the logarithm
      x.quality = x.void_fraction = x.rho > dense ? Vector{} : Vector{} + 1.0;
      each_primary(x, write);
      if (secondary_) {
        secondary_values(k, Transposed(lanes_[1] + i).lane, x);
        each_secondary(x, write);
      }
      if (out_.phase != nullptr) {
        for (int j = 0; j < width; ++j) out_.phase[i + j] = single_phase(k, x.T[j], x.p[j], x.rho[j]);
      }
      const Flags flags = flags_of(may_fail(k, x) | ((x.p < p_liquid) & (x.rho > dense)));
      std::uint64_t any = 0;
      __builtin_memcpy(&any, &flags, sizeof flags);
      for (int j = 0; any != 0 && j < width; ++j) {
        if (flags[j] == 0 || route_[i + j] != route_patch) continue;
        const Status status = verdict(layout_, slack_for(k, plane), x.T[j], x.p[j], x.rho[j], x.c[j], false);
        out_.status[i + j] = status;
        if (status > Status::near_critical || (x.p[j] < p_liquid && x.rho[j] > dense)) doubt(i + j);
      }
    }
  }

  /// States that seem to have failed are rare, and take the single-state path. So do those in or beside a
  /// mixture's envelope, whose search costs far more than the stages save.
  void write_doubtful() noexcept {
    for (const std::size_t i : doubtful_) {
      const State state = direct_state<plane>(layout_, given_a_[i], given_b_[i], hint_);
      write(i, state);
      failures_ += state.status > Status::near_critical ? 1 : 0;
    }
  }

  FLUIDTAB_INLINE void doubt(std::size_t i) noexcept {
    route_[i] = route_alone;
    doubtful_.add_if(true, i);
  }

  FLUIDTAB_INLINE void write(std::size_t i, const State& state) const noexcept {
    const auto put = [&](Property property, double value) __attribute__((always_inline)) {
      if (double* column = wanted(property)) column[i] = value;
    };
    each_primary(state, put);
    if (secondary_) each_secondary(state, put);
    if (out_.phase != nullptr) out_.phase[i] = state.phase;
    out_.status[i] = state.status;
  }

  using WeightColumns = double[4][block_size];

  static FLUIDTAB_INLINE void store_weights(WeightColumns& to, std::size_t i,
                                            const Weights<Vector>& w) noexcept {
    store(to[0] + i, w.value_0);
    store(to[1] + i, w.slope_0);
    store(to[2] + i, w.value_1);
    store(to[3] + i, w.slope_1);
  }

  static FLUIDTAB_INLINE Weights<double> weights_of(const WeightColumns& from, std::size_t i) noexcept {
    return {from[0][i], from[1][i], from[2][i], from[3][i]};
  }

  enum Route : std::uint8_t { route_patch, route_dome, route_alone };

  // Left unset: each stage fills what the next reads.
  alignas(64) double a_[block_size];
  alignas(64) double b_[block_size];
  alignas(64) double x_[block_size];
  alignas(64) double y_[block_size];
  alignas(64) WeightColumns weight_x_;
  alignas(64) WeightColumns weight_y_;
  alignas(64) Lanes lanes_[2][block_size];
  Dome dome_;
  std::uint32_t entry_[block_size];
  Route route_[block_size];
  Selection boundary_;

  Selection doubtful_;

  const Layout& layout_;
  const Mesh& mesh_;
  const BlockOutputs& out_;
  std::size_t count_;
  const double* given_a_;
  const double* given_b_;
  std::size_t failures_ = 0;
  Phase hint_;
  bool secondary_ = false;
};

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
