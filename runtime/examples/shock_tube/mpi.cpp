// Usage: mpirun -n 2 shock_tube TABLE CELLS > profile.csv
#include <mpi.h>

#include "euler.hpp"
#include "fluidtab/table.hpp"

namespace {

using shock_tube::Conserved;
using shock_tube::Row;

struct Ranks {
  int rank = 0;
  int size = 1;

  Ranks() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
  }

  /// Fills each ghost cell that another rank owns.
  void exchange(std::vector<Conserved>& U) const {
    const int left = rank > 0 ? rank - 1 : MPI_PROC_NULL;
    const int right = rank + 1 < size ? rank + 1 : MPI_PROC_NULL;
    shift(U[1], left, U.back(), right);
    shift(U[U.size() - 2], right, U.front(), left);
  }

  static void shift(const Conserved& out, int to, Conserved& in, int from) {
    MPI_Sendrecv(out.data(), 3, MPI_DOUBLE, to, 0, in.data(), 3, MPI_DOUBLE, from, 0, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);
  }

  static double greatest(double value) {
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    return value;
  }

  [[nodiscard]] std::size_t first_cell(int of_rank, std::size_t cells) const {
    return cells * of_rank / size;
  }
};

void run(const char* path, const char* cells_text) {
  const Ranks ranks;
  const std::size_t cells = shock_tube::read_cells(cells_text, ranks.size);
  // Every rank opens the file. Those on one node share its pages.
  const fluidtab::Table table = fluidtab::load(path);
  std::vector<Row> tube =
      rows(shock_tube::solve(table.view(), ranks, cells, ranks.first_cell(ranks.rank, cells),
                             ranks.first_cell(ranks.rank + 1, cells)));

  constexpr int columns = std::tuple_size_v<Row>;
  if (ranks.rank != 0) {
    MPI_Send(tube.data(), static_cast<int>(tube.size()) * columns, MPI_DOUBLE, 0, 1, MPI_COMM_WORLD);
    return;
  }
  tube.resize(cells);
  for (int from = 1; from < ranks.size; ++from) {
    const std::size_t first = ranks.first_cell(from, cells);
    MPI_Recv(&tube[first], static_cast<int>(cells - first) * columns, MPI_DOUBLE, from, 1, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
  }
  shock_tube::print(tube);
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  try {
    if (argc != 3) throw std::runtime_error("usage: shock_tube TABLE CELLS");
    run(argv[1], argv[2]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "shock_tube: %s\n", error.what());
    MPI_Abort(MPI_COMM_WORLD, 1);
  }
  MPI_Finalize();
}
