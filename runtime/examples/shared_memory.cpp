// Usage: mpirun -n 2 shared_memory TABLE
//
// Measures on Linux what a table costs each rank, in KiB. Rss counts the pages of the file that a rank has
// touched, Pss divides each of them among the processes that share it, and heap is what loading allocated.
#include <malloc.h>
#include <mpi.h>

#include <array>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "fluidtab/table.hpp"

namespace {

/// The sum of a field of /proc/self/smaps, such as "Pss:", over the mappings of one file.
long mapped(const std::string& path, const std::string& field) {
  std::ifstream smaps("/proc/self/smaps");
  long sum = 0;
  bool inside = false;
  for (std::string line; std::getline(smaps, line);) {
    if (line.find(' ') < line.find(':')) {  // a mapping's heading, which ends in its file
      const std::size_t start = line.find('/');
      inside = start != std::string::npos && line.substr(start) == path;
    } else if (inside && line.rfind(field, 0) == 0) {
      sum += std::stol(line.substr(field.size()));
    }
  }
  return sum;
}

long heap() {
  const auto usage = mallinfo2();
  return static_cast<long>((usage.uordblks + usage.hblkhd) / 1024);
}

void run(const std::string& given) {
  static_cast<void>(fluidtab::load(given));  // starts HDF5, whose own memory does not depend on the table
  const long heap_before = heap();
  const fluidtab::Table table = fluidtab::load(given);  // its checks touch every page
  const long allocated = heap() - heap_before;
  const std::string path = std::filesystem::canonical(given);

  MPI_Barrier(MPI_COMM_WORLD);
  const std::array<long, 3> own{mapped(path, "Rss:"), mapped(path, "Pss:"), allocated};
  int rank = 0;
  int size = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  std::vector<std::array<long, 3>> all(size);
  // No rank leaves, and unmaps, before all have measured.
  MPI_Allgather(own.data(), 3, MPI_LONG, all.data(), 3, MPI_LONG, MPI_COMM_WORLD);
  if (rank != 0) return;
  std::puts("rank,size,Rss,Pss,heap");
  for (int i = 0; i < size; ++i) {
    std::printf("%d,%ju,%ld,%ld,%ld\n", i, std::filesystem::file_size(path) / 1024, all[i][0], all[i][1],
                all[i][2]);
  }
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  try {
    if (argc != 2) throw std::runtime_error("usage: shared_memory TABLE");
    run(argv[1]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "shared_memory: %s\n", error.what());
    MPI_Abort(MPI_COMM_WORLD, 1);
  }
  MPI_Finalize();
}
