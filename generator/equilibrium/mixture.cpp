#include "generator/equilibrium/mixture.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "generator/equilibrium/dome.hpp"
#include "generator/equilibrium/flash.hpp"
#include "generator/equilibrium/root.hpp"
#include "generator/equilibrium/stability.hpp"

namespace fluidtab::gen {
namespace {

using Outcome = Mixture::Outcome;

Envelope::Side side_of(const Dome& dome, const QualityLine& line) {
  Envelope::Side side;
  for (const QualityLine::Node& node : Dome::charted(line))
    side.points.push_back(dome.equations().split(node.line));
  if (side.points.empty()) return side;
  side.ratio_min = side.points.back().ratio();
  side.ratio_max = side.points.front().ratio();
  return side;
}

/// The envelope's highest `variable`, if that is a turning point and not merely where the trace ended.
std::optional<Split> summit(const Dome& dome, Variable variable) {
  const QualityLine::Node* highest = nullptr;
  for (const QualityLine* side : {&dome.dew(), &dome.bubble()}) {
    for (const QualityLine::Node& node : side->nodes()) {
      if (highest == nullptr || node.line[variable] > highest->line[variable]) highest = &node;
    }
  }
  const bool turns =
      highest != nullptr && (highest->heading[variable] == 0 || highest->line[Variable::ln_ratio] == 0);
  return turns ? std::optional(dome.equations().split(highest->line)) : std::nullopt;
}

/// Puts back a temperature or a pressure that its logarithm has rounded.
void restore(Split& split, Property property, double value) {
  if (property == Property::T) split.T = split.liquid.T = split.vapor.T = value;
  if (property == Property::p) split.p = split.liquid.p = split.vapor.p = value;
}

std::vector<Split> at_quality(const Dome& dome, Property property, double value, double quality) {
  std::vector<Split> splits;
  if (!(quality >= 0 && quality <= 1)) return splits;
  for (const TieLine& line : dome.at(dome.equations().target(property, value), quality)) {
    restore(splits.emplace_back(dome.equations().split(line)), property, value);
  }
  return splits;
}

/// A split of quality 0 or 1 is its one phase.
Outcome saturated(const Split& split) {
  return {Status::ok, split.quality < 0.5 ? split.liquid : split.vapor};
}

Outcome failed(Status status) { return {status, {}}; }

Outcome from_quality(const Dome& dome, const Domain& domain, Property property, double value,
                     double quality) {
  if (quality < 0 || quality > 1) return failed(Status::invalid_input);
  std::vector<Split> splits = at_quality(dome, property, value, quality);
  std::erase_if(splits, [&](const Split& split) { return !domain.has_T(split.T) || !domain.has_p(split.p); });
  if (splits.size() != 1) return failed(splits.empty() ? Status::out_of_range : Status::ambiguous);
  return quality == 0 || quality == 1 ? saturated(splits.front()) : Outcome{Status::ok, splits.front()};
}

/// The state outside the envelope. The homogeneous substance's own dome lies inside that, so its stable
/// states are the mixture's.
Outcome one_phase(const Dome& dome, const Domain& domain, Pair pair, double a, double b) {
  const Equilibrium found = find_equilibrium(domain, pair, a, b, Phase::unknown);
  if (found.status != Status::ok) return failed(found.status);
  if (found.two_phase) return failed(Status::out_of_range);
  const Point& point = found.phases.liquid;
  const TieLines& equations = dome.equations();
  const bool spurious =
      dome.holds(equations.target(Property::T, point.T), equations.target(Property::rho, point.rho));
  return spurious ? failed(Status::not_converged) : Outcome{Status::ok, point};
}

}  // namespace

Point Split::bulk() const {
  const double cv = 1 / (inverse_cp + gruneisen * gruneisen * T / (c * c));
  return {.T = T,
          .rho = rho,
          .p = p,
          .e = e,
          .s = s,
          .cv = cv,
          .dp_dT = gruneisen * rho * cv,
          .dp_drho = inverse_cp * cv * c * c};
}

struct Mixture::Parts {
  Parts(TieLines equations, PureFluid fluid, double T_lowest)
      : homogeneous(std::move(fluid)),
        dome(std::move(equations), std::max(0.9 * T_lowest, 0.2 * homogeneous.Tc())),
        envelope{side_of(dome, dome.bubble()), side_of(dome, dome.dew()), summit(dome, Variable::ln_p),
                 summit(dome, Variable::ln_T)} {
    if (!dome.critical_region()) return;
    const TieLine line = dome.critical_region()->at(0, 0);
    critical = dome.equations().split(line).liquid;
  }

