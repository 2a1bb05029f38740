// The calls that look up states.
#include <algorithm>
#include <array>
#include <optional>

#include "runtime/c/output.hpp"

namespace fluidtab::c {
namespace {

static_assert(FLUIDTAB_T_QUALITY - FLUIDTAB_T_P == static_cast<int>(Pair::T_quality));
static_assert(FLUIDTAB_NOT_CONVERGED == static_cast<int>(Status::not_converged));
static_assert(FLUIDTAB_SUPERCRITICAL == static_cast<int>(Phase::supercritical));

std::optional<Pair> read_pair(int code) noexcept {
  if (code < FLUIDTAB_T_P || code >= FLUIDTAB_T_P + static_cast<int>(pair_count)) return std::nullopt;
  return static_cast<Pair>(code - FLUIDTAB_T_P);
}

/// The outputs that a call asks for.
struct Wanted {
  std::size_t count;
  const int* codes;

  [[nodiscard]] Output operator[](std::size_t k) const noexcept { return Output(codes[k]); }

  /// Whether the table has them all. Each kind of slope belongs either to lookups or to the saturation line.
  [[nodiscard]] bool exist(const fluidtab_table* table, bool lookup, bool saturation) const noexcept {
    if (table == nullptr || (count != 0 && codes == nullptr)) return false;
    return std::all_of(codes, codes + count, [&](int code) {
      const Output output(code);
      return output.exists(table) && (lookup || !output.is_table_slope()) &&
             (saturation || output.kind != Kind::along_saturation);
    });
  }

  void write(const View& view, const Found& found, double* values) const noexcept {
    for (std::size_t k = 0; values != nullptr && k < count; ++k) values[k] = value(view, (*this)[k], found);
  }

  int refuse(double* values) const noexcept {
    if (values != nullptr) std::fill_n(values, count, not_a_number);
    return FLUIDTAB_BAD_ARGUMENT;
  }
};

/// The arguments of a lookup, checked.
struct Request {
  View view;
  Pair pair;
  Options options;
  Wanted wanted;
  bool slopes;

  /// Looks up one state and hands it to `use`.
  template <class Use>
  Status visit(double first, double second, const Use& use) const noexcept {
    if (slopes) {
      const Slopes found = view.slopes(pair, first, second, options);
      use(Found{found.state, pair, &found});
      return found.state.status;
    }
    const State state = view.at(pair, first, second, options);
    use(Found{state, pair});
    return state.status;
  }
};

std::optional<Request> read_request(const fluidtab_table* table, int pair_code, int flags,
                                    Wanted wanted) noexcept {
  constexpr int hints = FLUIDTAB_HINT_LIQUID | FLUIDTAB_HINT_VAPOR;
  const auto pair = read_pair(pair_code);
  if (!pair || (flags & ~(FLUIDTAB_CLAMP | FLUIDTAB_EXACT_INVERSE | hints)) != 0 ||
      (flags & hints) == hints || !wanted.exist(table, true, false)) {
    return std::nullopt;
  }
  Options options;
  options.clamp = (flags & FLUIDTAB_CLAMP) != 0;
  options.exact_inverse = (flags & FLUIDTAB_EXACT_INVERSE) != 0;
  if ((flags & hints) != 0) options.hint = (flags & FLUIDTAB_HINT_LIQUID) != 0 ? Phase::liquid : Phase::vapor;
  const bool slopes = std::any_of(wanted.codes, wanted.codes + wanted.count,
                                  [](int code) { return Output(code).is_table_slope(); });
  return Request{table->view, *pair, options, wanted, slopes};
}

/// Statuses and phases pass through arrays on the stack, this many at a time.
constexpr std::size_t chunk_size = 2048;

/// States `start` to `start + count` of a batch. Returns how many failed.
std::size_t lookup_chunk(const Request& request, std::size_t start, std::size_t count, const double* first,
                         const double* second, double* const* columns, int* statuses) noexcept {
  const Wanted& wanted = request.wanted;
  std::array<Status, chunk_size> status;
  std::array<Phase, chunk_size> phase;
  Outputs outputs;
  if (statuses != nullptr) outputs.status = status.data();
  const auto needs_state = [&outputs](Output output) {
    return output.code() != FLUIDTAB_PHASE && batch_column(output, outputs) == nullptr;
  };
  bool any_needs_state = false;
  for (std::size_t k = 0; k < wanted.count; ++k) {
    if (double** column = batch_column(wanted[k], outputs)) *column = columns[k] + start;
    if (wanted.codes[k] == FLUIDTAB_PHASE) outputs.phase = phase.data();
    any_needs_state = any_needs_state || needs_state(wanted[k]);
  }

  const std::size_t failures =
      request.view.lookup(request.pair, count, first + start, second + start, outputs, request.options);

  for (std::size_t i = 0; statuses != nullptr && i < count; ++i) {
    statuses[start + i] = static_cast<int>(status[i]);
  }
  for (std::size_t k = 0; k < wanted.count; ++k) {
    double* const column = columns[k] + start;
    if (wanted.codes[k] == FLUIDTAB_PHASE) {
      for (std::size_t i = 0; i < count; ++i) column[i] = static_cast<double>(phase[i]);
    } else if (double** written = batch_column(wanted[k], outputs);
               written != nullptr && *written != column) {
      std::copy_n(*written, count, column);  // an output that is asked for twice
    }
  }
  for (std::size_t i = start; any_needs_state && i < start + count; ++i) {
    request.visit(first[i], second[i], [&](const Found& found) {
      for (std::size_t k = 0; k < wanted.count; ++k) {
        if (needs_state(wanted[k])) columns[k][i] = value(request.view, wanted[k], found);
      }
    });
  }
  return failures;
}

using PointOfLine = State (View::*)(double) const noexcept;

int line_point(const fluidtab_table* table, PointOfLine at_T, PointOfLine at_p, int given, double value,
               Wanted wanted, double* values) noexcept {
  if ((given != FLUIDTAB_T && given != FLUIDTAB_P) || !wanted.exist(table, false, false) ||
      (wanted.count != 0 && values == nullptr)) {
    return wanted.refuse(values);
  }
  const State state = (table->view.*(given == FLUIDTAB_T ? at_T : at_p))(value);
  wanted.write(table->view, {state}, values);
  return static_cast<int>(state.status);
}

}  // namespace
}  // namespace fluidtab::c

