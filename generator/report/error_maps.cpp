#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "generator/mesh/error_measure.hpp"
#include "generator/report/figures.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t columns = 96;
constexpr std::size_t rows = 72;
constexpr int states_per_square = 3;

/// The worst errors in each square, over their bounds, row by row from the top. Negative where there are
/// none.
using Squares = std::vector<Errors>;

void note_errors(const View& view, const Eos& eos, bool transport, const State& truth, Errors& worst) {
  const ErrorMeasure measure(truth, view.gas_constant(), transport);
  for (const Pair pair :
       {Pair::T_p, Pair::p_h, Pair::rho_e, Pair::p_s, Pair::rho_T, Pair::h_s, Pair::p_rho, Pair::p_e}) {
    const State got = view.at(pair, truth[first_input(pair)], truth[second_input(pair)]);
    if (got.status == Status::unavailable || got.status == Status::ambiguous ||
        got.status == Status::near_critical)
      continue;
    const Errors errors = measure.of(got, pair);
    for (std::size_t q = 0; q < (transport ? quantity_count : error_viscosity); ++q) {
      if (q == error_quality ||
          (q <= error_s && (Property(q) == first_input(pair) || Property(q) == second_input(pair))))
        continue;
      double share = errors[q] / (quantities[q].bound * view.tolerance());
      if (share > 1 && q >= error_viscosity && on_kink(eos, Quantity{q}, truth.T, truth.rho, 1))
        share /= kink_allowance;
      worst[q] = std::max(worst[q], share);
    }
  }
}

/// Runs of squares of one class are drawn as one thick line.
std::string shapes(const Squares& squares, std::size_t q) {
  constexpr double side = Plot::width / columns;
  const auto class_of = [&](std::size_t n) {
    const auto reaches = [&](const ErrorClass& kind) { return std::min(squares[n][q], 2.0) <= kind.share; };
    return squares[n][q] < 0 ? error_classes.size()
                             : static_cast<std::size_t>(std::ranges::find_if(error_classes, reaches) -
                                                        error_classes.begin());
  };
  std::array<std::string, error_classes.size() + 1> paths;
  for (std::size_t n = 0, start = 0; n < squares.size(); ++n) {
    if ((n + 1) % columns != 0 && class_of(n + 1) == class_of(n)) continue;
    paths[class_of(n)] += fmt::format("M{} {}h{}", start % columns, start / columns, n + 1 - start);
    start = n + 1;
  }
  std::string svg = fmt::format(R"svg(<g class="map" transform="scale({}) translate(0 .5)">)svg", side);
  for (std::size_t kind = 0; kind < error_classes.size(); ++kind) {
    if (!paths[kind].empty())
      svg += fmt::format(R"(<path stroke="{}" d="{}"/>)", error_classes[kind].colour, paths[kind]);
  }
  return svg + "</g>\n";
}

}  // namespace

std::string error_maps(const StoredTable& table, const Eos& eos, const Work& work) {
  const View view(table.data->layout);
  const PlotAxis T{Property::T, false, view.T_min(), view.T_max()};
  const PlotAxis p{Property::p, true, view.p_min(), view.p_max()};
  Errors none;
  none.fill(-1);
  Squares squares(rows * columns, none);
  work.for_each(rows, [&](std::size_t row) {
    std::mt19937_64 random(row);
    const auto within = [&](std::size_t n, double count) {
      return (static_cast<double>(n) + std::ldexp(static_cast<double>(random() >> 11), -53)) / count;
    };
    for (std::size_t n = 0; n < columns * states_per_square; ++n) {
      const double T_share = within(n % columns, columns);
      const State truth = eos.flash(Pair::T_p, T.value(T_share), p.value(1 - within(row, rows)));
      if (truth.ok())
        note_errors(view, eos, table.recipe.transport, truth, squares[row * columns + n % columns]);
    }
  });
  std::string figures;
  for (std::size_t q = 0; q < quantity_count; ++q) {
    const double worst = std::ranges::max(squares, {}, [q](const Errors& errors) { return errors[q]; })[q];
    if (worst < 0) continue;
    Plot plot(T, p);
    plot.add(shapes(squares, q));
    draw_saturation(view, eos, plot);
    const double bound = quantities[q].bound * view.tolerance();
    figures += plot.figure(fmt::format("{}: up to {:.0f} % of {:g}", quantities[q].name, 100 * worst, bound));
  }
  return figures;
}

}  // namespace fluidtab::gen
