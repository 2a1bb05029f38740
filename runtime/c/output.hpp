// The integers that stand for outputs, and what they stand for.
#pragma once

#include <cstddef>
#include <limits>

#include "runtime/c/handle.hpp"

namespace fluidtab::c {

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// An output's integer is a thousand times its kind, plus its index. Released kinds keep their numbers.
enum class Kind {
  none = 0,
  property = 1,    ///< index: a Property
  special = 2,     ///< FLUIDTAB_PHASE and those after it
  derivative = 3,  ///< three digits: of, by, constant
  molar = 4,       ///< a Property, as are the next three
  by_first = 5,
  by_second = 6,
  along_saturation = 7,
  extra = 100,  ///< and every kind above it, since a table may have over a thousand; an Extra
};

struct Output {
  Kind kind;
  int index;

  Output(Kind its_kind, int its_index) noexcept : kind(its_kind), index(its_index) {}
  explicit Output(int code) noexcept
      : kind(code < stride * static_cast<int>(Kind::extra) ? static_cast<Kind>(code / stride) : Kind::extra),
        index(code - stride * static_cast<int>(kind)) {}

  [[nodiscard]] int code() const noexcept { return stride * static_cast<int>(kind) + index; }
  [[nodiscard]] Property property() const noexcept { return static_cast<Property>(index); }
  [[nodiscard]] bool is_table_slope() const noexcept {
    return kind == Kind::by_first || kind == Kind::by_second;
  }

  /// Whether the table has this output. `table` may be null for all but a table's own outputs.
  [[nodiscard]] bool exists(const fluidtab_table* table) const noexcept;

 private:
  static constexpr int stride = 1000;
};

/// A state, with what some kinds of output need beside it.
struct Found {
  const State& state;
  Pair pair = Pair::T_quality;
  const Slopes* slopes = nullptr;    ///< for by_first and by_second
  const Saturation* line = nullptr;  ///< for along_saturation; `state` is one of its sides
};

/// The value of an output that exists.
[[nodiscard]] double value(const View& view, Output output, const Found& found) noexcept;

/// The member of `outputs` through which View::lookup writes this output; null if it has none.
[[nodiscard]] double** batch_column(Output output, Outputs& outputs) noexcept;

}  // namespace fluidtab::c
