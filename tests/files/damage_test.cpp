#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <functional>
#include <random>

#include "generator/files/writer.hpp"
#include "runtime/hdf5/format.hpp"
#include "runtime/hdf5/header.hpp"
#include "runtime/hdf5/validate.hpp"
#include "tests/files/small_table.hpp"
#include "tests/support/scratch.hpp"

using namespace fluidtab;
using namespace fluidtab::detail;
using test::exercise;
using test::small_table;

namespace {

/// Opens altered copies of the small table.
class Trial {
 public:
  /// The refusal without the file's name, or "accepted".
  std::string open(const std::string& bytes) {
    std::filesystem::remove(path);
    scratch_.write("table.h5", bytes);
    const std::string message = test::load_message(path);
    return message.starts_with(path + ": ") ? message.substr(path.size() + 2) : message;
  }

  /// As by a faulty writer: the checksum fits the damage.
  std::string open_resealed(std::string bytes) {
    seal(bytes);
    return open(bytes);
  }

  std::size_t below(std::size_t limit) { return random_() % limit; }

  std::string flipped(std::size_t byte, std::size_t bit) const {
    std::string bytes = image;
    bytes[byte] = static_cast<char>(bytes[byte] ^ 1 << bit);
    return bytes;
  }

 private:
  test::Scratch scratch_;
  std::mt19937_64 random_{2};

 public:
  const std::string& image = small_table().image;
  const std::string path = scratch_.path / "table.h5";
};

#define CHECK_STARTS(message, start)                \
  do {                                              \
    const std::string got_ = (message);             \
    REQUIRE_MESSAGE(got_.starts_with(start), got_); \
  } while (false)

constexpr const char* damaged = "the table is damaged: ";

constexpr std::uint32_t entry(EntryKind kind, std::size_t payload) {
  return std::uint32_t{kind} << entry_kind_shift | static_cast<std::uint32_t>(payload);
}

constexpr std::uint32_t grid(std::uint32_t bits_x, std::uint32_t bits_y, std::size_t first) {
  return entry(entry_grid, bits_x << entry_bits_x_shift | bits_y << entry_bits_y_shift | first);
}

/// Hangs a chain of finer grids, each halving x, below the first plain entry of the top grid, down to
/// `level`.
void nest(gen::BuiltMesh& mesh, int level) {
  std::size_t at = std::ranges::find_if(mesh.index, [](std::uint32_t e) { return e < entry(entry_cut, 0); }) -
                   mesh.index.begin();
  for (int i = mesh.axes.grid_bits_x; i < level; ++i) {
    mesh.index[at] = grid(1, 0, mesh.index.size());
    at = mesh.index.size();
    mesh.index.resize(at + 2);
  }
}

/// Where the arrays that give addresses, and the nodes, lie in the small table's file.
struct Extents {
  struct Extent {
    std::size_t start;
    std::size_t size;
  };
  std::vector<Extent> addressing;
  std::vector<bool> in_array;

  explicit Extents(Trial& trial) : in_array(trial.image.size()) {
    trial.open(trial.image);
    const auto data = open_table(trial.path);
    Layout layout = data->layout;
    for_each_part(layout, [&](const Part& part, const auto& member) {
      if constexpr (requires { member.data; }) {
        if (member.size == 0) return;
        const Extent extent{
            static_cast<std::size_t>(reinterpret_cast<const char*>(member.data) - data->file.bytes().data()),
            member.size * sizeof *member.data};
        std::fill_n(in_array.begin() + extent.start, extent.size, true);
        if (part.path.ends_with("index") || part.path.ends_with("cells")) addressing.push_back(extent);
      }
    });
  }
};

}  // namespace

TEST_CASE("a file cut at any length is called truncated") {
  Trial trial;
  for (std::size_t i = 0; i < 2000; ++i) {
    const std::size_t length =
        i < 600 ? i : (i < 700 ? trial.image.size() + 599 - i : trial.below(trial.image.size()));
    CAPTURE(length);
    CHECK_STARTS(trial.open(trial.image.substr(0, length)), "the table is truncated: ");
  }
}

TEST_CASE("a file with any bit flipped, bytes overwritten or bytes added is called damaged") {
  Trial trial;
  for (std::size_t i = 0; i < 5500; ++i) {
    const std::size_t byte = i < 8 * sizeof(Header) ? i / 8 : trial.below(trial.image.size());
    CAPTURE(byte);
    CHECK_STARTS(trial.open(trial.flipped(byte, i % 8)), damaged);
  }
  for (std::size_t i = 0; i < 1000; ++i) {
    std::string bytes = trial.image;
    bytes.replace(sizeof(Header) + trial.below(bytes.size() - 5000), 4096, 4096, i % 2 == 0 ? '\0' : '\xFF');
    if (bytes != trial.image) CHECK_STARTS(trial.open(bytes), damaged);
  }
  CHECK_STARTS(trial.open(trial.image + '\n'), damaged);
}

