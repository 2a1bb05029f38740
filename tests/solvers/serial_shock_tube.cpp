// Usage: serial_shock_tube TABLE CELLS table|eos > profile.csv
//
// The example solver on one process: on a table, or on the equation of state that the table was built from.
#include <string_view>

#include "fluidtab/table.hpp"
#include "generator/equilibrium/eos.hpp"
#include "generator/files/table_file.hpp"
#include "runtime/examples/shock_tube/euler.hpp"

namespace {

using namespace fluidtab;

/// As much of View as the solver uses.
struct DirectFluid {
  gen::Eos eos;

  [[nodiscard]] State at(Pair pair, double first, double second) const {
    return eos.flash(pair, first, second);
  }

  std::size_t lookup(Pair pair, std::size_t count, const double* first, const double* second,
                     const Outputs& outputs) const {
    std::size_t failures = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const State state = at(pair, first[i], second[i]);
      outputs.p[i] = state.p;
      outputs.c[i] = state.c;
      outputs.T[i] = state.T;
      outputs.quality[i] = state.quality;
      outputs.status[i] = state.status;
      failures += state.ok() ? 0 : 1;
    }
    return failures;
  }
};

template <class Fluid>
void run(const Fluid& fluid, std::size_t cells) {
  shock_tube::print(rows(shock_tube::solve(fluid, shock_tube::Alone(), cells, 0, cells)));
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::string_view source = argc == 4 ? argv[3] : "";
    if (source != "table" && source != "eos") {
      throw std::runtime_error("usage: serial_shock_tube TABLE CELLS table|eos");
    }
    const std::size_t cells = shock_tube::read_cells(argv[2], 1);
    if (source == "eos") {
      run(DirectFluid{gen::Eos(gen::read_table(argv[1]).recipe.eos)}, cells);
    } else {
      const Table table = load(argv[1]);
      run(table.view(), cells);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "serial_shock_tube: %s\n", error.what());
    return 1;
  }
}
