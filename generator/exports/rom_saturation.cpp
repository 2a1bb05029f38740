// The saturation line again, over the range's pressures alone and no more exactly than a constant table
// needs.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "generator/exports/rom_table.hpp"
#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

constexpr std::size_t terms = 8;
constexpr std::size_t most_pieces = 2000;

/// The lanes of fluidtab_rom.c. Each after T is the liquid's, with the vapour's next.
enum : std::size_t {
  line_T = 0,
  line_v = 1,
  line_h = 3,
  line_s = 5,
  line_dv_dp = 7,
  line_viscosity = 15,
  lanes = 19
};
using Lanes = std::array<double, lanes>;
using Polynomial = std::array<double, terms>;

/// The polynomial, lowest power first, that takes `f` at `t`, by Newton's divided differences.
Polynomial interpolate(const Polynomial& t, Polynomial f) {
  for (std::size_t k = 1; k < terms; ++k) {
    for (std::size_t i = terms - 1; i >= k; --i) f[i] = (f[i] - f[i - 1]) / (t[i] - t[i - k]);
  }
  for (std::size_t k = terms - 1; k-- > 0;) {
    for (std::size_t i = k; i + 1 < terms; ++i) f[i] -= t[k] * f[i + 1];
  }
  return f;
}

double evaluate(const Polynomial& polynomial, double t) {
  double sum = 0;
  for (std::size_t k = terms; k-- > 0;) sum = sum * t + polynomial[k];
  return sum;
}

/// The table, made to answer all along its line, whatever its range and pairs.
detail::Layout unfenced(detail::Layout layout) {
  detail::Constants& k = layout.constants;
  k.pairs |= 1U << static_cast<int>(Pair::p_quality);
  k.T_min = k.p_min = k.T_check = 0;
  k.T_max = k.p_max = HUGE_VAL;
  k.pseudo_pure = 0;
  return layout;
}

class Refitter {
 public:
  Refitter(const detail::Layout& layout, RomTable& rom) : layout_(unfenced(layout)), rom_(rom) {}

  [[nodiscard]] double rounded(double p) const {
    return rom_.precision == Precision::binary32 ? static_cast<float>(p) : p;
  }

  void cover(double low, double high) {
    if (high < 3 * low && add_piece(low, high)) return;
    const double middle = rounded(std::sqrt(low * high));
    cover(low, middle);
    cover(middle, high);
  }

 private:
  [[nodiscard]] Lanes sample(double p) const {
    const View view(layout_);
    Lanes values{};
    for (const int side : {0, 1}) {
      const State phase = view.at_p_quality(p, side);
      const State wet = view.at_p_quality(p, side, {.hint = Phase::two_phase});
      const double v = 1 / phase.rho;
      values[line_T] = phase.T;
      std::size_t lane = line_v + side;
      for (const double value : {v, phase.h, phase.s, -v * v / (wet.c * wet.c), phase.c, 1 / phase.cp,
                                 phase.cv, phase.viscosity, phase.conductivity}) {
        values[lane] = value;
        lane += 2;
      }
    }
    return values;
  }

  /// The error that a lane may have where the line has these values.
  [[nodiscard]] double allowed(std::size_t lane, const Lanes& values) const {
    const double floor = std::max(epsilon_, 1e-11);
    const double T = values[line_T];
    if (lane == line_T) return std::max(1e-4 * k_.tolerance, floor) * T;
    // An error in the liquid's h moves a wet state's density by the ratio of the phases' volumes.
    const double damping = lane == line_h ? std::min(0.1 * values[line_v] / values[line_v + 1], 2e-3) : 2e-3;
    if (lane >= line_h && lane < line_s) return std::max(damping * k_.tolerance, floor) * k_.R * T;
    if (lane >= line_s && lane < line_dv_dp) return 0.1 * k_.tolerance * k_.R;
    return (lane < line_h ? 0.1 : (lane < line_viscosity ? 1 : 30)) * k_.tolerance * std::abs(values[lane]);
  }

  /// False if one piece is not enough.
  bool add_piece(double low, double high) {
    const auto p_at = [&](double t) { return std::lerp(low, high, 0.5 + 0.5 * t); };
    Polynomial t{};
    std::array<Polynomial, lanes> fits{};
    for (std::size_t i = 0; i < terms; ++i) {
      t[i] = -std::cos(std::numbers::pi * static_cast<double>(i) / (terms - 1));
      const Lanes values = sample(p_at(t[i]));
      for (std::size_t lane = 0; lane < used_; ++lane) fits[lane][i] = values[lane];
    }
    for (Polynomial& fit : fits) fit = interpolate(t, fit);

    Lanes errors{};
    bool fits_well = true;
    for (int i = 0; i <= 32; ++i) {
      const double place = i / 16.0 - 1;
      const Lanes values = sample(p_at(place));
      for (std::size_t lane = 0; lane < used_; ++lane) {
        const double error = std::abs(evaluate(fits[lane], place) - values[lane]);
        errors[lane] = std::max(errors[lane], error);
        fits_well &= error <= allowed(lane, values);
      }
    }
    // Halving stops on a kink, and sooner deep in the critical core.
    const double distance = k_.pc - high;
    const double narrow = k_.pc - low < k_.core_p * k_.pc / 2
                              ? distance
                              : std::max(k_.tolerance * std::min(distance, high), 64 * epsilon_ * high);
    if (!fits_well && high - low > narrow) return false;
    if (++rom_.saturation.count > most_pieces) {
      throw InputError("the saturation line has too many pieces for a constant table. Raise the tolerance");
    }

    // To the fit's error add the rounding of the inputs, the terms and their sum, and the table's own error.
    const auto band = [&](std::size_t lane, double scale) {
      const double slope = (std::abs(fits[lane][1]) + 2 * std::abs(fits[lane][2])) * 2 / (high - low);
      return 1.2 * errors[lane] + epsilon_ * (2 * std::abs(fits[lane][0]) + 2 * slope * high) + 1e-10 * scale;
    };
    const double T = fits[line_T][0];
    rom_.band_T = std::max(rom_.band_T, band(line_T, T) / T);
    std::vector<double>& rows = rom_.saturation.rows;
    rows.insert(rows.end(), {low, high, band(line_h, k_.R * T), band(line_h + 1, k_.R * T)});
    for (std::size_t lane = 0; lane < used_; ++lane)
      rows.insert(rows.end(), fits[lane].begin(), fits[lane].end());
    return true;
  }

  detail::Layout layout_;
  RomTable& rom_;
  const detail::Constants& k_ = rom_.constants;
  double epsilon_ = epsilon(rom_.precision);
  std::size_t used_ = k_.transport != 0 ? lanes : line_viscosity;
};

}  // namespace

void refit_saturation(const detail::Layout& layout, RomTable& rom) {
  if (layout.saturation.size == 0) return;
  const detail::Constants& k = layout.constants;
  const double tip = std::max(1e-3 * k.tolerance, 64 * epsilon(rom.precision));
  // Past the slack that a pressure has when it is looked up from T, and inside the stored line.
  const double margin = 3 * k.tolerance + tip;
  const double p_first = layout.tie_lines.data[0].p * (1 + epsilon(rom.precision));
  const double p_last = layout.tie_lines.data[layout.saturation.size].p * (1 - tip);
  Refitter refitter(layout, rom);
  const double low = refitter.rounded(std::max(k.p_min * (1 - margin), p_first));
  const double high = refitter.rounded(std::min(k.p_max * (1 + margin), p_last));
  if (low < high) refitter.cover(low, high);
}

}  // namespace fluidtab::gen
