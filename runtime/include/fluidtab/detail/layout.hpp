// A table as plain, borrowed arrays. Not public interface: the loader, the generator and exported
// tables fill these in, and View reads them.
#pragma once

#include <cstddef>
#include <cstdint>

namespace fluidtab::detail {

template <class T>
struct Span {
  const T* data = nullptr;
  std::size_t size = 0;
};

/// The planes that have a mesh of their own, and their coordinates (a, b).
enum Plane : std::uint8_t {
  plane_p_T,    ///< lanes 0 and 1 hold rho and h
  plane_p_h,    ///< lanes 0 and 1 hold rho and T
  plane_rho_e,  ///< lanes 0 and 1 hold p and T
  plane_count
};

/// The other lanes are the same in every plane. Extra properties follow, from lane 8.
inline constexpr int lane_entropy = 2;  ///< s + R ln(rho / (kg/m^3)), which has no logarithmic trend in a gas
inline constexpr int lane_c = 3;
inline constexpr int lane_inverse_cp = 4;
inline constexpr int lane_gruneisen = 5;
inline constexpr int lane_viscosity = 6;
inline constexpr int lane_conductivity = 7;
inline constexpr int standard_lanes = 8;

/// Maps (a, b) to the mesh's coordinates:
///   x = a * x_scale,   y = (b - shear * x / (1 + knee * x) - y_origin) * y_scale.
/// The mesh covers 2^first_octave <= x < 2^(first_octave + octaves) and 0 <= y < 1. The critical point
/// has x = 1, and the shear lays the thin features around it along the mesh lines.
struct Axes {
  double x_scale = 1;
  double shear = 0;
  double knee = 0;  ///< not negative
  double y_origin = 0;
  double y_scale = 1;
  std::int32_t first_octave = 0;
  std::int32_t octaves = 0;
  std::int32_t grid_bits_x = 0;  ///< the top grid has 2^this columns in each octave,
  std::int32_t grid_bits_y = 0;  ///< and 2^this rows
};

/// Four lanes at one node, with their slopes in x and y.
struct alignas(64) Node {
  double f[4];
  double f_x[4];
  double f_y[4];
  double f_xy[4];
};

/// A bicubic Hermite patch, 2^-level_x of an octave wide and 2^-level_y high.
struct Cell {
  std::uint32_t node[4];  ///< at (x0, y0), (x1, y0), (x0, y1), (x1, y1)
  std::uint16_t level_x;
  std::uint16_t level_y;
};
inline constexpr int max_level = 44;

/// An entry of a mesh's index has its kind in the top two bits, and a payload in the other thirty.
enum EntryKind : std::uint8_t {
  entry_plain,  ///< payload: a cell that no phase boundary touches
  entry_cut,    ///< payload: a cell trimmed by the saturation line; in (p,T) the liquid's, then the vapour's
  entry_empty,  ///< no single-phase state of the table; payload: level_y of the empty rectangle
  entry_grid,   ///< a finer grid; payload: its bits in x (2), its bits in y (2), its first entry (26)
};
inline constexpr int entry_kind_shift = 30;
inline constexpr std::uint32_t entry_payload_mask = (1U << entry_kind_shift) - 1;
inline constexpr int entry_bits_x_shift = 28;
inline constexpr int entry_bits_y_shift = 26;
inline constexpr std::uint32_t entry_offset_mask = (1U << entry_bits_y_shift) - 1;

/// One plane's mesh. Absent when `cells` is empty.
struct Mesh {
  Axes axes;
  /// The top grid, then the finer grids, each after the entry that points to it. In every grid, y
  /// varies fastest.
  Span<std::uint32_t> index;
  Span<Cell> cells;
  /// Lanes 0-3 of all `node_count` nodes, then lanes 4-7 of all, and so on.
  Span<Node> nodes;
  std::size_t node_count = 0;
};

/// A tie line at one end of a piece of the saturation line. On it, e = A + B / rho.
struct TieLine {
  double T;
  double p;
  double A;
  double B;
};

/// What each group of a SaturationPiece holds. L is the liquid and V the vapour.
enum SaturationGroup : std::uint8_t {
  group_volume,     ///< vL, vV, hL, hV
  group_entropy,    ///< sL, sV, and dv/dp at constant s for two phases of quality 0 and 1
  group_line,       ///< p, dp/dT, A, B
  group_sound,      ///< cL, cV, 1/cpL, 1/cpV
  group_thermal,    ///< Grueneisen parameter L and V, surface tension, unused
  group_transport,  ///< viscosity L and V, conductivity L and V
  saturation_groups
};

inline constexpr int saturation_terms = 8;

/// Polynomials, lowest power first, in a variable t that runs from -1 to 1 as T crosses the piece.
struct alignas(64) SaturationPiece {
  double group[saturation_groups][saturation_terms][4];
  double t_of_p[saturation_terms];  ///< t, in a variable that runs from -1 to 1 as p crosses the piece
};

/// A vertex of a polyline T(p). Pressures rise along a line, which says nothing beyond its ends.
struct LinePoint {
  double p;
  double T;
};

/// A mixture's two-phase states have a mesh of their own, over x = rho_liquid / rho_vapor and y = the
/// quality. Its lanes stay smooth up to the bubble line, where rho, c and the rest do not.
inline constexpr int split_T = 0;
inline constexpr int split_p = 1;  ///< p x
inline constexpr int split_v_liquid = 2;
inline constexpr int split_h = 3;
inline constexpr int split_s = 4;
inline constexpr int split_dv_dp = 5;  ///< at constant s
inline constexpr int split_dv_dh = 6;  ///< at constant p
inline constexpr int split_inverse_cp = 7;
inline constexpr int split_cp = 8;
inline constexpr int split_cv = 9;
inline constexpr int split_fluidity = 10;      ///< 1 / viscosity
inline constexpr int split_conductivity = 11;  ///< conductivity v / v_liquid
inline constexpr int split_quality_molar = 12;
inline constexpr int split_fractions = 13;  ///< the liquid's mole fractions, then the vapour's

/// A node of a tree of boxes around that mesh's cells, stored depth first. It tells a search where to start.
struct SplitBox {
  double low[7];  ///< T, p, rho, e, h, s and the quality
  double high[7];
  double x;  ///< a place in the box
  double y;
  std::uint64_t next;  ///< the first box that is not inside this one; a leaf is followed by it
};

struct Constants {
  double R = 0;           ///< J/(kg K)
  double molar_mass = 0;  ///< kg/mol
  double Tc = 0;          ///< the equation's own critical point; all 0 for the ideal gas
  double pc = 0;
  double rho_c = 0;
  double core_T = 0;  ///< the critical core is |T/Tc - 1| < core_T and |p/pc - 1| < core_p
  double core_p = 0;
  double T_min = 0;
  double T_max = 0;
  double p_min = 0;
  double p_max = 0;
  double rho_min = 0;  ///< over the range
  double rho_max = 0;
  double T_check = 0;  ///< above this no state of the range is solid or inside a blend's glide
  double tolerance = 0;
  double line_error = 0;  ///< the rounding left in the saturated phases' h / (R T) and s / R at low pressure
  std::uint32_t pairs = 0;            ///< bit n is set if the table answers Pair n
  std::uint32_t transport = 0;        ///< 1 if the viscosity and conductivity lanes are filled
  std::uint32_t surface_tension = 0;  ///< 1 if its lane is filled
  std::uint32_t density_maximum = 0;  ///< 1 if somewhere in the range the fluid shrinks when heated
  std::uint32_t pseudo_pure = 0;      ///< 1 for a blend, whose two-phase states are refused
};

struct Layout {
  Constants constants;
  Mesh meshes[plane_count];
  /// In rising T; one more tie line than pieces. Both empty if the range does not touch the dome.
  Span<TieLine> tie_lines;
  Span<SaturationPiece> saturation;
  Span<LinePoint> melting;
  Span<LinePoint> bubble;  ///< of a pseudo-pure blend
  Span<LinePoint> dew;
  Span<const char*> extra_names;
  /// The rest is for mixtures, which have no saturation line.
  Span<const char*> component_names;  ///< one for a pure fluid
  Span<double> mole_fractions;
  Mesh split;  ///< absent if the range holds no two-phase state
  Span<SplitBox> split_boxes;
  Span<LinePoint> divide;  ///< a line inside the envelope, between the two patches of a cut (p,T) cell
};

}  // namespace fluidtab::detail
