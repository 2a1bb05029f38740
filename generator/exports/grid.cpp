#include "generator/exports/grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <random>

#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

constexpr double default_tolerance = 1e-4;
constexpr std::size_t first_intervals = 32;
constexpr std::size_t random_places = 10'000;

/// A point of a cell: its corners, and what each contributes.
struct Blend {
  std::array<const GridNode*, 4> corners;
  std::array<double, 4> weights;

  [[nodiscard]] double input(int which) const {
    // From the first corner, so that a place on the range's edge is not rounded off it.
    const double origin = corners[0]->inputs[which];
    double offset = 0;
    for (int k = 1; k < 4; ++k) offset += weights[k] * (corners[k]->inputs[which] - origin);
    return origin + offset;
  }

  /// Whether the values jump within the cell, so that no finer grid would follow them.
  [[nodiscard]] bool broken(Phase here) const {
    const auto has = [&](Phase phase) {
      return here == phase || std::ranges::any_of(corners, [&](auto* node) { return node->phase == phase; });
    };
    const bool liquid = has(Phase::liquid);
    const bool vapor = has(Phase::vapor);
    return has(Phase::unknown) || (liquid && vapor) ||
           (has(Phase::two_phase) && (liquid || vapor || has(Phase::supercritical)));
  }
};

/// The worst error of one quantity in one kind of cell.
struct Worst {
  double error = -1;
  Blend where{};
  State state{};
};
using WorstErrors = std::array<std::array<Worst, quantity_count>, 2>;  // in whole cells, and in broken ones

class Resampler {
 public:
  Resampler(const ExportRequest& request, const Consumer& consumer) : request_(request), consumer_(consumer) {
    grid_.slow = first_axis(consumer.slow, !consumer.uniform);
    grid_.fast = first_axis(consumer.fast, false);
    while (true) {
      fill();
      std::vector<double> slow = refined(grid_.slow, interval_errors(true));
      std::vector<double> fast = refined(grid_.fast, interval_errors(false));
      if (slow.size() == grid_.slow.size() && fast.size() == grid_.fast.size()) return;
      grid_.slow = std::move(slow);
      grid_.fast = std::move(fast);
    }
  }

  Grid finish(Export& result) && {
    measure(result);
    return std::move(grid_);
  }

