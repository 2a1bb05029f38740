#include "generator/mesh/fit_check.hpp"

#include <algorithm>
#include <cmath>

namespace fluidtab::gen {
namespace {

/// A square lattice of samples over a patch. It is filled in ever finer strides.
class Lattice {
 public:
  static constexpr int size = 8;

  Lattice(const Surface& surface, int branch, const Patch& patch, const std::array<const Sample*, 4>& corners,
          const std::vector<Segment>& segments)
      : surface_(surface), branch_(branch), patch_(patch) {
    for (int i = 0; i < 4; ++i) at(i % 2 * size, i / 2 * size) = {*corners[i], corners[i]->need};
    for (const Segment& segment : segments) {
      const bool ours = !surface.has_two_branches() || patch.box.x0 >= 1 ||
                        std::ranges::any_of(segment.points,
                                            [&](auto& point) { return surface.branch_of(*point) == branch; });
      if ((segment.curve->cuts && !segment.curve->bounds) || !ours) continue;
      segments_.push_back(&segment);
      for (const auto& point : {segment.points[0], segment.points[1]}) {
        if (patch.box.contains(point->x, point->y)) on_boundary_.push_back(*point);
      }
    }
  }

  /// Whether the patch is of the same phase as every boundary that it touches. A heavy fluid's superheated
  /// liquid reaches right across the dome in (p,h), and would fit a cell whose corner is vapour.
  [[nodiscard]] bool of_one_phase() const {
    const Box& box = patch_.box;
    return std::ranges::all_of(segments_, [&](const Segment* segment) {
      const Sample& near = *segment->points[1];
      return surface_.mismatch(near, patch_.at(std::clamp(near.x, box.x0, box.x1),
                                               std::clamp(near.y, box.y0, box.y1))) < 0.6;
    });
  }

  /// Solves the points at this stride. False if one has no solution.
  bool solve(int stride) {
    stride_ = stride;
    bool solved = true;
    each([&](int i, int j) {
      Entry& entry = at(i, j);
      if (entry.sample.solved() || !solved) return;
      const double x = patch_.box.x0 + patch_.box.width() * i / size;
      const double y = patch_.box.y0 + patch_.box.height() * j / size;
      const Sample estimate{x, y, patch_.at(x, y)};
      entry.sample = surface_.solve_near(branch_, estimate, patch_.box);
      entry.own_need = entry.sample.need;
      solved = entry.sample.solved();
      resembles_ = resembles_ && solved && resembles(entry.sample);
    });
    return solved;
  }

  /// Whether every point is an ordinary state, far from any boundary.
  [[nodiscard]] bool ordinary() {
    bool all = segments_.empty();
    each([&](int i, int j) { all = all && at(i, j).own_need == Need::full; });
    return all;
  }

  /// A lookup can land anywhere in a square of the lattice, so all four corners take on the greatest need
  /// in it.
  void spread_needs() {
    each([&](int i, int j) { at(i, j).sample.need = at(i, j).own_need; });
    each([&](int i, int j) {
      if (i == size || j == size) return;
      const std::array corners{&at(i, j), &at(i + stride_, j), &at(i, j + stride_),
                               &at(i + stride_, j + stride_)};
      const Box square{corners[0]->sample.x, corners[3]->sample.x, corners[0]->sample.y,
                       corners[3]->sample.y};
      Need need = Need::none;
      for (const Entry* corner : corners) need = std::max(need, corner->own_need);
      for (const Segment* segment : segments_) {
        if (!segment->tight.touches(square)) continue;
        for (const auto& point : segment->points) need = std::max(need, point->need);
      }
      if (need < Need::core) return;
      for (Entry* corner : corners) corner->sample.need = std::max(corner->sample.need, need);
    });
  }

  /// Returns the worst error.
  double measure() {
    worst_ = -1;
    const auto note = [&](const Sample& sample, double error) {
      if (error <= worst_) return;
      worst_ = error;
      worst_sample_ = &sample;
    };
    each([&](int i, int j) {
      Entry& entry = at(i, j);
      if (entry.measured_for != entry.sample.need) entry.error = surface_.error(entry.sample, patch_);
      entry.measured_for = entry.sample.need;
      note(entry.sample, entry.error);
    });
    for (const Sample& sample : on_boundary_) {
      note(sample, surface_.error(sample, patch_));
      resembles_ = resembles_ && resembles(sample);
    }
    return worst_;
  }

