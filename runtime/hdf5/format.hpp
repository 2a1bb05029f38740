// The one list of what a lookup reads from a file. It drives the writer, the loader and the validation, and
// schemas/table-format.md describes it.
//
// Files of every released format must open for ever, so a name here never changes its meaning. A field or a
// part that a file lacks keeps its default from layout.hpp. An addition that an older loader must not
// ignore raises `format_version` in header.hpp.
#pragma once

#include <iterator>
#include <string>

#include "fluidtab/detail/layout.hpp"
#include "fluidtab/table.hpp"
#include "runtime/hdf5/record.hpp"

namespace fluidtab::detail {

// clang-format off
template <>
inline Fields fields_of<Constants>() {
  using K = Constants;
  return {
      field("R", &K::R, "J/(kg K)", "Specific gas constant"),
      field("molar_mass", &K::molar_mass, "kg/mol", "Molar mass"),
      field("Tc", &K::Tc, "K", "The equation's own critical temperature; 0 for the ideal gas"),
      field("pc", &K::pc, "Pa", "The equation's own critical pressure"),
      field("rho_c", &K::rho_c, "kg/m^3", "The equation's own critical density"),
      field("core_T", &K::core_T, "1", "The critical core has |T/Tc - 1| below this"),
      field("core_p", &K::core_p, "1", "The critical core has |p/pc - 1| below this"),
      field("T_min", &K::T_min, "K", "Lowest temperature of the range"),
      field("T_max", &K::T_max, "K", "Highest temperature of the range"),
      field("p_min", &K::p_min, "Pa", "Lowest pressure of the range"),
      field("p_max", &K::p_max, "Pa", "Highest pressure of the range"),
      field("rho_min", &K::rho_min, "kg/m^3", "Lowest density of the range"),
      field("rho_max", &K::rho_max, "kg/m^3", "Highest density of the range"),
      field("T_check", &K::T_check, "K", "Above this no state is solid or inside a blend's glide"),
      field("tolerance", &K::tolerance, "1", "Bound on the worst error"),
      field("line_error", &K::line_error, "1", "Rounding left in the saturated h / (R T) and s / R at low pressure"),
      field("pairs", &K::pairs, "", "Bit n is set if the table answers input pair n"),
      field("transport", &K::transport, "", "1 if the viscosity and conductivity lanes are filled"),
      field("surface_tension", &K::surface_tension, "", "1 if the surface tension is filled"),
      field("density_maximum", &K::density_maximum, "", "1 if the fluid may shrink when heated"),
      field("pseudo_pure", &K::pseudo_pure, "", "1 for a blend whose two-phase states are refused"),
  };
}

template <>
inline Fields fields_of<Axes>() {
  return {
      field("x_scale", &Axes::x_scale, "1/[a]", "x = a x_scale"),
      field("shear", &Axes::shear, "[b]", "y = (b - shear x / (1 + knee x) - y_origin) y_scale"),
      field("knee", &Axes::knee, "1", "See shear"),
      field("y_origin", &Axes::y_origin, "[b]", "See shear"),
      field("y_scale", &Axes::y_scale, "1/[b]", "See shear"),
      field("first_octave", &Axes::first_octave, "", "The mesh starts at x = 2^first_octave"),
      field("octaves", &Axes::octaves, "", "The mesh ends at x = 2^(first_octave + octaves)"),
      field("grid_bits_x", &Axes::grid_bits_x, "", "The top grid has 2^this columns in each octave"),
      field("grid_bits_y", &Axes::grid_bits_y, "", "The top grid has 2^this rows"),
  };
}

template <>
inline Fields fields_of<Cell>() {
  return {
      field("node", &Cell::node, "", "Nodes at (x0, y0), (x1, y0), (x0, y1), (x1, y1)"),
      field("level_x", &Cell::level_x, "", "The cell is 2^-level_x of its octave wide"),
      field("level_y", &Cell::level_y, "", "The cell is 2^-level_y high"),
  };
}

template <>
inline Fields fields_of<Node>() {
  return {
      field("f", &Node::f, "see lanes", "Values of four lanes"),
      field("f_x", &Node::f_x, "see lanes", "Their slopes in x"),
      field("f_y", &Node::f_y, "see lanes", "Their slopes in y"),
      field("f_xy", &Node::f_xy, "see lanes", "Their mixed derivatives"),
  };
}

template <>
inline Fields fields_of<TieLine>() {
  return {
      field("T", &TieLine::T, "K", "Saturation temperature"),
      field("p", &TieLine::p, "Pa", "Saturation pressure"),
      field("A", &TieLine::A, "J/kg", "On the tie line, e = A + B / rho"),
      field("B", &TieLine::B, "Pa", "See A"),
  };
}

template <>
inline Fields fields_of<SaturationPiece>() {
  return {
      field("group", &SaturationPiece::group, "see lanes", "[g][k][i] multiplies t^k in lane 4 g + i; t is -1 to 1 as T crosses the piece"),
      field("t_of_p", &SaturationPiece::t_of_p, "1", "[k] multiplies u^k in t; u is -1 to 1 as p crosses the piece"),
  };
}

template <>
inline Fields fields_of<LinePoint>() {
  return {
      field("p", &LinePoint::p, "Pa", "Pressure, rising"),
      field("T", &LinePoint::T, "K", "Temperature, linear in p between vertices"),
  };
}

template <>
inline Fields fields_of<SplitBox>() {
  return {
      field("low", &SplitBox::low, "SI", "Least T, p, rho, e, h, s and quality in the box"),
      field("high", &SplitBox::high, "SI", "Greatest of the same"),
      field("x", &SplitBox::x, "1", "A place of the two-phase mesh in the box"),
      field("y", &SplitBox::y, "1", "See x"),
      field("next", &SplitBox::next, "", "The first later box that is not inside this one"),
  };
}

template <>
inline Fields fields_of<ExtraName>() {
  return {
      field("name", &ExtraName::name, "", "Name of the quantity"),
      field("unit", &ExtraName::unit, "", "Its SI unit"),
  };
}
// clang-format on

/// The group of each Plane's mesh.
inline constexpr const char* mesh_paths[] = {"meshes/p_T", "meshes/p_h", "meshes/rho_e"};
static_assert(std::size(mesh_paths) == plane_count);

/// The group of a mixture's two-phase mesh.
inline constexpr const char* split_path = "meshes/two_phase";

/// A dataset of the file.
struct Part {
  std::string path;
  const char* description;
  bool written = true;             ///< an empty array is left out in any case
  std::size_t* columns = nullptr;  ///< for an array in two dimensions, the length of its rows
};

/// Calls `visit(part, member)` for each struct and each Span of a layout.
template <class Visit>
void for_each_part(Layout& layout, const Visit& visit) {
  visit(Part{"constants", "The range, the critical point and its core, and what the table holds"},
        layout.constants);
  const auto visit_mesh = [&](const std::string& group, Mesh& mesh) {
    visit(Part{group + "/axes", "Maps the two inputs (a, b) to the mesh's (x, y)", mesh.cells.size != 0},
          mesh.axes);
    visit(Part{group + "/index", "Nested grids that lead from (x, y) to a cell"}, mesh.index);
    visit(Part{group + "/cells", "Bicubic Hermite patches"}, mesh.cells);
    visit(Part{group + "/nodes", "[g][n] holds lanes 4 g to 4 g + 3 of node n", true, &mesh.node_count},
          mesh.nodes);
  };
  for (std::size_t plane = 0; plane < plane_count; ++plane)
    visit_mesh(mesh_paths[plane], layout.meshes[plane]);
  visit_mesh(split_path, layout.split);
  visit(Part{std::string(split_path) + "/boxes", "A tree of boxes around the cells, depth first"},
        layout.split_boxes);
  visit(Part{"mole_fractions", "Of the components"}, layout.mole_fractions);
  visit(Part{"lines/divide", "A line inside a mixture's envelope, with the liquid below it"}, layout.divide);
  visit(Part{"saturation/tie_lines", "The ends of the pieces, in rising T"}, layout.tie_lines);
  visit(Part{"saturation/pieces", "Polynomials between neighbouring tie lines"}, layout.saturation);
  visit(Part{"lines/melting", "The fluid is solid below this line"}, layout.melting);
  visit(Part{"lines/bubble", "A pseudo-pure blend's bubble line"}, layout.bubble);
  visit(Part{"lines/dew", "A pseudo-pure blend's dew line"}, layout.dew);
}

inline constexpr const char* fluid_path = "fluid";
inline constexpr const char* recipe_path = "recipe";
inline constexpr const char* extras_path = "extras";
inline constexpr const char* component_names_path = "component_names";

}  // namespace fluidtab::detail
