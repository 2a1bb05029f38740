// A constant table as C99 source, for runtime/embedded.
#include <fmt/core.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "generator/exports/export.hpp"
#include "generator/text/strings.hpp"
#include "generator/verification/summary.hpp"

namespace fluidtab::gen {
namespace {

class Source {
 public:
  Source(const RomTable& rom, const ExportRequest& request) : single_(rom.precision == Precision::binary32) {
    text_ = fmt::format(R"(/* {0}.
 * Declare it as: extern const fluidtab_rom_table {1}; */
#include "fluidtab_rom.h"

#if FLUIDTAB_ROM_FORMAT != 1
#error "this table is for another release of fluidtab_rom.h: export it again"
#endif
#{2} FLUIDTAB_ROM_DOUBLE
#error "this table is in {3} precision: compile every file {4} -DFLUIDTAB_ROM_DOUBLE"
#endif
)",
                        request.title(), symbol(request), single_ ? "ifdef" : "ifndef",
                        single_ ? "single" : "double", single_ ? "without" : "with");
    const detail::Constants& k = rom.constants;
    const std::vector<std::string> members{
        scalars({k.R, k.Tc, k.pc, k.rho_c, k.core_T, k.core_p}),
        scalars({k.T_min, k.T_max, k.p_min, k.p_max, k.tolerance, rom.band_T}),
        fmt::format("{}, {}", rom.lanes, k.pseudo_pure),
        mesh("T_p", rom.T_p),
        mesh("p_h", rom.p_h),
        line("saturation", rom.saturation),
        line("melting", rom.melting),
        line("bubble", rom.bubble),
        line("dew", rom.dew)};
    text_ +=
        fmt::format("\nextern const fluidtab_rom_table {0};\nconst fluidtab_rom_table {0} = {{\n  {1}\n}};\n",
                    symbol(request), join(members, ",\n  "));
  }

  static std::string symbol(const ExportRequest& request) {
    return "fluidtab_table_" + plain_word(request.label());
  }

  [[nodiscard]] std::string text() && { return std::move(text_); }

 private:
  [[nodiscard]] std::string literal(double x) const {
    return single_ ? fmt::format("{:.8e}f", static_cast<float>(x)) : fmt::format("{:.16e}", x);
  }
  static std::string literal(std::uint16_t n) { return std::to_string(n); }

  [[nodiscard]] std::string scalars(std::initializer_list<double> numbers) const {
    std::vector<std::string> literals;
    for (const double x : numbers) literals.push_back(literal(x));
    return join(literals, ", ");
  }

  /// Defines an array, and returns a pointer to it.
  template <class Number>
  std::string array(const char* type, const std::string& name, const std::vector<Number>& numbers) {
    if (numbers.empty()) return "0";
    text_ += fmt::format("\nstatic const {} {}[] = {{", type, name);
    const std::size_t per_line = std::is_integral_v<Number> ? 16 : 4;
    for (std::size_t i = 0; i < numbers.size(); ++i)
      text_ += (i % per_line == 0 ? "\n  " : " ") + literal(numbers[i]) + ",";
    text_ += "\n};\n";
    return name;
  }

  std::string mesh(const std::string& name, const RomMesh& rom) {
    const detail::Axes& axes = rom.axes;
    const std::vector<std::string> members{scalars({axes.x_scale, axes.shear, axes.knee, axes.y_origin,
                                                    axes.y_scale, std::ldexp(1.0, axes.first_octave)}),
                                           std::to_string(axes.octaves),
                                           array("uint16_t", name + "_tree", rom.tree),
                                           array("uint16_t", name + "_cells", rom.cells),
                                           array("fluidtab_rom_real", name + "_nodes", rom.nodes)};
    return fmt::format("{{{}}}", join(members, ", "));
  }

  std::string line(const std::string& name, const RomLine& rom) {
    return fmt::format("{{{}, {}}}", rom.count, array("fluidtab_rom_real", name, rom.rows));
  }

  bool single_;
  std::string text_;
};

Export write_c_source(const ExportRequest& request) {
  const RomTable rom = make_rom_table(request.table, request.precision);
  const Verification verification = verify(rom, request.table, {}, request.work);
  const bool single = request.precision == Precision::binary32;
  Export result;
  result.text = Source(rom, request).text();
  std::vector<std::string> inputs;
  if (!rom.T_p.cells.empty()) inputs.emplace_back("T-p");
  if (!rom.p_h.cells.empty()) inputs.emplace_back("p-h");
  if (rom.saturation.count != 0 && rom.constants.pseudo_pure == 0)
    inputs.emplace_back("p-quality, T-quality");
  result.facts = {{"symbol", Source::symbol(request)},
                  {"precision", single ? "single" : "double"},
                  {"inputs", join(inputs, ", ")},
                  {"constant data", fmt::format("{} bytes", rom.bytes())}};
  if (rom.saturation.count != 0) {
    double band_h = 0;
    const std::size_t row_length = rom.saturation.rows.size() / rom.saturation.count;
    for (std::size_t i = 0; i < rom.saturation.rows.size(); i += row_length)
      band_h = std::max(band_h, rom.band_h(rom.saturation.rows[i]));
    result.facts.push_back({"saturation band", fmt::format("{:.1e} of T, and at most {:.1e} J/kg in h",
                                                           2 * rom.band_T, 2 * band_h)});
  }
  result.facts.push_back({"verified", fmt::format("at {} states", verification.states)});
  result.errors = {{"quantity", "worst error", "bound"}};
  for (const MeasuredError& error : worst_by_quantity(verification))
    result.errors.push_back(
        {error.quantity, fmt::format("{:.2e}", error.worst), fmt::format("{:.1e}", error.bound)});
  if (!verification.passed()) {
    result.failure = fmt::format(
        "the constant table does not keep the bound: {}. Build the table with a larger tolerance{}",
        verification.failure(), single ? ", or give --precision double" : "");
  }
  return result;
}

}  // namespace

Format c_format() { return {"c", false, write_c_source}; }

}  // namespace fluidtab::gen