  /// Along an edge a smooth lane's error is close to t^2 (1 - t)^2 times a line. A kink or cusp spoils
  /// that shape, and can peak between the points.
  [[nodiscard]] bool rough() {
    for (int edge = 0; edge < 4; ++edge) {
      LaneValues misfit;
      LaneValues bounds;
      for (const int k : {2, 4, 6}) {
        const Sample& sample = (edge < 2 ? at(k, edge * size) : at((edge - 2) * size, k)).sample;
        const LaneValues lanes = patch_.at(sample.x, sample.y);
        if (k == 4 && sample.need >= Need::core) bounds = surface_.lane_bounds(sample);
        misfit.resize(lanes.size());
        for (std::size_t n = 0; n < lanes.size(); ++n)
          misfit[n] += (k == 4 ? -1.125 : 1) * (lanes[n] - sample.lanes[n]);
      }
      for (std::size_t n = 0; n < bounds.size(); ++n) {
        if (std::abs(misfit[n]) > 0.04 * bounds[n]) return true;
      }
    }
    return false;
  }

  /// On the edges along x only the fit in x counts, and likewise for y.
  [[nodiscard]] Direction direction() {
    // Beside the singularity errors mean little, and the way out is to part the core from the rest.
    std::array<bool, 2> leaves_core{};
    each([&](int i, int j) {
      if (&at(i, j).sample != worst_sample_ || at(i, j).own_need != Need::core || worst_ < 1e3) return;
      for (int k = 0; k <= size; k += stride_) {
        leaves_core[0] |= at(k, j).own_need == Need::full;
        leaves_core[1] |= at(i, k).own_need == Need::full;
      }
    });
    if (leaves_core[0] != leaves_core[1]) return leaves_core[0] ? Direction::x : Direction::y;
    for (const bool everywhere : {false, true}) {
      std::array<double, 2> errors{};
      each([&](int i, int j) {
        const bool along_x = j % size == 0;
        if (along_x == (i % size == 0)) return;
        double error = at(i, j).error;
        if (everywhere && at(i, j).sample.need < worst_sample_->need) {
          Sample sample = at(i, j).sample;
          sample.need = worst_sample_->need;
          error = surface_.error(sample, patch_);
        }
        errors[along_x ? 0 : 1] = std::max(errors[along_x ? 0 : 1], error);
      });
      if (3 * (errors[0] + errors[1]) >= worst_ && errors[0] != errors[1]) {
        return errors[0] > errors[1] ? Direction::x : Direction::y;
      }
    }
    return Direction::none;
  }

  [[nodiscard]] FitCheck failed() { return {false, resembles_, worst_, direction(), {*worst_sample_}}; }

  [[nodiscard]] FitCheck passed() {
    FitCheck check{true, resembles_, worst_, Direction::none, {}};
    check.samples.reserve((size / stride_ + 1) * (size / stride_ + 1) + on_boundary_.size());
    each([&](int i, int j) {
      if (at(i, j).sample.need != Need::none) check.samples.push_back(std::move(at(i, j).sample));
    });
    for (Sample& sample : on_boundary_) check.samples.push_back(std::move(sample));
    return check;
  }

 private:
  struct Entry {
    Sample sample;
    Need own_need = Need::none;
    Need measured_for = Need::none;
    double error = 0;
  };

  [[nodiscard]] bool resembles(const Sample& truth) const {
    return surface_.mismatch(truth, patch_.at(truth.x, truth.y)) < 0.01;
  }

  Entry& at(int i, int j) { return entries_[i * (size + 1) + j]; }

  template <class Visit>
  void each(Visit visit) {
    for (int i = 0; i <= size; i += stride_) {
      for (int j = 0; j <= size; j += stride_) visit(i, j);
    }
  }

  const Surface& surface_;
  int branch_;
  const Patch& patch_;
  std::vector<const Segment*> segments_;
  std::vector<Sample> on_boundary_;
  std::array<Entry, std::size_t{size + 1} * (size + 1)> entries_;
  int stride_ = size;
  bool resembles_ = true;
  double worst_ = 0;
  const Sample* worst_sample_ = nullptr;
};

}  // namespace

FitCheck check_fit(const Surface& surface, int branch, const Patch& patch,
                   const std::array<const Sample*, 4>& corners, const std::vector<Segment>& segments) {
  Lattice lattice(surface, branch, patch, corners, segments);
  if (!lattice.of_one_phase()) return {};
  // Most patches that fail do so at their middles.
  if (!lattice.solve(4)) return {};
  if (lattice.ordinary() && lattice.measure() > accepted_error) return lattice.failed();
  if (!lattice.solve(2)) return {};
  lattice.spread_needs();
  const double error = lattice.measure();
  if (error > accepted_error) return lattice.failed();
  if (error < 0.2 || !lattice.rough()) return lattice.passed();
  if (!lattice.solve(1)) return {};
  lattice.spread_needs();
  return lattice.measure() > accepted_error ? lattice.failed() : lattice.passed();
}

double worst_error(const Surface& surface, const std::vector<Sample>& samples, const Patch& patch) {
  double worst = 0;
  for (const Sample& sample : samples) worst = std::max(worst, surface.error(sample, patch));
  return worst;
}

}  // namespace fluidtab::gen
