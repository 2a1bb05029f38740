// The look-up table of SU2's DATADRIVEN_FLUID: s and its derivatives, on triangles in (rho,e).
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "generator/exports/grid.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::array columns{"Density",  "Energy", "s",         "dsde_rho",
                             "dsdrho_e", "d2sde2", "d2sdedrho", "d2sdrho2"};

/// From T ds = de - p / rho^2 d(rho). The first two columns are a node's inputs.
Row entropy_row(const State& x) {
  const double s_rho = -x.p / (x.rho * x.rho * x.T);
  return {x.s,
          1 / x.T,
          s_rho,
          -x.dT_de_rho() / (x.T * x.T),
          -x.dT_drho_e() / (x.T * x.T),
          s_rho * (x.dp_drho_e() / x.p - 2 / x.rho - x.dT_drho_e() / x.T)};
}

/// What SU2 makes of an interpolated row.
void recover(const Row& row, State& x) {
  const double s_rho = row[2];
  const double s_ee = row[3];
  const double s_e_rho = row[4];
  const double s_rho_rho = row[5];
  x.s = row[0];
  x.T = 1 / row[1];
  x.p = -x.rho * x.rho * x.T * s_rho;
  const double dp_drho = x.p * (2 / x.rho - x.T * s_e_rho + s_rho_rho / s_rho);
  const double dp_de = x.p * (s_e_rho / s_rho - x.T * s_ee);
  x.c = std::sqrt(dp_drho + x.p / (x.rho * x.rho) * dp_de);
}

/// The energies between which each isochore lies in a range.
class Isochores {
 public:
  explicit Isochores(const ExportRequest& request) : eos_(request.table.recipe.eos), range_(request.range) {}

  /// The densities of the range's corners and of the dome's foot, rising. The range is a point at the first
  /// and the last, so they are moved a little inward.
  [[nodiscard]] std::vector<double> corners() const {
    std::vector<double> densities;
    for (const double p : {range_.p_min, range_.p_max}) {
      const double T_cold = std::max(range_.T_min, eos_.melting_T(p).value_or(0) * (1 + 1e-9));
      for (const double T : {T_cold, range_.T_max}) {
        if (const State corner = eos_.flash(Pair::T_p, T, p); corner.ok()) densities.push_back(corner.rho);
      }
    }
    if (densities.size() < 2)
      throw InputError("the corners of this range are not fluid states. Change --T or --p");
    for (const double quality : {0, 1}) {
      for (const State& end : {eos_.flash(Pair::T_quality, range_.T_min, quality),
                               eos_.flash(Pair::p_quality, range_.p_min, quality)}) {
        if (end.ok() && range_.contains(end.T, end.p)) densities.push_back(end.rho);
      }
    }
    std::ranges::sort(densities);
    const double inset = std::pow(densities.back() / densities.front(), 1e-5);
    densities.front() *= inset;
    densities.back() /= inset;
    std::ranges::sort(densities);
    densities.erase(
        std::unique(densities.begin(), densities.end(), [&](double a, double b) { return b < a * inset; }),
        densities.end());
    return densities;
  }

  double energy(double rho, double share) {
    auto [known, added] = ends_.try_emplace(rho);
    if (added) {
      known->second = {edge(rho, range_.T_max, range_.T_min,
                            [&](const State& x) { return x.status == Status::solid || x.p < range_.p_min; }),
                       edge(rho, range_.T_min, range_.T_max, [&](const State& x) {
                         return x.status == Status::out_of_range || x.p > range_.p_max;
                       })};
    }
    return std::lerp(known->second[0], known->second[1], share);
  }

 private:
  /// The energy where, on the way from T_inner to T_outer, the isochore first goes `beyond` the range.
  [[nodiscard]] double edge(double rho, double T_inner, double T_outer,
                            const std::function<bool(const State&)>& beyond) const {
    if (!beyond(eos_.flash(Pair::rho_T, rho, T_outer))) T_inner = T_outer;
    while (std::abs(T_outer - T_inner) > 1e-11 * T_inner) {
      const double T = (T_inner + T_outer) / 2;
      (beyond(eos_.flash(Pair::rho_T, rho, T)) ? T_outer : T_inner) = T;
    }
    return eos_.flash(Pair::rho_T, rho, T_inner).e;
  }

  Eos eos_;
  Range range_;
  std::map<double, std::array<double, 2>> ends_;
};

std::string dragon_file(const Grid& grid) {
  const std::size_t m = grid.slow.size() - 1;
  const std::size_t n = grid.fast.size() - 1;
  std::string text = fmt::format(
      "Dragon library\n\n<Header>\n\n[Version]\n1.0.1\n\n[Number of points]\n{}\n\n[Number of "
      "triangles]\n{}\n\n"
      "[Number of hull points]\n{}\n\n[Number of variables]\n{}\n\n[Variable names]\n",
      grid.nodes.size(), 2 * m * n, 2 * (m + n), columns.size());
  const auto out = std::back_inserter(text);
  for (std::size_t k = 0; k < columns.size(); ++k) fmt::format_to(out, "{}:{}\n", k + 1, columns[k]);
  text += "\n</Header>\n\n<Data>\n";
  for (const GridNode& node : grid.nodes) {
    fmt::format_to(out, "{} {}", node.inputs[0], node.inputs[1]);
    for (std::size_t k = 0; k + 2 < columns.size(); ++k) fmt::format_to(out, " {:.12g}", node.row[k]);
    text += '\n';
  }
  text += "</Data>\n\n<Connectivity>\n";
  const auto point = [n](std::size_t i, std::size_t j) { return i * (n + 1) + j + 1; };
  for (std::size_t i = 0; i < m; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      fmt::format_to(out, "{0} {1} {2}\n{0} {2} {3}\n", point(i, j), point(i + 1, j), point(i + 1, j + 1),
                     point(i, j + 1));
    }
  }
  text += "</Connectivity>\n\n<Hull>\n";
  for (std::size_t i = 0; i < m; ++i) fmt::format_to(out, "{}\n", point(i, 0));
  for (std::size_t j = 0; j < n; ++j) fmt::format_to(out, "{}\n", point(m, j));
  for (std::size_t i = m; i > 0; --i) fmt::format_to(out, "{}\n", point(i, n));
  for (std::size_t j = n; j > 0; --j) fmt::format_to(out, "{}\n", point(0, j));
  return text + "</Hull>\n";
}

Export write_su2(const ExportRequest& request) {
  Isochores isochores(request);
  Consumer consumer;
  consumer.pair = Pair::rho_e;
  consumer.place = [&](double rho, double share) { return std::array{rho, isochores.energy(rho, share)}; };
  consumer.slow = isochores.corners();
  consumer.fast = {0, 1};
  consumer.store = entropy_row;
  consumer.recover = recover;
  consumer.quantities = {error_T, error_p, error_s, error_c};
  Export result;
  const Grid grid = resample(request, consumer, result);
  if (grid.missing != 0) {
    throw InputError(
        "some isochores leave this range and come back, at a density maximum or a blend's glide. Narrow --T "
        "or --p");
  }
  result.text = dragon_file(grid);
  return result;
}

}  // namespace

Format su2_format() { return {"su2", true, write_su2}; }

}  // namespace fluidtab::gen
