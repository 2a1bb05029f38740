// Reads a table from dump_layout.cpp, then pairs' numbers with their states, and writes each state's
// properties and status twice: from a batch lookup and from a single one. All is binary.
#include <cstdio>
#include <vector>

#include "fluidtab/view.hpp"
#include "runtime/hdf5/format.hpp"

using namespace fluidtab;
using namespace fluidtab::detail;

template <class Record>
bool get(Record& record) {
  return std::fread(&record, sizeof record, 1, stdin) == 1;
}

template <class Record>
bool get(Span<Record>& span) {
  get(span.size);
  auto* records = new Record[span.size];
  span.data = records;
  return std::fread(records, sizeof(Record), span.size, stdin) == span.size;
}

void put(double value) { std::fwrite(&value, sizeof value, 1, stdout); }

int main() {
  Layout layout;
  for_each_part(layout, [](const Part& part, auto& member) {
    get(member);
    if (part.columns != nullptr) get(*part.columns);
  });
  const View view(layout);
  if (view.instruction_set() != InstructionSet::neon) return 1;
  Pair pair{};
  Span<double> first;
  Span<double> second;
  while (get(pair) && get(first) && get(second)) {
    const std::size_t count = first.size;
    std::vector<double> values(property_count * count);
    std::vector<Status> statuses(count);
    Outputs outputs;
    for (std::size_t k = 0; k < property_count; ++k) outputs[static_cast<Property>(k)] = &values[k * count];
    outputs.status = statuses.data();
    view.lookup(pair, count, first.data, second.data, outputs);
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t k = 0; k < property_count; ++k) put(values[k * count + i]);
      put(static_cast<double>(statuses[i]));
      const State state = view.at(pair, first.data[i], second.data[i]);
      for (std::size_t k = 0; k < property_count; ++k) put(state[static_cast<Property>(k)]);
      put(static_cast<double>(state.status));
    }
  }
}