 private:
  [[nodiscard]] static std::vector<double> divided(const std::vector<double>& axis,
                                                   const std::vector<std::size_t>& parts, bool geometric) {
    std::vector<double> points{axis.front()};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      for (std::size_t k = 1; k < parts[i]; ++k) {
        const double t = static_cast<double>(k) / static_cast<double>(parts[i]);
        points.push_back(geometric ? axis[i] * std::pow(axis[i + 1] / axis[i], t)
                                   : std::lerp(axis[i], axis[i + 1], t));
      }
      points.push_back(axis[i + 1]);
    }
    return points;
  }

  /// Fine enough that a phase boundary hides no large part of the range from refinement.
  [[nodiscard]] std::vector<double> first_axis(std::vector<double> axis, bool geometric) const {
    const std::size_t intervals = std::min(first_intervals, request_.most_points / 4);
    if (geometric)
      axis = divided(axis, std::vector(axis.size() - 1, intervals / 2 / (axis.size() - 1) + 1), true);
    std::vector<std::size_t> parts;
    for (std::size_t i = 1; i < axis.size(); ++i) {
      const double share = (axis[i] - axis[i - 1]) / (axis.back() - axis.front());
      parts.push_back(static_cast<std::size_t>(std::ceil(share * static_cast<double>(intervals))));
    }
    return divided(axis, parts, false);
  }

  /// `errors` are over what an axis may contribute. They fall with the square of an interval's length.
  [[nodiscard]] std::vector<double> refined(const std::vector<double>& axis,
                                            const std::vector<double>& errors) const {
    if (consumer_.uniform) {
      const double worst = std::ranges::max(errors);
      if (worst <= 1) return axis;
      const double wanted = std::min(1.02 * std::sqrt(worst), 4.0) * static_cast<double>(errors.size());
      return divided({axis.front(), axis.back()},
                     {std::min(static_cast<std::size_t>(wanted) + 1, request_.most_points - 1)}, false);
    }
    // The worst intervals first, and a few at a time, since the points may run out.
    std::vector<std::size_t> parts(errors.size(), 1);
    std::vector<double> expected = errors;
    const double enough = std::max(1.0, std::ranges::max(errors) / 30);
    for (std::size_t size = axis.size(); size < std::min(request_.most_points, 2 * axis.size()); ++size) {
      const auto i = std::ranges::max_element(expected) - expected.begin();
      if (expected[i] <= enough) break;
      expected[i] = errors[i] / std::pow(static_cast<double>(++parts[i]), 2);
    }
    return divided(axis, parts, false);
  }

  void fill() {
    const std::size_t columns = grid_.fast.size();
    grid_.nodes.assign(grid_.slow.size() * columns, {});
    std::vector<std::size_t> found;
    for (std::size_t n = 0; n < grid_.nodes.size(); ++n) {
      GridNode& node = grid_.nodes[n];
      node.inputs = consumer_.place(grid_.slow[n / columns], grid_.fast[n % columns]);
      const State state = view_.at(consumer_.pair, node.inputs[0], node.inputs[1]);
      if (!state.ok()) continue;
      const std::optional<State> other = substitute(state);
      node.row = consumer_.store(other.value_or(state));
      node.phase = other ? Phase::unknown : state.phase;
      found.push_back(n);
    }
    if (found.empty()) throw InputError("the table has no fluid state in this range. Change --T or --p");
    grid_.missing = grid_.nodes.size() - found.size();
    for (std::size_t n = 0; n < grid_.nodes.size(); ++n) {
      const auto next = std::ranges::lower_bound(found, n);
      const bool on_this_line =
          next != found.end() && (next == found.begin() || *next / columns == n / columns);
      grid_.nodes[n].row = grid_.nodes[on_this_line ? *next : *std::prev(next)].row;
    }
  }

  [[nodiscard]] std::optional<State> substitute(const State& state) const {
    return consumer_.substitute ? consumer_.substitute(state) : std::nullopt;
  }

  /// At (u, v) in the cell whose first node is (i, j).
  [[nodiscard]] Blend blend(std::size_t i, std::size_t j, double u, double v) const {
    const double both = consumer_.pair == Pair::T_p ? u * v : std::min(u, v);
    return {{&grid_.at(i, j), &grid_.at(i + 1, j), &grid_.at(i, j + 1), &grid_.at(i + 1, j + 1)},
            {1 - u - v + both, u - both, v - both, both}};
  }

  /// Whether the consumer is meant to give this state, and the table's bound covers it.
  [[nodiscard]] bool served(const State& state) const {
    return state.status == Status::ok && !substitute(state);
  }

  [[nodiscard]] State table_state(const Blend& at) const {
    return view_.at(consumer_.pair, at.input(0), at.input(1));
  }

  [[nodiscard]] Errors errors_at(const Blend& at, const State& truth) const {
    Row row{};
    for (int k = 0; k < 4; ++k) {
      for (std::size_t n = 0; n < row.size(); ++n) row[n] += at.weights[k] * at.corners[k]->row[n];
    }
    State got = truth;
    consumer_.recover(row, got);
    return ErrorMeasure(truth, view_.gas_constant(), request_.transport()).of(got, consumer_.pair);
  }

  /// For each interval of an axis, the worst error halfway across it, on any grid line.
  [[nodiscard]] std::vector<double> interval_errors(bool slow) const {
    std::vector<double> worst((slow ? grid_.slow : grid_.fast).size() - 1);
    const std::size_t lines = (slow ? grid_.fast : grid_.slow).size();
    // The two axes' errors add, and so does the table's own. On a skewed triangle a third term joins them.
    const double share =
        (consumer_.pair == Pair::T_p ? 0.45 : 0.2) * std::max(tolerance_ - view_.tolerance(), tolerance_ / 4);
    request_.work.for_each(worst.size(), [&](std::size_t k) {
      for (std::size_t line = 0; line < lines; ++line) {
        const GridNode* from = slow ? &grid_.at(k, line) : &grid_.at(line, k);
        const GridNode* to = slow ? &grid_.at(k + 1, line) : &grid_.at(line, k + 1);
        const Blend middle{{from, to, from, to}, {0.5, 0.5, 0, 0}};
        const State state = table_state(middle);
        if (!served(state) || middle.broken(state.phase)) continue;
        const Errors errors = errors_at(middle, state);
        for (const Quantity q : consumer_.quantities)
          worst[k] = std::max(worst[k], std::min(errors[q] / (quantities[q].bound * share), 1e12));
      }
    });
    return worst;
  }

  void note(const Blend& at, const State& truth, WorstErrors& worst) const {
    const Errors errors = errors_at(at, truth);
    auto& kind = worst[at.broken(truth.phase) ? 1 : 0];
    for (const Quantity q : consumer_.quantities) {
      if (errors[q] > kind[q].error) kind[q] = {errors[q], at, truth};
    }
  }

  /// Where, in the middle of any cell or side, the consumer is furthest from the table.
  [[nodiscard]] std::vector<Blend> suspects() const {
    std::vector<WorstErrors> by_line(grid_.slow.size() - 1);
    request_.work.for_each(by_line.size(), [&](std::size_t i) {
      for (std::size_t j = 0; j + 1 < grid_.fast.size(); ++j) {
        for (const Blend& at : {blend(i, j, 0.5, 0.5), blend(i, j, 0.5, 0), blend(i, j, 0, 0.5)}) {
          if (const State state = table_state(at); served(state)) note(at, state, by_line[i]);
        }
      }
    });
    std::vector<Blend> places;
    for (const WorstErrors& line : by_line) {
      for (const auto& kind : line) {
        for (const Worst& worst : kind) {
          if (worst.error >= 0) places.push_back(worst.where);
        }
      }
    }
    return places;
  }

  /// Against the equation of state, at random places and then at the suspects.
  void measure(Export& result) const {
    std::mt19937_64 random(1);
    const auto uniform = [&] { return std::ldexp(static_cast<double>(random() >> 11), -53); };
    std::vector<Blend> places;
    while (places.size() < random_places) {
      const std::size_t i = random() % (grid_.slow.size() - 1);
      const std::size_t j = random() % (grid_.fast.size() - 1);
      const double u = uniform();
      places.push_back(blend(i, j, u, uniform()));
    }
    std::ranges::copy(suspects(), std::back_inserter(places));
    const Eos eos(request_.table.recipe.eos);
    std::vector<State> truths(places.size(), failed_state(Status::out_of_range));
    request_.work.for_each(places.size(), [&](std::size_t n) {
      if (served(table_state(places[n])))
        truths[n] = eos.flash(consumer_.pair, places[n].input(0), places[n].input(1));
    });
    WorstErrors worst;
    std::vector<Errors> typical;
    for (std::size_t n = 0; n < places.size(); ++n) {
      if (!truths[n].ok()) continue;
      note(places[n], truths[n], worst);
      if (n < random_places && !places[n].broken(truths[n].phase))
        typical.push_back(errors_at(places[n], truths[n]));
    }
    if (typical.empty())
      throw InputError("no cell of this range lies clear of a phase boundary. Change --T or --p");
    describe(worst, typical, result);
  }

  void describe(const WorstErrors& worst, std::vector<Errors>& typical, Export& result) const {
    const bool any_broken = worst[1][consumer_.quantities.front()].error >= 0;
    const bool by_T_p = consumer_.pair == Pair::T_p;
    result.facts.push_back(
        {"grid", fmt::format("{} {} by {} {}", grid_.slow.size(), by_T_p ? "pressures" : "densities",
                             grid_.fast.size(), by_T_p ? "temperatures" : "energies")});
    result.facts.push_back({"interpolation", by_T_p ? "bilinear" : "linear on triangles"});
    result.errors = {{"quantity", "worst error", "99%", "aim", "at T [K]", "p [Pa]"}};
    if (any_broken) result.errors[0].emplace_back("worst at a phase boundary");
    double excess = 0;
    for (const Quantity q : consumer_.quantities) {
      const auto percentile = typical.begin() + static_cast<std::ptrdiff_t>(typical.size() * 99 / 100);
      std::ranges::nth_element(typical, percentile, {}, [q](const Errors& errors) { return errors[q]; });
      const Worst& whole = worst[0][q];
      const double aim = quantities[q].bound * tolerance_;
      excess = std::max(excess, whole.error / aim);
      result.errors.push_back({quantities[q].name, fmt::format("{:.2e}", whole.error),
                               fmt::format("{:.2e}", (*percentile)[q]), fmt::format("{:.1e}", aim),
                               fmt::format("{:.6g}", whole.state.T), fmt::format("{:.6g}", whole.state.p)});
      if (any_broken) result.errors.back().push_back(fmt::format("{:.2e}", worst[1][q].error));
    }
    if (excess <= 1) return;
    const bool full = std::max(grid_.slow.size(), grid_.fast.size()) >= request_.most_points;
    const std::string miss =
        fmt::format("the worst error is {:.3g} times the aim of {:g}. {}, or narrow --T and --p", excess,
                    tolerance_, full ? "Raise --points or --tolerance" : "Build a finer table");
    if (request_.tolerance) {
      result.failure = miss;
    } else {
      result.warnings.push_back(miss);
    }
  }

  const ExportRequest& request_;
  const Consumer& consumer_;
  View view_ = request_.view();
  double tolerance_ = request_.tolerance.value_or(std::max(default_tolerance, 2 * view_.tolerance()));
  Grid grid_;
};

}  // namespace

