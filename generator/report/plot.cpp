#include "generator/report/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace fluidtab::gen {
namespace {

constexpr int most_halvings = 14;
constexpr double longest_segment = 12;  // pixels
constexpr double straight = 0.15;       // pixels

/// The unit in which an axis is labelled.
std::pair<double, std::string> shown_unit(Property property) {
  if (property == Property::p) return {1e6, "MPa"};
  if (property == Property::h || property == Property::e) return {1e3, "kJ/kg"};
  if (property == Property::s) return {1e3, "kJ/(kg K)"};
  return {1, property == Property::rho ? "kg/m³" : unit(property)};
}

std::string title(const PlotAxis& axis) {
  return fmt::format("{} [{}]", name(axis.property), shown_unit(axis.property).second);
}

/// Round numbers, in SI.
std::vector<double> ticks(const PlotAxis& axis) {
  std::vector<double> values;
  if (axis.logarithmic && axis.high > 8 * axis.low) {
    const double decades = std::log10(axis.high / axis.low);
    for (int n = static_cast<int>(std::floor(std::log10(axis.low))); n <= std::log10(axis.high);
         n += 1 + static_cast<int>(decades / 8)) {
      for (const double digit : {1, 2, 5}) {
        if (digit == 1 || decades < 2.5) values.push_back(digit * std::pow(10, n));
      }
    }
  } else {
    const double rough = (axis.high - axis.low) / 7;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough > 5 * decade ? 10 : (rough > 2 * decade ? 5 : 2));
    for (int n = 0; n <= 8; ++n) values.push_back((std::floor(axis.low / step) + n) * step + 0.0);
  }
  std::erase_if(values, [&](double value) { return !(value >= axis.low && value <= axis.high); });
  return values;
}

}  // namespace

double PlotAxis::share(double value) const {
  return logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
}

double PlotAxis::value(double share) const {
  return logarithmic ? low * std::pow(high / low, share) : std::lerp(low, high, share);
}

Plot::Dot Plot::dot(double t, const State& state) const {
  if (!state.ok()) return {t};
  return {t, width * x_.share(state[x_.property]), height * (1 - y_.share(state[y_.property])), state.phase};
}

void Plot::trace(const Trace& line, int steps, bool in_one_phase) {
  Dot from = dot(0, line(0));
  for (int step = 1; step <= steps; ++step) {
    const double t = static_cast<double>(step) / steps;
    const Dot to = dot(t, line(t));
    connect(line, from, to, in_one_phase, 0);
    from = to;
  }
  end_run();
}

void Plot::connect(const Trace& line, const Dot& from, const Dot& to, bool in_one_phase, int depth) {
  if (from.phase == Phase::unknown && to.phase == Phase::unknown) return;
  const bool ends = from.phase == Phase::unknown || to.phase == Phase::unknown;
  const double length = ends ? HUGE_VAL : std::hypot(to.x - from.x, to.y - from.y);
  const double outside = std::max({-std::max(from.x, to.x), std::min(from.x, to.x) - width,
                                   -std::max(from.y, to.y), std::min(from.y, to.y) - height});
  if (outside > length / 2) return end_run();
  if (length <= (in_one_phase && from.phase != to.phase ? 1 : longest_segment) ||
      (depth == most_halvings && !ends && !in_one_phase)) {
    if (run_.empty()) run_.push_back(from);
    run_.push_back(to);
  } else if (depth == most_halvings) {
    end_run();
  } else {
    const double t = (from.t + to.t) / 2;
    const Dot middle = dot(t, line(t));
    connect(line, from, middle, in_one_phase, depth + 1);
    connect(line, middle, to, in_one_phase, depth + 1);
  }
}

/// Writes the dots, less those that a straight line stands for.
void Plot::end_run() {
  const auto spans = [&](std::size_t first, std::size_t last) {
    const double dx = run_[last].x - run_[first].x;
    const double dy = run_[last].y - run_[first].y;
    const auto near = [&](const Dot& d) {
      return std::abs((d.x - run_[first].x) * dy - (d.y - run_[first].y) * dx) <=
             straight * std::hypot(dx, dy);
    };
    return std::all_of(&run_[first], &run_[last], near);
  };
  for (std::size_t i = 0, kept = 0; i < run_.size(); ++i) {
    if (i != 0 && i + 1 != run_.size() && spans(kept, i + 1)) continue;
    path_ += fmt::format("{}{:.1f} {:.1f}", i == 0 ? 'M' : ' ', run_[i].x, run_[i].y);
    kept = i;
  }
  run_.clear();
}

void Plot::stroke(const char* style) {
  if (!path_.empty()) body_ += fmt::format("<path class=\"{}\" d=\"{}\"/>\n", style, path_);
  path_.clear();
}

void Plot::mark(const State& state, const char* style) {
  if (!state.ok()) return;
  const Dot at = dot(0, state);
  body_ += fmt::format("<circle class=\"{}\" cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"3\"/>\n", style, at.x, at.y);
}

std::string Plot::figure(const std::string& caption) const {
  std::string marks;
  std::string labels;
  for (const double value : ticks(x_)) {
    const double x = width * x_.share(value);
    marks += fmt::format("M{:.1f} {}v5", x, height);
    labels += fmt::format(R"(<text x="{:.1f}" y="{}">{:.7g}</text>)", x, height + 19,
                          value / shown_unit(x_.property).first);
  }
  for (const double value : ticks(y_)) {
    const double y = height * (1 - y_.share(value));
    marks += fmt::format("M0 {:.1f}h-5", y);
    labels += fmt::format(R"(<text class="end" x="-8" y="{:.1f}">{:.7g}</text>)", y + 4,
                          value / shown_unit(y_.property).first);
  }
  return fmt::format(R"svg(<figure><figcaption>{0}</figcaption>
<svg viewBox="-72 -8 {1} {2}" role="img" aria-label="{0}"><svg width="{3}" height="{4}">
{5}</svg><path class="frame" d="M0 0H{3}V{4}H0Z{6}"/>{7}
<text x="{8}" y="{9}">{10}</text><text transform="translate(-58 {11}) rotate(-90)">{12}</text></svg></figure>
)svg",
                     caption, width + 92, height + 54, width, height, body_, marks, labels, width / 2,
                     height + 39, title(x_), height / 2, title(y_));
}

}  // namespace fluidtab::gen
