#include "generator/exports/rom_table.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>

#include "generator/mesh/cells.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "runtime/core/patch.hpp"

namespace fluidtab::gen {
namespace {

enum Kind : unsigned { plain, cut, halve_x, halve_y };
constexpr std::size_t empty_entry = 0x3FFF;

std::uint16_t below(std::size_t number, std::size_t limit) {
  if (number >= limit) {
    throw InputError(
        "the table has too many cells for a constant table. Build it with a larger tolerance or a narrower "
        "range");
  }
  return static_cast<std::uint16_t>(number);
}

std::uint16_t entry(Kind kind, std::size_t payload) { return kind << 14 | below(payload, empty_entry); }

class MeshPacker {
 public:
  MeshPacker(const detail::Layout& layout, detail::Plane plane, std::size_t lanes)
      : mesh_(layout.meshes[plane]), two_patches_(plane == detail::plane_p_T), lanes_(lanes) {}

  RomMesh pack() && {
    if (mesh_.cells.size == 0) return {};
    rom_.axes = mesh_.axes;
    rom_.tree.resize(mesh_.axes.octaves + mesh_.axes.octaves % 2, empty_entry);
    const std::vector<PlacedCell> cells = placed_cells(mesh_);
    for (int octave = 0; octave < mesh_.axes.octaves; ++octave) {
      const double x = std::ldexp(1.0, mesh_.axes.first_octave + octave);
      describe(octave, {x, 2 * x, 0, 1}, cells);
    }
    return std::move(rom_);
  }

 private:
  /// Sets the entry for `box`, from those of `nearby` that lie in it.
  void describe(std::size_t slot, const Box& box, std::vector<PlacedCell> nearby) {
    std::erase_if(nearby, [&](const PlacedCell& cell) {
      return !box.contains(cell.box.x0, cell.box.y0) || !box.contains(cell.box.x1, cell.box.y1);
    });
    if (nearby.empty()) return;
    const bool spans_x =
        std::ranges::any_of(nearby, [&](auto& cell) { return cell.box.width() == box.width(); });
    const double x = box.x0 + box.width() / 2;
    const double y = box.y0 + box.height() / 2;
    if (spans_x && nearby[0].box.height() == box.height()) {
      rom_.tree[slot] = entry(nearby[0].cut ? cut : plain, rom_.cells.size() / 4);
      const std::uint32_t number = detail::locate(mesh_, {x, y}) & detail::entry_payload_mask;
      add_cell(number);
      if (nearby[0].cut && two_patches_) add_cell(number + 1);
      return;
    }
    const std::size_t first = rom_.tree.size();
    rom_.tree[slot] = entry(spans_x ? halve_y : halve_x, first / 2);
    rom_.tree.resize(first + 2, empty_entry);
    describe(first, {box.x0, spans_x ? box.x1 : x, box.y0, spans_x ? y : box.y1}, nearby);
    describe(first + 1, {spans_x ? box.x0 : x, box.x1, spans_x ? y : box.y0, box.y1}, std::move(nearby));
  }

  void add_cell(std::uint32_t number) {
    for (const std::uint32_t old_number : mesh_.cells.data[number].node) {
      const auto [known, added] = numbers_.try_emplace(old_number, below(numbers_.size(), UINT16_MAX));
      rom_.cells.push_back(known->second);
      for (std::size_t lane = 0; added && lane < lanes_; ++lane) {
        const detail::Node& node = mesh_.nodes.data[lane / 4 * mesh_.node_count + old_number];
        const std::size_t i = lane % 4;
        rom_.nodes.insert(rom_.nodes.end(), {node.f[i], node.f_x[i], node.f_y[i], node.f_xy[i]});
      }
    }
  }

  const detail::Mesh& mesh_;
  bool two_patches_;
  std::size_t lanes_;
  std::map<std::uint32_t, std::uint16_t> numbers_;
  RomMesh rom_;
};

RomLine polyline(detail::Span<detail::LinePoint> line) {
  RomLine rom{below(line.size, INT16_MAX), {}};
  for (std::size_t i = 0; i < line.size; ++i)
    rom.rows.insert(rom.rows.end(), {line.data[i].p, line.data[i].T});
  return rom;
}

}  // namespace

Precision read_precision(const std::string& text) {
  if (text == "single") return Precision::binary32;
  if (text == "double") return Precision::binary64;
  throw InputError("--precision: " + in_quotes(text) + " is not a precision. Give single or double");
}

double epsilon(Precision precision) { return precision == Precision::binary32 ? FLT_EPSILON : DBL_EPSILON; }

double RomTable::band_h(double p) const {
  double band = 0;
  for (std::size_t i = 0; i < saturation.count; ++i) {
    const double* row = &saturation.rows[i * (saturation.rows.size() / saturation.count)];
    if (p >= row[0] * (1 - FLT_EPSILON) && p <= row[1] * (1 + FLT_EPSILON))
      band = std::max({band, row[2], row[3]});
  }
  return band;
}

std::size_t RomTable::bytes() const {
  std::size_t reals = 24;
  std::size_t others = 68;
  for (const RomMesh* mesh : {&T_p, &p_h}) {
    reals += mesh->nodes.size();
    others += 2 * (mesh->tree.size() + mesh->cells.size());
  }
  for (const RomLine* line : {&saturation, &melting, &bubble, &dew}) reals += line->rows.size();
  return others + reals * (precision == Precision::binary32 ? 4 : 8);
}

RomTable make_rom_table(const StoredTable& table, Precision precision) {
  if (table.recipe.eos.components.size() > 1) {
    throw InputError(
        "a constant table holds a pure or pseudo-pure fluid, and this is a mixture. Use the C library");
  }
  const detail::Layout& layout = table.data->layout;
  RomTable rom;
  rom.precision = precision;
  rom.constants = layout.constants;
  rom.lanes = layout.constants.transport != 0 ? detail::standard_lanes : detail::lane_viscosity;
  const View view(layout);
  if (view.answers(Pair::T_p)) rom.T_p = MeshPacker(layout, detail::plane_p_T, rom.lanes).pack();
  if (view.answers(Pair::p_h)) rom.p_h = MeshPacker(layout, detail::plane_p_h, rom.lanes).pack();
  if (!view.answers(Pair::T_p) && !view.answers(Pair::p_h) && !view.answers(Pair::p_quality) &&
      !view.answers(Pair::T_quality)) {
    throw InputError(
        "a constant table answers T-p, p-h, p-quality and T-quality, and this table has none of them. Build "
        "it with such --inputs");
  }
  refit_saturation(layout, rom);
  rom.melting = polyline(layout.melting);
  rom.bubble = polyline(layout.bubble);
  rom.dew = polyline(layout.dew);
  return rom;
}

}  // namespace fluidtab::gen