Consumer bilinear_consumer(const ExportRequest& request, std::vector<Property>& properties) {
  static const std::map<Property, Quantity> measures{{Property::rho, error_rho},
                                                     {Property::e, error_e},
                                                     {Property::h, error_h},
                                                     {Property::s, error_s},
                                                     {Property::cp, error_cp},
                                                     {Property::cv, error_cv},
                                                     {Property::c, error_c},
                                                     {Property::viscosity, error_viscosity},
                                                     {Property::conductivity, error_conductivity}};
  if (!request.transport())
    std::erase_if(properties, [](Property property) { return measures.at(property) >= error_viscosity; });
  Consumer consumer;
  consumer.place = [](double p, double T) { return std::array{T, p}; };
  consumer.slow = {request.range.p_min, request.range.p_max};
  consumer.fast = {request.range.T_min, request.range.T_max};
  consumer.store = [properties](const State& state) {
    Row row{};
    for (std::size_t n = 0; n < properties.size(); ++n) row[n] = state[properties[n]];
    return row;
  };
  consumer.recover = [properties](const Row& row, State& state) {
    for (std::size_t n = 0; n < properties.size(); ++n) state[properties[n]] = row[n];
  };
  for (const Property property : properties) consumer.quantities.push_back(measures.at(property));
  return consumer;
}

