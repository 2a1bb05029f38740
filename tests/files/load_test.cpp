#include <doctest/doctest.h>
#include <hdf5.h>
#include <sys/stat.h>

#include <atomic>
#include <cfenv>
#include <optional>
#include <set>
#include <thread>

#include "fluidtab/fluidtab.hpp"
#include "generator/recipes/options.hpp"
#include "generator/text/output_file.hpp"
#include "runtime/hdf5/format.hpp"
#include "tests/files/small_table.hpp"
#include "tests/support/scratch.hpp"

using namespace fluidtab;
using test::exercise;
using test::load_message;
using test::small_table;

namespace {

std::string results_in_memory(gen::BuiltTable table) {
  const detail::Layout layout = table.layout();
  return exercise(View(layout));
}

/// The small table with other numbers in it.
gen::VerifiedTable other_table() {
  gen::VerifiedTable other = small_table().built;
  for (gen::BuiltMesh& mesh : other.table.meshes) {
    for (detail::Node& node : mesh.nodes) node.f[0] *= 1.001;
  }
  other.table.melting.clear();  // and another length
  return other;
}

/// Of a struct of numbers: the most initialisers that it takes.
template <class Record, class... Given>
constexpr std::size_t member_count() {
  if constexpr (requires { Record{Given{}..., std::uint8_t{}}; }) {
    return member_count<Record, Given..., std::uint8_t>();
  } else {
    return sizeof...(Given);
  }
}

template <class Record>
bool lists_every_field() {
  std::set<std::size_t> offsets;
  for (const detail::Field& field : detail::fields_of<Record>()) offsets.insert(field.offset);
  return offsets.size() == member_count<Record>();
}

}  // namespace

TEST_CASE("the format lists every part and field of a layout") {
  CHECK(lists_every_field<detail::Constants>());
  CHECK(lists_every_field<detail::Axes>());
  detail::Layout layout;
  std::size_t listed = sizeof layout.extra_names + sizeof layout.component_names;
  detail::for_each_part(layout, [&](const detail::Part& part, const auto& member) {
    listed += sizeof member + (part.columns != nullptr ? sizeof *part.columns : 0);
  });
  CHECK(listed == sizeof layout);
}

TEST_CASE("a loaded table answers bit for bit as the one that was written") {
  const test::Scratch scratch;
  const Table table = load(scratch.write("co2.h5", small_table().image));
  CHECK((exercise(table.view()) == results_in_memory(small_table().built.table)));
  CHECK(table.fluid() == "CarbonDioxide");
  CHECK(table.recipe() == gen::to_yaml(small_table().recipe));
  REQUIRE(table.extras().size() == 1);
  CHECK(table.extras()[0].name == "rho_or_p");
  CHECK(table.extras()[0].unit == "kg/m^3 or Pa");

  const View view = table.view();
  const State state = view.at_T_p(250, 5e6);
  CHECK(state.rho == doctest::Approx(1058.8601).epsilon(1e-3));  // CoolProp 8
  CHECK(view.extra(view.find("rho_or_p"), Pair::T_p, state) == doctest::Approx(state.rho).epsilon(1e-14));
  CHECK(view.at_T_p(217.1, 6e6).status == Status::solid);
}

TEST_CASE("the file holds what rebuilds the equation of state, and the measured errors") {
  const test::Scratch scratch;
  const gen::StoredTable stored = gen::read_table(scratch.write("co2.h5", small_table().image));
  const gen::Recipe& recipe = small_table().recipe;
  REQUIRE(stored.recipe.eos.components.size() == 1);
  CHECK(stored.recipe.eos.components[0].fluid_file == recipe.eos.components[0].fluid_file);
  CHECK(gen::to_yaml(stored.recipe) == gen::to_yaml(recipe));
  REQUIRE(stored.sources.size() == 2);
  CHECK(stored.sources[0].citation == gen::Eos(recipe.eos).transport().viscosity_source().citation);

  const gen::Verification& measured = small_table().built.verification;
  CHECK(stored.verification.states == measured.states);
  REQUIRE(stored.verification.errors.size() == measured.errors.size());
  const auto values = [](const gen::MeasuredError& e) {
    return std::tie(e.pair, e.quantity, e.bound, e.worst, e.percentile_99, e.T, e.p, e.rho, e.states);
  };
  for (std::size_t i = 0; i < measured.errors.size(); ++i) {
    CHECK((values(stored.verification.errors[i]) == values(measured.errors[i])));
  }
}

