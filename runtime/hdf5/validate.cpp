#include "runtime/hdf5/validate.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <vector>

#include "runtime/core/pairs.hpp"
#include "runtime/hdf5/format.hpp"

namespace fluidtab::detail {
namespace {

struct Fault {
  std::string text;
};

void require(bool holds, const char* part, const char* otherwise) {
  if (!holds) throw Fault{std::string(part) + " " + otherwise};
}

template <class Record>
void check_finite(const Part& part, Span<Record> records) {
  for (const Field& field : fields_of<Record>()) {
    for (std::size_t i = 0; field.scalar == Scalar::float64 && i < records.size; ++i) {
      const char* first = reinterpret_cast<const char*>(records.data + i) + field.offset;
      const auto* numbers = reinterpret_cast<const double*>(first);
      require(std::all_of(numbers, numbers + field.size / sizeof(double),
                          [](double x) { return std::isfinite(x); }),
              part.path.c_str(), "holds a number that is not finite");
    }
  }
}

template <class Record>
void check_finite(const Part& part, const Record& record) {
  check_finite(part, Span<Record>{&record, 1});
}

/// Nodes are most of a file, and no address depends on them, so they are left to the checksum.
void check_finite(const Part& /*part*/, Span<Node> /*nodes*/) {}

void check_constants(const Constants& k) {
  const char* part = "constants";
  require(k.R > 0 && k.molar_mass > 0, part, "has no positive gas constant or molar mass");
  require(k.T_min > 0 && k.T_min <= k.T_max && k.p_min > 0 && k.p_min <= k.p_max && k.rho_min > 0 &&
              k.rho_min <= k.rho_max,
          part, "has a range that is not positive and rising");
  require((k.Tc > 0 && k.pc > 0 && k.rho_c > 0) || (k.Tc == 0 && k.pc == 0 && k.rho_c == 0), part,
          "has an impossible critical point");
  require(k.core_T >= 0 && k.core_T < 1 && k.core_p >= 0 && k.core_p < 1, part,
          "has an impossible critical core");
  require(k.tolerance > 0 && k.tolerance < 1, part, "has an impossible tolerance");
  require(k.pairs != 0 && k.pairs >> pair_count == 0, part, "names no input pair, or an unknown one");
  require((k.transport | k.surface_tension | k.density_maximum | k.pseudo_pure) <= 1, part,
          "has a switch that is neither 0 nor 1");
}

/// Returns the number of entries in the top grid.
std::size_t check_axes(const Axes& axes, const char* part) {
  constexpr int max_exponent = std::numeric_limits<double>::max_exponent - 2;
  require(axes.x_scale > 0 && axes.y_scale > 0 && axes.knee >= 0, part, "has axes that do not rise");
  require(axes.first_octave >= -max_exponent && axes.first_octave < max_exponent && axes.octaves > 0 &&
              axes.octaves <= max_exponent - axes.first_octave,
          part, "has impossible octaves");
  require(axes.grid_bits_x >= 0 && axes.grid_bits_x <= entry_kind_shift && axes.grid_bits_y >= 0 &&
              axes.grid_bits_y <= entry_kind_shift - axes.grid_bits_x &&
              axes.octaves <= 1 << (entry_kind_shift - axes.grid_bits_x - axes.grid_bits_y),
          part, "has an impossible top grid");
  return static_cast<std::size_t>(axes.octaves) << (axes.grid_bits_x + axes.grid_bits_y);
}

/// Walks an index as a tree: each entry below the top grid belongs to exactly one finer grid.
class IndexWalk {
 public:
  IndexWalk(const Mesh& mesh, std::size_t cut_cells, const char* part)
      : mesh_(mesh), cut_cells_(cut_cells), part_(part), top_(check_axes(mesh.axes, part)) {
    require(top_ <= mesh.index.size, part, "has an index shorter than its top grid");
    unclaimed_ = mesh.index.size - top_;
    claimed_.resize(unclaimed_);
  }

  void check() {
    check_grid(0, top_, mesh_.axes.grid_bits_x, mesh_.axes.grid_bits_y);
    require(unclaimed_ == 0, part_, "has index entries that belong to no grid");
  }

 private:
  void check_grid(std::size_t first, std::size_t count, int level_x, int level_y) {
    const std::uint32_t* index = mesh_.index.data;
    const std::size_t cells = mesh_.cells.size;
    for (std::size_t i = first; i < first + count; ++i) {
      if (index[i] >= cells) check_entry(i, level_x, level_y);  // else it is a plain cell
    }
  }

  void check_entry(std::size_t i, int level_x, int level_y) {
    const std::uint32_t entry = mesh_.index.data[i];
    const std::size_t payload = entry & entry_payload_mask;
    const std::uint32_t kind = entry >> entry_kind_shift;
    if (kind == entry_empty) {
      // A search steps over the rectangle by this height: one too low would make it creep for ever.
      require(payload <= static_cast<std::size_t>(level_y), part_,
              "has an empty rectangle lower than its entry");
    } else if (kind != entry_grid) {
      require(kind == entry_cut && payload + cut_cells_ <= mesh_.cells.size, part_,
              "has an index entry past its last cell");
    } else {
      const int bits_x = static_cast<int>(entry >> entry_bits_x_shift & 3);
      const int bits_y = static_cast<int>(entry >> entry_bits_y_shift & 3);
      const std::size_t first = entry & entry_offset_mask;
      const std::size_t count = std::size_t{1} << (bits_x + bits_y);
      require(count > 1, part_, "has a finer grid that divides nothing");
      require(first > i && first >= top_, part_, "has a finer grid that points backward");
      require(first + count <= mesh_.index.size, part_, "has a finer grid past the end of its index");
      require(level_x + bits_x <= max_level && level_y + bits_y <= max_level, part_,
              "has grids nested too deep");
      char* claims = claimed_.data() + (first - top_);
      require(std::memchr(claims, 1, count) == nullptr, part_, "has finer grids that overlap");
      std::memset(claims, 1, count);
      unclaimed_ -= count;
      check_grid(first, count, level_x + bits_x, level_y + bits_y);
    }
  }