bool crosses_saturation(const ExportRequest& request) {
  const Range& range = request.range;
  const View view = request.view();
  // Two opposite corners settle it for a pure fluid. A solid corner or a mixture's dome takes a search.
  constexpr int steps = 64;
  bool liquid = false;
  bool vapor = false;
  for (int i = 0; i <= steps; ++i) {
    const double p =
        std::min(range.p_min * std::pow(range.p_max / range.p_min, 1.0 * i / steps), range.p_max);
    for (int j = 0; j <= steps; ++j) {
      const State state = view.at_T_p(std::lerp(range.T_min, range.T_max, 1.0 * j / steps), p);
      if (state.phase == Phase::two_phase || state.status == Status::blend_two_phase) return true;
      liquid |= state.phase == Phase::liquid;
      vapor |= state.phase == Phase::vapor;
    }
  }
  return liquid && vapor;
}

Grid resample(const ExportRequest& request, const Consumer& consumer, Export& result) {
  if (!request.view().answers(consumer.pair)) {
    throw InputError(
        fmt::format("this format needs the pair {0}, and the table lacks it. Build it with --inputs {0}",
                    name(consumer.pair)));
  }
  request.work.report("resampling", "");
  Grid grid = Resampler(request, consumer).finish(result);
  if (consumer.pair == Pair::T_p && crosses_saturation(request)) {
    result.warnings.push_back(
        std::string("the range crosses the saturation line, and this format holds one phase. ") +
        (consumer.substitute
             ? "Below the critical pressure it has the vapour, and of the liquid only the saturated states"
             : "Cells on the line blend liquid with vapour") +
        ". Narrow --T or --p to avoid that");
  }
  if (grid.missing != 0) {
    result.warnings.push_back(
        fmt::format("{} nodes are solid or inside a blend's glide, and repeat the nearest fluid node. Narrow "
                    "--T or --p to avoid that",
                    grid.missing));
  }
  return grid;
}

std::string comma_separated(const Grid& grid, const std::string& heading, std::size_t columns) {
  std::string text = heading + '\n';
  for (const GridNode& node : grid.nodes) {
    fmt::format_to(std::back_inserter(text), "{},{}", node.inputs[1], node.inputs[0]);
    for (std::size_t n = 0; n < columns; ++n)
      fmt::format_to(std::back_inserter(text), ",{:.12g}", node.row[n]);
    text += '\n';
  }
  return text;
}

}  // namespace fluidtab::gen
