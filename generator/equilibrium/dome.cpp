#include "generator/equilibrium/dome.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "generator/equilibrium/root.hpp"
#include "generator/equilibrium/stability.hpp"
#include "generator/properties/fugacity.hpp"

namespace fluidtab::gen {
namespace {

/// A bubble point (quality 0) or a dew point (1) at a pressure well below the critical one, by successive
/// substitution from Wilson's K-factors.
std::optional<TieLine> first_point(const TieLines& equations, double p, double quality) {
  const Model& model = equations.model();
  const std::vector<double>& z = equations.z();
  const bool dew = quality == 1;
  std::vector<double> ln_K(z.size());
  std::vector<double> incipient(z.size());
  // Rises with T, and is zero at the point sought.
  const auto excess = [&] {
    for (std::size_t i = 0; i < z.size(); ++i) incipient[i] = z[i] * std::exp(dew ? -ln_K[i] : ln_K[i]);
    const double sum = std::accumulate(incipient.begin(), incipient.end(), 0.0);
    for (double& fraction : incipient) fraction /= sum;
    return dew ? -std::log(sum) : std::log(sum);
  };
  double T = 0;
  const auto by_wilson = [&](double T_trial) -> Trial {
    T = T_trial;
    for (std::size_t i = 0; i < z.size(); ++i) ln_K[i] = wilson_ln_K(model.fluids[i], T, p);
    return {excess(), no_value};
  };
  const double Tc = model.scales(z).Tc;
  if (find_root(by_wilson, 0.1 * Tc, 10 * Tc, Tc, 1.2) != Search::found) return std::nullopt;

  Split start;
  start.quality = quality;
  for (int count = 0; count < 100; ++count) {
    start.T = T;
    start.x = dew ? incipient : z;
    start.y = dew ? z : incipient;
    const std::optional<double> rho_liquid = outer_density(model, T, p, start.x, Phase::liquid);
    const std::optional<double> rho_vapor = outer_density(model, T, p, start.y, Phase::vapor);
    if (!rho_liquid || !rho_vapor) return std::nullopt;
    start.liquid.rho = *rho_liquid * model.molar_mass(start.x);
    start.vapor.rho = *rho_vapor * model.molar_mass(start.y);
    const Fugacities liquid(model, T, *rho_liquid, start.x);
    const Fugacities vapor(model, T, *rho_vapor, start.y);
    double slope = 0;
    double change = 0;
    for (std::size_t i = 0; i < z.size(); ++i) {
      const double next = liquid.ln_f_over_x(i) - vapor.ln_f_over_x(i);
      change = std::max(change, std::abs(next - std::exchange(ln_K[i], next)));
      slope += incipient[i] * (liquid.dln_phi_dT(i) - vapor.dln_phi_dT(i));
    }
    const double residual = excess();
    if (change < 1e-3 && std::abs(residual) < 1e-3) break;
    T -= std::clamp(residual / slope, -0.05 * T, 0.05 * T);
  }
  return equations.solve(equations.unknowns(start), {Variable::ln_p, std::log(p)},
                         {Variable::quality, quality});
}

std::optional<TieLine> first_point(const TieLines& equations, double quality) {
  double pc = 0;
  for (std::size_t i = 0; i < equations.z().size(); ++i) {
    pc += equations.z()[i] * equations.model().fluids[i].critical_pressure;
  }
  for (const double share : {0.05, 0.2, 0.01, 1e-3, 0.5}) {
    std::optional<TieLine> line = first_point(equations, share * pc, quality);
    if (line && (*line)[Variable::ln_ratio] > 1) return line;
  }
  return std::nullopt;
}

/// In the plane of `a` and `b`, +1 if the two-phase states lie to the left of the dew line, as they do in the
/// plane of T and p, and -1 if they lie to its right.
int handedness(Variable a, Variable b) {
  const bool like_p_T = a == Variable::ln_rho || (a == Variable::ln_p && b != Variable::ln_rho);
  return like_p_T ? -1 : 1;
}

/// Where a line of constant `a` meets the envelope.
struct Crossing {
  const QualityLine* side;
  std::size_t node;
  int entry;    ///< +1 if it enters the envelope as `b` rises, -1 if it leaves
  double b;     ///< without `line`, only on the right side of the state in question
  double blur;  ///< how far `b` may be off
  std::optional<TieLine> line;
};

/// Each from the nodes on either side of it, without a solution.
std::vector<Crossing> rough_crossings(const Dome& dome, Target a, Variable b) {
  std::vector<Crossing> crossings;
  for (const QualityLine* side : {&dome.dew(), &dome.bubble()}) {
    for (std::size_t k = 0; k + 1 < side->nodes().size(); ++k) {
      if (!side->crosses(k, a)) continue;
      const auto& [line, heading, parameter] = side->nodes()[k];
      const TieLine& next = side->nodes()[k + 1].line;
      const int rise = next[a.variable] > line[a.variable] ? 1 : -1;
      const int entry = rise * (side == &dome.dew() ? 1 : -1) * handedness(a.variable, b);
      const double along_tangent = (next[parameter] - line[parameter]) / heading[parameter] * heading[b];
      crossings.push_back(
          {side, k, entry, line[b], std::abs(next[b] - line[b]) + std::abs(along_tangent), {}});
    }
  }
  return crossings;
}

/// Whether `b` lies inside the envelope. `crossings` start with the nearest.
bool encloses(const std::vector<Crossing>& crossings, double b) {
  if (crossings.empty()) return false;
  const auto inwards = [b](const Crossing& crossing) {
    return crossing.b < b ? crossing.entry : -crossing.entry;
  };
  const Crossing& nearest = crossings.front();
  const bool distinct = std::all_of(crossings.begin() + 1, crossings.end(), [&](const Crossing& other) {
    return std::abs(other.b - nearest.b) > other.blur + nearest.blur;
  });
  if (distinct) return inwards(nearest) > 0;
  // A count needs no order. An envelope may be open at one end, so it is made from both.
  std::array<int, 2> counts{};
  for (const Crossing& crossing : crossings) counts[crossing.b < b ? 0 : 1] += inwards(crossing);
  return counts[0] > 0 || counts[1] > 0;
}

}  // namespace

Dome::Dome(TieLines equations, double T_end) : equations_(std::move(equations)), T_end_(T_end) {
  const auto start = [&](double quality) {
    return region_ ? at(CriticalRegion::widest, quality, nullptr) : first_point(equations_, quality);
  };
  if (const auto line = start(1)) trace(dew_, *line);
  const bool dew_closes = region_.has_value();
  if (const auto line = start(0)) trace(bubble_, *line);
  if (region_ && !dew_closes && dew_.nodes().empty()) {
    if (const auto line = start(1)) trace(dew_, *line);
  }
}

void Dome::trace(QualityLine& side, const TieLine& start) {
  side = QualityLine(equations_, start, T_end_, 0.5);
  if (side.at_critical_region()) {
    if (!region_) region_ = CriticalRegion::around(equations_, side.nodes().back().line);
    if (region_) side.close(*region_);
  }
  for (const Variable variable : {Variable::ln_T, Variable::ln_p, Variable::ln_rho, Variable::s}) {
    side.mark_extrema(variable);
  }
}

std::span<const QualityLine::Node> Dome::charted(const QualityLine& side) {
  const std::vector<QualityLine::Node>& nodes = side.nodes();
  const auto falls = [](const QualityLine::Node& node) { return node.heading[Variable::ln_ratio] < 0; };
  if (!nodes.empty() && nodes.back().line[Variable::ln_ratio] == 0) {
    return {std::find_if_not(nodes.rbegin(), nodes.rend(), falls).base(), nodes.end()};
  }
  const auto first = std::ranges::find_if(nodes, falls);
  return {first, std::find_if_not(first, nodes.end(), falls)};
}

bool Dome::known_at(double T) const {
  return std::ranges::all_of(std::array{&bubble_, &dew_}, [&](const QualityLine* side) {
    const std::vector<QualityLine::Node>& nodes = side->nodes();
    return !nodes.empty() && nodes.back().line[Variable::ln_ratio] == 0 &&
           nodes.front().line[Variable::ln_T] < std::log(T);
  });
}

std::optional<TieLine> Dome::at(double ln_ratio, double quality, const Split* near) const {
  const Target ratio_sought{Variable::ln_ratio, ln_ratio};
  const Target quality_sought{Variable::quality, quality};
  if (region_ && ln_ratio <= region_->fitted_width()) {
    TieLine line = region_->at(ln_ratio, quality);
    if (ln_ratio < region_->width()) return line;
    return equations_.solve(line.unknowns, ratio_sought, quality_sought);
  }
  if (near != nullptr) {
    // Too far from its start, a solution may belong to another branch.
    Unknowns start = equations_.unknowns(*near);
    std::optional<TieLine> line = equations_.solve(start, ratio_sought, quality_sought, 10);
    for (std::size_t k = 0; line && k < start.size(); ++k) start[k] -= line->unknowns[k];
    if (line && equations_.reach(line->unknowns, start) > 0.5) return line;
  }
  for (const QualityLine* side : quality < 0.9 ? std::array{&bubble_, &dew_} : std::array{&dew_, &bubble_}) {
    const std::span<const QualityLine::Node> nodes = charted(*side);
    if (nodes.empty()) continue;
    const auto node = std::partition_point(
        nodes.begin(), nodes.end() - 1,
        [&](const QualityLine::Node& candidate) { return candidate.line[Variable::ln_ratio] > ln_ratio; });
    // Across at the node's own ratio, then along the line of the quality sought.
    TieLine line = node->line;
    if (equations_.follow(line, {Variable::ln_ratio, line[Variable::ln_ratio]}, quality_sought) &&
        equations_.follow(line, ratio_sought, quality_sought)) {
      return line;
    }
  }
  return std::nullopt;
}

std::vector<TieLine> Dome::at(Target target, double quality) const {
  QualityLine inner;
  if (quality != 0 && quality != 1) {
    const std::span<const QualityLine::Node> nodes = charted(dew_);
    if (nodes.empty()) return {};
    const double ln_ratio =
        region_ ? CriticalRegion::widest : nodes[nodes.size() / 2].line[Variable::ln_ratio];
    const std::optional<TieLine> start = at(ln_ratio, quality, nullptr);
    if (!start) return {};
    inner = QualityLine(equations_, *start, T_end_, 1);
    if (region_ && inner.at_critical_region()) inner.close(*region_);
    inner.mark_extrema(target.variable);
  }
  const QualityLine& line = quality == 0 ? bubble_ : quality == 1 ? dew_ : inner;
  std::vector<TieLine> found;
  for (std::size_t k = 0; k + 1 < line.nodes().size(); ++k) {
    if (!line.crosses(k, target)) continue;
    if (std::optional<TieLine> crossing = line.crossing(k, target)) found.push_back(std::move(*crossing));
  }
  return found;
}

bool Dome::holds(Target a, Target b) const {
  std::vector<Crossing> crossings = rough_crossings(*this, a, b.variable);
  const auto distance = [&](const Crossing& crossing) { return std::abs(crossing.b - b.value); };
  std::ranges::sort(crossings, {}, distance);
  const auto near = [&](const Crossing& crossing) { return distance(crossing) <= crossing.blur + 1e-2; };
  return std::ranges::none_of(crossings, near) && encloses(crossings, b.value);
}

Dome::Place Dome::locate(Target a, Target b, double edge_width, double T_floor) const {
  using Kind = Place::Kind;
  std::vector<Crossing> crossings = rough_crossings(*this, a, b.variable);
  const auto solve = [&](Crossing& crossing) {
    if (!crossing.line) crossing.line = crossing.side->crossing(crossing.node, a);
    if (crossing.line) crossing.b = (*crossing.line)[b.variable];
    return crossing.line.has_value();
  };
  for (Crossing& crossing : crossings) {
    const bool near = std::abs(b.value - crossing.b) <= crossing.blur + edge_width;
    if (near && !solve(crossing)) return {Kind::unsolved, {}};
  }

  const auto distance = [&](const Crossing& crossing) { return std::abs(crossing.b - b.value); };
  std::ranges::sort(crossings, {}, distance);
  if (!crossings.empty() && crossings[0].line && distance(crossings[0]) <= edge_width) {
    const TieLine& line = *crossings[0].line;
    const bool both = crossings.size() > 1 && crossings[1].side != crossings[0].side &&
                      distance(crossings[1]) <= edge_width;
    return {Kind::edge, line, both && line[Variable::ln_ratio] > CriticalRegion::widest};
  }
  if (!encloses(crossings, b.value)) return {};

  // The nearest crossing on each side leads to the state without leaving the envelope.
  if (!std::ranges::all_of(crossings, solve)) return {Kind::unsolved, {}};
  std::ranges::sort(crossings, {}, distance);
  Kind failure = Kind::unsolved;
  for (Crossing& crossing : crossings) {
    if ((crossing.b < b.value) != (crossing.entry > 0)) continue;
    TieLine& line = *crossing.line;
    if (!enter(line, a, b, T_floor)) {
      if (std::exp(line[Variable::ln_T]) < T_floor) failure = Kind::too_cold;
      continue;
    }
    const double quality = line[Variable::quality];
    if (quality > 0 && quality < 1) return {Kind::inside, std::move(line)};
    if (distance(crossing) < 1e-8) return {};  // rounding put it inside
  }
  return {failure, {}};
}

/// Moves `line` from the envelope to the targets.
bool Dome::enter(TieLine& line, Target a, Target b, double T_floor) const {
  if (region_ && line[Variable::ln_ratio] < region_->fitted_width()) {
    // The polynomials lead to the targets, or at least out of the region.
    std::optional<TieLine> start = region_->find(a, b);
    if (start && (*start)[Variable::ln_ratio] < region_->width()) {
      line = std::move(*start);
      return true;
    }
    double near = line[b.variable];
    double far = b.value;
    for (int count = 0; !start && line[Variable::ln_ratio] < region_->width() && count < 60; ++count) {
      const double middle = (near + far) / 2;
      start = region_->find(a, {b.variable, middle});
      (start ? near : far) = middle;
      if (start && (*start)[Variable::ln_ratio] < region_->width()) start.reset();
    }
    if (start) start = at((*start)[Variable::ln_ratio], (*start)[Variable::quality], nullptr);
    if (start) line = std::move(*start);
    if (line[Variable::ln_ratio] < region_->width()) return false;
  }
  return equations_.follow(line, a, b, T_floor);
}

}  // namespace fluidtab::gen
