#include "generator/mesh/saturation_fit.hpp"

#include <fmt/core.h>

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "generator/mesh/error_measure.hpp"
#include "generator/text/error.hpp"
#include "runtime/core/pairs.hpp"
#include "runtime/core/saturation.hpp"

namespace fluidtab::gen {
namespace {

using detail::saturation_terms;

constexpr int lanes = 4 * detail::saturation_groups;
using Row = Eigen::Array<double, 1, lanes>;

/// Both phases at one temperature, in the order of detail::SaturationGroup.
struct LineSample {
  detail::TieLine tie_line{};
  Row values;
  Row scales;  ///< what each value's error is relative to
};

/// The lanes that place a state against the dome and give its rho, h and s.
constexpr std::array exact_lanes{0, 1, 2, 3, 4, 5, 8, 10, 11};
constexpr int first_transport_lane = 4 * detail::group_transport;

LineSample line_sample(const Eos& eos, const detail::Constants& k, double T) {
  const std::optional<Coexistence> phases = eos.fluid().saturation_at_T(T);
  if (!phases)
    throw ComputeError(fmt::format("the model has no saturated states of {} at {} K", eos.name(), T));
  const State L = eos.state(phases->liquid);
  const State V = eos.state(phases->vapor);
  const double B = T * phases->dp_dT - L.p;
  const double A = L.e - B / L.rho;
  const double sigma = eos.transport().surface_tension(T).value_or(0);
  LineSample sample{{T, L.p, A, B}, {}, {}};
  sample.values << 1 / L.rho, 1 / V.rho, L.h, V.h,  //
      L.s, V.s, isentropic_dv_dp(phases->liquid, phases->dp_dT),
      isentropic_dv_dp(phases->vapor, phases->dp_dT),  //
      L.p, phases->dp_dT, A, B,                        //
      L.c, V.c, L.inverse_cp, V.inverse_cp,            //
      L.gruneisen, V.gruneisen, sigma, 0,              //
      L.viscosity, V.viscosity, L.conductivity, V.conductivity;
  if (k.transport == 0) sample.values.tail<4>() = 0;
  sample.values = sample.values.isFinite().select(sample.values, 0);
  sample.scales = sample.values.abs().max(1e-300);
  sample.scales[2] = sample.scales[3] = sample.scales[10] = k.R * T;
  sample.scales[4] = sample.scales[5] = k.R;
  sample.scales.segment<2>(16) = sample.scales.segment<2>(16).max(0.01);
  sample.scales[18] += 1e-5;  // N/m; a correlation's own Tc can put a kink short of the equation's
  return sample;
}

struct Piece {
  double T_low = 0;
  double T_high = 0;
  double parent_error = HUGE_VAL;  ///< in the exact lanes
  double error = 0;
  double rounding = 0;  ///< the error in h and s, if that is more than a wet state can bear
  bool accepted = false;
  detail::TieLine low{};
  detail::TieLine high{};
  detail::SaturationPiece fit{};
};

/// The polynomials, lowest power first, that take `values` at `places`.
Eigen::MatrixXd interpolate(const Eigen::VectorXd& places, const Eigen::MatrixXd& values) {
  Eigen::MatrixXd powers = Eigen::MatrixXd::Ones(places.size(), places.size());
  for (Eigen::Index k = 1; k < places.size(); ++k) powers.col(k) = powers.col(k - 1).cwiseProduct(places);
  // Only the change across the piece goes through the solver, so only that is rounded.
  Eigen::MatrixXd terms = powers.partialPivLu().solve(values.rowwise() - values.row(0));
  terms.row(0) += values.row(0);
  return terms;
}

class LineFitter {
 public:
  LineFitter(const Region& region, const detail::Constants& constants) : region_(region), k_(constants) {}

  void fit(Piece& piece) const {
    const double width = (piece.T_high - piece.T_low) / piece.T_high;
    const bool reaches_critical = piece.T_high == k_.Tc;
    if (reaches_critical) {
      // No polynomial fits the tip of the dome, so it is cut short by a chord too small to matter.
      piece.accepted = width < std::clamp(1e-3 * k_.tolerance, 2e-10, 1e-9);
      if (piece.accepted) interpolate_piece(piece, 2);
      return;
    }
    interpolate_piece(piece, saturation_terms);
    double other_error = 0;
    double caloric_error = 0;
    double damping = 1e-5;
    for (const double t : {-0.97, -0.43, 0.0, 0.78}) {
      const LineSample truth = line_sample(region_.eos(), k_, T_at(piece, t));
      const Row errors = (evaluate(piece, truth.tie_line.T) - truth.values).abs() / truth.scales;
      for (const int n : exact_lanes) piece.error = std::max(piece.error, errors[n]);
      piece.error = std::max(piece.error, inverse_error(piece, truth.tie_line));
      other_error = std::max(
          {other_error, errors.head<first_transport_lane>().maxCoeff(), errors.tail<4>().maxCoeff() / 100});
      // An error in h / (R T) moves a nearly saturated liquid's density by the ratio of the phases' volumes,
      // and from (h,s) by R T / c^2.
      const double c2 = -truth.values[0] * truth.values[0] / truth.values[6];
      damping =
          std::min(damping, answers_h_s_ ? 0.1 * c2 / truth.scales[2] : truth.values[0] / truth.values[1]);
      caloric_error = std::max({caloric_error, errors[2], errors[4], inverse_error(piece, truth.tie_line)});
    }
    const double wanted = std::clamp(k_.tolerance * damping, 1e-13, 1e-11);
    const double distance = 1 - piece.T_low / k_.Tc;
    if (distance > core_T && damping < 1e-5 && caloric_error > k_.tolerance * damping)
      piece.rounding = caloric_error;
    const bool only_rounding = piece.error < 2e-11 + 1e-14 / distance && piece.error > piece.parent_error / 4;
    const double other_wanted =
        distance < core_T / 2 ? 1e-3 : std::max(0.05 * k_.tolerance, 1e-13 / distance + 1e-10);
    // A piece that holds a kink stops here.
    const bool narrow = width < 1e-4 * distance * std::sqrt(k_.tolerance);
    piece.accepted = narrow || ((piece.error <= wanted || only_rounding) && other_error <= other_wanted);
  }