TEST_CASE("the arrays are used where they lie in the file") {
  const test::Scratch scratch;
  const auto data = detail::open_table(scratch.write("co2.h5", small_table().image));
  const std::string_view file = data->file.bytes();
  for (const detail::Mesh& mesh : data->layout.meshes) {
    const auto* nodes = reinterpret_cast<const char*>(mesh.nodes.data);
    CHECK((nodes > file.data() && nodes < file.data() + file.size()));
    CHECK(reinterpret_cast<std::uintptr_t>(nodes) % 64 == 0);
  }
}

TEST_CASE("a table outlives its file's replacement and removal, and the Table it was copied from") {
  const test::Scratch scratch;
  const std::string path = scratch.write("co2.h5", small_table().image);
  std::optional<Table> first = load(path);
  const Table copy = *first;
  const View view = first->view();
  first.reset();
  gen::VerifiedTable other = other_table();
  gen::write_file(path, gen::table_image(other, small_table().recipe));
  const Table replaced = load(path);
  std::filesystem::remove(path);
  CHECK(copy.fluid() == replaced.fluid());
  CHECK((exercise(view) == results_in_memory(small_table().built.table)));
  CHECK((exercise(replaced.view()) == results_in_memory(other.table)));
  CHECK((exercise(view) != exercise(replaced.view())));
}

TEST_CASE("threads that load while the file is being replaced each get one table or the other") {
  const test::Scratch scratch;
  gen::VerifiedTable other = other_table();
  const std::string images[] = {small_table().image, gen::table_image(other, small_table().recipe)};
  const std::string results[] = {results_in_memory(small_table().built.table),
                                 results_in_memory(other.table)};
  const std::string path = scratch.write("co2.h5", images[0]);
  std::atomic<int> seen[2]{};
  std::atomic<int> wrong = 0;
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread = std::jthread([&](const std::stop_token& stop) {
      while (!stop.stop_requested()) {
        try {
          const Table table = load(path);
          const std::string got = exercise(table.view());
          ++(got == results[0] ? seen[0] : (got == results[1] ? seen[1] : wrong));
        } catch (const LoadError&) {
          ++wrong;
        }
      }
    });
  }
  for (int i = 1; (seen[0] < 100 || seen[1] < 100) && wrong == 0; ++i) gen::write_file(path, images[i % 2]);
  threads.clear();
  CHECK(wrong == 0);
}

TEST_CASE("loading leaves the caller's HDF5 and floating-point settings as they were") {
  const test::Scratch scratch;
  const std::string path = scratch.write("co2.h5", small_table().image);
  const H5E_auto2_t own_printer = [](hid_t, void*) -> herr_t { return 0; };
  H5E_auto2_t printer = nullptr;
  void* data = nullptr;
  H5Eget_auto2(H5E_DEFAULT, &printer, &data);
  H5Eset_auto2(H5E_DEFAULT, own_printer, nullptr);
  std::feclearexcept(FE_ALL_EXCEPT);
  CHECK(load_message(path) == "accepted");
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  H5E_auto2_t after = nullptr;
  H5Eget_auto2(H5E_DEFAULT, &after, nullptr);
  CHECK((after == own_printer));
  CHECK(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL) == 0);
  H5Eset_auto2(H5E_DEFAULT, printer, data);
}

TEST_CASE("what is no file is refused by name") {
  const test::Scratch scratch;
  const std::string pipe = scratch.path / "pipe";
  REQUIRE(::mkfifo(pipe.c_str(), 0600) == 0);
  CHECK(load_message(pipe) == pipe + ": not a fluidtab table but a pipe or a device. Give a table's file.");
  CHECK(load_message(scratch.path).find("but a folder") != std::string::npos);
  CHECK(load_message("no\x1b[2Jne.h5") ==
        "no?[2Jne.h5: cannot open the table: No such file or directory. Check the path.");
}
