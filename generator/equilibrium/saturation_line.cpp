#include "generator/equilibrium/saturation_line.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <mutex>
#include <numbers>
#include <utility>

#include "generator/equilibrium/isotherm.hpp"
#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {

namespace {

double T_at(const Point& critical, double u) { return critical.T - critical.T * u * u; }
double u_at(const Point& critical, double T) { return std::sqrt((critical.T - T) / critical.T); }

}  // namespace

/// Solves the line by continuation, each state from its neighbours, and fits the pieces.
class SaturationLine::Tracer {
 public:
  Tracer(std::shared_ptr<const Substance> substance, const Point& critical)
      : substance_(std::move(substance)), critical_(critical) {}

  /// The pieces from `T_lowest` to the tip, or if the line does not close, as far as it goes.
  std::vector<Piece> body(bool closes, double T_lowest, bool mixture) {
    if (!start()) return {};
    if (closes) {
      const double slope = critical_.dp_dT * critical_.T / critical_.p;
      nodes_[0] = Node{{1, 0, 0, slope, 0}, 0};
    }
    const double u_start = nodes_.rbegin()->first;
    const double u_cold = march(u_start, std::sqrt(1 - std::min(T_lowest / critical_.T, 0.7)));
    if (mixture && closes) u_bridge_ = Tracer(*this).end_of_outer_phases(u_start);
    const double u_hot = march(u_start, u_bridge_ > 0 ? u_bridge_ : closes ? 0.12 : 0.01);
    std::vector<Piece> pieces = cover(u_start, u_cold);
    // An equation may turn to nonsense below its data. The line ends where it stops being smooth.
    pieces.erase(std::ranges::find(pieces, false, &Piece::converged), pieces.end());
    std::ranges::reverse(pieces);
    std::ranges::reverse_copy(cover(u_hot, u_start), std::back_inserter(pieces));
    if (u_bridge_ > 0) pieces.push_back(bridge(u_bridge_ = u_hot));
    return pieces;
  }

  /// Zero for a line without a bridge.
  [[nodiscard]] double u_bridge() const { return u_bridge_; }

  /// The pieces from `u` to the critical point.
  std::vector<Piece> tip(double u) {
    march(u, 0.02);
    std::vector<Piece> pieces = cover(0, u);
    std::ranges::reverse(pieces);
    return pieces;
  }

 private:
  struct Node {
    Values values;
    double noise;
  };

  /// A little short of where the line, on its way from `u` to the critical point, ends or jumps to a branch
  /// between the spinodals; zero if it does neither.
  double end_of_outer_phases(double u) {
    constexpr double step = 0.01;
    const double u_start = u;
    for (u = march(u, 0.25); u > 1.5 * step; u -= step) {
      const Values before = nodes_.at(u).values;
      bool outer = solve_from(u - step, from_neighbours(u - step));
      for (int k = 1; outer && k < 12; ++k) {
        const Values& after = nodes_.at(u - step).values;
        const auto rises = [&](double delta) {
          return substance_->at(T_at(critical_, u - step), critical_.rho * delta).dp_drho > 0;
        };
        outer = rises(std::lerp(after[0], before[0], k / 12.0)) &&
                rises(std::exp(std::lerp(after[1], before[1], k / 12.0)));
      }
      if (!outer) return std::min(u + 3 * step, u_start);
    }
    return 0;
  }

  /// From the node at `u_cold` to the critical point, with ln p linear in T.
  [[nodiscard]] Piece bridge(double u_cold) const {
    const Values& cold = nodes_.at(u_cold).values;
    std::array<Values, degree + 1> samples{};
    for (std::size_t j = 0; j <= degree; ++j) {
      const double t = (1 + cosine(j)) / 2;
      const double slope = cold[2] * (t * t - 1 / (u_cold * u_cold));
      samples[j] = {std::lerp(1.0, cold[0], t), t * cold[1], t * t * cold[2], slope, t * t * cold[4]};
    }
    Piece piece = interpolate(0, u_cold, samples);
    piece.p_hot = critical_.p;
    return piece;
  }

  /// From hot to cold.
  std::vector<Piece> cover(double u_hot, double u_cold) {
    pieces_.clear();
    fit(u_hot, u_cold, nullptr);
    return pieces_;
  }

  /// Solves one state from nothing, far enough from the critical point that each phase has a wide branch.
  bool start() {
    const SubstanceConstants& constants = substance_->constants();
    // With the slope of the critical isochore, ln p is nearly linear in 1 / T.
    const double slope = critical_.dp_dT * critical_.T / critical_.p;
    for (const double Tr : {0.85, 0.75, 0.65, 0.55}) {
      const double T = Tr * critical_.T;
      const double p = critical_.p * std::exp(slope * (1 - 1 / Tr));
      const double dense = std::min((4.4 - 2.3 * Tr) * critical_.rho, 0.9 * constants.rho_limit);
      const auto liquid = density_along(*substance_, T, p, dense, 0.1 * critical_.rho);
      const auto vapor = density_along(*substance_, T, p, p / (constants.R * T), 0.1 * critical_.rho);
      if (liquid && vapor &&
          solve_from(std::sqrt(1 - Tr),
                     {liquid->rho / critical_.rho, std::log(vapor->rho / critical_.rho)})) {
        return true;
      }
    }
    return false;
  }

