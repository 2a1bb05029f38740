// runtime/embedded, compiled into the generator. rom_single.cpp and rom_double.cpp each include this once.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>

#include "generator/exports/rom_table.hpp"

namespace fluidtab::gen {
namespace {
namespace reader {

#include "runtime/embedded/fluidtab_rom.c"  // NOLINT(bugprone-suspicious-include)

/// A RomTable, rounded as a compiler rounds its source.
class LoadedRom {
 public:
  explicit LoadedRom(RomTable rom) : rom_(std::move(rom)) {
    const detail::Constants& k = rom_.constants;
    // clang-format off
    table_ = {real(k.R), real(k.Tc), real(k.pc), real(k.rho_c), real(k.core_T), real(k.core_p),
              real(k.T_min), real(k.T_max), real(k.p_min), real(k.p_max), real(k.tolerance), real(rom_.band_T),
              rom_.lanes, std::uint16_t(k.pseudo_pure),
              load(rom_.T_p), load(rom_.p_h),
              load(rom_.saturation), load(rom_.melting), load(rom_.bubble), load(rom_.dew)};
    // clang-format on
  }
  LoadedRom(const LoadedRom&) = delete;
  LoadedRom& operator=(const LoadedRom&) = delete;

  static RomLookup lookup(const RomTable& rom) {
    return [loaded = std::make_shared<const LoadedRom>(rom)](Pair pair, double first, double second) {
      return loaded->at(pair, first, second);
    };
  }

 private:
  [[nodiscard]] State at(Pair pair, double first, double second) const {
    const auto call = pair == Pair::T_p         ? fluidtab_rom_at_T_p
                      : pair == Pair::p_h       ? fluidtab_rom_at_p_h
                      : pair == Pair::p_quality ? fluidtab_rom_at_p_quality
                                                : fluidtab_rom_at_T_quality;
    fluidtab_rom_state got;
    const auto status = static_cast<Status>(call(&table_, real(first), real(second), &got));
    // clang-format off
    return {got.T, got.p, got.rho, got.e, got.h, got.s, got.cp, got.cv, got.c, 0, got.viscosity, got.conductivity,
            got.quality, 0, 0, 0, static_cast<Phase>(got.phase), status};
    // clang-format on
  }

  const real* load(const std::vector<double>& numbers) {
    return arrays_.emplace_back(numbers.begin(), numbers.end()).data();
  }

  fluidtab_rom_line load(const RomLine& line) { return {line.count, load(line.rows)}; }

  fluidtab_rom_mesh load(const RomMesh& mesh) {
    const detail::Axes& axes = mesh.axes;
    // clang-format off
    return {real(axes.x_scale), real(axes.shear), real(axes.knee), real(axes.y_origin), real(axes.y_scale),
            power_of_two(axes.first_octave), std::uint16_t(axes.octaves),
            mesh.tree.data(), mesh.cells.data(), load(mesh.nodes)};
    // clang-format on
  }

  RomTable rom_;
  std::deque<std::vector<real>> arrays_;
  fluidtab_rom_table table_{};
};

}  // namespace reader
}  // namespace
}  // namespace fluidtab::gen