TEST_CASE("foreign and newer files are told apart") {
  Trial trial;
  CHECK_STARTS(trial.open("T,p\n"), "not a fluidtab table. ");
  CHECK_STARTS(trial.open(std::string(100'000, '\0')), "not a fluidtab table. ");
  CHECK_STARTS(trial.open(trial.image.substr(user_block_size)), "not a fluidtab table: it is HDF5");
  std::string newer = trial.image;
  seal(newer, 2);
  CHECK_STARTS(trial.open(newer), "the table has the newer format 2, and this release reads up to format 1");
}

TEST_CASE("damage to HDF5's own structure is refused without a crash, even under a checksum that fits") {
  Trial trial;
  const Extents extents(trial);
  int refused = 0;
  for (int tried = 0; tried < 1000;) {
    const std::size_t byte = user_block_size + trial.below(trial.image.size() - user_block_size);
    if (extents.in_array[byte]) continue;
    ++tried;
    CAPTURE(byte);
    const std::string message = trial.open_resealed(trial.flipped(byte, trial.below(8)));
    if (message == "accepted") continue;  // the bit is in a constant, or in nothing that a lookup reads
    CHECK_STARTS(message, damaged);
    ++refused;
  }
  CHECK(refused > 50);
  CHECK(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL) == 0);
}

TEST_CASE("a bad index or cell under a checksum that fits is refused, or leads to other cells of the table") {
  Trial trial;
  const Extents extents(trial);
  int refused = 0;
  for (int i = 0; i < 1000; ++i) {
    const Extents::Extent extent = extents.addressing[trial.below(extents.addressing.size())];
    const std::string message =
        trial.open_resealed(trial.flipped(extent.start + trial.below(extent.size), i % 8));
    if (message == "accepted") {
      const Table table = load(trial.path);
      exercise(table.view());
    } else {
      CHECK_STARTS(message, std::string(damaged) + "meshes/");
      ++refused;
    }
  }
  CHECK(refused > 500);
}

TEST_CASE("a dataset of the wrong type or shape is refused") {
  Trial trial;
  const auto with = [&](const std::function<void(gen::Writer&)>& write) {
    std::string bytes;
    {
      gen::Writer writer;
      writer.group("meshes", "");
      writer.group("meshes/p_T", "");
      write(writer);
      bytes = writer.finish();
    }
    const std::string message = trial.open_resealed(bytes);
    return message.substr(std::min(message.size(), std::strlen(damaged)));
  };
  using W = gen::Writer&;
  CHECK_STARTS(with([](W) {}), "constants has no positive gas constant");
  CHECK_STARTS(with([](W w) { w.record("constants", "", 1.0); }), "constants has the wrong type");
  CHECK_STARTS(with([](W w) { w.array("constants", "", std::vector<Constants>(2)); }),
               "constants has the wrong shape");
  CHECK_STARTS(with([](W w) { w.record("fluid", "", 1.0); }), "fluid has the wrong type");
  CHECK_STARTS(with([](W w) { w.group("recipe", ""); }), "HDF5 cannot read its structure");
  CHECK_STARTS(with([](W w) { w.array("meshes/p_T/index", "", std::vector<std::int32_t>(4)); }),
               "meshes/p_T/index has the wrong type");
  CHECK_STARTS(with([](W w) { w.array("meshes/p_T/cells", "", std::vector<TieLine>(4)); }),
               "meshes/p_T/cells has the wrong type");
  CHECK_STARTS(with([](W w) { w.array("meshes/p_T/nodes", "", std::vector<Node>(4)); }),
               "meshes/p_T/nodes has the wrong shape");
}

TEST_CASE("validation finds each kind of fault, at the first value past the limit") {
  const auto fault = [](const std::function<void(gen::BuiltTable&, gen::BuiltMesh&)>& damage,
                        Plane plane = plane_p_T) {
    gen::BuiltTable table = small_table().built.table;
    damage(table, table.meshes[plane]);
    return find_fault(table.layout()).value_or("none");
  };
  // Gives the top grid's first entry a finer grid of two entries, and returns the first of those.
  const auto leaf = [](gen::BuiltMesh& mesh) -> std::uint32_t& {
    nest(mesh, mesh.axes.grid_bits_x + 1);
    return mesh.index[mesh.index.size() - 2];
  };
#define FINDS(change, part, ...)                                                                    \
  do {                                                                                              \
    const std::string found =                                                                       \
        fault([&]([[maybe_unused]] gen::BuiltTable& table, [[maybe_unused]] gen::BuiltMesh& mesh) { \
          change;                                                                                   \
        } __VA_OPT__(, ) __VA_ARGS__);                                                              \
    CHECK_MESSAGE(found.find(part) != std::string::npos, found);                                    \
  } while (false)
  const auto fewer = [](const auto& items, std::size_t by) { return items.size() - by; };
  const auto append = [&](gen::BuiltMesh& mesh, std::uint32_t bits_x, std::size_t back) {
    std::uint32_t& slot = leaf(mesh);
    slot = grid(bits_x, 0, mesh.index.size() - back);
  };
  FINDS(leaf(mesh) = entry(entry_plain, fewer(mesh.cells, 1)), "none");
  FINDS(leaf(mesh) = entry(entry_plain, fewer(mesh.cells, 0)), "past its last cell");
  FINDS(leaf(mesh) = entry(entry_cut, fewer(mesh.cells, 2)), "none");
  FINDS(leaf(mesh) = entry(entry_cut, fewer(mesh.cells, 1)), "past its last cell");
  FINDS(leaf(mesh) = entry(entry_cut, fewer(mesh.cells, 1)), "none", plane_p_h);
  FINDS(leaf(mesh) = entry(entry_cut, fewer(mesh.cells, 0)), "past its last cell", plane_p_h);
  FINDS(leaf(mesh) = entry(entry_empty, mesh.axes.grid_bits_y), "none");
  FINDS(leaf(mesh) = entry(entry_empty, mesh.axes.grid_bits_y + 1), "empty rectangle");
  FINDS(append(mesh, 1, 2), "points backward");
  FINDS(append(mesh, 0, 1), "divides nothing");
  FINDS(append(mesh, 1, 1), "past the end");
  FINDS((append(mesh, 1, 1), mesh.index.push_back(0)), "overlap");
  FINDS(mesh.index.push_back(0), "belong to no grid");
  FINDS(mesh.index.resize(1), "shorter than its top grid");
  FINDS(nest(mesh, max_level), "none");
  FINDS(nest(mesh, max_level + 1), "nested too deep");
  FINDS(mesh.cells.back().node[3] = mesh.node_count, "past its last node");
  FINDS(mesh.cells.back().level_x = max_level + 1, "too small");
  FINDS(mesh.cells.back().level_y = max_level + 1, "too small");
  FINDS(mesh.nodes.pop_back(), "do not match its lanes");
  FINDS(++mesh.node_count, "do not match its lanes");
  FINDS(table.extra_names.resize(5, "x"), "do not match its lanes");
  FINDS(table.extra_names[0].clear(), "without a name");
  FINDS(mesh.cells.clear(), "has no cells");
  FINDS(mesh = {}, "meshes/rho_e is missing", plane_rho_e);
  FINDS(mesh.axes.shear = NAN, "axes holds a number that is not finite");
  FINDS(mesh.axes.y_scale = 0, "axes that do not rise");
  FINDS(mesh.axes.knee = -1, "axes that do not rise");
  FINDS(mesh.axes.first_octave = -1023, "octaves");
  FINDS(mesh.axes.octaves = INT32_MAX, "octaves");
  FINDS(mesh.axes.grid_bits_x = -1, "top grid");
  FINDS(mesh.axes.grid_bits_y = 64, "top grid");
  FINDS(table.constants.T_check = INFINITY, "constants holds a number that is not finite");
  FINDS(table.constants.R = 0, "gas constant");
  FINDS(table.constants.p_min = 2 * table.constants.p_max, "range");
  FINDS(table.constants.pc = 0, "critical point");
  FINDS(table.constants.core_p = -1, "critical core");
  FINDS(table.constants.tolerance = 0, "tolerance");
  FINDS(table.constants.pairs = 1U << pair_count, "input pair");
  FINDS(table.constants.transport = 2, "switch");
  FINDS(table.tie_lines.pop_back(), "one more tie line");
  FINDS(table.saturation.clear(), "one more tie line");
  FINDS(table.tie_lines[1].T = table.tie_lines[0].T, "do not rise");
  FINDS(table.tie_lines[1].p = table.tie_lines[0].p, "do not rise");
  FINDS(table.saturation[0].t_of_p[7] = NAN, "pieces holds a number that is not finite");
  FINDS(table.melting[1].p = table.melting[0].p, "lines/melting is not positive and rising");
  FINDS(table.dew.resize(2), "lines/dew is not positive and rising");
}

// Each array has an allocation of its own here, so AddressSanitizer sees any read past one.
TEST_CASE("lookups end and stay in bounds in any layout that passes validation") {
  std::mt19937_64 random(3);
  int passed = 0;
  for (int i = 0; i < 1500; ++i) {
    gen::BuiltTable table = small_table().built.table;
    Layout layout = table.layout();
    std::vector<std::pair<char*, std::size_t>> targets;
    for_each_part(layout, [&](const Part&, auto& member) {
      if constexpr (requires { member.data; }) {
        char* bytes = const_cast<char*>(reinterpret_cast<const char*>(member.data));
        if (member.size != 0) targets.emplace_back(bytes, member.size * sizeof *member.data);
      } else {
        targets.emplace_back(reinterpret_cast<char*>(&member), sizeof member);
      }
    });
    const auto [bytes, size] = targets[random() % targets.size()];
    // In the larger arrays, enough changes that some lookup meets one.
    for (std::size_t n = i % 2 == 0 ? size / 64 + 1 : 1; n > 0; --n)
      bytes[random() % size] = static_cast<char>(random());
    if (find_fault(layout)) continue;
    exercise(View(layout));
    ++passed;
  }
  CHECK(passed > 250);
  CHECK(passed < 1250);
}
