// The validation of tables. An input is a list of edits to a sound table. If the result passes, no lookup in
// it may leave its arrays, have undefined behaviour, or fail to end.
#include <algorithm>
#include <cstring>
#include <memory>

#include "runtime/hdf5/format.hpp"
#include "runtime/hdf5/validate.hpp"
#include "tests/fuzz/fuzz.hpp"
#include "tests/stress/samples.hpp"

namespace {

using namespace fluidtab;

struct Sample {
  gen::BuiltTable table;
  std::vector<State> states;
};

std::vector<Sample> samples;

/// Zeros, once the input has run out.
template <class T>
T take(std::string_view& input) {
  T value{};
  const std::size_t size = std::min(sizeof value, input.size());
  if (size != 0) std::memcpy(&value, input.data(), size);
  input.remove_prefix(size);
  return value;
}

struct Edit {
  enum Kind : std::uint8_t { add, flip, set_real, scale_real, nudge_real, resize, kinds };

  std::uint8_t part;
  std::uint8_t kind;
  std::uint8_t reach;  ///< one record would seldom meet a lookup, so most edits repeat in every few
  std::int8_t amount;
  std::uint32_t place;

  template <class Word, class T, class Change>
  void change_words(T* records, std::size_t size, const Change& change) const {
    constexpr std::size_t fields = sizeof(T) / sizeof(Word);  // NOLINT(bugprone-sizeof-expression)
    if constexpr (fields != 0) {
      const std::size_t step = reach % 4 == 3 ? std::max<std::size_t>(size, 1) : 1 + reach % 4;
      for (std::size_t i = place / fields % step; i < size; i += step) {
        char* field = reinterpret_cast<char*>(records + i) + place % fields * sizeof(Word);
        Word word;
        std::memcpy(&word, field, sizeof word);
        word = change(word);
        std::memcpy(field, &word, sizeof word);
      }
    }
  }

  template <class T>
  void apply(T* records, std::size_t size) const {
    const auto change_real = [&](const auto& change) { change_words<double>(records, size, change); };
    const auto change_whole = [&](const auto& change) { change_words<std::uint32_t>(records, size, change); };
    static constexpr std::array reals{0.0,   1.0,    -1.0,    5e-324,   1e-300,
                                      1e300, -1e300, 1.7e308, HUGE_VAL, double{NAN}};
    switch (kind % kinds) {
      case add:
        return change_whole([&](std::uint32_t word) { return word + amount; });
      case flip:
        return change_whole([&](std::uint32_t word) { return word ^ 1U << (amount & 31); });
      case set_real:
        return change_real([&](double) { return reals[static_cast<std::uint8_t>(amount) % reals.size()]; });
      case scale_real:
        return change_real([&](double x) { return x * std::exp2(amount * std::abs(amount) / 64.0); });
      case nudge_real:
        return change_real([&](double x) { return std::nextafter(x, amount); });
      default:
        return;
    }
  }
};

using Copies = std::vector<std::shared_ptr<void>>;

/// Each array has an allocation of just its size, so that AddressSanitizer sees any read past it.
template <class T>
void apply(const Edit& edit, detail::Span<T>& span, Copies& copies) {
  const bool resize = edit.kind % Edit::kinds == Edit::resize;
  const std::size_t size = resize ? edit.place % (span.size + 2) : span.size;
  const auto copy = std::make_shared<std::vector<T>>(size);
  std::copy_n(span.data, std::min(size, span.size), copy->data());
  edit.apply(copy->data(), size);
  span = {copy->data(), size};
  copies.push_back(copy);
}

template <class T>
void apply(const Edit& edit, T& record, Copies& /*copies*/) {
  edit.apply(&record, 1);
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  for (const gen::Recipe& recipe : test::sample_recipes()) {
    gen::BuiltTable table = test::build_sample(recipe);
    const detail::Layout layout = table.layout();
    expect(!detail::find_fault(layout), "a sound table passes");
    samples.push_back({table, test::sample_states(View(layout), 9)});  // the copy has no spare capacity
  }
  return 0;
}

void fuzz(std::string_view input) {
  Sample& sample = samples[take<std::uint8_t>(input) % samples.size()];
  const std::size_t call = take<std::uint8_t>(input) % (pair_count + 1);  // a pair, or the saturation calls
  const auto bits = take<std::uint8_t>(input);
  const Options options{(bits & 1) != 0, (bits & 2) != 0, static_cast<Phase>(bits / 4 % 3)};
  detail::Layout layout = sample.table.layout();
  std::size_t parts = 0;
  detail::for_each_part(layout, [&](const detail::Part&, const auto&) { ++parts; });
  Copies copies;
  while (!input.empty()) {
    const auto edit = take<Edit>(input);
    std::size_t number = 0;
    detail::for_each_part(layout, [&](const detail::Part&, auto& member) {
      if (number++ == edit.part % parts) apply(edit, member, copies);
    });
  }
  if (detail::find_fault(layout)) return;

  const View view(layout);
  if (call == pair_count) {
    for (const State& state : sample.states) test::line_states(view, state.T, state.p);
    return;
  }
  const auto pair = static_cast<Pair>(call);
  std::vector<double> first = test::sample_column(sample.states, first_input(pair));
  std::vector<double> second = test::sample_column(sample.states, second_input(pair));
  first[0] *= 3;  // out of range, to be clamped
  second[1] *= 3;
  test::answer_every_way(view, pair, first, second, options);
}
