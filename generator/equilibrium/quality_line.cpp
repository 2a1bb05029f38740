#include "generator/equilibrium/quality_line.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "generator/equilibrium/root.hpp"

namespace fluidtab::gen {
namespace {

/// Pa. A line that runs to infinite pressure ends here.
constexpr double p_end = 1e9;

Values scaled(Values values, double factor) {
  for (double& value : values.all) value *= factor;
  return values;
}

/// The variable that changes fastest, relative to its usual rate, is the farthest from turning back.
Variable fastest(const Values& heading) {
  const double ratio = std::abs(heading[Variable::ln_ratio]);
  const double T = 2 * std::abs(heading[Variable::ln_T]);
  const double p = 0.3 * std::abs(heading[Variable::ln_p]);
  return ratio >= std::max(T, p) ? Variable::ln_ratio : T >= p ? Variable::ln_T : Variable::ln_p;
}

double cosine(const Unknowns& a, const Unknowns& b) {
  const auto dot = [](const Unknowns& u, const Unknowns& v) {
    return std::inner_product(u.begin(), u.end(), v.begin(), 0.0);
  };
  return dot(a, b) / std::sqrt(dot(a, a) * dot(b, b));
}

}  // namespace

QualityLine::QualityLine(const TieLines& equations, const TieLine& start, double T_end, double stride)
    : equations_(&equations) {
  // Marching away from the critical point gives each stretch's parameter to its other end.
  nodes_ = march(start, 1, T_end, stride);
  std::ranges::reverse(nodes_);
  for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
    nodes_[k].heading = scaled(nodes_[k].heading, -1);
    nodes_[k].parameter = nodes_[k + 1].parameter;
  }
  nodes_.pop_back();
  for (Node& node : march(start, -1, T_end, stride)) nodes_.push_back(std::move(node));
}

/// `sense` is the sign of the ratio's first change.
std::vector<QualityLine::Node> QualityLine::march(TieLine line, double sense, double T_end,
                                                  double stride) const {
  const Target quality{Variable::quality, line[Variable::quality]};
  std::vector<Node> nodes;
  Values heading = scaled(line.direction(Variable::ln_ratio, Variable::quality).values, sense);
  double caution = stride;
  while (true) {
    const double ln_ratio = line[Variable::ln_ratio];
    const Variable parameter = ln_ratio < 0.1 ? Variable::ln_ratio : fastest(heading);
    nodes.push_back({line, heading, parameter});
    const bool cold = heading[Variable::ln_T] < 0 && line[Variable::ln_T] < std::log(T_end);
    const bool critical = heading[Variable::ln_ratio] < 0 && ln_ratio <= CriticalRegion::widest;
    if (cold || critical || line[Variable::ln_p] > std::log(p_end) || nodes.size() > 1000) return nodes;

    const Direction direction = line.direction(parameter, Variable::quality);
    const double sign = std::copysign(1.0, heading[parameter]);
    for (;; caution /= 2) {
      if (caution < 1e-3) return nodes;
      double value = line[parameter] + sign * caution * equations_->reach(line.unknowns, direction.unknowns);
      if (parameter == Variable::ln_ratio) value = std::max(value, CriticalRegion::widest);
      std::optional<TieLine> next =
          equations_->step(line, direction, value - line[parameter], {parameter, value}, quality);
      if (!next) continue;
      const Direction onward = next->direction(parameter, Variable::quality);
      if (!(cosine(direction.unknowns, onward.unknowns) > 0.97)) continue;
      line = std::move(*next);
      heading = scaled(onward.values, sign);
      break;
    }
    caution = std::min(stride, 1.5 * caution);
  }
}

bool QualityLine::at_critical_region() const {
  return !nodes_.empty() && nodes_.back().line[Variable::ln_ratio] == CriticalRegion::widest;
}

void QualityLine::close(const CriticalRegion& region) {
  region_ = &region;
  TieLine line = nodes_.back().line;
  const Target quality{Variable::quality, line[Variable::quality]};
  while (line[Variable::ln_ratio] > 0) {
    const double ln_ratio = std::max(region.width(), 0.7 * line[Variable::ln_ratio]);
    if (line[Variable::ln_ratio] == region.width()) {
      line = region.at(0, quality.value);
    } else if (!equations_->follow(line, {Variable::ln_ratio, ln_ratio}, quality)) {
      return;
    }
    const Values heading = scaled(line.direction(Variable::ln_ratio, Variable::quality).values, -1);
    nodes_.push_back({line, heading, Variable::ln_ratio});
  }
}