  PureFluid homogeneous;
  Dome dome;
  Envelope envelope;
  std::optional<Point> critical;
};

Mixture::Mixture(std::shared_ptr<const Model> model, std::vector<double> z, const PureFluid& homogeneous,
                 double T_lowest)
    : parts_(std::make_shared<const Parts>(TieLines(std::move(model), std::move(z), homogeneous.substance()),
                                           homogeneous, T_lowest)) {}

const Model& Mixture::model() const { return parts_->dome.equations().model(); }
const std::vector<double>& Mixture::mole_fractions() const { return parts_->dome.equations().z(); }
const std::optional<Point>& Mixture::critical() const { return parts_->critical; }
const Envelope& Mixture::envelope() const { return parts_->envelope; }

std::optional<Split> Mixture::at(double ratio, double quality, const Split* near) const {
  if (!(ratio >= 1 && std::isfinite(ratio) && std::isfinite(quality))) return std::nullopt;
  const std::size_t n = mole_fractions().size();
  if (near != nullptr && (near->x.size() != n || near->y.size() != n)) near = nullptr;
  const std::optional<TieLine> line = parts_->dome.at(std::log(ratio), quality, near);
  return line ? std::optional(parts_->dome.equations().split(*line)) : std::nullopt;
}

std::vector<Split> Mixture::at_T_quality(double T, double quality) const {
  return at_quality(parts_->dome, Property::T, T, quality);
}

std::vector<Split> Mixture::at_p_quality(double p, double quality) const {
  return at_quality(parts_->dome, Property::p, p, quality);
}

bool Mixture::stable(const Point& phase, const std::vector<double>& x) const {
  return !splits(model(), x, phase);
}

bool Mixture::stable(const Phases& phases) const {
  // Two phases share one tangent plane, so one test serves for both.
  const Split* split = std::get_if<Split>(&phases);
  return split != nullptr ? stable(split->liquid, split->x)
                          : stable(std::get<Point>(phases), mole_fractions());
}

Outcome Mixture::flash(Pair pair, double a, double b, const Range& range, Phase hint) const {
  using Kind = Dome::Place::Kind;
  if (!std::isfinite(a) || !std::isfinite(b)) return failed(Status::invalid_input);
  const Dome& dome = parts_->dome;
  const Domain domain(parts_->homogeneous, std::nullopt, range);
  if (second_input(pair) == Property::quality) return from_quality(dome, domain, first_input(pair), a, b);

  Target first = dome.equations().target(first_input(pair), a);
  Target second = dome.equations().target(second_input(pair), b);
  if (!std::isfinite(first.value + second.value)) return failed(Status::out_of_range);
  if (pair == Pair::rho_T || pair == Pair::h_s) std::swap(first, second);
  const double edge_width = (hint == Phase::unknown ? line_width : hint_reach) *
                            (second.variable < Variable::e ? 1 : 10 + std::abs(second.value));
  const Dome::Place place = dome.locate(first, second, edge_width, domain.range().T_min * (1 - 1e-6));
  if (place.kind == Kind::unsolved) return failed(Status::not_converged);
  if (place.kind == Kind::too_cold) return failed(Status::out_of_range);
  if (place.kind == Kind::outside) {
    const Outcome outcome = one_phase(dome, domain, pair, a, b);
    const Point& point = std::get<Point>(outcome.phases);
    const bool doubtful = outcome.status == Status::ok && !dome.known_at(point.T);
    return doubtful && !stable(outcome.phases) ? failed(Status::out_of_range) : outcome;
  }

  Split split = dome.equations().split(place.line);
  restore(split, first_input(pair), a);
  restore(split, second_input(pair), b);
  if (!domain.has_T(split.T) || !domain.has_p(split.p)) return failed(Status::out_of_range);
  if (place.azeotrope) {
    if (hint != Phase::liquid && hint != Phase::vapor) return failed(Status::ambiguous);
    const Equilibrium found = find_equilibrium(domain, pair, a, b, hint);
    return {found.status, found.phases.liquid};
  }
  if (place.kind == Kind::edge && hint != Phase::two_phase) return saturated(split);
  return {Status::ok, std::move(split)};
}

std::optional<Mixture::Phases> Mixture::flash_T_p(double T, double p) const {
  const Range everywhere{0, infinity, 0, infinity};
  Outcome outcome = flash(Pair::T_p, T, p, everywhere);
  if (outcome.status == Status::ambiguous) outcome = flash(Pair::T_p, T, p, everywhere, Phase::liquid);
  return outcome.status == Status::ok ? std::optional(std::move(outcome.phases)) : std::nullopt;
}

}  // namespace fluidtab::gen