  /// Continues the line towards `goal`, and returns how far it got.
  double march(double u, double goal) {
    double step = 0.005;
    while (u != goal && step > 1e-4) {
      const double next = goal > u ? std::min(goal, u + step) : std::max({goal, u - step, 0.7 * u});
      if (solve_from(next, from_neighbours(next))) {
        u = next;
        step = std::min(2 * step, 0.04);
      } else {
        step /= 4;
      }
    }
    return u;
  }

  [[nodiscard]] Values from_neighbours(double u) const {
    if (nodes_.size() == 1) return nodes_.begin()->second.values;
    auto cold = nodes_.upper_bound(u);
    if (cold == nodes_.end()) --cold;
    if (cold == nodes_.begin()) ++cold;
    const auto hot = std::prev(cold);
    const double fraction = (u - hot->first) / (cold->first - hot->first);
    Values values{};
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = std::lerp(hot->second.values[i], cold->second.values[i], fraction);
    }
    return values;
  }

  bool solve_from(double u, const Values& guess) {
    if (nodes_.contains(u)) return true;
    const double T = T_at(critical_, u);
    const double rho_c = critical_.rho;
    const auto solved = solve_saturation(*substance_, T, rho_c * guess[0], rho_c * std::exp(guess[1]));
    if (!solved) return false;
    nodes_[u] =
        Node{{solved->rho_liquid / rho_c, std::log(solved->rho_vapor / rho_c),
              std::log(solved->p / critical_.p), solved->dp_dT * T / solved->p, solved->liquid_dp_drho},
             solved->noise};
    return true;
  }

  /// Appends pieces that cover [u_hot, u_cold]. `parent` is a wider fit that was not good enough.
  void fit(double u_hot, double u_cold, const Piece* parent) {
    if (u_hot >= u_cold) return;
    std::array<Values, degree + 1> samples{};
    double noise = 0;
    bool solved = true;
    for (std::size_t j = 0; j <= degree; ++j) {
      const double u = std::lerp(u_hot, u_cold, (1 + cosine(j)) / 2);
      if ((parent != nullptr && solve_from(u, parent->at(u))) || solve_from(u, from_neighbours(u))) {
        const Node& node = nodes_[u];
        samples[j] = node.values;
        // The rounding of T itself moves the densities too.
        noise = std::max(noise, node.noise + (u > 0 ? 5e-17 * (node.values[0] - 1) / (u * u) : 0));
      } else {
        samples[j] = from_neighbours(u);
        solved = false;
      }
    }
    Piece piece = interpolate(u_hot, u_cold, samples);
    // A kink in the line ends as a piece too short to matter.
    const bool shortest = u_cold - u_hot < (u_hot > 0 ? 1e-6 : 1e-4) || pieces_.size() > 100;
    piece.converged = solved && converged(piece, noise);
    if (shortest || piece.converged) {
      piece.p_hot = critical_.p * std::exp(samples[degree][2]);
      pieces_.push_back(piece);
      return;
    }
    const double split = u_hot > 0 ? (u_hot + u_cold) / 2 : u_cold / 3;
    fit(u_hot, split, solved ? &piece : nullptr);
    fit(split, u_cold, solved ? &piece : nullptr);
  }

  /// cos(k pi / degree)
  static double cosine(std::size_t k) {
    return std::cos(static_cast<double>(k % (2 * degree)) * std::numbers::pi / degree);
  }

  /// The series through samples at the Chebyshev-Lobatto points, ends included so that pieces meet.
  static Piece interpolate(double u_hot, double u_cold, const std::array<Values, degree + 1>& samples) {
    const auto weight = [](std::size_t k) { return k == 0 || k == degree ? 0.5 : 1.0; };
    const Values& middle = samples[degree / 2];  // taken out of the sums, to keep their rounding small
    Piece piece{u_hot, u_cold};
    piece.coefficients[0] = middle;
    for (std::size_t k = 0; k <= degree; ++k) {
      for (std::size_t j = 0; j <= degree; ++j) {
        const double factor = 2 * weight(j) * weight(k) * cosine(j * k) / degree;
        for (std::size_t i = 0; i < middle.size(); ++i) {
          piece.coefficients[k][i] += factor * (samples[j][i] - middle[i]);
        }
      }
    }
    return piece;
  }

  /// Whether the series of the densities and the pressure have decayed to the noise of their samples.
  static bool converged(const Piece& piece, double noise) {
    const auto& c = piece.coefficients;
    for (std::size_t i = 0; i < 3; ++i) {
      const double tail = std::max(std::abs(c[degree][i]), std::abs(c[degree - 1][i]));
      // The cap keeps the noise of the one sample beside the critical point from excusing a whole piece.
      if (!(tail <= std::min(2 * noise, 2e-9) + 1e-14 * (3 + std::abs(c[0][i])))) return false;
    }
    return true;
  }

  std::shared_ptr<const Substance> substance_;
  Point critical_;
  double u_bridge_ = 0;
  std::map<double, Node> nodes_;  // by u
  std::vector<Piece> pieces_;
};

