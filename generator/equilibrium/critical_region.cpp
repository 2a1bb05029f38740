#include "generator/equilibrium/critical_region.hpp"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace fluidtab::gen {
namespace {

constexpr std::size_t variable_count = Values{}.all.size();

/// The polynomials have every term square^j offset^k with 2 j + k <= degree, ordered by j and then by k.
constexpr int degree = 7;
constexpr int term_count = 20;

/// The numbers that the polynomials are fitted to.
std::vector<double> sample(const TieLine& line) {
  std::vector<double> values(line.values.all.begin(), line.values.all.end());
  const std::size_t n = line.unknowns.size() / 2 - 1;
  const double ln_ratio = line[Variable::ln_ratio];
  const double rho_liquid =
      std::exp(line[Variable::ln_rho]) * (1 + line[Variable::quality] * std::expm1(ln_ratio));
  for (std::size_t i = 0; i < n; ++i) {
    const double difference = std::exp(line.unknowns[2 + n + i] + ln_ratio) - std::exp(line.unknowns[2 + i]);
    values.push_back(difference / (rho_liquid * ln_ratio));
  }
  return values;
}

}  // namespace

std::optional<CriticalRegion> CriticalRegion::around(const TieLines& equations, const TieLine& line) {
  const std::vector<double> values = sample(line);
  for (std::size_t i = 0; i < equations.w().size(); ++i) {
    if (std::abs(values[variable_count + i]) * widest > 0.5 * equations.w()[i]) return std::nullopt;
  }
  // A narrower fit has less truncation and more rounding.
  std::optional<CriticalRegion> best;
  for (const double share : {1.0, 0.7, 0.5, 0.35, 0.25, 0.18, 0.125}) {
    std::optional<CriticalRegion> region = fit(equations, line, share * widest);
    const bool better = region && (!best || region->misfit_ < best->misfit_);
    if (better) best = std::move(region);
    if (best && best->misfit_ < (better ? 5e-8 : 5e-7)) break;
  }
  return best;
}

std::optional<CriticalRegion> CriticalRegion::fit(const TieLines& equations, TieLine line, double width) {
  CriticalRegion region;
  region.width_ = width;
  region.w_ = equations.w();
  const std::vector<double> origin = sample(line);

  constexpr int rings = 5;
  constexpr int rays = degree + 2;
  Eigen::MatrixXd terms(rings * rays, term_count);
  Eigen::MatrixXd samples(rings * rays, origin.size());
  for (int ray = 0; ray < rays; ++ray) {
    const double quality = (1 + std::cos(ray * std::numbers::pi / (rays - 1))) / 2;
    for (int k = 0; k < rings; ++k) {
      const int ring = ray % 2 == 0 ? k : rings - 1 - k;
      const double ln_ratio = std::lerp(width, region.fitted_width(), ring / (rings - 1.0));
      if (!equations.follow(line, {Variable::ln_ratio, ln_ratio}, {Variable::quality, quality})) {
        return std::nullopt;
      }
      const int row = ray * rings + ring;
      const double radius = ln_ratio / region.fitted_width();
      const std::vector<double> values = sample(line);
      for (std::size_t i = 0; i < values.size(); ++i) samples(row, i) = values[i] - origin[i];
      for (int j = 0, term = 0; 2 * j <= degree; ++j) {
        for (int l = 0; 2 * j + l <= degree; ++l) {
          terms(row, term++) = std::pow(radius, 2 * j + l) * std::pow(2 * quality - 1, l);
        }
      }
    }
  }
  const Eigen::MatrixXd solution = terms.householderQr().solve(samples);
  const auto rho = static_cast<Eigen::Index>(Variable::ln_rho);
  region.misfit_ = (terms.lazyProduct(solution.col(rho)) - samples.col(rho)).lpNorm<Eigen::Infinity>();
  for (std::size_t i = 0; i < origin.size(); ++i) {
    region.coefficients_.emplace_back(solution.col(i).begin(), solution.col(i).end()).front() += origin[i];
  }
  return region;
}

