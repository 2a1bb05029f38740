// Plots of states, as SVG.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fluidtab/state.hpp"

namespace fluidtab::gen {

struct PlotAxis {
  Property property;
  bool logarithmic = false;
  double low = 0;  ///< SI
  double high = 0;

  /// From 0 at `low` to 1 at `high`.
  [[nodiscard]] double share(double value) const;
  [[nodiscard]] double value(double share) const;
};

/// The states of a line, for t from 0 to 1. It is not drawn where they are not ok().
using Trace = std::function<State(double t)>;

class Plot {
 public:
  /// Of the frame, in pixels.
  static constexpr double width = 480;
  static constexpr double height = 360;

  Plot(const PlotAxis& x, const PlotAxis& y) : x_(x), y_(y) {}

  /// Adds a line to the path being made, first looking at `steps` places along it. A line `in_one_phase` is
  /// broken where it meets another phase.
  void trace(const Trace& line, int steps, bool in_one_phase);

  /// Ends that path, with a class of the page's style.
  void stroke(const char* style);

  void mark(const State& state, const char* style);

  /// Adds SVG in the frame's pixels.
  void add(const std::string& shapes) { body_ += shapes; }

  [[nodiscard]] std::string figure(const std::string& caption) const;

 private:
  struct Dot {
    double t = 0, x = 0, y = 0;
    Phase phase = Phase::unknown;  ///< `unknown` where nothing is drawn
  };

  [[nodiscard]] Dot dot(double t, const State& state) const;
  void connect(const Trace& line, const Dot& from, const Dot& to, bool in_one_phase, int depth);
  void end_run();

  PlotAxis x_, y_;
  std::vector<Dot> run_;
  std::string path_;
  std::string body_;
};

}  // namespace fluidtab::gen
