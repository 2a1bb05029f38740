// The real gas property file of ANSYS CFX and Fluent: nine tables in (T,p), and one along saturation.
#include <fmt/format.h>

#include <algorithm>

#include "generator/exports/grid.hpp"
#include "generator/fluids/fluid.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t tables = 9;
constexpr std::size_t saturation_points = 200;

Row superheat_row(const State& x) {
  return {x.h, x.c, 1 / x.rho, x.cv, x.cp, -x.rho * x.rho / x.drho_dp_T(), x.s, x.viscosity, x.conductivity};
}

Row saturation_row(const State& x) {
  return {x.h, x.cp, x.rho, x.drho_dp_T(), x.s, x.cv, x.c, x.viscosity, x.conductivity};
}

/// The bubble point for quality 0 and the dew point for 1, if it is in the table.
std::optional<State> saturated(const View& view, double p, double quality) {
  const State state = quality == 0 ? view.bubble_at_p(p) : view.dew_at_p(p);
  return state.ok() ? std::optional(state) : std::nullopt;
}

/// Each array starts a line. Readers differ in the length of line they take, so lines are short.
template <class Value>
void add_array(std::string& text, std::size_t count, Value value) {
  for (std::size_t n = 0; n < count; ++n)
    fmt::format_to(std::back_inserter(text), " {:.11E}{}", value(n),
                   n % 4 == 3 || n + 1 == count ? "\n" : "");
}

struct TieLine {
  State liquid, vapor;
};

/// The part of the saturation line that lies in the range, evenly spaced in ln p; empty if there is none.
std::vector<TieLine> saturation_line(const ExportRequest& request, const Grid& grid) {
  const View view = request.view();
  const auto inside = [&](double p) {
    const std::optional<State> liquid = saturated(view, p, 0);
    const std::optional<State> vapor = saturated(view, p, 1);
    return liquid && vapor && vapor->status == Status::ok && request.range.contains(vapor->T, p);
  };
  const auto middle = std::ranges::find_if(grid.slow, inside);
  if (middle == grid.slow.end()) return {};
  const auto end_towards = [&](double outer) {
    double inner = *middle;
    for (int step = 0; step < 60; ++step) {
      const double p = std::sqrt(inner * outer);
      (inside(p) ? inner : outer) = p;
    }
    return inner;
  };
  const double low = end_towards(grid.slow.front());
  const double high = end_towards(grid.slow.back());
  std::vector<TieLine> line;
  for (std::size_t n = 0; n < saturation_points && high > low * (1 + 1e-6); ++n) {
    const double p =
        std::min(low * std::pow(high / low, static_cast<double>(n) / (saturation_points - 1)), high);
    if (inside(p)) line.push_back({*saturated(view, p, 0), *saturated(view, p, 1)});
  }
  return line;
}

std::string parameters(const ExportRequest& request, const Grid& grid, const std::vector<TieLine>& line) {
  const View view = request.view();
  const Fluid fluid =
      parse_fluid(request.table.recipe.eos.components.front().fluid_file, "the table's fluid");
  const bool pure = request.table.recipe.eos.components.size() == 1;
  const std::string key = plain_word(request.label()).substr(0, 8);
  const auto number = [](double x) { return fmt::format(" {:.11E}", x); };
  std::vector<std::pair<std::string, std::string>> pairs{
      {"DESCRIPTION", request.label()},
      {"NAME", key},
      {"INDEX", key},
      {"DATABASE", "fluidtab"},
      {"MODEL", "3"},
      {"UNITS", "1"},
      {"PMIN_SUPERHEAT", number(grid.slow.front())},
      {"PMAX_SUPERHEAT", number(grid.slow.back())},
      {"TMIN_SUPERHEAT", number(grid.fast.front())},
      {"TMAX_SUPERHEAT", number(grid.fast.back())},
      {"TMIN_SATURATION", number(line.empty() ? 0 : line.front().vapor.T)},
      {"TMAX_SATURATION", number(line.empty() ? 0 : line.back().vapor.T)},
      {"SUPERCOOLING", number(0)},
      {"P_CRITICAL", number(view.critical_p())},
      {"P_TRIPLE", number(pure ? fluid.triple_pressure : 0)},
      {"T_CRITICAL", number(view.critical_T())},
      {"T_TRIPLE", number(pure ? fluid.triple_temperature : 0)},
      {"GAS_CONSTANT", number(view.gas_constant())}};
  for (std::size_t k = 1; k <= tables; ++k)
    pairs.emplace_back(fmt::format("TABLE_{}", k), fmt::format("{} {}", grid.fast.size(), grid.slow.size()));
  if (!line.empty()) pairs.emplace_back("SAT_TABLE", fmt::format("{} 4 9", line.size()));
  std::string text = fmt::format("$$${}\n1\n$$PARAM\n{}\n", key, pairs.size());
  for (const auto& [name, value] : pairs) text += fmt::format("{}\n{}\n", name, value);
  return text;
}