  const Mesh& mesh_;
  std::size_t cut_cells_;
  const char* part_;
  std::size_t top_;
  std::size_t unclaimed_ = 0;
  std::vector<char> claimed_;
};

void check_mesh(const Mesh& mesh, const char* part, std::size_t lanes, std::size_t cut_cells) {
  if (mesh.cells.size == 0) {
    require(mesh.axes.octaves == 0 && mesh.index.size == 0 && mesh.nodes.size == 0, part, "has no cells");
    return;
  }
  const std::size_t groups = (lanes + 3) / 4;
  require(mesh.nodes.size % groups == 0 && mesh.nodes.size / groups == mesh.node_count, part,
          "has nodes that do not match its lanes");
  require(mesh.cells.size <= entry_payload_mask, part, "has too many cells");
  for (std::size_t i = 0; i < mesh.cells.size; ++i) {
    const Cell& cell = mesh.cells.data[i];
    require(std::max({cell.node[0], cell.node[1], cell.node[2], cell.node[3]}) < mesh.node_count, part,
            "has a cell with a corner past its last node");
    require(std::max(cell.level_x, cell.level_y) <= max_level, part, "has a cell that is too small");
  }
  IndexWalk(mesh, cut_cells, part).check();
}

void check_mixture(const Layout& layout) {
  const std::size_t count = layout.mole_fractions.size;
  require(count == layout.component_names.size, component_names_path, "do not match the mole fractions");
  check_mesh(layout.split, split_path, split_fractions + 2 * count, 1);
  const Span<SplitBox> boxes = layout.split_boxes;
  require((boxes.size == 0) == (layout.split.cells.size == 0) && (boxes.size == 0 || count > 1), split_path,
          "lacks its boxes, its cells or its components");
  for (std::size_t i = 0; i < boxes.size; ++i) {
    const SplitBox& box = boxes.data[i];
    require(box.next > i && box.next <= boxes.size && box.x >= 1, split_path, "has a box out of place");
  }
  const bool quality_pairs = layout.constants.pairs >> static_cast<int>(Pair::p_quality) != 0;
  require(boxes.size == 0 || !quality_pairs || layout.meshes[plane_p_h].cells.size != 0,
          mesh_paths[plane_p_h], "is missing, though a mixture's quality pairs need it");
}

void check_saturation(const Layout& layout) {
  const Span<TieLine> lines = layout.tie_lines;
  require(lines.size == (layout.saturation.size == 0 ? 0 : layout.saturation.size + 1), "saturation",
          "does not have one more tie line than pieces");
  for (std::size_t i = 0; i < lines.size; ++i) {
    const TieLine before = i == 0 ? TieLine{} : lines.data[i - 1];
    require(lines.data[i].T > before.T && lines.data[i].p > before.p, "saturation",
            "has tie lines that do not rise");
  }
}

/// Every polyline of a layout, whatever its name.
void check_polyline(const Part& part, Span<LinePoint> line) {
  for (std::size_t i = 0; i < line.size; ++i) {
    require(line.data[i].p > (i == 0 ? 0 : line.data[i - 1].p) && line.data[i].T > 0, part.path.c_str(),
            "is not positive and rising in pressure");
  }
}

void check(Layout layout) {
  // First, since comparing a NaN would spring a solver's floating-point trap.
  for_each_part(layout, [](const Part& part, const auto& member) {
    check_finite(part, member);
    if constexpr (std::is_same_v<decltype(member), const Span<LinePoint>&>) check_polyline(part, member);
  });
  check_constants(layout.constants);
  check_saturation(layout);
  for (std::size_t i = 0; i < layout.extra_names.size; ++i) {
    const char* name = layout.extra_names.data[i];
    require(name != nullptr && *name != '\0', extras_path, "has a property without a name");
  }
  for (std::size_t plane = 0; plane < plane_count; ++plane) {
    check_mesh(layout.meshes[plane], mesh_paths[plane], standard_lanes + layout.extra_names.size,
               plane == plane_p_T ? 2 : 1);
  }
  check_mixture(layout);
  for (std::size_t pair = 0; pair < pair_count; ++pair) {
    const Plane plane = plane_of(static_cast<Pair>(pair));
    if ((layout.constants.pairs >> pair & 1U) == 0 || plane == plane_count) continue;
    require(layout.meshes[plane].cells.size != 0, mesh_paths[plane],
            "is missing, though an input pair needs it");
  }
}

}  // namespace

std::optional<std::string> find_fault(const Layout& layout) {
  try {
    check(layout);
  } catch (const Fault& fault) {
    return fault.text;
  }
  return std::nullopt;
}

}  // namespace fluidtab::detail
