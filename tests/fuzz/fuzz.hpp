// What the fuzzers share. A reader may refuse its input with an InputError; any other exception is a finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

/// Each fuzzer's own.
void fuzz(std::string_view input);

// NOLINTNEXTLINE(misc-definitions-in-headers): each fuzzer is one source file
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}

inline void expect(bool holds, const char* what) {
  if (holds) return;
  std::printf("Expected that %s.\n", what);
  std::fflush(stdout);
  std::abort();
}