using namespace fluidtab::c;
using fluidtab::View;

int fluidtab_answers(const fluidtab_table* table, int pair) {
  const auto known = read_pair(pair);
  return table != nullptr && known && table->view.answers(*known) ? 1 : 0;
}

int fluidtab_lookup(const fluidtab_table* table, int pair, double first, double second, int options,
                    size_t output_count, const int* outputs, double* values) {
  const Wanted wanted{output_count, outputs};
  const auto request = read_request(table, pair, options, wanted);
  if (!request || (output_count != 0 && values == nullptr)) return wanted.refuse(values);
  return static_cast<int>(
      request->visit(first, second, [&](const Found& found) { wanted.write(table->view, found, values); }));
}

void fluidtab_lookup_pure(const fluidtab_table* table, int pair, double first, double second, int options,
                          size_t output_count, const int* outputs, double* values, int* status) {
  const int result = fluidtab_lookup(table, pair, first, second, options, output_count, outputs, values);
  if (status != nullptr) *status = result;
}

size_t fluidtab_lookup_batch(const fluidtab_table* table, int pair, size_t count, const double* first,
                             const double* second, int options, size_t output_count, const int* outputs,
                             double* const* columns, int* statuses) {
  const auto request = read_request(table, pair, options, {output_count, outputs});
  const size_t given = columns == nullptr ? 0 : output_count;
  if (!request || first == nullptr || second == nullptr || given != output_count ||
      std::find(columns, columns + given, nullptr) != columns + given) {
    for (size_t k = 0; k < given; ++k) {
      if (columns[k] != nullptr) std::fill_n(columns[k], count, not_a_number);
    }
    if (statuses != nullptr) std::fill_n(statuses, count, FLUIDTAB_BAD_ARGUMENT);
    return count;
  }
  size_t failures = 0;
  for (size_t start = 0; start < count; start += chunk_size) {
    failures +=
        lookup_chunk(*request, start, std::min(chunk_size, count - start), first, second, columns, statuses);
  }
  return failures;
}

int fluidtab_saturation(const fluidtab_table* table, int given, double value, size_t output_count,
                        const int* outputs, double* liquid, double* vapor) {
  const Wanted wanted{output_count, outputs};
  if ((given != FLUIDTAB_T && given != FLUIDTAB_P) || !wanted.exist(table, false, true)) {
    wanted.refuse(liquid);
    return wanted.refuse(vapor);
  }
  const View& view = table->view;
  fluidtab::Saturation line = given == FLUIDTAB_T ? view.saturation_at_T(value) : view.saturation_at_p(value);
  // A mixture may have one side alone, but the one status speaks for both.
  if (!line.ok()) line.liquid = line.vapor = failed_state(line.status);
  wanted.write(view, {line.liquid, fluidtab::Pair::T_quality, nullptr, &line}, liquid);
  wanted.write(view, {line.vapor, fluidtab::Pair::T_quality, nullptr, &line}, vapor);
  return static_cast<int>(line.status);
}

int fluidtab_bubble(const fluidtab_table* table, int given, double value, size_t output_count,
                    const int* outputs, double* values) {
  return line_point(table, &View::bubble_at_T, &View::bubble_at_p, given, value, {output_count, outputs},
                    values);
}

int fluidtab_dew(const fluidtab_table* table, int given, double value, size_t output_count,
                 const int* outputs, double* values) {
  return line_point(table, &View::dew_at_T, &View::dew_at_p, given, value, {output_count, outputs}, values);
}

int fluidtab_split(const fluidtab_table* table, int pair, double first, double second, int options,
                   size_t count, double* x, double* y) {
  const auto request = read_request(table, pair, options, {});
  if (!request || count != table->view.component_count()) {
    const Wanted fractions{count, nullptr};
    fractions.refuse(x);
    return fractions.refuse(y);
  }
  return static_cast<int>(request->visit(
      first, second, [&](const Found& found) { static_cast<void>(table->view.split(found.state, x, y)); }));
}