/// The last percent or so below Tc. It costs the most by far, so it is traced when it is first needed.
struct SaturationLine::Tip {
  explicit Tip(Tracer used) : tracer(std::move(used)) {}

  Tracer tracer;
  std::once_flag traced;
  std::vector<Piece> pieces;
};

SaturationLine::Values SaturationLine::Piece::at(double u) const {
  // Clenshaw's recurrence.
  const double x = ((u - u_hot) - (u_cold - u)) / (u_cold - u_hot);
  Values b1{};
  Values b2{};
  for (std::size_t k = degree; k > 0; --k) {
    for (std::size_t i = 0; i < b1.size(); ++i) {
      const double b0 = (coefficients[k][i] - b2[i]) + 2 * x * b1[i];
      b2[i] = b1[i];
      b1[i] = b0;
    }
  }
  for (std::size_t i = 0; i < b1.size(); ++i) b1[i] = coefficients[0][i] + (x * b1[i] - b2[i]);
  return b1;
}

SaturationLine::SaturationLine(std::shared_ptr<const Substance> substance, const Point& critical, bool closes,
                               double T_lowest, bool mixture)
    : critical_(critical) {
  Tracer tracer(std::move(substance), critical);
  pieces_ = tracer.body(closes, T_lowest, mixture);
  if (empty()) return;
  if (tracer.u_bridge() > 0) {
    T_bridge_ = T_at(critical_, tracer.u_bridge());
  } else if (closes) {
    tip_ = std::make_shared<Tip>(std::move(tracer));
  }
  const Piece& coldest = pieces_.front();
  T_min_ = T_at(critical_, coldest.u_cold);
  T_max_ = closes ? critical_.T : T_at(critical_, pieces_.back().u_hot);
  p_min_ = critical_.p * std::exp(coldest.at(coldest.u_cold)[2]);
  p_max_ = closes ? critical_.p : pieces_.back().p_hot;
}

const std::vector<SaturationLine::Piece>& SaturationLine::pieces(bool of_tip) const {
  if (!of_tip || !tip_) return pieces_;
  std::call_once(tip_->traced, [&] { tip_->pieces = tip_->tracer.tip(pieces_.back().u_hot); });
  return tip_->pieces;
}

std::optional<Saturation> SaturationLine::at(double T) const {
  if (empty() || !(T >= T_min_ && T <= T_max_)) return std::nullopt;
  if (T == critical_.T) return Saturation{critical_.rho, critical_.rho, critical_.p, critical_.dp_dT, 0};
  const double u = u_at(critical_, T);
  const std::vector<Piece>& part = pieces(u < pieces_.back().u_hot);
  const auto piece = std::partition_point(part.begin(), part.end() - 1,
                                          [&](const Piece& candidate) { return candidate.u_hot > u; });
  const Values values = piece->at(u);
  const double p = critical_.p * std::exp(std::min(values[2], 0.0));
  return Saturation{critical_.rho * values[0], critical_.rho * std::exp(values[1]), p, values[3] * p / T,
                    values[4]};
}

std::optional<double> SaturationLine::T(double p) const {
  if (empty() || !(p >= p_min_ && p <= p_max_)) return std::nullopt;
  if (p == p_max_) return T_max_;
  const std::vector<Piece>& part = pieces(p > pieces_.back().p_hot);
  const auto piece = std::partition_point(part.begin(), part.end() - 1,
                                          [&](const Piece& candidate) { return candidate.p_hot < p; });
  const double log_p = std::log(p / critical_.p);
  double root = 0;
  const auto trial = [&](double T) -> Trial {
    const Values values = piece->at(u_at(critical_, T));
    const double residual = values[2] - log_p;
    const double step = residual / values[3];  // Newton's, in 1 / T
    root = T / (1 + step);
    return {residual, std::abs(step) < 1e-11 ? T : root};
  };
  const double T_cold = T_at(critical_, piece->u_cold);
  const double T_hot = T_at(critical_, piece->u_hot);
  find_root(trial, T_cold, T_hot, (T_cold + T_hot) / 2, 2);
  return std::clamp(root, T_cold, T_hot);
}

}  // namespace fluidtab::gen
