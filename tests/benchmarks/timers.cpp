// The C++ side of compare.py, which loads it with ctypes. Each call times one pass, in nanoseconds.
#include <array>
#include <chrono>
#include <cstdint>
#include <random>
#include <thread>
#include <vector>

#include "fluidtab/table.hpp"

namespace {

using fluidtab::Pair;
using fluidtab::Property;

template <class Task>
double nanoseconds(Task task) {
  const auto start = std::chrono::steady_clock::now();
  task();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
}

using Four = double __attribute__((vector_size(32)));

/// Sixteen coefficients for each of four properties.
struct alignas(64) FloorCell {
  Four terms[16];
};

#if defined(__x86_64__)
__attribute__((target_clones("arch=haswell", "default")))
#endif
void floor_loop(const FloorCell* cells, const std::uint32_t* picks, const double* u, std::size_t count, double* out) {
  for (std::size_t i = 0; i < count; ++i) {
    const Four* c = cells[picks[i]].terms;
    const double x = u[i];
    const double y = 1 - x;
    Four sum{};
    for (int row = 0; row < 16; row += 4)
      sum = sum * y + ((c[row] * x + c[row + 1]) * x + c[row + 2]) * x + c[row + 3];
    __builtin_memcpy(out + 4 * i, &sum, sizeof sum);
  }
}

}  // namespace

extern "C" {

fluidtab::Table* open_table(const char* path) { return new fluidtab::Table(fluidtab::load(path)); }

double time_load(const char* path) {
  return nanoseconds([&] { (void)fluidtab::load(path); });
}

/// `out` has a row of `count` values for each of `properties`. `set` is an InstructionSet, or -1 for the
/// default. Negative if this processor lacks the set.
double time_batch(const fluidtab::Table* table, int pair, std::size_t count, const double* a, const double* b,
                  int wanted, const int* properties, double* out, std::uint8_t* status, int set,
                  int threads) {
  const auto chosen = static_cast<fluidtab::InstructionSet>(set);
  if (set >= 0 && !fluidtab::supported(chosen)) return -1;
  const fluidtab::View view = set >= 0 ? table->view().with(chosen) : table->view();
  const auto share = [&](int k) {
    const std::size_t first = count * k / threads;
    fluidtab::Outputs outputs;
    for (int i = 0; i < wanted; ++i) outputs[static_cast<Property>(properties[i])] = out + i * count + first;
    outputs.status = reinterpret_cast<fluidtab::Status*>(status) + first;
    view.lookup(static_cast<Pair>(pair), count * (k + 1) / threads - first, a + first, b + first, outputs);
  };
  return nanoseconds([&] {
    std::vector<std::jthread> others;
    for (int k = 1; k < threads; ++k) others.emplace_back(share, k);
    share(0);
  });
}

/// A single call gives every property.
double time_single(const fluidtab::Table* table, int pair, std::size_t count, const double* a,
                   const double* b, double* out) {
  const fluidtab::View view = table->view();
  return nanoseconds([&] {
    for (std::size_t i = 0; i < count; ++i) {
      const fluidtab::State state = view.at(static_cast<Pair>(pair), a[i], b[i]);
      out[i] = state.rho + state.T + state.s + state.e;
    }
  });
}

/// Reads one random cell of a table of `bytes` for each state, and does its multiply-adds.
double time_floor(std::size_t bytes, std::size_t count) {
  const std::vector<FloorCell> cells(bytes / sizeof(FloorCell));
  std::mt19937 random(1);
  std::vector<std::uint32_t> picks(count);
  for (std::uint32_t& pick : picks) pick = random() % cells.size();
  const std::vector<double> u(count, 0.3);
  std::vector<double> out(4 * count);
  const auto pass = [&] { floor_loop(cells.data(), picks.data(), u.data(), count, out.data()); };
  pass();
  return nanoseconds(pass);
}
}
