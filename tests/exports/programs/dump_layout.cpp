// Writes a table's arrays to standard output for neon.cpp, which has no HDF5.
#include <cstdio>

#include "runtime/hdf5/format.hpp"
#include "runtime/hdf5/table_data.hpp"

using namespace fluidtab::detail;

template <class Record>
void put(const Record& record) {
  std::fwrite(&record, sizeof record, 1, stdout);
}

template <class Record>
void put(const Span<Record>& span) {
  put(span.size);
  for (std::size_t i = 0; i < span.size; ++i) put(span.data[i]);
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const auto table = open_table(argv[1]);
  Layout layout = table->layout;
  for_each_part(layout, [](const Part& part, const auto& member) {
    put(member);
    if (part.columns != nullptr) put(*part.columns);
  });
}
