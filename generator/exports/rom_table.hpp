// A table in the compact form that runtime/embedded reads.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "fluidtab/view.hpp"
#include "generator/files/table_file.hpp"

namespace fluidtab::gen {

enum class Precision : std::uint8_t { binary32, binary64 };

/// From "single" or "double". Throws InputError.
Precision read_precision(const std::string& text);

/// The gap between 1 and the next number.
double epsilon(Precision precision);

struct RomMesh {
  detail::Axes axes;
  /// A root for each octave, then pairs of halves. An entry's top two bits say whether it is a plain cell, a
  /// cut cell, halved in x or halved in y; the rest number the cell or the pair.
  std::vector<std::uint16_t> tree;
  std::vector<std::uint16_t> cells;  ///< four node numbers each
  std::vector<double> nodes;         ///< f, f_x, f_y and f_xy of each lane of each node
};

/// Rows of equal length.
struct RomLine {
  std::uint16_t count = 0;
  std::vector<double> rows;
};

struct RomTable {
  Precision precision = Precision::binary32;
  detail::Constants constants;
  std::uint16_t lanes = 0;  ///< of a mesh; 6 without transport
  RomMesh T_p, p_h;
  /// A row is a piece: its two pressures, the uncertainty in h of the liquid and of the vapour, and eight
  /// terms for each of the lanes that fluidtab_rom.c lists.
  RomLine saturation;
  RomLine melting, bubble, dew;  ///< rows of p and T
  double band_T = 0;             ///< the relative uncertainty in the saturation temperature

  /// The uncertainty in the h of a saturated phase at `p`, in J/kg; 0 off the line.
  [[nodiscard]] double band_h(double p) const;

  /// The size on a 32-bit processor.
  [[nodiscard]] std::size_t bytes() const;
};

/// Throws InputError for a table that the compact form cannot hold.
RomTable make_rom_table(const StoredTable& table, Precision precision);

/// Fills `saturation` and `band_T`.
void refit_saturation(const detail::Layout& layout, RomTable& rom);

/// Lookups by runtime/embedded itself, in the table's precision. Only the members of fluidtab_rom_state are
/// set.
using RomLookup = std::function<State(Pair pair, double first, double second)>;
RomLookup single_lookup(const RomTable& rom);
RomLookup double_lookup(const RomTable& rom);

/// Compares those lookups with the equation of state.
Verification verify(const RomTable& rom, const StoredTable& table, const VerifyOptions& options,
                    const Work& work);

}  // namespace fluidtab::gen