/// CFX cuts each isobar at its saturation temperature. An isobar with nothing to cut gives its coldest node.
void add_superheat_tables(std::string& text, const Grid& grid,
                          const std::function<std::optional<State>(double)>& dew) {
  const std::size_t nt = grid.fast.size();
  const std::size_t np = grid.slow.size();
  std::vector<std::pair<double, Row>> cuts;
  for (std::size_t i = 0; i < np; ++i) {
    const std::optional<State> vapor = dew(grid.slow[i]);
    cuts.emplace_back(vapor ? vapor->T : grid.fast.front(),
                      vapor ? superheat_row(*vapor) : grid.at(i, 0).row);
  }
  text += fmt::format("$$SUPER_TABLE\n{}\n", tables);
  for (std::size_t k = 0; k < tables; ++k) {
    text += fmt::format("$TABLE_{}\n{} {}\n", k + 1, nt, np);
    add_array(text, nt, [&](std::size_t j) { return grid.fast[j]; });
    add_array(text, np, [&](std::size_t i) { return grid.slow[i]; });
    add_array(text, nt * np, [&](std::size_t n) { return grid.nodes[n].row[k]; });
    add_array(text, np, [&](std::size_t i) { return cuts[i].first; });
    add_array(text, np, [&](std::size_t i) { return cuts[i].second[k]; });
  }
}

void add_saturation_table(std::string& text, const std::vector<TieLine>& line) {
  text += fmt::format("$$SAT_TABLE\n{} 4 9\n", line.size());
  add_array(text, line.size(), [&](std::size_t n) { return line[n].vapor.p; });
  add_array(text, line.size(), [&](std::size_t n) { return line[n].vapor.T; });
  for (int unused = 0; unused < 2; ++unused) add_array(text, line.size(), [](std::size_t) { return 0.0; });
  for (const auto phase : {&TieLine::liquid, &TieLine::vapor}) {
    for (std::size_t k = 0; k < tables; ++k)
      add_array(text, line.size(), [&](std::size_t n) { return saturation_row(line[n].*phase)[k]; });
  }
}

Export write_rgp(const ExportRequest& request) {
  using enum Property;
  request.need_transport();
  const View view = request.view();
  // A range that has vapour is a vapour's table. One that is all liquid is written as it is.
  const bool clipped = view.answers(Pair::T_p) && crosses_saturation(request);
  const auto dew = [&](double pressure) {
    const std::optional<State> vapor = clipped ? saturated(view, pressure, 1) : std::nullopt;
    return vapor && vapor->T > request.range.T_min ? vapor : std::nullopt;
  };
  std::vector properties{h, c, rho, cv, cp, s, viscosity, conductivity};
  Consumer consumer = bilinear_consumer(request, properties);
  consumer.store = superheat_row;
  consumer.recover = [properties](const Row& row, State& state) {
    for (std::size_t n = 0; n < properties.size(); ++n) state[properties[n]] = row[n < 5 ? n : n + 1];
    state.rho = 1 / state.rho;
  };
  consumer.substitute = [&](const State& state) {
    return state.phase == Phase::liquid || state.phase == Phase::two_phase ? dew(state.p) : std::nullopt;
  };
  Export result;
  const Grid grid = resample(request, consumer, result);
  const std::vector<TieLine> line = saturation_line(request, grid);
  const std::string heading = parameters(request, grid, line);
  result.text = "$$$$HEADER\n" + heading + "$$$$DATA\n" + heading;
  add_superheat_tables(result.text, grid, dew);
  if (!line.empty()) add_saturation_table(result.text, line);
  return result;
}

}  // namespace

Format rgp_format() { return {"rgp", true, write_rgp}; }

}  // namespace fluidtab::gen