bool QualityLine::in_critical_region(std::size_t k) const {
  return region_ != nullptr && nodes_[k + 1].line[Variable::ln_ratio] < region_->width();
}

template <class Residual>
std::optional<TieLine> QualityLine::search(std::size_t k, Residual residual) const {
  const Variable parameter = nodes_[k].parameter;
  const TieLine& first = nodes_[k].line;
  const TieLine& last = nodes_[k + 1].line;
  const Target quality{Variable::quality, first[Variable::quality]};
  const double span = last[parameter] - first[parameter];
  const auto evaluate = [&](const TieLine& line) {
    return residual(line, scaled(line.direction(parameter, Variable::quality).values, span));
  };
  const double at_first = evaluate(first).first;
  double residual_before = evaluate(last).first;
  const double sign = residual_before > at_first ? 1 : -1;
  double t_before = 1;
  TieLine line = first;
  // `find_root` wants a positive variable, and its rounding should be that of the parameter.
  constexpr double origin = 10;
  const auto trial = [&](double shifted) -> Trial {
    const double t = shifted - origin;
    const Target place{parameter, first[parameter] + t * span};
    if (in_critical_region(k)) {
      line = region_->at(std::max(place.value, 0.0), quality.value);
    } else if (!equations_->follow(line, place, quality)) {
      return {};
    }
    const auto [value, slope] = evaluate(line);
    const bool secant = std::isnan(slope);
    const double step = -value / (secant ? (value - residual_before) / (t - t_before) : slope);
    t_before = t;
    residual_before = value;
    const bool done = secant ? std::abs(step) < 1e-8 : std::abs(value) < 4e-15;
    return {sign * value, done ? shifted : shifted + step};
  };
  const double start = origin + std::clamp(at_first / (at_first - residual_before), 0.0, 1.0);
  if (find_root(trial, origin, origin + 1, start, 2) == Search::blocked) return std::nullopt;
  return line;
}

void QualityLine::mark_extrema(Variable variable) {
  for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
    if (!(nodes_[k].heading[variable] * nodes_[k + 1].heading[variable] < 0)) continue;
    std::optional<TieLine> line = search(k, [&](const TieLine&, const Values& slopes) {
      return std::pair{slopes[variable], no_value};
    });
    if (!line) continue;
    const Variable parameter = nodes_[k].parameter;
    Values heading =
        scaled(line->direction(parameter, Variable::quality).values, nodes_[k].heading[parameter]);
    heading[variable] = 0;
    nodes_.insert(nodes_.begin() + static_cast<std::ptrdiff_t>(++k), {std::move(*line), heading, parameter});
  }
}

bool QualityLine::crosses(std::size_t k, Target target) const {
  return (nodes_[k].line[target.variable] < target.value) !=
         (nodes_[k + 1].line[target.variable] < target.value);
}

std::optional<TieLine> QualityLine::crossing(std::size_t k, Target target) const {
  const TieLine& first = nodes_[k].line;
  const TieLine& last = nodes_[k + 1].line;
  if (!in_critical_region(k)) {
    // Newton's method alone will do, except beside an extremum.
    const double t =
        (target.value - first[target.variable]) / (last[target.variable] - first[target.variable]);
    Unknowns start = first.unknowns;
    for (std::size_t i = 0; i < start.size(); ++i) start[i] = std::lerp(start[i], last.unknowns[i], t);
    std::optional<TieLine> line =
        equations_->solve(start, target, {Variable::quality, first[Variable::quality]}, 6);
    const Variable parameter = nodes_[k].parameter;
    if (line && ((*line)[parameter] - first[parameter]) * ((*line)[parameter] - last[parameter]) <= 0)
      return line;
  }
  return search(k, [&](const TieLine& line, const Values& slopes) {
    return std::pair{line[target.variable] - target.value, slopes[target.variable]};
  });
}

}  // namespace fluidtab::gen
