// One state, from a pair that has a mesh of its own.
#pragma once

#include "runtime/core/envelope.hpp"
#include "runtime/core/patch.hpp"
#include "runtime/core/two_phase.hpp"
#include "runtime/core/verdict.hpp"

namespace fluidtab::detail {
inline namespace FLUIDTAB_ISA {

/// The cell that serves a single-phase state whose entry is plain or cut.
FLUIDTAB_INLINE std::uint32_t cell_of(const Layout& layout, Plane plane, std::uint32_t entry, double a,
                                      double b, Phase hint) noexcept {
  const bool two_patches = plane == plane_p_T && kind_of(entry) == entry_cut;
  return (entry & entry_payload_mask) + (two_patches ? side_of_line(layout, a, b, hint) : 0);
}

/// The state at screened coordinates, in the table's range or not. False where the table has no values.
/// Unless `trimmed`, a cut cell carries its one phase on into the dome.
FLUIDTAB_INLINE bool evaluate(const Layout& layout, Plane plane, double a, double b, Phase hint, bool trimmed,
                              State& state) noexcept {
  const Mesh& mesh = layout.meshes[plane];
  const Position<double> at = position(mesh.axes, a, b);
  const std::uint32_t entry = locate(mesh, at);
  const bool by_envelope = kind_of(entry) != entry_plain && trimmed && is_mixture(layout);
  if (kind_of(entry) != entry_plain) {
    if (by_envelope) {
      const bool swap = plane == plane_p_T;
      if (split_state(layout, pair_of(plane), swap ? b : a, swap ? a : b, hint, state)) return true;
    } else if (plane != plane_p_T && trimmed) {
      const DomePlace place = dome_place(layout, plane, a, b, hint);
      if (place.lever.phase != Phase::unknown) {
        dome_state(layout, plane, a, b, place, true, state);
        return true;
      }
    }
    if (kind_of(entry) == entry_empty) return false;
  }
  const Spot here = spot(mesh, cell_of(layout, plane, entry, a, b, hint), at);
  const Weights<double> x = hermite(here.x);
  const Weights<double> y = hermite(here.y);
  single_phase_state(layout.constants, plane, a, b, bicubic(mesh.nodes.data, *here.cell, x, y),
                     bicubic(mesh.nodes.data + mesh.node_count, *here.cell, x, y), state);
  if (by_envelope && plane != plane_p_T) return !past_envelope(layout, plane, state);
  if (by_envelope && on_divide(layout, a, b)) state.status = Status::ambiguous;
  return state.p >= lowest_liquid_p(layout, plane) || !is_dense(layout.constants, state.rho);
}

template <Plane plane>
FLUIDTAB_INLINE State direct_state(const Layout& layout, double a, double b, Phase hint) noexcept {
  State state;
  if (const Status status = screen(a, b); status != Status::ok) {
    state = failed_state(status);
  } else if (evaluate(layout, plane, a, b, hint, true, state)) {
    judge(layout, slack_for(layout.constants, plane), state);
  } else {
    state = failed_state(verdict_without_cell(layout, plane, a, b));
  }
  return state;
}

}  // namespace FLUIDTAB_ISA
}  // namespace fluidtab::detail