 private:
  static double T_at(const Piece& piece, double t) {
    return std::lerp(piece.T_low, piece.T_high, 0.5 + 0.5 * t);
  }

  /// Through Chebyshev's extrema, which include the ends, so neighbouring pieces meet.
  void interpolate_piece(Piece& piece, int terms) const {
    Eigen::VectorXd t(terms);
    Eigen::VectorXd p(terms);
    Eigen::MatrixXd values(terms, lanes);
    for (int i = 0; i < terms; ++i) {
      const LineSample sample =
          line_sample(region_.eos(), k_, T_at(piece, -std::cos(std::numbers::pi * i / (terms - 1))));
      (i == 0 ? piece.low : piece.high) = sample.tie_line;
      t[i] = detail::across(sample.tie_line.T, piece.T_low, piece.T_high);
      p[i] = sample.tie_line.p;
      values.row(i) = sample.values;
    }
    for (double& value : p) value = detail::across(value, piece.low.p, piece.high.p);
    const Eigen::MatrixXd by_T = interpolate(t, values);
    const Eigen::MatrixXd by_p = interpolate(p, t);
    for (int k = 0; k < terms; ++k) {
      for (int n = 0; n < lanes; ++n) piece.fit.group[n / 4][k][n % 4] = by_T(k, n);
      piece.fit.t_of_p[k] = by_p(k, 0);
    }
  }

  static Row evaluate(const Piece& piece, double T) {
    Row row;
    for (int n = 0; n < lanes; ++n) {
      const auto term = [&](int k) { return piece.fit.group[n / 4][k][n % 4]; };
      row[n] = detail::polynomial(term, detail::across(T, piece.T_low, piece.T_high));
    }
    return row;
  }

  /// As an error in p, which is about what it makes of h over R T.
  static double inverse_error(const Piece& piece, const detail::TieLine& truth) {
    const auto term = [&](int k) { return piece.fit.t_of_p[k]; };
    const double t = detail::polynomial(term, detail::across(truth.p, piece.low.p, piece.high.p));
    const double error = std::abs(T_at(piece, t) / truth.T - 1) * (1 + truth.B / truth.p);
    return std::isnan(error) ? HUGE_VAL : error;
  }

  const Region& region_;
  const detail::Constants& k_;
  bool answers_h_s_ = detail::answers(k_, Pair::h_s);
};

}  // namespace

void fit_saturation(const Region& region, const Work& work, BuiltTable& table) {
  if (region.T_line_high() == 0) return;
  const LineFitter fitter(region, table.constants);
  std::vector<Piece> done;
  std::vector<Piece> open{{region.T_line_low(), region.T_line_high()}};
  while (!open.empty()) {
    work.for_each(open.size(), [&](std::size_t i) { fitter.fit(open[i]); });
    std::vector<Piece> halves;
    for (const Piece& piece : open) {
      const double middle = 0.5 * (piece.T_low + piece.T_high);
      const double error = piece.error > 0 ? piece.error : HUGE_VAL;
      if (piece.accepted) {
        done.push_back(piece);
      } else {
        halves.insert(halves.end(), {{piece.T_low, middle, error}, {middle, piece.T_high, error}});
      }
    }
    open = std::move(halves);
    if (done.size() + open.size() > 20'000) {
      throw ComputeError(
          fmt::format("the saturation line of {} is too rough to fit near {:.9g} K. Raise the tolerance",
                      region.eos().name(), open[open.size() / 2].T_low));
    }
  }
  std::ranges::sort(done, {}, &Piece::T_low);
  for (const Piece& piece : done) {
    table.tie_lines.push_back(piece.low);
    table.saturation.push_back(piece.fit);
    table.constants.line_error = std::max(table.constants.line_error, 4 * piece.rounding);
  }
  table.tie_lines.push_back(done.back().high);
}

}  // namespace fluidtab::gen