CriticalRegion::Sloped CriticalRegion::fitted(std::size_t k, double square, double offset) const {
  // Horner's rule in each variable.
  Sloped sum;
  auto coefficient = coefficients_[k].rbegin();
  for (int j = degree / 2; j >= 0; --j) {
    double inner = 0;
    double slope = 0;
    for (int l = degree - 2 * j; l >= 0; --l) {
      slope = slope * offset + inner;
      inner = inner * offset + *coefficient++;
    }
    sum = {sum.value * square + inner, sum.by_square * square + sum.value, sum.by_offset * square + slope};
  }
  return sum;
}

TieLine CriticalRegion::at(double ln_ratio, double quality) const {
  const double radius = std::max(ln_ratio / fitted_width(), 1e-30);
  const double square = radius * radius;
  const double offset = radius * (2 * quality - 1);
  TieLine line;
  auto& [by_square, by_offset] = line.directions;
  for (std::size_t k = 0; k < variable_count; ++k) {
    const Sloped variable = fitted(k, square, offset);
    line.values.all[k] = variable.value;
    by_square.values.all[k] = variable.by_square;
    by_offset.values.all[k] = variable.by_offset;
  }
  line.values[Variable::ln_ratio] = ln_ratio;
  by_square.values[Variable::ln_ratio] = fitted_width() / (2 * radius);
  by_offset.values[Variable::ln_ratio] = 0;
  line.values[Variable::quality] = quality;
  by_square.values[Variable::quality] = -offset / (4 * radius * square);
  by_offset.values[Variable::quality] = 1 / (2 * radius);

  // The phases follow from the whole by the lever rule, so the material balance is exact.
  const std::size_t n = w_.size();
  const double ln_rho_liquid = line[Variable::ln_rho] + std::log1p(quality * std::expm1(ln_ratio));
  std::vector<double> differences(n);
  for (std::size_t i = 0; i < n; ++i) differences[i] = fitted(variable_count + i, square, offset).value;
  const double excess = std::accumulate(differences.begin(), differences.end(), 0.0);
  line.unknowns.resize(2 + 2 * n);
  line.unknowns[0] = line[Variable::ln_T];
  line.unknowns[1] = quality;
  for (std::size_t i = 0; i < n; ++i) {
    const double difference = ln_ratio * (differences[i] - excess * w_[i]);
    line.unknowns[2 + i] = ln_rho_liquid + std::log(w_[i] - quality * difference);
    line.unknowns[2 + n + i] = ln_rho_liquid - ln_ratio + std::log(w_[i] + (1 - quality) * difference);
  }
  return line;
}

std::optional<TieLine> CriticalRegion::find(Target a, Target b) const {
  double square = 0;
  double offset = 0;
  for (int count = 0; count < 20; ++count) {
    const Sloped A = fitted(static_cast<std::size_t>(a.variable), square, offset);
    const Sloped B = fitted(static_cast<std::size_t>(b.variable), square, offset);
    const double to_a = a.value - A.value;
    const double to_b = b.value - B.value;
    if (std::max(std::abs(to_a), std::abs(to_b)) < 1e-14) {
      // Rounding may leave the state just outside the envelope; farther out the root is a false one.
      if (square > 1 || square < offset * offset - 1e-2) break;
      const double radius = std::sqrt(std::max(square, 0.0));
      return at(radius * fitted_width(), radius > 0 ? std::clamp((1 + offset / radius) / 2, 0.0, 1.0) : 0.5);
    }
    const double determinant = A.by_square * B.by_offset - A.by_offset * B.by_square;
    square += (to_a * B.by_offset - to_b * A.by_offset) / determinant;
    offset += (to_b * A.by_square - to_a * B.by_square) / determinant;
    if (!(std::abs(square) < 4 && std::abs(offset) < 3)) break;
  }
  return std::nullopt;
}

}  // namespace fluidtab::gen
