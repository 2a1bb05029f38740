// The report's figures, as HTML.
#pragma once

#include <array>
#include <string>

#include "generator/files/table_file.hpp"
#include "generator/report/plot.hpp"

namespace fluidtab::gen {

struct Diagrams {
  std::string whole;
  std::string close_up;  ///< empty if the critical point is not in the table
};

/// Phase diagrams with the mesh.
Diagrams diagrams(const StoredTable& table, const Eos& eos);

/// Draws the bubble and dew lines and the critical point, where the table has them.
void draw_saturation(const View& view, const Eos& eos, Plot& plot);

/// A class of the error maps: errors up to this share of the bound.
struct ErrorClass {
  double share;
  const char* label;
  const char* colour;
};

inline constexpr std::array<ErrorClass, 7> error_classes{{{0.001, "up to 0.1 %", "#f7fcf0"},
                                                          {0.01, "1 %", "#d5eecf"},
                                                          {0.03, "3 %", "#a8ddb5"},
                                                          {0.1, "10 %", "#64bfcc"},
                                                          {0.3, "30 %", "#2b8cbe"},
                                                          {1, "100 % of the bound", "#084081"},
                                                          {1e300, "past the bound", "#e31a1c"}}};

/// One map in (T,p) for each property, from fresh states; empty if the table answers only the quality pairs.
std::string error_maps(const StoredTable& table, const Eos& eos, const Work& work);

}  // namespace fluidtab::gen
